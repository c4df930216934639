"""The Python side of the add-in. Only the process that Excel starts imports this."""

import atexit
from importlib import import_module
from typing import Any

import xlwings as xw

from xlcalc import functions
from xlcalc.core.cells import CellError

from .. import spelling
from ..variants import ERROR_NUMBERS, from_excel, to_excel


def serve(class_id: str) -> None:
    # On exit xlwings would kill each Excel that has no workbook window, a user's own included.
    atexit.unregister(import_module("xlwings._xlwindows").cleanup)
    import_module("xlwings.com_server").serve(class_id)


def _marker(error: CellError) -> str:
    return f"#ERR:{ERROR_NUMBERS.get(error.code, ERROR_NUMBERS['#VALUE!'])}"


@xw.func
@xw.arg("args", "raw")
def call(*args: Any) -> list[list[Any]]:
    """A function's name, then its arguments."""
    return to_excel(functions.call(args[0], tuple(map(from_excel, args[1:]))), _marker)


@xw.func
@xw.arg("args", "raw")
def respell(*args: Any) -> str:
    return spelling.respell(args[0], functions.find)


@xw.func
@xw.arg("args", "raw")
def perform(*args: Any) -> list[str]:
    from .. import actions

    return list(actions.perform(*args))
