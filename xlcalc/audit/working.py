"""The cells of a template that no longer hold its formulas. Nothing is calculated to find them."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

from xlcalc import captions
from xlcalc.audit import formulas, words
from xlcalc.audit.cells import area_of, once_a_book, single_cells, source_of
from xlcalc.audit.display import altered_displays
from xlcalc.core.cells import CellError
from xlcalc.core.words import Text
from xlcalc.functions import find
from xlcalc.manifest import PRIVATE_PREFIX, Block, Input, Manifest, Step
from xlcalc.sheet import Book
from xlcalc.sheet.address import Area
from xlcalc.sheet.nodes import FunctionCall, Name, Node, Reference, walk

_LONGEST_FORMULA = 200


class _Findings(NamedTuple):
    by_step: dict[str, list[Text]]
    others: list[Text]


def alterations(book: Book) -> list[Text]:
    """A sentence for each result, check or verdict that was typed over, cleared, edited or deleted.

    A copy saved with `--values` has them everywhere: ask `is_frozen` first.
    """
    found = _searched(book)
    return [*(text for texts in found.by_step.values() for text in texts), *found.others]


def altered_steps(book: Book) -> dict[str, list[Text]]:
    """Those of the alterations that lie in a step, by the step's `cell`."""
    return {cell: texts for cell, texts in _searched(book).by_step.items() if texts}


def is_frozen(book: Book) -> bool:
    """Whether a template was saved with `--values`, and so answers any inputs with the old results."""
    manifest = book.manifest
    cells = [*(step.cell for step in manifest.steps), "utilisation"] if manifest else []
    return bool(cells) and all(area_of(book, cell) and book.is_input(cell) for cell in cells)


@once_a_book
def _searched(book: Book) -> _Findings:
    manifest = book.manifest
    if manifest is None:
        return _Findings({}, [])
    steps = {step.cell: list(_in_step(book, step)) for step in (*manifest.steps, *manifest.hidden_steps)}
    summary = _in_summary if manifest.format > 1 else _in_summary_of_format_1
    displays = (
        _describe(book, label, cell, book.formula(str(cell)))
        for label, cell in altered_displays(book, manifest)
    )
    return _Findings(steps, [*summary(book, manifest), *displays, *_among_inputs(book, manifest)])


def _in_step(book: Book, step: Step) -> Iterator[Text]:
    call, function = book.parse(step.call), find(step.function)
    is_array = step.is_table or bool(function and function.returns_array)
    is_column = bool(function and function.worksheet.column)

    def holds(field: int, tree: Node | None, row: int) -> bool:
        if step.is_table:
            return formulas.shows_result(formulas.within_table(tree, step.cell, row), call, (row, field))
        place = None if not is_array else (field, 1) if is_column else (1, field)
        return formulas.shows_result(tree, call, place)

    areas = [area for result in step.results if (area := area_of(book, result.name))]
    if (inserted := _inserted_row(book, step, areas)) is not None:
        yield inserted
        return
    if step.is_table:
        label = step.caption or step.results[0].label
        yield from _in_cells(book, label, step.cell, lambda tree, _: formulas.counts_rows(tree, call))
    for field, result in enumerate(step.results, 1):
        yield from _in_cells(book, result.label, result.name, partial(holds, field))


def _inserted_row(book: Book, step: Step, areas: list[Area]) -> Text | None:
    """A step's results stand one under another, and are passed on as one range."""
    if step.is_table or len(areas) < len(step.results):
        return None
    rows = {area.top for area in areas}
    gap = next((row for row in range(min(rows), max(rows)) if row not in rows), None)
    if gap is None:
        return None
    name = step.caption or step.results[0].name.partition("_")[0]
    return words.ROW_INSERTED.format(row=gap, sheet=areas[0].sheet, name=name)


def _in_summary(book: Book, manifest: Manifest) -> Iterator[Text]:
    labels = {cell.name: cell.label for cell in manifest.outputs}
    labels |= {check.name: check.label for check in manifest.checks}
    for formula in manifest.formulas:
        is_built = partial(_is_same, book.parse(formula.text))
        yield from _in_cells(book, labels.get(formula.cell, words.VERDICT_CELLS), formula.cell, is_built)


def _in_summary_of_format_1(book: Book, manifest: Manifest) -> Iterator[Text]:
    labels = {cell.name: cell.label for cell in manifest.outputs}
    for check in manifest.checks:
        source = source_of(manifest, check)
        yield from _in_cells(book, check.label, check.name, partial(_governs, source))
    yield from _in_cells(book, labels["utilisation"], "utilisation", partial(_governs, None))
    yield from _in_cells(
        book, labels["verdict"], "verdict", lambda tree, _: formulas.judges_utilisation(tree)
    )
    for name in dict.fromkeys(stage.utilisation for stage in manifest.stages):
        if "[" not in name and name not in labels and all(name != check.name for check in manifest.checks):
            yield from _in_cells(book, words.VERDICT_CELLS, name, lambda tree, _: tree is not None)


def _among_inputs(book: Book, manifest: Manifest) -> Iterator[Text]:
    """A column inserted in a block, or in format 1 a row inserted in a group, shifts the values after it."""
    items: list[Input | Block] = [*manifest.inputs, *manifest.blocks]
    for item in items:
        if area_of(book, item.name) is None:
            yield words.REMOVED.format(label=item.label, name=item.name)
    for block in manifest.blocks:
        if (area := area_of(book, block.name)) and area.width != len(block.columns):
            yield captions.COLUMNS_CHANGED.format(label=block.label)
    inputs = {area for item in manifest.inputs if (area := area_of(book, item.name))}
    trees = (tree for step in manifest.steps if (tree := book.parse(step.call)))
    for name in dict.fromkeys(node.name for tree in trees for node in walk(tree) if isinstance(node, Name)):
        cells = single_cells(area_of(book, name))
        if name.startswith(PRIVATE_PREFIX) and manifest.format > 1:
            yield from _in_cells(book, words.HIDDEN_CELLS, name, lambda tree, _: tree is not None)
        if inputs.intersection(cells) and (gap := next((c for c in cells if c not in inputs), None)):
            yield words.ROW_INSERTED.format(row=gap.top, sheet=gap.sheet, name=name)


def _is_same(built: Node | None, tree: Node | None, _: int) -> bool:
    return formulas.is_same(tree, built)


def _governs(source: str | None, tree: Node | None, _: int) -> bool:
    """With no `source`, any plain range will do."""
    cells = formulas.governing_of(tree)
    if source is None:
        return isinstance(cells, Reference | Name)
    if isinstance(cells, FunctionCall) and cells.name == "INDEX" and cells.args:
        cells = cells.args[0]
    return formulas.is_same(cells, Name(source))


def _in_cells(
    book: Book, label: Text, name: str, holds: Callable[[Node | None, int], bool]
) -> Iterator[Text]:
    """The first cell of a name whose formula `holds` denies, given its tree and its row from 1."""
    cells = single_cells(area_of(book, name))
    if not cells:
        yield words.REMOVED.format(label=label, name=name)
    texts = [book.formula(str(cell)) for cell in cells]
    altered = [at for at, text in enumerate(texts) if not holds(book.parse(text) if text else None, at + 1)]
    if altered:
        more = words.MORE_CELLS.format(count=len(altered) - 1) if len(altered) > 1 else ""
        yield _describe(book, label, cells[altered[0]], texts[altered[0]]) + more


def _describe(book: Book, label: Text, cell: Area, formula: str | None) -> Text:
    if formula:
        # An edit is most often at one end.
        half = _LONGEST_FORMULA // 2
        shown = formula if len(formula) <= _LONGEST_FORMULA else f"{formula[:half]}…{formula[-half:]}"
        return words.EDITED.format(label=label, cell=cell, formula=shown)
    value = book.value(str(cell))
    if value is None:
        return words.CLEARED.format(label=label, cell=cell)
    typed = value.code if isinstance(value, CellError) else value
    return words.OVERWRITTEN.format(label=label, cell=cell, value=typed)
