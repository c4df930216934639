"""The checks of the ground under any wall, over its load cases: sliding, bearing and base pressure."""

from collections.abc import Sequence
from typing import Annotated, NamedTuple

from xlcalc.core import (
    BadValue,
    Keys,
    NonNegative,
    NotApplicable,
    Positive,
    Range,
    Utilisation,
    at_least,
    below,
    exceeds,
    formula,
    not_applicable,
    procedure,
    warn,
    worksheet,
)
from xlcalc.norms.walls import marks, words
from xlcalc.norms.walls.bearing import (
    base_pressure,
    bearing_applies,
    bearing_capacity,
    load_eccentricity_m,
    load_inclination_deg,
    reaction_from_edge,
    rock_bearing,
    soil_resistance_kpa,
)
from xlcalc.norms.walls.kinds import (
    ROCKS,
    Base,
    Factors,
    Friction,
    Intensity,
    LoadCase,
    LoadFactor,
    PositiveFriction,
    Site,
    Soil,
)
from xlcalc.norms.walls.norm import WALLS
from xlcalc.norms.walls.sliding import RockFriction, SlidingPlane, rock_sliding, sliding_planes
from xlcalc.norms.walls.slip_search import SlipCircle, SlipSection, worst_circle
from xlcalc.norms.walls.water import buoyant_weight_kn_m3, void_ratio_of


class NaturalSoil(NamedTuple):
    unit_weight_kn_m3: Positive
    phi_deg: PositiveFriction
    cohesion_kpa: NonNegative
    unit_weight_ii_kn_m3: Positive
    phi_ii_deg: PositiveFriction
    cohesion_ii_kpa: NonNegative


class Foundation(NamedTuple):
    soil: Base
    unit_weight_kn_m3: Positive
    phi_deg: Friction
    cohesion_kpa: NonNegative
    unit_weight_ii_kn_m3: Positive
    phi_ii_deg: Friction
    cohesion_ii_kpa: NonNegative
    strength_tested: bool = True
    void_ratio: Positive | None = None


class Rock(NamedTuple):
    rock_friction: RockFriction | None = None
    rock_strength_mpa: Positive | None = None


class Footing(NamedTuple):
    base_width_m: Positive
    embedment_m: NonNegative
    unit_weight_below_kn_m3: Positive
    unit_weight_above_kn_m3: Positive
    weight_below_ii_kn_m3: Positive
    weight_above_ii_kn_m3: Positive


class BearingCheck(NamedTuple):
    load_case: Annotated[str, Keys(WALLS, "load_case")]
    eccentricity_m: float
    eccentricity_utilisation: float
    inclination_deg: float
    reduced_width_m: float | NotApplicable
    capacity_kn: float | NotApplicable
    bearing_utilisation: Utilisation


class PressureCheck(NamedTuple):
    load_case: Annotated[str, Keys(WALLS, "load_case")]
    eccentricity_m: float
    contact_utilisation: float
    resistance_kpa: float | NotApplicable
    mean_pressure_kpa: float | NotApplicable
    mean_utilisation: Utilisation
    greatest_pressure_kpa: float | NotApplicable
    edge_utilisation: Utilisation


class DiagramPoint(NamedTuple):
    from_toe_m: float | None
    pressure_kpa: float | None


_SAND = ("fine_sand", 18, 32, 2, 18, 34, 3)
_FOOTING = (3.9, 1.2, 18, 17, 18, 17)


@worksheet(
    "WALL_FOOTING",
    example=(6, 3.9, 1.2, 17, 17, (*_SAND, True, 0.65), (8, 0.65)),
    gives=(3.9, 1.2, 10, 17, 10, 17),
)
@procedure(WALLS, "7.45", marks=[marks.BUOYANT_BASE])
def footing_conditions(
    height_m: Positive,
    base_width_m: Positive,
    embedment_m: NonNegative,
    unit_weight_above_kn_m3: Positive,
    weight_above_ii_kn_m3: Positive,
    foundation: Foundation,
    site: Site | None = None,
) -> Footing:
    """The unit weights below and above the base in both groups, buoyant where the water reaches."""
    below_base = (foundation.unit_weight_kn_m3, foundation.unit_weight_ii_kn_m3)
    above_base = (unit_weight_above_kn_m3, weight_above_ii_kn_m3)
    if site and site.water_depth_m is not None:
        if foundation.soil not in ROCKS and below(site.water_depth_m, height_m + base_width_m):
            below_base = (buoyant_weight_kn_m3(void_ratio_of(foundation.void_ratio)),) * 2
        if below(site.water_depth_m, height_m):
            above_base = (buoyant_weight_kn_m3(void_ratio_of(site.void_ratio)),) * 2
    return Footing(base_width_m, embedment_m, below_base[0], above_base[0], below_base[1], above_base[1])


def _rock_values(rock: Rock | None) -> tuple[float, float]:
    if rock is None or rock.rock_friction is None or rock.rock_strength_mpa is None:
        raise BadValue(words.ROCK_REQUIRED)
    return rock.rock_friction, rock.rock_strength_mpa


def sliding_of(
    horizontal_kn: float,
    vertical_kn: float,
    footing: Footing,
    foundation: Foundation,
    factors: Factors,
    seismic_intensity: int,
) -> list[SlidingPlane]:
    return sliding_planes(
        horizontal_kn,
        vertical_kn,
        footing.base_width_m,
        footing.embedment_m,
        footing.unit_weight_below_kn_m3,
        foundation.phi_deg,
        foundation.cohesion_kpa,
        foundation.soil,
        factors.gamma_n,
        factors.gamma_f_passive,
        seismic_intensity,
    )


@worksheet(
    "WALL_SLIDING_CHECKS",
    example=(190, 470, _FOOTING, _SAND),
    gives=(0, 1.2, 11.66, 290.82, 0.719, 16, 2.318),
)
@procedure(WALLS, "8.4")
def sliding_checks(
    horizontal_kn: NonNegative,
    vertical_kn: Positive,
    footing: Footing,
    foundation: Foundation,
    factors: Factors | None = None,
    seismic_intensity: Intensity = 0,
    rock: Rock | None = None,
) -> list[SlidingPlane]:
    """Three planes on soil, one on rock."""
    factors = factors or Factors()
    if foundation.soil not in ROCKS:
        return sliding_of(horizontal_kn, vertical_kn, footing, foundation, factors, seismic_intensity)
    return [
        rock_sliding(
            horizontal_kn,
            vertical_kn,
            footing.embedment_m,
            footing.unit_weight_above_kn_m3,
            _rock_values(rock)[0],
            foundation.soil,
            factors.gamma_n,
            factors.gamma_f_passive,
            seismic_intensity,
        )
    ]


@formula(WALLS, "8.10")
def eccentricity_utilisation(eccentricity_m: float, base_width_m: Positive) -> float:
    return abs(eccentricity_m) / (base_width_m / 3)


def _bearing_check(
    case: LoadCase,
    footing: Footing,
    foundation: Foundation,
    gamma_n: float,
    rock: Rock | None,
    strutted: bool,
) -> BearingCheck:
    horizontal_kn = 0.0 if strutted else abs(case.horizontal_kn)
    eccentricity_m = load_eccentricity_m(case.moment_knm, case.vertical_kn)
    eccentricity = eccentricity_utilisation(eccentricity_m, footing.base_width_m)
    inclination_deg = load_inclination_deg(horizontal_kn, case.vertical_kn)
    row = (case.load_case, eccentricity_m, eccentricity, inclination_deg)
    if exceeds(eccentricity, 1):
        undefined = not_applicable(words.BEYOND_THIRD)
        return BearingCheck(*row, undefined, undefined, undefined)
    if foundation.soil in ROCKS:
        return BearingCheck(
            *row,
            *rock_bearing(
                case.vertical_kn,
                case.moment_knm,
                footing.base_width_m,
                _rock_values(rock)[1],
                foundation.soil,
                gamma_n,
            ),
        )
    if not bearing_applies(inclination_deg, foundation.phi_deg):
        warn(words.RESTS_ON_R)
        undefined = not_applicable(
            words.TOO_INCLINED, angle=round(inclination_deg, 2), phi=foundation.phi_deg
        )
        return BearingCheck(*row, undefined, undefined, undefined)
    found = bearing_capacity(
        horizontal_kn,
        case.vertical_kn,
        case.moment_knm,
        footing.base_width_m,
        footing.embedment_m,
        footing.unit_weight_below_kn_m3,
        footing.unit_weight_above_kn_m3,
        foundation.phi_deg,
        foundation.cohesion_kpa,
        foundation.soil,
        gamma_n,
    )
    return BearingCheck(*row, found.reduced_width_m, found.capacity_kn, found.bearing_utilisation)


@worksheet(
    "WALL_BEARING_CHECKS",
    example=([("main", 190, 470, 200)], _FOOTING, _SAND),
    gives=("main", 0.42553, 0.32733, 22.01, 3.049, 1194.8, 0.4327),
)
@procedure(WALLS, "8.9")
def bearing_checks(
    load_cases: Sequence[LoadCase],
    footing: Footing,
    foundation: Foundation,
    gamma_n: LoadFactor = 1.1,
    rock: Rock | None = None,
    strutted: bool = False,
) -> list[BearingCheck]:
    """Group I. Struts take the horizontal force (8.49)."""
    return [_bearing_check(case, footing, foundation, gamma_n, rock, strutted) for case in load_cases]


@formula(WALLS, "8.13")
def contact_utilisation(eccentricity_m: float, base_width_m: Positive) -> float:
    return abs(eccentricity_m) / (base_width_m / 4)


@formula(WALLS, "8.13", "(8.17)")
def mean_utilisation(mean_pressure_kpa: Positive, resistance_kpa: Positive) -> float:
    return mean_pressure_kpa / resistance_kpa


@formula(WALLS, "8.13", "(8.17)")
def edge_utilisation(greatest_pressure_kpa: Positive, resistance_kpa: Positive) -> float:
    return greatest_pressure_kpa / (1.2 * resistance_kpa)


def _pressure_check(
    case: LoadCase, base_width_m: float, resistance_kpa: float | NotApplicable
) -> PressureCheck:
    eccentricity_m = load_eccentricity_m(case.moment_knm, case.vertical_kn)
    row = (case.load_case, eccentricity_m, contact_utilisation(eccentricity_m, base_width_m), resistance_kpa)
    if at_least(abs(eccentricity_m), base_width_m / 2):
        undefined = not_applicable(words.RESULTANT_OUTSIDE)
        return PressureCheck(*row, undefined, undefined, undefined, undefined)
    _, mean_kpa, edge_kpa, _, _ = base_pressure(case.vertical_kn, case.moment_knm, base_width_m)
    if isinstance(resistance_kpa, NotApplicable):
        return PressureCheck(*row, mean_kpa, resistance_kpa, edge_kpa, resistance_kpa)
    return PressureCheck(
        *row,
        mean_kpa,
        mean_utilisation(mean_kpa, resistance_kpa),
        edge_kpa,
        edge_utilisation(edge_kpa, resistance_kpa),
    )


@worksheet(
    "WALL_PRESSURE_CHECKS",
    example=([("main", 150, 390, 126.75)], _FOOTING, _SAND),
    gives=("main", 0.325, 1 / 3, 369.3, 100, 0.2708, 150, 0.3385),
)
@procedure(WALLS, "8.13")
def pressure_checks(
    load_cases: Sequence[LoadCase],
    footing: Footing,
    foundation: Foundation,
    basement_depth_m: Annotated[float, Range(0, 2)] = 0,
) -> list[PressureCheck]:
    """Group II."""
    resistance_kpa: float | NotApplicable = not_applicable(words.ON_ROCK)
    if foundation.soil not in ROCKS:
        resistance_kpa = soil_resistance_kpa(
            footing.base_width_m,
            footing.embedment_m,
            footing.weight_below_ii_kn_m3,
            footing.weight_above_ii_kn_m3,
            foundation.phi_ii_deg,
            foundation.cohesion_ii_kpa,
            foundation.soil,
            foundation.strength_tested,
            basement_depth_m,
        )
    return [_pressure_check(case, footing.base_width_m, resistance_kpa) for case in load_cases]


@worksheet("WALL_BASE_DIAGRAM", example=(300, 180, 3), gives=(0, 0, 0, 222.2, 2.7, 0, 2.7, 0))
@procedure(WALLS, "8.14")
def base_diagram(vertical_kn: Positive, moment_knm: float, base_width_m: Positive) -> list[DiagramPoint]:
    """The four corners of the base pressure diagram; none if the resultant misses the base."""
    if at_least(abs(load_eccentricity_m(moment_knm, vertical_kn)), base_width_m / 2):
        return [DiagramPoint(None, None)]
    load = reaction_from_edge(
        base_pressure(vertical_kn, moment_knm, base_width_m), base_width_m, from_toe=True, sign=1
    )
    end_m = load.start_m + load.length_m
    return [
        DiagramPoint(*point)
        for point in (
            (load.start_m, 0.0),
            (load.start_m, load.start_kpa),
            (end_m, load.end_kpa),
            (end_m, 0.0),
        )
    ]


def slip_under(
    section: SlipSection, backfill: Soil, foundation: Foundation, site: Site, about_prop: bool = False
) -> SlipCircle:
    if foundation.soil in ROCKS:
        return SlipCircle._make([not_applicable(words.ON_ROCK)] * len(SlipCircle._fields))
    soil = Soil(foundation.unit_weight_kn_m3, foundation.phi_deg, foundation.cohesion_kpa)
    return worst_circle(section, backfill, soil, site, foundation.void_ratio, about_prop)
