"""All that the code of a norm declares itself with."""

from xlcalc.core.checks import NotApplicable, Utilisation, attempt, governing, not_applicable
from xlcalc.core.clause import formula, procedure, solver, worksheet
from xlcalc.core.errors import BadValue, CalculationError, OutOfRange, OutsideNorm
from xlcalc.core.journal import quietly, rely_on, report_residual, warn
from xlcalc.core.keys import Keys
from xlcalc.core.marks import corrected, external, inferred, project_rule, supplied
from xlcalc.core.norm import Norm
from xlcalc.core.ranges import (
    Fraction,
    NonNegative,
    NonPositive,
    OneOf,
    Positive,
    Range,
    at_least,
    at_most,
    below,
    equal,
    exceeds,
)
from xlcalc.core.roots import find_root
from xlcalc.core.tables import Table, interpolate
from xlcalc.core.words import Text

__all__ = [
    "BadValue",
    "CalculationError",
    "Fraction",
    "Keys",
    "NonNegative",
    "NonPositive",
    "Norm",
    "NotApplicable",
    "OneOf",
    "OutOfRange",
    "OutsideNorm",
    "Positive",
    "Range",
    "Table",
    "Text",
    "Utilisation",
    "at_least",
    "at_most",
    "attempt",
    "below",
    "corrected",
    "equal",
    "exceeds",
    "external",
    "find_root",
    "formula",
    "governing",
    "inferred",
    "interpolate",
    "not_applicable",
    "procedure",
    "project_rule",
    "quietly",
    "rely_on",
    "report_residual",
    "solver",
    "supplied",
    "warn",
    "worksheet",
]
