"""Many piles or load cases in one ground (note to 2.8)."""

from collections.abc import Sequence
from typing import Annotated, NamedTuple

from xlcalc.core import (
    BadValue,
    CalculationError,
    Keys,
    NonNegative,
    NotApplicable,
    Positive,
    Utilisation,
    attempt,
    formula,
    governing,
    not_applicable,
    procedure,
    worksheet,
)
from xlcalc.core.journal import NOTICES, Notice
from xlcalc.core.words import Text, join
from xlcalc.norms.piles import remarks, words
from xlcalc.norms.piles.axial_design import EXAMPLE_DRIVING, Driving, axial_utilisation, driven_capacity
from xlcalc.norms.piles.bed import bending_stiffness_knm2
from xlcalc.norms.piles.embedment import ShearAngle
from xlcalc.norms.piles.ground import EXAMPLE_LAYERS, Layer, TipDepth, embedment_in_ground_m, surface_depth_m
from xlcalc.norms.piles.lateral_design import AllowedDisplacement, MomentCapacity, lateral_checks
from xlcalc.norms.piles.norm import PILES
from xlcalc.norms.piles.slices import AxialDiameter
from xlcalc.norms.piles.tip_stress import MeanStress, mean_tip_stress

CheckName = Annotated[str, Keys(PILES, "check")]
Outcome = float | NotApplicable | CalculationError

_CHECKS = ("axial", "embedment", "tip_stress", "displacement", "moment")
EXAMPLE_BASIS = (26478, 9.807, 24, 10)
_EXAMPLE_PILES = (("A", 1.6, 1.36, 17.6, 4500),)


class ScheduledPile(NamedTuple):
    mark: str
    outer_diameter_m: AxialDiameter
    inner_diameter_m: Positive
    tip_depth_m: TipDepth
    axial_kn: NonNegative
    force_kn: NonNegative = 0
    load_height_m: NonNegative | None = None
    moment_capacity_knm: MomentCapacity | None = None
    own_stress_kpa: MeanStress | None = None


class LateralBasis(NamedTuple):
    modulus_mpa: Positive
    unit_weight_kn_m3: Positive
    phi_deg: ShearAngle
    allowed_displacement_mm: AllowedDisplacement


class ScheduleRow(NamedTuple):
    mark: str
    governing_check: CheckName | CalculationError
    design_kn: float | CalculationError
    max_moment_knm: Outcome
    axial_utilisation: Outcome
    embedment_utilisation: Outcome
    tip_stress_utilisation: Outcome
    displacement_utilisation: Outcome
    moment_utilisation: Outcome
    utilisation: Outcome


class ScheduleTotals(NamedTuple):
    total_embedment_m: float
    deepest_tip_m: float
    thinnest_wall_m: float
    greatest_axial_kn: float
    greatest_force_kn: float
    greatest_height_m: float


def _lateral(
    pile: ScheduledPile, layers: Sequence[Layer], basis: LateralBasis, resistance_kpa: float
) -> tuple[Utilisation, ...]:
    """The greatest moment, then the four utilisations, each the worst of the three methods."""
    if pile.force_kn == 0:
        return (not_applicable(words.NO_FORCE),) * 5
    if pile.load_height_m is None or pile.moment_capacity_knm is None:
        raise BadValue(words.LATERAL_INPUTS_REQUIRED)
    embedment_m = embedment_in_ground_m(pile.tip_depth_m, surface_depth_m(layers))
    stiffness_knm2 = bending_stiffness_knm2(pile.outer_diameter_m, pile.inner_diameter_m, basis.modulus_mpa)
    stresses = mean_tip_stress(pile.axial_kn, pile.outer_diameter_m, embedment_m, pile.own_stress_kpa)
    checks = lateral_checks(
        pile.force_kn,
        pile.load_height_m,
        pile.outer_diameter_m,
        embedment_m,
        stiffness_knm2,
        layers,
        basis.unit_weight_kn_m3,
        basis.phi_deg,
        stresses.mean_stress_kpa,
        resistance_kpa,
        basis.allowed_displacement_mm,
        pile.moment_capacity_knm,
        "formula",
    )
    bending = max(check.moment_utilisation for check in checks)
    return (
        bending * pile.moment_capacity_knm,
        max(check.embedment_utilisation for check in checks),
        max(check.tip_stress_utilisation for check in checks),
        max(check.displacement_utilisation for check in checks),
        bending,
    )


def schedule_row(
    pile: ScheduledPile, layers: Sequence[Layer], driving: Driving, basis: LateralBasis
) -> ScheduleRow:
    section = (pile.outer_diameter_m, pile.inner_diameter_m)
    axial = attempt(driven_capacity, *section, pile.tip_depth_m, layers, driving)
    if isinstance(axial, CalculationError):
        axial.prefix(words.PILE.format(mark=pile.mark))
        return ScheduleRow._make((pile.mark, *[axial] * 9))
    bearing = axial_utilisation(pile.axial_kn, axial.design_kn)
    lateral = attempt(_lateral, pile, layers, basis, axial.tip_resistance_kpa)
    if isinstance(lateral, CalculationError):
        lateral.prefix(words.PILE.format(mark=pile.mark))
        return ScheduleRow._make((pile.mark, lateral, axial.design_kn, lateral, bearing, *[lateral] * 5))
    moment_knm, *utilisations = lateral
    utilisations.insert(0, bearing)
    worst = governing(utilisations)
    check = _CHECKS[utilisations.index(worst)]
    return ScheduleRow._make((pile.mark, check, axial.design_kn, moment_knm, *utilisations, worst))


@worksheet(
    "PILE_SCHEDULE",
    example=(_EXAMPLE_PILES, EXAMPLE_LAYERS, EXAMPLE_DRIVING, EXAMPLE_BASIS),
    gives=("A", "axial", 4706.8, None, 0.9561),
    remark=remarks.SCHEDULE,
)
@procedure(PILES, "1.1, 2.2, 2.8, 2.9")
def schedule_checks(
    piles: Sequence[ScheduledPile], layers: Sequence[Layer], driving: Driving, basis: LateralBasis
) -> list[ScheduleRow]:
    """A pile that cannot be calculated has errors in its own row only. Warnings name their piles."""
    rows = []
    warned: dict[Text, list[str]] = {}
    for pile in piles:
        notices: list[Notice] = []
        token = NOTICES.set(notices)
        try:
            rows.append(schedule_row(pile, layers, driving, basis))
        finally:
            NOTICES.reset(token)
        for text in dict.fromkeys(notice.text for notice in notices):
            warned.setdefault(text, []).append(pile.mark)
    if (told := NOTICES.get()) is not None:
        told += (Notice(join(", ", names) + ": " + text, {}) for text, names in warned.items())
    return rows


@formula(PILES, "")
def wall_thickness_m(outer_diameter_m: Positive, inner_diameter_m: Positive) -> float:
    return (outer_diameter_m - inner_diameter_m) / 2


@worksheet(
    "PILE_SCHEDULE_TOTALS", example=(_EXAMPLE_PILES, EXAMPLE_LAYERS), gives=(13.16, 17.6, 0.12, 4500, 0, 0)
)
@procedure(PILES, "2.8")
def schedule_totals(piles: Sequence[ScheduledPile], layers: Sequence[Layer]) -> ScheduleTotals:
    if not piles:
        raise BadValue(words.NO_ROWS)
    ground_m = surface_depth_m(layers)
    return ScheduleTotals(
        sum(embedment_in_ground_m(pile.tip_depth_m, ground_m) for pile in piles),
        max(pile.tip_depth_m for pile in piles),
        min(wall_thickness_m(pile.outer_diameter_m, pile.inner_diameter_m) for pile in piles),
        max(pile.axial_kn for pile in piles),
        max(pile.force_kn for pile in piles),
        max(pile.load_height_m or 0.0 for pile in piles),
    )
