import random
from math import atan, degrees, radians, sqrt, tan

import pytest
from pytest import approx

from tests.norms.walls.mechanics import active_wedge, passive_wedge
from xlcalc.core import BadValue, OutOfRange, OutsideNorm
from xlcalc.norms import walls


@pytest.mark.parametrize(("intensity", "quake"), [(0, 0), (7, 0.04), (8, 0.08), (9, 0.16)])
def test_active_coefficient_is_the_greatest_of_trial_wedges(intensity, quake):
    pick = random.Random(intensity).uniform
    for _ in range(12):
        phi = pick(18, 42)
        case = (phi, pick(0, phi), pick(-15, 25), pick(-10, phi - degrees(atan(quake)) - 3))
        assert walls.active_coefficient(*case, intensity) == approx(active_wedge(*case, quake)[0], rel=1e-6)


def test_slip_plane_is_that_of_the_worst_wedge():
    pick = random.Random(1).uniform
    for _ in range(12):
        phi = pick(18, 40)
        angles = (pick(0, phi), pick(-10, 25), pick(-10, phi - 5))
        assert walls.soil_pressure(5, 18, phi, 0, *angles).theta_deg == approx(
            active_wedge(phi, *angles)[1], abs=2e-3
        )


@pytest.mark.parametrize(("phi", "delta"), [(20, 0), (30, 10), (35, 17.5), (25, 25)])
def test_passive_coefficient_is_the_least_of_trial_wedges(phi, delta):
    assert walls.passive_coefficient(phi, delta) == approx(passive_wedge(phi, delta), rel=1e-6)


def test_special_cases_of_7_31():
    assert walls.active_coefficient(30) == approx(1 / 3)
    assert walls.active_coefficient(30, 0, 0, 30) == approx(0.75)
    assert walls.active_coefficient(0) == approx(1)


@pytest.mark.parametrize(
    "arguments",
    [
        (30, 30.1),
        (30, 0, 0, 30.1),
        (30, 0, 0, -30.1),
        (30, 0, 0, 25.5, 8),
        (45, 45, 45),
        (45, 45, 40, 0, 9),
        (30, 0, 45.1),
        (30, 0, 0, 0, 6),
        (0, 0, 0, 0, 7),
        (45, 0, 45, -45),
    ],
)
def test_active_coefficient_refuses_what_has_no_wedge(arguments):
    with pytest.raises(OutOfRange):
        walls.active_coefficient(*arguments)


@pytest.mark.parametrize(
    ("height", "group", "depth", "cohesion"),
    [(1.49, 1, 4, 0), (1.49, 2, 4, 0), (1.5, 1, 3, 5), (1.5, 2, 3, 7), (6, 1, 3.01, 7), (6, 2, 3.01, 10)],
)
def test_backfill_cohesion_is_capped_by_height_and_founding_depth(height, group, depth, cohesion):
    assert walls.backfill_properties(18, 20, 30, height, group, depth) == approx((17.1, 18, cohesion))


def test_load_factor_leaves_cohesion_alone_and_pressure_never_goes_negative():
    assert walls.soil_pressure(6, 18, 30, 5).soil_pressure_kpa == approx(18 * 1.2 * 6 / 3 - 10 / sqrt(3))
    assert walls.soil_pressure(1, 18, 30, 50).soil_pressure_kpa == 0


def test_an_earthquake_changes_only_the_coefficient_on_loads():
    static, seismic = (walls.soil_pressure(6, 18, 30, 3, 15, 5, 0, True, 1.2, points) for points in (0, 9))
    assert seismic[2:] == static[2:]
    assert seismic.soil_pressure_kpa - static.soil_pressure_kpa == approx(
        18 * 1.2 * 6 * (active_wedge(30, 15, 5, 0, 0.16)[0] - active_wedge(30, 15, 5, 0)[0])
    )


def test_a_strip_gives_the_same_thrust_wherever_its_band_fits_on_the_wall():
    bands = [walls.surcharge_pressure(40, 30, 30, 0, 0, offset, 1.5, 1) for offset in (0, 1, 3)]
    assert [band.surcharge_pressure_kpa * band.band_length_m for band in bands] == approx(
        [60 * tan(radians(30))] * 3
    )


def test_a_load_beyond_the_wedge_does_not_press():
    assert walls.surcharge_pressure(40, 6, 30, 0, 0, 3.47) == (0, 6, 0)
    assert walls.surcharge_pressure(40, 6, 30, 0, 0, 3.46).surcharge_pressure_kpa == approx(16)


def test_added_water_pressure_turns_the_dry_diagram_into_buoyant_soil_and_water():
    dry = 0.3 * 18 * 2
    assert dry + walls.added_water_pressure_kpa(2, 0.3, 18, 0.65, 1) == approx(0.3 * 10 * 2 + 10 * 2)


@pytest.mark.parametrize("rho", [-20, 0, 10, 20, 20.1, 30])
def test_layered_active_pressure_on_a_slope_is_never_below_the_wedge(rho):
    assert walls.layer_pressure_kpa("active", 100, 30, 0, rho) >= 100 * active_wedge(30, 0, 0, rho)[0] - 1e-6


def test_ground_falling_away_in_front_resists_as_a_plane_wedge():
    assert walls.layer_pressure_kpa("passive", 100, 30, 0, -20) == approx(100 * passive_wedge(30, 0, -20))
    assert walls.layer_pressure_kpa("passive", 100, 30, 0, 20) == approx(300)


def test_layers_are_averaged_only_within_a_fifth():
    assert walls.average_soil([(1, 18, 25, 10), (1, 18, 30, 10)]).phi_deg == approx(27.5)
    with pytest.raises(OutsideNorm, match="20 %"):
        walls.average_soil([(1, 18, 25, 10), (1, 18, 30.1, 10)])


@pytest.mark.parametrize(
    ("traffic", "weight_kn", "length_m"), [("НК-80", 784, 3.8), ("nk100", 980, 3.8), ("НГ-60", 594, 5)]
)
def test_traffic_is_the_vehicle_spread_over_its_length(traffic, weight_kn, length_m):
    load_kpa, width_m, _ = walls.traffic_strip(traffic, 0.7)
    assert load_kpa * width_m * (length_m + 1.4) == approx(weight_kn)


def test_the_ak_load_needs_its_class():
    with pytest.raises(BadValue, match="class"):
        walls.traffic_strip("АК")
