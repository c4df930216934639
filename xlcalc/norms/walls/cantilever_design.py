"""A whole cantilever wall: its load cases in both groups, and two comparisons."""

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
    warn,
    worksheet,
)
from xlcalc.norms.walls import marks, words
from xlcalc.norms.walls.cantilever import LoadedCantilever, Profile, cantilever_loads, plane_behind
from xlcalc.norms.walls.foundation import EXAMPLE_FOOTING, EXAMPLE_SAND, Footing, Foundation, sliding_of
from xlcalc.norms.walls.kinds import (
    Factors,
    LimitState,
    LoadCase,
    Site,
    Soil,
    conditions_for,
)
from xlcalc.norms.walls.norm import WALLS
from xlcalc.norms.walls.short_heel import short_heel_loads, wedge_rise_m
from xlcalc.norms.walls.thrust import (
    Surcharge,
    Thrust,
    length_on_shelf_m,
    load_case,
    load_intensity_kpa,
    thrust_on,
)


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


EXAMPLE_CANTILEVER = (6, 1.2, 3.9, 0.9 / 3.9, 0.45, 0.5)
EXAMPLE_FILL = (17, 27, 0)
EXAMPLE_CASE = (EXAMPLE_CANTILEVER, EXAMPLE_FILL, (20,), (None, None, 0), (1.2,))


@worksheet("WALL_CANTILEVER_GEOMETRY", example=(EXAMPLE_CANTILEVER,), gives=(4.8, 5.5, 0.9, 3, 4.425, 1.2369))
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
    example=EXAMPLE_CASE,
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


def loaded_cases(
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


@worksheet("WALL_CANTILEVER_CASES", example=EXAMPLE_CASE, gives=("main", 190.48, 463.67, 268.06))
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
        for name, case in loaded_cases(wall, backfill, surcharge, site, factors, limit_state).items()
    ]


@worksheet(
    "WALL_CANTILEVER_COMPARISONS",
    example=(*EXAMPLE_CASE, EXAMPLE_FOOTING, EXAMPLE_SAND),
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
        case = loaded_cases(wall, backfill, surcharge, site, factors._replace(gamma_f_weight=0.9), 1)["main"]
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
