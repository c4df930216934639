"""The cells that only show a template's answer: typed over, they change no number but mislead a reader.

They have no names, so each is found from a neighbour, in the same way in every format.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator
from itertools import islice

from xlcalc.audit import words
from xlcalc.audit.cells import area_of, nodes_in, once_a_book, single_cells
from xlcalc.core.words import Text
from xlcalc.manifest import Manifest
from xlcalc.sheet import Book
from xlcalc.sheet.address import Area
from xlcalc.sheet.nodes import FunctionCall, Name, Node, Reference

_ROWS_SEARCHED = 20
_UNDER_HEADING = range(1, 4)
_TOP_VERDICT_COLUMN = 3


def altered_displays(book: Book, manifest: Manifest) -> Iterator[tuple[Text, Area]]:
    """The label and cell of the verdict at the top, a check's result in words, or a message."""
    rows: dict[tuple[str, int], list[Area]] = defaultdict(list)
    for cell in book.cells():
        rows[cell.sheet, cell.top].append(cell)

    def is_shown(start: Area, wanted: Callable[[Node], bool]) -> bool:
        """From `start` rightwards, as a column may have been inserted."""
        cells = (cell for cell in rows[start.sheet, start.top] if cell.left >= start.left)
        return any(wanted(node) for cell in cells for node in nodes_in(book, cell))

    labels = {output.name: output.label for output in manifest.outputs}
    if {"verdict", "messages"} <= labels.keys() and (verdict := area_of(book, "verdict")):

        def at(row: int, column: int = 1) -> Area:
            return Area(verdict.sheet, row, column, row, column)

        def rows_of(name: str, first: int) -> Iterator[int]:
            typed = (row for row in range(first, first + _ROWS_SEARCHED) if book.is_input(str(at(row))))
            return (row for row in typed if book.value(str(at(row))) == labels[name][manifest.language])

        for row in islice(rows_of("verdict", 1), 1):
            if not is_shown(at(row, _TOP_VERDICT_COLUMN), is_verdict):
                yield labels["verdict"], at(row, _TOP_VERDICT_COLUMN)
        for row in islice(rows_of("messages", verdict.top), 1):
            if not any(rows[verdict.sheet, row + below] for below in _UNDER_HEADING):
                yield labels["messages"], at(row + 1)
    for check in manifest.checks:
        if area := area_of(book, check.name):
            cell = Area(area.sheet, area.top, area.left + 1, area.top, area.left + 1)
            if not is_shown(cell, lambda node: _is_call(node, "ISNUMBER")):
                yield check.label, cell
    for cell in message_cells(book):
        if not any(_is_call(node, "XLCALC_WHY") for node in nodes_in(book, cell)):
            yield words.STEP_MESSAGE, cell


def is_verdict(node: Node) -> bool:
    return isinstance(node, Name) and node.name.lower() == "verdict"


def _is_call(node: Node, name: str) -> bool:
    return isinstance(node, FunctionCall) and node.name == name


@once_a_book
def message_cells(book: Book) -> list[Area]:
    """Those that the hidden sheet gathers into `messages`."""
    manifest = book.manifest
    if manifest is None:
        return []
    if manifest.format == 1:
        last = area_of(book, "messages")
        gathering = single_cells(last and Area(last.sheet, 1, last.left, last.bottom, last.left))
    else:
        kept = (formula.cell for formula in manifest.formulas if _passes_on(book.parse(formula.text)))
        gathering = [area for cell in kept if (area := area_of(book, cell))]
    read = (area for cell in gathering for area in book.precedents(str(cell)))
    return [area for area in dict.fromkeys(read) if area not in gathering]


def _passes_on(tree: Node | None) -> bool:
    match tree:
        case FunctionCall("IF", (FunctionCall("ISERROR", (Reference(),)), _, Reference())):
            return True
    return False
