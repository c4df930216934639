"""A wall or pier, storey by storey from the lowest."""

from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import Annotated, NamedTuple

from xlcalc.core import (
    BadValue,
    CalculationError,
    Fraction,
    Keys,
    NonNegative,
    NotApplicable,
    Positive,
    Text,
    Utilisation,
    attempt,
    exceeds,
    find_root,
    formula,
    governing,
    not_applicable,
    procedure,
    quietly,
    solver,
    warn,
    worksheet,
)
from xlcalc.norms.masonry import remarks, words
from xlcalc.norms.masonry.buckling import buckling_height_m
from xlcalc.norms.masonry.compression import bearing_capacity_kn, small_eccentricity_limit_m
from xlcalc.norms.masonry.kinds import Combination, MortarGrade, Outcome, StoneGrade, Support
from xlcalc.norms.masonry.members import (
    EccentricPoint,
    Member,
    MemberKind,
    eccentric_curve,
    force_eccentricity_m,
    member_capacity,
    member_check,
    member_factor,
    overhang,
    require_winter_mortar,
)
from xlcalc.norms.masonry.norm import MASONRY
from xlcalc.norms.masonry.properties import Masonry, Properties, hardened_properties
from xlcalc.norms.masonry.sections import rectangle_area_m2

_SPARE_METHOD = Text(
    "The least added central force at which N reaches the capacity under the same moment; false position.",
    "Наименьшая добавочная центральная сила, при которой N достигает несущей способности при том же моменте; "
    "метод хорд.",
    "Найменша додаткова центральна сила, за якої N досягає несучої здатності за того самого моменту; "
    "метод хорд.",
)
_EXAMPLE = (("brick",), ("pier", 0.45, 6.6), ((3.3, 1.16, 0.51, 100, 25, 520, 26),))


class Layout(NamedTuple):
    member_kind: MemberKind
    net_area_ratio: Fraction = 1
    free_length_m: Positive | None = None
    bonded_walls: bool = False
    opening_height_m: Positive | None = None
    combination: Combination = "basic"
    pressure_fullness: Fraction = 0.5
    added_load_kn: NonNegative = 0


class Storey(NamedTuple):
    height_m: Positive
    width_m: Positive
    thickness_m: Positive
    stone_grade: StoneGrade
    mortar_grade: MortarGrade
    axial_kn: Positive
    moment_knm: float = 0
    beam_kn: NonNegative = 0
    bearing_area_m2: NonNegative = 0
    support: Support = "rigid"


class StoreyBasis(NamedTuple):
    storey: int
    top_m: float
    axial_kn: float
    eccentricity_m: float
    effective_height_m: float
    r_mpa: float | CalculationError
    alpha: float | CalculationError
    m_member: float | CalculationError
    m_k: float | CalculationError


class StoreyCheck(NamedTuple):
    storey: int
    phi: Outcome
    capacity_kn: Outcome
    strength_utilisation: Outcome
    eccentricity_utilisation: Outcome
    crack_utilisation: Outcome
    slenderness_utilisation: Outcome
    bearing_utilisation: Outcome
    utilisation: Outcome


class SpareLoad(NamedTuple):
    storey: int
    spare_load_kn: float | NotApplicable


class StoreyOutline(NamedTuple):
    bottom_m: float
    top_m: float
    thickness_m: float


class StoreySizing(NamedTuple):
    thickness_m: float | None
    stone_grade: float | None
    utilisation: Outcome


@formula(MASONRY, "")
def total_axial_kn(axial_kn: Positive, added_load_kn: NonNegative) -> float:
    return axial_kn + added_load_kn


@formula(MASONRY, "§4.9")
def bearing_utilisation(beam_kn: Positive, bearing_kn: Positive) -> float:
    return beam_kn / bearing_kn


def _member(layout: Layout, storey: Storey) -> Member:
    return Member(
        layout.member_kind,
        storey.width_m,
        storey.thickness_m,
        storey.height_m,
        storey.support,
        layout.net_area_ratio,
        layout.free_length_m,
        layout.bonded_walls,
        layout.opening_height_m,
    )


def _axial(layout: Layout, storey: Storey) -> float:
    return total_axial_kn(storey.axial_kn, layout.added_load_kn) if layout.added_load_kn else storey.axial_kn


def _properties(masonry: Masonry, storey: Storey) -> Properties:
    with quietly():
        return hardened_properties(masonry, storey.stone_grade, storey.mortar_grade)


def _of_storey(error: CalculationError, number: int) -> CalculationError:
    error.prefix(words.STOREY.format(number=number))
    return error


@worksheet("MASONRY_STOREY_BASIS", example=_EXAMPLE, gives=(1, 3.3, 520, 0.05, 3.3, 1.2749, 1000, 1, 1))
@procedure(MASONRY, "§3-5, §7.3", governs="axial_kn")
def storey_basis(masonry: Masonry, layout: Layout, storeys: Sequence[Storey]) -> list[StoreyBasis]:
    for number, (lower, upper) in enumerate(pairwise(storeys), 1):
        if not exceeds(lower.axial_kn, upper.axial_kn):
            warn(words.FORCE_NOT_SUMMED, number=number)
        if overhang(upper.thickness_m, lower.thickness_m):
            warn(words.STOREY_OVERHANGS, number=number + 1)
    rows = []
    for number, (storey, outline) in enumerate(zip(storeys, _outlines(storeys), strict=True), 1):
        axial_kn = _axial(layout, storey)
        eccentricity_m = force_eccentricity_m(storey.moment_knm, axial_kn)
        known = (
            number,
            outline.top_m,
            axial_kn,
            eccentricity_m,
            buckling_height_m(storey.height_m, storey.support),
        )
        found = attempt(hardened_properties, masonry, storey.stone_grade, storey.mortar_grade)
        if isinstance(found, CalculationError):
            rows.append(StoreyBasis(*known, _of_storey(found, number), found, found, found))
        else:
            m = member_factor(_member(layout, storey), found)
            rows.append(StoreyBasis(*known, found.r_mpa, found.alpha, m, found.m_k))
    return rows


def _bearing(layout: Layout, storey: Storey, properties: Properties) -> Utilisation:
    if not storey.beam_kn:
        return not_applicable(words.NO_BEAM)
    if not storey.bearing_area_m2:
        raise BadValue(words.BEARING_AREA_REQUIRED)
    with quietly():
        area_m2 = rectangle_area_m2(storey.width_m, storey.thickness_m)
        m = member_factor(_member(layout, storey), properties)
    bearing_kn = bearing_capacity_kn(
        properties.r_mpa, storey.bearing_area_m2, area_m2, layout.pressure_fullness, m, properties.m_k
    )
    return bearing_utilisation(storey.beam_kn, bearing_kn)


@procedure(MASONRY, "")
def storey_check(masonry: Masonry, layout: Layout, storey_data: Storey, storey: int) -> StoreyCheck:
    properties, axial_kn = _properties(masonry, storey_data), _axial(layout, storey_data)
    require_winter_mortar(properties, layout.member_kind)
    check = member_check(
        _member(layout, storey_data), properties, axial_kn, storey_data.moment_knm, layout.combination
    )
    by_bearing = _bearing(layout, storey_data, properties)
    return StoreyCheck(
        storey,
        check.phi,
        check.capacity_kn,
        check.strength_utilisation,
        check.eccentricity_utilisation,
        check.crack_utilisation,
        check.slenderness_utilisation,
        by_bearing,
        governing((check.utilisation, by_bearing)),
    )


@worksheet(
    "MASONRY_STOREY_CHECKS",
    example=_EXAMPLE,
    gives=(1, 0.9506, 599.4, 0.8675, 0.21786, None, 0.4384),
    remark=remarks.STOREYS,
)
@procedure(MASONRY, "§6, §7, §9", governs="utilisation")
def storey_checks(masonry: Masonry, layout: Layout, storeys: Sequence[Storey]) -> list[StoreyCheck]:
    rows = []
    for number, storey in enumerate(storeys, 1):
        row = attempt(storey_check, masonry, layout, storey, number)
        if isinstance(row, CalculationError):
            row = StoreyCheck(number, *[_of_storey(row, number)] * (len(StoreyCheck._fields) - 1))
        rows.append(row)
    return rows


@solver(MASONRY, "§7.11, §7.12", method=_SPARE_METHOD)
def spare_load_kn(
    member: Member, properties: Properties, axial_kn: Positive, moment_knm: float, combination: Combination
) -> float | NotApplicable:
    """Negative by the excess where the member is already overloaded."""

    def margin_kn(force_kn: float) -> float:
        return member_capacity(member, properties, abs(moment_knm) / force_kn, combination) - force_kn

    with quietly():
        capacity_kn = member_check(member, properties, axial_kn, moment_knm, combination).capacity_kn
        if isinstance(capacity_kn, NotApplicable):
            return capacity_kn
        if capacity_kn <= axial_kn:
            return capacity_kn - axial_kn
        # More force brings e0 down through 0.45y, where capacity jumps: the first failure may lie before it.
        step_kn = abs(moment_knm) / small_eccentricity_limit_m(member.thickness_m / 2)
        before_step_kn = step_kn * (1 - 1e-7)
        if exceeds(before_step_kn, axial_kn) and margin_kn(before_step_kn) < 0:
            bracket = (axial_kn, before_step_kn)
        else:
            bracket = (max(axial_kn, step_kn), member_capacity(member, properties, 0, combination) + 1)
    return find_root(margin_kn, *bracket) - axial_kn


@worksheet("MASONRY_SPARE_LOAD", example=_EXAMPLE, gives=(1, 95.0), remark=remarks.SPARE_LOAD)
@procedure(MASONRY, "§7.11, §7.12")
def least_spare_load(masonry: Masonry, layout: Layout, storeys: Sequence[Storey]) -> SpareLoad:
    def spare(storey: Storey) -> float | NotApplicable:
        member, properties = _member(layout, storey), _properties(masonry, storey)
        return spare_load_kn(
            member, properties, _axial(layout, storey), storey.moment_knm, layout.combination
        )

    with quietly():
        spares = [float("-inf") if isinstance(load, NotApplicable) else load for load in map(spare, storeys)]
    weakest = spares.index(min(spares))
    return SpareLoad(weakest + 1, spare(storeys[weakest]))


def _outlines(storeys: Sequence[Storey]) -> list[StoreyOutline]:
    levels = list(accumulate((storey.height_m for storey in storeys), initial=0.0))
    return [StoreyOutline(levels[n], levels[n + 1], storey.thickness_m) for n, storey in enumerate(storeys)]


@worksheet("MASONRY_STOREY_OUTLINE", example=_EXAMPLE[2:], gives=(0, 3.3, 0.51))
@procedure(MASONRY, "")
def storey_outline(storeys: Sequence[Storey]) -> list[StoreyOutline]:
    return _outlines(storeys)


@worksheet("MASONRY_STOREY_SIZING", example=(*_EXAMPLE, "grades"), gives=("", 100, 0.8675))
@procedure(MASONRY, "")
def storey_sizing(
    masonry: Masonry,
    layout: Layout,
    storeys: Sequence[Storey],
    sized_quantity: Annotated[str, Keys(MASONRY, "sized_quantity")] = "thickness",
) -> list[StoreySizing]:
    """Blank in the column that sizing must leave alone. No storey may be sized thinner than the next."""
    with quietly():
        used = [row.utilisation for row in storey_checks(masonry, layout, storeys)]
    if sized_quantity == "grades":
        return [StoreySizing(None, storey.stone_grade, u) for storey, u in zip(storeys, used, strict=True)]
    overhangs = [*(overhang(upper.thickness_m, lower.thickness_m) for lower, upper in pairwise(storeys)), 0.0]
    return [
        StoreySizing(storey.thickness_m, None, attempt(governing, (u, by_overhang)))
        for storey, u, by_overhang in zip(storeys, used, overhangs, strict=True)
    ]


@worksheet("MASONRY_ECCENTRIC_CURVE", example=_EXAMPLE, gives=(0, 717.0))
@procedure(MASONRY, "§7.11, §7.12")
def lowest_storey_curve(masonry: Masonry, layout: Layout, storeys: Sequence[Storey]) -> list[EccentricPoint]:
    return eccentric_curve(_member(layout, storeys[0]), _properties(masonry, storeys[0]), layout.combination)
