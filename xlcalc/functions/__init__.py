"""The worksheet functions, as every host sees them: cell values in, cell values out."""

from xlcalc.functions.function import Outcome, WorksheetFunction
from xlcalc.functions.registry import add_in, all_functions, call, find, find_norm

__all__ = ["Outcome", "WorksheetFunction", "add_in", "all_functions", "call", "find", "find_norm"]
