"""What each way in makes of an altered template, and of a workbook of an earlier release.

The pillar of the template fails under 600 kN and passes under its own load.
"""

import openpyxl
import pandas as pd
import pytest
from openpyxl.utils import get_column_letter

import xlcalc as api
from tests.cases.books import read_csv, xlcalc
from tests.cases.edited import RELEASED, edited, read, released
from tests.templates.built import built
from xlcalc import audit, captions

NAME = "masonry-pillar"
ALTERED = audit.words.ALTERED.en
PASS = captions.ALL_PASS.en


@pytest.fixture(scope="module", params=[built, released])
def source(request):
    return request.param(NAME)


@pytest.fixture(scope="module", params=["checks", "formula", "working", "cleared", "verdict"])
def altered(request, source, tmp_path_factory):
    """The workbook, and the address of a cell that was altered in it."""
    book = read(source)
    book.set("axial_kn", 600.0)
    failing = [c for c in book.manifest.checks if isinstance(v := book.value(c.name), float) and v > 1]
    cells = {
        "checks": {check.name: 0.5 for check in failing},
        "formula": {check.name: "=1/2" for check in failing},
        "working": {audit.cells.source_of(book.manifest, check): 0.5 for check in failing},
        "cleared": {check.name: None for check in failing},
        "verdict": {"verdict": PASS, "utilisation": 0.5},
    }[request.param]
    path = edited(source, tmp_path_factory.mktemp("altered") / "book.xlsx", {"axial_kn": 600, **cells})
    return path, str(book.locate(next(iter(cells))).cell(1, 1))


@pytest.mark.parametrize("command", ["recalc", "check", "fix"])
def test_an_alteration_is_named_and_nothing_passes(altered, tmp_path, command):
    path, cell = altered
    ran = xlcalc(command, path, *(() if command == "check" else ("-o", tmp_path / "out.xlsx")))
    assert (ran.status, ran.err.count(ALTERED)) == (1, 1) and cell in ran.err
    assert PASS not in ran.out and "Utilisation" not in ran.out


def test_size_refuses(altered, tmp_path):
    path, cell = altered
    for vary in ((), ("--vary", "axial_kn=100")):
        ran = xlcalc("size", path, "-o", tmp_path / "out.xlsx", *vary)
        assert ran.status == 2 and cell in ran.err and f"xlcalc new {NAME} --from" in ran.err
    assert not (tmp_path / "out.xlsx").exists()


def test_batch_runs_and_withholds_every_pass(altered, tmp_path):
    path, cell = altered
    (tmp_path / "cases.csv").write_text("axial_kn\n300\n600\n")
    ran = xlcalc("batch", path, tmp_path / "cases.csv", "-o", tmp_path / "results.csv")
    assert (ran.status, ran.err.count(ALTERED)) == (1, 1)
    rows = read_csv(tmp_path / "results.csv")
    assert len(rows) == 2
    for row in rows:
        assert cell in row["error"] and "overwritten" in row["verdict"]
        assert all(float(row[name] or 9) > 1 for name in row if name.endswith("utilisation"))


@pytest.mark.filterwarnings("ignore:This workbook was made")
def test_from_python(altered):
    path, cell = altered
    with pytest.warns(UserWarning, match=ALTERED):
        pillar = api.recalc(path, inputs={"axial_kn": 300})
    assert cell in pillar.errors["verdict"] and pillar["verdict"] == captions.ALTERED.en
    with pytest.raises(api.XlcalcError, match=ALTERED):
        pillar["utilisation"]
    with pytest.raises(api.XlcalcError, match="Nothing was sized"):
        api.size(path)
    address = str(read(path).locate("utilisation"))
    with pytest.warns(UserWarning, match=ALTERED):
        results = api.batch(path, pd.DataFrame({"axial_kn": [300]}), [address])
    assert results[address].isna().all() and cell in results["error"][0]


def test_report_names_an_alteration_on_the_console(tmp_path):
    path = edited(released(NAME), tmp_path / "book.xlsx", {"utilisation": 0.5})
    ran = xlcalc("report", path, "-o", tmp_path / "note.docx", "--short")
    assert ran.status == 1 and ALTERED in ran.err and PASS not in ran.out


def test_a_copy_with_values_is_no_alteration(source, tmp_path):
    (path := tmp_path / "book.xlsx").write_bytes(source)
    xlcalc("recalc", path, "-o", path, "--values")
    ran = xlcalc("recalc", path, "-o", path, "--set", "project=Mill")
    assert ran.status == 0 and PASS in ran.out and ALTERED not in ran.err
    assert "--values" in xlcalc("size", path, "-o", path).err


@pytest.mark.parametrize(
    "command",
    [
        "recalc -o a.xlsx",
        "size -o a.xlsx",
        "check",
        "fix -o a.xlsx",
        "report --short -o a.docx",
        "batch CASES -o a.csv",
    ],
)
def test_every_command_cautions_of_a_released_workbook_and_still_works(command, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    verb, *rest = (RELEASED / f"{NAME}.csv" if word == "CASES" else word for word in command.split())
    ran = xlcalc(verb, RELEASED / f"{NAME}.xlsx", *rest)
    assert ran.status == 0, ran
    assert ran.err.count(f"xlcalc new {NAME} --from") == 1


def test_python_cautions_too():
    for call in (api.recalc, api.size):
        with pytest.warns(UserWarning, match="earlier xlcalc"):
            call(RELEASED / f"{NAME}.xlsx")


@pytest.mark.filterwarnings("ignore:This workbook was made")
@pytest.mark.parametrize("make", [built, released])
def test_a_case_with_a_failing_check_and_another_in_error_fails(make):
    """No bars fit a cover of a metre, and nothing holds the wall on so narrow a base."""
    cases = pd.DataFrame({"cover_mm": [1000], "base_width_m": [2.2]})
    (row,) = api.batch(make("wall-cantilever"), cases).to_dict("records")
    assert row["verdict"] == captions.FAILS_AND_INCOMPLETE.en and row["error"]


def test_size_does_not_succeed_against_the_verdict(tmp_path):
    """A released workbook's utilisation leaves out a check that the user has put below the others."""
    whole, workbook = (
        read(released(NAME)).locate("utilisation"),
        openpyxl.load_workbook(RELEASED / f"{NAME}.xlsx"),
    )
    sheet, column = workbook[whole.sheet], get_column_letter(whole.left)
    below = f"${column}${sheet.max_row + 1}"
    sheet[below.replace("$", "")] = sheet.cell(whole.top, whole.left).value
    sheet.cell(whole.top, whole.left).value = "=axial_kn/200"
    workbook.defined_names["utilisation"].attr_text = f"{whole.sheet}!{below}"
    workbook.save(path := tmp_path / "book.xlsx")
    assert xlcalc("size", path, "-o", tmp_path / "out.xlsx").status == 1
    ran = xlcalc("size", path, "-o", tmp_path / "out.xlsx", "--vary", "axial_kn=300,250,200,150")
    assert (ran.status, read(tmp_path / "out.xlsx").value("axial_kn")) == (0, 200)


def test_a_warning_is_printed_under_the_verdict_and_a_refusal_once(tmp_path):
    out = tmp_path / "out.xlsx"
    warned = xlcalc("recalc", "silo-round", "-o", out, "--set", "material=flour")
    assert warned.status == 0 and "modulus of grain only" in warned.out
    refused = xlcalc("recalc", "masonry-pillar", "-o", out, "--set", "width_m=510")
    assert refused.status == 1 and (refused.out + refused.err).count("enter 0.51 m") == 1
