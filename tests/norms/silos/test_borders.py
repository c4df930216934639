"""Both sides of each border, and the slips that the manual invites. Values follow from its clauses."""

import pytest
from pytest import approx

from xlcalc.core.cells import CellError
from xlcalc.functions import call, find

OVER = 1 + 1e-6


def cells(name, *args):
    value = call(f"SILO_{name}", tuple(float(a) if type(a) is int else a for a in args))
    return [cell for row in value for cell in row] if isinstance(value, tuple) else [value]


@pytest.mark.parametrize(
    ("name", "args", "expected"),
    [
        ("MATERIAL", ("flour", "concrete", 15), (6.5, 25, 0.6, 0.4059)),
        ("MATERIAL", ("борошно", "метал", 15.01), (7, 40, 0.3, 0.2174)),
        ("MATERIAL", ("pelleted_feed",), (8, 25, 0.4, 0.44)),
        ("MATERIAL", ("подсолнечник",), (5.5, 40, 0.4, 0.2174)),
        ("MATERIAL", ("grain", None, None, True), (8, 25, 0.4, 0.4059)),
        ("LOCAL_COEFFICIENTS", (40.2, 4.02), (1.8, 1.25)),
        ("LOCAL_COEFFICIENTS", (3.75, 6), (0.3, 0.03)),
        ("BAND_FACTOR", (4, 15), (0.2,)),
        ("BAND_FACTOR", (4, 14.99), (0.1,)),
        ("BAND_FACTOR", (5, 10, 0.3), (0.3,)),
        ("TEMPERATURE_PRESSURE", (20, 3, 0.15, "сборный"), (2,)),
        ("TEMPERATURE_PRESSURE", (20, 3, 0.149, "збірний"), (3,)),
        ("TEMPERATURE_PRESSURE", (27.5, 5.64, 0.18, "монолитный"), (5.5,)),
        ("TEMPERATURE_PRESSURE", (20, 18, 0.004, "металл"), (8,)),
        ("TEMPERATURE_PRESSURE", (20, 18, 0.004, "steel", 0), (0,)),
        ("WALL_TEMPERATURE_PRESSURE", (20, 6, 0.18, "slipformed", "inner", 12), (0,)),
        (
            "ROUND_WALL_FORCES",
            (27, 5.64, 6, 30, 0.18, 9.7, "короткочасна", True),
            (31.014, 0.9018, 0.12, 0.006),
        ),
        ("ROUND_WALL_FORCES", (10, 8.6, 9, 45, 0.21), (78.26, 4.8074, 0.4, 0.02)),
        ("END_ZONE_FORCE", (13, 5.64, 6, 30, 1, "расчетная", True), (71.487,)),
        ("END_ZONE_FORCE", (20, 11.5, 12, 30, 2, "длительная", True), (127.42,)),
        ("END_ZONE_HEIGHT", (36,), (5,)),
        ("SQUARE_WALL_FORCES", (10, 3, 12, 0, "блоки", None, "total", True), (15.45, 7.725, 3.8625)),
        ("STAR_CELL_FORCES", (20, 8, 9, 30, 0, 2.5, 10), (0, 16.773, 10.433, 104, 13.978, 8.694)),
        ("HOOP_STEEL", (100, -2, 0.18, 0.025, 300, 6.5, 1, 1), (2.1795,)),
        ("HOOP_STEEL", (0, 100, 0.18, 0.025, 300, 6.5, 1, 1), (25.641,)),
        ("CRACK_WIDTH", (200, 200, 0.05, 8, "гладкий"), (0.12168, 0.12168)),
        ("VARIABLE_LOAD_FACTOR", (100,), (1.1,)),
        ("VARIABLE_LOAD_FACTOR", (270,), (1.2,)),
        ("VARIABLE_LOAD_FACTOR", (300, 1.3), (1.3,)),
        ("CYCLE_RATIO", (True, True), (1,)),
        ("STEEL_HOOP_FORCE", (10, 6, 30, 0, True, 1), (56.55,)),
        ("STEEL_BUCKLING_STRESS", (18, 0.004, 230), (5.8333, 0, 5.8333)),
        ("STEEL_BUCKLING_STRESS", (18, 0.004, 230, 60), (5.8333, 21.467, 27.3)),
        ("STEEL_BUCKLING_STRESS", (2, 0.01, 230), (193.42, 0, 193.42)),
        ("STEEL_BUCKLING_STRESS", (6, 0.01, 230), (112, 0, 112)),
        ("SHEAR_BUCKLING_FACTOR", (18, 0.004), (0.5,)),
        ("SHEAR_BUCKLING_FACTOR", (2, 0.01), (0.8,)),
        ("PANEL_CHECK", (0.85, 18, 0.004), ("shell",)),
        ("IS_BUNKER", ("square", 4, 6), (True,)),
        ("IS_BUNKER", ("round", 6, 7.98), (False,)),
        ("STORED_VOLUME", ("квадратный", 3, 10, 45, 0, 1.5), (73.989,)),
        ("WAREHOUSE_WALL_LOAD", (4, 1), (13.216, 29.696)),
        ("DRAG_FACTOR", (18, 12, 0), (2,)),
        ("DRAG_FACTOR", (18, 12, 10), (0.7,)),
        ("AIR_PRESSURE", (28, 25, 5), (5,)),
        ("TILT_MODULUS", (20, "clay", 0.25), (26,)),
        ("TILT_MODULUS", (20, "clay", 0.5), (24,)),
        ("TILT_MODULUS", (20, "clay", 0.51), (20,)),
        ("TILT_MODULUS", (20, "clay"), (20,)),
        ("SETTLEMENT_CHECKS", ("steel_silo", 12, 0.003, 0.004), (15, 0.8, "—", "—", 1.25)),
        ("SETTLEMENT_LIMIT", ("steel_silo", True), (15,)),
        ("SETTLEMENT_CHECKS", ("steel_silo", 12, 0, 0, False, 0.005), (15, 0.8, "—", "—", 1.25)),
        ("BLOCK_PROPORTIONS", (18, 6, 30, True), (1,)),
        ("BLOCK_PROPORTIONS", (48, 24, 12), (2,)),
        ("BLOCK_PROPORTIONS", (48, 24, 12, False, True), ("—",)),
        ("LIMIT", ("block_length_m", 60), (48, 1.25)),
        ("BOTTOM_BEAM_LOAD", (300, 3, 4), (3, 300)),
        ("COLUMN_EMBEDMENT", (1000, 0.2, 4, 0.15, 9, 1), (0,)),
    ],
)
def test_gives(name, args, expected):
    assert cells(name, *args) == [v if isinstance(v, str) else approx(v, rel=3e-4) for v in expected]


@pytest.mark.parametrize(
    ("name", "args", "named"),
    [
        ("MATERIAL", ("loose bran",), "height_m"),
        ("MATERIAL", ("cement",), "cement"),
        ("LOCAL_COEFFICIENTS", (60 * OVER, 6), "h/D"),
        ("LOCAL_COEFFICIENTS", (3.75 / OVER, 6), "h/D"),
        ("TEMPERATURE_PRESSURE", (0, 6, 0.18, "precast"), "pressure_kpa"),
        ("TEMPERATURE_PRESSURE", (20, 6, 0.18, "precast_blocks"), "precast_blocks"),
        ("ROUND_WALL_FORCES", (27, 6.1, 6, 30, 0.18), "inner_diameter_m"),
        ("ROUND_WALL_FORCES", (27, 5.3, 6, 30, 0.324), "t/t_nom"),
        ("ROUND_WALL_FORCES", (27, 24, 25, 30, 0.3), "nominal_diameter_m"),
        ("END_ZONE_FORCE", (27, 17, 18, 30, 1), "nominal_diameter_m"),
        ("END_ZONE_FORCE", (27, 5.64, 6, 61, 1), "h/D"),
        ("END_ZONE_FORCE", (27, 5.64, 6, 30, 4), "zone"),
        ("SQUARE_WALL_FORCES", (14, 4 * OVER, 30), "a3"),
        ("SQUARE_WALL_FORCES", (14, 5, 10, 0, None, None, None, False, 0.15), "a3"),
        ("SQUARE_WALL_FORCES", (14, 2.9, 30, 0, None, 3), "moment_span_m"),
        ("STAR_CELL_FORCES", (27, 5.64, 6, 31, 15), "height_m"),
        ("STAR_CELL_FORCES", (27, 5.64, 6, 30, 23), "joint_angle_deg"),
        ("HOOP_STEEL", (100, 5, 0.18, 0.09, 300, 6.5), "bar_centre_m"),
        ("HOOP_STEEL", (-1, 5, 0.18, 0.025, 300, 6.5), "force_kn"),
        ("CRACK_WIDTH", (200, 199, 0.005, 8), "stress_total_mpa"),
        ("CRACK_WIDTH", (200, 250, 0.324, 8), "steel_ratio"),
        ("VARIABLE_LOAD_FACTOR", (271,), "high_stress_c_var"),
        ("STEEL_BUCKLING_STRESS", (18, 0.003, 230, 30, True), "r/t"),
        ("STEEL_BUCKLING_STRESS", (6, 0.01, 230, 30, True), "r/t"),
        ("STEEL_BUCKLING_STRESS", (18, 0.004, 230, 0, True), "pressure_kpa"),
        ("WIND_CRITICAL_STRESS", (6, 31, 0.004), "h/r"),
        ("HOPPER_FORCES", (60, 5, 90, 150, 3, 1), "slope_deg"),
        ("STORED_VOLUME", ("round", 6, 5.9, 45, 45), "apex_height_m"),
        ("STORED_VOLUME", ("square", 6, 8, 45, 45), "apex_height_m"),
        ("STORED_VOLUME", ("round", 6, 30, 25, 0, 3.1), "top_offset_m"),
        ("WAREHOUSE_WALL_LOAD", (4.1, 1), "H/H"),
        ("DRAG_FACTOR", (6, 12, 1), "height_m"),
        ("COMPRESSIBLE_DEPTH", ("sand", 10, 300, 20), "raft_width_m"),
        ("SETTLEMENT_CHECKS", ("steel_silo", 12, 0, 0), "settlement_difference"),
        ("TOLERANCE", ("diagonal", "round_3m"), "dash"),
        ("STRAND_AREA", (86, 40, 0.1, 2.34, 11.7, 1230, 0.5), "α"),
    ],
)
def test_refuses_and_names_the_cause(name, args, named):
    (error,) = cells(name, *args)
    assert isinstance(error, CellError) and named in error.reason.en


@pytest.mark.parametrize(
    ("name", "lost"),
    [("BOTTOM_PRESSURE", "a4"), ("HOPPER_FORCES", "gamma_c"), ("FLAT_BOTTOM_LOADS", "gamma_c")],
)
def test_the_lost_factors_of_appendix_8_have_no_default(name, lost):
    function = find(f"SILO_{name}")
    args = [
        None if field.name == lost else a
        for field, a in zip(function.arguments, function.example, strict=False)
    ]
    (error,) = cells(name, *args)
    assert isinstance(error, CellError) and lost in error.reason.en


def test_a_wall_beyond_the_graphs_is_warned_of():
    def why(thickness):
        return call("XLCALC_WHY", ("en", "SILO_ROUND_WALL_FORCES", 27.0, 5.5, 6.0, 30.0, thickness))

    assert "figures 12 and 13" in why(0.22) and why(0.18) == ""
