"""The two examples of appendix Б, and outside checks of what the norm leaves without an example."""

from math import radians, tan

from tests.norms.walls.mechanics import active_wedge, propped_beam, xslope_factor
from tests.verification.record import Example, Line
from xlcalc.norms import walls

WEIGHTS = [(18.46, 0.60), (66.55, 0.25), (28.88, 0.35), (5.4, 0.60)]


def backfill(group):
    return walls.backfill_properties(*((16.9, 29, 4), (16.8, 33, 6))[group - 1], 5, group, 1.55)


def soil():
    return walls.soil_pressure(6.55, 16.05, 26.1, 2, 13.05, 2.3, 0, True, 1.15)


def surcharge():
    return walls.surcharge_pressure(10, 6.55, 26.1, 13.05, 2.3).surcharge_pressure_kpa


def pivot():
    return walls.overturning_pivot_m(sum(weight for weight, _ in WEIGHTS), 3.01, 50_000)


def loads():
    return walls.gravity_loads(
        6.55, 0.7, 2.3, 13.05, soil().soil_pressure_kpa, WEIGHTS, surcharge(), pivot_m=0.22
    )


def plane(row, base="coarse_sand"):
    return walls.sliding_planes(*loads()[:2], 0.7, 1.55, 16.9, 24, 15, base, 1.1, 1)[row]


def long_heel():
    return walls.cantilever_loads(4, 4, 0.8, 1, 18, 30, 0, 10, 0, None, 1, 1, 1, True)


def worst():
    return walls.worst_circle((6, 1.2, 4, 0.8), (17, 27, 2), (20, 20, 15))


EXAMPLES = (
    Example(
        "Example Б.1: a gravity wall",
        "printed",
        "A rubble wall 6.55 m high on a 0.7 m base, with the example's own load factors: 1.15 "
        "on earth pressure "
        "and 1.0 on passive. It fails in sliding and overturning, as the norm concludes.",
        (
            Line("Backfill γ′I, kN/m³", 16.05, lambda: backfill(1).unit_weight_kn_m3, 0.001),
            Line("Backfill φ′I, °", 26.1, lambda: backfill(1).phi_deg, 0.001),
            Line("Backfill c′I, kPa", 2, lambda: backfill(1).cohesion_kpa, 0.001),
            Line("Backfill φ′II, °", 29.7, lambda: backfill(2).phi_deg, 0.001),
            Line("λ", 0.354, lambda: soil().active_coeff, 0.004),
            Line("θ0, °", 34.6, lambda: soil().theta_deg, 0.004),
            Line("K1", 0.972, lambda: soil().k1, 0.005),
            Line(
                "K2",
                0.553,
                lambda: soil().k2,
                0.002,
                0.500,
                "The example has sin(θ0 + ε) in the numerator of (7.3); the clause and statics have "
                "sin(θ0 − ε).",
                True,
            ),
            Line("σγ, kPa", 39.74, lambda: soil().soil_pressure_kpa),
            Line("σq, kPa", 4.248, surcharge, 0.004),
            Line("Sliding force, kN", 157.96, lambda: loads().horizontal_kn),
            Line("β = 0: Ep, kN", 20.3, lambda: plane(0).passive_kn, 0.001),
            Line(
                "β = 0: holding force, kN",
                103.1,
                lambda: plane(0).holding_kn,
                0.001,
                96.32,
                "c = 15 kPa is used where 8.7 caps it at 5 kPa.",
                True,
            ),
            Line("β = 12°: Ep, kN", 136.38, lambda: plane(1).passive_kn, 0.001),
            Line("β = 12°: holding force, kN", 180.98, lambda: plane(1).holding_kn, 0.003),
            Line(
                "β = 24°: Ep, kN",
                55.17,
                lambda: plane(2).passive_kn,
                0.002,
                155.17,
                "A leading 1 is lost; the printed holding force needs 155.17.",
            ),
            Line("β = 24°: holding force, kN", 165.67, lambda: plane(2).holding_kn, 0.002),
            Line(
                "β = 0: utilisation (fails)",
                157.96 / 93.73,
                lambda: plane(0, "hard_clay").sliding_utilisation,
                0.002,
                158.78 * 1.1 / (0.9 * 96.32),
                "Besides the cap on c, γc = 1 is the value for sand; the sandy loam of the base needs 0.9.",
                True,
            ),
            Line("Shift of the pivot, m (from the printed lever arms)", 0.22, pivot),
            Line(
                "Overturning moment, kN·m",
                284.14,
                lambda: loads().overturning_knm,
                0.001,
                377.1,
                "The surcharge's term, 91.1, is written but not added.",
                True,
            ),
            Line(
                "Holding moment, kN·m",
                63.27,
                lambda: loads().holding_knm,
                0.003,
                31.6,
                "The printed terms add up to 35.67, and the vertical thrust is put at the heel, not on"
                " the inclined plane.",
                True,
            ),
        ),
    ),
    Example(
        "Example Б.2: a row of piles on a slope",
        "printed",
        "Only the steps printed in full can be repeated: the slope and the finite-element "
        "model are on lost figures. "
        "The example accepts a final factor of stability of 1.288, though it set out to reach 1.35.",
        (
            Line(
                "Landslide force, kN/m", 1971.9, lambda: walls.landslide_force_kn(3984.4, 2716.9, 1.35), 1e-4
            ),
            Line(
                "Steel of 20 Ø32 in a 0.8 m pile, %",
                9,
                lambda: walls.round_steel_pct(0.8, 20, 32),
                1e-4,
                3.2,
                "These bars are 3.2 % of a 0.8 m pile and 5.3 % of a 0.62 m pile, not 9 %.",
            ),
        ),
    ),
    Example(
        "Cantilever wall against trial wedges and Rankine",
        "own",
        "The norm has no such example. A long heel (h = b = 4 m, t = 0.8 m, φ = 30°, q = 10 "
        "kPa) must give Rankine's "
        "pressure on the vertical through its end, with the weights in front of it.",
        (
            Line(
                "λ at φ = δ = 27°, ε = 26.57°, by trial wedges",
                active_wedge(27, 27, 26.57, 0)[0],
                lambda: walls.active_coefficient(27, 27, 26.57),
                1e-6,
            ),
            Line(
                "λ* at φ = 30°, δ = 15°, intensity 8, by trial wedges",
                active_wedge(30, 15, 0, 0, 0.08)[0],
                lambda: walls.active_coefficient(30, 15, 0, 0, 8),
                1e-6,
            ),
            Line(
                "Horizontal force, kN",
                tan(radians(30)) ** 2 * (144 + 40),
                lambda: long_heel().horizontal_kn,
                1e-9,
            ),
            Line("Vertical force, kN", 82 * 3.2 + 14.4, lambda: long_heel().vertical_kn, 1e-9),
            Line(
                "Moment on the base, kN·m",
                (192 + 80) / 3 - 82 * 3.2 * 0.4 + 14.4 * 1.6,
                lambda: long_heel().moment_knm,
                1e-9,
            ),
        ),
    ),
    Example(
        "Basement wall against a numerical beam",
        "own",
        "The norm has no such example. A 4 m wall on a 0.6 m footing with k = 0.8, as 120 beam"
        " elements on a rotational spring.",
        (
            Line(
                "Reaction of the floor, kN",
                propped_beam(
                    (4, 0.6), lambda _: 1e5, lambda y: 11 + 7.5 * y, 3e5 * 4.6**2 / (0.8 * 64), base_moment=24
                ),
                lambda: walls.basement_forces(4, 0.6, 5, 35, 6, 0.8, 0, 1, 20, 4).reaction_kn,
                2e-4,
            ),
        ),
    ),
    Example(
        "Slip circle against xslope",
        "outside",
        "Bishop's simplified method in the public library xslope, on 200 slices of its own, "
        "for the worst circle that "
        "xlcalc finds under a 6 m wall with two soils.",
        (
            Line(
                "Factor of stability",
                xslope_factor((1.2, 0.8, 6, 0), ((17, 27, 2), (20, 20, 15)), worst()[:3]),
                lambda: worst().stability_factor,
                0.005,
            ),
        ),
    ),
)
