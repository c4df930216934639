"""Templates of today and of release 7ed9b88, as a user may have edited them."""

from io import BytesIO
from pathlib import Path

import openpyxl
from openpyxl.utils import get_column_letter, quote_sheetname
from openpyxl.workbook.defined_name import DefinedName

from xlcalc.functions import add_in
from xlcalc.sheet import open_book

RELEASED = Path(__file__).parents[1] / "templates" / "released" / "7ed9b88"


def released(name):
    return (RELEASED / f"{name}.xlsx").read_bytes()


def read(source):
    return open_book(source, add_in)


def edited(content, path, cells=(), tables=(), sheets=()):
    """`cells` are typed in by NAME. Each of `tables` gets the given rows, however many, in a new place."""
    book, workbook = read(content), openpyxl.load_workbook(BytesIO(content))
    for name, value in dict(cells).items():
        area = book.locate(name)
        workbook[area.sheet].cell(area.top, area.left).value = value
    for name, rows in dict(tables).items():
        sheet = workbook[book.locate(name).sheet]
        top = sheet.max_row + 2
        columns = next(block.columns for block in book.manifest.blocks if block.name == name)
        for row, values in enumerate(rows, top):
            for column, value in enumerate(values, 1):
                sheet.cell(row, column).value = value
        spans = {name: (1, len(columns))} | {column.name: (at, at) for at, column in enumerate(columns, 1)}
        for defined, span in spans.items():
            left, right = map(get_column_letter, span)
            cells = f"{quote_sheetname(sheet.title)}!${left}${top}:${right}${top + len(rows) - 1}"
            workbook.defined_names[defined] = DefinedName(defined, attr_text=cells)
    for title in sheets:
        workbook.create_sheet(title)["A1"] = 12.5
    workbook.save(path)
    return path
