"""Times the recalculation of a whole arch template: `python -m benchmarks.arch`.

Each round changes the span, so no result is remembered, and calculates every cell, figures included.
Times are of the processor. Exits with 1 if a median is over the budget.
"""

import argparse
import statistics
import sys
import time

from xlcalc.functions import add_in
from xlcalc.sheet import open_book
from xlcalc.templates import build
from xlcalc.workbooks import load_template

BUDGET_S = 0.2
LIVE_LOADS = {"point_loads_x_m[1]": 10.0, "point_loads_live_kn[1]": 24.0}
WORKLOADS: dict[str, tuple[str, dict[str, float]]] = {
    "arch-circular": ("arch-circular", {}),
    "arch-circular, live point load": ("arch-circular", LIVE_LOADS),
    "arch-pointed": ("arch-pointed", {}),
}


def recalculations_s(template: str, inputs: dict[str, float], rounds: int) -> list[float]:
    book = open_book(build(load_template(template), "en"), add_in)
    for name, value in inputs.items():
        book.set(name, value)
    span_m = book.value("span_m")
    assert isinstance(span_m, float)
    times = []
    for step in range(1, rounds + 2):
        book.set("span_m", span_m + step / 1000)
        start = time.process_time()
        problems = book.calculate()
        times.append(time.process_time() - start)
        if problems:
            raise SystemExit(f"{template}: {problems[0]}")
    return times


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=15)
    rounds = parser.parse_args().rounds
    print("| template | recalculation, median, s | slowest, s | first after opening, s |\n|---|---|---|---|")
    medians = []
    for title, (template, inputs) in WORKLOADS.items():
        first, *times = recalculations_s(template, inputs, rounds)
        medians.append(statistics.median(times))
        print(f"| {title} | {medians[-1]:.3f} | {max(times):.3f} | {first:.3f} |")
    return int(max(medians) > BUDGET_S)


if __name__ == "__main__":
    sys.exit(main())
