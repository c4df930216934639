"""Finding worksheet functions by name."""

from collections.abc import Sequence
from functools import cache
from importlib import import_module

from xlcalc.core.cells import AddIn, CellError, Value
from xlcalc.core.clause import Clause
from xlcalc.core.norm import Norm
from xlcalc.core.words import Text, did_you_mean
from xlcalc.functions.function import WorksheetFunction
from xlcalc.norms import PACKAGE_BY_PREFIX, PACKAGES

_GENERAL = "xlcalc.functions.general"
_MODULE_BY_PREFIX = {
    **{prefix: f"xlcalc.norms.{package}" for prefix, package in PACKAGE_BY_PREFIX.items()},
    "XLCALC": _GENERAL,
}

_UNKNOWN = Text(
    "xlcalc has no function {name}.", "В xlcalc нет функции {name}.", "У xlcalc немає функції {name}."
)


@cache
def _functions_of(module_name: str) -> dict[str, WorksheetFunction]:
    module = import_module(module_name)
    exported = (getattr(module, name) for name in module.__all__)
    clauses = (item for item in exported if isinstance(item, Clause) and item.worksheet)
    functions = map(WorksheetFunction, clauses)
    return {function.name: function for function in sorted(functions, key=lambda function: function.name)}


def find(name: str) -> WorksheetFunction | None:
    name = name.strip().upper()
    module_name = _MODULE_BY_PREFIX.get(name.partition("_")[0])
    return _functions_of(module_name).get(name) if module_name else None


def all_functions(package: str | None = None) -> list[WorksheetFunction]:
    """Every function, norm by norm, or those of one norm's package."""
    modules = [f"xlcalc.norms.{package}"] if package else dict.fromkeys(_MODULE_BY_PREFIX.values())
    return [function for module in modules for function in _functions_of(module).values()]


def find_norm(package: str) -> Norm | None:
    norm: Norm | None = import_module(f"xlcalc.norms.{package}").NORM if package in PACKAGES else None
    return norm


def add_in(name: str) -> AddIn | None:
    """`find`, as the headless evaluator takes it."""
    return find(name)


def unknown_function(name: str) -> Text:
    return _UNKNOWN.format(name=name) + did_you_mean(name, (function.name for function in all_functions()))


def call(name: str, args: Sequence[Value]) -> Value:
    """Call a worksheet function with cell values. Never raises."""
    function = find(name)
    return function(args) if function else CellError("#NAME?", unknown_function(name))
