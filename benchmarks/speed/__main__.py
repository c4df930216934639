"""Times xlcalc against formualizer and LibreOffice, over jobs and numbers of cases, and at start-up.

Runs are interleaved; a ratio is the median of the rounds, with their range. It prints a Markdown table.
It needs Linux or macOS, and the extra `benchmarks`.
"""

import argparse
import os
import platform
import time
from collections.abc import Iterator, Sequence
from functools import partial
from importlib.util import find_spec
from pathlib import Path
from tempfile import TemporaryDirectory

from benchmarks.speed import commands, engines, libreoffice
from benchmarks.speed.timing import Line, disagreements, interleaved, milliseconds, ratio, seconds_a_case
from benchmarks.speed.workloads import PLAIN, Workload, workload
from xlcalc.workbooks import template_names

PARTS = ("formualizer", "libreoffice", "jobs", "scale", "start")


def cases_in(seconds: float, engine: engines.Engine, work: Workload) -> int:
    """Also runs that long untimed, so that an engine's one-off preparation for a batch is left out."""
    count = max(1, round(seconds / seconds_a_case(engine, work, 2)))
    return max(1, round(seconds / seconds_a_case(engine, work, count)))


def against_formualizer(workloads: Sequence[Workload], seconds: float, rounds: int) -> Iterator[Line]:
    """By processor time, against the faster of formualizer's two ways that give our results."""
    if find_spec("formualizer") is None:
        yield "formualizer", "not measured: it is not installed", "", ""
        return
    for work in workloads:
        measure, ours = f"{work.name}: xlcalc / formualizer, a case", engines.ours(work)
        ways, fault = {}, ""
        for way in ("whole", "outputs"):
            try:
                theirs = engines.formualizer(work, whole=way == "whole")
                fault = next(disagreements(ours, theirs, work), "")
            except Exception as error:
                fault = repr(error)
            if not fault:
                ways[way] = theirs
        if not ways:
            yield measure, f"formualizer cannot run it: {fault[:120]}", "", ""
            continue
        runs = {
            name: partial(seconds_a_case, engine, work, cases_in(seconds, engine, work), time.process_time)
            for name, engine in {"ours": ours, **ways}.items()
        }
        mine, *others = interleaved(runs, rounds).values()
        best = min(others, key=sum)
        yield measure, f"{milliseconds(mine)} / {milliseconds(best)}", ratio(mine, best), "≤ 1.0"


def against_libreoffice(
    workloads: Sequence[Workload], folder: Path, seconds: float, rounds: int
) -> Iterator[Line]:
    """By the clock, with LibreOffice already started and nothing saved."""
    python = libreoffice.uno_python()
    if python is None:
        yield "LibreOffice", "not measured: it is not installed with its Python support", "", ""
        return
    with libreoffice.running_calc(python, folder) as calc:
        for work in workloads:
            ours = engines.ours(work)
            for way, reopen in (("opening the file", True), ("file kept open", False)):
                measure, theirs = f"{work.name}: LibreOffice, {way} / xlcalc, a case", calc(work, reopen)
                if fault := next(disagreements(ours, theirs, work), ""):
                    yield measure, f"the results differ: {fault[:120]}", "", ""
                    continue
                runs = {
                    name: partial(seconds_a_case, engine, work, cases_in(seconds, engine, work))
                    for name, engine in (("theirs", theirs), ("ours", ours))
                }
                other, mine = interleaved(runs, rounds).values()
                yield measure, f"{milliseconds(other)} / {milliseconds(mine)}", ratio(other, mine), "≥ 20"


def main() -> None:
    books = [PLAIN, *template_names()]
    parser = argparse.ArgumentParser(prog="python -m benchmarks.speed", description=__doc__)
    parser.add_argument("--only", nargs="+", choices=PARTS, default=PARTS, help="the parts to run")
    parser.add_argument(
        "--books",
        nargs="+",
        choices=books,
        default=books,
        metavar="BOOK",
        help="plain (300 formulas, 40 calls) or templates; jobs and scale take the first",
    )
    parser.add_argument(
        "--cases", type=int, default=10_000, help="for jobs; scale also runs ten times as many"
    )
    parser.add_argument("--rounds", type=int, default=3)
    parser.add_argument("--seconds", type=float, default=0.5, help="of cases for one engine in one round")
    args = parser.parse_args()

    workloads = [workload(name) for name in args.books]
    machine = f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores"
    print(f"{machine}, Python {platform.python_version()}")
    print("\n| measure | figures | ratio | target |\n|---|---|---|---|", flush=True)
    with TemporaryDirectory() as scratch:
        folder = Path(scratch)
        parts = {
            "formualizer": against_formualizer(workloads, args.seconds, args.rounds),
            "libreoffice": against_libreoffice(workloads, folder, args.seconds, args.rounds),
            "jobs": commands.jobs(workloads[0], folder, args.cases, args.rounds),
            "scale": commands.scale(workloads[0], folder, args.cases, args.rounds),
            "start": commands.start(workloads, folder, args.rounds),
        }
        for part in args.only:
            for line in parts[part]:
                print("| " + " | ".join(line) + " |", flush=True)


if __name__ == "__main__":
    main()
