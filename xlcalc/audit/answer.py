"""The one verdict that the commands, the menus and the note give, and the errors that they list."""

from xlcalc import captions
from xlcalc.audit import words
from xlcalc.audit.cells import area_of, cells_in, source_of
from xlcalc.audit.coverage import copies, missing_checks, own_checks, unchecked
from xlcalc.audit.display import message_cells
from xlcalc.audit.working import alterations, is_frozen
from xlcalc.core.cells import CellError
from xlcalc.core.checks import passes
from xlcalc.core.words import Language, Text, same
from xlcalc.functions.general import gathered_messages
from xlcalc.manifest import HIDDEN_SHEET, Manifest
from xlcalc.sheet import Book, Problem


def verdict(book: Book, language: Language | None = None) -> str | None:
    """The verdict on the present inputs, by default in the workbook's language; None if it is no template.

    It is the sheet's own text where that can be trusted. An altered workbook never passes, and one of format
    1 is judged by today's rules.
    """
    manifest = book.manifest
    if manifest is None:
        return None
    language = language or manifest.language
    if alterations(book) and not is_frozen(book):
        return (captions.FAILS_AND_ALTERED if _any_fails(book, manifest) else captions.ALTERED)[language]
    shown = next(iter(cells_in(book, "verdict")), None)
    if manifest.format > 1 and isinstance(shown, str) and all(own.is_counted for own in own_checks(book)):
        return shown if language == manifest.language else _translated(book, manifest, shown)[language]
    is_complete = isinstance(next(iter(cells_in(book, "utilisation")), None), float)
    if _any_fails(book, manifest):
        return (captions.SOME_FAIL if is_complete else captions.FAILS_AND_INCOMPLETE)[language]
    if not is_complete or _any_error(book, manifest):
        return captions.INCOMPLETE[language]
    missing = missing_checks(book)
    passing = captions.pass_with([gap.part for gap in unchecked(book)])
    passing += words.LACKS.format(count=len(missing)) if missing else ""
    return (passing + (captions.READ_MESSAGES if any(cells_in(book, "messages")) else ""))[language]


def messages(book: Book) -> str:
    """Each once. The cell of format 1 repeats a warning that two steps give beside different ones."""
    return gathered_messages(tuple(tuple(cells_in(book, str(cell))) for cell in message_cells(book)))


def problems(book: Book) -> list[Problem]:
    """The cells in error, less those by which a template refuses a copied sheet or an alteration."""
    found = book.calculate()
    if not (found and book.manifest):
        return found
    sheets, total = set(copies(book)), None
    if alterations(book) and not is_frozen(book):
        sheets, total = sheets | {HIDDEN_SHEET}, area_of(book, "utilisation")
    places = ((problem, book.locate(problem.address)) for problem in found)
    return [problem for problem, cell in places if cell.sheet not in sheets and cell != total]


def _translated(book: Book, manifest: Manifest, shown: str) -> Text:
    passing = captions.pass_with([gap.part for gap in unchecked(book)])
    labels = (*(check.label for check in manifest.checks), *(own.label for own in own_checks(book)))
    verdicts = (
        *(passing, passing + captions.READ_MESSAGES),
        *(captions.SOME_FAIL, captions.INCOMPLETE, captions.FAILS_AND_INCOMPLETE),
        *(captions.SOME_FAIL + ": " + label for label in labels),
    )
    return next((text for text in verdicts if text[manifest.language] == shown), same(shown))


def _any_fails(book: Book, manifest: Manifest) -> bool:
    names = [name for check in manifest.checks for name in (check.name, source_of(manifest, check)) if name]
    names += [str(own.cell) for own in own_checks(book)]
    return any(
        isinstance(cell, float) and not passes(cell) for name in names for cell in cells_in(book, name)
    )


def _any_error(book: Book, manifest: Manifest) -> bool:
    return any(isinstance(cell, CellError) for step in manifest.steps for cell in cells_in(book, step.cell))
