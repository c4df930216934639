"""Times a calculation note in both formats, and the guard on a formula: `python -m benchmarks.note`.

Times are of the processor, the median of the rounds. It needs the extras `dev` and `pdf`.
"""

import argparse
import statistics
import time
import timeit
from collections.abc import Callable
from functools import partial
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory

from openpyxl import Workbook
from pypdf import PdfReader

import xlcalc
from xlcalc.norms import silos
from xlcalc.templates import build
from xlcalc.workbooks import load_template

CALLS = 100_000
OWN_CALLS = 150


def seconds(work: Callable[[], object], rounds: int) -> float:
    return statistics.median(timeit.repeat(work, timer=time.process_time, number=1, repeat=rounds))


def write_note(book: bytes, path: Path) -> None:
    path.unlink(missing_ok=True)  # or the last round's note would be kept as a backup
    xlcalc.report(book, path, language="ru")


def own_workbook() -> bytes:
    """Each call has a constant of its own, so that none is folded into a table."""
    book, stream = Workbook(), BytesIO()
    for n in range(1, OWN_CALLS + 1):
        book.worksheets[0].append((f"=SILO_HORIZONTAL_PRESSURE({n / 5},1.41)",))
    book.save(stream)
    return stream.getvalue()


def guard_microseconds(rounds: int) -> tuple[float, float]:
    formula = silos.horizontal_pressure_kpa
    timers = [
        timeit.Timer("call(25.0, 1.41, 8.0, 0.4, 0.44)", timer=time.process_time, globals={"call": call})
        for call in (formula.body, formula)
    ]
    times = [[timer.timeit(CALLS) / CALLS * 1e6 for timer in timers] for _ in range(rounds)]
    bare, guarded = map(statistics.median, zip(*times, strict=True))
    return bare, guarded


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("templates", nargs="*", default=["silo-round"])
    parser.add_argument("--rounds", type=int, default=5)
    args = parser.parse_args()
    books = {name: build(load_template(name), "ru") for name in args.templates}
    print("| note, from the workbook to the file | PDF pages | Word | PDF |\n|---|---|---|---|")
    with TemporaryDirectory() as folder:
        word, pdf = Path(folder, "note.docx"), Path(folder, "note.pdf")
        for name, book in (books | {f"{OWN_CALLS} calls in a plain workbook": own_workbook()}).items():
            times = [seconds(partial(write_note, book, path), args.rounds) for path in (word, pdf)]
            print(f"| {name} | {len(PdfReader(pdf).pages)} | {times[0]:.2f} s | {times[1]:.2f} s |")
    bare, guarded = guard_microseconds(args.rounds)
    print(f"\nA formula of five arguments: {bare:.2f} µs bare, {guarded:.2f} µs behind its guard.")


if __name__ == "__main__":
    main()
