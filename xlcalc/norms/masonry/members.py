"""Every check of one plain rectangular wall, pier or pillar. A section too thick for table 32 is allowed."""

from typing import Annotated, NamedTuple

from xlcalc.core import (
    CalculationError,
    Fraction,
    Keys,
    NonNegative,
    NotApplicable,
    OutsideNorm,
    Positive,
    Utilisation,
    at_most,
    attempt,
    below,
    exceeds,
    formula,
    governing,
    not_applicable,
    procedure,
    quietly,
    worksheet,
)
from xlcalc.norms.masonry import remarks, words
from xlcalc.norms.masonry.buckling import buckling_factor, buckling_height_m
from xlcalc.norms.masonry.compression import eccentric_capacity_kn, in_plane_capacity_kn
from xlcalc.norms.masonry.cracks import (
    core_distance_ratio,
    crack_eccentricity_m,
    cracking_force_kn,
    largest_eccentricity_m,
)
from xlcalc.norms.masonry.detailing import limit_of
from xlcalc.norms.masonry.factors import combined_work_factor, small_section_factor
from xlcalc.norms.masonry.kinds import Combination, Support
from xlcalc.norms.masonry.norm import MASONRY
from xlcalc.norms.masonry.properties import Properties
from xlcalc.norms.masonry.sections import rectangle_area_m2, rectangle_modulus_m3, rectangle_y_m
from xlcalc.norms.masonry.slenderness import slenderness_utilisation
from xlcalc.norms.masonry.winter import winter_mortar_grade

MemberKind = Annotated[str, Keys(MASONRY, "member_kind")]

EXAMPLE_PIER = ("pier", 1.16, 0.51, 3.3, "rigid", 0.45, 6.6)
EXAMPLE_BRICK = (25, 1.2749, 1000, 1, 1, "I", False, False, 2, 0.07845)


class Member(NamedTuple):
    member_kind: MemberKind
    width_m: Positive
    thickness_m: Positive
    height_m: Positive
    support: Support = "rigid"
    net_area_ratio: Fraction = 1
    free_length_m: Positive | None = None
    bonded_walls: bool = False
    opening_height_m: Positive | None = None


class MemberCheck(NamedTuple):
    m_member: float
    phi: float
    eccentricity_m: float
    capacity_kn: float | NotApplicable
    strength_utilisation: Utilisation
    eccentricity_utilisation: Utilisation
    crack_utilisation: Utilisation
    slenderness_utilisation: float
    utilisation: Utilisation


@formula(MASONRY, "§7.11")
def force_eccentricity_m(moment_knm: float, axial_kn: Positive) -> float:
    return abs(moment_knm) / axial_kn


@formula(MASONRY, "§7")
def strength_utilisation(axial_kn: NonNegative, capacity_kn: Positive) -> float:
    return axial_kn / capacity_kn


@formula(MASONRY, "§9.3")
def eccentricity_utilisation(eccentricity_m: NonNegative, limit_eccentricity_m: Positive) -> float:
    return eccentricity_m / limit_eccentricity_m


@formula(MASONRY, "§9.2")
def crack_utilisation(axial_kn: Positive, cracking_kn: Positive) -> float:
    return axial_kn / cracking_kn


def joint_opening(
    properties: Properties,
    axial_kn: float,
    eccentricity_m: float,
    combination: str,
    area_m2: float,
    y_m: float,
    section_modulus_m3: float,
) -> Utilisation:
    threshold_m = crack_eccentricity_m(y_m, combination)
    if isinstance(threshold_m, NotApplicable):
        return threshold_m
    if at_most(eccentricity_m, threshold_m):
        return not_applicable(words.SMALL_FOR_CRACKS)
    core_ratio = core_distance_ratio(area_m2, section_modulus_m3, eccentricity_m)
    if at_most(core_ratio, 1):
        return not_applicable(words.NO_TENSION)
    if properties.r_bending_mpa is None:
        raise OutsideNorm(words.NO_BOND_STRENGTH)
    return crack_utilisation(
        axial_kn, cracking_force_kn(properties.m_tr, properties.r_bending_mpa, area_m2, core_ratio)
    )


def winter_mortar_rule(properties: Properties, member_kind: str) -> str:
    stones, shape = "rubble_" if properties.rubble else "", "pillar" if member_kind == "pillar" else "wall"
    return f"winter_{stones}{shape}_mortar"


def require_winter_mortar(properties: Properties, member_kind: str) -> None:
    """§10.2, for hardened masonry that is checked without its thaw."""
    if not properties.laid_by_freezing:
        return
    with quietly():
        least_grade = limit_of(winter_mortar_rule(properties, member_kind))
        if properties.mortar_grade < winter_mortar_grade(least_grade):
            raise OutsideNorm(words.WEAK_WINTER_MORTAR, least=least_grade)


def member_factor(member: Member, properties: Properties) -> float:
    """A strip cut from a long wall is no small member, whatever its area."""
    if member.member_kind == "wall":
        return properties.m_stage
    area_m2 = rectangle_area_m2(member.width_m, member.thickness_m)
    return combined_work_factor(small_section_factor(area_m2), properties.m_stage)


def shown_factors(member: Member, properties: Properties, alpha: float) -> tuple[float, float]:
    """m, and φ of the whole section in the plane of bending. The note works them out with the capacity."""
    with quietly():
        height_m = buckling_height_m(member.height_m, member.support)
        phi = buckling_factor(height_m, member.thickness_m, alpha, "thickness", True)
        return member_factor(member, properties), phi


def member_capacity(member: Member, properties: Properties, eccentricity_m: float, combination: str) -> float:
    capacity = in_plane_capacity_kn if member.member_kind == "wall" else eccentric_capacity_kn
    return capacity(
        member.width_m,
        member.thickness_m,
        buckling_height_m(member.height_m, member.support),
        eccentricity_m,
        properties.r_mpa,
        properties.alpha,
        None,
        combination,
        member_factor(member, properties),
        properties.m_k,
        True,
    )


def member_slenderness(member: Member, properties: Properties) -> float:
    masonry, rubble = (properties.group, properties.mortar_grade), properties.rubble
    is_free = member.support == "free"
    if member.member_kind == "pillar":
        side_m = min(member.width_m, member.thickness_m)
        return slenderness_utilisation("pillar", *masonry, side_m, member.height_m, None, 1, rubble, is_free)
    as_wall = slenderness_utilisation(
        "bearing_wall",
        *masonry,
        member.thickness_m,
        member.height_m,
        member.free_length_m,
        member.net_area_ratio,
        rubble,
        is_free,
        bonded_walls=member.bonded_walls,
    )
    if member.member_kind == "wall" or not below(member.width_m, member.thickness_m):
        return as_wall
    # A narrow pier is also a pillar in the plane of the wall (§6.8, note).
    opening_m = member.opening_height_m or member.height_m
    return max(as_wall, slenderness_utilisation("pillar", *masonry, member.width_m, opening_m, rubble=rubble))


@worksheet(
    "MASONRY_MEMBER_CHECK",
    example=(EXAMPLE_PIER, EXAMPLE_BRICK, 520, 26),
    gives=(1, 0.9506, 0.05, 599.4, 0.8675, 0.21786, None, 0.4384, 0.8675),
    remark=remarks.MEMBER,
)
@procedure(MASONRY, "§6, §7, §9")
def member_check(
    member: Member,
    properties: Properties,
    axial_kn: Positive,
    moment_knm: float = 0,
    combination: Combination = "basic",
) -> MemberCheck:
    shape = (member.width_m, member.thickness_m)
    eccentricity_m, y_m = force_eccentricity_m(moment_knm, axial_kn), rectangle_y_m(member.thickness_m)
    by_eccentricity = eccentricity_utilisation(eccentricity_m, largest_eccentricity_m(y_m, combination))
    capacity_kn: float | NotApplicable
    if exceeds(by_eccentricity, 1):
        capacity_kn = not_applicable(words.BEYOND_LARGEST_ECCENTRICITY)
        by_strength: Utilisation = capacity_kn
    else:
        capacity_kn = member_capacity(member, properties, eccentricity_m, combination)
        by_strength = strength_utilisation(axial_kn, capacity_kn)
    elastic = (rectangle_area_m2(*shape), y_m, rectangle_modulus_m3(*shape))
    by_cracks = joint_opening(properties, axial_kn, eccentricity_m, combination, *elastic)
    checks = (by_strength, by_eccentricity, by_cracks, member_slenderness(member, properties))
    factors = shown_factors(member, properties, properties.alpha)
    return MemberCheck(*factors, eccentricity_m, capacity_kn, *checks, governing(checks))


def overhang(upper_thickness_m: float, lower_thickness_m: float) -> float:
    """Above 1 where a member is thicker than the one that carries it, else 0: a bar to sizing, no margin."""
    return upper_thickness_m / lower_thickness_m if exceeds(upper_thickness_m, lower_thickness_m) else 0.0


def number_or_gap(value: float | CalculationError) -> float | None:
    """A curve stops where the norm gives no value."""
    return None if isinstance(value, CalculationError) else value


class EccentricPoint(NamedTuple):
    eccentricity_m: float
    capacity_kn: float | None


def eccentric_shares(largest_share: float) -> list[float]:
    """Values of e0/y for a curve, with both sides of the step at 0.45."""
    return [
        *(0.05 * n for n in range(10)),
        0.450001,
        *(0.05 * n for n in range(10, round(largest_share * 20) + 1)),
    ]


def eccentric_curve(member: Member, properties: Properties, combination: str) -> list[EccentricPoint]:
    with quietly():
        y_m = rectangle_y_m(member.thickness_m)
        points = (share * y_m for share in eccentric_shares(largest_eccentricity_m(1, combination)))
        return [
            EccentricPoint(e0, number_or_gap(attempt(member_capacity, member, properties, e0, combination)))
            for e0 in points
        ]
