"""A whole cantilever wall: its load cases in both groups, member forces, comparisons and slip circle."""

from typing import Annotated, NamedTuple

from xlcalc.core import (
    NonNegative,
    NotApplicable,
    Positive,
    Range,
    at_least,
    exceeds,
    formula,
    not_applicable,
    procedure,
    quietly,
    rely_on,
    warn,
    worksheet,
)
from xlcalc.norms.walls import marks, words
from xlcalc.norms.walls.cantilever import LoadedCantilever, Profile, cantilever_loads, plane_behind
from xlcalc.norms.walls.foundation import Footing, Foundation, sliding_of, slip_under
from xlcalc.norms.walls.kinds import Factors, Forces, LimitState, LoadCase, Site, Soil, conditions_for
from xlcalc.norms.walls.movement import Movement, stem_movement
from xlcalc.norms.walls.norm import WALLS
from xlcalc.norms.walls.pressure import surcharge_pressure
from xlcalc.norms.walls.sections import MemberForces, envelope
from xlcalc.norms.walls.short_heel import short_heel_loads, wedge_rise_m
from xlcalc.norms.walls.slip_search import SlipCircle, SlipSection
from xlcalc.norms.walls.statics import even_points, section_forces
from xlcalc.norms.walls.thrust import (
    Surcharge,
    Thrust,
    length_on_shelf_m,
    load_case,
    load_intensity_kpa,
    load_width_m,
    thrust_on,
)

CONCRETE_KN_M3 = 25
_DIAGRAM_INTERVALS = 10


class CantileverWall(NamedTuple):
    height_m: Positive
    embedment_m: NonNegative
    base_width_m: Positive
    toe_ratio: Annotated[float, Range(0, 1, open_low=True, open_high=True)]
    stem_thickness_m: Positive
    slab_thickness_m: Positive


class CantileverGeometry(NamedTuple):
    retained_height_m: float
    stem_height_m: float
    toe_m: float
    heel_m: float
    area_m2: float
    from_toe_m: float


class Comparison(NamedTuple):
    light_sliding_ratio: float | NotApplicable
    plane_horizontal_kn: float | NotApplicable
    two_part_horizontal_kn: float | NotApplicable
    plane_moment_knm: float | NotApplicable
    two_part_moment_knm: float | NotApplicable


class CantileverStation(NamedTuple):
    depth_m: float
    moment_knm: float
    shear_kn: float
    from_toe_m: float
    slab_moment_knm: float
    slab_shear_kn: float


_WALL = (6, 1.2, 3.9, 0.9 / 3.9, 0.45, 0.5)
_FILL = (17, 27, 0)
_CASE = (_WALL, _FILL, (20,), (None, None, 0), (1.2,))


@worksheet("WALL_CANTILEVER_GEOMETRY", example=(_WALL,), gives=(4.8, 5.5, 0.9, 3, 4.425, 1.2369))
@formula(WALLS, "8.17")
def cantilever_geometry(wall: CantileverWall) -> CantileverGeometry:
    Range(0, wall.height_m, open_high=True).require(
        embedment_m=wall.embedment_m, slab_thickness_m=wall.slab_thickness_m
    )
    retained_height_m = wall.height_m - wall.embedment_m
    stem_height_m = wall.height_m - wall.slab_thickness_m
    toe_m = wall.toe_ratio * wall.base_width_m
    Range(0, toe_m).require(stem_thickness_m=wall.stem_thickness_m)
    heel_m = wall.base_width_m - toe_m
    area_m2 = wall.base_width_m * wall.slab_thickness_m + wall.stem_thickness_m * stem_height_m
    from_toe_m = (
        wall.base_width_m**2 * wall.slab_thickness_m / 2
        + wall.stem_thickness_m * stem_height_m * (toe_m - wall.stem_thickness_m / 2)
    ) / area_m2
    return CantileverGeometry(retained_height_m, stem_height_m, toe_m, heel_m, area_m2, from_toe_m)


def _profile(wall: CantileverWall) -> Profile:
    with quietly():
        return Profile(wall.height_m, wall.base_width_m, cantilever_geometry(wall).toe_m, wall.embedment_m)


@worksheet(
    "WALL_CANTILEVER_THRUST",
    example=_CASE,
    gives=(6, 26.57, 27, 0, None, None, 45.61, 24, 8.943, 0, 6, 0, 0, 0),
)
@procedure(WALLS, "7.42")
def cantilever_thrust(
    wall: CantileverWall,
    backfill: Soil,
    surcharge: Surcharge,
    site: Site,
    factors: Factors,
    limit_state: LimitState = 1,
) -> Thrust:
    plane = plane_behind(_profile(wall), backfill.phi_deg)
    return thrust_on(plane, wall.height_m, backfill, surcharge, site, factors, limit_state)


def _cases(
    wall: CantileverWall, backfill: Soil, surcharge: Surcharge, site: Site, factors: Factors, limit_state: int
) -> dict[str, LoadedCantilever]:
    """The main case, and for a long heel a second with the surcharge that stands over it."""
    thrust = cantilever_thrust(wall, backfill, surcharge, site, factors, limit_state)
    factors, site = conditions_for(limit_state, factors, site)
    common = (_profile(wall), backfill.unit_weight_kn_m3, factors.gamma_f_weight, thrust)
    intensity = site.seismic_intensity if site.with_inertia else 0
    cases = {"main": LoadedCantilever(*common, inertia_intensity=intensity)}
    if length_m := length_on_shelf_m(surcharge, thrust.shelf_m):
        cases["heel_loaded"] = LoadedCantilever(*common, (surcharge.offset_m, length_m), intensity)
    return cases


@worksheet("WALL_CANTILEVER_CASES", example=_CASE, gives=("main", 190.48, 463.67, 268.06))
@procedure(WALLS, "8.12", governs="vertical_kn")
def cantilever_cases(
    wall: CantileverWall,
    backfill: Soil,
    surcharge: Surcharge,
    site: Site,
    factors: Factors,
    limit_state: LimitState = 1,
) -> list[LoadCase]:
    return [
        load_case(name, case.loads)
        for name, case in _cases(wall, backfill, surcharge, site, factors, limit_state).items()
    ]


def _joint_forces(
    wall: CantileverWall, backfill: Soil, surcharge: Surcharge, site: Site, factors: Factors, limit_state: int
) -> list[list[Forces]]:
    """For each case, the forces in the stem, the toe and the heel."""
    with quietly():
        cases = _cases(wall, backfill, surcharge, site, factors, limit_state)
    factors, site = conditions_for(limit_state, factors, site)
    forces = [cases["main"].at_joint(wall.stem_thickness_m, wall.slab_thickness_m)]
    if "heel_loaded" in cases:
        rely_on(marks.LOAD_OVER_HEEL)
        band = surcharge_pressure(
            load_intensity_kpa(surcharge),
            wall.height_m,
            backfill.phi_deg,
            0.0,
            0.0,
            surcharge.offset_m,
            load_width_m(surcharge),
            factors.gamma_f_load,
            site.seismic_intensity,
        )
        forces.append(cases["heel_loaded"].at_joint(wall.stem_thickness_m, wall.slab_thickness_m, band))
    return forces


@worksheet(
    "WALL_CANTILEVER_MEMBERS",
    example=(_WALL, _FILL, _FILL, *_CASE[2:]),
    gives=(
        "stem",
        0.45,
        346.04,
        164.16,
        288.37,
        "toe",
        0.5,
        -19.44,
        -84.58,
        -16.2,
        "heel",
        0.5,
        -360.15,
        -158.18,
        -300.13,
    ),
)
@procedure(WALLS, "8.17", marks=[marks.SLAB_MISPRINTS], governs="moment_knm")
def cantilever_members(
    wall: CantileverWall,
    backfill: Soil,
    backfill_ii: Soil,
    surcharge: Surcharge,
    site: Site,
    factors: Factors,
) -> list[MemberForces]:
    design = _joint_forces(wall, backfill, surcharge, site, factors, 1)
    with quietly():
        service = _joint_forces(wall, backfill_ii, surcharge, site, factors, 2)
    members = (
        ("stem", wall.stem_thickness_m),
        ("toe", wall.slab_thickness_m),
        ("heel", wall.slab_thickness_m),
    )
    return [
        envelope(*member, [case[at] for case in design], [case[at] for case in service])
        for at, member in enumerate(members)
    ]


@worksheet("WALL_CANTILEVER_DIAGRAMS", example=_CASE, gives=(0, 0, 0, 0, 0, 0))
@procedure(WALLS, "8.17", governs="moment_knm")
def cantilever_diagrams(
    wall: CantileverWall, backfill: Soil, surcharge: Surcharge, site: Site, factors: Factors
) -> list[CantileverStation]:
    """M and Q of the main case down the stem, and along the slab from the toe's tip to the heel's end."""
    with quietly():
        case = _cases(wall, backfill, surcharge, site, factors, 1)["main"]
        height_m, width_m, toe_m, _ = case.profile
        toe_loads, heel_loads = case.toe_loads(), case.heel_loads()
        slab = [
            (x, section_forces(toe_loads, x))
            for x in even_points(0, max(toe_m - wall.stem_thickness_m, 0), _DIAGRAM_INTERVALS)
        ]
        slab += [
            (width_m - x, section_forces(heel_loads, x))
            for x in reversed(even_points(0, width_m - toe_m, _DIAGRAM_INTERVALS))
        ]
        depths = even_points(0, height_m - wall.slab_thickness_m, len(slab) - 1)
        return [
            CantileverStation(y, *case.stem(y), x, *forces)
            for y, (x, forces) in zip(depths, slab, strict=True)
        ]


@worksheet(
    "WALL_CANTILEVER_MOVEMENT",
    example=((6, 1, 6, 0.1, 0.5, 0.5), (15, 30, 0), (12,), (None, None, 0), 30_000, 25),
    gives=(17.774,),
)
@procedure(WALLS, "8.23", marks=[marks.DEFLECTION_LOADS])
def cantilever_movement(
    wall: CantileverWall,
    backfill_ii: Soil,
    surcharge: Surcharge,
    site: Site,
    concrete_modulus_mpa: Positive,
    soil_modulus_mpa: Positive,
) -> Movement:
    with quietly():
        cases = _cases(wall, backfill_ii, surcharge, site, Factors(), 2)
        thrust = cases["main"].thrust
        load_kpa = thrust.surcharge_pressure_kpa
        if "heel_loaded" in cases:
            on_stem = surcharge_pressure(
                load_intensity_kpa(surcharge), wall.height_m, backfill_ii.phi_deg, gamma_f=1.0
            )
            load_kpa = max(load_kpa, on_stem.surcharge_pressure_kpa)
    return stem_movement(
        wall.height_m,
        wall.stem_thickness_m,
        concrete_modulus_mpa,
        thrust.soil_pressure_kpa + thrust.water_pressure_kpa,
        load_kpa,
        max(case.loads.moment_knm for case in cases.values()),
        wall.base_width_m,
        soil_modulus_mpa,
    )


@worksheet(
    "WALL_CANTILEVER_COMPARISONS",
    example=(*_CASE, (3.9, 1.2, 18, 17, 18, 17), ("fine_sand", 18, 32, 2, 18, 34, 3)),
    gives=(None, 190.48, None, 268.06),
)
@procedure(WALLS, "7.42", marks=[marks.COMPARISONS])
def cantilever_comparisons(
    wall: CantileverWall,
    backfill: Soil,
    surcharge: Surcharge,
    site: Site,
    factors: Factors,
    footing: Footing,
    foundation: Foundation,
) -> Comparison:
    """Two readings of the norm that are less favourable than section 8's; they decide nothing."""
    with quietly():
        case = _cases(wall, backfill, surcharge, site, factors._replace(gamma_f_weight=0.9), 1)["main"]
        sliding: float | NotApplicable = not_applicable(words.FLOATS, force=round(case.loads.vertical_kn, 1))
        if case.loads.vertical_kn > 0:
            planes = sliding_of(*case.loads[:2], footing, foundation, factors, site.seismic_intensity)
            sliding = max(plane.sliding_utilisation for plane in planes)
        given = (*case.profile, *backfill, load_intensity_kpa(surcharge))
        named = {name: getattr(factors, name) for name in ("gamma_f_soil", "gamma_f_load", "gamma_f_weight")}
        named["seismic_intensity"] = site.seismic_intensity
        if at_least(wedge_rise_m(wall.base_width_m, case.profile.toe_m, backfill.phi_deg), wall.height_m):
            result = Comparison._make([sliding, *[not_applicable(words.HEEL_IS_LONG)] * 4])
        else:
            plane, two_part = cantilever_loads(*given, **named), short_heel_loads(*given, **named)
            result = Comparison(
                sliding, plane.horizontal_kn, two_part.horizontal_kn, plane.moment_knm, two_part.moment_knm
            )
    if isinstance(sliding, float) and exceeds(sliding, 1):
        warn(words.SLIDES_IF_LIGHT, ratio=round(sliding, 2))
    return result


@formula(WALLS, "8.82", marks=[marks.X7_SEARCH])
def weight_over_soil_kn(area_m2: Positive, wall_weight_kn_m3: Positive, unit_weight_kn_m3: Positive) -> float:
    return max(wall_weight_kn_m3 - unit_weight_kn_m3, 0) * area_m2


@worksheet(
    "WALL_CANTILEVER_SLIP",
    example=(*_CASE[:4], ("fine_sand", 18, 32, 2, 18, 34, 3)),
    gives=(*[None] * 6, 1.2),
)
@procedure(WALLS, "8.82")
def cantilever_slip(
    wall: CantileverWall, backfill: Soil, surcharge: Surcharge, site: Site, foundation: Foundation
) -> SlipCircle:
    with quietly():
        shape = cantilever_geometry(wall)
    section = SlipSection(
        wall.height_m,
        wall.embedment_m,
        wall.base_width_m,
        max(shape.toe_m - wall.stem_thickness_m, 0.0),
        weight_over_soil_kn(shape.area_m2, CONCRETE_KN_M3, backfill.unit_weight_kn_m3),
        shape.from_toe_m,
        load_intensity_kpa(surcharge),
        shape.toe_m + surcharge.offset_m,
        load_width_m(surcharge),
    )
    return slip_under(section, backfill, foundation, site)
