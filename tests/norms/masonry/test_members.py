"""The procedures behind the templates."""

import random

import pytest
from pytest import approx

from xlcalc.core import CalculationError, NotApplicable
from xlcalc.norms import masonry as m

BRICK = m.Masonry("brick", durability="II")
PLAIN = m.hardened_properties(BRICK, 100, 25)
R_KPA = 13 * 98.0665


def test_a_strip_of_wall_is_no_small_member_and_has_no_weak_axis():
    assert m.member_check(("wall", 1, 0.25, 2.5), PLAIN, 100).capacity_kn == approx(0.88 * R_KPA * 0.25)
    assert m.member_check(("pier", 1, 0.25, 2.5), PLAIN, 100).capacity_kn == approx(0.8 * 0.88 * R_KPA * 0.25)
    assert m.member_check(("wall", 0.1, 0.5, 5), PLAIN, 10).capacity_kn == approx(0.88 * R_KPA * 0.05)


def test_a_narrow_pier_is_also_a_pillar_over_its_opening():
    pier = m.Member("pier", 0.25, 0.64, 4, opening_height_m=3)
    assert m.member_check(pier, PLAIN, 50).slenderness_utilisation == approx(12 / (22 * 0.6))


@pytest.mark.parametrize(
    ("share", "combination", "is_checked"),
    [
        (0.7, "basic", False),
        (0.71, "basic", True),
        (0.8, "additional", False),
        (0.81, "additional", True),
        (0.85, "special", False),
    ],
)
def test_joint_opening_is_checked_only_above_table_35(share, combination, is_checked):
    found = m.member_check(("pier", 1, 0.6, 2.5), PLAIN, 10, -3 * share, combination).crack_utilisation
    if is_checked:
        assert found == approx((3 * share / 0.06 - 10 / 0.6) / (2 * 0.8 * 98.0665))
    else:
        assert isinstance(found, NotApplicable)


def test_a_missing_bond_strength_matters_only_when_joints_must_be_checked():
    light = m.hardened_properties(BRICK._replace(mortar_type="light"), 100, 25)
    assert (light.alpha, light.r_mpa) == (750, approx(0.85 * R_KPA / 1000))
    assert m.member_check(("pier", 1, 0.6, 2.5), light, 10, 1).utilisation < 1
    with pytest.raises(CalculationError, match="table 20"):
        m.member_check(("pier", 1, 0.6, 2.5), light, 10, 2.2)


def test_an_eccentricity_beyond_the_limit_fails():
    assert m.member_check(("pier", 1, 0.6, 1), PLAIN, 10, 2.8, "special").utilisation < 1
    assert m.member_check(("pier", 1, 0.6, 1), PLAIN, 10, 2.9, "special").utilisation == approx(0.29 / 0.285)


@pytest.mark.parametrize(
    ("masonry", "reason"),
    [
        (m.Masonry("hollow_stone"), "stone_material"),
        (m.Masonry("brick", "heavy_natural"), "stone_material"),
        (m.Masonry("ceramic_stone"), "your own α"),
        (m.Masonry("hollow_stone", "heavy_concrete", mortar_type="light"), "your own α"),
        (m.Masonry("hollow_stone", "gypsum_concrete"), "m_k"),
    ],
)
def test_a_description_that_the_tables_do_not_cover_is_refused(masonry, reason):
    with pytest.raises(CalculationError, match=reason):
        m.hardened_properties(masonry, 50, 25)


def test_the_alpha_given_for_hardened_masonry_is_not_used_at_thaw():
    assert m.thaw_properties(BRICK._replace(given_alpha=1200), 100, 0).alpha == 200


def test_freezing_lowers_the_mortar_and_halves_the_bond():
    frozen = m.hardened_properties(BRICK._replace(laid_by_freezing=True), 100, 25)
    assert (frozen.mortar_grade, frozen.alpha, frozen.r_bending_mpa) == (10, 750, approx(0.2 * 0.0980665))


def test_ragged_rubble_may_be_frozen_only_with_additives():
    rubble = m.Rubble("heavy_natural", laid_by_freezing=True)
    with pytest.raises(CalculationError, match="additives"):
        m.hardened_rubble_properties(rubble, 400, 50)
    found = m.hardened_rubble_properties(rubble._replace(additives=True), 400, 50)
    assert (found.r_mpa, found.m_k) == (approx(8 * 0.8 * 0.0980665), 0.8)


def test_the_rules_of_thaw():
    frozen, pillar = BRICK._replace(laid_by_freezing=True), m.Member("pillar", 0.64, 0.64, 3)

    def check(member, summer_grade, *rest):
        return m.thaw_check(member, frozen, 100, summer_grade, (100, 0, 0.1, 12), 0, *rest)

    assert check(pillar, 10, 2)[-4:-1] == approx((1.25, 1.2, 2.5))
    free = pillar._replace(support="free")
    assert check(free, 25, 2, False, 0.5).slenderness_utilisation == approx(3 / 0.64 / (0.5 * 13 * 0.65))
    assert "lost in the scan" in str(check(free, 25, 2).slenderness_utilisation)
    with pytest.raises(CalculationError, match="vibration"):
        m.thaw_check(pillar, frozen, 100, 25, (100, 0), 0, 2, True)
    for args, reason in (
        ((pillar, 2, 2), "thaw_mortar_grade"),
        ((pillar, 25), "0 is the safe choice"),
    ):
        with pytest.raises(CalculationError, match=reason):
            check(*args)


def test_thawing_rubble_takes_the_winter_factors_without_being_told():
    found = m.thaw_rubble_properties(m.Rubble("heavy_natural", "bedded"), 400, 0)
    assert (found.r_mpa, found.m_k) == (approx(1.5 * 1.5 * 0.8 * 0.0980665), 0.8)


def test_the_spare_load_is_the_first_at_which_a_storey_fails():
    rng, tried = random.Random(5), 0
    for _ in range(60):
        thickness_m, axial_kn = rng.choice([0.38, 0.51, 0.77]), rng.uniform(40, 300)
        storeys = [(3, 1.2, thickness_m, 100, 25, axial_kn, axial_kn * thickness_m * rng.uniform(0, 0.38))]

        def used(added_kn, storeys=storeys):
            return m.storey_checks(BRICK, m.Layout("pier", added_load_kn=added_kn), storeys)[
                0
            ].strength_utilisation

        spare_kn = m.least_spare_load(BRICK, m.Layout("pier"), storeys).spare_load_kn
        assert (spare_kn > 0) == (used(0) < 1)
        if spare_kn > 0:
            tried += 1
            assert used(spare_kn) == approx(1)
            assert all(used(spare_kn * n / 12) < 1 for n in range(12))
    assert tried > 30


def test_one_bad_storey_leaves_the_others():
    first, second = m.storey_checks(
        BRICK, m.Layout("pier"), [(3, 1, 0.5, 50, 100, 100), (3, 1, 0.5, 100, 25, 100)]
    )
    assert "Storey 1" in str(first.utilisation)
    assert second.capacity_kn == approx(0.96 * R_KPA * 0.5)


def test_every_point_of_the_envelope_is_fully_used():
    wall = ([(0.64, 0.39), (1.55, 0.38)], m.Hall(4, "rigid"), PLAIN)
    points = [point for point in m.capacity_envelope(*wall) if point.uncracked_axial_kn]
    rows = m.case_checks(*wall, [(point.uncracked_axial_kn, point.uncracked_moment_knm) for point in points])
    assert len(rows) > 35
    for row in rows:
        assert max(
            u for u in (row.strength_utilisation, row.crack_utilisation) if isinstance(u, float)
        ) == approx(1)


def test_the_zone_of_a_negative_moment_lies_at_the_far_face():
    zone = m.governing_zone([(1, 0.6)], m.Hall(3, "rigid"), PLAIN, [(10, 0), (100, -20)])
    assert zone == approx((2, 0.5, 0.4, 0.6))
