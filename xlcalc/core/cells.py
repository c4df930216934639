"""The values that pass between a spreadsheet and a worksheet function."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from xlcalc.core.words import Text

ERROR_CODES = ("#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A", "#SPILL!", "#CALC!")

# What a cell shows for a check that the norm does not call for, in every language.
NOT_APPLICABLE = "—"


@dataclass(frozen=True, slots=True)
class CellError:
    """A true spreadsheet error, such as `#NUM!`, with its reason where one is known."""

    code: str
    reason: Text | None = field(default=None, compare=False)


Cell = float | str | bool | CellError | None
"""`None` is a blank cell or an omitted argument; a result is never `None`."""

Grid = tuple[tuple[Cell, ...], ...]
Value = Cell | Grid

AddIn = Callable[[Sequence[Value]], Value]
"""A pure worksheet function that never raises. One cell comes as a scalar, a larger range as a grid."""
