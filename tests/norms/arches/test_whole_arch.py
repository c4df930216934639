"""The search over combinations, against a plain loop over the scalar functions."""

from itertools import combinations, permutations, product

import numpy as np
import pytest
from pytest import approx

from xlcalc.core import NotApplicable, OutOfRange
from xlcalc.norms import arches

LINE_LOADS = (3.3, 3.8, 10.0, 1.2, -1.7, -0.5)
RESISTANCES = (11.5, 13.8, 1.5, 1.8, 0.15, 0.18, 9, 10.8)
VAULT = ("cosine", "sine", "cosine_half", "sine_half", "parabola", "triangle", "triangle_half")
SIDES = ("left", "right")
CHECKS = (
    "strength_calm",
    "strength_wind",
    "in_plane",
    "lateral_negative",
    "lateral_positive",
    "shear",
    "radial",
)


def checks_of(span, rise, camber, points, brace_spacing=6.5):
    arch = (span, rise, LINE_LOADS, 0.16, 1.0, brace_spacing, RESISTANCES, points, camber)
    return {check: arches.governing_check(check, *arch) for check in CHECKS}, arches.section_checks(*arch)


def by_plain_loops(span, rise, camber, points, schemes, places):
    geometry = arches.arch_geometry(span, rise, camber)
    length, half = 0.58 * geometry.arc_length_m, geometry.arc_length_m / 2
    keys = [span / 2] if camber is None else [span / 2, span / 2 + 1e-7, span / 4, 3 * span / 4]

    def forces(loads):
        return np.array(arches.arch_forces(span, rise, loads, [*places, *keys], camber))

    weights = [
        forces([("arc", 0, span, 3.8)] + [("point", x, None, 1.2 * dead) for x, dead, _ in points]),
        0.9 * forces([("arc", 0, span, 3.3)] + [("point", x, None, dead) for x, dead, _ in points]),
    ]
    snows = [forces(arches.snow_loads(span, rise, s, 10, side, camber)) for s in schemes for side in SIDES]
    winds = [forces(arches.wind_loads(span, rise, *LINE_LOADS[3:], side, camber)) for side in SIDES]
    choices = [some for count in range(len(points)) for some in combinations(points, count + 1)]
    lives = [forces([("point", x, None, 1.2 * live) for x, _, live in some]) for some in choices]
    worst = dict.fromkeys(CHECKS, 0)
    for weight, snow, wind, live in product(weights, [None, *snows], [None, *winds], [None, *lives]):
        r, r_shear, r_across = RESISTANCES[wind is not None : 6 : 2]
        for ranked in permutations([case for case in (snow, wind, live) if case is not None]):
            total = (
                weight + sum(psi * case for psi, case in zip((1, 0.9, 0.7), ranked, strict=False))
            ).tolist()
            crown = min(n for _, n, _ in total[len(places) :])
            for m, n, q in total[: len(places)]:
                strength, _, xi, deformed, _ = arches.compression_bending(n, m, crown, 0.16, 1.0, length, r)
                in_bay = arches.lateral_stability(n, deformed, 0.16, 1.0, 6.5, r, 0, 0, 1)[0]
                in_half = arches.lateral_stability(
                    n, deformed, 0.16, 1.0, half, r, int(half // 6.5), geometry.central_angle_deg
                )[0]
                found = {
                    "strength_calm" if wind is None else "strength_wind": strength,
                    "in_plane": arches.in_plane_stability(n, deformed, crown, 0.16, 1.0, length, r)[0],
                    "lateral_positive": in_bay * (m >= 0),
                    "lateral_negative": max(in_half * (m <= 0), in_bay * (m < 0)),
                    "shear": arches.shear_check(q, xi, 0.16, 1.0, r_shear)[0],
                    "radial": arches.radial_tension(m / xi, 0.16, 1.0, geometry.radius_m, r_across)[0],
                }
                worst |= {check: max(value, worst[check]) for check, value in found.items()}
    return worst


@pytest.mark.parametrize(
    ("span", "rise", "camber", "points", "schemes"),
    [
        (30, 6, None, [], VAULT),
        (24, 16, 1.4, [(9, 10, 30), (14, 10, 20)], ("pitched", "pitched_uneven", "pitched_half")),
    ],
    ids=["circular", "pointed"],
)
def test_each_check_finds_the_worst_of_all_combinations_and_sections(span, rise, camber, points, schemes):
    governing, sections = checks_of(span, rise, camber, points)
    places = [min(row.x_m, span) for row in sections] + [
        x + 1e-7 for x in (span / 2, *(p[0] for p in points))
    ]
    expected = by_plain_loops(span, rise, camber, points, schemes, places)
    assert len(sections) >= 42
    assert {check: found.utilisation for check, found in governing.items()} == approx(expected, rel=1e-5)
    assert max(row.utilisation for row in sections) == approx(max(expected.values()), rel=1e-5)


def test_the_sections_miss_little_of_the_peak_moment():
    loads = [("arc", 0, 30, 3.8), *arches.snow_loads(30, 6, "sine_half", 10)]
    peak = max(f.m_knm for f in arches.arch_forces(30, 6, loads, np.linspace(0, 15, 600)))
    assert checks_of(30, 6, None, [])[0]["strength_calm"].m_knm == approx(peak, rel=0.003)


@pytest.mark.parametrize(
    ("shape", "count"),
    [((30, 6, None), 12), ((30, 3, None), 7), ((24, 16, 1.4), 5), ((30, 8, 1), 12)],
    ids=[
        "all vault schemes",
        "too flat for straight lines",
        "pitched",
        "crown under 15°: pitched and curved",
    ],
)
def test_every_valid_snow_scheme_acts_from_both_sides(shape, count):
    cases = arches.case_summaries(*shape[:2], LINE_LOADS, (), shape[2])
    assert sum(case.case_label.startswith("S") for case in cases) == count
    assert sum(case.va_kn for case in cases) == approx(sum(case.vb_kn for case in cases))


def test_nothing_changes_where_the_bracing_becomes_continuous():
    """140 b²/(h m_б) = 4.216 m."""
    closer, wider = (checks_of(30, 6, None, [], spacing)[0]["lateral_positive"] for spacing in (4.21, 4.22))
    assert closer.utilisation == approx(wider.utilisation, rel=0.01)


def test_a_semicircle_under_even_suction_is_a_ring_in_tension():
    """N = pr = 200 kN with no moment, when the weight is nothing."""
    loads = (1e-9, 1e-9, 0, -20, -20, -20)
    found = arches.governing_check("tension", 20, 10, loads, 0.2, 0.5, 2, RESISTANCES)
    assert (found.n_kn, found.utilisation) == approx((200, 200 / 0.1 / 10800))
    assert arches.hinge_forces(20, 10, loads)[-2:] == approx((200, 200))


def test_sections_in_tension_are_checked_too():
    """Shear, radial tension and lateral stability get no relief from it."""
    line_loads = (0.01, 0.01, 0, -9, -12, -3)
    arch = (30, 6, line_loads, 0.16, 1.0, 2, RESISTANCES)
    wind = arches.case_forces("wind_left", 30, 6, line_loads)
    assert min(row.n_kn for row in wind) > 0
    modulus, radius = 0.16 / 6, 21.75
    expected = {
        "tension": max(row.n_kn / 0.16 / 10800 + abs(row.m_knm) / modulus / 13800 for row in wind),
        "shear": max(1.5 * abs(row.q_kn) / 0.16 / 1800 for row in wind),
        "radial": max(1.5 * row.m_knm / (0.16 * radius) / 180 for row in wind),
    }
    assert {check: arches.governing_check(check, *arch).utilisation for check in expected} == approx(
        expected, rel=0.02
    )
    sideways = arches.lateral_stability(0, min(row.m_knm for row in wind), 0.16, 1, 16.552, 13.8, 8, 43.603)
    assert arches.governing_check("lateral_negative", *arch).utilisation == approx(sideways[0], rel=0.01)
    assert max(row.strength_utilisation for row in arches.section_checks(*arch)) == approx(
        expected["tension"], rel=0.01
    )


def test_tension_without_wind_takes_the_resistance_without_wind():
    """Just above a load P near the foot of a semicircle, N = (P x/L)(sin φ - cos φ); here φ = 53.13°."""
    arch = (20, 10, (1e-9, 1e-9, 0, 0, 0, 0), 0.2, 0.8, 2, RESISTANCES, [(2, 0, 100, 1)])
    found = arches.governing_check("tension", *arch)
    assert (found.x_m, found.n_kn, found.m_knm, found.r_mpa) == approx((2, 2, 120, 9))


def test_an_arch_in_compression_needs_no_check_of_tension():
    found = arches.governing_check("tension", 30, 6, LINE_LOADS, 0.16, 1, 2, RESISTANCES[:6])
    assert isinstance(found.utilisation, NotApplicable)
    assert arches.hinge_forces(30, 6, LINE_LOADS)[-2:] == (0, 0)


def test_a_point_load_off_the_span_is_an_error():
    with pytest.raises(OutOfRange, match="row 2"):
        arches.force_envelope(30, 6, LINE_LOADS, [(5, 1), (31, 1)])


def test_deflection_takes_characteristic_loads_and_xi_design_ones():
    found = arches.deflection_check(30, 6, LINE_LOADS, 0.16, 1, 11.5, (9000, 450), 100, 0.7)
    assert found.snow_case == "sine_half_left"
    service = [("arc", 0, 30, 3.3), *arches.snow_loads(30, 6, "sine_half", 0.7 * 10 / 1.4)]
    design = [("arc", 0, 30, 3.8), *arches.snow_loads(30, 6, "sine_half", 10)]
    down = max(
        abs(m.down_mm)
        for m in arches.arch_deflection(30, 6, service, np.linspace(0, 30, 200), 0.16, 1, None, 9000, 450)
    )
    crown = arches.arch_forces(30, 6, design, [15])[0].n_kn
    xi = arches.compression_bending(0, 0, crown, 0.16, 1, 0.58 * 33.104, 11.5).xi
    assert found.utilisation == approx(down / xi / 100, rel=0.003)


def test_hinge_forces_of_one_live_load_on_a_pointed_arch():
    """On top of the weight's thrust, 120 kN at a quarter of the span adds 22.5 kN, and 30 kN of shear."""
    weight = arches.arch_reactions(24, 16, [("arc", 0, 24, 1)], 1.4).ha_kn
    forces = arches.hinge_forces(24, 16, (1, 1, 0, 0, 0, 0), [(6, 0, 100)], 1.4)
    assert (forces.crown_thrust_kn, forces.crown_vertical_kn) == approx((weight + 22.5, 30))
