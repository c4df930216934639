"""The extension in a real LibreOffice Calc."""

import os
import re
import sys
from io import BytesIO
from zipfile import ZipFile

import openpyxl
import pytest
from openpyxl.worksheet.formula import ArrayFormula

from tests.hosts.calc import Calc
from tests.hosts.foreign import OURS, THEIRS, workbook
from tests.templates.built import opened
from xlcalc.cli import main
from xlcalc.core.cells import CellError
from xlcalc.functions import add_in, all_functions, find
from xlcalc.functions.help import full_help
from xlcalc.sheet import open_book
from xlcalc.udfs.wizard import argument_help
from xlcalc.workbooks import template_names

pytestmark = [pytest.mark.libreoffice, pytest.mark.xdist_group("calc")]

CALL = "SILO_HORIZONTAL_PRESSURE(25,1.41)"
PRESSURE = pytest.approx(26.955, abs=5e-4)


@pytest.fixture(scope="module")
def calc(tmp_path_factory):
    calc = Calc(tmp_path_factory.mktemp("calc"))
    installed = calc.xlcalc("install", "libreoffice")
    assert installed.returncode == 0, installed.stderr
    return calc


def column(calc, cells, links=()):
    saved = calc.recalculated({"cells": workbook(cells, links)})["cells"]
    return [cell.value for cell in openpyxl.load_workbook(saved, data_only=True).active["A"]]


def without_stored_values(content):
    source, output = ZipFile(BytesIO(content)), BytesIO()
    with ZipFile(output, "w") as archive:
        for name in source.namelist():
            archive.writestr(name, re.sub(rb"</f><v(/>|[^>]*>[^<]*</v>)", b"</f>", source.read(name)))
    return output.getvalue()


def test_doctor_runs_every_function_in_calc_from_an_activated_environment(calc, monkeypatch):
    monkeypatch.setitem(
        calc.environment, "PATH", os.pathsep.join([os.path.dirname(sys.executable), os.defpath])
    )
    report = calc.xlcalc("doctor", "libreoffice")
    assert f"all {len(all_functions())} functions right" in report.stdout
    assert report.returncode == 0


def test_installing_again_upgrades_and_uninstalling_removes(tmp_path):
    calc = Calc(tmp_path)
    assert [calc.xlcalc("install", "libreoffice").returncode for _ in range(2)] == [0, 0]
    assert column(calc, {"A1": f"={CALL}"}) == [PRESSURE]
    assert "removed from LibreOffice" in calc.xlcalc("uninstall").stdout
    assert column(calc, {"A1": f"={CALL}"}) == ["#NAME?"]
    report = calc.xlcalc("doctor", "libreoffice")
    assert report.returncode == 1 and "xlcalc install libreoffice" in report.stdout


def test_errors_are_true_errors_and_omissions_take_the_default(calc):
    formulas = {
        "=SILO_HORIZONTAL_PRESSURE(-1,1.41)": "#NUM!",
        '=SILO_HORIZONTAL_PRESSURE("deep",1.41)': "#VALUE!",
        "=SILO_HORIZONTAL_PRESSURE(1/0,1.41)": "#DIV/0!",
        "=SILO_HORIZONTAL_PRESSURE(25)": "#VALUE!",
        '=INDEX(SILO_MATERIAL("sand"),1,1)': "#VALUE!",
        '=SILO_HORIZONTAL_PRESSURE("2500 см",1.41,,"")': PRESSURE,
        '=LEFT(XLCALC_WHY("ru","SILO_HORIZONTAL_PRESSURE",-1,1.41),7)': "Глубина",
    }
    assert column(calc, {f"A{row}": formula for row, formula in enumerate(formulas, 1)}) == [
        *formulas.values()
    ]


def test_where_a_blank_cell_counts_as_zero_the_help_says_so(calc):
    function = find("SILO_HORIZONTAL_PRESSURE")
    cells = {"A1": f"={function.name}(B1,1.41)", "A2": f'={function.name}(IF(B1="","",B1),1.41)'}
    assert column(calc, cells) == [0, "#VALUE!"]
    assert "blank cell as 0" in argument_help(function.arguments[0], "en")
    assert "blank cell as 0" in full_help(function, "en")


def test_foreign_spellings_are_repaired_on_opening(calc):
    cells = {
        "A1": f"=[1]!{CALL}",
        "A2": f"=_xludf.{CALL}",
        "A3": f"=ORG.XLCALC.FUNCTIONS.{CALL}",
        "A4": f'=IF({CALL}>0,"_xludf.{CALL}")',
        "A5": ArrayFormula("A5:D5", '=_xludf.SILO_MATERIAL("wheat")'),
        "A6": "=D5",
    }
    assert column(calc, cells, [OURS, THEIRS]) == [PRESSURE] * 3 + [f"_xludf.{CALL}", 8, 0.44]


def test_what_calc_saves_is_calculated_and_fixed_by_us(calc, tmp_path):
    saved = calc.recalculated({"own": workbook({"A1": f"={CALL}"})})["own"]
    assert open_book(saved, add_in).value("Sheet!A1") == PRESSURE
    assert main(["fix", str(saved), "-o", str(tmp_path / "fixed.xlsx")]) == 0
    assert openpyxl.load_workbook(tmp_path / "fixed.xlsx").active["A1"].value == f"={CALL}"


def with_an_input_changed(name):
    """The first number that moves the utilisation, and spoils nothing, made 2 % larger."""
    book = opened(name, "ru")
    before = book.value("utilisation")
    blocks = (block for group in book.manifest.groups for block in group.blocks)
    first_rows = [f"{column.name}[1]" for block in blocks for column in block.columns]
    for cell in (*(cell.name for cell in book.manifest.inputs), *first_rows):
        book.reset()
        if isinstance(number := book.value(cell), float):
            book.set(cell, number * 1.02)
            if book.value("utilisation") != before and book.calculate() == []:
                return book
    raise AssertionError(f"no input of {name} moves its utilisation")


def differences(book, saved):
    theirs = openpyxl.load_workbook(saved, data_only=True)
    for area in book.cells():
        ours, shown = book.value(str(area)), theirs[area.sheet].cell(area.top, area.left).value
        ours = None if ours == "" else ours
        expected = pytest.approx(ours, rel=1e-9, abs=1e-9) if isinstance(ours, float) else ours
        if shown != expected and not (isinstance(ours, CellError) and str(shown).startswith("#")):
            yield str(area), ours, shown


@pytest.mark.parametrize("name", template_names())
def test_a_template_gives_in_calc_the_values_of_recalc(calc, name):
    book = with_an_input_changed(name)
    content = without_stored_values(book.to_bytes())
    assert openpyxl.load_workbook(BytesIO(content), data_only=True).worksheets[0]["C8"].value is None
    saved = calc.recalculated({name: content})[name]
    assert list(differences(book, saved))[:10] == []
    assert open_book(saved, add_in).value("utilisation") == pytest.approx(book.value("utilisation"), rel=1e-9)


def test_a_bad_input_reads_in_calc_as_it_does_in_recalc(calc):
    book = opened("silo-round", "uk")
    first_number = next(
        cell.name for cell in book.manifest.inputs if isinstance(book.value(cell.name), float)
    )
    book.set(first_number, -1.0)
    assert isinstance(book.value("utilisation"), CellError)
    saved = calc.recalculated({"bad": without_stored_values(book.to_bytes())})["bad"]
    assert list(differences(book, saved))[:10] == []
