"""The templates against our four calculations, overloaded, and sized."""

import pytest
from pytest import approx

import xlcalc
from tests.templates.built import built, opened
from xlcalc.templates import words

E2 = {"moment_height_m": 6, "section_depth_m[1]": 0.26, "loads_axial_kn[1]": 100, "loads_moment_knm[1]": 29}
E4 = {"reinforcement": "bars", "width_m": 0.64, "depth_m": 0.64, "height_m": 6.4, "steel_offset_m": 0.03}


def book(name, inputs=None):
    return opened(f"masonry-{name}", **(inputs or {}))


@pytest.mark.parametrize(
    ("name", "inputs", "cell", "expected"),
    [
        ("pier", {}, "lowest_capacity_kn", 599.4),
        ("pier", {"laid_by_freezing": True}, "lowest_capacity_kn", 451.4),
        ("pier", {"storeys_mortar_grade[1]": 0}, "basis_r_mpa[1]", 6 * 0.0980665),
        ("pilaster", E2, "first_capacity_kn", 140.8),
        ("pilaster", E2, "cases_crack_utilisation[1]", 100 / 70.6),
        ("pillar", {"cell_mm": 65.28}, "capacity_kn", 387.8),
        ("pillar", {"reinforcement": "none"}, "capacity_kn", 250.7),
        ("pillar", E4 | {"axial_kn": 250, "moment_knm": 125}, "capacity_kn", 268.2),
        ("foundation", {"mortar_grade": 25}, "wall_capacity_kn", 451.4),
        ("foundation", {}, "wall_thaw_capacity_kn", 417.7),
        (
            "foundation",
            {"rubble_thaw_mortar_grade": 0},
            "rubble_thawing_r_mpa",
            (1.5 * 1.5 * 0.8 + 1) * 0.0980665,
        ),
    ],
)
def test_values(name, inputs, cell, expected):
    assert book(name, inputs).value(cell) == approx(expected, rel=1e-3)


@pytest.mark.parametrize(
    ("name", "inputs"),
    [
        ("pier", {"added_load_kn": 130}),
        ("pier", {"storeys_moment_knm[4]": 24}),
        ("pier", {"storeys_beam_kn[2]": 60}),
        ("pilaster", {"loads_axial_kn[2]": 900}),
        ("pilaster", {"loads_moment_knm[1]": 100}),
        ("pillar", {"axial_kn": 450}),
        ("pillar", {"moment_knm": 35}),
        ("pillar", {"mesh_courses": 6}),
        ("pillar", {"reinforcement": "bars", "bar_diameter_mm": 8}),
        ("foundation", {"footing_axial_kn": 600}),
        ("foundation", {"storeys_at_thaw": 4}),
    ],
)
def test_an_overloaded_design_fails_without_an_error(name, inputs):
    overloaded = book(name, inputs)
    assert overloaded.calculate() == []
    assert overloaded.value("utilisation") > 1
    assert overloaded.value("verdict") != words.ALL_PASS.en


def test_a_thick_wall_calculates_and_the_sheet_says_what_was_assumed():
    thick = book("pier", {"storeys_thickness_m[1]": 1.03, "storeys_moment_knm[1]": 0})
    assert thick.value("lowest_capacity_kn") == approx(0.99 * 13 * 98.0665 * 1.16 * 1.03)
    assert any("φ = 0.99" in str(call.result) for call in thick.calls() if call.function == "XLCALC_WHY")


def test_a_blank_thaw_mortar_is_not_grade_0():
    assert book("foundation", {"thaw_mortar_grade": None}).value("verdict") == words.INCOMPLETE.en


@pytest.mark.parametrize(
    ("name", "inputs", "cell", "expected"),
    [
        # 0.64 m carries 1.16·0.64·1275·0.977 − 2·26/0.64 = 843 kN, and 0.51 m only 615 kN.
        ("pier", {"storeys_axial_kn[1]": 800}, "storeys_thickness_m[1]", 0.64),
        # 680 kN needs R = 15 kgf/cm², which brick 75 reaches only on mortar 100.
        ("pier", {"sized_quantity": "grades", "storeys_axial_kn[1]": 680}, "storeys_mortar_grade[1]", 100),
        ("pilaster", {"section_depth_m[1]": 0.13}, "section_depth_m[1]", 0.39),
        # The pier carries 417.7 kN at thaw: 10 + 3·110 passes and 10 + 4·110 does not.
        ("foundation", {"storeys_at_thaw": 9}, "storeys_at_thaw", 3),
    ],
)
def test_sizing_finds_the_size(name, inputs, cell, expected):
    result = xlcalc.size(built(f"masonry-{name}"), inputs=inputs)
    assert result.passed
    assert result.chosen[cell] == approx(expected)


@pytest.mark.parametrize(
    ("inputs", "varied"),
    [({"axial_kn": 430}, "cell_mm"), (E4 | {"axial_kn": 300, "moment_knm": 150}, "tension_bars")],
)
def test_sizing_a_pillar_changes_only_its_own_kind_of_steel(inputs, varied):
    assert book("pillar", inputs).value("utilisation") > 1
    result = xlcalc.size(built("masonry-pillar"), inputs=inputs)
    assert result.passed
    assert {"cell_mm", "tension_bars"} & set(result.chosen) == {varied}
