"""Reading a template whose names may have been deleted."""

from collections.abc import Callable, Iterator
from functools import wraps
from typing import TypeVar
from weakref import WeakKeyDictionary

from xlcalc.core.cells import Cell
from xlcalc.core.errors import InputError
from xlcalc.functions.reading import as_grid
from xlcalc.manifest import Check, Manifest
from xlcalc.sheet import Book
from xlcalc.sheet.address import Area
from xlcalc.sheet.nodes import Node, walk

_Found = TypeVar("_Found")


def once_a_book(search: Callable[[Book], _Found]) -> Callable[[Book], _Found]:
    """For what depends on formulas alone, which no command changes."""
    found: WeakKeyDictionary[Book, _Found] = WeakKeyDictionary()

    @wraps(search)
    def remembered(book: Book) -> _Found:
        if book not in found:
            found[book] = search(book)
        return found[book]

    return remembered


def area_of(book: Book, name: str) -> Area | None:
    """None for a name that the user has deleted."""
    try:
        return book.locate(name)
    except InputError:
        return None


def cells_in(book: Book, name: str) -> list[Cell]:
    return [cell for row in as_grid(book.value(name)) for cell in row] if area_of(book, name) else []


def single_cells(area: Area | None) -> list[Area]:
    return [Area(area.sheet, row, column, row, column) for row, column in area.positions()] if area else []


def nodes_in(book: Book, cell: Area) -> Iterator[Node]:
    text = book.formula(str(cell))
    if tree := text and book.parse(text):
        yield from walk(tree)


def source_of(manifest: Manifest, check: Check) -> str | None:
    """The name of the result, one cell or a column, that a check shows."""
    step = next((step for step in (*manifest.steps, *manifest.hidden_steps) if step.cell == check.step), None)
    if step is None:
        return None
    if check.field is None:
        return step.results[0].name
    named = (result.name for result in step.results if result.name.endswith("_" + check.field))
    return min(named, key=len, default=None)
