"""Grain silos: the manual to SNiP 2.10.05-85."""

from xlcalc.norms.silos.loads import LocalCoefficients, horizontal_pressure_kpa, local_coefficients
from xlcalc.norms.silos.materials import Fill, fill_properties
from xlcalc.norms.silos.norm import SILOS as NORM

__all__ = [
    "NORM",
    "Fill",
    "LocalCoefficients",
    "fill_properties",
    "horizontal_pressure_kpa",
    "local_coefficients",
]
