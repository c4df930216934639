"""What mechanics demands of the formulas, on seeded random silos."""

import random
from math import cos, pi, radians, sin, tan

import numpy as np
import pytest
from pytest import approx

from xlcalc.norms import silos as s


@pytest.fixture(params=range(25))
def draw(request):
    return random.Random(request.param).uniform


# The properties hold at any size, so the draws go past those of real silos.
pytestmark = pytest.mark.filterwarnings("ignore::xlcalc.core.plausible.ImplausibleValue")


def any_fill(draw):
    return draw(4, 9), draw(0.25, 0.7), draw(0.2, 0.5)


def integral(function, start, stop, steps=400):
    width = (stop - start) / steps
    return width * sum(function(start + (n + 0.5) * width) for n in range(steps))


def test_wall_friction_and_bottom_force_carry_the_stored_weight(draw):
    diameter, depth, (gamma, f, ratio) = draw(3, 24), draw(2, 50), any_fill(draw)
    area, perimeter = pi * diameter**2 / 4, pi * diameter

    def pressure(z):
        return s.horizontal_pressure_kpa(z, diameter / 4, gamma, f, ratio)

    friction = integral(lambda z: s.friction_pressure_kpa(pressure(z), f), 0, depth)
    bottom = s.bottom_pressure_kpa(pressure(depth), 1, ratio)
    assert friction * perimeter + bottom * area == approx(gamma * area * depth, rel=1e-4)
    assert s.wall_friction_force_kn_m(depth, diameter / 4, gamma, f, ratio, 1) == approx(friction, rel=1e-4)


def test_pressure_rises_with_depth_towards_its_limit_and_stays_under_the_bunkers(draw):
    radius, (gamma, f, ratio) = draw(0.7, 6), any_fill(draw)
    depths = sorted(draw(0.1, 40) for _ in range(8))
    pressures = [s.horizontal_pressure_kpa(z, radius, gamma, f, ratio) for z in depths]
    assert pressures == sorted(set(pressures)) and pressures[-1] < gamma * radius / f
    assert s.horizontal_pressure_kpa(1e4, radius, gamma, f, ratio) == approx(gamma * radius / f)
    assert all(p < s.bunker_pressure_kpa(z, gamma, ratio) for z, p in zip(depths, pressures, strict=True))
    bunker = s.bunker_friction_force_kn_m(depths[-1], gamma, f, ratio)
    assert bunker > s.wall_friction_force_kn_m(depths[-1], radius, gamma, f, ratio)


@pytest.mark.parametrize(("shape", "perimeter_factor"), [("cone", pi), ("pyramid", 4)])
def test_the_hopper_is_in_equilibrium(draw, shape, perimeter_factor):
    pressure, width, slope, below, ratio = (
        draw(10, 150),
        draw(1, 12),
        draw(20, 75),
        draw(0, 900),
        draw(0.2, 0.5),
    )
    gamma_c, angle = draw(0.6, 1.2), radians(slope)
    normal, along, ring, meridional = s.hopper_forces(pressure, width, slope, below, 0, gamma_c, shape, ratio)
    load = pressure * perimeter_factor * width**2 / 4 + below
    assert meridional * sin(angle) * perimeter_factor * width == approx(1.3 / gamma_c * load)
    # Laplace's equation, and the balance of a wedge of fill on the slope.
    assert ring / (width / 2 / sin(angle)) == approx(1.3 / gamma_c * normal)
    assert normal * cos(angle) + along * sin(angle) == approx(pressure * cos(angle))
    assert normal * sin(angle) - along * cos(angle) == approx(ratio * pressure * sin(angle))


def test_long_and_short_loads_add_up_to_the_total(draw):
    diameter, pressure, heat = draw(6, 12), draw(5, 60), draw(0, 15)
    height = diameter * draw(1, 6)
    for forces in (
        lambda case: s.round_wall_forces(pressure, diameter - 0.4, diameter, height, 0.2, heat, case)[:2],
        lambda case: s.square_wall_forces(pressure, 2.9, height, heat, load_case=case),
        lambda case: [s.end_zone_force_kn_m(pressure, diameter - 0.4, diameter, height, 2, case)],
    ):
        assert np.add(forces("long"), forces("short")) == approx(forces("total"))


def test_fatigue_stresses_balance_the_section(draw):
    thickness, centre, area, ratio = draw(0.1, 0.3), draw(0.02, 0.035), draw(2, 20), draw(15, 25)
    force = draw(0, 200) * (draw(0, 1) > 0.2)
    moment = force * (thickness / 2 - centre) + draw(0.5, 25)
    bar, face = s.fatigue_stresses(force, moment, thickness, centre, area, ratio)
    zone = (thickness - centre) * face / (face + bar / ratio)
    tension, compression = bar * area / 10, face * 1000 * zone / 2
    assert tension - compression == approx(force, abs=1e-6)
    assert tension * (thickness / 2 - centre) + compression * (thickness / 2 - zone / 3) == approx(moment)


def test_the_required_steel_carries_the_forces_and_grows_with_the_moment(draw):
    thickness, centre, force = draw(0.1, 0.3), draw(0.02, 0.035), draw(0, 400)
    moments = sorted(draw(0, 30) for _ in range(6))
    areas = [s.hoop_steel_cm2(force, m, thickness, centre, 365, 8.5, gamma_n=1) for m in moments]
    assert areas == sorted(areas)
    for moment, area in zip(moments, areas, strict=True):
        # No lever arm is longer than the effective depth or shorter than the distance between the layers.
        about_bars = moment - force * (thickness / 2 - centre)
        tensions = [force + about_bars / arm for arm in (thickness - centre, thickness - 2 * centre)]
        assert min(tensions) - 1e-9 <= area * 36.5 <= max(tensions) + 1e-9


def test_eccentric_filling_is_the_integral_of_the_pressure_under_a_sloping_surface(draw):
    diameter, rise = draw(12, 24), draw(1, 8)

    def resultant(power, divisor):
        def strip(angle):
            depth = rise * (1 + cos(angle)) / 2
            return 0.44 * 8 * depth**power / divisor * cos(angle) * diameter / 2

        return integral(strip, 0, 2 * pi)

    assert s.eccentric_filling(diameter, rise)[:2] == approx((resultant(2, 2), resultant(3, 6)))


@pytest.mark.parametrize("edge", ["fixed", "hinged"])
def test_the_edge_effect_is_in_radial_equilibrium(draw, edge):
    wall = draw(10, 50), draw(5, 50), draw(6, 24), draw(0.15, 0.3), edge
    pressure, radius, effect = 1.3 * (wall[0] + wall[1]), wall[2] / 2, s.edge_effect(*wall)

    def unbalanced(x):
        return pressure - s.edge_forces(x, *wall).force_kn_m / radius

    reach = 14 * effect.decay_length_m
    assert integral(unbalanced, 0, reach) == approx(effect.edge_shear_kn_m, rel=1e-3)
    assert integral(lambda x: x * unbalanced(x), 0, reach) == approx(effect.edge_moment_knm_m, abs=0.05)
    peak = s.edge_forces(effect.peak_height_m, *wall).meridional_moment_knm_m
    assert peak == approx(effect.peak_moment_knm_m, rel=0.011)


@pytest.mark.parametrize("shape", ["round", "square"])
def test_the_stored_volume_is_the_space_between_the_cones(draw, shape):
    size, top, bottom = draw(3, 12), draw(15, 35), draw(0, 50)
    height, offsets = size * draw(2.5, 6), (size * draw(0, 0.5), size * draw(0, 0.5))
    x, y = np.meshgrid(*[(np.arange(300) + 0.5) / 300 * size - size / 2] * 2)
    inside = np.hypot(x, y) <= (size / 2 if shape == "round" else size)
    depth = height - sum(
        np.hypot(x - c, y) * tan(radians(a)) for c, a in zip(offsets, (top, bottom), strict=True)
    )
    expected = depth[inside].sum() * (size / 300) ** 2
    assert s.stored_volume_m3(shape, size, height, top, bottom, *offsets) == approx(expected, rel=0.005)


def test_the_pressure_under_a_raft_balances_its_load(draw):
    length, width = draw(36, 45), draw(18, 25)
    loads = draw(3e4, 9e4), draw(20, 60), draw(8e3, 2e4), 8, 1, draw(6, 9), draw(3, 5)
    full, end, side = s.base_pressures(length, width, 36, 18, loads, 400)
    assert full.axial_kn - end.axial_kn == approx(0.9 * 8 * loads[2] / 3)
    for row, along, across, offset in ((end, length, width, loads[5]), (side, width, length, loads[6])):
        high, low = row.greatest_pressure_kpa, row.least_pressure_kpa
        assert (high + low) / 2 * along * across == approx(row.axial_kn)
        assert (high - low) * across * along**2 / 12 == approx(0.9 * 8 * loads[2] * 2 / 3 * offset)


def creeping_section_curvature(force, moment, thickness, cover, area_cm2, eb_mpa):
    """Plane sections and no concrete in tension, by iterating on the fibres that are compressed."""
    heights = (np.arange(2000) + 0.5) / 2000 * thickness - thickness / 2
    heights = np.append(heights, [thickness / 2 - cover, cover - thickness / 2])
    concrete, bars = 0.15 * eb_mpa * 1000 * thickness / 2000, 2e8 * area_cm2 / 1e4
    strains, shape = -np.ones(2002), np.stack([np.ones(2002), heights])
    for _ in range(40):
        stiffness = np.append(concrete * (strains[:-2] < 0), [bars, bars])
        plane = np.linalg.solve(shape * stiffness @ shape.T, [force, moment])
        strains = plane @ shape
    return plane[1]


@pytest.mark.parametrize("thickness", [0.25, 0.3, 0.4, 0.6])
@pytest.mark.parametrize("area", [1.5, 2.5, 4, 8, 16])
def test_a_thick_wall_deflects_about_as_much_as_plane_sections_say(thickness, area):
    force, moment, span = 20.3, 4.74, 2.8
    expected = creeping_section_curvature(force, moment, thickness, 0.025, area, 23000) * span**2 / 12 * 1000
    deflection = s.cracked_deflection_mm(force, moment, span, thickness, 0.025, area, 11, 23000)
    assert 0.95 * expected <= deflection <= 1.6 * expected


def test_more_steel_never_deflects_more(draw):
    thickness, span, pressure = draw(0.1, 0.35), draw(2, 4), draw(5, 20)
    load = pressure * span / 2, pressure * span**2 / 24, span, thickness, 0.025
    deflections = [s.cracked_deflection_mm(*load, area, 11, 23000) for area in np.geomspace(1, 30, 40)]
    assert deflections == sorted(deflections, reverse=True)
