"""Pressures of the stored material (section 4)."""

from typing import NamedTuple

from xlcalc.core import Fraction, NonNegative, Positive, Table, formula, worksheet
from xlcalc.core.maths import exp
from xlcalc.norms.silos import words
from xlcalc.norms.silos.norm import SILOS

TABLE_1 = Table(SILOS, "t1_local_coefficients", linear=("h_over_d",))


class LocalCoefficients(NamedTuple):
    a1: float
    a2: float


@worksheet("SILO_HORIZONTAL_PRESSURE", example=(25, 1.41), gives=26.955)
@formula(SILOS, "4.6", "[1]")
def horizontal_pressure_kpa(
    depth_m: NonNegative,
    hydraulic_radius_m: Positive,
    unit_weight_kn_m3: Positive = 8,
    wall_friction: Fraction = 0.4,
    lateral_ratio: Fraction = 0.44,
) -> float:
    """Depth runs from the top of the fill. Local increases (4.7-4.12) come on top."""
    relative_depth = lateral_ratio * wall_friction * depth_m / hydraulic_radius_m
    return unit_weight_kn_m3 * hydraulic_radius_m / wall_friction * (1 - exp(-relative_depth))


@worksheet("SILO_LOCAL_COEFFICIENTS", example=(11.84, 18), gives=(0.33198, 0.034797))
@formula(SILOS, "4.11", marks=[words.NOMINAL_DIAMETER_IN_TABLE_1])
def local_coefficients(height_m: Positive, diameter_m: Positive) -> LocalCoefficients:
    h_over_d = height_m / diameter_m
    a1 = TABLE_1.read("a1", h_over_d=h_over_d)
    a2 = TABLE_1.read("a2", h_over_d=h_over_d)
    return LocalCoefficients(a1, a2)
