"""Values as COM hands them over from Excel, and results as it takes them back."""

from collections.abc import Callable
from datetime import datetime, timedelta
from typing import Any

from xlcalc.core.cells import Cell, CellError, Value
from xlcalc.functions.reading import as_grid

ERROR_NUMBERS = {
    "#NULL!": 2000,
    "#DIV/0!": 2007,
    "#VALUE!": 2015,
    "#REF!": 2023,
    "#NAME?": 2029,
    "#NUM!": 2036,
    "#N/A": 2042,
    "#SPILL!": 2045,
    "#CALC!": 2050,
}
_ERROR_CODES = {number: code for code, number in ERROR_NUMBERS.items()}
_CELL_ERROR_FACILITY = 0x800A
_OMITTED = -2147352572
_DAY_ZERO = datetime(1899, 12, 30)


def from_excel(raw: Any) -> Value:
    if not isinstance(raw, tuple | list):
        return _cell(raw)
    rows = raw if raw and isinstance(raw[0], tuple | list) else [raw]
    return tuple(tuple(map(_cell, row)) for row in rows)


def to_excel(value: Value, spell_error: Callable[[CellError], str]) -> list[list[Any]]:
    """COM cannot carry an error out of Python, so each travels as text."""
    rows = as_grid(value)
    return [[spell_error(cell) if isinstance(cell, CellError) else cell for cell in row] for row in rows]


def _cell(raw: Any) -> Cell:
    if raw is None or isinstance(raw, str | bool | float):
        return raw
    if isinstance(raw, datetime):
        return (raw.replace(tzinfo=None) - _DAY_ZERO) / timedelta(days=1)
    if raw == _OMITTED:
        return None
    if isinstance(raw, int) and raw < 0 and (raw >> 16) & 0xFFFF == _CELL_ERROR_FACILITY:
        return CellError(_ERROR_CODES.get(raw & 0xFFFF, "#VALUE!"))
    return float(raw)
