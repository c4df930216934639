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
    warn,
    worksheet,
)
from xlcalc.norms.masonry import words
from xlcalc.norms.masonry.cracks import largest_eccentricity_m
from xlcalc.norms.masonry.detailing import limit_utilisation
from xlcalc.norms.masonry.kinds import Alpha, MortarGrade, StoneGrade
from xlcalc.norms.masonry.members import (
    EXAMPLE_PIER,
    Member,
    member_capacity,
    member_slenderness,
    shown_factors,
    strength_utilisation,
    winter_mortar_rule,
)
from xlcalc.norms.masonry.norm import MASONRY
from xlcalc.norms.masonry.properties import (
    Masonry,
    Properties,
    Rubble,
    thaw_properties,
    thaw_rubble_properties,
)
from xlcalc.norms.masonry.sections import rectangle_y_m
from xlcalc.norms.masonry.strength import RubbleGrade
from xlcalc.norms.masonry.winter import (
    ThawMortarGrade,
    UnbracedFraction,
    unbraced_utilisation,
    winter_mortar_grade,
)

_FROZEN_BRICK = ("brick", "brick", None, "fine", "mixed", "B", "I", False, "plain", "normal", True)
_FROZEN_RUBBLE = ("heavy_natural", "bedded", "3_months", "none", "mixed", "B", "I", "normal", True)


class ThawLoads(NamedTuple):
    base_load_kn: Positive
    storey_load_kn: NonNegative
    thaw_eccentricity_m: NonNegative = 0
    lateral_kn: NonNegative = 0


class ThawCheck(NamedTuple):
    r_mpa: float | NotApplicable
    alpha: float | NotApplicable
    m_k: float | NotApplicable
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


_SUMMER_WORK = ThawCheck(*[not_applicable(words.NOT_FROZEN)] * len(ThawCheck._fields))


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


def _check(
    member: Member,
    properties: Properties,
    summer_mortar_grade: float,
    thaw_loads: ThawLoads,
    storeys_at_thaw: int,
    vibration: bool,
    unbraced_fraction: float | None,
) -> ThawCheck:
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
    if member.support == "free" and (eccentricity_m or thaw_loads.lateral_kn):
        warn(words.UNBRACED_OFF_CENTRE)
    checks = (
        by_strength,
        _slenderness(member, properties, unbraced_fraction),
        limit_utilisation("thaw_eccentricity", relative_eccentricity(eccentricity_m, y_m)),
        limit_utilisation("thaw_lateral_load", relative_lateral_load(thaw_loads.lateral_kn, axial_kn)),
        limit_utilisation(winter_mortar_rule(properties, member.member_kind), summer_mortar_grade),
    )
    factors = shown_factors(member, properties, properties.alpha)
    strengths = (properties.r_mpa, properties.alpha, properties.m_k)
    return ThawCheck(*strengths, *factors, axial_kn, capacity_kn, *checks, governing(checks))


def _given(thaw_mortar_grade: float | None) -> float:
    if thaw_mortar_grade is None:
        raise BadValue(words.THAW_MORTAR_REQUIRED)
    return thaw_mortar_grade


@worksheet(
    "MASONRY_THAW_CHECK",
    example=(EXAMPLE_PIER, _FROZEN_BRICK, 100, 25, (40, 100, 0.05), 3, 2),
    gives=(0.7845, 350, 1, 1.25, 0.8613, 340, 417.7, 0.814, 0.742, 0.7843, 0, 0.4, 0.814),
)
@procedure(MASONRY, "§10")
def thaw_check(
    member: Member,
    masonry: Masonry,
    stone_grade: StoneGrade,
    summer_mortar_grade: MortarGrade,
    thaw_loads: ThawLoads,
    storeys_at_thaw: Annotated[int, Range(0)],
    thaw_mortar_grade: ThawMortarGrade | None = None,
    vibration: bool = False,
    unbraced_fraction: UnbracedFraction | None = None,
    thaw_alpha: Alpha | None = None,
) -> ThawCheck:
    if not masonry.laid_by_freezing:
        return _SUMMER_WORK
    thawing = thaw_properties(masonry, stone_grade, _given(thaw_mortar_grade), thaw_alpha)
    return _check(
        member, thawing, summer_mortar_grade, thaw_loads, storeys_at_thaw, vibration, unbraced_fraction
    )


@worksheet(
    "MASONRY_RUBBLE_THAW_CHECK",
    example=(("wall", 1, 0.7, 1.4), _FROZEN_RUBBLE, 400, 50, (40, 30), 2, 0),
    gives=(0.17652, 350, 0.8, 1.25, 0.99, 100, 122.33, 0.8175),
)
@procedure(MASONRY, "§10")
def rubble_thaw_check(
    member: Member,
    rubble_masonry: Rubble,
    stone_grade: RubbleGrade,
    summer_mortar_grade: MortarGrade,
    thaw_loads: ThawLoads,
    storeys_at_thaw: Annotated[int, Range(0)],
    thaw_mortar_grade: ThawMortarGrade | None = None,
    vibration: bool = False,
    unbraced_fraction: UnbracedFraction | None = None,
) -> ThawCheck:
    if not rubble_masonry.laid_by_freezing:
        return _SUMMER_WORK
    thawing = thaw_rubble_properties(rubble_masonry, stone_grade, _given(thaw_mortar_grade))
    return _check(
        member, thawing, summer_mortar_grade, thaw_loads, storeys_at_thaw, vibration, unbraced_fraction
    )
