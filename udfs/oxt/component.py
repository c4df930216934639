"""What LibreOffice loads: the functions, the repair of a workbook being opened, and the menu."""

from __future__ import annotations

import json
import struct
from collections.abc import Callable
from contextlib import suppress
from functools import lru_cache, partial
from pathlib import Path
from typing import Any

import unohelper
from com.sun.star.lang import XServiceName
from com.sun.star.task import XJob, XJobExecutor
from org.xlcalc import XFunctions

from ..spelling import is_our_file, respell
from .commands import Command
from .link import Link, WorkerDown

SETTINGS = json.loads(Path(__file__).with_name("settings.json").read_text(encoding="ascii"))
FUNCTIONS = SETTINGS["functions"]

_ERROR_NUMBERS = {"#NUM!": 503, "#VALUE!": 519, "#REF!": 524, "#NAME?": 525, "#DIV/0!": 532, "#N/A": 32767}
_FORMULA_CELLS = 16
_link = Link(SETTINGS["command"], seconds=20, pause=10)


def _error(code: str) -> float:
    """Calc keeps an error's number in the payload of a NaN."""
    bits = 0x7FF8000000000000 | _ERROR_NUMBERS.get(code, _ERROR_NUMBERS["#VALUE!"])
    return float(struct.unpack("<d", struct.pack("<Q", bits))[0])


def _cell(cell: Any) -> float | str:
    if isinstance(cell, dict):
        return _error(cell["error"])
    return cell if isinstance(cell, str) else float(cell)  # Calc would show True as 0


@lru_cache(maxsize=2000)
def _rows(name: str, args: tuple[Any, ...]) -> tuple[tuple[float | str, ...], ...]:
    """A template asks for a table once for each of its cells."""
    return tuple(tuple(map(_cell, row)) for row in _link.ask({"name": name, "args": args}))


def _method(name: str, is_array: bool, is_variadic: bool) -> Callable[..., Any]:
    def call(_: object, *args: Any) -> Any:
        try:
            rows = _rows(name, (*args[:-1], *args[-1]) if is_variadic else args)
        except WorkerDown:
            rows = ((_error("#N/A"),),)
        return rows if is_array else rows[0][0]

    return call


class Functions(unohelper.Base, XFunctions, XServiceName):  # type: ignore[misc]
    def __init__(self, context: Any) -> None:
        pass

    def getServiceName(self) -> str:
        return "org.xlcalc.Functions"


for _name, _shape in FUNCTIONS.items():
    setattr(Functions, _name, _method(_name, *_shape))


def repair(document: Any) -> None:
    """Enter again each call that Calc did not bind: all of them in 7.4, and foreign spellings in any."""
    if document is None or not document.supportsService("com.sun.star.sheet.SpreadsheetDocument"):
        return
    plain = partial(respell, is_ours=FUNCTIONS.__contains__, our_links=_our_links(document))
    cells = (cell for sheet in document.Sheets for cell in sheet.queryContentCells(_FORMULA_CELLS).Cells)
    broken = [cell for cell in cells if plain(cell.Formula) != cell.Formula]
    if not broken:
        return
    was_modified, automatic = document.isModified(), document.isAutomaticCalculationEnabled()
    document.enableAutomaticCalculation(False)
    document.UndoManager.lock()
    try:
        for cell in broken:
            _enter_again(cell, plain)
    finally:
        document.UndoManager.unlock()
        document.enableAutomaticCalculation(automatic)
    document.calculateAll()
    if not was_modified and not document.isReadonly():
        document.setModified(False)


def _our_links(document: Any) -> list[int]:
    """Calc keeps `[1]!NAME(` but not which link is the first, so the file itself is asked."""
    if any(map(is_our_file, document.ExternalDocLinks.ElementNames)) and document.URL.startswith("file:"):
        with suppress(WorkerDown):
            return list(_link.ask({"links_of": unohelper.fileUrlToSystemPath(document.URL)}))
    return []


def _enter_again(cell: Any, plain: Callable[[str], str]) -> None:
    formula = cell.Formula
    if not formula.startswith("{"):
        cell.Formula = plain(formula)
    elif plain(formula) != formula:
        block = cell.Spreadsheet.createCursorByRange(cell)
        block.collapseToCurrentArray()
        block.ArrayFormula = plain(formula[1:-1])


class Repair(unohelper.Base, XJob):  # type: ignore[misc]
    def __init__(self, context: Any) -> None:
        pass

    def execute(self, arguments: Any) -> None:
        environment = next(item.Value for item in arguments if item.Name == "Environment")
        repair(next((item.Value for item in environment if item.Name == "Model"), None))


def _restart() -> None:
    _link.stop()
    _rows.cache_clear()
    _link.ask({"name": "", "args": []})


class Menu(unohelper.Base, XJobExecutor):  # type: ignore[misc]
    def __init__(self, context: Any) -> None:
        self._context = context

    def trigger(self, action: str) -> None:
        Command(self._context, SETTINGS, repair, _restart).start(action)


g_ImplementationHelper = unohelper.ImplementationHelper()
g_ImplementationHelper.addImplementation(
    Functions, "org.xlcalc.Functions", ("org.xlcalc.Functions", "com.sun.star.sheet.AddIn")
)
g_ImplementationHelper.addImplementation(Repair, "org.xlcalc.Repair", ("org.xlcalc.Repair",))
g_ImplementationHelper.addImplementation(Menu, "org.xlcalc.Menu", ("org.xlcalc.Menu",))
