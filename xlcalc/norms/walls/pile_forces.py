"""Loads, forces and displacements along one pile of a row (8.34)."""

from collections.abc import Sequence
from typing import NamedTuple

from xlcalc.core import Positive, find_root, procedure, quietly, worksheet
from xlcalc.core.units import MM_PER_M
from xlcalc.norms.shared.springs import solve_beam
from xlcalc.norms.walls.kinds import Soil
from xlcalc.norms.walls.norm import WALLS
from xlcalc.norms.walls.pile_design import (
    EXAMPLE_LANDSLIDE,
    EXAMPLE_SLIDE,
    Anchor,
    Landslide,
    PileRow,
    anchored_balance,
    pile_in_landslide,
)
from xlcalc.norms.walls.slip import Slice
from xlcalc.norms.walls.statics import even_points, load_at, section_forces

_DIAGRAM_INTERVALS = 20


class PileStation(NamedTuple):
    depth_m: float
    line_load_kn_m: float
    moment_knm: float
    shear_kn: float
    displacement_mm: float | None


class Extremes(NamedTuple):
    greatest_moment_knm: float
    greatest_shear_kn: float
    greatest_load_kn_m: float


def _anchored_stations(
    piles: PileRow, upper_soil: Soil, lower_soil: Soil, anchor: Anchor
) -> list[PileStation]:
    """Down to the depth of balance, with both sides of the anchor and the peaks of M and Q."""
    loads, found = anchored_balance(piles, upper_soil, lower_soil, anchor)
    height_m, anchor_m = piles.retained_height_m, anchor.anchor_depth_m
    tip_m = height_m + found.balance_depth_m
    depths = [
        *even_points(0, height_m, _DIAGRAM_INTERVALS),
        *even_points(height_m, tip_m, _DIAGRAM_INTERVALS - 3)[1:],
        found.span_depth_m,
    ]
    turns = load_at(loads, height_m) > 0 > load_at(loads, tip_m)
    depths.append(find_root(lambda depth_m: load_at(loads, depth_m), height_m, tip_m) if turns else height_m)
    points = sorted(
        [(anchor_m, False), (anchor_m, True), *((depth_m, depth_m > anchor_m) for depth_m in depths)]
    )
    stations = []
    for depth_m, is_below in points:
        moment_knm, shear_kn = section_forces(loads, depth_m)
        held_kn = found.anchor_force_kn if is_below else 0.0
        per_metre = (load_at(loads, depth_m), held_kn * (depth_m - anchor_m) - moment_knm, held_kn - shear_kn)
        stations.append(PileStation._make((depth_m, *(value * piles.spacing_m for value in per_metre), None)))
    return stations


def _landslide_stations(
    piles: PileRow, landslide: Landslide, eb_mpa: float, slices: Sequence[Slice] | None
) -> list[PileStation]:
    _, (shear_kn, moment_knm, length_m, stiffness, width_m, gradient) = pile_in_landslide(
        piles, landslide, eb_mpa, slices
    )
    beam = solve_beam(length_m, stiffness, gradient * width_m, shear_kn, moment_knm)
    height_m, stations = piles.retained_height_m, []
    for part in even_points(0, 1, _DIAGRAM_INTERVALS // 2):
        # A cantilever under a triangular load, on a base that shifts and turns.
        bending_m = moment_knm * height_m**2 * (4 - 5 * part + part**5) / (20 * stiffness)
        shift_m = beam.displacement_m(0) + beam.rotation_rad(0) * height_m * (1 - part) + bending_m
        stations.append(
            PileStation(
                part * height_m,
                2 * shear_kn / height_m * part,
                moment_knm * part**3,
                shear_kn * part**2,
                shift_m * MM_PER_M,
            )
        )
    peaks = (beam.depth_of_greatest(quantity) for quantity in (beam.moment_knm, beam.shear_kn))
    for z in sorted((*even_points(0, length_m, _DIAGRAM_INTERVALS + 8), *peaks)):
        shift_m = beam.displacement_m(z)
        stations.append(
            PileStation(
                height_m + z,
                -gradient * width_m * z * shift_m,
                beam.moment_knm(z),
                beam.shear_kn(z),
                shift_m * MM_PER_M,
            )
        )
    return stations


@worksheet(
    "WALL_PILE_DIAGRAMS",
    example=(*EXAMPLE_SLIDE, (1, 3.2), EXAMPLE_LANDSLIDE, 30_000),
    gives=(0, 0, 0, 0, None, 0.4, 60, 1.6, 12),
)
@procedure(WALLS, "8.34", "(8.61)", governs="moment_knm")
def pile_diagrams(
    piles: PileRow,
    upper_soil: Soil,
    lower_soil: Soil,
    anchor: Anchor,
    landslide: Landslide,
    eb_mpa: Positive,
    slices: Sequence[Slice] | None = None,
) -> list[PileStation]:
    """For one pile. Free earth support gives no displacements."""
    with quietly():
        if piles.scheme == "anchored":
            return _anchored_stations(piles, upper_soil, lower_soil, anchor)
        return _landslide_stations(piles, landslide, eb_mpa, slices)


@worksheet("WALL_PILE_EXTREMES", example=([(0, 5, 0, 40), (2, -30, -70, 10)],), gives=(70, 40, 30))
@procedure(WALLS, "8.34")
def pile_extremes(stations: Sequence[PileStation]) -> Extremes:
    return Extremes._make(
        max((abs(getattr(station, name)) for station in stations), default=0.0)
        for name in ("moment_knm", "shear_kn", "line_load_kn_m")
    )
