"""The manual's finite-element results (table 2.4 and section 3.1.5), in tf, beside ours.

The load rows restate the two LIRA models, recovered from their results: loads act per metre of bar.
"""

import csv
from functools import cache
from math import cos, radians, sin
from pathlib import Path

from xlcalc.norms import arches

POINTED_LOADS = {
    "permanent_tf_m": [("arc", 0, 24, 0.357)],
    "snow_left_tf_m": [("arc", 2.4828, 12, 0.311)],
    "wind_tf_m": [
        ("normal", 0, 7.0345, 0.086),
        ("normal", 7.0345, 16.9655, -0.193),
        ("normal", 16.9655, 24, -0.064),
    ],
}


def rows(name):
    with (Path(__file__).parent / "data" / f"{name}.csv").open(encoding="utf-8") as file:
        return list(csv.DictReader(file))


def circular_loads(cases):
    chosen = [row for row in rows("lira_circular_loads") if row["load_case"] in cases.split("+")]
    return [
        (row["kind"], *(float(row[key]) for key in ("x1_m", "x2_m", "q1_tf_m", "q2_tf_m"))) for row in chosen
    ]


def circular_forces(cases, x_m):
    return arches.arch_forces(30, 6, circular_loads(cases), [x_m])[0]


@cache
def circular_pairs():
    """(LIRA's, ours) as M, N, Q for each row. LIRA's N and Q lie along its straight bar."""
    pairs = []
    for row in rows("lira_circular_forces"):
        x_m = float(row["x_m"])
        m, n, q = circular_forces(row["load_cases"], x_m)
        turn = radians(arches.arch_axis(30, 6, [x_m])[0].slope_deg - float(row["bar_slope_deg"]))
        ours = (m, n * cos(turn) + q * sin(turn), q * cos(turn) - n * sin(turn))
        pairs.append((tuple(float(row[key]) for key in ("m_tf_m", "n_tf", "q_tf")), ours))
    return pairs


def pointed_moment(case, x_m):
    return arches.arch_forces(24, 16, POINTED_LOADS[case], [x_m], 1.4)[0].m_knm
