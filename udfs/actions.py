"""What a menu item does: our command, in a process of its own, on a copy that the host has saved."""

import tempfile
from collections.abc import Mapping
from itertools import count
from pathlib import Path
from typing import NamedTuple

from xlcalc.core.errors import XlcalcError
from xlcalc.core.words import Language, Text, join
from xlcalc.functions import add_in
from xlcalc.sheet import Book, Problem, open_book

from .processes import PYTHON, run

_NO_ERROR = Text(
    "{cell} has no error when xlcalc calculates it. If the cell shows one, restart xlcalc from this menu, "
    'then run "xlcalc doctor".',
    "По расчёту xlcalc в ячейке {cell} ошибки нет. Если она видна, перезапустите xlcalc из этого меню, "
    "затем выполните «xlcalc doctor».",
    "За розрахунком xlcalc у клітинці {cell} помилки немає. Якщо її видно, перезапустіть xlcalc із цього "
    "меню, потім виконайте «xlcalc doctor».",
)
_STARTS_IN = Text("It starts in {cell}.", "Она возникает в ячейке {cell}.", "Вона виникає в клітинці {cell}.")
_NOTE = Text("note", "записка", "записка")
_MOST_CHARACTERS = 950


class Reply(NamedTuple):
    """What the host shows, then opens: a workbook as a new unsaved one, a document as it is."""

    message: str = ""
    workbook: str = ""
    document: str = ""


def perform(action: str, language: Language, copy: str = "", original: str = "", cell: str = "") -> Reply:
    """`copy` is the open workbook as it stands; `original` is its own path, empty if it was never saved."""
    verb, _, template = action.partition(":")
    if verb == "why":
        return Reply(_why(copy, cell)[language])
    if verb == "note":
        note = _free_name(Path(original), _NOTE[language])
        said = _xlcalc(language, "report", copy, "-o", str(note))
        return Reply(_for_a_box(said), document=str(note) if note.exists() else "")
    name = Path(original).stem if verb == "size" and original else template or verb
    result = Path(tempfile.mkdtemp(prefix="xlcalc-")) / f"{name}{Path(copy).suffix or '.xlsx'}"
    commands = {
        "new": ("new", template, "-o"),
        "size": ("size", copy, "-o"),
        "self-test": ("doctor", "--workbook"),
    }
    said = _xlcalc(language, *commands[verb], str(result))
    if not result.exists():
        return Reply(_for_a_box(said))
    lines = [line for line in said.splitlines() if verb == "size" and str(result) not in line]
    return Reply(_for_a_box("\n".join(lines)), workbook=str(result))


def _xlcalc(language: Language, *arguments: str) -> str:
    return run([*PYTHON, "-m", "xlcalc", *arguments, "--lang", language]).stdout.strip()


def _for_a_box(said: str) -> str:
    """A message box has no scroll bar, and Excel's takes about a thousand characters."""
    return said if len(said) <= _MOST_CHARACTERS else f"{said[:600]} …\n… {said[-300:]}"


def _free_name(original: Path, word: str) -> Path:
    """Beside the workbook, or in the home folder if that has none; never over an earlier note."""
    folder = original.parent if original.is_absolute() and original.parent.is_dir() else Path.home()
    stem = f"{original.stem or 'xlcalc'} - {word}"
    names = (folder / (f"{stem} {number}.docx" if number > 1 else f"{stem}.docx") for number in count(1))
    return next(name for name in names if not name.exists())


def _why(copy: str, cell: str) -> Text:
    try:
        book = open_book(copy, add_in)
        cell = str(book.locate(cell))
        problems = {problem.address: problem for problem in book.calculate()}
    except XlcalcError as refusal:
        return refusal.text
    if cell not in problems:
        return _NO_ERROR.format(cell=cell)
    origin = _origin(book, problems, cell)
    place = _STARTS_IN.format(cell=origin) if origin != cell else None
    return join(" ", filter(None, (f"{cell}: {problems[cell].code}", problems[origin].reason, place)))


def _origin(book: Book, problems: Mapping[str, Problem], cell: str) -> str:
    """Follow the error up the precedents to the cell where it arises."""
    unvisited = {address: book.locate(address) for address in problems if address != cell}
    while not problems[cell].is_origin:
        read = book.precedents(cell)
        earlier = next(
            (address for address, area in unvisited.items() if any(map(area.overlaps, read))), None
        )
        if earlier is None:
            break
        del unvisited[earlier]
        cell = earlier
    return cell
