import math

import numpy as np
import openpyxl
import pandas as pd
import pytest

import xlcalc
from tests.cases.books import cached
from tests.cases.conftest import footing

__all__ = ["footing"]


def test_every_public_name_loads():
    assert all(callable(getattr(xlcalc, name)) for name in xlcalc.__all__)
    assert set(xlcalc.__all__) <= set(dir(xlcalc))
    assert not hasattr(xlcalc, "nothing")


def test_recalc_fills_saves_and_reads(footing, tmp_path):
    result = xlcalc.recalc(
        footing, tmp_path / "out.xlsx", inputs={"force_kn": np.int64(900), "width_m": "3000 mm"}
    )
    assert (result["pressure_kpa"], result["Calc!A2"], result.errors) == (100, 3, {})
    assert result["layers"] == [[1, 18], [2, 20], [None, None]]
    assert cached(tmp_path / "out.xlsx", "pressure_kpa") == 100


def test_a_workbook_may_be_a_path_bytes_openpyxl_or_a_templates_name(footing):
    workbook = openpyxl.load_workbook(footing)
    workbook.active["A1"] = 800
    books = (str(footing), footing.read_bytes(), workbook)
    assert [xlcalc.recalc(book)["pressure_kpa"] for book in books] == [100, 100, 200]
    assert xlcalc.recalc("silo-round", language="uk")["verdict"].startswith("Усі перевірки виконуються")


@pytest.mark.parametrize(
    ("inputs", "overburden_kpa"),
    [
        ({"layers": [[3, 10]]}, 30),
        ({"layers": np.array([[1, 10], [1, 20], [1, 30]])}, 60),
        ({"layers": pd.DataFrame({"thickness": ["50 cm"], "weight": [20]})}, 10),
        ({"layers_thickness_m": [2]}, 36),
        ({"Calc!C1:D1": [2, 10]}, 60),
    ],
)
def test_a_list_replaces_a_table(footing, inputs, overburden_kpa):
    assert xlcalc.recalc(footing, inputs=inputs)["overburden_kpa"] == overburden_kpa


@pytest.mark.parametrize(
    ("inputs", "said"),
    [
        ({"layers": [[1, 1]] * 4}, "do not fit"),
        ({"widht_m": 1}, "Did you mean width_m"),
        ({"width_m": math.inf}, "not a number"),
        ({"width_m": math.nan}, "not a number"),
        ({"width_m": 1, "Calc!A2": 2}, "same cell"),
    ],
)
def test_bad_inputs_raise(footing, inputs, said):
    with pytest.raises(xlcalc.XlcalcError, match=said):
        xlcalc.recalc(footing, inputs=inputs)


def test_a_cell_in_error_is_never_handed_out_as_a_value(footing):
    result = xlcalc.recalc(footing, inputs={"width_m": 0})
    assert result.errors["Calc!A7"].startswith("#DIV/0!") and result["overburden_kpa"] == 58
    with pytest.raises(xlcalc.XlcalcError, match="utilisation: #DIV/0!"):
        result["utilisation"]


def test_batch_keeps_the_frames_index_and_columns(footing):
    cases = pd.DataFrame(
        {"mark": [1, 2, 3], "Сила, МН": [0.8, np.nan, 0.1], "width_m": pd.array([pd.NA, 1, 0], "Int64")},
        index=["a", "b", "b"],
    )
    before = cases.copy()
    with pytest.warns(UserWarning, match='"mark"'):
        results = xlcalc.batch(footing, cases, ["pressure_kpa"])
    pd.testing.assert_frame_equal(cases, before)
    pd.testing.assert_frame_equal(results.iloc[:, :3], before)
    assert list(results.columns[3:]) == ["pressure_kpa", "error"]
    assert results["pressure_kpa"].dtype == float
    np.testing.assert_array_equal(results["pressure_kpa"], [200, 400, np.nan])
    assert [bool(reason) for reason in results["error"]] == [False, False, True]


def test_batch_takes_a_file_no_cases_and_workers(footing, tmp_path):
    (tmp_path / "cases.csv").write_text("force_kn;soil\n2,5;clay\n", encoding="utf-8")
    results = xlcalc.batch(footing, tmp_path / "cases.csv", "pressure_kpa")
    assert results.to_dict("records") == [
        {"force_kn": 2.5, "soil": "clay", "pressure_kpa": 0.625, "error": ""}
    ]
    assert xlcalc.batch(footing, pd.DataFrame({"force_kn": []})).shape == (0, 5)
    results = xlcalc.batch(openpyxl.load_workbook(footing), pd.DataFrame({"force_kn": [4, 8, 12]}), jobs=2)
    assert list(results["pressure_kpa"]) == [1, 2, 3]


def test_size(footing, tmp_path):
    design = xlcalc.size(footing, tmp_path / "out.xlsx", inputs={"force_kn": 150})
    assert (design.passed, design.chosen) == (True, {"width_m": 1, "bars": 2})
    assert design["utilisation"] == cached(tmp_path / "out.xlsx", "utilisation") == 0.75
    assert xlcalc.size(footing, vary={"width_m": np.arange(1, 4)}).chosen == {"width_m": 2}
    assert not xlcalc.size(footing, vary={"width_m": "0.5:1:0.5"}).passed


def test_read_table():
    """Table 1 of the silo manual prints 1.2 and 0.50 for a height of 2.5 diameters."""
    assert "t1_local_coefficients" in set(xlcalc.read_table("silos")["table"])
    table = xlcalc.read_table("silos", "t1_local_coefficients")
    assert list(table.set_index("h_over_d").loc[2.5, ["a1", "a2"]]) == [1.2, 0.5]
    assert table.attrs["clause"] == "table 1"
    with pytest.raises(xlcalc.XlcalcError, match="Did you mean silos"):
        xlcalc.read_table("silo", "t1_local_coefficients")
    with pytest.raises(xlcalc.XlcalcError, match="t1_local_coefficients"):
        xlcalc.read_table("silos", "../common/units")
