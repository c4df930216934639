"""Designs that must not pass, and results that must not mislead.

Expected values are worked from the printed tables, in the test, without the code under test.
"""

from math import pi
from pathlib import Path

import pytest
from pytest import approx

import xlcalc
from tests.templates.built import built, opened
from xlcalc import captions
from xlcalc.core.cells import NOT_APPLICABLE, CellError
from xlcalc.functions import add_in, find
from xlcalc.functions.function import as_cells
from xlcalc.norms import masonry as m
from xlcalc.sheet import open_book

KPA = 98.0665
RELEASED = Path(__file__).parents[2] / "templates" / "released" / "7ed9b88"
SUMMER = {"laid_by_freezing": False, "rubble_laid_by_freezing": False}
BRICK = m.hardened_properties(m.Masonry("brick", durability="II"), 100, 50)
each_release = pytest.mark.parametrize("is_old", [False, True], ids=["today", "released"])


def book(name, inputs, is_old=False):
    if not is_old:
        return opened(f"masonry-{name}", **inputs)
    old = open_book(RELEASED / f"masonry-{name}.xlsx", add_in)
    for cell, value in inputs.items():
        old.set(cell, float(value) if type(value) is int else value)
    return old


def one_storey(**columns):
    """The pier template with only its lowest storey."""
    blank = {f"storeys_{field}[{n}]": None for field in m.Storey._fields for n in (2, 3, 4)}
    return blank | {f"storeys_{field}[1]": value for field, value in columns.items()}


def passes(sheet):
    return sheet.value("verdict").startswith(captions.ALL_PASS.en)


def fails(sheet):
    return sheet.value("verdict").startswith(captions.SOME_FAIL.en)


def is_refused(sheet):
    return isinstance(sheet.value("utilisation"), CellError) and not passes(sheet)


def why(name, *args):
    return find("XLCALC_WHY")(("en", f"MASONRY_{name}", *map(as_cells, args)))


def test_a_foundation_lighter_than_its_wall_is_refused():
    # A pier of 1.16 m that is 45 % of the wall has 2.578 m of foundation.
    heavy = SUMMER | {"wall_axial_kn": 800, "wall_thickness_m": 0.64}
    sheet = book("foundation", heavy)
    assert sheet.value("top_carried_kn") == approx(800 * 0.45 / 1.16)
    assert is_refused(sheet)
    assert "footing_axial_kn = 260 kN, but wall_axial_kn = 800 kN" in sheet.value("messages")
    assert passes(book("foundation", heavy | {"footing_axial_kn": 340}))


@pytest.mark.parametrize(
    ("footing", "wall", "carried_kn"),
    [
        (("wall", 1, 0.7, 2), ("wall", 2, 0.5, 3, "rigid", 0.5), 150),
        (("wall", 1, 0.7, 1), ("pillar", 0.5, 0.5, 3), 300 / 2.5),
        (("wall", 1, 0.7, 1), ("pier", 1, 0.5, 3, "rigid", 0.2), 100),
        (("pillar", 0.8, 0.8, 1), ("pillar", 0.5, 0.5, 3), 300),
    ],
)
def test_the_share_of_the_walls_force_that_reaches_the_foundation(footing, wall, carried_kn):
    assert m.seat_check(footing, wall, BRICK, 400, 300, 0, 0).carried_kn == approx(carried_kn)


def test_a_foundation_lighter_than_its_wall_at_thaw_is_refused():
    sheet = book("foundation", {"footing_storey_load_kn": 20})
    assert is_refused(sheet) and "At thaw the foundation carries less" in sheet.value("messages")


def test_a_pier_with_no_sill_crushes_the_rubble_under_it():
    # e0 = 0.05 m leaves 0.41 m of the pier on 0.6 m of rubble; R = 8·1.5·0.8 + 1 kgf/cm², m_k = 0.8.
    capacity_kn = 0.8 * 10.6 * KPA * (0.6 / 0.41) ** (1 / 3) * 1.16 * 0.41
    sheet = book("foundation", {"sill_height_m": 0})
    assert sheet.value("check_top_seat") == approx(520 / capacity_kn)
    assert fails(sheet)


def test_an_unknown_sill_is_named_and_not_assumed():
    blank, given = book("foundation", {}), book("foundation", {"sill_height_m": 0.8})
    assert "right under the pier" in blank.value("verdict") and "enter that height" in blank.value("messages")
    assert passes(given) and "right under the pier" not in given.value("verdict")
    assert blank.value("top_bearing_area_m2") == approx(1.16 / 0.45 * 0.41)


def test_a_ledge_too_wide_for_its_height_fails():
    sheet = book("foundation", {"footing_thickness_m": 1.5, "footing_height_m": 0.6})
    assert sheet.value("utilisation") == approx(1.75 * (1.5 - 0.51) / 2 / 0.6)


@pytest.mark.parametrize(
    ("name", "inputs", "ratio"),
    [
        ("foundation", {"wall_thickness_m": 0.9}, 0.9 / 0.7),
        ("pier", {"storeys_thickness_m[4]": 0.64}, 0.64 / 0.51),
        ("pier", {"member_kind": "pillar", "storeys_width_m[4]": 1.5}, 1.5 / 1.16),
    ],
)
def test_an_overhang_fails_and_reaches_the_messages(name, inputs, ratio):
    sheet = book(name, inputs)
    assert sheet.value("utilisation") == approx(ratio)
    assert sheet.value("messages").count("an overhang is not calculated") == 1


@pytest.mark.parametrize("prefix", ["", "rubble_"])
def test_strong_mortar_at_thaw_is_doubted_unless_it_has_additives(prefix):
    strong, warning = {f"{prefix}thaw_mortar_grade": 25}, "grade 25 at thaw needs chemical additives"
    assert warning in book("foundation", strong).value("messages")
    assert warning in book("foundation", strong, is_old=True).value("messages")
    assert warning not in book("foundation", strong | {f"{prefix}additives": True}).value("messages")


@each_release
def test_the_allowance_for_cross_walls_needs_the_bond(is_old):
    strip = one_storey(height_m=11, width_m=1, thickness_m=0.38, axial_kn=100, moment_knm=0, beam_kn=0)
    strip |= {"member_kind": "wall", "net_area_ratio": 1, "free_length_m": 6}
    assert book("pier", strip, is_old).value("utilisation") == approx(11 / 0.38 / 22)
    bonded = book("pier", strip | {"bonded_walls": True}, is_old)
    assert bonded.value("utilisation") == approx((11 + 6) / (3 * 22 * 0.38))


@each_release
@pytest.mark.parametrize(
    ("inputs", "reason"),
    [
        (
            {"storeys_axial_kn[4]": 30, "storeys_moment_knm[4]": 1},
            "beam_kn = 40 kN, exceeds the whole force in the storey, axial_kn = 30",
        ),
        ({"storeys_axial_kn[2]": 200}, "Storey 2: The force of 200 kN is too small to hold the 260 kN"),
        ({"storeys_axial_kn[3]": 150}, "130 kN of the storey above, a beam of 45 kN"),
        ({"storeys_support[3]": "free"}, "Storey 3: Only the top storey"),
        ({"storeys_bearing_area_m2[1]": 0.7}, "exceeds the whole section"),
        ({"opening_height_m": 4}, "higher than the storey"),
        ({"free_length_m": 1}, "wider than the whole wall"),
    ],
)
def test_storeys_that_contradict_themselves_are_refused(inputs, reason, is_old):
    sheet = book("pier", inputs, is_old)
    assert is_refused(sheet) and reason in sheet.value("messages")


@pytest.mark.parametrize(
    ("name", "inputs", "reason"),
    [
        ("pilaster", {"panel_length_m": 9, "free_length_m": 6}, "longer than the whole wall"),
        ("pilaster", {"panel_length_m": 2, "section_width_m[2]": 3}, "more wall than there is"),
        ("pillar", {"reinforcement": "bars", "depth_m": 0.25, "steel_offset_m": 0.13}, "past the middle"),
        ("foundation", {"thaw_mortar_grade": 50}, "exceeds grade 25"),
        ("foundation", {"given_alpha": 500, "thaw_alpha": 600}, "not stiffer than hardened"),
    ],
)
def test_other_contradictions_are_refused(name, inputs, reason):
    sheet = book(name, inputs)
    assert is_refused(sheet) and reason in sheet.value("messages")


@each_release
def test_far_too_much_steel_fails(is_old):
    bars = {"reinforcement": "bars", "bar_diameter_mm": 40, "tension_bars": 10, "compression_bars": 10}
    sheet = book("pillar", bars, is_old)
    assert sheet.value("utilisation") == approx(20 * pi * 0.02**2 / 0.51**2 * 100 / 3)
    assert "is not counted" in sheet.value("messages")


def test_bars_with_no_room_for_mortar_between_them_fail():
    sheet = book("pillar", {"reinforcement": "bars", "tension_bars": 13})
    assert sheet.value("utilisation") == approx((20 + 25) / (430 / 12))


@pytest.mark.parametrize(
    ("name", "inputs"),
    [
        ("pier", one_storey(axial_kn=150, moment_knm=150 * 0.47 * 0.255, beam_kn=0)),
        ("pillar", {"reinforcement": "none", "axial_kn": 60, "moment_knm": 60 * 0.47 * 0.255}),
    ],
)
def test_a_frozen_member_at_047y_fails_and_the_restored_limit_is_marked(name, inputs):
    assert passes(book(name, inputs))
    frozen = inputs | {"laid_by_freezing": True}
    sheet = book(name, frozen)
    assert sheet.value("utilisation") == approx(0.47 / 0.25)
    assert "reads 0.20y" in sheet.value("messages")
    past = book(name, frozen | {"thaw_is_past": True})
    assert passes(past) and "the thaw" in past.value("verdict")


def test_the_limit_at_thaw_is_marked_on_its_own_too():
    assert "reads 0.20y" in why("LIMIT", "thaw_eccentricity")


def test_a_frozen_pilaster_is_checked_at_thaw():
    y_m = (0.64 * 0.39 * 0.195 + 1.55 * 0.38 * 0.58) / (0.64 * 0.39 + 1.55 * 0.38)
    sheet = book("pilaster", {"laid_by_freezing": True})
    assert sheet.value("spring_thaw_eccentricity_utilisation[1]") == approx(64 / 220 / y_m / 0.25)
    assert fails(sheet)


def test_meshes_count_for_half_at_thaw_and_bars_for_nothing():
    # Mortar 0: R = 6 kgf/cm² and α = 200. The pillar is small and unfinished, so m = 0.8·1.25.
    frozen = {"laid_by_freezing": True, "moment_knm": 0, "cell_mm": 65.28}
    beta = 4.2 / 0.51 * (1000 / 200 * 1.75) ** 0.5
    meshed_kn = (0.56 - 0.015 * (beta - 24)) * (6 + 0.7 * 3600 * 0.0025) * KPA * 0.51**2
    assert book("pillar", frozen).value("spring_capacity_kn") == approx(meshed_kn, rel=1e-4)
    plain_kn = (0.7 - 0.025 * (4.2 / 0.51 * 5**0.5 - 18)) * 6 * KPA * 0.51**2
    assert book("pillar", frozen | {"reinforcement": "bars"}).value("spring_capacity_kn") == approx(plain_kn)


def test_an_unbraced_wall_loaded_off_centre_does_not_pass_its_thaw():
    low = {"wall_height_m": 1.5, "wall_support": "free", "unbraced_fraction": 0.5}
    sheet = book("foundation", low)
    assert is_refused(sheet) and "only central loads" in sheet.value("messages")
    assert passes(book("foundation", low | {"wall_thaw_eccentricity_m": 0}))


def test_sizing_a_frozen_pier_takes_in_its_thaw():
    # e0 = 0.1 m is within 0.25y only from a thickness of 0.8 m.
    inputs = one_storey(axial_kn=200, moment_knm=20, beam_kn=0) | {"laid_by_freezing": True}
    result = xlcalc.size(built("masonry-pier"), inputs=inputs)
    assert result.passed and result.chosen["storeys_thickness_m[1]"] == 0.9


def test_a_thin_wall_between_stout_pilasters_fails():
    thin = {"section_depth_m[1]": 0.78, "section_depth_m[2]": 0.12}
    # Table 29 gives 38 at 12 cm; a thin bearing wall takes 0.8 of it.
    sheet = book("pilaster", thin | {"panel_length_m": 5.4})
    assert sheet.value("check_between_panel") == approx((6 + 5.4) / (3 * 38 * 0.8 * 0.12))
    assert fails(sheet)


def test_the_wall_between_pilasters_is_named_until_its_length_is_given():
    tall = {"height_m": 7.5, **{f"loads_moment_knm[{n}]": 0 for n in (1, 2, 3)}}
    blank, given = book("pilaster", tall), book("pilaster", tall | {"panel_length_m": 5.4})
    assert passes(blank) and "the wall between pilasters" in blank.value("verdict")
    assert blank.value("utilisation") == approx(book("pilaster", tall, is_old=True).value("utilisation"))
    assert passes(given) and "the wall between pilasters" not in given.value("verdict")
    assert given.value("check_between_panel") == approx((7.5 + 5.4) / (3 * 22 * 0.38))


def test_a_wide_flange_is_named_and_fails_only_on_request():
    wide = book("pilaster", {"section_width_m[2]": 6, "loads_moment_knm[3]": 10})
    assert passes(wide) and "the width of the flange" in wide.value("verdict")
    assert "(later_limits) to yes" in wide.value("messages")
    assert book("pilaster", {"section_width_m[2]": 6, "later_limits": True}).value(
        "check_between_flange"
    ) == approx(2.68 / 2)


def test_kgf_per_cm2_typed_as_mpa_is_named():
    assert "kgf/cm²" in why("ECCENTRIC_CAPACITY", 0.64, 0.51, 3.3, 0.0195, 11, 1000)
    assert why("ECCENTRIC_CAPACITY", 0.64, 0.51, 3.3, 0.0195, 1.0787, 1000) == ""


@pytest.mark.parametrize(
    ("name", "inputs"),
    [
        ("pier", one_storey(axial_kn=13, moment_knm=0.8, beam_kn=4)),
        ("pillar", {"axial_kn": 10, "moment_knm": 0.3}),
        ("pilaster", {"loads_axial_kn[2]": 42, "loads_moment_knm[2]": -2.5}),
        ("foundation", {"footing_axial_kn": 12, "footing_moment_knm": 0}),
    ],
)
def test_a_force_below_the_members_own_weight_is_doubted(name, inputs):
    assert "if the force is in tf" in book(name, inputs).value("messages")


def test_own_factors_above_the_tables_are_doubted():
    assert "α = 2000 entered exceeds the norm's 1000" in book("pillar", {"given_alpha": 2000}).value(
        "messages"
    )


@each_release
@pytest.mark.parametrize("axial_kn", [200, 20], ids=["crushed", "lightly loaded"])
def test_a_pier_past_table_32_fails_and_no_python_name_is_shown(axial_kn, is_old):
    slender = one_storey(height_m=27, thickness_m=0.12, axial_kn=axial_kn, moment_knm=0, beam_kn=0)
    sheet = book("pier", slender, is_old)
    # Table 29 gives 38 at 12 cm, and table 31 keeps the reductions to 0.6.
    assert sheet.value("check_floors_slenderness") == approx(225 / (38 * 0.6))
    assert "β_пр = 225" in sheet.value("messages") and "beta_reduced" not in sheet.value("messages")
    assert fails(sheet) and sheet.calculate() == []
    at_last_row_kn = 0.8 * 0.22 * 13 * KPA * 1.16 * 0.12
    assert sheet.value("check_floors_strength") == approx(max(axial_kn / at_last_row_kn, 225 / 52))


def test_a_check_in_error_does_not_hide_one_that_fails():
    # Table 20 has no bond strength for light mortar, so joint opening cannot be calculated.
    inputs = {"reinforcement": "none", "mortar_type": "light", "axial_kn": 300, "moment_knm": 56}
    sheet = book("pillar", inputs)
    assert isinstance(sheet.value("check_shaft_crack"), CellError) and fails(sheet)


def test_a_stocky_section_is_refused_by_its_symbol():
    assert "β_пр = 2 is below 4" in why("BUCKLING_FACTOR", 1, 0.5, 1000)


def test_results_name_the_governing_storey_and_check():
    sheet = book("pier", {"storeys_beam_kn[3]": 70})
    assert (sheet.value("critical_storey"), sheet.value("critical_check")) == (3, "local bearing")
    assert "Storey 3 governs, by the check of local bearing." in sheet.value("messages")
    hall = book("pilaster", {"loads_axial_kn[2]": 900})
    assert (hall.value("critical_load_case"), hall.value("critical_check")) == (2, "strength")


@each_release
def test_utilisation_does_not_fall_when_the_force_leaves_the_core(is_old):
    inside, outside = (book("pillar", {"axial_kn": 300, "moment_knm": knm}, is_old) for knm in (25.2, 25.8))
    plain_kn = 0.8 * (0.92 - 0.02 * (4.2 / 0.51 - 8)) * 15 * KPA * 0.51**2 / (1 + 2 * 0.086 / 0.51)
    assert inside.value("utilisation") == approx(1.174, abs=1e-3)
    assert outside.value("utilisation") == approx(300 / plain_kn)


def test_strength_does_not_vanish_past_the_largest_eccentricity():
    def check(moment_knm):
        return m.member_check(("pier", 1, 0.6, 1), BRICK, 300, moment_knm, "special")

    assert check(90).strength_utilisation == approx(check(85.5).strength_utilisation)
    assert check(90).strength_utilisation > 3


def test_a_deep_rib_gains_nothing_by_passing_045y():
    section = [(0.38, 1.04), (2.94, 0.25)]
    y_m = m.section_geometry(section).y_m
    before, after = m.case_checks(section, (6, "rigid"), BRICK, [(500, 500 * y_m * s) for s in (0.45, 0.46)])
    assert m.section_capacity(section, 6, 0.46 * y_m, BRICK.r_mpa, 1000).capacity_kn > before.capacity_kn
    assert after.capacity_kn == approx(before.capacity_kn)


def test_a_remote_force_leaves_the_compression_steel_out_instead_of_giving_an_error():
    pillar, mesh = (0.64, 0.64, 3, "rigid", "bars"), ("wire", 4, 65, 2)
    both, one = (m.pillar_check(pillar, BRICK, mesh, ("st3", 20, 3, n, 0.04), 20, 80) for n in (3, 0))
    assert both.capacity_kn == approx(one.capacity_kn)


def test_meshes_beyond_twice_the_strength_fail_on_request():
    dense = {"axial_kn": 600, "wire_diameter_mm": 5, "cell_mm": 30, "mesh_courses": 3}
    beta = 4.2 / 0.51 * (1 + 3 * 200 * pi * 2.5**2 / (30 * 231)) ** 0.5
    capped_kn = 0.8 * (0.81 - 0.02 * (beta - 13)) * 30 * KPA * 0.51**2 / (1 + 2 * 0.0175 / 0.51)
    sheet = book("pillar", dense | {"later_limits": True})
    assert sheet.value("check_shaft_strength") < 1
    assert sheet.value("utilisation") == approx(600 / capped_kn)
    assert not xlcalc.size(built("masonry-pillar"), inputs={"axial_kn": 600, "later_limits": True}).passed
    assert xlcalc.size(built("masonry-pillar"), inputs={"axial_kn": 600}).passed
    assert book("pillar", {}).value("check_shaft_gain") == NOT_APPLICABLE


def test_the_gain_of_a_thin_zone_is_capped_in_a_check_of_its_own():
    # Own calculation 2: 140.8 kN with Fc = 0.1146 of 0.7554 m².
    wall = (
        [(0.64, 0.26), (1.55, 0.38)],
        m.Hall(6, "several_spans", 6, later_limits=True),
        BRICK._replace(r_mpa=11 * KPA / 1000),
    )
    (row,) = m.case_checks(*wall, [(100, 29)])
    assert row.gain_utilisation == approx(100 / 140.8 * (0.7554 / 0.1146) ** (1 / 3) / 1.45, rel=1e-3)


@pytest.mark.parametrize(
    ("name", "inputs"),
    [
        ("pillar", {"axial_kn": 600, "wire_diameter_mm": 5, "cell_mm": 30, "mesh_courses": 3}),
        (
            "pillar",
            {"laid_by_freezing": True, "axial_kn": 200, "moment_knm": 0, "height_m": 3.6, "cell_mm": 30},
        ),
        (
            "pier",
            one_storey(axial_kn=140, moment_knm=30.8, beam_kn=0, height_m=2) | {"combination": "special"},
        ),
        ("pilaster", {"loads_combination[1]": "special", "loads_moment_knm[1]": 72}),
        (
            "foundation",
            SUMMER | {"combination": "special", "footing_axial_kn": 380, "footing_moment_knm": 105},
        ),
        ("foundation", SUMMER | {"combination": "special", "wall_axial_kn": 210, "wall_moment_knm": 42}),
    ],
)
def test_a_design_that_relies_on_the_uncapped_gain_says_so_and_fails_only_on_request(name, inputs):
    sheet = book(name, inputs)
    assert passes(sheet) and "the later norms' cap on strength" in sheet.value("verdict")
    assert sheet.value("messages").count("(later_limits) to yes") == 1
    assert "gain capped" in book(name, inputs | {"later_limits": True}).value("verdict")
    assert "later norms" not in book(name, {}).value("verdict")


def test_a_force_whose_live_load_is_reduced_is_doubted_but_not_refused():
    # A floor gives 120 kN dead and 80 kN live, the pillar 15 kN; two floors take 0.9 of the live load.
    rows = [(3.3, 0.64, 0.64, 100, 50, force_kn, 0, 200, 0.3) for force_kn in (2 * (135 + 0.9 * 80), 215)]
    assert isinstance(m.storey_checks(("brick",), ("pillar",), rows)[0].utilisation, float)
    sheet = book("pier", {"storeys_axial_kn[3]": 170})
    assert passes(sheet) and "only if the live load is reduced" in sheet.value("messages")


@pytest.mark.parametrize(
    ("name", "inputs"),
    [
        ("pier", one_storey(mortar_grade=4, axial_kn=100, moment_knm=0, beam_kn=0)),
        ("pillar", {"reinforcement": "none", "mortar_grade": 10, "axial_kn": 60, "moment_knm": 0}),
        ("pilaster", {"mortar_grade": 4, **{f"loads_moment_knm[{n}]": 0 for n in (1, 2, 3)}}),
    ],
)
def test_weak_winter_mortar_fails_by_a_number_and_a_released_workbook_refuses_it(name, inputs):
    frozen = inputs | {"laid_by_freezing": True}
    sheet = book(name, frozen)
    assert sheet.value("utilisation") == approx(2.5) and sheet.calculate() == []
    assert "the whole design forces act at thaw" in sheet.value("messages")
    assert is_refused(book(name, frozen, is_old=True))
