"""The one verdict that the commands, the menus and the note give."""

from xlcalc import captions
from xlcalc.audit import words
from xlcalc.audit.cells import cells_in, source_of
from xlcalc.audit.coverage import missing_checks, own_checks, unchecked
from xlcalc.audit.working import alterations, is_frozen
from xlcalc.core.cells import CellError
from xlcalc.core.checks import passes
from xlcalc.manifest import Manifest
from xlcalc.sheet import Book


def verdict(book: Book) -> str | None:
    """The verdict on the present inputs, in the workbook's language; None if it is no template.

    It is the sheet's own text where that can be trusted. An altered workbook never passes, and one of format
    1 is judged by today's rules.
    """
    manifest = book.manifest
    if manifest is None:
        return None
    language = manifest.language
    if alterations(book) and not is_frozen(book):
        return (captions.FAILS_AND_ALTERED if _any_fails(book, manifest) else captions.ALTERED)[language]
    shown = next(iter(cells_in(book, "verdict")), None)
    if manifest.format > 1 and isinstance(shown, str) and all(own.is_counted for own in own_checks(book)):
        return shown
    is_complete = isinstance(next(iter(cells_in(book, "utilisation")), None), float)
    if _any_fails(book, manifest):
        return (captions.SOME_FAIL if is_complete else captions.FAILS_AND_INCOMPLETE)[language]
    if not is_complete or _any_error(book, manifest):
        return captions.INCOMPLETE[language]
    missing = missing_checks(book)
    passing = captions.pass_with([gap.part for gap in unchecked(book)])
    passing += words.LACKS.format(count=len(missing)) if missing else ""
    return (passing + (captions.READ_MESSAGES if any(cells_in(book, "messages")) else ""))[language]


def _any_fails(book: Book, manifest: Manifest) -> bool:
    names = [name for check in manifest.checks for name in (check.name, source_of(manifest, check)) if name]
    names += [str(own.cell) for own in own_checks(book)]
    return any(
        isinstance(cell, float) and not passes(cell) for name in names for cell in cells_in(book, name)
    )


def _any_error(book: Book, manifest: Manifest) -> bool:
    return any(isinstance(cell, CellError) for step in manifest.steps for cell in cells_in(book, step.cell))
