import pytest

from tools.surface import breaks, current, recorded


def test_nothing_released_is_removed_or_reordered_and_additions_are_recorded():
    surface = current()
    assert breaks(recorded(), surface) == []
    assert surface == recorded(), "run: python -m tools"


@pytest.mark.parametrize(
    ("heading", "new", "is_break"),
    [
        ("ordered arguments of F", ["a", "b=1", "c=2"], False),
        ("ordered arguments of F", ["a", "b=1", "c"], True),
        ("ordered arguments of F", ["b=1", "a"], True),
        ("ordered arguments of F", ["a", "b=2"], True),
        ("ordered arguments of F", ["a=0", "b=1"], False),
        ("ordered arguments of F", ["a", "b"], True),
        ("keys of F.a", ["c", "b=1", "a"], False),
        ("keys of F.a", ["a"], True),
    ],
)
def test_what_counts_as_a_break(heading, new, is_break):
    assert bool(breaks({heading: ["a", "b=1"]}, {heading: new})) is is_break
