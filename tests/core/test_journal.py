"""How a warning spells its numbers."""

import pytest

from xlcalc.core.journal import Notice
from xlcalc.core.words import same


@pytest.mark.parametrize(
    ("value", "limit", "said"),
    [
        (41 * 9.80665, 300.0, "402.07 > 300"),
        (1402350.4, 1e6, "1402350 > 1000000"),
        (10.000001, 10, "10.000001 > 10"),
        (402.07265, 402.071, "402.07265 > 402.071"),
    ],
)
def test_a_number_is_rounded_unless_it_would_meet_its_limit(value, limit, said):
    assert Notice(same("{value} > {limit}"), {"value": value, "limit": limit}).text.en == said
