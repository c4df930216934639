"""A workbook and a case file of each released format. They are never rebuilt."""

from pathlib import Path

import pytest

import xlcalc
from xlcalc.functions import add_in
from xlcalc.manifest import FORMAT
from xlcalc.sheet import open_book

RELEASED = Path(__file__).parent / "released"


@pytest.mark.parametrize("number", range(1, FORMAT + 1))
def test_it_recalculates_runs_its_cases_sizes_and_reports(number, tmp_path, recwarn):
    path = RELEASED / f"format-{number}.xlsx"
    book = open_book(path, add_in)
    assert book.calculate() == []
    assert book.compare(["utilisation"]) == []
    assert set(xlcalc.batch(path, path.with_suffix(".csv"))["error"]) == {""}
    assert xlcalc.size(path).passed
    xlcalc.report(path, tmp_path / "note.docx")
    assert (tmp_path / "note.docx").stat().st_size > 0
