"""The document's lateral method beside the exact one. A design must pass by both.

The parabola underestimates the displacement of a flexible pile, table 2.1 the moment of a short one, and
rounding h/D errs either way, so neither row is ever dropped.
"""

from typing import Annotated, NamedTuple

from xlcalc.core import (
    NonNegative,
    NotApplicable,
    Positive,
    Range,
    Utilisation,
    at_most,
    exceeds,
    formula,
    procedure,
    warn,
    worksheet,
)
from xlcalc.core.units import MM_PER_M
from xlcalc.norms.piles import marks, words
from xlcalc.norms.piles.bed import LateralDiameter
from xlcalc.norms.piles.coefficients import DocumentMethod, Method
from xlcalc.norms.piles.embedment import ShearAngle, embedment_check, limit_pressure, other_reading
from xlcalc.norms.piles.lateral import coefficients_of, lateral_displacement, max_moment
from xlcalc.norms.piles.norm import PILES
from xlcalc.norms.piles.records import EXAMPLE_PILE, LoadedPile
from xlcalc.norms.piles.tip_stress import MeanStress, tip_edge_stress

MomentCapacity = Annotated[float, Range(0, open_low=True), marks.DESIGN_LIMITS]
AllowedDisplacement = Annotated[float, Range(0, open_low=True), marks.DESIGN_LIMITS]


class LateralResponse(NamedTuple):
    method: Method
    c1: float
    c2: float
    c3: float
    ground_displacement_mm: float
    ground_rotation_rad: float
    load_displacement_mm: float
    max_moment_knm: float
    moment_depth_m: float


class LateralCheck(NamedTuple):
    method: Method
    required_embedment_m: float
    max_stress_kpa: float
    embedment_utilisation: float
    other_reading: Utilisation
    tip_stress_utilisation: float
    displacement_utilisation: float
    moment_utilisation: float


@formula(PILES, "2.2")
def displacement_utilisation(load_displacement_m: float, allowed_displacement_mm: Positive) -> float:
    return load_displacement_m * MM_PER_M / allowed_displacement_mm


@formula(PILES, "2.2")
def moment_utilisation(max_moment_knm: NonNegative, moment_capacity_knm: Positive) -> float:
    return max_moment_knm / moment_capacity_knm


@worksheet(
    "PILE_LATERAL_COMPARISON",
    example=EXAMPLE_PILE,
    gives=("table", 35.469, 88.409, 50.902, 4.4735, 0.0012055, 6.3533, 281.36, None, "exact", 35.32, 90.28),
)
@procedure(PILES, "2.9-2.12", governs="load_displacement_mm")
def lateral_comparison(
    force_kn: Positive,
    load_height_m: NonNegative,
    outer_diameter_m: LateralDiameter,
    embedment_m: Positive,
    stiffness_knm2: Positive,
    bed_kn_m3: Positive,
    method: DocumentMethod = "table",
) -> list[LateralResponse]:
    """Two rows: the document's method, then the exact one."""
    pile = LoadedPile(force_kn, load_height_m, outer_diameter_m, embedment_m, stiffness_knm2, bed_kn_m3)
    rows = []
    for way in (method, "exact"):
        coefficients = coefficients_of(pile, way)
        shift_m, turn_rad, at_load_m = lateral_displacement(*pile, way)
        movement = (shift_m * MM_PER_M, turn_rad, at_load_m * MM_PER_M)
        rows.append(LateralResponse(way, *coefficients, *movement, *max_moment(*pile, way)))
    return rows


@worksheet(
    "PILE_LATERAL_CHECKS",
    example=(*EXAMPLE_PILE, 9.807, 24, 100, 2300, 10, 400),
    gives=("table", 8.778, 106.99, 0.9005, 0.9774, 0.06645, 0.63533, 0.7034, "exact", 8.76),
)
@procedure(PILES, "2.2, 2.8, 2.9", marks=[marks.BOTH_METHODS])
def lateral_checks(
    force_kn: Positive,
    load_height_m: NonNegative,
    outer_diameter_m: LateralDiameter,
    embedment_m: Positive,
    stiffness_knm2: Positive,
    bed_kn_m3: Positive,
    unit_weight_kn_m3: Positive,
    phi_deg: ShearAngle,
    mean_stress_kpa: MeanStress,
    tip_resistance_kpa: Positive,
    allowed_displacement_mm: AllowedDisplacement,
    moment_capacity_knm: MomentCapacity,
    method: DocumentMethod = "table",
    passive_coefficient: Positive | None = None,
    active_coefficient: NonNegative | None = None,
) -> list[LateralCheck]:
    """Two rows: the document's method, then the exact one. The other reading of (2.1) only warns."""
    pile = LoadedPile(force_kn, load_height_m, outer_diameter_m, embedment_m, stiffness_knm2, bed_kn_m3)
    soil, coefficients = (unit_weight_kn_m3, phi_deg), (passive_coefficient, active_coefficient)
    beta, passive, active, _ = limit_pressure(outer_diameter_m, *soil, *coefficients)
    rows = []
    for way in (method, "exact"):
        required_m, embedment = embedment_check(*pile, *soil, way, *coefficients)
        edge = tip_edge_stress(*pile, mean_stress_kpa, tip_resistance_kpa, way)
        rows.append(
            LateralCheck(
                way,
                required_m,
                edge.max_stress_kpa,
                embedment,
                other_reading(embedment, beta, passive, active),
                edge.tip_stress_utilisation,
                displacement_utilisation(lateral_displacement(*pile, way)[2], allowed_displacement_mm),
                moment_utilisation(max_moment(*pile, way).max_moment_knm, moment_capacity_knm),
            )
        )
    worst = max(rows, key=lambda row: row.embedment_utilisation)
    other = worst.other_reading
    if at_most(worst.embedment_utilisation, 1) and (isinstance(other, NotApplicable) or exceeds(other, 1)):
        warn(words.OTHER_READING_FAILS)
    return rows
