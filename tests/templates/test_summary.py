"""The first sheet's `utilisation` and `messages`."""

import pytest

from tests.templates.built import opened


def test_a_detailing_rule_governs_only_once_it_is_broken():
    """Clause 3.53 asks for 25 mm of cover."""
    assert opened("silo-round", cover_mm=25).value("utilisation") < 1
    assert opened("silo-round", cover_mm=20).value("utilisation") == pytest.approx(25 / 20)


def test_messages_give_a_passing_designs_warning_and_an_errors_reason():
    assert opened("silo-round").value("messages") == ""
    assert "height_m = 36" in opened("silo-round", height_m=36).value("messages")
    warned = opened("arch-pointed")
    assert warned.value("utilisation") <= 1 and "tension" in warned.value("messages")
