"""The note of an engineer's own workbook. Formula [1] gives 26.95547416 kPa for z = 25 m and ρ = 1.41 m."""

from io import BytesIO

import pytest
import xlsxwriter
from openpyxl.worksheet.formula import ArrayFormula

from tests.note.notes import note_text, workbook
from xlcalc.core.errors import InputError
from xlcalc.functions import add_in
from xlcalc.sheet import open_book

PRESSURE = (
    ("Depth", 25),
    ("Diameter", 5.64),
    ("Pressure", "=SILO_HORIZONTAL_PRESSURE(B1,B4)"),
    ("Radius", "=B2/4"),
)


def in_order(text, *pieces):
    places = [text.index(piece) for piece in pieces]
    return places == sorted(places)


def test_cells_come_in_the_order_of_calculation_with_their_numbers():
    text = note_text(workbook(*PRESSURE, ("Force", "=1.3*B3*B2/2"), ("Aside", "=B1*777"), depth_m="B1"))
    assert in_order(
        text,
        "Depth | B1 | depth_m | 25 | m",
        "Radius (cell B4): B4 = B2/4 = 5.64/4 = 1.41",
        "Cell B3 — Pressure: =SILO_HORIZONTAL_PRESSURE(B1, B4)",
        "= 26.96 kPa",
        "Force (cell B5): B5 = 1.3·B3·B2/2 = 1.3·26.955·5.64/2 = 98.82",
        "No check of strength",
    )
    assert "777" not in text


@pytest.mark.parametrize(
    ("formula", "printed"),
    [
        ("=-B3^2", "(−B3)² = (−26.955)² = 726.6"),
        ("=B3-(B1-B2)", "B3 − (B1 − B2) = 26.955 − (25 − 5.64) = 7.595"),
        ("=B3*TAN(RADIANS(B1))", "26.96·tan(25°) = 12.57"),
        ("=SUM(B1:B3)*10%", "(25 + 5.64 + 26.96)·10/100 = 5.76"),
        ("=B3*1E-13", "26.96·10⁻¹³ = 2.696·10⁻¹²"),
        ("=LN(B3)*B2", "ln(B3)·B2 = ln(26.96)·5.64 = 18.58"),
        ("=SQRT(B1)*B2+0*B3", "√(B1)·B2"),
        ("=2*SILO_HORIZONTAL_PRESSURE(B1,B4)", "B5 = 2·p_h = 2·26.955 = 53.91"),
        ('=IF(B3>20.5,"high","low")', 'With the numbers: IF(26.95547416>20.5, "high", "low"). Result: high.'),
        ("=ROUND(B3,0)+B9", "With the numbers: ROUND(26.95547416, 0)+B9. Result: 27."),
        ("=DEGREES(B3)", "With the numbers: DEGREES(26.95547416). Result: 1544."),
    ],
)
def test_a_formula_is_printed_as_the_sheet_calculates_it(formula, printed):
    assert printed in note_text(workbook(*PRESSURE, ("Mine", formula)))


@pytest.mark.parametrize(
    "row",
    [
        ("Depth", "z", 25, "m"),
        ("Depth", "z =", 25, "m", "from the top"),
        ("Depth", "z", "=", 25, "[m]"),
        ("Depth", "z", "m", 25),
        ("z", "Depth", 25, "m"),
        ("Depth z, m", 25),
        ("Depth (m)", "z", 25),
        ("Width", 3, "cm", "Depth, z:", 25, "m"),
    ],
)
def test_the_users_own_symbol_and_unit_are_kept_however_the_row_is_laid_out(row):
    cell = "ABCDE"[row.index(25)] + "1"
    book = workbook(
        [" =" if text == "=" else text for text in row], (f"=SILO_HORIZONTAL_PRESSURE({cell},1)",)
    )
    assert f"Depth | {cell} | z | 25 | m\n" in note_text(book)


def test_headings_above_a_row_of_values_name_them():
    book = workbook(("Depth z, m", "Radius ρ, m"), (25, 1.41), ("=SILO_HORIZONTAL_PRESSURE(A2,B2)",))
    assert "Depth | A2 | z | 25 | m\nRadius | B2 | ρ | 1.41 | m" in note_text(book)


OWN_SHEET = (
    ("Силос № 3. Давление на стенку",),
    (),
    ("Глубина", "z", 25, "м"),
    ("Диаметр", "d", 5.64, "м"),
    ("Зазор", "δ", 1e-13, "м"),
    ("Гидравлический радиус", "ρ", "=C4/4+C5", "м"),
    ("Давление", "p", "=SILO_HORIZONTAL_PRESSURE(C3,C6)", "кПа"),
    ("Кольцевое усилие", "N", "=1.3*C7*C4/2", "кН/м"),
    ("С запасом", "N", "=ROUNDUP(C8,-1)", "кН/м"),
    ("Число стержней", "n_s", "=LN(C4)*C9", "шт."),
)


def test_the_note_has_the_sheets_title_symbols_and_units():
    text = note_text(workbook(*OWN_SHEET), "ru")
    assert text.startswith("Силос № 3. Давление на стенку\nРасчётно-пояснительная записка")
    assert in_order(
        text,
        "Зазор | C5 | δ | 10⁻¹³ | м",
        "ρ = d/4 + δ = 5,64/4 + 10⁻¹³ = 1,41 м",
        "Давление (ячейка C7): p = 26,96 кПа",
        "N = 1,3·p·d/2 = 1,3·26,955·5,64/2 = 98,82 кН/м",
        "Результат: N_C9 = 100 кН/м",
        "n_s = ln(d)·N_C9 = ln(5,64)·100 = 173 шт.",
    )


def test_a_letter_that_may_be_a_unit_is_a_symbol_and_a_call_keeps_its_own_unit():
    rows = (("Height", "h", 25), ("Force", "N", 1.41), ("Load", "=SILO_HORIZONTAL_PRESSURE(C1,C2)", "tf/m2"))
    text = note_text(workbook(*rows))
    assert "Height | C1 | h | 25\nForce | C2 | N | 1.41\n" in text and "Load | B3 | 26.96 | kPa" in text


def test_russian_has_its_separators_in_a_formula_too():
    assert "IF(26,95547416>20,5; 1; 2)" in note_text(workbook(*PRESSURE, ("", "=IF(B3>20.5,1,2)")), "ru")


def test_a_cell_named_as_a_utilisation_is_a_check():
    passing, failing = (
        note_text(workbook(*PRESSURE, ("Wall", f"=B3/{r}"), utilisation="B5")) for r in (30, 20)
    )
    assert "All checks pass.\nThe greatest utilisation is 0.8985" in passing
    assert "These checks FAIL:\n– Wall (B5) — 1.348." in failing and "All checks pass" not in failing


def test_an_error_is_given_with_its_reason_and_leaves_the_calculation_incomplete():
    rows = (("Depth", -1), *PRESSURE[1:], ("Next", "=SILO_HORIZONTAL_PRESSURE(B3,1)"), ("Twice", "=2*B3"))
    text = note_text(workbook(*rows))
    assert in_order(
        text,
        "Error. Depth below the top of the fill: depth_m = -1 is outside",
        "not calculated, because a value that it needs is in error",
        "It comes from an earlier step",
        "The calculation is incomplete",
        "Cell S!B3: #NUM! Depth below",
    )


def test_a_filled_down_formula_is_tabulated_and_worked_once():
    rows = [(5 * n, f"=SILO_HORIZONTAL_PRESSURE(A{n + 1},1.41)") for n in range(1, 9)]
    text = note_text(workbook(("z", "p"), *rows))
    assert "Row | z (A) | p (B)" in text and "6 | 25 | 26.96" in text
    assert text.count("p_h = γ") == 1


def test_a_call_that_fills_several_cells_is_worked_once():
    call = "SILO_LOCAL_COEFFICIENTS(22.5,6)"
    book = workbook((f"=INDEX({call},1,1)", f"=INDEX({call},1,2)"), (), ("=B2*2",))
    book.active["A2"] = ArrayFormula("A2:B2", f"={call}")
    text = note_text(book)
    assert text.count("= 22.5/6 = 3.75") == 1
    assert "A3 = B2·2 = 0.75·2 = 1.5" in text


def test_a_long_chain_of_cells_and_a_circle_end():
    rows = [(f"=A{n}+1",) for n in range(1, 1500)]
    text = note_text(workbook(("=SILO_HORIZONTAL_PRESSURE(25,1.41)", "=C1+A1", "=B1"), *rows))
    assert "1500 | 1526" in text and "The calculation is incomplete" in text


def test_the_short_note_has_the_results_and_no_working():
    text = note_text(workbook(*PRESSURE), short=True)
    assert "Pressure | B3 | 26.96" in text and "p_h" not in text


def test_a_workbook_with_no_call_is_refused():
    with pytest.raises(InputError, match="calls no xlcalc function"):
        note_text(workbook((1, "=A1*2")))


def test_a_stored_value_is_named_as_such():
    stream = BytesIO()
    with xlsxwriter.Workbook(stream, {"in_memory": True}) as book:
        sheet = book.add_worksheet("S")
        sheet.write_formula("A1", "=MYMACRO(1)", None, 25)
        sheet.write_formula("A2", "=SILO_HORIZONTAL_PRESSURE(A1,1.41)")
    text = note_text(open_book(stream.getvalue(), add_in, use_stored=True))
    assert "26.96 kPa" in text and "those stored in the file: S!A1." in text
    assert "The calculation is incomplete" in note_text(stream.getvalue())
