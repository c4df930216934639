"""A whole basement wall on the centre of its footing, in drained soil (8.42-8.51, 8.80)."""

from typing import NamedTuple

from xlcalc.core import (
    NonNegative,
    NotApplicable,
    OutsideNorm,
    Positive,
    Range,
    Utilisation,
    formula,
    not_applicable,
    procedure,
    quietly,
    worksheet,
)
from xlcalc.norms.walls import marks, words
from xlcalc.norms.walls.basement import (
    Floor,
    ThicknessRatio,
    basement_forces,
    floor_sway_factor,
    footing_rotation_factor,
)
from xlcalc.norms.walls.cantilever_design import CONCRETE_KN_M3
from xlcalc.norms.walls.coefficients import at_rest_coefficient
from xlcalc.norms.walls.foundation import Footing, Foundation
from xlcalc.norms.walls.kinds import (
    Factors,
    Intensity,
    LimitState,
    LoadCase,
    LoadFactor,
    OwnWeightFactors,
    Site,
    Soil,
    conditions_for,
)
from xlcalc.norms.walls.norm import WALLS
from xlcalc.norms.walls.pressure import soil_pressure, weight_pressure_kpa
from xlcalc.norms.walls.sliding import base_sliding
from xlcalc.norms.walls.thrust import factored_surcharge_kpa

_SPAN_OMEGA, _FOOT_OMEGA = 6, 3


class BasementWall(NamedTuple):
    cover_m: NonNegative
    wall_height_m: Positive
    footing_height_m: Positive
    embedment_m: Positive
    thickness_m: Positive
    base_width_m: Positive
    thickness_ratio: ThicknessRatio = 1


class BasementScheme(NamedTuple):
    floor_scheme: Floor
    soil_modulus_mpa: Positive
    stiff_fill: bool = False
    footing_fixed: bool = False
    strutted: bool = False
    at_rest: bool = False
    wide_basement: bool = False


class BasementLoads(NamedTuple):
    surcharge_kpa: NonNegative
    permanent_load_kn: NonNegative
    live_load_kn: NonNegative


class BasementGeometry(NamedTuple):
    height_m: float
    retained_height_m: float
    ledge_m: float
    ledge_arm_m: float
    basement_depth_m: float


class BasementActions(NamedTuple):
    top_pressure_kpa: NonNegative
    bottom_pressure_kpa: NonNegative
    surcharge_pressure_kpa: NonNegative
    ledge_soil_kn: NonNegative
    ledge_load_kn: NonNegative


class BasementRun(NamedTuple):
    omega: int
    k_rotation: float
    k_sway: float
    reaction_kn: float
    span_moment_knm: float
    foot_moment_knm: float
    foot_shear_kn: float
    horizontal_kn: float
    moment_knm: float


class BasementSliding(NamedTuple):
    holding_kn: float
    strut_force_kn: float | NotApplicable
    sliding_utilisation: Utilisation


EXAMPLE_BASEMENT = (1, 4, 0.5, 0.7, 0.4, 2)
EXAMPLE_SCHEME = ("fixed_floor", 20, False, True)
EXAMPLE_LOADS = (10, 100, 30)
EXAMPLE_ACTIONS = (7.2, 36, 4, 86.4, 9.6)
EXAMPLE_SAND = ("fine_sand", 18, 32, 2, 18, 34, 3)


@worksheet("WALL_BASEMENT_GEOMETRY", example=(EXAMPLE_BASEMENT,), gives=(5.5, 4.8, 0.8, 0.6, 2))
@formula(WALLS, "8.43", marks=[marks.X2_RESISTANCE])
def basement_geometry(wall: BasementWall, wide_basement: bool = False) -> BasementGeometry:
    """`embedment_m` runs from the top of the basement's floor to the base."""
    Range(wall.thickness_m).require(base_width_m=wall.base_width_m)
    Range(wall.footing_height_m, wall.footing_height_m + wall.wall_height_m, open_high=True).require(
        embedment_m=wall.embedment_m
    )
    height_m = wall.cover_m + wall.wall_height_m + wall.footing_height_m
    retained_height_m = height_m - wall.embedment_m
    ledge_m = max(wall.base_width_m - wall.thickness_m, 0) / 2
    ledge_arm_m = (wall.base_width_m + wall.thickness_m) / 4
    if wide_basement:
        basement_depth_m = 0.0
    else:
        basement_depth_m = min(retained_height_m, 2)
    return BasementGeometry(height_m, retained_height_m, ledge_m, ledge_arm_m, basement_depth_m)


def shape_of(wall: BasementWall) -> BasementGeometry:
    with quietly():
        return basement_geometry(wall)


@formula(WALLS, "8.43", marks=[marks.BASEMENT_PRESSURE])
def actions_on_basement(
    wall: BasementWall,
    shape: BasementGeometry,
    soil_pressure_kpa: NonNegative,
    active_coeff: Positive,
    design_surcharge_kpa: NonNegative,
    unit_weight_kn_m3: Positive,
    gamma_f_weight: Positive,
) -> BasementActions:
    top_pressure_kpa = soil_pressure_kpa * wall.cover_m / shape.height_m
    bottom_pressure_kpa = soil_pressure_kpa * (wall.cover_m + wall.wall_height_m) / shape.height_m
    surcharge_pressure_kpa = design_surcharge_kpa * active_coeff
    ledge_soil_kn = unit_weight_kn_m3 * gamma_f_weight * (wall.cover_m + wall.wall_height_m) * shape.ledge_m
    ledge_load_kn = design_surcharge_kpa * shape.ledge_m
    return BasementActions(
        top_pressure_kpa, bottom_pressure_kpa, surcharge_pressure_kpa, ledge_soil_kn, ledge_load_kn
    )


@worksheet(
    "WALL_BASEMENT_ACTIONS", example=(EXAMPLE_BASEMENT, (18, 30, 0), 10, (1.2,)), gives=EXAMPLE_ACTIONS
)
@procedure(WALLS, "8.43")
def basement_actions(
    wall: BasementWall,
    backfill: Soil,
    surcharge_kpa: NonNegative,
    factors: Factors,
    at_rest: bool = False,
    seismic_intensity: Intensity = 0,
    limit_state: LimitState = 1,
) -> BasementActions:
    factors, site = conditions_for(limit_state, factors, Site(seismic_intensity=seismic_intensity))
    shape = shape_of(wall)
    if not at_rest:
        pressure_kpa, coefficient, *_ = soil_pressure(
            shape.height_m, *backfill, gamma_f=factors.gamma_f_soil, seismic_intensity=site.seismic_intensity
        )
    elif site.seismic_intensity:
        raise OutsideNorm(words.NO_SEISMIC_AT_REST)
    else:
        coefficient = at_rest_coefficient(backfill.phi_deg)
        pressure_kpa = weight_pressure_kpa(
            backfill.unit_weight_kn_m3, factors.gamma_f_soil, shape.height_m, coefficient, 0.0, 0.0, 0.0
        )
    load_kpa = factored_surcharge_kpa(surcharge_kpa, factors.gamma_f_load)
    return actions_on_basement(
        wall, shape, pressure_kpa, coefficient, load_kpa, backfill.unit_weight_kn_m3, factors.gamma_f_weight
    )


@formula(WALLS, "8.43")
def ledge_moment_knm(weight_kn: NonNegative, ledge_arm_m: Positive) -> float:
    return weight_kn * ledge_arm_m


def _run(
    wall: BasementWall,
    scheme: BasementScheme,
    concrete_modulus_mpa: Positive,
    actions: BasementActions,
    omega: int,
    may_sway: bool,
) -> BasementRun:
    moduli = (concrete_modulus_mpa, scheme.soil_modulus_mpa)
    k_rotation = k_sway = 0.0
    if not scheme.footing_fixed:
        k_rotation = footing_rotation_factor(
            wall.wall_height_m,
            wall.footing_height_m,
            wall.thickness_m,
            wall.base_width_m,
            *moduli,
            omega,
            wall.thickness_ratio,
        )
    if may_sway:
        k_sway = floor_sway_factor(
            scheme.floor_scheme,
            wall.wall_height_m,
            wall.thickness_m,
            *moduli,
            wall.cover_m,
            scheme.stiff_fill,
            wall.thickness_ratio,
        )
    soil_knm, load_knm = (
        ledge_moment_knm(weight_kn, shape_of(wall).ledge_arm_m) for weight_kn in actions[3:]
    )
    found = basement_forces(
        wall.wall_height_m,
        wall.footing_height_m,
        *actions[:3],
        k_rotation,
        k_sway,
        wall.thickness_ratio,
        soil_knm,
        load_knm,
    )
    return BasementRun(omega, k_rotation, k_sway, found.reaction_kn, *found[2:])


@worksheet(
    "WALL_BASEMENT_RUNS",
    example=(EXAMPLE_BASEMENT, EXAMPLE_SCHEME, 30_000, EXAMPLE_ACTIONS),
    gives=(6, 0, 0, 28.32, None, -53.12, -74.08),
)
@procedure(WALLS, "8.43", marks=[marks.BASEMENT_RUNS], governs="moment_knm")
def basement_runs(
    wall: BasementWall, scheme: BasementScheme, concrete_modulus_mpa: Positive, actions: BasementActions
) -> list[BasementRun]:
    """ω = 6 and symmetric surcharge for the span; ω = 3 and one-sided surcharge for the foot and base."""
    return [
        _run(wall, scheme, concrete_modulus_mpa, actions, _SPAN_OMEGA, may_sway=False),
        _run(wall, scheme, concrete_modulus_mpa, actions, _FOOT_OMEGA, may_sway=True),
    ]


@formula(WALLS, "8.48", "(8.77)")
def basement_vertical_kn(
    wall: BasementWall,
    ledge_m: NonNegative,
    actions: BasementActions,
    unit_weight_kn_m3: Positive,
    permanent_load_kn: NonNegative,
    live_load_kn: NonNegative,
    gamma_f: Positive,
    gamma_f_load: Positive,
) -> float:
    footing_weight_kn = gamma_f * (
        CONCRETE_KN_M3 * wall.base_width_m * wall.footing_height_m
        + unit_weight_kn_m3 * ledge_m * (wall.embedment_m - wall.footing_height_m)
    )
    structure_weight_kn = (
        gamma_f
        * (
            CONCRETE_KN_M3 * wall.thickness_m * (1 + wall.thickness_ratio) / 2 * wall.wall_height_m
            + permanent_load_kn
        )
        + gamma_f_load * live_load_kn
    )
    return actions.ledge_soil_kn + actions.ledge_load_kn + footing_weight_kn + structure_weight_kn


@worksheet(
    "WALL_BASEMENT_CASES",
    example=(EXAMPLE_BASEMENT, EXAMPLE_SCHEME, 30_000, EXAMPLE_ACTIONS, EXAMPLE_LOADS, 18, 1.2, (0.9,)),
    gives=("light", 94.98, 247.09, 37.71, "heavy", 94.98, 316.67),
)
@procedure(WALLS, "8.48", governs="vertical_kn")
def basement_cases(
    wall: BasementWall,
    scheme: BasementScheme,
    concrete_modulus_mpa: Positive,
    actions: BasementActions,
    floor_loads: BasementLoads,
    unit_weight_kn_m3: Positive,
    gamma_f_load: LoadFactor,
    own_weight: OwnWeightFactors,
    limit_state: LimitState = 1,
) -> list[LoadCase]:
    """The light case has no live load on the floors."""
    with quietly():
        foot = _run(wall, scheme, concrete_modulus_mpa, actions, _FOOT_OMEGA, may_sway=True)
    if limit_state == 2:
        gamma_f_load, own_weight = 1.0, OwnWeightFactors(1.0, 1.0)
    common = (wall, shape_of(wall).ledge_m, actions, unit_weight_kn_m3, floor_loads.permanent_load_kn)
    return [
        LoadCase(
            name,
            foot.horizontal_kn,
            basement_vertical_kn(*common, live_kn, gamma_f, gamma_f_load),
            foot.moment_knm,
        )
        for name, live_kn, gamma_f in (
            ("light", 0.0, own_weight.gamma_f_holding),
            ("heavy", floor_loads.live_load_kn, own_weight.gamma_f_own),
        )
    ]


@worksheet(
    "WALL_BASEMENT_SLIDING",
    example=(190, 470, (3.9, 1.2, 18, 17, 18, 17), EXAMPLE_SAND, (1.2,), True),
    gives=(290.82, 190),
)
@procedure(WALLS, "8.46")
def basement_sliding(
    horizontal_kn: float,
    vertical_kn: Positive,
    footing: Footing,
    foundation: Foundation,
    factors: Factors,
    strutted: bool = False,
    seismic_intensity: Intensity = 0,
) -> BasementSliding:
    """Along the base only. Struts take the whole horizontal force, as 8.49 assumes."""
    plane = base_sliding(
        abs(horizontal_kn),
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
    if strutted:
        return BasementSliding(plane.holding_kn, horizontal_kn, not_applicable(words.STRUTTED))
    return BasementSliding(plane.holding_kn, not_applicable(words.NO_STRUTS), plane.sliding_utilisation)
