"""The 1954 chapter prints no example: four calculations of our own, and three outside checks."""

from functools import partial
from statistics import fmean

from tests.verification.record import Example, Line
from xlcalc.core import CalculationError, attempt
from xlcalc.norms import masonry as m
from xlcalc.norms.masonry.kinds import MORTAR_GRADES

KGF_CM2 = 0.0980665
TEE = [(0.64, 0.26), (1.55, 0.38)]
OWN = 0.001


def brick(stone, mortar):
    return m.design_strength_mpa("brick", stone, mortar), m.elastic_characteristic("brick", mortar)


def pier(mortar, work_factor=None):
    return m.eccentric_capacity_kn(1.16, 0.51, 3.3, 0.05, *brick(100, mortar), m=work_factor)


def pilaster():
    return m.section_capacity(TEE, 7.5, 0.29, *brick(75, 25), 6)


def pilaster_cracking():
    r_bending = m.tensile_strength_mpa("bending", "unbonded", 25)
    return m.crack_capacity_kn(pilaster().area_m2, pilaster().section_modulus_m3, 0.29, r_bending, "II")


def barred(eccentricity_m):
    return m.reinforced_capacity_kn(0.64, 0.64, 6.4, eccentricity_m, *brick(100, 50), "st3", 9.42, 9.42, 0.03)


def onishchik_kgf_cm2(stone, mortar, a, b, m_, n, gamma_0, q):
    structural = (100 + stone) / (100 * m_ + n * stone)
    weak_mortar = (gamma_0 * q * stone + (3 - gamma_0) * mortar) / (q * stone + 2 * mortar)
    return (
        structural * stone * (1 - a / (b + mortar / (2 * stone))) * (weak_mortar if mortar < q * stone else 1)
    )


# Tables, masonry type, course height, printed stone grades and Onishchik's constants.
COMPRESSION = (
    ((2, 14), "brick", None, (35, 50, 75, 100, 150, 200, 300), (0.2, 0.3, 1.25, 3, 0.75, 0.04)),
    ((3, 15), "solid_stone", 0.2, (25, 50, 100, 200, 400, 600, 800, 1000), (0.15, 0.3, 1.1, 2.5, 0.75, 0.04)),
    ((4, 16), "hollow_stone", None, (25, 35, 50, 75, 100), (0.15, 0.3, 1.5, 2.5, 0.75, 0.04)),
    ((5, 17), "weak_stone", 0.1, (7, 10, 15, 25), (0.2, 0.3, 1.25, 3, 0.75, 0.04)),
    ((5, 17), "weak_stone", 0.2, (4, 7, 10, 15, 25), (0.15, 0.3, 1.1, 2.5, 0.75, 0.04)),
    ((6, 18), "rubble", None, (25, 50, 100, 200, 400, 600, 800, 1000), (0.2, 0.25, 2.5, 8, 0.25, 0.08)),
)
STRESSES = ("tension", "bending", "shear", "principal")
CONCRETES = (35, 50, 75, 100)


def ratios(upper, lower, places):
    """One value over another at every place where both are printed."""
    pairs = ((attempt(upper, *place), attempt(lower, *place)) for place in places)
    return [
        a / b for a, b in pairs if not isinstance(a, CalculationError) and not isinstance(b, CalculationError)
    ]


def cells(stones, mortars=MORTAR_GRADES.values):
    return [(stone, mortar) for stone in stones for mortar in mortars]


def against_onishchik(kind, course_m, stones, constants):
    return ratios(
        partial(m.normative_strength_mpa, kind, course_height_m=course_m),
        lambda stone, mortar: onishchik_kgf_cm2(stone, mortar, *constants) * KGF_CM2,
        cells(stones),
    )


def design_over_normative(kind, course_m, stones, mortars=MORTAR_GRADES.values):
    functions = (m.design_strength_mpa, m.normative_strength_mpa)
    return ratios(*(partial(f, kind, course_height_m=course_m) for f in functions), cells(stones, mortars))


def mean_of(function, *args):
    return lambda: fmean(function(*args))


def table_name(number, kind, course_m):
    return f"Table {number}" + (
        f", {'low' if course_m < 0.15 else 'high'} courses" if kind == "weak_stone" else ""
    )


EXAMPLES = (
    Example(
        "Own calculation 1: a window pier",
        "own",
        "1.16 × 0.51 m, brick 100, mortar 25, H = 3.3 m, e0 = 0.05 m. Worked step by step by a model, apart "
        "from the code; the chapter prints no example.",
        (
            Line("R, MPa", 1.2749, lambda: brick(100, 25)[0], OWN),
            Line("φ", 0.9506, lambda: m.buckling_factor(3.3, 0.51, 1000), OWN),
            Line(
                "Axial capacity, kN",
                717.0,
                lambda: m.axial_capacity_kn(1.16, 0.51, 3.3, *brick(100, 25)),
                OWN,
            ),
            Line("Eccentric capacity, kN", 599.4, lambda: pier(25), OWN),
            Line("Limit β", 14.76, lambda: m.limit_slenderness("bearing_wall", "I", 25, 0.51, 2, 0.45), OWN),
            Line(
                "Bearing strength, MPa",
                2.550,
                lambda: m.bearing_strength_mpa(brick(100, 25)[0], 0.05, 0.5916),
                OWN,
            ),
            Line("Capacity if laid by freezing, kN", 451.4, lambda: pier(m.winter_mortar_grade(25)), OWN),
            Line(
                "Capacity at thaw on mortar 2, kN",
                417.7,
                lambda: pier(2, m.work_factor(0.5916, "unfinished")),
                OWN,
            ),
        ),
    ),
    Example(
        "Own calculation 2: a wall with a pilaster",
        "own",
        "Wall 1.55 × 0.38 m, rib 0.64 × 0.26 m, brick 75, mortar 25, l0 = 7.5 m, h' = 6 m, e0 = 0.29 "
        "m towards the rib.",
        (
            Line("y, m", 0.3795, lambda: pilaster().y_m, OWN),
            Line("r, m", 0.1680, lambda: pilaster().gyration_radius_m, OWN),
            Line("Compressed area, m²", 0.1146, lambda: pilaster().zone_area_m2, OWN),
            Line("φ", 0.8173, lambda: pilaster().phi, OWN),
            Line("φ_i", 0.6077, lambda: pilaster().phi_used, OWN),
            Line("Capacity, kN", 140.8, lambda: pilaster().capacity_kn, OWN),
            Line("Limit force by joint opening, kN", 70.6, pilaster_cracking, OWN),
        ),
    ),
    Example(
        "Own calculation 3: a pillar with meshes",
        "own",
        "0.51 × 0.51 m, brick 100, mortar 50, H = 4.2 m, e0 = 0.03 m, wire, p = 0.25 %.",
        (
            Line("α_a", 571.4, lambda: m.elastic_characteristic("brick", 50, 0.25), OWN),
            Line(
                "Capacity, kN",
                387.8,
                lambda: m.mesh_capacity_kn(0.51, 0.51, 4.2, 0.03, *brick(100, 50), 0.25, "wire"),
                OWN,
            ),
            Line(
                "Capacity without meshes, kN",
                250.7,
                lambda: m.eccentric_capacity_kn(0.51, 0.51, 4.2, 0.03, *brick(100, 50)),
                OWN,
            ),
        ),
    ),
    Example(
        "Own calculation 4: a pillar with bars",
        "own",
        "0.64 × 0.64 m, brick 100, mortar 50, l0 = 6.4 m, 9.42 cm² of St.3 at 0.03 m from each face.",
        (
            Line("Capacity at e0 = 0.50 m by (2.28), kN", 268.2, lambda: barred(0.5), OWN),
            Line("Capacity at e0 = 0.35 m by (2.26), kN", 343.5, lambda: barred(0.35), OWN),
        ),
    ),
    Example(
        "Table 32 against its closed form",
        "outside",
        "φ = 1/(1 + β²/750) at α = 1000; the table has two decimals. The tests compare all 32 rows.",
        tuple(
            Line(
                f"φ at β = {beta}",
                round(1 / (1 + beta**2 / 750), 4),
                partial(m.buckling_factor, beta, 1, 1000),
                0.02,
            )
            for beta in (4, 6, 10, 13, 16, 20, 26, 30, 36, 44, 52)
        ),
    ),
    Example(
        "Normative strengths against Onishchik's formula",
        "outside",
        "The mean of table over formula, over every printed cell. The constants are recalled, not "
        "checked against a text; the formula runs about 10 % below the rubble table.",
        tuple(
            Line(
                table_name(tables[0], *case[:2]),
                1,
                mean_of(against_onishchik, *case),
                0.11 if tables[0] == 6 else 0.05,
            )
            for tables, *case in COMPRESSION
        ),
    ),
    Example(
        "Design over normative strengths",
        "outside",
        "By §4.1 and table 11 the ratio is 0.5 in compression and 0.45 in tension, before rounding. "
        "The mean over every legible pair of cells.",
        (
            *(
                Line(table_name(tables[1], *case[:2]), 0.5, mean_of(design_over_normative, *case[:3]), 0.03)
                for tables, *case in COMPRESSION
            ),
            Line(
                "Table 19",
                0.5,
                mean_of(design_over_normative, "rubble_concrete", None, (50, 100, 200), CONCRETES),
                right=0.439,
                erratum="It is about 0.44 of table 7, not the 0.5 of table 11: safer, and used as printed.",
            ),
            Line(
                "Table 20",
                0.45,
                mean_of(
                    ratios,
                    m.tensile_strength_mpa,
                    m.normative_tensile_strength_mpa,
                    [
                        (*case, mortar)
                        for case in cells(STRESSES, ("unbonded", "bonded_rubble"))
                        for mortar in (2, 4, 10, 25, 50)
                    ],
                ),
                0.03,
            ),
            Line(
                "Table 22",
                0.45,
                mean_of(
                    ratios,
                    m.rubble_concrete_tension_mpa,
                    m.normative_rubble_concrete_tension_mpa,
                    cells(STRESSES, CONCRETES),
                ),
                0.03,
            ),
        ),
    ),
)
