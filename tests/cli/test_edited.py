"""Edits around a template's verdict: its displays, a copied sheet, and cells of the user's own.

The pillar of the template fails under 600 kN and passes under its own load.
"""

from io import BytesIO

import openpyxl
import pytest

import xlcalc as api
from tests.cases.books import read_csv, xlcalc
from tests.cases.edited import edited, read, released
from tests.templates.built import built
from xlcalc import audit, captions

NAME = "masonry-pillar"
PASS = captions.ALL_PASS.en
OWN_CHECK = "=PILE_AXIAL_UTILISATION(6000,5000)"
COMMANDS = ["recalc -o a.xlsx", "size -o a.xlsx", "check", "report --short -o a.docx"]


@pytest.fixture(scope="module", params=[built, released])
def source(request):
    return request.param(NAME)


@pytest.fixture(autouse=True)
def in_own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def run(command, path):
    verb, *rest = command.split()
    return xlcalc(verb, path, *rest)


@pytest.mark.parametrize("shown", ["verdict", "status", "message", "messages"])
def test_a_display_that_was_typed_over_is_named(source, tmp_path, shown):
    book = read(source)
    check = book.locate("check_shaft_strength")
    messages = (c for c in book.cells() if c.sheet == "Working" and "XLCALC_WHY" in book.formula(str(c)))
    cell = {
        "verdict": "Summary!C8",
        "status": f"Summary!H{check.top}",
        "message": str(next(messages)),
        "messages": f"Summary!A{book.locate('verdict').top + 3}",
    }[shown]
    (found,) = audit.alterations(read(edited(source, tmp_path / "book.xlsx", {cell: "passes"})))
    assert f"cell {cell} " in found.en


def test_a_value_over_the_hidden_copy_of_an_input_is_named(tmp_path):
    book = read(built(NAME))
    (copy,) = (c for c in book.cells() if book.formula(str(c)).startswith('=IF(joint_mm=""'))
    (found,) = audit.alterations(read(edited(built(NAME), tmp_path / "book.xlsx", {str(copy): 10})))
    assert f"cell {copy} " in found.en


def test_a_working_pasted_as_values_is_altered(source):
    book, workbook = read(source), openpyxl.load_workbook(BytesIO(source))
    for cell in (cell for cell in book.cells() if cell.sheet == "Working"):
        workbook[cell.sheet].cell(cell.top, cell.left).value = book.value(str(cell))
    assert audit.verdict(read(workbook)) == captions.ALTERED.en


@pytest.mark.parametrize("cell", ["check_shaft_strength", "utilisation"])
def test_the_sheet_sees_a_formula_that_hides_a_failure(tmp_path, cell):
    path = edited(built(NAME), tmp_path / "book.xlsx", {"axial_kn": 600, cell: "=1/2"})
    assert read(path).value("verdict") == captions.FAILS_AND_ALTERED.en


def test_an_alteration_brings_no_errors_of_the_hidden_sheet(tmp_path):
    path = edited(built(NAME), tmp_path / "book.xlsx", {"check_shaft_strength": 0.5})
    (tmp_path / "cases.csv").write_text("axial_kn\n300\n")
    assert "#N/A" not in xlcalc("batch", path, "cases.csv", "-o", "results.csv").err
    assert "#N/A" not in read_csv(tmp_path / "results.csv")[0]["error"]
    with pytest.warns(UserWarning, match="altered"):
        assert list(api.recalc(path).errors) == ["verdict"]


@pytest.mark.parametrize("command", COMMANDS)
def test_a_copied_first_sheet_is_one_warning_and_stops_nothing(source, command):
    workbook = openpyxl.load_workbook(BytesIO(source))
    workbook.copy_worksheet(workbook["Summary"])
    workbook.save("book.xlsx")
    ran = run(command, "book.xlsx")
    assert ran.status == 0 and PASS in ran.out and ran.err.count("Summary Copy") == 1


@pytest.mark.parametrize("command", COMMANDS)
def test_a_stray_error_is_told_apart_from_the_checks(tmp_path, command):
    ran = run(command, edited(built(NAME), tmp_path / "book.xlsx", {"Summary!M3": "=1/0"}))
    said = "The checks pass, but" if command.startswith("size") else audit.words.ERRORS_APART.en
    assert ran.status == 1 and PASS in ran.out and said in ran.err and "No size passes" not in ran.err


def test_a_check_of_ones_own_outside_the_table_is_said_to_be_left_out(source, tmp_path):
    cells = {"Summary!M3": OWN_CHECK, "Summary!M4": "=SILO_HORIZONTAL_PRESSURE(25,1.41)"}
    ran = xlcalc("check", edited(source, tmp_path / "book.xlsx", cells))
    assert ran.err.count(audit.words.CALLS_LEFT_OUT.format(cells="Summary!M3").en) == 1


def test_a_check_of_ones_own_that_a_row_reads_is_counted(tmp_path):
    """The row is the caption over the rules, which lies within the checks."""
    book = read(built(NAME))
    rule = book.locate(next(check.name for check in book.manifest.checks if check.is_rule))
    workbook = openpyxl.load_workbook(BytesIO(built(NAME)))
    sheet = workbook["Summary"]
    sheet.unmerge_cells(next(str(m) for m in sheet.merged_cells.ranges if m.min_row == rule.top - 1))
    sheet["M3"], sheet["M4"], sheet[f"G{rule.top - 1}"] = OWN_CHECK, "=M3", "=M4"
    assert audit.cautions(read(workbook)) == []
    assert audit.verdict(read(workbook)).startswith(captions.SOME_FAIL.en)


def test_a_copy_with_values_checks_clean_and_says_what_its_verdict_is_of(source, tmp_path):
    (path := tmp_path / "book.xlsx").write_bytes(source)
    xlcalc("recalc", path, "-o", path, "--values")
    ran = xlcalc("check", path)
    assert ran.status == 0 and ran.err.count(audit.words.FROZEN.en) == 1


@pytest.mark.parametrize("load", [350, 600, -1])
def test_the_verdict_is_printed_in_the_language_asked_for(tmp_path, load):
    english, russian = (read(built(NAME, language)) for language in ("en", "ru"))
    for book in (english, russian):
        book.set("axial_kn", float(load))
    russian.save(path := tmp_path / "book.xlsx")
    assert english.value("verdict") in xlcalc("check", path, "--lang", "en").out


@pytest.mark.filterwarnings("ignore:This workbook was made")
def test_a_warning_that_two_steps_give_is_read_once(source):
    assert api.recalc(source, inputs={"height_m": 40})["messages"].count("height_m = 40 m is unusual") == 1
