"""The slip circle against xslope, a public library that cuts its own slices."""

import random
from math import hypot

import pytest
from pytest import approx

from tests.norms.walls.mechanics import xslope_factor
from xlcalc.core import OutOfRange, OutsideNorm
from xlcalc.norms import walls

FILL, BASE = (17, 27, 2), (20, 20, 15)
SECTION = walls.SlipSection(6, 1.2, 4, 0.8)
CIRCLE = (0.5, 8, 10)


def factor(section, circle, site=(None,), soils=(FILL, BASE)):
    site = walls.Site(*site)
    return walls.slip_factor(
        walls.circle_slices(section, *soils, *circle, site, 0.65), site.seismic_intensity
    )


@pytest.mark.parametrize(
    ("changes", "site", "outside"),
    [
        ({}, (None,), {}),
        ({"surcharge_kpa": 40, "load_start_m": 2, "strip_width_m": 3}, (None,), {"surcharge": (40, 2, 5)}),
        ({"rho_deg": 8}, (None,), {}),
        ({}, (6.5, 0.65), {"water_level": -0.5}),
        ({}, (None, None, 8), {"quake": 0.08}),
        ({}, (None, None, 9), {"quake": 0.16}),
    ],
    ids=["two soils", "strip load", "slope", "groundwater", "intensity 8", "intensity 9"],
)
def test_factor_matches_xslope(changes, site, outside):
    section = SECTION._replace(**changes)
    expected = xslope_factor((1.2, 0.8, 6, section.rho_deg), (FILL, BASE), CIRCLE, **outside)
    # In an earthquake the norm tilts the slices; xslope keeps them upright, which is another Bishop's method.
    assert factor(section, CIRCLE, site) == approx(expected, rel=0.04 if "quake" in outside else 0.005)


def test_the_worst_circle_has_the_factor_that_xslope_gives_it():
    found = walls.worst_circle(SECTION, FILL, BASE)
    assert found.stability_factor == approx(
        xslope_factor((1.2, 0.8, 6, 0), (FILL, BASE), found[:3]), rel=0.005
    )


def test_with_no_friction_an_earthquake_gives_xslopes_factor():
    """At φ = 0 the factor is a ratio of moments, whichever way the slices are cut."""
    clay = ((18, 0, 30), (19, 0, 40))
    expected = xslope_factor((1.2, 0.8, 6, 0), clay, CIRCLE, quake=0.16)
    assert factor(SECTION, CIRCLE, (None, None, 9), clay) == approx(expected, rel=0.005)


def test_no_random_circle_is_worse_than_the_one_found():
    pick = random.Random(7).uniform
    for _ in range(6):
        height = pick(3, 8)
        width = height * pick(0.5, 1)
        section = walls.SlipSection(
            height, pick(0.5, 1.5), width, 0.2 * width, pick(0, 40), 0.4 * width, pick(0, 30)
        )
        soils = ((17, pick(22, 32), pick(0, 5)), (19, pick(12, 32), pick(0, 25)))
        found = walls.worst_circle(section, *soils)
        for _ in range(40):
            x, y = pick(-0.3, 0.5) * height, pick(1, 2) * height
            radius = hypot(max(abs(x), width - x), y) + pick(0, 1) ** 3 * height
            assert factor(section, (x, y, radius), soils=soils) > 0.995 * found.stability_factor


def test_a_basement_turns_about_its_prop_and_under_its_footing():
    found = walls.basement_slip((1, 4, 0.5, 0.7, 0.4, 2), FILL, (10, 0, 0), ("soft_clay", *BASE, *BASE))
    assert found[:2] == (1, 4.5) and found.radius_m >= hypot(1, 4.5) - 1e-9
    expected = xslope_factor(
        (0.7, 1, 4.5, 0), (FILL, BASE), (1, 4.5001, found.radius_m), surcharge=(27, 1.001, 30)
    )
    assert found.stability_factor == approx(expected, rel=0.015)


def test_one_slice_of_sand_is_an_infinite_slope():
    assert walls.slip_factor([(1, 30, 100, 0, 45, 0)]) == approx(3**0.5)


def test_water_drives_but_gives_no_friction():
    assert walls.slip_factor([(1, 30, 50, 50, 0, 10)]) == approx(10 / 0.75**0.5 / 50)


@pytest.mark.parametrize(
    ("slices", "intensity"),
    [([(1, -10, 100, 0, 20, 5)], 0), ([(1, 85, 100, 0, 20, 5)], 9), ([(1, 30, 100, 0, 0, 0)], 0)],
    ids=["nothing drives", "overhang", "no strength"],
)
def test_slices_with_no_factor_are_refused(slices, intensity):
    with pytest.raises(OutsideNorm):
        walls.slip_factor(slices, intensity)


def test_a_circle_may_not_cut_the_base():
    with pytest.raises(OutOfRange, match="radius_m"):
        factor(SECTION, (0.5, 8, 8.5))
