"""A template's definition: inputs, steps, checks, figures and a sizing plan.

A module `workbooks/silo_round.py` that sets `TEMPLATE` is the template `silo-round`:

    TEMPLATE = t = Template(silos.NORM, Text("Round silo", ...))

    t.group(Text("Structure", ...))
    material = t.input("material", "grain")             # words from the glossary
    wall = t.inputs("wall", silos.Wall, height_m=30)    # a record: pass `wall`, or `wall.height_m`
    bars = t.block("bars", silos.Bars, Text(...), [(8, 200), (10, 200)], rows=12)

    t.section(Text("Pressures", ...))
    fill = t.record(silos.fill_properties, material, name="fill")
    pressure = t.step(silos.horizontal_pressure_kpa, wall.height_m, 1.41, wall_friction=fill.wall_friction)
    zones = t.table(silos.zone_checks, wall, fill, bars, name="zones", rows=12)
    t.chart(Text(...), curve(zones.pressure_kpa, zones.depth_m, Text(...)), y_down=True)

    t.check(zones.steel_utilisation, by=silos.steel_utilisation)
    t.drawing(Text(...), rectangle(0, 0, 6, wall.height_m), dimension((7, 0), (7, wall.height_m), ...))
    t.stage(Text(...), bars.bar_diameter_mm[0], [8, 10, 12], zones.steel_utilisation[0])
    t.output(zones.force_kn_m[1], "zone2_force_kn_m", Text(...))
    t.unchecked(Text("the hopper", ...), Text("The hopper and its ring beam (5.40).", ...))

Every input and result is a defined name, and those are promised to users: a part of a record or table is
named `{name}_{field}`, but the cells of `inputs` take the bare field name unless given a `prefix`.
Arithmetic on references is for figures only (`shapes`, `references`); steps take references and constants.
"""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any

from xlcalc.core.clause import Clause
from xlcalc.core.fields import REQUIRED, Field, declare, record_fields
from xlcalc.core.norm import Norm
from xlcalc.core.units import unit_of
from xlcalc.core.words import LANGUAGES, Text, lowered, same
from xlcalc.functions import find
from xlcalc.manifest import MANIFEST_NAME
from xlcalc.templates.items import (
    Argument,
    Call,
    Chapter,
    Constant,
    Gap,
    Group,
    InputBlock,
    Inputs,
    Output,
    Picture,
    Sizing,
    Verification,
)
from xlcalc.templates.references import Expression, Record, Reference
from xlcalc.templates.shapes import Label, Line, Shape, flatten

HEADER_NAMES = ("project", "author", "checker")
_LIKE_AN_ADDRESS = re.compile(r"[a-z]{1,3}\d+|r\d*c?\d*|c\d*|r\d+c\d*_.*|[rc]\d+_.*")


def ladder(first: float, last: float, step: float) -> list[float]:
    """Sizes from `first` to `last` inclusive, for a stage's candidates."""
    return [round(first + n * step, 9) for n in range(round((last - first) / step) + 1)]


class Template:
    """`assumptions` is a list of `Text` to append to; marks are listed unasked."""

    def __init__(self, norm: Norm, title: Text) -> None:
        self.name = ""
        self.norm = norm
        self.title = title
        self.groups: list[Group] = []
        self.chapters: list[Chapter] = []
        self.checks: list[Verification] = []
        self.outputs: list[Output] = []
        self.stages: list[Sizing] = []
        self.sketch: Picture | None = None
        self.assumptions: list[Text] = []
        self.gaps: list[Gap] = []
        self._names = {*HEADER_NAMES, "utilisation", "verdict", "messages", MANIFEST_NAME}
        self._undeclared: set[Reference] = set()

    @property
    def calls(self) -> list[Call]:
        return [call for chapter in self.chapters for call in chapter.calls]

    @property
    def illustrations(self) -> set[Call]:
        """The tables that feed nothing but figures, and those set aside. A batch need not calculate them."""
        needed = {check.call for check in self.checks} | {output.source.call for output in self.outputs}
        for call in reversed(self.calls):
            if call in needed or not (call.rows and (call.hidden or call.is_aside)):
                needed.update([call, *call.sources])
        return set(self.calls) - needed

    def group(self, title: Text, owner: Text | None = None) -> None:
        """Start a group of inputs. `owner` opens those of its labels that another input has too."""
        self.groups.append(Group(title, owner))

    def tell_labels_apart(self) -> None:
        """A label can head a case file's column only if it names one input."""
        cells = [(group.owner, cell) for group in self.groups for cell in group.cells]
        uses = Counter(cell.label for _, cell in cells)
        for owner, cell in cells:
            if owner and uses[cell.label] > 1:
                label = Text(*(lowered(cell.label[code]) for code in LANGUAGES))
                cell.label = owner + ": " + label

    def input(self, name: str, value: Constant, label: Text | None = None, *, kind: Any = None) -> Reference:
        """One cell; a key is given in English. Its range, keys and, if the glossary lacks `name`, its
        words are those of the first argument it is passed as, unless `kind` is an annotation."""
        field = declare(name, kind or float, self.norm, "")
        reference = self._reference(name, field, label)
        if kind is None:
            self._undeclared.add(reference)
        self.groups[-1].items.append(Inputs([(reference, value)]))
        return reference

    def inputs(self, name: str, record: type, /, *, prefix: str = "", **values: Constant) -> Record:
        """A cell for each field of a NamedTuple. A field left out opens with its default."""
        fields = record_fields(record, self.norm)
        cells = [(self._reference(prefix + f.name, f), values.pop(f.name, f.default)) for f in fields]
        if values or any(value is REQUIRED for _, value in cells):
            raise ValueError(f"{name}: give each required field of {record.__name__}, and no other: {values}")
        whole = Record(self._claim(name), {cell.field.name: cell for cell, _ in cells})
        self._claim(whole.passed_as)
        self.groups[-1].items.append(Inputs(cells, whole))
        return whole

    def block(self, name: str, record: type, label: Text, values: Iterable[Any], *, rows: int) -> Record:
        """A table of inputs with `rows` rows, the first of them filled with `values`."""
        fields = record_fields(record, self.norm)
        columns = {f.name: self._reference(f"{name}_{f.name}", f, length=rows) for f in fields}
        whole = Record(self._claim(name), columns)
        self.groups[-1].items.append(InputBlock(whole, label, [tuple(row) for row in values], rows))
        return whole

    def section(self, title: Text) -> None:
        """Start a section of the working."""
        self.chapters.append(Chapter(title))

    def step(
        self,
        clause: Clause[..., Any],
        /,
        *args: Argument,
        name: str = "",
        label: Text | None = None,
        hidden: bool = False,
        **kwargs: Argument,
    ) -> Reference:
        """Call a worksheet function with one result, by default named and labelled as the function is.

        A `hidden` step only serves sizing or a figure, and stays off the page and out of the note.
        """
        call = self._call(clause, args, kwargs, name, None, kinds=("number", "whole", "flag", "key", "text"))
        call.hidden = hidden
        call.results.append(self._reference(call.name, clause.result, label, call))
        return call.results[0]

    def record(
        self,
        clause: Clause[..., Any],
        /,
        *args: Argument,
        name: str,
        label: Text | None = None,
        **kwargs: Argument,
    ) -> Record:
        """Call a worksheet function that returns a record: a line for each field, under `label`."""
        return self._parts(self._call(clause, args, kwargs, name, label, kinds=("record",)))

    def table(
        self,
        clause: Clause[..., Any],
        /,
        *args: Argument,
        name: str,
        rows: int,
        label: Text | None = None,
        hidden: bool = False,
        aside: bool = False,
        **kwargs: Argument,
    ) -> Record:
        """Call a worksheet function that returns at most `rows` rows. A `hidden` table only feeds figures,
        and stays out of the note; where a curve has no value, its cell holds None, not an error. An `aside`
        is shown, but is about other designs than the user's, and has no say in the verdict or messages."""
        call = self._call(clause, args, kwargs, name, label, kinds=("rows",))
        call.rows, call.hidden, call.is_aside = rows, hidden, aside
        self._claim(call.cell)
        return self._parts(call)

    def chart(
        self, title: Text, *lines: Shape, x: Text | None = None, y: Text | None = None, y_down: bool = False
    ) -> None:
        """A chart at the end of the section. Axis titles default to those of the first curve's columns."""
        curves = [shape for shape in flatten(lines) if isinstance(shape, Line)]
        first_x, first_y = curves[0].points[0]
        picture = Picture(title, curves, [], x or _axis_title(first_x), y or _axis_title(first_y), y_down)
        self.chapters[-1].pictures.append(picture)

    def drawing(self, title: Text, *shapes: Shape, in_section: bool = False) -> None:
        """The structure to scale, y upwards: on the first sheet, or a further one `in_section`."""
        items = flatten(shapes)
        lines = [item for item in items if isinstance(item, Line)]
        picture = Picture(title, lines, [item for item in items if isinstance(item, Label)])
        if in_section:
            self.chapters[-1].pictures.append(picture)
        else:
            self.sketch = picture

    def check(
        self,
        source: Reference,
        label: Text | None = None,
        *,
        by: Clause[..., Any] | None = None,
        name: str = "",
        rule: bool = False,
    ) -> Reference:
        """List a utilisation, or the greatest of a column, citing the clause `by` that calculates it.

        A `rule` of detailing is often met exactly, so it counts in `utilisation` only once it is broken.
        """
        if source.call is None:
            raise ValueError(f"{source.name} is an input, not a check")
        name = self._claim(name or "check_" + source.name.removesuffix("_utilisation"))
        citation = (by or source.call.function.clause).citation
        self.checks.append(Verification(name, label or source.label, citation, source, source.call, rule))
        return Reference(name, source.field, label or source.label, source.symbol, call=source.call)

    def unchecked(
        self,
        part: Text,
        detail: Text | None = None,
        *,
        when: Reference | tuple[Any, ...] | None = None,
        unless: Reference | None = None,
    ) -> None:
        """Name in the verdict a part or a way of failing that no check covers; `detail` explains it below.

        With `when`, it is named only while that cell holds yes or a number other than 0 or, for
        `(cell, key, ...)`, one of those keys. With `unless`, it is named until that cell holds such a number.
        """
        cell, *keys = when if isinstance(when, tuple) else (when or unless,)
        if cell is not None and (cell.length or not set(keys) <= set(getattr(cell.field.keys, "labels", ()))):
            raise ValueError(f"{cell.name}: a condition needs one cell, and keys that it can hold")
        self.gaps.append(Gap(part, detail, cell, tuple(keys), unless is not None))

    def output(self, source: Reference, name: str = "", label: Text | None = None) -> None:
        """Add a cell to what `batch` reports after the verdict and messages. A table's cell needs `name`."""
        if source.length or (source.index is not None and not name):
            raise ValueError(f"{source.name}: an output is one named cell")
        if name:
            _require_same_unit(self._claim(name), source.name)
        self.outputs.append(Output(name or source.name, label or source.label, source))

    def stage(
        self,
        title: Text,
        varied: Reference | Sequence[Reference],
        candidates: Iterable[Any],
        utilisation: Reference | None = None,
        *,
        when: Reference | None = None,
    ) -> None:
        """A stage of sizing: inputs, their candidates from the cheapest, and the one cell that must pass
        (by default the whole `utilisation`). It is skipped while the cell `when` is blank."""
        if utilisation and utilisation.length:
            raise ValueError(f"{utilisation.name}: a stage needs one cell; use the result of check()")
        if isinstance(varied, Reference):
            varied, candidates = (varied,), [(candidate,) for candidate in candidates]
        self.stages.append(
            Sizing(title, tuple(varied), [tuple(row) for row in candidates], utilisation, when)
        )

    def _claim(self, name: str) -> str:
        if name in self._names:
            raise ValueError(f"the name {name} is taken; pass another name or a prefix")
        if not re.fullmatch(r"[a-z][a-z0-9_]*", name) or _LIKE_AN_ADDRESS.fullmatch(name) or find(name):
            raise ValueError(f"{name} cannot be a defined name: it reads as a cell or a function")
        self._names.add(name)
        return name

    def _reference(
        self,
        name: str,
        field: Field,
        label: Text | None = None,
        call: Call | None = None,
        length: int | None = None,
    ) -> Reference:
        if field.kind == "number":
            _require_same_unit(name, field.name)
        term = field.term
        return Reference(
            self._claim(name), field, label or term.description, term.symbol, call=call, length=length
        )

    def _call(
        self,
        clause: Clause[..., Any],
        args: Sequence[Argument],
        kwargs: dict[str, Argument],
        name: str,
        label: Text | None,
        kinds: tuple[str, ...],
    ) -> Call:
        function = find(clause.worksheet.name) if clause.worksheet else None
        if function is None or clause.result.kind not in kinds:
            raise ValueError(f"{clause.name} is not an exported worksheet function with a {kinds[0]} result")
        given = [*args, *(kwargs.pop(field.name, None) for field in clause.arguments[len(args) :])]
        if kwargs or len(given) > len(clause.arguments):
            raise ValueError(f"{clause.name} does not take {list(kwargs) or 'so many arguments'}")
        for argument, parameter in zip(given, clause.arguments, strict=True):
            self._bind(argument, parameter)
        while given[-1] is None:
            given.pop()
        call = Call(function, given, name or clause.name, label)
        self.chapters[-1].calls.append(call)
        return call

    def _bind(self, argument: Argument, parameter: Field) -> None:
        if isinstance(argument, Reference):
            if parameter.kind in ("number", "numbers"):
                _require_same_unit(argument.name, parameter.name)
            if argument in self._undeclared:
                self._undeclared.remove(argument)
                argument.field = (
                    replace(parameter, kind="number") if parameter.kind == "numbers" else parameter
                )
                if self.norm.find_term(argument.name) is None:
                    argument.symbol = parameter.term.symbol
                    if argument.label == same(argument.name):
                        argument.label = parameter.term.description
        elif isinstance(argument, Expression):
            raise ValueError(f"{parameter.name}: arithmetic belongs in a function, not in a cell")
        elif isinstance(argument, Record):
            if (
                parameter.kind != "cells"
                and list(argument.parts) != [c.name for c in parameter.columns][: len(argument.parts)]
            ):
                raise ValueError(f"{argument.range_name} does not have the columns of {parameter.name}")
        else:
            parameter.accept(argument)

    def _parts(self, call: Call) -> Record:
        result = call.function.clause.result
        parts = {
            f.name: self._reference(f"{call.name}_{f.name}", f, None, call, call.rows) for f in result.columns
        }
        call.results += parts.values()
        call.record = Record(self._claim(call.name), parts)
        return call.record


def _require_same_unit(name: str, other: str) -> None:
    if unit_of(name) != unit_of(other):
        raise ValueError(f"{name} and {other} end in different units")


def _axis_title(column: Expression) -> Text:
    if not isinstance(column, Reference):
        raise ValueError("give the chart its axis titles x and y")
    return column.label + (same(", ") + column.field.unit.label if column.field.unit else "")
