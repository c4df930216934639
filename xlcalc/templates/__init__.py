"""Turning a template's definition into a workbook. `definition` is the guide to writing one."""

from xlcalc.templates.building import build
from xlcalc.templates.definition import Template, ladder
from xlcalc.templates.description import describe
from xlcalc.templates.references import (
    Expression,
    Record,
    Reference,
    cos_deg,
    greatest,
    least,
    or_zero,
    sin_deg,
    tan_deg,
    total,
)
from xlcalc.templates.shapes import Shape, circle, curve, dimension, label, line, rectangle

__all__ = [
    "Expression",
    "Record",
    "Reference",
    "Shape",
    "Template",
    "build",
    "circle",
    "cos_deg",
    "curve",
    "describe",
    "dimension",
    "greatest",
    "label",
    "ladder",
    "least",
    "line",
    "or_zero",
    "rectangle",
    "sin_deg",
    "tan_deg",
    "total",
]
