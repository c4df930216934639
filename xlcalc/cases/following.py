"""Inputs that the results would not follow."""

from collections.abc import Iterable

from xlcalc.audit import is_frozen
from xlcalc.cases import words
from xlcalc.cases.entries import listed
from xlcalc.core.errors import InputError
from xlcalc.core.words import Text
from xlcalc.sheet import Book

_MOST_SHOWN = 10


def refuse_if_frozen(book: Book) -> None:
    """A template saved with `--values` would answer any inputs with the verdict of its old ones."""
    if is_frozen(book):
        raise InputError(words.FROZEN)


def unread_inputs(book: Book, names: Iterable[str]) -> list[Text]:
    """A warning, if no formula reads some numbers: a wrong address, or a copy saved with `--values`."""
    if book.manifest:
        return []
    unread = [name for name in names if isinstance(book.value(name), float) and not book.is_read(name)]
    return [words.UNREAD.format(names=listed(unread, _MOST_SHOWN))] if unread else []
