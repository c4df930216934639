"""Whole steel hinges, for spans over 18 m (2.3, 2.4). Each utilisation is a ratio of stresses."""

from typing import NamedTuple

from xlcalc.core import NonNegative, NonPositive, Positive, Range, formula, worksheet
from xlcalc.core.units import KPA_PER_MPA, MM_PER_M
from xlcalc.norms.arches import marks, words
from xlcalc.norms.arches.bearing import end_bearing, factored_force_kn, required_side_wall_m
from xlcalc.norms.arches.dowels import DowelDiameter, bolt_utilisation, shoe_bolt_capacity_kn
from xlcalc.norms.arches.geometry import Count
from xlcalc.norms.arches.norm import ARCHES, SP_64, SP_64_AND_16
from xlcalc.norms.arches.steel import (
    BoltRows,
    elastic_thickness_mm,
    plastic_thickness_mm,
    required_crown_plate_mm,
    required_pin_radius_mm,
    required_plate_mm,
    required_rib_mm,
    required_shear_pin_mm,
    worst_bolt_kn,
)

_HELP = SP_64_AND_16 + words.COMPRESSION_HELP


class Steel(NamedTuple):
    """`ry_mpa` and `r_lp_mpa` include the factor for working conditions."""

    ry_mpa: Positive
    r_lp_mpa: Positive


class Shoe(NamedTuple):
    bearing_length_m: Positive
    overhang_m: NonNegative
    free_edge_m: Positive
    plate_mm: Positive
    side_wall_m: Positive
    rib_length_m: Positive
    rib_mm: Positive
    hinge_length_m: Positive
    pin_diameter_mm: Positive


class CrownPlate(NamedTuple):
    bearing_length_m: Positive
    overhang_m: NonNegative
    middle_span_m: Positive
    plate_mm: Positive
    shear_pin_length_m: Positive
    shear_pin_width_m: Positive
    shear_pin_mm: Positive


class BoltGroup(NamedTuple):
    diameter_mm: DowelDiameter
    bolt_rows: BoltRows
    bolts_in_row: Count
    outer_rows_gap_m: Positive
    first_bolt_m: Positive
    bolt_pitch_m: Positive


class SupportChecks(NamedTuple):
    pressure_mpa: float
    bearing_utilisation: float
    required_plate_mm: float
    required_overhang_plate_mm: float
    required_edge_plate_mm: float
    plate_utilisation: float
    side_wall_utilisation: float
    rib_utilisation: float
    pin_utilisation: float


class CrownChecks(NamedTuple):
    pressure_mpa: float
    bearing_utilisation: float
    required_crown_plate_mm: float
    plate_utilisation: float
    required_shear_pin_mm: float
    shear_pin_utilisation: float


class BoltChecks(NamedTuple):
    bolt_arm_m: float
    worst_bolt_kn: float
    capacity_kn: float
    bolt_utilisation: float


@formula(ARCHES, "2.3.1")
def required_overhang_plate_mm(
    n_kn: NonPositive,
    bearing_length_m: Positive,
    overhang_m: NonNegative,
    width_m: Positive,
    ry_mpa: Positive,
) -> float:
    """The printed safe overhang, solved for the thickness of a cap as wide as the timber."""
    cap_load_kn_m = abs(n_kn) / (bearing_length_m + 2 * overhang_m)
    m_knm = cap_load_kn_m * overhang_m**2 / 2
    return plastic_thickness_mm(m_knm, width_m, ry_mpa)


@formula(ARCHES, "2.3.1")
def required_edge_plate_mm(
    pressure_mpa: NonNegative, width_m: Positive, free_edge_m: Positive, ry_mpa: Positive
) -> float:
    """Where the timber is wider than the side ribs stand apart, the plate under it is a cantilever."""
    edge_overhang_m = max(width_m - free_edge_m, 0) / 2
    plate_moment_knm_m = 0.5 * pressure_mpa * KPA_PER_MPA * edge_overhang_m**2
    return elastic_thickness_mm(plate_moment_knm_m, ry_mpa)


@worksheet(
    "ARCH_SUPPORT_HINGE",
    example=(
        -305.83,
        70.09,
        0.16,
        0.882,
        (0.3, 0.1, 0.14, 18, 0.1, 0.2, 10, 0.1, 40),
        (230, 171.43),
        14.04,
        3.65,
    ),
    gives=(6.371, 0.4538, 19.34, None, 2.883, None, 1.2, 0.892, 0.7136),
    remark=_HELP,
)
@formula(ARCHES, "2.3.1", marks=[marks.SHOE_LAYOUT])
def support_hinge(
    n_kn: NonPositive,
    q_kn: float,
    width_m: Positive,
    height_m: Positive,
    shoe: Shoe,
    steel: Steel,
    r_along_mpa: Positive,
    r_across_mpa: Positive,
    gamma_n: Positive = 1,
) -> SupportChecks:
    Range(0, height_m, open_low=True).require(cap_length_m=shoe.bearing_length_m + 2 * shoe.overhang_m)
    factored_n_kn = factored_force_kn(n_kn, gamma_n)
    factored_q_kn = factored_force_kn(q_kn, gamma_n)
    bearing = end_bearing(factored_n_kn, width_m, shoe.bearing_length_m, r_along_mpa)
    panel_mm = required_plate_mm(
        bearing.stress_mpa, shoe.bearing_length_m / 2, shoe.free_edge_m, steel.ry_mpa
    )
    cantilever_mm = required_overhang_plate_mm(
        factored_n_kn, shoe.bearing_length_m, shoe.overhang_m, width_m, steel.ry_mpa
    )
    edge_mm = required_edge_plate_mm(bearing.stress_mpa, width_m, shoe.free_edge_m, steel.ry_mpa)
    plate_utilisation = (max(panel_mm, cantilever_mm, edge_mm) / shoe.plate_mm) ** 2
    least_side_wall_m = required_side_wall_m(factored_q_kn, width_m, r_across_mpa)
    side_wall_utilisation = least_side_wall_m / shoe.side_wall_m
    least_rib_mm = required_rib_mm(factored_n_kn, shoe.rib_length_m, steel.r_lp_mpa)
    rib_utilisation = least_rib_mm / shoe.rib_mm
    least_pin_radius_mm = required_pin_radius_mm(factored_n_kn, shoe.hinge_length_m, steel.r_lp_mpa)
    pin_utilisation = 2 * least_pin_radius_mm / shoe.pin_diameter_mm
    return SupportChecks(
        bearing.stress_mpa,
        bearing.utilisation,
        panel_mm,
        cantilever_mm,
        edge_mm,
        plate_utilisation,
        side_wall_utilisation,
        rib_utilisation,
        pin_utilisation,
    )


@worksheet(
    "ARCH_CROWN_HINGE",
    example=(-241.262, 28.95, 0.16, 0.882, (0.3, 0.03, 0.08, 10, 0.04, 0.08, 20), 230, 14.04),
    gives=(5.744, 0.4091, 8.94, 0.799, 17.74, 0.7867),
    remark=_HELP,
)
@formula(ARCHES, "2.4.1", marks=[marks.CONTACT_WIDTH])
def crown_hinge(
    n_kn: NonPositive,
    q_kn: float,
    width_m: Positive,
    height_m: Positive,
    crown_plate: CrownPlate,
    ry_mpa: Positive,
    r_along_mpa: Positive,
    gamma_n: Positive = 1,
) -> CrownChecks:
    Range(0, height_m, open_low=True).require(bearing_length_m=crown_plate.bearing_length_m)
    factored_n_kn = factored_force_kn(n_kn, gamma_n)
    factored_q_kn = factored_force_kn(q_kn, gamma_n)
    plate_width_m = crown_plate.middle_span_m + 2 * crown_plate.overhang_m
    contact_width_m = min(width_m, plate_width_m)
    bearing = end_bearing(factored_n_kn, contact_width_m, crown_plate.bearing_length_m, r_along_mpa)
    # Steel that stands out beyond the timber does not lower the pressure on the rest.
    plate_force_kn = factored_n_kn * plate_width_m / contact_width_m
    least_plate_mm = required_crown_plate_mm(
        plate_force_kn,
        crown_plate.bearing_length_m,
        crown_plate.overhang_m,
        crown_plate.middle_span_m,
        ry_mpa,
    )
    plate_utilisation = (least_plate_mm / crown_plate.plate_mm) ** 2
    least_shear_pin_mm = required_shear_pin_mm(
        factored_q_kn, crown_plate.shear_pin_length_m, crown_plate.shear_pin_width_m, ry_mpa
    )
    shear_pin_utilisation = (least_shear_pin_mm / crown_plate.shear_pin_mm) ** 2
    return CrownChecks(
        bearing.stress_mpa,
        bearing.utilisation,
        least_plate_mm,
        plate_utilisation,
        least_shear_pin_mm,
        shear_pin_utilisation,
    )


@worksheet(
    "ARCH_SHOE_BOLTS",
    example=(60, 0.16, 0.882, (20, 2, 3, 0.3, 0.05, 0.15)),
    gives=(0.2, 16.667, 7.416, 1.1237),
    remark=SP_64,
)
@formula(ARCHES, "2.3, 2.4")
def shoe_bolts(
    q_kn: float,
    width_m: Positive,
    height_m: Positive,
    bolt_group: BoltGroup,
    m_factor: Positive = 1,
    gamma_n: Positive = 1,
) -> BoltChecks:
    """The ranges only keep the holes apart and inside the timber; the code's spacings are not checked."""
    diameter_m = bolt_group.diameter_mm / MM_PER_M
    Range(
        (bolt_group.bolt_rows - 1) * diameter_m, height_m - diameter_m, open_low=True, open_high=True
    ).require(outer_rows_gap_m=bolt_group.outer_rows_gap_m)
    Range(diameter_m, open_low=True).require(bolt_pitch_m=bolt_group.bolt_pitch_m)
    factored_q_kn = factored_force_kn(q_kn, gamma_n)
    bolt_arm_m = bolt_group.first_bolt_m + (bolt_group.bolts_in_row - 1) * bolt_group.bolt_pitch_m / 2
    force_kn = worst_bolt_kn(
        factored_q_kn, bolt_arm_m, bolt_group.bolts_in_row, bolt_group.bolt_rows, bolt_group.outer_rows_gap_m
    )
    capacity_kn = shoe_bolt_capacity_kn(bolt_group.diameter_mm, width_m, m_factor)
    utilisation = bolt_utilisation(force_kn, 1, capacity_kn)
    return BoltChecks(bolt_arm_m, force_kn, capacity_kn, utilisation)
