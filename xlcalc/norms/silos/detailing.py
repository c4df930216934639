"""The detailing rules of concrete walls (3.35-3.59) and the size of a block (3.24), checked together."""

from collections.abc import Sequence
from typing import NamedTuple

from xlcalc.core import (
    BadValue,
    Positive,
    Utilisation,
    at_least,
    formula,
    not_applicable,
    procedure,
    worksheet,
)
from xlcalc.core.units import CM2_PER_M2, MM_PER_M, PERCENT
from xlcalc.norms.shared.bars import spaced_bars_area_cm2_m
from xlcalc.norms.silos import samples, words
from xlcalc.norms.silos.keys import ConcreteWallType, PlanShape, Position
from xlcalc.norms.silos.norm import SILOS
from xlcalc.norms.silos.planning import block_proportions_utilisation, limit_utilisation
from xlcalc.norms.silos.wall_checks import Concrete, Hoops


class Verticals(NamedTuple):
    vertical_diameter_mm: Positive
    vertical_spacing_mm: Positive


class Detailing(NamedTuple):
    class_utilisation: float
    thickness_utilisation: Utilisation
    cover_utilisation: Utilisation
    hoop_spacing_utilisation: Utilisation
    vertical_diameter_utilisation: Utilisation
    vertical_spacing_utilisation: Utilisation
    vertical_ratio_utilisation: Utilisation


class Block(NamedTuple):
    block_length_m: Positive | None = None
    block_width_m: Positive | None = None
    one_row: bool = False
    on_rock: bool = False


class BlockChecks(NamedTuple):
    length_utilisation: Utilisation
    proportions_utilisation: Utilisation


@formula(SILOS, "3.59")
def vertical_steel_pct(area_cm2_m: Positive, thickness_m: Positive) -> float:
    """Of both layers."""
    return 2 * area_cm2_m / (thickness_m * CM2_PER_M2) * PERCENT


def _slipform_rules(
    size_m: float, thickness_mm: float, is_outer: bool, hoops: Sequence[Hoops], verticals: Verticals
) -> tuple[float, float, float, float]:
    spacings = [row.bar_spacing_mm for row in hoops]
    diameter_rule = "large_silo_vertical_bar_mm" if at_least(size_m, 12) else "vertical_bar_mm"
    spacing_rule = "outer_vertical_spacing_mm" if is_outer else "vertical_spacing_mm"
    return (
        limit_utilisation("slipformed_wall_mm", thickness_mm),
        max(
            limit_utilisation("least_hoop_spacing_mm", min(spacings)),
            limit_utilisation("hoop_spacing_mm", max(spacings)),
        ),
        limit_utilisation(diameter_rule, verticals.vertical_diameter_mm),
        limit_utilisation(spacing_rule, verticals.vertical_spacing_mm),
    )


@worksheet(
    "SILO_WALL_DETAILING",
    example=("round", 6, 0.18, "slipformed", "outer", samples.B15, samples.HOOPS, (10, 300)),
    gives=(1, 0.8333, 1.25, 1, 1, 0.8571, 0.8594),
)
@procedure(SILOS, "3.35-3.59")
def wall_detailing(
    shape: PlanShape,
    size_m: Positive,
    thickness_m: Positive,
    wall_type: ConcreteWallType,
    position: Position,
    concrete: Concrete,
    hoops: Sequence[Hoops],
    verticals: Verticals,
) -> Detailing:
    """`size_m` is the nominal diameter, or the side of a square cell. A precast wall is taken as plain."""
    thickness_mm, is_outer = thickness_m * MM_PER_M, position != "inner"
    if wall_type not in ("slipformed", "monolithic"):
        return Detailing(
            limit_utilisation("precast_wall_class", concrete.concrete_class),
            limit_utilisation("precast_wall_mm", thickness_mm),
            *[not_applicable(words.ONLY_MONOLITHIC)] * 5,
        )
    rules: Sequence[Utilisation] = [not_applicable(words.ONLY_SLIPFORMED)] * 4
    if wall_type == "slipformed":
        rules = _slipform_rules(size_m, thickness_mm, is_outer, hoops, verticals)
    ratio: Utilisation = not_applicable(words.ONLY_LARGE_OUTER)
    if shape == "round" and is_outer and at_least(size_m, 6):
        share = vertical_steel_pct(spaced_bars_area_cm2_m(*verticals), thickness_m)
        ratio = limit_utilisation("vertical_steel_pct", share)
    return Detailing(
        limit_utilisation("monolithic_wall_class", concrete.concrete_class),
        rules[0],
        limit_utilisation(f"{shape}_cover_mm", concrete.cover_mm),
        rules[1],
        rules[2],
        rules[3],
        ratio,
    )


@worksheet("SILO_BLOCK_CHECKS", example=((36, 18), 30), gives=(0.75, 1))
@procedure(SILOS, "3.24")
def block_checks(block: Block, height_m: Positive, position: Position = "outer") -> BlockChecks:
    """The length is that between movement joints."""
    if position == "single":
        return BlockChecks(*[not_applicable(words.ONLY_BLOCKS)] * 2)
    length, width = block.block_length_m, block.block_width_m
    if length is None or width is None:
        raise BadValue(words.BLOCK_SIZE_REQUIRED)
    return BlockChecks(
        limit_utilisation("block_length_m", max(length, width)),
        block_proportions_utilisation(length, width, height_m, block.one_row, block.on_rock),
    )
