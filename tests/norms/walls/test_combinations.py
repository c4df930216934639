"""A sheet must find what its user would find by entering each lighter combination in turn."""

from itertools import product

import pytest
from pytest import approx

from tests.templates.built import opened
from xlcalc.core.cells import NOT_APPLICABLE

GROUND = ("sliding", "eccentricity", "bearing", "contact", "mean_pressure", "edge_pressure", "slip_circle")
BODY = ("overturning", "section_eccentricity", "compression", "shear")
ACTIONS = {"surcharge_kpa": (15.0, 0.0), "water_depth_m": (3.5, None), "seismic_intensity": (7.0, 0.0)}


@pytest.mark.parametrize(
    ("name", "width", "checks"),
    [("wall-cantilever", 6, GROUND), ("wall-gravity", 6, GROUND + BODY), ("wall-basement", 3, GROUND)],
)
def test_the_other_combinations_are_those_of_the_sheet_itself(name, width, checks):
    book = opened(name, base_width_m=width, void_ratio=0.7, base_void_ratio=0.65)
    by_sheet, by_table, moments = [], None, []
    for values in product(*ACTIONS.values()):
        for cell, value in zip(ACTIONS, values, strict=True):
            book.set(cell, value)
        by_sheet.append(max(book.value(f"check_{check}") for check in checks))
        by_table = by_table or [book.value(f"combinations_combination_utilisation[{n}]") for n in range(1, 8)]
        if name != "wall-gravity":
            moments.append([abs(book.value(f"members_moment_knm[{n}]")) for n in (1, 2, 3)])
    assert by_table == approx(by_sheet[1:])
    assert all(
        entered >= lighter for row in moments for entered, lighter in zip(moments[0], row, strict=True)
    )
    assert book.value("check_combinations") == NOT_APPLICABLE


def test_a_wall_that_leans_back_fails_without_its_surcharge():
    book = opened(
        "wall-gravity",
        height_m=4,
        embedment_m=1.5,
        base_width_m=1.2,
        top_width_m=0.8,
        footing_height_m=1,
        toe_ledge_m=0.4,
        heel_ledge_m=0,
        front_batter=0.3,
        fill_phi_deg=36,
        fill_cohesion_kpa=10,
        fill_phi_ii_deg=42,
        base_phi_deg=30,
    )
    assert max(book.value(f"check_{check}") for check in GROUND + BODY) < 0.75
    found = book.value("utilisation")
    book.set("surcharge_kpa", 0.0)
    assert found == approx(book.value("utilisation")) and found > 1
