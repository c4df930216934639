"""Times the search for the worst slip circle: `python -m benchmarks.slip_circle`.

Each round changes the wall, so no result is remembered. Times are of the processor; the first call also
loads numpy and the tables. Exits with 1 if a median is over the budget.
"""

import argparse
import statistics
import sys
import time

from xlcalc.norms import walls

BUDGET_S = 0.2
BACKFILL, BASE = walls.Soil(17, 27, 2), walls.Soil(19, 22, 15)
WORKLOADS = {
    "dry": (0, walls.Site()),
    "groundwater": (0, walls.Site(4, 0.7)),
    "slope, groundwater and earthquake": (10, walls.Site(4, 0.7, 8)),
}


def search_s(height_m: float, rho_deg: float, site: walls.Site) -> float:
    section = walls.SlipSection(height_m, 1.2, 4, 0.6, 35, 1.3, 20, rho_deg=rho_deg)
    start = time.process_time()
    walls.worst_circle(section, BACKFILL, BASE, site, 0.65)
    return time.process_time() - start


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounds", type=int, default=15)
    rounds = parser.parse_args().rounds
    first_s = search_s(5, 0, walls.Site())
    print("| ground | search, median, s | slowest, s |\n|---|---|---|")
    medians = []
    for title, ground in WORKLOADS.items():
        times = [search_s(5.5 + step / rounds, *ground) for step in range(rounds)]
        medians.append(statistics.median(times))
        print(f"| {title} | {medians[-1]:.3f} | {max(times):.3f} |")
    print(f"\nThe first search, with loading: {first_s:.3f} s. The budget is {BUDGET_S} s.")
    return int(max(medians) > BUDGET_S)


if __name__ == "__main__":
    sys.exit(main())
