"""Expected values are read from the printed tables, in tonne-force."""

import pytest
from pytest import approx

from tests.norms.piles.cells import BERTH, TF, cell, why
from xlcalc.core import BadValue, OutsideNorm
from xlcalc.norms import piles


@pytest.mark.parametrize(
    ("given", "printed"),
    [
        ((3, "gravelly_sand"), 750),
        ((3, "clay", 0), 700),
        ((3, "clay", -0.4), 700),
        ((4, "coarse_sand"), 660),
        ((4, "sandy_loam", 0.1), 510),
        ((35, "silty_sand"), 200),
        ((35, "loam", 0.6 + 1e-12), 140),
        ((12.5, "loam", 0.35), (350 + 240 + 400 + 280) / 4),
        ((4, "fine_sand", None, 30), 190 * 1.3),
    ],
)
def test_tip_resistance(given, printed):
    assert piles.tip_resistance_kpa(*given) == approx(printed * TF)


@pytest.mark.parametrize(
    ("given", "printed"),
    [
        ((1, "medium_sand"), 3.5),
        ((1, "gravelly_sand"), 3.5),
        ((10, "fine_sand"), 4.6),
        ((10, "silty_sand"), 3.4),
        ((35, "clay", -1), 10),
        ((6, "loam", 0.45), (2.9 + 3.2 + 2.4 + 2.5) / 4),
        ((20, "clay", 0.7), 1.2),
        ((30, "clay", 0.6 + 1e-12), 2.0),
        *(((depth, soil), 0) for depth in (0, 50) for soil in ("peat", "fill", "water", "none")),
    ],
)
def test_shaft_resistance(given, printed):
    assert piles.shaft_resistance_kpa(*given) == approx(printed * TF)


@pytest.mark.parametrize(
    ("soil", "shaft", "tip"),
    [
        (("fine_sand", None, "moist"), 1.0, 1.1),
        (("mixed_sand", None, "saturated"), 1.0, 1.2),
        (("fine_sand", None, "loose"), 1.0, None),
        (("sandy_loam", -0.01), 1.0, 1.0),
        (("sandy_loam", 0), 0.9, 1.0),
        (("sandy_loam", 1), 0.9, 1.0),
        (("sandy_loam", 1.01), 0.8, None),
        (("loam", 0.25), 1.0, 1.0),
        (("loam", 0.26), 0.9, 1.0),
        (("loam", 0.5000000000000001), 0.9, 1.0),
        (("loam", 0.75), 0.8, 1.0),
        (("loam", 0.76), 0.7, None),
        (("clay", 0), 0.9, 1.0),
        (("clay", 0.5), 0.8, 1.0),
        (("clay", 0.51), 0.7, 0.9),
        (("clay", 2), 0.6, None),
    ],
)
def test_vibro_factors_are_classes(soil, shaft, tip):
    assert piles.vibro_factor("shaft", *soil) == shaft
    at_tip = cell("PILE_VIBRO_FACTOR", "лобовая", *soil)
    assert at_tip.code == "#NUM!" if tip is None else at_tip == tip


@pytest.mark.parametrize(
    ("soil", "printed"),
    [
        (("mud",), 200),
        (("clay", 1), 200),
        (("loam", 0.76), 200),
        (("sandy_loam", 0.75), 400),
        (("loam", 0.5), 700),
        (("medium_sand",), 700),
        (("clay", 0.25), 1000),
        (("clay", 0), 1000),
        (("mixed_sand",), 1000),
        (("clay", -0.01), 1500),
        (("coarse_sand",), 1500),
        (("gravel",), 2000),
    ],
)
def test_bed_coefficients_are_classes(soil, printed):
    assert piles.bed_coefficient_kn_m4(*soil) == approx(printed * TF)


@pytest.mark.parametrize(
    ("function", "given"),
    [
        *((piles.tip_resistance_kpa, (depth, "fine_sand")) for depth in (2.99, 35.01)),
        *(
            (piles.tip_resistance_kpa, (10, soil))
            for soil in ("gravel", "mixed_sand", "mud", "peat", "water")
        ),
        (piles.tip_resistance_kpa, (10, "clay", 0.61)),
        (piles.tip_resistance_kpa, (10, "clay", 0.2, 30)),
        (piles.tip_resistance_kpa, (3.9, "fine_sand", None, 30)),
        (piles.shaft_resistance_kpa, (0.99, "fine_sand")),
        (piles.shaft_resistance_kpa, (10, "clay", 0.71)),
        (piles.shaft_resistance_kpa, (20.01, "clay", 0.61)),
        (piles.shaft_resistance_kpa, (10, "mud")),
        (piles.vibro_factor, ("shaft", "fine_sand", None, "dense")),
        (piles.vibro_factor, ("shaft", "loam", -0.01)),
        (piles.vibro_factor, ("shaft", "fill")),
        (piles.bed_coefficient_kn_m4, ("silty_sand",)),
        (piles.bed_coefficient_kn_m4, ("sandy_loam", 0.76)),
        (piles.bed_coefficient_kn_m4, ("clay", 1.01)),
        (piles.soil_liquidity_index, (0.3, 0.2, 0.2)),
    ],
)
def test_outside_the_tables_is_refused(function, given):
    with pytest.raises(OutsideNorm):
        function(*given)


@pytest.mark.parametrize(
    ("function", "given"),
    [
        (piles.tip_resistance_kpa, (10, "loam")),
        (piles.shaft_resistance_kpa, (10, "loam")),
        (piles.vibro_factor, ("tip", "loam")),
        (piles.vibro_factor, ("tip", "fine_sand")),
        (piles.bed_coefficient_kn_m4, ("loam",)),
    ],
)
def test_a_missing_index_or_state_is_never_taken_as_zero(function, given):
    with pytest.raises(BadValue, match=r"liquidity_index|sand_state"):
        function(*given)


def test_an_inferred_cell_says_so():
    assert "restored" in why("PILE_TIP_RESISTANCE", 3, "песок крупный")
    assert why("PILE_TIP_RESISTANCE", 10, "песок крупный") == ""


@pytest.mark.parametrize(
    ("grading", "water", "level"),
    [
        (3, None, 50),
        (-3, None, 50),
        (4.5, None, 51.5),
        (-4.5, None, 48.5),
        (0, 54, 54),
        (0, 48, 50),
        (5, 52, 52),
    ],
)
def test_reference_level(grading, water, level):
    assert piles.reference_level_m(50, grading, water) == level


def test_levels_that_contradict_the_layers_are_pointed_out():
    assert why("PILE_LEVELS", 17.6, BERTH, -4.44, 0, 0) == ""
    assert "2 m below" in why("PILE_LEVELS", 8, [(12, "loam", 0.3)], 50, -2)
    assert "layers are used" in why("PILE_LEVELS", 17.6, BERTH, -4, 0, 0)


def test_bed_is_the_mean_of_the_lowest_third_times_the_embedment_in_the_ground():
    layers = [(3, "water"), (7, "silty_sand"), (1, "loam", 0.4), (5, "gravel")]
    assert piles.bed_coefficient_at_tip_kn_m3(12, layers) == approx(2000 * TF * 12)
    assert piles.bed_coefficient_at_tip_kn_m3(10.5, layers) == approx((700 + 2000 * 2.5) / 3.5 * TF * 10.5)
    assert "Layer 2" in why("PILE_BED_COEFFICIENT_AT_TIP", 9, layers)
    assert "k1_kn_m4" in why("PILE_BED_COEFFICIENT_AT_TIP", 9, layers)
    assert "layers end" in why("PILE_BED_COEFFICIENT_AT_TIP", 13.01, layers)
    assert piles.bed_coefficient_at_tip_kn_m3(6, [(6, "peat", None, None, None, None, 500)]) == 3000


def test_a_weaker_or_unknown_top_is_warned_of():
    assert "upper third" in why("PILE_BED_COEFFICIENT_AT_TIP", 9, [(3, "mud"), (9, "gravel")])
    assert "no K1" in why("PILE_BED_COEFFICIENT_AT_TIP", 9, [(3, "peat"), (9, "gravel")])
    assert why("PILE_BED_COEFFICIENT_AT_TIP", 9, [(3, "gravel"), (9, "mud")]) == ""


@pytest.mark.parametrize(("fill", "depth"), [(2, 10), (5, 9)])
def test_tip_resistance_under_fill_is_read_from_the_reference_level(fill, depth):
    resistance = piles.resistance_at_tip_kpa(12, [(fill, "fill"), (20, "loam", 0.2)])
    assert resistance == approx((500 - (10 - depth) * 70 / 3) * TF)


@pytest.mark.parametrize(
    ("count", "diameter", "expected"),
    [(1, 1.2, (2, "static")), (300, 1.21, (3, "split")), (301, 0.8, (4, "static"))],
)
def test_number_and_kind_of_tests(count, diameter, expected):
    assert piles.required_tests(count, diameter) == expected


def test_limits():
    assert piles.pile_limit("gauges_per_element", 1) == (2, 2)
    assert piles.pile_limit("dense_soil_step_kpa").limit == approx(2 * 98.0665)
