from math import pi

import pytest
from pytest import approx

from tests.norms.piles.cells import why
from xlcalc.core import BadValue, NotApplicable, OutOfRange, OutsideNorm
from xlcalc.norms import piles

SHAFT, PLATE = [(0.005, 800), (0.02, 1400)], [(0.004, 300), (0.016, 900)]
# The plate is as large as the base, so its load is not scaled.
RIG = (1, pi / 4)
STEPS = [
    (2, 500, 2, 0.05, 100, 4, 0.02),
    (5, 1000, 12, 0.1, 200, 8, 0.04),
    (8, 1200, 30, 2, 300, 14, 0.06),
]


@pytest.mark.parametrize(
    ("settlement", "loads"), [(0, (0, 0, 0)), (0.002, (470, 320, 150)), (0.016, (2140, 1240, 900))]
)
def test_loads_are_added_at_equal_movement(settlement, loads):
    assert piles.split_test_load(settlement, [(0, 0), *SHAFT], PLATE, *RIG) == approx(loads)


def test_corrections_move_the_plates_readings_but_not_the_origin():
    """The readings become 4 − 1 − 0.6 = 2.4 mm and 16 − 1 − 1.8 = 13.2 mm."""
    for settlement, load in ((0.0012, 150), (0.0078, 600)):
        found = piles.split_test_load(settlement, SHAFT, [(0, 0), *PLATE], *RIG, 0.001, 2e-6)
        assert found.tip_load_kn == approx(load)


@pytest.mark.parametrize(
    ("given", "words"),
    [
        ((0.0161, SHAFT, PLATE, *RIG), "Plate curve ends"),
        ((0.01, SHAFT[:1], PLATE, *RIG), "Shaft curve ends"),
        ((0.001, [*SHAFT, (0.02, 1500)], PLATE, *RIG), "Shaft curve.*1500"),
        ((0.001, SHAFT, PLATE, *RIG, 0.004), "Plate curve.*300"),
        ((-0.001, SHAFT, PLATE, *RIG), "settlement_m"),
    ],
)
def test_refusals(given, words):
    with pytest.raises(OutsideNorm, match=words):
        piles.split_test_load(*given)


def test_clayey_soil_is_watched_twice_as_long_as_sand():
    assert piles.stabilisation_utilisation(0.1, 1, "fine_sand") == 1
    with pytest.raises(OutOfRange, match="observed_hours"):
        piles.stabilisation_utilisation(0.01, 1.9, "clay")


def test_a_step_must_have_stabilised_only_if_the_curve_is_read_from_it():
    last = piles.load_step_checks(STEPS, RIG, "loam", 12)[-1]
    assert isinstance(last.shaft_creep_utilisation, NotApplicable)
    assert last.plate_creep_utilisation == approx(0.6)
    assert piles.load_step_checks(STEPS, RIG, "loam", 12.1)[-1].shaft_creep_utilisation == approx(20)


def test_with_kentledge_the_last_reading_under_a_load_counts():
    steps = [*STEPS[:2], (8, 1000, 13, 0.3, 300, 14, 0.06)]
    assert piles.split_test_check(steps, RIG, 7.5, 900, 1.4, 1.2).shaft_load_kn == approx(750)
    assert piles.load_step_checks(steps, RIG, "loam", 7.5)[-1].shaft_creep_utilisation == approx(3)


def test_combined_curve_stops_where_the_shorter_one_does():
    curve = piles.combined_curve(STEPS, RIG)
    assert [point.settlement_mm for point in curve] == approx([0, 2, 4, 8, 12, 14])
    assert [point.total_kn for point in curve[:4]] == approx([0, 550, 700, 1000])


@pytest.mark.parametrize("step", [(5, 1200, 30, 0, 300, 14, 0), (8, 900, 30, 0, 300, 14, 0)])
def test_steps_out_of_order_are_refused(step):
    with pytest.raises(BadValue, match="Step 3"):
        piles.split_test_check([*STEPS[:2], step], RIG, 5, 900, 1.4, 1.2)


@pytest.mark.parametrize("rig", [(1.2, 1), (1, 1.6)])
def test_the_rig_must_fit_the_pile(rig):
    with pytest.raises(OutOfRange):
        piles.split_test_check(STEPS, rig, 5, 900, 1.4, 1.2)


def test_too_large_a_step_is_warned_of():
    assert why("PILE_TEST_STEPS", STEPS, RIG, "loam", 5) == ""
    assert "196 kPa" in why("PILE_TEST_STEPS", STEPS, (0.8, 1), "loam", 5)
