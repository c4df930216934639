from math import radians, tan

import pytest
from pytest import approx

from tests.norms.walls.mechanics import active_wedge
from xlcalc.core import BadValue, OutOfRange, OutsideNorm
from xlcalc.norms import walls

SAND, DRY, UNFACTORED = (18, 30, 0), (None, None, 0), (1, 1, 1)
MASONRY = (1, 0.1, 0.7, 0.35)


def wall(**sizes):
    return walls.GravityWall(
        **{"height_m": 4, "embedment_m": 0, "base_width_m": 2, "top_width_m": 0.5} | sizes
    )


@pytest.mark.parametrize("steps", [0, 1, 3])
def test_a_wide_stepped_wall_of_the_soils_weight_gives_rankine(steps):
    wide = wall(
        base_width_m=5,
        footing_height_m=0.6,
        heel_ledge_m=0.5,
        back_steps=steps,
        wall_weight_kn_m3=18,
        surface="stepped",
    )
    _, loaded = walls.gravity_cases(wide, SAND, (10,), DRY, UNFACTORED, (1, 1))
    assert loaded[1:] == approx((48 + 40 / 3, 360 + 45, 64 + 80 / 3 - 45 * 0.25))


def test_on_a_slope_the_capped_plane_reaches_the_rising_ground():
    wide = wall(base_width_m=5, surface="stepped", rho_deg=15)
    thrust = walls.gravity_thrust(wide, SAND, (0,), DRY, UNFACTORED)
    assert thrust.plane_height_m == approx(4 + thrust.shelf_m * tan(radians(15)))
    assert 0.5 + thrust.shelf_m + thrust.plane_height_m * tan(radians(30)) == approx(5)
    assert thrust.active_coeff == approx(active_wedge(30, 30, 30, 15)[0])


def test_soil_on_both_ledges_is_weighed():
    ledged = wall(
        embedment_m=1.5,
        top_width_m=1,
        footing_height_m=0.5,
        toe_ledge_m=0.6,
        heel_ledge_m=0.4,
        surface="smooth",
    )
    light, _ = walls.gravity_cases(ledged, SAND, (0,), DRY, UNFACTORED, (1, 1))
    # The plane cuts 0.05 m off the footing's corner, which the thrust has weighed as soil.
    soil_m2 = 0.6 + 3.5 * 0.35 / 2 - 0.5 * 0.05 / 2
    assert light.vertical_kn == approx(24 * 4.5 + 18 * soil_m2 + 0.1 * light.horizontal_kn)


def test_sections_of_a_rectangular_wall_follow_statics():
    rows = walls.gravity_sections(
        wall(top_width_m=2, surface="smooth"), SAND, (9,), DRY, UNFACTORED, (1, 1), MASONRY
    )
    assert [row.depth_m for row in rows] == approx([0.5 * step for step in range(1, 9)])
    for row in rows:
        y = row.depth_m
        assert row[2:5] == approx((3 * y**2 + 3 * y, 48 * y, y**3 + 1.5 * y**2))


def test_the_foot_of_every_step_is_a_section_at_its_narrow_width():
    stepped = wall(height_m=4.2, footing_height_m=0.6, back_steps=2, surface="stepped")
    widths = {
        round(row.depth_m, 6): row.thickness_m
        for row in walls.gravity_sections(stepped, SAND, (10,), DRY, (), (), MASONRY)
    }
    assert [widths[1.2], widths[2.4], widths[3.6]] == approx([0.5, 1.25, 2])


def test_overturning_agrees_with_the_moment_on_the_base_with_water_and_inertia():
    given = (wall(base_width_m=3, front_batter=0.2), SAND, (10,), (2.5, 0.65, 8), (), ())
    light, _ = walls.gravity_cases(*given)
    found = walls.gravity_overturning(*given, "fine_sand", 50_000)
    assert found.holding_knm - found.overturning_knm == approx(
        light.vertical_kn * (1.5 - found.pivot_m) - light.moment_knm
    )


def test_impossible_walls_are_refused_by_name():
    with pytest.raises(OutOfRange, match="base_width_m"):
        walls.gravity_geometry(wall(base_width_m=0.4))
    with pytest.raises(OutsideNorm, match="footing"):
        walls.gravity_geometry(wall(toe_ledge_m=0.3))
    with pytest.raises(OutsideNorm, match="sloping"):
        walls.gravity_thrust(wall(rho_deg=10), SAND, (10, 1), DRY, ())
    with pytest.raises(BadValue, match="void ratio"):
        walls.gravity_thrust(wall(), SAND, (10,), (2,), ())
