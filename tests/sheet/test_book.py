"""Inputs, recalculation, errors, circles and the comparison with stored values."""

from datetime import date

import openpyxl
import pytest

from tests.sheet.books import EXCEL, AddIns, Formula, array, book_of, plain
from xlcalc.core.errors import InputError
from xlcalc.sheet import Difference, open_book

ITERATE = '<calcPr iterate="1" iterateCount="100" iterateDelta="1e-12"/>'


@pytest.fixture
def book():
    cells = {"A1": 2, "A2": "=A1*10", "C1": 1, "D1": 2, "C2": 3, "D2": 4, "E1": "=SUM(layers)"}
    return book_of(
        cells, names={"depth_m": "S!$A$1", "result": "S!$A$2", "layers": "S!$C$1:$D$3", "k": "1+1"}
    )


@pytest.mark.parametrize("name", ["layers[2,1]", "LAYERS[3]", "S!C2", "'S'!$C$2", " s!c2 ", "S!C1:C3[2]"])
def test_spellings_of_a_name(book, name):
    assert str(book.locate(name)) == "S!C2"


@pytest.mark.parametrize(
    ("name", "value", "message"),
    [
        ("depht_m", 1, "Did you mean depth_m?"),
        ("A1", 1, "write S!A1"),
        ("T!A1", 1, 'no sheet "T"'),
        ("k", 1, "does not stand for a cell"),
        ("layers[4,1]", 1, "3 × 2"),
        ("layers[0]", 1, "3 × 2"),
        ("result", 1, "S!A2 is calculated"),
        ("layers", [[1, 2, 3]], "do not fit"),
        ("depth_m", float("nan"), "cannot hold"),
        ("depth_m", 10**400, "cannot hold"),
        ("depth_m", {}, "cannot hold"),
    ],
)
def test_a_bad_input_is_refused_and_changes_nothing(book, name, value, message):
    with pytest.raises(InputError) as refusal:
        book.set(name, value)
    assert message in str(refusal.value)
    assert (book.value("result"), book.value("S!E1")) == (20, 10)


def test_set_and_reset(book):
    book.set("depth_m", date(2024, 1, 10))
    book.set("layers", [[5], [6, 7]])
    assert (book.value("result"), book.value("layers")) == (453_010, ((5, None), (6, 7), (None, None)))
    book.reset()
    book.set("layers[3,2]", 100)
    assert (book.value("result"), book.value("S!E1")) == (20, 110)


def test_an_input_below_the_last_used_row_reaches_a_whole_column():
    book = book_of({"A1": 1, "B1": "=SUM(A:A)", "C1": "=MATCH(5,A:A,0)"})
    assert plain(book.value("S!B1:C1")) == [[1, "#N/A"]]
    book.set("S!A70000", 5)
    assert book.value("S!B1:C1") == ((6, 70_000),)


def test_only_what_changed_and_is_wanted_is_calculated():
    add_ins = AddIns()
    cells = {"A1": 1, "A2": 2, "B1": "=MY_TWICE(A1)", "B2": "=MY_TWICE(A2)", "B3": "=IF(A1>99,MY_TWICE(7),0)"}
    book = book_of(cells, add_ins=add_ins)
    book.calculate()
    book.reset()
    book.set("S!A1", 5)
    book.set("S!A2", 6)
    assert book.value("S!B1") == 10
    assert [argument for _, argument in add_ins.calls] == [1, 2, 5]


def test_a_call_that_many_cells_hold_is_made_and_listed_once():
    add_ins = AddIns()
    cells = {
        f"{c}{i}": f"=INDEX(MY_TABLE(MY_TWICE(A1)),{i},{j})" for i in (1, 2) for j, c in enumerate("BC", 1)
    }
    book = book_of({"A1": 5, **cells}, add_ins=add_ins)
    assert book.value("S!B1:C2") == ((10, 11), (12, 13))
    inner, outer = book.calls()
    assert inner[:4] == ("S!B1", "MY_TWICE", (5,), 10)
    assert [str(cell) for cell in outer.cells] == ["S!B1", "S!C1", "S!B2", "S!C2"]
    assert len(add_ins.calls) == 2
    book.set("S!A1", 6)
    assert [call.args for call in book.calls()] == [(6,), (12,)]


def test_an_error_has_one_origin_and_keeps_its_reason():
    book = book_of({"A1": "=A3+1", "A2": "=SUM(A1)", "A3": '=MY_TWICE("x")', "A4": "=1/0"})
    found = [(p.address, p.is_origin, p.reason.en, p.unsupported) for p in book.calculate()]
    assert found == [
        ("S!A1", False, "Not a number.", False),
        ("S!A2", False, "Not a number.", False),
        ("S!A3", True, "Not a number.", False),
        ("S!A4", True, "Division by zero in S!A4.", False),
    ]


@pytest.mark.parametrize(
    ("formula", "cause"),
    [
        (Formula("Macro(B1)", 7), "MACRO"),
        (Formula("[1]Data!A1", 7), "another file"),
        (Formula("INDIRECT(\"'C:\\x\\[b.xlsx]S'!A1\")", 7), "another file"),
        (Formula("", 7, 't="dataTable" ref="A1" r1="B1"'), "data table"),
        (array("Macro()", "A1", 7), "MACRO"),
    ],
)
def test_a_cell_that_cannot_be_calculated_spoils_only_its_dependants(formula, cause):
    cells = {"A1": formula, "A2": Formula("IFERROR(A1+B1,0)", -1), "B1": 1, "B2": "=IF(B1>0,B1,A1)"}
    book = book_of(cells)
    origin, follower = book.calculate()
    assert (origin.address, origin.is_origin, origin.unsupported) == ("S!A1", True, True)
    assert cause in origin.reason.en
    assert (follower.address, follower.is_origin, book.value("S!B2")) == ("S!A2", False, 1)
    trusting = book_of(cells, use_stored=True)
    assert (trusting.calculate(), trusting.value("S!A2")) == ([], 8)
    assert [str(cell) for cell in trusting.taken_from_file()] == ["S!A1"]


def test_precision_as_displayed_is_refused():
    (problem,) = book_of({"A1": "=1/3"}, tail='<calcPr fullPrecision="0"/>').calculate()
    assert "precision as displayed" in problem.reason.en


def test_a_cycle_names_its_cells_and_ends_when_its_branch_is_left():
    book = book_of(
        {"A1": "=IF(C1,A2,5)", "A2": "=SUM(A3:A4)", "A3": Formula("A1+1", 3), "C1": True}, use_stored=True
    )
    assert {problem.reason.en for problem in book.calculate()} == {
        "Circular reference: S!A1 → S!A2 → S!A3 → S!A1."
    }
    book.set("S!C1", False)
    assert (book.calculate(), book.value("S!A2")) == ([], 6)


def test_iteration_finds_the_fixed_point_and_no_case_starts_from_the_last():
    cells = {"A1": 2, "B1": Formula("(C1+A1/C1)/2", 1), "C1": Formula("MY_TWICE(B1)/2", 1), "D1": "=B1*B1"}
    book, fresh = book_of(cells, tail=ITERATE), book_of(cells, tail=ITERATE)
    assert book.value("S!D1") == pytest.approx(2, abs=1e-11)
    for each in (book, fresh):
        each.set("S!A1", 81)
    assert book.value("S!B1") == fresh.value("S!B1") == pytest.approx(9, abs=1e-11)


def test_iteration_that_does_not_converge_gives_no_number():
    book = book_of({"A1": "=A1*B1+1", "B1": 1, "C1": "=IFERROR(A1,0)"}, tail=ITERATE)
    origin, _ = book.calculate()
    assert "S!A1 still changes by 1 after 100 iterations" in origin.reason.en
    book.set("S!B1", 0.5)
    assert book.value("S!C1") == pytest.approx(2)


def test_compare_uses_the_stored_inputs_and_can_keep_to_what_reaches_the_outputs():
    cells = {"A1": 1, "B1": Formula("A1+1", 3), "B2": Formula("SUM(B1:B1,D:D)*0", 0), "C1": Formula("A1", 9)}
    cells |= {"D1": Formula('"a"', "b"), "E1": Formula("A1/3", 0.3333333333), "F1": "=A1"}
    book = book_of(cells, head=EXCEL)
    book.set("S!A1", 50)
    assert book.saved_by_excel
    assert [difference.address for difference in book.compare()] == ["S!B1", "S!C1", "S!D1"]
    assert book.compare(["S!B2"]) == [Difference("S!B1", 3, 2), Difference("S!D1", "b", "a")]
    assert book.value("S!B1") == 51


def test_the_clock_is_no_difference():
    book = book_of({"A1": Formula("TODAY()", 40000), "A2": Formula("A1+1", 40001)})
    assert book.compare() == []
    assert book.value("S!A2") > 45000


def test_an_openpyxl_workbook():
    source = openpyxl.Workbook()
    source.active.append([3, "=MY_TWICE(A1)"])
    book = open_book(source, AddIns())
    assert (book.value("Sheet!B1"), book.saved_by_excel, book.manifest) == (6, False, None)
