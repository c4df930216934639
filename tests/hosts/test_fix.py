from zipfile import ZipFile

import openpyxl
import pytest

from tests.hosts.foreign import OURS, THEIRS, workbook
from xlcalc.cli import main
from xlcalc.functions import find
from xlcalc.udfs.spelling import respell

CALL = "SILO_HORIZONTAL_PRESSURE(25,1.41)"


@pytest.mark.parametrize(
    "prefix",
    [
        "",
        "[2]!",
        "_xludf.",
        "ORG.XLCALC.FUNCTIONS.",
        "xlcalc.xlam!",
        r"'C:\Д''Арк\XLCALC.XLAM'!",
        "[2]!_xludf.",
    ],
)
def test_each_spelling_becomes_plain(prefix):
    assert respell(f"=1+{prefix}{CALL.lower()}*{prefix}{CALL}", find, {2}) == f"=1+{CALL}*{CALL}"


@pytest.mark.parametrize(
    "formula",
    [
        f'="_xludf.{CALL}"&"""[2]!{CALL}"',
        f"=[1]!{CALL}",
        rf"='C:\not-xlcalc.xlam'!{CALL}",
        f"='_xludf.{CALL}'!A1+[2]Sheet1!A1",
        "=_xludf.OTHER(1)+my.silo_material(1)+sum(1)",
    ],
)
def test_text_sheets_and_other_add_ins_are_left_alone(formula):
    assert respell(formula, find, {2}) == formula


def fixed(tmp_path, cells, links):
    source, result = tmp_path / "theirs.xlsx", tmp_path / "mine.xlsx"
    source.write_bytes(workbook(cells, links))
    main(["fix", str(source), "-o", str(result), "--lang", "en"])
    return result


def test_fix_mends_the_calls_drops_the_link_and_stores_values(tmp_path, capsys):
    cells = {"A1": f"=[2]!{CALL}", "A2": f'=IF(_xludf.{CALL}<30,"<&>","")', "A3": f"_xludf.{CALL}"}
    result = fixed(tmp_path, cells, [THEIRS, OURS])
    book = openpyxl.load_workbook(result)
    assert [cell.value for cell in book.active["A"]] == [f"={CALL}", f'=IF({CALL}<30,"<&>","")', cells["A3"]]
    assert [link.file_link.Target for link in book._external_links] == [THEIRS]
    assert b"externalLink2" not in b"".join(map(ZipFile(result).read, ZipFile(result).namelist()))
    assert openpyxl.load_workbook(result, data_only=True).active["A1"].value == pytest.approx(
        26.955, abs=5e-4
    )
    assert "Formulas mended: 2." in capsys.readouterr().out


def test_a_link_before_another_keeps_its_place(tmp_path, capsys):
    book = openpyxl.load_workbook(fixed(tmp_path, {"A1": f"=[1]!{CALL}", "A2": "=[2]!F(1)"}, [OURS, THEIRS]))
    assert [cell.value for cell in book.active["A"]] == [f"={CALL}", "=[2]!F(1)"]
    assert [link.file_link.Target for link in book._external_links] == [OURS, THEIRS]
    assert "break it in Excel" in capsys.readouterr().err


def test_a_link_that_a_reference_still_uses_stays(tmp_path):
    book = openpyxl.load_workbook(fixed(tmp_path, {"A1": f"=[1]!{CALL}", "A2": "=[1]Sheet1!A1"}, [OURS]))
    assert [cell.value for cell in book.active["A"]] == [f"={CALL}", "=[1]Sheet1!A1"]
    assert [link.file_link.Target for link in book._external_links] == [OURS]
