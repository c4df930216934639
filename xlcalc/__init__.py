"""Structural design norms as spreadsheet functions.

The norms' functions are in `xlcalc.norms`. The names here load on first use, so that importing one norm or
answering one cell costs neither the evaluator nor pandas.
"""

import os

from xlcalc.version import VERSION

TYPE_CHECKING = False  # `typing` is slow to import, and a command cannot answer Ctrl+C until this has run
if TYPE_CHECKING:
    from xlcalc.api import batch, explain, new, read_table, recalc, report, size
    from xlcalc.core.errors import XlcalcError

# In a checkout, `tables`, `udfs` and `workbooks` stand beside this package; in a wheel, inside it.
if not os.path.isdir(os.path.join(__path__[0], "tables")):
    __path__.append(os.path.dirname(__path__[0]))

__version__ = VERSION
__all__ = ["XlcalcError", "batch", "explain", "new", "read_table", "recalc", "report", "size"]

_HOMES = {
    "XlcalcError": "xlcalc.core.errors",
    "batch": "xlcalc.api",
    "explain": "xlcalc.api",
    "new": "xlcalc.api",
    "read_table": "xlcalc.api",
    "recalc": "xlcalc.api",
    "report": "xlcalc.api",
    "size": "xlcalc.api",
}


def __getattr__(name: str) -> object:
    from importlib import import_module

    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(_HOMES[name]), name)


def __dir__() -> list[str]:
    return sorted({*globals(), *_HOMES})
