"""Runs cases in a listening LibreOffice, a JSON line in and a line out, under a Python that has `uno`."""

import json
import sys
import time

import uno
from com.sun.star.beans import PropertyValue
from com.sun.star.connection import NoConnectException

_START_SECONDS = 120


def connect(pipe):
    local = uno.getComponentContext()
    resolver = local.ServiceManager.createInstanceWithContext("com.sun.star.bridge.UnoUrlResolver", local)
    for _ in range(_START_SECONDS * 5):
        try:
            context = resolver.resolve(f"uno:pipe,name={pipe};urp;StarOffice.ComponentContext")
            return context.ServiceManager.createInstanceWithContext("com.sun.star.frame.Desktop", context)
        except NoConnectException:
            time.sleep(0.2)
    sys.exit("LibreOffice did not start.")


class Document:
    def __init__(self, desktop, request):
        hidden = (PropertyValue(Name="Hidden", Value=True), PropertyValue(Name="ReadOnly", Value=False))
        self.model = desktop.loadComponentFromURL(request["url"], "_blank", 0, hidden)
        self.model.UndoManager.lock()
        self.model.lockControllers()
        self.inputs, self.outputs = (list(map(self.cell, request[key])) for key in ("inputs", "outputs"))

    def cell(self, place):
        sheet, row, column = place
        return self.model.Sheets.getByName(sheet).getCellByPosition(column - 1, row - 1)

    def run(self, case):
        # Or Calc might recalculate after each input.
        self.model.enableAutomaticCalculation(False)
        for at, value in enumerate(case):
            self.inputs[at].setValue(value)
        self.model.enableAutomaticCalculation(True)
        return [cell.getDataArray()[0][0] for cell in self.outputs]


def main(pipe):
    desktop = connect(pipe)
    kept = {}
    for request in map(json.loads, sys.stdin):
        rows = []
        for case in request["cases"]:
            document = kept.get(request["url"]) or Document(desktop, request)
            rows.append(document.run(case))
            if request["reopen"]:
                document.model.close(True)
            else:
                kept[request["url"]] = document
        print(json.dumps(rows), flush=True)
    for document in kept.values():
        document.model.close(True)
    desktop.terminate()


if __name__ == "__main__":
    main(sys.argv[1])
