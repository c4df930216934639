"""Our side of the manual's examples, for `tests.verification.arches`."""

from functools import cache

from tests.norms.arches import lira
from tests.norms.arches.frame import Frame
from tests.verification.record import Line
from xlcalc.norms import arches

FRAME_LOADS = [
    ("plan", 2.5, 19, 3, 7),
    ("arc", 0, 22, 5, 1),
    ("normal", 0, 8, 2, 1),
    ("point", 9, None, 40, None),
]


def circular_snow(scheme):
    return arches.arch_reactions(30, 6, arches.snow_loads(30, 6, scheme, 899.64))


def circular_wind():
    return arches.wind_loads(30, 6, 68.04, -97.3, -29.2)


def hand_combination(x_m):
    loads = [("plan", 0, 30, 420.17), *arches.snow_loads(30, 6, "triangle_half", 899.64), *circular_wind()]
    return arches.arch_forces(30, 6, loads, [x_m])[0]


def resistance(m_n):
    return arches.design_resistance_mpa("compression", 1, "pine", "1A", 0.882, 42, 21.75, m_n)


def printed_strength():
    return arches.compression_bending(-144.363, 226.4656, -149.28, 0.16, 0.882, 0.58 * 33.08, resistance(1.2))


def printed_lateral():
    return arches.lateral_stability(-144.363, 265.18, 0.16, 0.882, 16.54, 14.04, 16, 43.6)


def strength_without_wind():
    (m, n, _), (_, crown, _) = (lira.circular_forces("1+3", x_m) for x_m in (5, 15))
    return arches.compression_bending(
        10 * n, 10 * m, 10 * crown, 0.16, 0.882, 19.19, resistance(1)
    ).utilisation


def searched(check):
    """The whole-arch search that the template runs, on the printed section and line loads."""
    resistances = arches.arch_resistances(("pine", 1, "compression", "1A", 0.15), 0.16, 0.882, 42, 21.75)
    line_loads = (3.648, 4.2017, 8.9964, 0.6804, -0.973, -0.292)
    return arches.governing_check(check, 30, 6, line_loads, 0.16, 0.882, 2, resistances).utilisation


def shoe():
    parts = (0.3, 0.1, 0.14, 18, 0.1, 0.2, 10, 0.1, 40)
    return arches.support_hinge(-305.83, 70.09, 0.16, 0.882, parts, (230, 171.43), 14.04, 3.65)


def pointed_snow(scheme):
    return arches.snow_loads(24, 16, scheme, 10.8, "left", 1.4, 0.23)


def pointed_wind():
    return arches.wind_loads(24, 16, 1.29, -1.93, -0.64, "left", 1.4)


def pointed(loads):
    return (
        *arches.arch_reactions(24, 16, loads, 1.4),
        arches.arch_forces(24, 16, loads, [6.14], 1.4)[0].m_knm,
    )


def pointed_lines(name, loads, va, vb, ha, moment):
    printed = {"VA, kN": (0, va), "VB, kN": (1, vb), "HA, kN": (2, ha), "M at section 3, kN·m": (4, moment)}
    return [
        Line(f"{name}: {what}", value, lambda at=at: pointed(loads())[at])
        for what, (at, value) in printed.items()
    ]


def pointed_strength():
    return arches.compression_bending(-56.97, 169.29, -56.97, 0.16, 0.8, 23.5, 18.38)


def pointed_support_kn():
    loads = [
        ("plan", 0, 24, 3.57),
        *pointed_snow("pitched"),
        ("point", 10, None, 28.8),
        ("point", 14, None, 28.8),
    ]
    return -arches.arch_forces(24, 16, loads, [0], 1.4)[0].n_kn


def dowel():
    return arches.dowel_capacity(20, 0.16, 0.05, 53, 90)


@cache
def frame():
    return Frame(30, 20, 1.75, FRAME_LOADS)


def frame_lines():
    x_m, node_m = frame().middles[60], frame().nodes[60, 0]
    lines = [
        Line(
            f"{name}, kN",
            float(frame().reactions[at]),
            lambda at=at: arches.arch_reactions(30, 20, FRAME_LOADS, 1.75)[at],
            2e-4,
        )
        for at, name in enumerate(("VA", "VB", "HA", "HB"))
    ]
    lines += [
        Line(
            f"{name} in the middle of the left half",
            float(frame().forces[60, at]),
            lambda at=at: arches.arch_forces(30, 20, FRAME_LOADS, [x_m], 1.75)[0][at],
            2e-3,
        )
        for at, name in enumerate(("M, kN·m,", "N, kN,", "Q, kN,"))
    ]
    down = Line(
        "Movement down there, mm",
        float(frame().movements[60, 0]),
        lambda: arches.arch_deflection(30, 20, FRAME_LOADS, [node_m], 0.16, 0.882, 1.75)[0].down_mm,
        1e-3,
    )
    return (*lines, down)
