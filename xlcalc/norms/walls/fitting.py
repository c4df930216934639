"""Refusals of a part that does not fit its whole, naming both."""

from xlcalc.core import OutOfRange, Range
from xlcalc.norms.walls import words


def too_large(part: str, size: float, whole: str, limit: float, *, may_equal: bool = False) -> OutOfRange:
    """`part` and `whole` are inputs, or arithmetic on inputs, by the names that the user sees."""
    phrase = words.PART_EXCEEDS if may_equal else words.PART_TOO_LARGE
    said = phrase.format(part=part, size=round(size, 6), whole=whole, limit=round(limit, 6))
    bounds = Range(high=limit, open_high=not may_equal).describe(part)
    return OutOfRange(said, argument=part, value=size, bounds=bounds)
