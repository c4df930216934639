"""The search over combinations, against a plain loop over the scalar functions."""

from itertools import permutations, product

import numpy as np
import pytest
from pytest import approx

from xlcalc.core import NotApplicable, OutOfRange, OutsideNorm
from xlcalc.norms import arches

LINE_LOADS = (3.3, 3.8, 10.0, 1.2, -1.7, -0.5)
RESISTANCES = (11.5, 13.8, 1.5, 1.8, 0.15, 0.18)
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
    lives = [forces([("point", x, None, 1.2 * live) for x, _, live in points])] if points else []
    worst = dict.fromkeys(CHECKS, 0)
    for weight, snow, wind, live in product(weights, [None, *snows], [None, *winds], [None, *lives]):
        r, r_shear, r_across = RESISTANCES[wind is not None :: 2]
        for ranked in permutations([case for case in (snow, wind, live) if case is not None]):
            total = (
                weight + sum(psi * case for psi, case in zip((1, 0.9, 0.7), ranked, strict=False))
            ).tolist()
            crown = min(n for _, n, _ in total[len(places) :])
            for m, n, q in total[: len(places)]:
                strength, _, xi, deformed, _ = arches.compression_bending(n, m, crown, 0.16, 1.0, length, r)
                bracing = (
                    (6.5, r, 0, 0, 1) if m > 0 else (half, r, int(half // 6.5), geometry.central_angle_deg)
                )
                found = {
                    "strength_calm" if wind is None else "strength_wind": strength,
                    "in_plane": arches.in_plane_stability(n, deformed, crown, 0.16, 1.0, length, r)[0],
                    "lateral_positive" if m > 0 else "lateral_negative": arches.lateral_stability(
                        n, deformed, 0.16, 1.0, *bracing
                    )[0],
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


def test_positive_moments_need_no_lateral_check_under_continuous_bracing():
    """140 b²/(h m_б) = 4.216 m."""
    assert isinstance(checks_of(30, 6, None, [], 4.21)[0]["lateral_positive"].utilisation, NotApplicable)
    assert checks_of(30, 6, None, [], 4.22)[0]["lateral_positive"].utilisation > 0


@pytest.mark.parametrize("suction", [0.5, 1, 1.5, 2, 3])
def test_the_uplift_check_fails_exactly_when_a_section_is_in_tension(suction):
    arch = (30, 6, (2, 2.2, 5, -suction, -suction, -suction))
    in_tension = max(row.n_max_kn for row in arches.force_envelope(*arch)) > 0
    assert (arches.uplift_check(*arch).utilisation > 1) == in_tension == (suction >= 2)


def test_a_buckling_arch_and_a_point_load_off_the_span_are_errors():
    with pytest.raises(OutsideNorm, match="buckles"):
        arches.section_checks(30, 6, LINE_LOADS, 0.16, 0.4, 2, RESISTANCES)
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
