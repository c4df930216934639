"""A plain member laid by freezing, at its first thaw (§10.1-2, §10.5-7)."""

from typing import Annotated, NamedTuple

from xlcalc.core import (
    BadValue,
    NonNegative,
    NotApplicable,
    OutsideNorm,
    Positive,
    Range,
    Utilisation,
    exceeds,
    formula,
    governing,
    not_applicable,
    procedure,
    quietly,
    worksheet,
)
from xlcalc.norms.masonry import words
from xlcalc.norms.masonry.cracks import largest_eccentricity_m
from xlcalc.norms.masonry.detailing import limit_utilisation
from xlcalc.norms.masonry.kinds import MortarGrade
from xlcalc.norms.masonry.members import (
    EXAMPLE_PIER,
    Member,
    member_capacity,
    member_slenderness,
    shown_factors,
    strength_utilisation,
)
from xlcalc.norms.masonry.norm import MASONRY
from xlcalc.norms.masonry.properties import Properties
from xlcalc.norms.masonry.sections import rectangle_y_m
from xlcalc.norms.masonry.winter import UnbracedFraction, unbraced_utilisation, winter_mortar_grade


class ThawLoads(NamedTuple):
    base_load_kn: Positive
    storey_load_kn: NonNegative
    thaw_eccentricity_m: NonNegative = 0
    lateral_kn: NonNegative = 0


class ThawCheck(NamedTuple):
    m_member: float | NotApplicable
    phi: float | NotApplicable
    axial_kn: float | NotApplicable
    capacity_kn: float | NotApplicable
    strength_utilisation: Utilisation
    slenderness_utilisation: Utilisation
    thaw_eccentricity_utilisation: Utilisation
    lateral_utilisation: Utilisation
    mortar_utilisation: Utilisation
    utilisation: Utilisation


@formula(MASONRY, "")
def thaw_axial_kn(base_load_kn: Positive, storeys_at_thaw: int, storey_load_kn: NonNegative) -> float:
    return base_load_kn + storeys_at_thaw * storey_load_kn


@formula(MASONRY, "§10.1")
def relative_eccentricity(eccentricity_m: NonNegative, y_m: Positive) -> float:
    return eccentricity_m / y_m


@formula(MASONRY, "§10.1")
def relative_lateral_load(lateral_kn: NonNegative, axial_kn: Positive) -> float:
    return lateral_kn / axial_kn


def _slenderness(member: Member, properties: Properties, unbraced_fraction: float | None) -> float:
    as_built = member_slenderness(member, properties)
    if member.support != "free":
        return as_built
    if unbraced_fraction is None:
        raise BadValue(words.UNBRACED_FRACTION_REQUIRED)
    # The fraction is of the limits of §6.5-8, which are those of a member held at its top.
    braced = member_slenderness(member._replace(support="rigid"), properties)
    return max(as_built, unbraced_utilisation(braced, unbraced_fraction))


@worksheet(
    "MASONRY_THAW_CHECK",
    example=(EXAMPLE_PIER, (2, 0.7845, 350, 1, 1.25, "IV", False, True, 2), 25, (40, 100, 0.05), 3),
    gives=(1.25, 0.8613, 340, 417.7, 0.814, 0.742, 0.7843, 0, 0.4, 0.814),
)
@procedure(MASONRY, "§10")
def thaw_check(
    member: Member,
    properties: Properties,
    summer_mortar_grade: MortarGrade,
    thaw_loads: ThawLoads,
    storeys_at_thaw: Annotated[int, Range(0)],
    vibration: bool = False,
    unbraced_fraction: UnbracedFraction | None = None,
) -> ThawCheck:
    if not properties.laid_by_freezing:
        return ThawCheck(*[not_applicable(words.NOT_FROZEN)] * len(ThawCheck._fields))
    if vibration:
        raise OutsideNorm(words.VIBRATION_AT_THAW)
    axial_kn = thaw_axial_kn(thaw_loads.base_load_kn, storeys_at_thaw, thaw_loads.storey_load_kn)
    eccentricity_m = thaw_loads.thaw_eccentricity_m
    with quietly():
        Range(0, winter_mortar_grade(summer_mortar_grade)).require(thaw_mortar_grade=properties.mortar_grade)
        y_m = rectangle_y_m(member.thickness_m)
        is_beyond_limit = exceeds(eccentricity_m, largest_eccentricity_m(y_m))
    capacity_kn: float | NotApplicable
    if is_beyond_limit:
        capacity_kn = not_applicable(words.BEYOND_LARGEST_ECCENTRICITY)
        by_strength: Utilisation = capacity_kn
    else:
        capacity_kn = member_capacity(member, properties, eccentricity_m, "basic")
        by_strength = strength_utilisation(axial_kn, capacity_kn)
    stones, shape = (
        "rubble_" if properties.rubble else "",
        "pillar" if member.member_kind == "pillar" else "wall",
    )
    checks = (
        by_strength,
        _slenderness(member, properties, unbraced_fraction),
        limit_utilisation("thaw_eccentricity", relative_eccentricity(eccentricity_m, y_m)),
        limit_utilisation("thaw_lateral_load", relative_lateral_load(thaw_loads.lateral_kn, axial_kn)),
        limit_utilisation(f"winter_{stones}{shape}_mortar", summer_mortar_grade),
    )
    factors = shown_factors(member, properties, properties.alpha)
    return ThawCheck(*factors, axial_kn, capacity_kn, *checks, governing(checks))
