"""What the ribbon and the menu run."""

import tempfile
from pathlib import Path

import docx
import pytest

from tests.cases.books import write_named
from tests.cases.edited import edited, released
from tests.hosts.foreign import workbook
from tests.templates.built import opened
from xlcalc.functions import add_in, all_functions
from xlcalc.sheet import open_book
from xlcalc.udfs.actions import NEXT_BOX, perform
from xlcalc.udfs.self_test import FAILURES, self_test


@pytest.fixture
def copy(tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    return tmp_path / "copy.xlsx"


def test_new_opens_a_template_in_the_users_language(copy):
    reply = perform("new:silo-round", "uk")
    assert reply.message == ""
    assert open_book(reply.workbook, add_in).manifest.language == "uk"


def test_size_opens_a_passing_workbook_and_tells_what_it_chose(copy):
    opened("silo-round").save(copy)
    reply = perform("size", "ru", str(copy), str(copy.with_name("-Силос 1.xlsx")))
    assert Path(reply.workbook).name == "-Силос 1.xlsx"
    assert open_book(reply.workbook, add_in).value("utilisation") <= 1
    assert "использования" in reply.message


def test_a_refusal_is_shown_and_nothing_opened(copy):
    edited(released("masonry-pillar"), copy, {"utilisation": 0.5})
    reply = perform("size", "en", str(copy))
    assert "has been altered" in reply.message and not reply.workbook
    assert "xlcalc > Update the template" in reply.message and "--from" not in reply.message
    assert "has been altered" in perform("why", "en", str(copy), "", "Summary!A1").message


def test_size_leads_the_way_on_a_sheet_of_ones_own(copy):
    def size(cell, answer=""):
        return perform("size", "en", str(copy), "", f"'Calc'!{cell}", answer)

    write_named(copy, width_m=1, ratio="=2/width_m")
    assert "type utilisation in the Name Box" in size("A1").message
    write_named(copy, width_m=1, utilisation="=2/width_m")
    assert all("Select the cell to vary" in size(cell).message for cell in ("A2", "C7"))
    assert "tried in width_m?" in size("A1").question
    assert "not a number" in size("A1", "wide").question
    reply = size("A1", "150 cm:3 m:25 cm")
    assert open_book(reply.workbook, add_in).value("width_m") == 2 and not reply.question


def test_a_workbook_moves_to_todays_template_in_its_own_language(copy):
    opened("masonry-pillar", "uk", axial_kn=310).save(copy)
    reply = perform("from:", "ru", str(copy), str(copy.with_name("Стовп.xlsm")))
    book = open_book(reply.workbook, add_in)
    assert (Path(reply.workbook).name, book.manifest.language, book.value("axial_kn")) == (
        "Стовп.xlsx",
        "uk",
        310,
    )


def test_ones_own_inputs_go_into_a_chosen_template_and_each_default_is_shown(copy):
    write_named(copy, base_width_m=4.4)
    assert "Choose one under" in perform("from:", "en", str(copy)).message
    reply = perform("from:wall-cantilever", "en", str(copy))
    book, boxes = open_book(reply.workbook, add_in), reply.message.split(NEXT_BOX)
    assert book.value("base_width_m") == 4.4 and len(boxes) > 1 and max(map(len, boxes)) < 1000
    assert [item.name for item in book.manifest.inputs if f"({item.name})" not in reply.message] == [
        "base_width_m"
    ]


def test_a_note_goes_beside_the_workbook_and_never_over_an_earlier_one(copy):
    copy.write_bytes(workbook({"A1": "=SILO_HORIZONTAL_PRESSURE(25,1.41)"}))
    earlier = copy.with_name("silo - note.docx")
    earlier.write_bytes(b"signed")
    reply = perform("note", "en", str(copy), str(copy.with_name("silo.xlsx")))
    assert reply.document == str(copy.with_name("silo - note 2.docx"))
    assert docx.Document(reply.document).paragraphs and earlier.read_bytes() == b"signed"


def test_why_gives_the_reason_and_where_the_error_starts(copy):
    cells = {"A1": "=SILO_HORIZONTAL_PRESSURE(-2,1.41)", "A2": 5, "B1": "=SUM(A1:A2)", "C1": "=A2*B1"}
    copy.write_bytes(workbook(cells))
    message = perform("why", "en", str(copy), "", "'Sheet'!C1").message
    assert "#NUM!" in message and "depth_m" in message and message.endswith("It starts in Sheet!A1.")
    assert "starts in" not in perform("why", "en", str(copy), "", "'Sheet'!$A$1").message
    assert "has no error" in perform("why", "en", str(copy), "", "Sheet!A2").message


def test_the_self_test_counts_each_function_that_fails():
    def with_a_wrong_one(name):
        return (lambda args: 27.0) if name == "SILO_HORIZONTAL_PRESSURE" else add_in(name)

    def all_missing(name):
        return lambda args: add_in("XLCALC_CONVERT")(())

    book = self_test("ru")
    totals = [
        open_book(book, functions).value(FAILURES) for functions in (add_in, with_a_wrong_one, all_missing)
    ]
    assert totals == [0, 1, len(all_functions())]
