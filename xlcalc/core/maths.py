"""The functions that a formula may use. Angles are in degrees, as the norms print them."""

import math
from math import cbrt, ceil, cos, cosh, exp, floor, log, log10, pi, sin, sinh, sqrt, tan, tanh

__all__ = [
    "acos_deg",
    "asin_deg",
    "atan_deg",
    "cbrt",
    "ceil",
    "cos",
    "cos_deg",
    "cosh",
    "cot_deg",
    "exp",
    "floor",
    "log",
    "log10",
    "pi",
    "sin",
    "sin_deg",
    "sinh",
    "sqrt",
    "tan",
    "tan_deg",
    "tanh",
]


def sin_deg(angle_deg: float) -> float:
    return sin(math.radians(angle_deg))


def cos_deg(angle_deg: float) -> float:
    return cos(math.radians(angle_deg))


def tan_deg(angle_deg: float) -> float:
    return tan(math.radians(angle_deg))


def cot_deg(angle_deg: float) -> float:
    return 1 / tan(math.radians(angle_deg))


def asin_deg(ratio: float) -> float:
    return math.degrees(math.asin(ratio))


def acos_deg(ratio: float) -> float:
    return math.degrees(math.acos(ratio))


def atan_deg(ratio: float) -> float:
    return math.degrees(math.atan(ratio))
