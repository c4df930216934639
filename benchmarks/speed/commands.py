"""Whole commands, each in a process of its own."""

import csv
import statistics
import subprocess
import sys
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import NamedTuple

from benchmarks.speed.timing import Line, interleaved, ratio
from benchmarks.speed.workloads import PLAIN, Workload

# A child's peak memory starts from its parent's, so a small process stands in between.
_LAUNCHER = """
import resource, subprocess, sys, time
started = time.perf_counter()
status = subprocess.call(sys.argv[1:], stdout=subprocess.DEVNULL)
print(time.perf_counter() - started, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
sys.exit(status)
"""
_UNITS_PER_MB = 1 << (20 if sys.platform == "darwin" else 10)


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def _xlcalc(*arguments: object) -> Cost:
    command = [sys.executable, "-c", _LAUNCHER, sys.executable, "-m", "xlcalc", *map(str, arguments)]
    done = subprocess.run(command, capture_output=True, text=True)
    if done.returncode:
        sys.exit(f"xlcalc {arguments[0]} failed: {done.stderr[:500]}")
    seconds, peak = map(float, done.stdout.split())
    return Cost(seconds, peak / _UNITS_PER_MB)


def _book(workload: Workload, folder: Path) -> Path:
    path = folder / f"{workload.name}.xlsx"
    path.write_bytes(workload.data)
    return path


def _batch(workload: Workload, folder: Path, count: int) -> Callable[..., Cost]:
    cases = folder / f"cases-{count}.csv"
    with cases.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows([list(workload.inputs), *workload.cases(count)])
    outputs = [f"--output={name}" for name in workload.outputs]
    return partial(_xlcalc, "batch", _book(workload, folder), cases, *outputs)


def _seconds(costs: Sequence[Cost]) -> list[float]:
    return [cost.seconds for cost in costs]


def _shown(costs: Sequence[Cost]) -> str:
    return f"{statistics.median(_seconds(costs)):.2f} s"


def jobs(workload: Workload, folder: Path, count: int, rounds: int) -> Iterator[Line]:
    batch = _batch(workload, folder, count)
    runs = {jobs: partial(batch, "--jobs", jobs, "-o", folder / f"results-{jobs}.csv") for jobs in "12"}
    one, two = interleaved(runs, rounds).values()
    if (folder / "results-1.csv").read_bytes() != (folder / "results-2.csv").read_bytes():
        sys.exit("Two jobs gave other results than one.")
    measure = f"{workload.name}, {count:,} cases: `--jobs 1` / `--jobs 2`"
    yield measure, f"{_shown(one)} / {_shown(two)}", ratio(_seconds(one), _seconds(two)), "≥ 1.7"


def scale(workload: Workload, folder: Path, count: int, rounds: int) -> Iterator[Line]:
    options = ("--jobs", 1, "-o", folder / "results.csv")
    runs = {str(n): partial(_batch(workload, folder, n), *options) for n in (10 * count, count)}
    many, few = interleaved(runs, rounds).values()
    measure = f"{workload.name}, {10 * count:,} / {count:,} cases"
    yield f"{measure}: time", f"{_shown(many)} / {_shown(few)}", ratio(_seconds(many), _seconds(few)), "≤ 10"
    peaks = [[cost.megabytes for cost in costs] for costs in (many, few)]
    shown = " / ".join(f"{max(peak):.0f} MB" for peak in peaks)
    yield f"{measure}: peak memory", shown, ratio(*peaks), "≤ 1.5, under 500 MB"


def start(workloads: Sequence[Workload], folder: Path, rounds: int) -> Iterator[Line]:
    runs = {"`xlcalc --help`": partial(_xlcalc, "--help")}
    for workload in workloads:
        if workload.name != PLAIN:
            arguments = (_book(workload, folder), "-o", folder / "out.xlsx")
            runs[f"`xlcalc recalc` of {workload.name}"] = partial(_xlcalc, "recalc", *arguments)
    for measure, costs in interleaved(runs, rounds).items():
        yield measure, _shown(costs), "", "≤ 1.5 s" if "recalc" in measure else "≤ 0.3 s"
