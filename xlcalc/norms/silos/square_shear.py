"""Shear in the walls of a square cell, which have no links."""

from collections.abc import Sequence
from typing import NamedTuple

from xlcalc.core import NonNegative, Positive, formula, procedure, worksheet
from xlcalc.core.units import KPA_PER_MPA
from xlcalc.norms.silos import marks, samples, sections
from xlcalc.norms.silos.grades import Concrete, Hoops, hoops_by_zone, working_rbt_mpa
from xlcalc.norms.silos.keys import Zone
from xlcalc.norms.silos.loads import Importance
from xlcalc.norms.silos.norm import SILOS
from xlcalc.norms.silos.square_cell import SquareCell, combined_pressure, moment_span, on_concrete, strip
from xlcalc.norms.silos.wall_checks import Conditions
from xlcalc.norms.silos.zones import ZonePressure


class ZoneShear(NamedTuple):
    zone: Zone
    shear_kn_m: float
    force_kn_m: float
    shear_utilisation: float


@formula(SILOS, "5.4")
def wall_effective_depth_m(thickness_m: Positive, bar_centre_m: Positive) -> float:
    return sections.distance_between_layers_m(thickness_m, bar_centre_m) + bar_centre_m


@formula(SILOS, "5.12", marks=[marks.SHEAR])
def wall_shear_kn_m(
    wall_pressure_kpa: NonNegative, moment_span_m: Positive, effective_depth_m: Positive
) -> float:
    """At the end of the worst inclined section: a shorter one is stronger, a longer one less loaded."""
    return wall_pressure_kpa * max(moment_span_m / 2 - 2.5 * effective_depth_m, 0)


@formula(SILOS, "5.4", marks=[marks.SHEAR])
def shear_utilisation(
    shear_kn_m: NonNegative,
    force_kn_m: NonNegative,
    effective_depth_m: Positive,
    rbt_mpa: Positive,
    gamma_n: Importance,
) -> float:
    """The tension's share is on the side of the load, so that the ratio stays finite."""
    return gamma_n * (shear_kn_m / 0.6 + 0.2 * force_kn_m) / (rbt_mpa * KPA_PER_MPA * effective_depth_m)


@procedure(SILOS, "5.4, 5.12")
def zone_shear(
    level: ZonePressure,
    cell: SquareCell,
    hoops: Hoops,
    concrete: Concrete,
    conditions: Conditions,
    temperature_pressure_kpa: NonNegative,
) -> ZoneShear:
    load = on_concrete(cell, combined_pressure(cell, level.pressure_kpa, temperature_pressure_kpa, "design"))
    centre = sections.bar_centre_depth_m(concrete.cover_mm, hoops.bar_diameter_mm)
    depth = wall_effective_depth_m(cell.thickness_m, centre)
    shear, force = wall_shear_kn_m(load, moment_span(cell), depth), strip(cell, load).force_kn_m
    rbt = working_rbt_mpa(concrete, conditions.gamma_b)
    return ZoneShear(level.zone, shear, force, shear_utilisation(shear, force, depth, rbt, concrete.gamma_n))


@worksheet(
    "SILO_SHEAR_TABLE",
    example=(
        samples.SQUARE_CELL,
        samples.SQUARE_FOOT,
        samples.SQUARE_HOOPS,
        samples.B22_5,
        samples.PRECAST,
        2.2,
    ),
    gives=("bottom", 29.88, 36.88, 0.7873),
)
@procedure(SILOS, "5.4, 5.12")
def shear_table(
    cell: SquareCell,
    levels: Sequence[ZonePressure],
    hoops: Sequence[Hoops],
    concrete: Concrete,
    conditions: Conditions,
    temperature_pressure_kpa: NonNegative = 0,
) -> list[ZoneShear]:
    """A haunch is not counted."""
    bars = hoops_by_zone(hoops, concrete)
    return [
        zone_shear(level, cell, bars[level.zone], concrete, conditions, temperature_pressure_kpa)
        for level in levels
    ]
