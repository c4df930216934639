"""Edits workbooks in a listening LibreOffice as a user would, under a Python that has `uno`.

Each job names a file, its edits and where to save it. What its first sheets then show is printed as JSON.
"""

import json
import sys

from benchmarks.speed.calc_driver import PropertyValue, connect

VALUES_TEXT_AND_FORMULAS = 1 + 4 + 16


class Editor:
    def __init__(self, model):
        self.model = model

    def place(self, name):
        cells = self.model.NamedRanges.getByName(name).ReferredCells.RangeAddress
        return self.model.Sheets.getByIndex(cells.Sheet), cells.StartColumn, cells.StartRow

    def cell(self, name, sheet=None):
        own, column, row = self.place(name)
        return (self.model.Sheets.getByName(sheet) if sheet else own).getCellByPosition(column, row)

    def type(self, name, text, sheet=None):
        self.cell(name, sheet).setFormula(text)

    def clear(self, name):
        self.cell(name).clearContents(VALUES_TEXT_AND_FORMULAS)

    def insert_row(self, name, formula=None, higher=0):
        """Above the named cell, with a formula in that cell's column."""
        sheet, column, row = self.place(name)
        row -= higher
        sheet.Rows.insertByIndex(row, 1)
        if formula:
            sheet.getCellByPosition(0, row).setString("My own")
            sheet.getCellByPosition(column, row).setFormula(formula)

    def delete_row(self, name):
        sheet, _, row = self.place(name)
        sheet.Rows.removeByIndex(row, 1)

    def insert_column(self, name):
        sheet, column, _ = self.place(name)
        sheet.Columns.insertByIndex(column, 1)

    def copy_first_sheet(self, title, position):
        self.model.Sheets.copyByName(self.model.Sheets.getByIndex(0).Name, title, position)

    def copy_second_sheet(self, title, position):
        self.model.Sheets.copyByName(self.model.Sheets.getByIndex(1).Name, title, position)

    def new_sheet(self, title):
        self.model.Sheets.insertNewByName(title, 0)

    def rename_first_sheet(self, title):
        self.model.Sheets.getByIndex(0).Name = title


def main(pipe):
    desktop, shown = connect(pipe), {}
    for key, job in json.load(sys.stdin).items():
        model = desktop.loadComponentFromURL(
            job["from"], "_blank", 0, (PropertyValue(Name="Hidden", Value=True),)
        )
        editor = Editor(model)
        for action, *arguments in job["edits"]:
            getattr(editor, action)(*arguments)
        shown[key] = {name: editor.cell(name).String for name in ("verdict", "utilisation", "messages")}
        if model.Sheets.hasByName("Copy"):
            shown[key]["copy"] = list(model.Sheets.getByName("Copy").getCellRangeByName("A1:J150").DataArray)
        model.storeToURL(job["to"], (PropertyValue(Name="FilterName", Value="Calc MS Excel 2007 XML"),))
        model.close(True)
    print(json.dumps(shown))
    desktop.terminate()


if __name__ == "__main__":
    main(sys.argv[1])
