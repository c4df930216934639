import math
import pickle

import pytest

from xlcalc.core import OneOf, OutOfRange, Range, at_least, at_most, below, exceeds, find_root
from xlcalc.core.errors import OutsideNorm
from xlcalc.norms.silos import horizontal_pressure_kpa, local_coefficients


def test_a_closed_border_forgives_rounding_and_nothing_more():
    assert 40.2 / 4.02 > 10
    assert Range(0.625, 10).admit(40.2 / 4.02) == 10
    assert Range(0.625, 10).admit(10.000001) is None
    assert Range(0).admit(0.3 - 0.1 - 0.2) == 0


def test_an_open_border_refuses_what_only_rounding_puts_inside():
    assert Range(0, 90, open_high=True).admit(90 - 1e-13) is None
    assert Range(0, open_low=True).admit(0) is None
    assert Range(0, open_low=True).admit(1e-20) == 1e-20


@pytest.mark.parametrize("value", [math.nan, math.inf, -math.inf])
def test_no_range_admits_what_is_not_finite(value):
    assert Range().admit(value) is None
    assert OneOf(0, 7).admit(value) is None
    with pytest.raises(OutOfRange):
        horizontal_pressure_kpa(value, 1.41)


def test_tolerant_comparisons_agree_at_a_border():
    computed = 0.1 + 0.2
    assert at_most(computed, 0.3) and at_least(0.3, computed)
    assert not exceeds(computed, 0.3) and not below(0.3, computed)
    assert exceeds(0.3001, 0.3) and below(0.3, math.inf) and not at_least(0.3, math.inf)


def test_the_error_names_argument_value_range_and_clause_and_survives_a_worker():
    with pytest.raises(OutOfRange) as caught:
        local_coefficients(63, 6)
    error = pickle.loads(pickle.dumps(caught.value))
    assert (error.argument, error.value) == ("h_over_d", 10.5)
    assert "h/D = 10.5 is outside the range 0.625 ≤ h/D ≤ 10 (table 1)." in str(error)
    assert "0,625 ≤ h/D ≤ 10 (табл. 1)" in error.text.uk


@pytest.mark.parametrize(
    ("function", "low", "high", "root"),
    [
        (lambda x: x * x - 2, 0, 2, math.sqrt(2)),
        (lambda x: (x - 1) ** 9, 0, 5, 1),
        (lambda x: math.exp(x) - 1e6, 40, 0, math.log(1e6)),
        (lambda x: x, 0, 1, 0),
        (lambda x: x - 1, 0, 1, 1),
    ],
)
def test_find_root_reaches_the_closed_form(function, low, high, root):
    assert find_root(function, low, high) == pytest.approx(root, rel=1e-10, abs=1e-12)


def test_find_root_refuses_a_bracket_without_a_change_of_sign():
    with pytest.raises(OutsideNorm, match="no root between 2 and 3"):
        find_root(lambda x: x, 2, 3)
