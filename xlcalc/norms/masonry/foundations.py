"""What sizing needs to know of a foundation and the wall on it."""

from typing import NamedTuple

from xlcalc.core import NonNegative, Positive, procedure, warn, worksheet
from xlcalc.norms.masonry import words
from xlcalc.norms.masonry.members import overhang
from xlcalc.norms.masonry.norm import MASONRY


class FoundationSizing(NamedTuple):
    utilisation: float
    storeys_at_thaw: int | None


@worksheet("MASONRY_FOUNDATION_SIZING", example=(0.6, 0.9, 0.5, 3, True), gives=(1.5, 3))
@procedure(MASONRY, "")
def foundation_sizing(
    footing_thickness_m: Positive,
    wall_thickness_m: Positive,
    footing_utilisation: NonNegative,
    storeys_at_thaw: int,
    footing_frozen: bool = False,
    wall_frozen: bool = False,
) -> list[FoundationSizing]:
    """The foundation may not be sized thinner than its wall. The storeys are blank in summer work."""
    by_overhang = overhang(wall_thickness_m, footing_thickness_m)
    if by_overhang:
        warn(words.WALL_OVERHANGS)
    storeys = storeys_at_thaw if footing_frozen or wall_frozen else None
    return [FoundationSizing(max(footing_utilisation, by_overhang), storeys)]
