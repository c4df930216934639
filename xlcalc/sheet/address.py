"""Cell addresses in A1 style."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

LAST_ROW = 1_048_576
LAST_COLUMN = 16_384

Position = tuple[int, int]
"""Row and column, counted from 1."""

_CELL = re.compile(r"\$?([A-Za-z]{1,3})\$?([0-9]{1,7})")
_PLAIN_SHEET = re.compile(r"(?![A-Za-z]{1,3}[0-9]+$)[^\W\d][\w.]*")


@dataclass(frozen=True, slots=True)
class Area:
    """A rectangle of cells on one sheet, counted from 1, with both ends included."""

    sheet: str
    top: int
    left: int
    bottom: int
    right: int

    @property
    def height(self) -> int:
        return self.bottom - self.top + 1

    @property
    def width(self) -> int:
        return self.right - self.left + 1

    @property
    def is_cell(self) -> bool:
        return self.top == self.bottom and self.left == self.right

    def cell(self, row: int, column: int) -> "Area":
        """One cell, counted from 1 at the top left corner. It may lie outside the area."""
        row, column = self.top + row - 1, self.left + column - 1
        return Area(self.sheet, row, column, row, column)

    def positions(self) -> Iterator[Position]:
        for row in range(self.top, self.bottom + 1):
            for column in range(self.left, self.right + 1):
                yield row, column

    def overlaps(self, other: "Area") -> bool:
        return (
            self.sheet == other.sheet
            and max(self.top, other.top) <= min(self.bottom, other.bottom)
            and max(self.left, other.left) <= min(self.right, other.right)
        )

    def __str__(self) -> str:
        return f"{quote_sheet(self.sheet)}!{range_name(self.top, self.left, self.bottom, self.right)}"


@cache
def column_number(letters: str) -> int:
    number = 0
    for letter in letters.upper():
        number = number * 26 + ord(letter) - ord("A") + 1
    return number


@cache
def column_letters(number: int) -> str:
    letters = ""
    while number > 0:
        number, digit = divmod(number - 1, 26)
        letters = chr(ord("A") + digit) + letters
    return letters


def cell_name(row: int, column: int) -> str:
    return f"{column_letters(column)}{row}"


def range_name(top: int, left: int, bottom: int, right: int) -> str:
    first, last = cell_name(top, left), cell_name(bottom, right)
    return first if first == last else f"{first}:{last}"


def quote_sheet(name: str) -> str:
    return name if _PLAIN_SHEET.fullmatch(name) else "'" + name.replace("'", "''") + "'"


def read_position(text: str) -> Position:
    match = _CELL.fullmatch(text)
    if match is None:
        raise ValueError(text)
    row, column = int(match[2]), column_number(match[1])
    if not 1 <= row <= LAST_ROW or column > LAST_COLUMN:
        raise ValueError(text)
    return row, column


def read_bounds(text: str) -> tuple[int, int, int, int]:
    """Top, left, bottom and right of `A1` or `A1:B3`."""
    first, _, last = text.partition(":")
    (top, left), (bottom, right) = read_position(first), read_position(last or first)
    return min(top, bottom), min(left, right), max(top, bottom), max(left, right)
