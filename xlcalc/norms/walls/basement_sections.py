"""Forces in a basement wall and its footing (8.51), and its slip circle (8.80)."""

from collections.abc import Sequence
from typing import NamedTuple

from xlcalc.core import NonNegative, Positive, formula, procedure, quietly, worksheet
from xlcalc.norms.walls import marks
from xlcalc.norms.walls.basement import propped_forces
from xlcalc.norms.walls.basement_design import (
    EXAMPLE_ACTIONS,
    EXAMPLE_BASEMENT,
    EXAMPLE_LOADS,
    EXAMPLE_SAND,
    EXAMPLE_SCHEME,
    BasementActions,
    BasementLoads,
    BasementRun,
    BasementScheme,
    BasementWall,
    basement_runs,
    shape_of,
)
from xlcalc.norms.walls.bearing import base_pressure, reaction_from_edge
from xlcalc.norms.walls.cantilever_design import CONCRETE_KN_M3
from xlcalc.norms.walls.foundation import Foundation, slip_under
from xlcalc.norms.walls.kinds import Forces, Intensity, LoadCase, SeismicSoil, Site, Soil
from xlcalc.norms.walls.norm import WALLS
from xlcalc.norms.walls.sections import MemberForces, envelope
from xlcalc.norms.walls.slip_search import SlipCircle, SlipSection
from xlcalc.norms.walls.statics import StripLoad, even_points, section_forces

_DIAGRAM_INTERVALS = 20


class BasementStation(NamedTuple):
    depth_m: float
    span_moment_knm: float
    foot_moment_knm: float
    span_shear_kn: float
    foot_shear_kn: float


def _wall_forces(runs: Sequence[BasementRun]) -> dict[str, list[Forces]]:
    return {
        "span": [Forces(max(run.span_moment_knm, run.foot_moment_knm, 0.0), run.reaction_kn) for run in runs],
        "foot": [Forces(min(run.foot_moment_knm, 0.0), run.foot_shear_kn) for run in runs],
    }


def _ledge_forces(
    wall: BasementWall, actions: BasementActions, cases: Sequence[LoadCase]
) -> dict[str, list[Forces]]:
    """Signed as a cantilever wall's toe and heel."""
    ledge_m, width_m = shape_of(wall).ledge_m, wall.base_width_m
    outer_kpa = -(actions.ledge_soil_kn + actions.ledge_load_kn) / ledge_m if ledge_m else 0.0
    own_kpa = CONCRETE_KN_M3 * wall.footing_height_m
    on_toe, on_heel = (StripLoad(0.0, ledge_m, kpa, kpa) for kpa in (own_kpa, outer_kpa - own_kpa))
    forces: dict[str, list[Forces]] = {"toe": [], "heel": []}
    for case in cases:
        pressure = base_pressure(case.vertical_kn, case.moment_knm, width_m)
        toe_reaction = reaction_from_edge(pressure, width_m, from_toe=True, sign=-1)
        heel_reaction = reaction_from_edge(pressure, width_m, from_toe=False, sign=1)
        forces["toe"].append(section_forces([toe_reaction, on_toe], ledge_m))
        forces["heel"].append(section_forces([heel_reaction, on_heel], ledge_m))
    return forces


_CASES = [("heavy", 95, 300, 0)]


@worksheet(
    "WALL_BASEMENT_MEMBERS",
    example=(EXAMPLE_BASEMENT, EXAMPLE_SCHEME, 30_000, EXAMPLE_ACTIONS, EXAMPLE_ACTIONS, _CASES, _CASES),
    gives=(
        "span",
        0.4,
        None,
        28.32,
        None,
        "foot",
        0.4,
        -53.12,
        -74.08,
        -53.12,
        "toe",
        0.5,
        -44,
        -110,
        -44,
        "heel",
        0.5,
        5.6,
        14,
        5.6,
    ),
)
@procedure(WALLS, "8.51", governs="moment_knm")
def basement_members(
    wall: BasementWall,
    scheme: BasementScheme,
    concrete_modulus_mpa: Positive,
    actions: BasementActions,
    actions_ii: BasementActions,
    load_cases: Sequence[LoadCase],
    load_cases_ii: Sequence[LoadCase],
) -> list[MemberForces]:
    """The span of a tapered wall is checked at the top's thickness."""
    with quietly():
        design, service = (
            _wall_forces(basement_runs(wall, scheme, concrete_modulus_mpa, group))
            for group in (actions, actions_ii)
        )
        service |= _ledge_forces(wall, actions_ii, load_cases_ii)
    design |= _ledge_forces(wall, actions, load_cases)
    thicknesses = (
        wall.thickness_m * wall.thickness_ratio,
        wall.thickness_m,
        wall.footing_height_m,
        wall.footing_height_m,
    )
    return [
        envelope(member, thickness_m, design[member], service[member])
        for member, thickness_m in zip(design, thicknesses, strict=True)
    ]


@worksheet(
    "WALL_BASEMENT_DIAGRAMS",
    example=(EXAMPLE_BASEMENT, EXAMPLE_SCHEME, 30_000, EXAMPLE_ACTIONS),
    gives=(0, 0, 0, 28.32, 28.32),
)
@procedure(WALLS, "8.51", governs="foot_moment_knm")
def basement_diagrams(
    wall: BasementWall, scheme: BasementScheme, concrete_modulus_mpa: Positive, actions: BasementActions
) -> list[BasementStation]:
    load = (
        actions.top_pressure_kpa + actions.surcharge_pressure_kpa,
        actions.bottom_pressure_kpa - actions.top_pressure_kpa,
    )
    rows = []
    with quietly():
        runs = basement_runs(wall, scheme, concrete_modulus_mpa, actions)
        for depth_m in even_points(0, wall.wall_height_m, _DIAGRAM_INTERVALS):
            span, foot = (propped_forces(depth_m, wall.wall_height_m, run.reaction_kn, *load) for run in runs)
            rows.append(
                BasementStation(depth_m, span.moment_knm, foot.moment_knm, span.shear_kn, foot.shear_kn)
            )
    return rows


@formula(WALLS, "8.80", marks=[marks.BASEMENT_CIRCLE])
def load_at_prop_level_kpa(
    surcharge_kpa: NonNegative, unit_weight_kn_m3: Positive, cover_m: NonNegative
) -> float:
    return surcharge_kpa + unit_weight_kn_m3 * cover_m


@worksheet(
    "WALL_BASEMENT_SLIP",
    example=(EXAMPLE_BASEMENT, (18, 30, 0), EXAMPLE_LOADS, EXAMPLE_SAND),
    gives=(1, 4.5, None, None, 90, None, 1.2),
)
@procedure(WALLS, "8.80", marks=[marks.BASEMENT_CIRCLE])
def basement_slip(
    wall: BasementWall,
    backfill: Soil,
    floor_loads: BasementLoads,
    foundation: Foundation,
    seismic_intensity: Intensity = 0,
    seismic_soil: SeismicSoil = "other",
) -> SlipCircle:
    """The circle turns about the prop, so the floor's reaction has no moment."""
    shape_of(wall)
    axis_m = wall.base_width_m / 2
    section = SlipSection(
        wall.wall_height_m + wall.footing_height_m,
        wall.embedment_m,
        wall.base_width_m,
        axis_m,
        floor_loads.permanent_load_kn,
        axis_m,
        load_at_prop_level_kpa(floor_loads.surcharge_kpa, backfill.unit_weight_kn_m3, wall.cover_m),
    )
    return slip_under(
        section,
        backfill,
        foundation,
        Site(seismic_intensity=seismic_intensity, seismic_soil=seismic_soil),
        about_prop=True,
    )
