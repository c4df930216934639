"""A workbook's input cells, and how a typed value becomes a cell's value."""

import math
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from itertools import zip_longest
from typing import Any, Literal

from xlcalc.cases import words
from xlcalc.cases.entries import Entry, Percentage, Unreadable, as_entry, as_text, tidy
from xlcalc.cases.names import base_name, cells_of, members, single_cell
from xlcalc.core.cells import ERROR_CODES, Cell
from xlcalc.core.errors import BadValue, InputError
from xlcalc.core.numbers import DecimalMark, read_number, split_number
from xlcalc.core.units import Unit, convert, find_unit, unit_of
from xlcalc.core.words import LANGUAGES, fold
from xlcalc.functions.reading import NO, YES, read_flag
from xlcalc.manifest import Input, Manifest
from xlcalc.sheet import Book
from xlcalc.sheet.address import Area

Kind = Literal["number", "key", "flag", "text", "any"]

MOST_FILLED = 100_000
DASHES = frozenset("-–—−")
_TRUTH = {
    **dict.fromkeys(map(fold, ("TRUE", "ИСТИНА", "ІСТИНА")), True),
    **dict.fromkeys(map(fold, ("FALSE", "ЛОЖЬ", "ХИБНІСТЬ")), False),
}
_LOCAL_ERROR_CODES = ("#ПУСТО!", "#ДЕЛ/0!", "#ЗНАЧ!", "#ССЫЛКА!", "#ИМЯ?", "#ЧИСЛО!", "#Н/Д")
_ERRORS = frozenset(ERROR_CODES + _LOCAL_ERROR_CODES)
_MONTH = (
    "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|янв|фев|мар|апр|май|июн|июл|авг|сен|окт|ноя|дек"
    "|січ|лют|бер|кві|тра|чер|лип|сер|вер|жов|лис|гру)"
)
_DATE = re.compile(rf"\d\d?[.\-]{_MONTH}|{_MONTH}[.\-]\d\d|\d+([./-])\d\d?\1\d+(?: [\d:]+)?", re.IGNORECASE)
_PLAIN_NUMBER = re.compile(r"-?[0-9]{1,20}(?:\.[0-9]+)?")
_KEPT_AS_TEXT = re.compile(r"^'(?=[=+\-@])")


@dataclass(frozen=True)
class InputCell:
    """One cell to fill. `choices` maps a key in any language to the word that the workbook uses.

    Any other spelling goes in as typed: the worksheet function knows the aliases and the look-alikes.
    """

    name: str
    kind: Kind
    unit: Unit | None = None
    choices: Mapping[str, str] = field(default_factory=dict)
    no_and_yes: tuple[Cell, Cell] = (False, True)

    def read(self, entry: Entry, decimal: DecimalMark | None = None, unit: Unit | None = None) -> Cell:
        """The value that a filled entry stands for; a dash is a blank cell. `unit` is its column's."""
        if isinstance(entry, str):
            if self.kind == "number" and decimal != "," and _PLAIN_NUMBER.fullmatch(entry):
                return self._converted(float(entry), unit)
            return self._read_text(_KEPT_AS_TEXT.sub("", tidy(entry)), decimal, unit)
        if isinstance(entry, Unreadable):
            raise BadValue(entry.reason)
        if self.kind == "text":
            return as_text(entry)
        if self.kind == "flag" or isinstance(entry, bool) or self.choices:
            return self._read_text(as_text(entry), ".", unit)
        if not isinstance(entry, int | float):
            raise BadValue(words.DATE_FOR_NUMBER, text=as_text(entry))
        if not math.isfinite(entry):
            return read_number(str(entry))
        if isinstance(entry, Percentage) and self.unit and self.unit.dimension == "share":
            return float(f"{entry * 100:.15g}")
        return self._converted(float(entry), unit)

    def read_value(self, value: object) -> Cell:
        """As `read`, for any Python value; None is a blank cell."""
        entry = as_entry(value)
        return None if entry is None else self.read(entry)

    def _read_text(self, text: str, decimal: DecimalMark | None, unit: Unit | None) -> Cell:
        if text in DASHES or not text:
            return None
        if text in _ERRORS:
            raise BadValue(words.ERROR_FOR_VALUE, text=text)
        if self.kind == "number":
            return self._read_number(text, decimal, unit)
        if self.kind == "text":
            return text
        if (choice := self.choices.get(fold(text, lookalikes=False))) is not None:
            return choice
        if self.kind == "flag":
            if (flag := read_flag(text)) is None:
                raise BadValue(words.NOT_A_FLAG, text=text)
            return self.no_and_yes[flag]
        if self.kind == "key":
            return text
        parts = split_number(text, decimal)
        if parts and (not parts[1] or (self.unit and find_unit(parts[1]))):
            return self._read_number(text, decimal, unit)
        return _TRUTH.get(fold(text), text)

    def _read_number(self, text: str, decimal: DecimalMark | None, unit: Unit | None) -> float:
        parts = split_number(text, decimal)
        if parts and not parts[1]:
            return self._converted(parts[0], unit)
        if _DATE.fullmatch(text):
            raise BadValue(words.DATE_FOR_NUMBER, text=text)
        if parts and parts[1] == "%" and self.unit is None and "!" not in self.name:
            return float(f"{parts[0] / 100:.15g}")
        return read_number(text, self.unit, decimal)

    def _converted(self, number: float, unit: Unit | None) -> float:
        return convert(number, unit, self.unit) if unit and self.unit else number


def declared_inputs(manifest: Manifest | None) -> dict[str, Input]:
    """A template's inputs and the columns of its blocks, by name."""
    if manifest is None:
        return {}
    columns = [column for block in manifest.blocks for column in block.columns]
    return {item.name: item for item in (*manifest.inputs, *columns)}


def input_cell(book: Book, name: str) -> InputCell:
    """The input that NAME stands for. Its kind is the template's word, else that of its present value."""
    area = single_cell(book, name)
    if not book.is_input(name):
        raise InputError(words.FORMULA_CELL, name=name)
    base = base_name(name)
    declared = _declared_at(book, area)
    unit = unit_of(declared.name if declared else base)
    present = book.value(name)
    if book.manifest and declared:
        language = book.manifest.language
        keyed = any(present == choice.key for choice in declared.choices)
        choices = {
            fold(spelling, lookalikes=False): choice.key if keyed else choice.label[language]
            for choice in declared.choices
            for spelling in (choice.key, *(choice.label[other] for other in LANGUAGES))
        }
        return InputCell(name, declared.kind, unit, choices, (NO[language], YES[language]))
    if book.manifest and base.lower() in words.TITLE_BLOCK:
        return InputCell(name, "text")
    if isinstance(present, bool):
        return InputCell(name, "flag")
    is_number = isinstance(present, float) or (unit is not None and present is None)
    return InputCell(name, "number" if is_number else "any", unit)


def _declared_at(book: Book, area: Area) -> Input | None:
    """So that `layers[2,3]` and an address read values as the template's own name for that cell does."""
    declared = declared_inputs(book.manifest).values()
    return next((d for d in declared if cells_of(book, d.name) and book.locate(d.name).overlaps(area)), None)


def set_inputs(book: Book, values: Iterable[tuple[str, object]]) -> None:
    """Put each value in its NAME, read as in a case file, except that an empty one clears the cell.

    A list, or a list of rows, fills a range from its top and clears the rest of it.
    """
    filled: dict[Area, str] = {}
    for given, value in values:
        for name, item in _spread(book, given, value):
            cell = input_cell(book, name)
            if (area := book.locate(name)) in filled:
                raise InputError(words.REPEATED_INPUT, first=filled[area], second=name)
            filled[area] = name
            try:
                book.set(name, cell.read_value(item))
            except BadValue as error:
                raise InputError(words.NAMED, name=name, reason=error.text) from None


def _spread(book: Book, name: str, value: Any) -> list[tuple[str, object]]:
    if hasattr(value, "to_numpy"):
        value = value.astype(object).where(value.notna(), None).to_numpy()
    if getattr(value, "ndim", 0):
        value = value.tolist()
    if not isinstance(value, list | tuple):
        return [(name, value)]
    if cells_of(book, name) > MOST_FILLED:
        raise InputError(words.TOO_MANY_INPUTS, name=name, limit=MOST_FILLED)
    names = members(book, name)
    rows = [row if isinstance(row, list | tuple) else [row] for row in value]
    if len(names) == 1 and not any(isinstance(row, list | tuple) for row in value):
        rows = [value]
    if len(rows) > len(names) or any(len(row) > len(names[0]) for row in rows):
        raise InputError(words.DOES_NOT_FIT, name=name, rows=len(names), columns=len(names[0]))
    return [pair for cells, row in zip_longest(names, rows, fillvalue=()) for pair in zip_longest(cells, row)]


def input_names(book: Book) -> list[str]:
    """The defined names that hold values rather than formulas."""
    if book.manifest:
        return [*declared_inputs(book.manifest), *(n for n in words.TITLE_BLOCK if n in book.names)]
    return [name for name in book.names if cells_of(book, name) and book.is_input(name)]
