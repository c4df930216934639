import json
import os
import subprocess
import sys
from contextlib import suppress

import openpyxl
import pytest

from tests.cases.books import as_saved_by_excel, cached, refusal, write_book, write_footing, xlcalc
from xlcalc.cli import COMMANDS
from xlcalc.core.words import LANGUAGES
from xlcalc.version import VERSION


@pytest.fixture
def out(tmp_path):
    return tmp_path / "out.xlsx"


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_command_has_help(language):
    overview = xlcalc("--lang", language, "--help").out
    for command in COMMANDS:
        ran = xlcalc(command, "--help", "--lang", language)
        assert command in overview
        assert ran.status == 0 and ran.out.isascii() == (language == "en")


def test_help_and_a_scalar_call_load_no_heavy_library():
    script = (
        "import sys, xlcalc; from xlcalc.cli import main; main(['--help'])\n"
        "from xlcalc.functions import call; call('SILO_HORIZONTAL_PRESSURE', (25.0, 1.41))\n"
        "heavy = {'pandas', 'openpyxl', 'xlwings', 'rich', 'lxml', 'xlsxwriter', 'xlcalc.sheet'}\n"
        "sys.exit(', '.join(heavy & set(sys.modules)) or 0)"
    )
    ran = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert (ran.returncode, ran.stderr) == (0, "")


def test_version_and_mistyped_commands():
    assert xlcalc("--version").out == f"xlcalc {VERSION}\n"
    assert "Did you mean batch?" in refusal("bach")
    assert "Не указано: -o" in refusal("recalc", "a.xlsx", "--lang=ru")
    assert "--vaules" in refusal("recalc", "a.xlsx", "-o", "b.xlsx", "--vaules")


def test_the_language_is_the_flags_else_the_workbooks_else_the_systems(tmp_path, out, monkeypatch):
    monkeypatch.setenv("LC_ALL", "uk_UA.UTF-8")
    book = write_footing(tmp_path / "ru.xlsx", "ru")
    assert "не знайдено" in refusal("check", tmp_path / "none.xlsx")
    assert "Коэффициент использования: 0,5." in xlcalc("recalc", book, "-o", out).out
    assert "Utilisation: 0.5." in xlcalc("recalc", book, "-o", out, "--lang", "en").out


def test_functions_are_listed_searched_and_explained():
    listing = json.loads(xlcalc("functions", "--json").out)
    entry = next(item for item in listing if item["name"] == "SILO_HORIZONTAL_PRESSURE")
    assert list(entry) == ["name", "args", "norm", "clause", "summary"]
    assert entry["args"][0] == "depth_m" and "4.6" in entry["clause"]
    assert len(xlcalc("functions").out.splitlines()) == len(listing)
    found = xlcalc("functions", "горизонтальное", "давление").out
    assert "SILO_HORIZONTAL_PRESSURE " in found and "XLCALC_CONVERT" not in found
    assert "Example: =SILO_HORIZONTAL_PRESSURE(" in xlcalc("functions", "silo_horizontal_pressure").out
    assert "Did you mean XLCALC_CONVERT?" in refusal("functions", "XLCALC_CONVRT")


def test_templates_are_listed_with_names_that_the_new_workbook_has(out):
    entry = next(
        item for item in json.loads(xlcalc("templates", "--json").out) if item["name"] == "silo-round"
    )
    assert list(entry) == ["name", "title", "inputs", "outputs"]
    assert entry["title"] in xlcalc("templates").out
    assert xlcalc("new", "silo-round", "-o", out, "--lang", "ru").status == 0
    assert {*entry["inputs"], *entry["outputs"]} <= set(openpyxl.load_workbook(out).defined_names)
    assert cached(out, "verdict").startswith("Все проверки выполняются")
    assert "Did you mean silo-round?" in refusal("new", "silo-rond", "-o", out)
    assert ".xlsx" in refusal("new", "silo-round", "-o", out.with_suffix(".xls"))


def test_a_templates_name_stands_for_its_workbook(out):
    sets = ("--set", "project=Elevator 2", "--set", "relief=TRUE")
    assert xlcalc("recalc", "silo-round", "-o", out, "--lang", "uk", *sets).status == 0
    assert (cached(out, "project"), cached(out, "relief")) == ("Elevator 2", "так")


def test_recalc_stores_a_functions_value_and_can_freeze_it(tmp_path, out):
    book = write_book(tmp_path / "own.xlsx", {"A1": "=SILO_HORIZONTAL_PRESSURE(25,1.41)", "A2": "=A1*2"})
    before = book.read_bytes()
    assert xlcalc("recalc", book, "-o", out).status == 0
    assert cached(out, "A1") == pytest.approx(26.955, abs=5e-4)
    assert book.read_bytes() == before
    xlcalc("recalc", book, "-o", out, "--values")
    sheet = openpyxl.load_workbook(out).active
    assert (sheet["A1"].value, sheet["A2"].value) == (pytest.approx(26.955, abs=5e-4), "=A1*2")


def test_set_reads_values_as_a_case_file_does(footing, out):
    sets = ("force_kn=0,9 МН", "Calc!A2 = 3000 mm", "soil=Глина", "layers[2,1]=", "project==1+1")
    assert (
        xlcalc("recalc", footing, "-o", out, *(part for text in sets for part in ("--set", text))).status == 0
    )
    names = ("pressure_kpa", "soil", "overburden_kpa", "project")
    assert [cached(out, name) for name in names] == [100, "clay", 18, "=1+1"]


def test_a_cell_in_error_is_written_listed_and_exits_with_1(footing, out):
    ran = xlcalc("recalc", footing, "-o", out, "--set", "width_m=0")
    assert (ran.status, cached(out, "pressure_kpa")) == (1, "#DIV/0!")
    assert ran.err.startswith("Calc!A7: #DIV/0!") and "Calc!A11" in ran.err


@pytest.mark.parametrize(
    ("assignment", "said"),
    [
        ("widht_m=2", "Did you mean width_m?"),
        ("pressure_kpa=2", "holds a formula"),
        ("layers=2", "layers[1,1]"),
        ("width_m", "NAME=VALUE"),
        ("width_m=wide", "not a number"),
        ("force_kn=1,500", "ambiguous"),
        ("force_kn=2 m", "cannot be converted"),
    ],
)
def test_bad_inputs(footing, out, assignment, said):
    assert said in refusal("recalc", footing, "-o", out, "--set", assignment)
    assert not out.exists()


def ole_file(stream):
    return b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(1016) + stream.encode("utf-16-le") + bytes(512)


@pytest.mark.parametrize("command", ["recalc", "size", "check", "batch"])
@pytest.mark.parametrize(
    ("content", "said"),
    [
        (None, "does not exist"),
        (b"", "not an Excel workbook"),
        (b"PK\x03\x04 cut short", "damaged"),
        (ole_file("EncryptedPackage"), "password"),
        (ole_file("Workbook"), ".xls "),
    ],
    ids=["missing", "empty", "damaged", "password", "xls"],
)
def test_bad_workbooks(tmp_path, out, command, content, said):
    book = tmp_path / "book.xlsx"
    if content is not None:
        book.write_bytes(content)
    rest = {"check": [], "batch": [tmp_path / "cases.csv", "-o", out]}.get(command, ["-o", out])
    assert said in refusal(command, book, *rest)


@pytest.mark.parametrize("command", ["recalc", "size"])
def test_an_output_that_is_open_in_excel_is_left_alone(footing, out, command):
    out.write_text("earlier")
    out.with_name("~$out.xlsx").touch()
    assert "open in Excel" in refusal(command, footing, "-o", out)
    assert out.read_text() == "earlier"


def test_check_lists_differences_errors_and_unsupported_cells(tmp_path):
    cells = {"A1": 2, "B1": "=A1*3", "C1": "=A1/3", "D1": "=MY_MACRO(A1)"}
    book = as_saved_by_excel(write_book(tmp_path / "a.xlsx", cells), {"B1": 6, "C1": 0.6667, "D1": 5})
    ran = xlcalc("check", book)
    assert ran.status == 1
    assert ran.out.splitlines() == [
        "Calc!C1: stored 0.6667, xlcalc gives 0.666666666666667",
        "Cells that differ from their stored value: 1. In error: 0. That xlcalc cannot calculate: 1.",
    ]
    assert "Calc!D1" in ran.err and "MY_MACRO" in ran.err and "--use-stored" in ran.err
    book = as_saved_by_excel(write_book(tmp_path / "a.xlsx", cells), {"B1": 6, "C1": 2 / 3, "D1": 5})
    assert xlcalc("check", book, "--use-stored").status == 0


def test_check_says_when_the_values_are_not_excels(footing):
    assert "not Excel's" in xlcalc("check", footing).err


@pytest.mark.skipif(sys.platform == "win32", reason="needs a pseudo-terminal")
def test_a_terminal_shows_a_progress_bar(footing, tmp_path, out):
    (tmp_path / "cases.csv").write_text("force_kn\n1\n2\n3\n")
    reader, terminal = os.openpty()
    command = [sys.executable, "-m", "xlcalc", "batch", footing, tmp_path / "cases.csv", "-o", out]
    environment = {**os.environ, "TERM": "xterm", "COLUMNS": "80"}
    subprocess.run(command, stdout=subprocess.DEVNULL, stderr=terminal, env=environment, check=True)
    os.close(terminal)
    shown = b""
    with suppress(OSError), open(reader, "rb", buffering=0) as screen:
        while part := screen.read(4096):
            shown += part
    assert b"Cases" in shown and b"3/3" in shown


def test_a_misspelt_function_gets_the_nearest_of_ours(tmp_path, out):
    book = write_book(
        tmp_path / "own.xlsx", {"A1": "=SILO_HORISONTAL_PRESSURE(25,1.41)", "A2": "=OWN_MACRO(1)"}
    )
    ours, theirs, *_ = xlcalc("recalc", book, "-o", out).err.splitlines()
    assert ours.endswith("Did you mean SILO_HORIZONTAL_PRESSURE?") and "Did you mean" not in theirs
