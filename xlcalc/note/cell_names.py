"""What a user's own cells are called: their defined names, and the words typed beside them."""

from collections.abc import Mapping

from xlcalc.core.units import unit_of
from xlcalc.core.words import Text, same
from xlcalc.note import words
from xlcalc.note.reading import Reader, area_of
from xlcalc.sheet.address import Area, column_letters, range_name
from xlcalc.steps.quantities import Quantity
from xlcalc.steps.tree import LITERAL

_COLUMNS_SEARCHED = 4
_LONGEST_LABEL = 200


class CellNames:
    """An address leaves its sheet out while the cells shown all lie on `sheet`."""

    def __init__(self, reader: Reader, sheet: str | None, labels: Mapping[Area, Text]) -> None:
        self.reader = reader
        self.sheet = sheet
        self.labels = labels
        self.names = {area: name for name in reader.book.names if (area := area_of(reader.book, name))}

    def address(self, area: Area) -> str:
        return (
            range_name(area.top, area.left, area.bottom, area.right)
            if area.sheet == self.sheet
            else str(area)
        )

    def label(self, cell: Area) -> Text | None:
        """The longest text typed just to the left: a symbol or a unit may stand between."""
        if cell in self.labels:
            return self.labels[cell]
        texts = []
        for column in range(0, max(-_COLUMNS_SEARCHED, 1 - cell.left), -1):
            beside = cell.cell(1, column)
            value = self.reader.value(beside)
            if value is not None and (not isinstance(value, str) or self.reader.formula(beside)):
                break
            texts.append((value or "").strip(" :=\n"))
        longest = max(texts, key=len, default="")
        return same(longest[:_LONGEST_LABEL]) if longest else None

    def column(self, sheet: str, column: int, first_row: int) -> Text:
        """A column's letter, after the heading typed above its first row."""
        above = (
            self.reader.value(Area(sheet, first_row - 1, column, first_row - 1, column))
            if first_row > 1
            else None
        )
        letters = column_letters(column)
        return same(
            f"{above[:_LONGEST_LABEL]} ({letters})" if isinstance(above, str) and above.strip() else letters
        )

    def quantity(self, cell: Area) -> Quantity:
        name = self.names.get(cell, "")
        description = self.label(cell) or words.CELL + f" {self.address(cell)}"
        return Quantity(name.lower(), LITERAL + (name or self.address(cell)), description, unit_of(name))
