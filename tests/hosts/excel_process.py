"""xlwings' real call path and our shipped VBA, with pywin32 and Excel's COM marshalling imitated.

The imitation patches modules for good, so these functions run in a process of their own.
"""

import atexit
import ctypes
import datetime
import io
import sys
from functools import cache
from importlib import import_module
from types import SimpleNamespace
from unittest import mock

from pyopenvba import ExcelFile
from pyopenvba.apps.excel import ExcelApplication
from pyopenvba.interpreter._objects import VBAObject, method
from pyopenvba.interpreter._values import EMPTY, MISSING, VBAArray, VBAErrorValue, error

OMITTED = -2147352572
PYWIN32 = (
    "pythoncom pywintypes win32api win32con win32event win32gui win32process win32timezone win32com "
    "win32com.client win32com.server win32com.server.util win32com.server.policy win32com.server.dispatcher"
)
STAND_IN_LINK = """
Public link As Object
Public Sub Attach(ByVal given As Object)
    Set link = given
End Sub
Public Function XlcalcStart() As Object
    Set XlcalcStart = link.Start()
End Function
Public Sub XlcalcStop()
End Sub
"""


def com_error(number):
    return (0x800A0000 | number) - 2**32


@cache
def server():
    import xlwings

    for name in PYWIN32.split():
        sys.modules[name] = mock.MagicMock(__file__=name)
        parent, _, child = name.rpartition(".")
        if parent:
            setattr(sys.modules[parent], child, sys.modules[name])
    sys.modules["pywintypes"].TimeType = datetime.datetime
    sys.modules["win32com.server.util"].unwrap.side_effect = ValueError
    with mock.patch.multiple(
        ctypes, create=True, oledll=mock.DEFAULT, windll=mock.DEFAULT, PyDLL=mock.DEFAULT
    ):
        from xlwings import _xlwindows, com_server, udfs
    atexit.unregister(_xlwindows.cleanup)
    xlwings.engines.add(xlwings.Engine(impl=_xlwindows.engine))
    xlwings.func, xlwings.arg, xlwings.ret = udfs.xlfunc, udfs.xlarg, udfs.xlret
    return com_server.XLPython()


def stock_call(name, args):
    return server().CallUDF("xlcalc.udfs.excel", name, args)


def stock_import():
    """The VBA that Import Functions would write, and the help that it would register."""
    server()
    module, source = import_module("xlcalc.udfs.excel"), io.StringIO()
    import_module("xlwings.udfs").generate_vba_wrapper(
        module.__name__, module, source, SimpleNamespace(Name="a.xlsm")
    )
    declared = (item.__xlfunc__ for item in vars(module).values() if hasattr(item, "__xlfunc__"))
    return source.getvalue(), {
        f["name"]: [f["ret"]["doc"], *(arg["doc"] for arg in f["args"])] for f in declared
    }


def to_python(value):
    if isinstance(value, VBAArray):
        spans = [range(low, high + 1) for low, high in value.bounds]
        if len(spans) == 1:
            return tuple(to_python(value.get([i])) for i in spans[0])
        return tuple(tuple(to_python(value.get([i, j])) for j in spans[1]) for i in spans[0])
    if isinstance(value, VBAErrorValue):
        return com_error(value.number)
    return OMITTED if value is MISSING else None if value is EMPTY else value


def to_vba(value):
    if not isinstance(value, list):
        return value
    rows = value if isinstance(value[0], list) else None
    array = VBAArray([(0, len(value) - 1), *([(0, len(rows[0]) - 1)] if rows else [])])
    for i, item in enumerate(value):
        for place, cell in [([i, j], cell) for j, cell in enumerate(item)] if rows else [([i], item)]:
            array.set(place, cell)
    return array


class Link(VBAObject):
    def __init__(self):
        self.starts = self.calls = 0
        self.alive = True

    @method
    def Start(self):
        self.starts += 1
        if not self.alive:
            raise error(429)
        return self

    @method
    def CallUDF(self, module, name, args):
        self.calls += 1
        if not self.alive:
            raise error(462)
        return to_vba(server().CallUDF(module, name, to_python(args)))


@cache
def shipped_modules(add_in):
    with ExcelFile(add_in) as file:
        names = set(file.module_names()) - {"ThisWorkbook", "Sheet1", "XlcalcLink"}
        return {name: file.get_module(name) for name in sorted(names)}


def started(add_in):
    app, link = ExcelApplication.open(add_in, with_vba=False), Link()
    for name, source in {**shipped_modules(add_in), "XlcalcLink": STAND_IN_LINK}.items():
        app.add_module(source, name=name)
    app.run("Attach", link)
    return app, link


class LinkedBook(VBAObject):
    """The interpreter's workbooks have no links."""

    def __init__(self, book, links):
        self.book, self.links = book, links

    @method
    def LinkSources(self, kind):
        return to_vba(self.links)

    @method
    def ChangeLink(self, old, new, kind):
        self.links[self.links.index(old)] = new

    @method
    def Worksheets(self):
        return self.book.vba_get("Worksheets")


def repair_in_vba(add_in, links, formulas):
    """The links, and the formulas of column A, after the add-in has repaired their workbook."""
    app, _ = started(add_in)
    book = LinkedBook(app.add_workbook(), links)
    for row, formula in enumerate(formulas, 1):
        app.sheet(1).set_value(f"A{row}", formula)
    app.run("XlcalcRepairBook", book)
    return book.links, [app.sheet(1).formula(f"A{row}") for row in range(1, len(formulas) + 1)]


def size_from_the_ribbon(add_in, saved, answers):
    """The dialogs that Size puts up, and the workbooks that it opens. `saved` stands for the open workbook.

    The interpreter cannot save, open or delete a file, so those three statements are replaced.
    """
    app, link = ExcelApplication.open(add_in, with_vba=False), Link()
    modules = {**shipped_modules(add_in), "XlcalcLink": STAND_IN_LINK}
    modules["XlcalcRibbon"] = (
        modules["XlcalcRibbon"]
        .replace("SavedCopy(ActiveWorkbook)", f'"{saved}"')
        .replace("Kill copyPath", "Exit Sub")
        .replace("XlcalcRepairBook Workbooks.Add(reply(1))", 'MsgBox reply(1), 0, "opened"')
    )
    for name, source in modules.items():
        app.add_module(source, name=name)
    app.run("Attach", link)
    app.add_workbook()
    app.answer_dialogs(*answers)
    app.run("XlcalcPerform", "size")
    return [dialog[:3] for dialog in app.dialogs]


def run_vba(add_in, steps):
    """Each step is a VBA expression, ("run", macro, ...), ("cells", address, value) or ("alive", flag).

    Gives each expression's value, then how often Python was started and called. An error is `[number]`.
    """
    (app, link), results = started(add_in), []
    expressions = (
        f"Function Step{n}()\nStep{n} = {s}\nEnd Function" for n, s in enumerate(steps) if type(s) is str
    )
    app.add_module("\n".join(expressions), name="Steps")
    app.add_workbook()
    for number, step in enumerate(steps):
        if isinstance(step, str):
            results.append(to_python(app.interpreter.run(f"Step{number}")))
        elif step[0] == "run":
            app.run(*step[1:])
        elif step[0] == "alive":
            link.alive = step[1]
        else:
            value = VBAErrorValue(step[2][0]) if isinstance(step[2], list) else step[2]
            app.sheet(1).set_value(step[1], value)
    return results, link.starts, link.calls
