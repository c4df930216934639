"""A template's steps as the workbook now holds them, and where a user has altered its formulas."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from math import isclose

from xlcalc.core.cells import NOT_APPLICABLE, Cell, CellError
from xlcalc.core.checks import NotApplicable
from xlcalc.core.words import Text, same
from xlcalc.functions.reading import as_grid
from xlcalc.manifest import Check, Manifest, Step
from xlcalc.note import words
from xlcalc.note.draft import Draft, Finding
from xlcalc.note.findings import utilisation_in
from xlcalc.note.reading import Reader, SheetCall, area_of, single_cells
from xlcalc.sheet.address import Area
from xlcalc.sheet.nodes import Constant, FunctionCall, Name, Node, Operation, walk
from xlcalc.steps.plain import line_text

_LONGEST_FORMULA = 200


@dataclass(frozen=True)
class FoundStep:
    """`call` is None where no cell of the step calls its function any more."""

    call: SheetCall | None
    alterations: list[Text]


class TemplateSteps:
    """`cells` are those that the template itself calculates."""

    def __init__(self, reader: Reader, manifest: Manifest, out: Draft) -> None:
        self.reader = reader
        self.out = out
        self.cells: set[Area] = set()
        steps = [step for section in manifest.sections for step in section.steps]
        self.found = {step.cell: self._find(step) for step in steps}
        self.alterations = [text for found in self.found.values() for text in found.alterations]
        self.findings = [self._finding(check) for check in manifest.checks]

    def _cells(self, name: str) -> list[Area]:
        cells = single_cells(area_of(self.reader.book, name))
        self.cells.update(cells)
        return cells

    def _find(self, step: Step) -> FoundStep:
        reader, columns = self.reader, [self._cells(result.name) for result in step.results]
        cells = [*self._cells(step.cell), *(cell for column in columns for cell in column)]
        built = reader.parsed(step.call)
        intact = {cell for cell in cells if self._holds(cell, built)}
        # An edited call is worked only if no cell keeps the template's own.
        ordered = sorted(cells, key=lambda cell: cell not in intact)
        made = (call for cell in ordered for call in reversed(reader.calls.get(cell, ())))
        call = next((call for call in made if call.function.name == step.function), None)
        alterations = []
        for n, (result, column) in enumerate(zip(step.results, columns, strict=True)):
            if not column:
                alterations.append(words.REMOVED.format(label=result.label, name=result.name))
            for cell, expected in zip(column, _shown(step, call, n, len(column)), strict=True):
                if cell not in intact or not _agree(reader.value(cell), expected):
                    alterations.append(self._altered(result.label, cell))
        return FoundStep(call, alterations)

    def _holds(self, cell: Area, built: Node | None) -> bool:
        tree = self.reader.parsed(self.reader.formula(cell))
        if tree is None or not isinstance(built, FunctionCall):
            return tree is not None
        calls = (node for node in walk(tree) if isinstance(node, FunctionCall) and node.name == built.name)
        call = next(calls, None)
        return call is not None and (call is built or _plain(call) == _plain(built))

    def _finding(self, check: Check) -> Finding:
        """The utilisation that the step calculated, whatever the cell of the check has been made to show."""
        cells, found = self._cells(check.name), self.found.get(check.step)
        shown = self.reader.value(cells[0]) if cells else None
        utilisation: float | NotApplicable | None = shown if isinstance(shown, float) else None
        if found and found.call:
            utilisation = utilisation_in(found.call, check.field)
        elif shown == NOT_APPLICABLE:
            utilisation = NotApplicable(same(""))
        expected = NOT_APPLICABLE if isinstance(utilisation, NotApplicable) else utilisation
        if not cells:
            self.alterations.append(words.REMOVED.format(label=check.label, name=check.name))
        elif self.reader.formula(cells[0]) is None or not (
            (found and found.alterations)
            or _agree(shown, CellError("#N/A") if expected is None else expected)
        ):
            self.alterations.append(self._altered(check.label, cells[0]))
        return Finding(check.label, check.citation, utilisation, check.is_rule)

    def _altered(self, label: Text, cell: Area) -> Text:
        value, formula = self.reader.value(cell), self.reader.formula(cell)
        phrase = words.EDITED if formula else words.CLEARED if value is None else words.OVERWRITTEN
        if formula and len(formula) > _LONGEST_FORMULA:
            formula = formula[:_LONGEST_FORMULA] + "…"
        return phrase.format(label=label, cell=cell, formula=formula, value=line_text(self.out.cell(value)))


def _shown(step: Step, call: SheetCall | None, field: int, rows: int) -> Iterator[Cell]:
    """What the call gives for each cell of one result; None where that is not known."""
    grid = as_grid(call.result) if call and not call.has_failed else ()
    cells = [row[field : field + 1] for row in grid] if step.is_table else [sum(grid, ())[field : field + 1]]
    for row in range(rows):
        yield next(iter(cells[row]), None) if row < len(cells) else None


def _agree(shown: Cell, expected: Cell) -> bool:
    """Keys and flags are shown in words, and an error that a cell shows is reported as an error."""
    if isinstance(expected, CellError):
        return not isinstance(shown, float)
    if not isinstance(expected, float) or isinstance(shown, CellError):
        return True
    return isinstance(shown, float) and isclose(shown, expected, rel_tol=1e-12)


def _plain(node: Node) -> Node:
    """The same formula whichever program saved it: Calc writes TRUE as TRUE(), and Excel may add `@`."""
    match node:
        case FunctionCall("TRUE" | "FALSE" as name, ()):
            return Constant(name == "TRUE")
        case FunctionCall("SINGLE", (inner,)):
            return _plain(inner)
        case FunctionCall():
            return replace(node, args=tuple(map(_plain, node.args)))
        case Operation():
            return replace(node, operands=tuple(map(_plain, node.operands)))
        case Name(name):
            return Name(name.lower())
    return node
