"""The document's lateral method beside the exact one, on its bed and on the layers. All three must pass.

The parabola underestimates the displacement of a flexible pile, table 2.1 the moment of a short one, and the
bed of the lowest third both of them under weak top soil, so no row is ever dropped.
"""

from collections.abc import Sequence
from typing import Annotated, NamedTuple

from xlcalc.core import (
    Keys,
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
from xlcalc.norms.piles import marks, remarks, words
from xlcalc.norms.piles.bed import LateralDiameter
from xlcalc.norms.piles.coefficients import DocumentMethod
from xlcalc.norms.piles.embedment import (
    EmbedmentCheck,
    LimitPressure,
    ShearAngle,
    embedment_check,
    embedment_utilisation,
    limit_pressure,
    other_reading,
    required_embedment_m,
)
from xlcalc.norms.piles.ground import Layer
from xlcalc.norms.piles.lateral import lateral_displacement, load_displacement_m, max_moment
from xlcalc.norms.piles.layered import equivalent_c1, pile_in_layers, response_in_layers
from xlcalc.norms.piles.norm import PILES
from xlcalc.norms.piles.records import EXAMPLE_IN_LAYERS, LoadedPile
from xlcalc.norms.piles.tip_stress import EdgeStress, MeanStress, edge_stresses, tip_edge_stress

AnyMethod = Annotated[str, Keys(PILES, "method")]
MomentCapacity = Annotated[float, Range(0, open_low=True), marks.DESIGN_LIMITS]
AllowedDisplacement = Annotated[float, Range(0, open_low=True), marks.DESIGN_LIMITS]


class LateralResponse(NamedTuple):
    method: AnyMethod
    ground_displacement_mm: float
    ground_rotation_rad: float
    load_displacement_mm: float
    max_moment_knm: float
    moment_depth_m: float


class LateralCheck(NamedTuple):
    method: AnyMethod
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
    example=EXAMPLE_IN_LAYERS,
    gives=("table", 4.484, 0.0012073, 6.3665, 281.49, None, "exact", 4.4655),
    remark=remarks.BED,
)
@procedure(PILES, "2.9-2.12", governs="load_displacement_mm")
def lateral_comparison(
    force_kn: Positive,
    load_height_m: NonNegative,
    outer_diameter_m: LateralDiameter,
    embedment_m: Positive,
    stiffness_knm2: Positive,
    layers: Sequence[Layer],
    method: DocumentMethod = "table",
) -> list[LateralResponse]:
    """Three rows: the document's method, the exact one on the same bed, the exact one on the layers."""
    pile = pile_in_layers(force_kn, load_height_m, outer_diameter_m, embedment_m, stiffness_knm2, layers)
    rows = [
        _response(way, *lateral_displacement(*pile, way), max_moment(*pile, way)) for way in (method, "exact")
    ]
    shift_m, turn_rad, peak_knm, peak_m, *_ = response_in_layers(pile, layers)
    at_load_m = load_displacement_m(shift_m, turn_rad, force_kn, load_height_m, stiffness_knm2)
    return [*rows, _response("layered", shift_m, turn_rad, at_load_m, (peak_knm, peak_m))]


def _response(
    way: str, shift_m: float, turn_rad: float, at_load_m: float, peak: tuple[float, float]
) -> LateralResponse:
    return LateralResponse(way, shift_m * MM_PER_M, turn_rad, at_load_m * MM_PER_M, *peak)


def _checked(
    way: str,
    depth: EmbedmentCheck,
    edge: EdgeStress,
    at_load_m: float,
    peak_knm: float,
    limit: LimitPressure,
    allowed_displacement_mm: float,
    moment_capacity_knm: float,
) -> LateralCheck:
    return LateralCheck(
        way,
        depth.required_embedment_m,
        edge.max_stress_kpa,
        depth.embedment_utilisation,
        other_reading(depth.embedment_utilisation, *limit[:3]),
        edge.tip_stress_utilisation,
        displacement_utilisation(at_load_m, allowed_displacement_mm),
        moment_utilisation(peak_knm, moment_capacity_knm),
    )


@procedure(PILES, "2.2, 2.8, 2.9")
def layered_check(
    pile: LoadedPile,
    layers: Sequence[Layer],
    limit_pressure: LimitPressure,
    mean_stress_kpa: NonNegative,
    tip_resistance_kpa: Positive,
    allowed_displacement_mm: Positive,
    moment_capacity_knm: Positive,
) -> LateralCheck:
    force_kn, load_height_m, diameter_m, embedment_m, stiffness_knm2, _ = pile
    shift_m, turn_rad, peak_knm, _, gradient_kn_m3, tip_turn = response_in_layers(pile, layers)
    c1 = equivalent_c1(gradient_kn_m3, diameter_m, embedment_m, force_kn)
    required_m = required_embedment_m(c1, force_kn, limit_pressure.limit_gradient_kn_m3, diameter_m)
    return _checked(
        "layered",
        EmbedmentCheck(required_m, embedment_utilisation(required_m, embedment_m)),
        edge_stresses(mean_stress_kpa, force_kn, tip_turn, embedment_m, tip_resistance_kpa),
        load_displacement_m(shift_m, turn_rad, force_kn, load_height_m, stiffness_knm2),
        peak_knm,
        limit_pressure,
        allowed_displacement_mm,
        moment_capacity_knm,
    )


@worksheet(
    "PILE_LATERAL_CHECKS",
    example=(*EXAMPLE_IN_LAYERS, 9.807, 24, 100, 2300, 10, 400),
    gives=("table", 8.771, 106.92, 0.8991, 0.9758, 0.06641, 0.63665, 0.7037, "exact"),
    remark=remarks.BED,
)
@procedure(PILES, "2.2, 2.8, 2.9", marks=[marks.ALL_METHODS])
def lateral_checks(
    force_kn: Positive,
    load_height_m: NonNegative,
    outer_diameter_m: LateralDiameter,
    embedment_m: Positive,
    stiffness_knm2: Positive,
    layers: Sequence[Layer],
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
    """The three rows of `lateral_comparison`. The other reading of (2.1) only warns."""
    pile = pile_in_layers(force_kn, load_height_m, outer_diameter_m, embedment_m, stiffness_knm2, layers)
    soil, coefficients = (unit_weight_kn_m3, phi_deg), (passive_coefficient, active_coefficient)
    limit = limit_pressure(outer_diameter_m, *soil, *coefficients)
    stresses = (mean_stress_kpa, tip_resistance_kpa)
    allowed = (allowed_displacement_mm, moment_capacity_knm)
    rows = [
        _checked(
            way,
            embedment_check(*pile, *soil, way, *coefficients),
            tip_edge_stress(*pile, *stresses, way),
            lateral_displacement(*pile, way).load_displacement_m,
            max_moment(*pile, way).max_moment_knm,
            limit,
            *allowed,
        )
        for way in (method, "exact")
    ]
    rows.append(layered_check(pile, layers, limit, *stresses, *allowed))
    worst = max(rows, key=lambda check: check.embedment_utilisation)
    other = worst.other_reading
    if at_most(worst.embedment_utilisation, 1) and (isinstance(other, NotApplicable) or exceeds(other, 1)):
        warn(words.OTHER_READING_FAILS)
    return rows
