"""Formulas of a template that were edited, in today's format and in the first."""

from io import BytesIO
from pathlib import Path

import openpyxl
import pytest

from tests.templates.built import built
from xlcalc import audit, captions
from xlcalc.functions import add_in
from xlcalc.sheet import open_book
from xlcalc.workbooks import template_names

RELEASED = Path(__file__).parents[1] / "templates" / "released" / "7ed9b88"
each_format = pytest.mark.parametrize("is_old", [False, True], ids=["today", "format 1"])


def edited(template, is_old, name, change):
    content = (RELEASED / f"{template}.xlsx").read_bytes() if is_old else built(template)
    area = open_book(content, add_in).locate(name)
    workbook = openpyxl.load_workbook(BytesIO(content))
    cell = workbook[area.sheet].cell(area.top, area.left)
    cell.value = change(cell.value)
    return open_book(workbook, add_in), str(area)


@pytest.mark.parametrize("name", template_names())
def test_a_new_template_has_nothing_to_report(name):
    book = open_book(built(name, "uk"), add_in)
    assert (audit.alterations(book), audit.cautions(book), audit.own_checks(book)) == ([], [], [])
    parts = [gap.part for gap in audit.unchecked(book)]
    assert audit.verdict(book).startswith(captions.pass_with(parts).uk)


@each_format
@pytest.mark.parametrize(
    "name",
    [
        "effective_height_m",
        "design_r_mpa",
        "shaft_strength_utilisation",
        "check_shaft_strength",
        "utilisation",
    ],
)
@pytest.mark.parametrize(
    "change",
    [
        lambda _: 0.5,
        lambda _: None,
        lambda _: "=0.5",
        lambda old: f"=MIN({old[1:]},1000)",
        lambda old: old + "*1",
    ],
    ids=["typed", "cleared", "constant", "capped", "scaled"],
)
def test_any_edit_is_named_even_while_it_changes_no_value(is_old, name, change):
    book, cell = edited("masonry-pillar", is_old, name, change)
    assert [cell in text.en for text in audit.alterations(book)] == [True]
    assert audit.verdict(book) in (captions.ALTERED.en, captions.FAILS_AND_ALTERED.en)


@each_format
def test_a_verdict_typed_over_hides_no_failure(is_old):
    book, _ = edited("masonry-pillar", is_old, "verdict", lambda _: captions.ALL_PASS.en)
    book.set("axial_kn", 600)
    assert audit.verdict(book) == captions.FAILS_AND_ALTERED.en


@each_format
def test_a_tables_cell_that_shows_another_row_is_named(is_old):
    name = "floors_utilisation[2]"
    book, cell = edited("masonry-pier", is_old, name, lambda old: old.replace("),2,", "),1,"))
    assert [cell in text.en for text in audit.alterations(book)] == [True]


def test_a_formula_in_an_input_is_no_alteration():
    book, _ = edited("masonry-pillar", False, "axial_kn", lambda _: "=100*3")
    assert audit.alterations(book) == [] and audit.verdict(book).startswith(captions.ALL_PASS.en)


def test_a_copy_with_values_keeps_its_verdict_when_it_is_recalculated():
    book = open_book(built("masonry-pillar"), add_in)
    frozen = open_book(book.to_bytes(freeze_add_ins=True), add_in)
    assert audit.is_frozen(frozen) and not audit.is_frozen(book)
    assert frozen.value("verdict") == audit.verdict(frozen) == book.value("verdict")


def test_a_workbook_that_is_no_template_has_no_verdict():
    book = open_book(openpyxl.Workbook(), add_in)
    assert (audit.verdict(book), audit.alterations(book), audit.cautions(book)) == (None, [], [])
