"""What the ribbon and the menu run."""

import tempfile
from pathlib import Path

import docx
import pytest

from tests.hosts.foreign import workbook
from tests.templates.built import opened
from xlcalc.functions import add_in, all_functions
from xlcalc.sheet import open_book
from xlcalc.udfs.actions import perform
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
    copy.write_bytes(workbook({"A1": 1}))
    reply = perform("size", "en", str(copy))
    assert "needs a cell named utilisation" in reply.message and not reply.workbook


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
