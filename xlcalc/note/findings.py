"""The utilisations in the result of a call."""

from collections.abc import Iterator
from typing import Any

from xlcalc.core.checks import NotApplicable, governing
from xlcalc.core.errors import CalculationError
from xlcalc.core.words import Text
from xlcalc.note.draft import Draft, Finding
from xlcalc.note.reading import SheetCall
from xlcalc.steps.quantities import of_field


def utilisation_in(call: SheetCall, field: str | None) -> float | NotApplicable | None:
    """The result, one field of it, or the greatest of a column; None for an error."""
    if call.recorded is None or call.recorded.failed:
        return None
    result = call.recorded.result
    rows: Any = (
        result
        if call.function.clause.result.kind == "rows" and isinstance(result, list | tuple)
        else [result]
    )
    cells = [row if field is None or isinstance(row, NotApplicable) else getattr(row, field) for row in rows]
    cells = [cell for cell in cells if cell is not None]
    try:
        greatest = governing(cells)
    except CalculationError:
        return None
    return next(iter(cells), greatest) if isinstance(greatest, NotApplicable) else float(greatest)


def findings_in(out: Draft, call: SheetCall, place: Text) -> Iterator[Finding]:
    """Each check that a call in a user's own cell makes."""
    clause = call.function.clause
    for field in clause.result.columns or (clause.result,):
        if of_field(field).is_check:
            utilisation = utilisation_in(call, field.name if clause.result.columns else None)
            yield Finding(field.term.description + " (" + place + ")", out.cite(clause), utilisation)
