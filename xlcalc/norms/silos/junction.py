"""The junction of a steel wall with its cone hopper, which pulls it inwards (3.68, 5.40)."""

from collections.abc import Sequence
from typing import NamedTuple

from xlcalc.core import (
    BadValue,
    NonNegative,
    NotApplicable,
    Positive,
    Utilisation,
    exceeds,
    formula,
    not_applicable,
    procedure,
    quietly,
    warn,
    worksheet,
)
from xlcalc.core.maths import cos_deg, sin_deg, sqrt
from xlcalc.core.units import CM2_PER_M2, KPA_PER_MPA, MM2_PER_CM2, MM_PER_M
from xlcalc.norms.silos import marks, samples, words
from xlcalc.norms.silos.hoppers import BottomFactor
from xlcalc.norms.silos.loads import Slope
from xlcalc.norms.silos.materials import Fill
from xlcalc.norms.silos.norm import SILOS
from xlcalc.norms.silos.steel_silo import CourseLoads, Hopper, SteelSilo, plate_thickness_m, steel_hopper
from xlcalc.norms.silos.wall_effects import edge_decay_length_m


class Ring(NamedTuple):
    ring_width_mm: Positive | None = None
    ring_plate_mm: Positive | None = None


class RingCheck(NamedTuple):
    ring_compression_kn: float | NotApplicable
    sheet_area_cm2: float | NotApplicable
    ring_area_cm2: float | NotApplicable
    ring_strength_utilisation: Utilisation
    ring_buckling_utilisation: Utilisation
    ring_utilisation: Utilisation


@formula(SILOS, "5.40", marks=[marks.JUNCTION])
def ring_compression_kn(
    meridional_force_kn_m: NonNegative, slope_deg: Slope, diameter_m: Positive, gamma_c: BottomFactor
) -> float:
    """The design force itself: the γc that [25] holds is taken out, and goes on the strength."""
    return gamma_c * meridional_force_kn_m * cos_deg(slope_deg) * diameter_m / 2


@formula(SILOS, "5.28, 5.40", marks=[marks.JUNCTION])
def sheet_area_cm2(
    diameter_m: Positive, slope_deg: Slope, thickness_m: Positive, hopper_thickness_m: Positive
) -> float:
    """A hinged edge takes the load of half a decay length (23). The cone curves with the radius r/sin α."""
    decay_length_m = edge_decay_length_m(diameter_m, thickness_m)
    curvature_diameter_m = diameter_m / sin_deg(slope_deg)
    hopper_decay_length_m = edge_decay_length_m(curvature_diameter_m, hopper_thickness_m)
    return (decay_length_m * thickness_m + hopper_decay_length_m * hopper_thickness_m) / 2 * CM2_PER_M2


@formula(SILOS, "3.68", marks=[marks.RING_STABILITY])
def counted_width_mm(silo: SteelSilo, ring_width_mm: Positive, ring_plate_mm: Positive) -> float:
    """A wider free edge would buckle before it yields."""
    return min(ring_width_mm, 0.5 * ring_plate_mm * sqrt(silo.e_mpa / silo.ry_mpa))


@formula(SILOS, "3.68")
def ring_area_cm2(counted_width_mm: Positive, ring_plate_mm: Positive) -> float:
    return counted_width_mm * ring_plate_mm / MM2_PER_CM2


@formula(SILOS, "5.40", marks=[marks.JUNCTION])
def ring_strength_utilisation(
    silo: SteelSilo,
    ring_compression_kn: NonNegative,
    sheet_area_cm2: Positive,
    ring_area_cm2: NonNegative,
    gamma_c: BottomFactor,
) -> float:
    ring_stress_mpa = (
        silo.gamma_n * ring_compression_kn * CM2_PER_M2 / ((sheet_area_cm2 + ring_area_cm2) * KPA_PER_MPA)
    )
    return ring_stress_mpa / (gamma_c * silo.ry_mpa)


@formula(SILOS, "5.40", marks=[marks.RING_STABILITY])
def ring_buckling_factor(silo: SteelSilo, counted_width_mm: Positive) -> float:
    ring_length_m = 1.8 * silo.diameter_m / 2
    gyration_radius_m = counted_width_mm / (sqrt(12) * MM_PER_M)
    ring_slenderness = ring_length_m / gyration_radius_m * sqrt(silo.ry_mpa / silo.e_mpa)
    curve_term = 9.87 * (1 - 0.04 + 0.14 * ring_slenderness) + ring_slenderness**2
    return min(
        0.5 * (curve_term - sqrt(curve_term**2 - 39.48 * ring_slenderness**2)) / ring_slenderness**2,
        7.6 / ring_slenderness**2,
        1,
    )


@formula(SILOS, "5.32, 5.40", marks=[marks.RING_STABILITY])
def ring_buckling_utilisation(
    silo: SteelSilo,
    ring_compression_kn: NonNegative,
    sheet_area_cm2: Positive,
    ring_area_cm2: Positive,
    ring_buckling_factor: Positive,
    gamma_c: BottomFactor,
) -> float:
    sheet_force_kn = gamma_c * silo.ry_mpa * KPA_PER_MPA * sheet_area_cm2 / CM2_PER_M2
    rib_force_kn = max(silo.gamma_n * ring_compression_kn - sheet_force_kn, 0)
    return rib_force_kn * CM2_PER_M2 / (ring_buckling_factor * ring_area_cm2 * silo.ry_mpa * KPA_PER_MPA)


@worksheet(
    "SILO_HOPPER_RING",
    example=(samples.STEEL_SILO, samples.EXACT_GRAIN, samples.COURSE_LOADS, (45, 10, 1.3, 0.8), (900, 60)),
    gives=(7088, 16.44, 540, 0.6577),
)
@procedure(SILOS, "3.68, 5.40")
def hopper_ring(
    silo: SteelSilo, fill: Fill, course_rows: Sequence[CourseLoads], hopper: Hopper, ring: Ring | None = None
) -> RingCheck:
    """The ring is a flat horizontal plate. With none, the sheets beside the junction take the whole force."""
    with quietly():
        pull = steel_hopper(silo, fill, course_rows, hopper).meridional_force_kn_m
    slope, hopper_plate, _, gamma_c = hopper
    if isinstance(pull, NotApplicable):
        return RingCheck(*[pull] * 6)
    assert slope and hopper_plate and gamma_c
    force = ring_compression_kn(pull, slope, silo.diameter_m, gamma_c)
    thicknesses = plate_thickness_m(course_rows[-1].plate_mm), plate_thickness_m(hopper_plate)
    sheets = sheet_area_cm2(silo.diameter_m, slope, *thicknesses)
    width, plate = ring or Ring()
    if width is None and plate is None:
        strength = ring_strength_utilisation(silo, force, sheets, 0, gamma_c)
        if exceeds(strength, 1):
            warn(words.RING_REQUIRED, force=round(force))
        return RingCheck(force, sheets, 0.0, strength, not_applicable(words.NO_RING), strength)
    if width is None or plate is None:
        raise BadValue(words.RING_SIZES_REQUIRED)
    counted = counted_width_mm(silo, width, plate)
    area = ring_area_cm2(counted, plate)
    strength = ring_strength_utilisation(silo, force, sheets, area, gamma_c)
    buckling = ring_buckling_utilisation(
        silo, force, sheets, area, ring_buckling_factor(silo, counted), gamma_c
    )
    return RingCheck(force, sheets, area, strength, buckling, max(strength, buckling))
