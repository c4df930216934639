"""A rectangular pillar: plain, with meshes or with longitudinal bars."""

from typing import Annotated, NamedTuple

from xlcalc.core import (
    BadValue,
    Keys,
    NonNegative,
    NotApplicable,
    OutsideNorm,
    Positive,
    Range,
    Utilisation,
    attempt,
    exceeds,
    formula,
    governing,
    not_applicable,
    procedure,
    quietly,
    worksheet,
)
from xlcalc.core.units import CM2_PER_M2, MM_PER_M
from xlcalc.norms.masonry import marks, words
from xlcalc.norms.masonry.bars import bar_percent, reinforced_capacity_kn
from xlcalc.norms.masonry.buckling import buckling_height_m
from xlcalc.norms.masonry.detailing import limit_of, limit_utilisation
from xlcalc.norms.masonry.kinds import Combination, Steel, Support
from xlcalc.norms.masonry.members import (
    Member,
    MemberCheck,
    force_eccentricity_m,
    member_check,
    member_factor,
    member_slenderness,
    number_or_gap,
    require_winter_mortar,
    shown_factors,
    strength_utilisation,
)
from xlcalc.norms.masonry.meshes import core_radius_m, mesh_capacity_kn
from xlcalc.norms.masonry.norm import MASONRY
from xlcalc.norms.masonry.properties import Properties
from xlcalc.norms.masonry.sections import rectangle_area_m2
from xlcalc.norms.masonry.slenderness import height_ratio
from xlcalc.norms.masonry.stiffness import meshed_alpha, square_mesh_percent
from xlcalc.norms.masonry.winter import winter_factor
from xlcalc.norms.shared.bars import bar_area_cm2

_EXAMPLE = (
    (0.64, 0.64, 6.4, "rigid", "bars"),
    (50, 1.471, 1000, 1, 1, "I", False, False, 2),
    ("wire", 4, 65, 2),
    ("st3", 20, 3, 3, 0.03),
)
_CURVE_PERCENTS = (0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0, 1.25, 1.5)


class Pillar(NamedTuple):
    width_m: Positive
    depth_m: Positive
    height_m: Positive
    support: Support = "rigid"
    reinforcement: Annotated[str, Keys(MASONRY, "reinforcement")] = "none"
    damp: bool = False


class Mesh(NamedTuple):
    mesh_steel: Steel
    wire_diameter_mm: Positive
    cell_mm: Positive
    mesh_courses: Annotated[int, Range(1)]
    joint_mm: Positive = 12


class Bars(NamedTuple):
    bar_steel: Steel
    bar_diameter_mm: Positive
    tension_bars: Annotated[int, Range(1)]
    compression_bars: Annotated[int, Range(0)]
    steel_offset_m: Positive


class Detailing(NamedTuple):
    """A percentage is blank where the pillar has no such steel."""

    mesh_percent: float | None
    tension_percent: float | None
    compression_percent: float | None
    steel_utilisation: Utilisation
    mesh_slenderness_utilisation: Utilisation
    mesh_spacing_utilisation: Utilisation
    diameter_utilisation: Utilisation
    cover_utilisation: Utilisation
    mortar_utilisation: Utilisation


class SteelPoint(NamedTuple):
    steel_percent: float
    meshed_capacity_kn: float | None
    barred_capacity_kn: float | None


@formula(MASONRY, "")
def spacing_of_meshes_mm(mesh_courses: int, course_height_m: Positive) -> float:
    return mesh_courses * course_height_m * MM_PER_M


@formula(MASONRY, "", marks=[marks.MESH_SPACING])
def mesh_spacing_utilisation(mesh_spacing_mm: Positive, cell_mm: Positive) -> float:
    return max(mesh_spacing_mm / 400, cell_mm / 120)


@formula(MASONRY, "")
def layer_area_cm2(bar_count: int, one_bar_cm2: Positive) -> float:
    return bar_count * one_bar_cm2


@formula(MASONRY, "§6.14")
def core_utilisation(eccentricity_m: NonNegative, core_m: Positive) -> float:
    return eccentricity_m / core_m


@formula(MASONRY, "§6.17")
def joint_utilisation(wire_diameter_mm: Positive, least_clearance_mm: Positive, joint_mm: Positive) -> float:
    return (wire_diameter_mm + least_clearance_mm) / joint_mm


@formula(MASONRY, "§6.19")
def bar_cover_utilisation(
    least_cover_mm: Positive, bar_diameter_mm: Positive, steel_offset_m: Positive
) -> float:
    return (least_cover_mm + bar_diameter_mm / 2) / (steel_offset_m * MM_PER_M)


def _layers_cm2(bars: Bars) -> tuple[float, float]:
    one_bar_cm2 = bar_area_cm2(bars.bar_diameter_mm)
    return layer_area_cm2(bars.tension_bars, one_bar_cm2), layer_area_cm2(bars.compression_bars, one_bar_cm2)


def _as_member(pillar: Pillar) -> Member:
    return Member("pillar", pillar.width_m, pillar.depth_m, pillar.height_m, pillar.support)


def _mesh_detailing(pillar: Pillar, mesh: Mesh, course_height_m: float | None, by_mortar: float) -> Detailing:
    if course_height_m is None:
        raise BadValue(words.MESH_COURSE_REQUIRED)
    spacing_mm = spacing_of_meshes_mm(mesh.mesh_courses, course_height_m)
    percent = square_mesh_percent(mesh.wire_diameter_mm, mesh.cell_mm, spacing_mm)
    return Detailing(
        percent,
        None,
        None,
        max(limit_utilisation("least_mesh", percent), limit_utilisation("greatest_mesh", percent)),
        limit_utilisation(
            "mesh_slenderness", height_ratio(pillar.height_m, min(pillar.width_m, pillar.depth_m))
        ),
        mesh_spacing_utilisation(spacing_mm, mesh.cell_mm),
        limit_utilisation("bar_diameter", mesh.wire_diameter_mm),
        joint_utilisation(mesh.wire_diameter_mm, limit_of("joint_clearance"), mesh.joint_mm),
        by_mortar,
    )


def _bar_detailing(pillar: Pillar, bars: Bars, by_mortar: float) -> Detailing:
    count = max(bars.tension_bars, bars.compression_bars)
    if exceeds((count - 1) * bars.bar_diameter_mm / MM_PER_M + 2 * bars.steel_offset_m, pillar.width_m):
        raise OutsideNorm(words.BARS_DO_NOT_FIT, count=count, width=pillar.width_m)
    area_m2 = rectangle_area_m2(pillar.width_m, pillar.depth_m)
    tension, compression = (bar_percent(layer_cm2, area_m2) for layer_cm2 in _layers_cm2(bars))
    by_amount = limit_utilisation("tension_steel", tension)
    if compression:
        by_amount = max(by_amount, limit_utilisation("compression_steel", compression))
    cover_mm = limit_of("pillar_cover_damp" if pillar.damp else "pillar_cover_dry")
    return Detailing(
        None,
        tension,
        compression or None,
        by_amount,
        not_applicable(words.NO_MESHES),
        not_applicable(words.NO_MESHES),
        limit_utilisation("compressed_bar_diameter" if compression else "bar_diameter", bars.bar_diameter_mm),
        bar_cover_utilisation(cover_mm, bars.bar_diameter_mm, bars.steel_offset_m),
        by_mortar,
    )


@worksheet(
    "MASONRY_PILLAR_DETAILING", example=_EXAMPLE, gives=("", 0.2301, 0.2301, 0.8692, None, None, 0.4, 1, 0.5)
)
@procedure(MASONRY, "§6.12-19")
def pillar_detailing(pillar: Pillar, properties: Properties, mesh: Mesh, bars: Bars) -> Detailing:
    if pillar.reinforcement == "none":
        return Detailing(None, None, None, *[not_applicable(words.NO_REINFORCEMENT)] * 6)
    rule = "reinforced_mortar_damp" if pillar.damp else "reinforced_mortar_dry"
    Range(0, open_low=True).require(mortar_grade=properties.mortar_grade)
    by_mortar = limit_utilisation(rule, properties.mortar_grade)
    if pillar.reinforcement == "mesh":
        return _mesh_detailing(pillar, mesh, properties.course_height_m, by_mortar)
    return _bar_detailing(pillar, bars, by_mortar)


def _shaft(
    pillar: Pillar, properties: Properties, eccentricity_m: float
) -> tuple[float, float, float, float, float, float]:
    height_m = buckling_height_m(pillar.height_m, pillar.support)
    return pillar.width_m, pillar.depth_m, height_m, eccentricity_m, properties.r_mpa, properties.alpha


def _meshed(
    pillar: Pillar, properties: Properties, eccentricity_m: float, steel: str, percent: float
) -> float:
    return mesh_capacity_kn(
        *_shaft(pillar, properties, eccentricity_m),
        percent,
        steel,
        member_factor(_as_member(pillar), properties),
        properties.m_k,
        winter_factor("mesh_hardened") if properties.laid_by_freezing else 1,
        pillar.height_m,
        True,
    )


def _barred(
    pillar: Pillar, properties: Properties, eccentricity_m: float, bars: Bars, layers_cm2: tuple[float, float]
) -> float:
    return reinforced_capacity_kn(
        *_shaft(pillar, properties, eccentricity_m),
        bars.bar_steel,
        *layers_cm2,
        bars.steel_offset_m,
        member_factor(_as_member(pillar), properties),
        properties.m_k,
        True,
    )


@worksheet("MASONRY_PILLAR_CHECK", example=(*_EXAMPLE, 250, 125), gives=(1, 0.88, 0.5, 268.3, 0.9319))
@procedure(MASONRY, "§6, §7, §9")
def pillar_check(
    pillar: Pillar,
    properties: Properties,
    mesh: Mesh,
    bars: Bars,
    axial_kn: Positive,
    moment_knm: float = 0,
    combination: Combination = "basic",
) -> MemberCheck:
    """`utilisation` includes the rules of detailing."""
    require_winter_mortar(properties, "pillar")
    if pillar.reinforcement == "none":
        return member_check(_as_member(pillar), properties, axial_kn, moment_knm, combination)
    with quietly():
        detailing, layers_cm2 = pillar_detailing(pillar, properties, mesh, bars), _layers_cm2(bars)
    eccentricity_m = force_eccentricity_m(moment_knm, axial_kn)
    plain_only = not_applicable(words.PLAIN_MASONRY_ONLY)
    by_eccentricity: Utilisation = plain_only
    if detailing.mesh_percent is not None:
        by_eccentricity = core_utilisation(eccentricity_m, core_radius_m(pillar.depth_m))
    of_meshes = (detailing.mesh_slenderness_utilisation, detailing.mesh_spacing_utilisation)
    premises = governing((by_eccentricity, detailing.steel_utilisation, *of_meshes))
    capacity_kn: float | NotApplicable
    if isinstance(premises, float) and exceeds(premises, 1):
        capacity_kn = not_applicable(words.STEEL_NOT_COUNTED)
    elif detailing.mesh_percent is not None:
        capacity_kn = _meshed(pillar, properties, eccentricity_m, mesh.mesh_steel, detailing.mesh_percent)
    else:
        capacity_kn = _barred(pillar, properties, eccentricity_m, bars, layers_cm2)
    by_strength = (
        capacity_kn if isinstance(capacity_kn, NotApplicable) else strength_utilisation(axial_kn, capacity_kn)
    )
    checks = (by_strength, by_eccentricity, plain_only, member_slenderness(_as_member(pillar), properties))
    rules = (detailing.diameter_utilisation, detailing.cover_utilisation, detailing.mortar_utilisation)
    with quietly():
        counted_percent = None if isinstance(capacity_kn, NotApplicable) else detailing.mesh_percent
        alpha = meshed_alpha(properties.alpha, counted_percent) if counted_percent else properties.alpha
    factors = shown_factors(_as_member(pillar), properties, alpha)
    greatest = governing((*checks, premises, *rules))
    return MemberCheck._make((*factors, eccentricity_m, capacity_kn, *checks, greatest))


@worksheet(
    "MASONRY_PILLAR_CURVE",
    example=((0.51, 0.51, 4.2), *_EXAMPLE[1:], 0),
    gives=(0.1, 364.85),
)
@procedure(MASONRY, "§7.13-15")
def steel_curve(
    pillar: Pillar, properties: Properties, mesh: Mesh, bars: Bars, eccentricity_m: NonNegative
) -> list[SteelPoint]:
    """Capacity against the percentage of meshes, and of bars shared between the faces as given."""
    cm2_per_bar = pillar.width_m * pillar.depth_m * CM2_PER_M2 / (bars.tension_bars + bars.compression_bars)

    def point(percent: float) -> SteelPoint:
        one_bar_cm2 = cm2_per_bar * percent / 100
        layers_cm2 = (bars.tension_bars * one_bar_cm2, bars.compression_bars * one_bar_cm2)
        meshed = attempt(_meshed, pillar, properties, eccentricity_m, mesh.mesh_steel, percent)
        barred = attempt(_barred, pillar, properties, eccentricity_m, bars, layers_cm2)
        return SteelPoint(percent, number_or_gap(meshed), number_or_gap(barred))

    with quietly():
        return [point(percent) for percent in _CURVE_PERCENTS]
