"""What a client sees who has LibreOffice but not xlcalc."""

import openpyxl
import pytest

from tests.hosts.calc import Calc
from tests.templates.built import built
from xlcalc.workbooks import template_names


@pytest.mark.libreoffice
def test_templates_show_their_stored_values(tmp_path):
    saved = Calc(tmp_path).recalculated({name: built(name) for name in template_names()})
    for name, path in saved.items():
        book = openpyxl.load_workbook(path, data_only=True, read_only=True)
        shown = [cell for sheet in book.worksheets[:2] for row in sheet for cell in row if cell.value]
        assert [cell.coordinate for cell in shown if cell.data_type == "e"][:5] == [], name
        assert any(str(cell.value).startswith("All checks pass") for cell in shown), name
