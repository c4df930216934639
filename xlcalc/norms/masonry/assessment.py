"""The strength of a compressed member, also where its load or slenderness lies beyond the norm's formulas.

There the norm gives no capacity, but the member cannot carry more than it would at the limit. If even that is
too little, the check fails by a number, so a utilisation never falls as the load grows.
"""

from collections.abc import Callable
from typing import NamedTuple

from xlcalc.core import (
    CalculationError,
    NonNegative,
    NotApplicable,
    Positive,
    attempt,
    below,
    exceeds,
    formula,
    governing,
    not_applicable,
    quietly,
    rely_on,
    warn,
)
from xlcalc.norms.masonry import marks, words
from xlcalc.norms.masonry.buckling import TooSlender
from xlcalc.norms.masonry.compression import LATER_CAP_ON_GAIN
from xlcalc.norms.masonry.kinds import Outcome
from xlcalc.norms.masonry.norm import MASONRY
from xlcalc.norms.masonry.strength import zone_strength_mpa

# Hollow stones of light concrete; it serves only to notice a force typed in tonnes.
_LIGHTEST_MASONRY_KN_M3 = 12


class Loading(NamedTuple):
    eccentricity_m: float
    effective_height_m: float
    moment_height_m: float | None = None


class Resistance(NamedTuple):
    """`zone_gain` is R_i over R, which is 1 at a small eccentricity."""

    capacity_kn: float
    zone_gain: float = 1
    zone_area_m2: float | None = None
    phi_used: float | None = None


class Assessment(NamedTuple):
    """`resistance` is the reason where the norm gives none."""

    resistance: Resistance | NotApplicable | CalculationError
    strength_utilisation: Outcome
    gain_utilisation: Outcome

    @property
    def capacity_kn(self) -> Outcome:
        return self.resistance.capacity_kn if isinstance(self.resistance, Resistance) else self.resistance


@formula(MASONRY, "§7.11-15")
def strength_utilisation(axial_kn: NonNegative, capacity_kn: Positive) -> float:
    return axial_kn / capacity_kn


@formula(MASONRY, "§7.12", marks=[marks.LATER_CAP_ON_ZONE])
def capped_zone_utilisation(axial_kn: Positive, capacity_kn: Positive, zone_gain: Positive) -> float:
    return axial_kn / capacity_kn * zone_gain / LATER_CAP_ON_GAIN


def gain_of_zone(area_m2: float, zone_area_m2: float) -> float:
    with quietly():
        return zone_strength_mpa(1, area_m2, zone_area_m2)


def _at_end_of_table_32(resist: Callable[[Loading], Resistance], loading: Loading) -> Resistance:
    """The resistance of a member shortened until table 32 reaches it."""
    try:
        return resist(loading)
    except TooSlender as error:
        eccentricity_m, effective_m, moment_m = loading
        if error.of_zone:
            moment_m = (moment_m or effective_m) / error.excess
        else:
            effective_m /= error.excess
            moment_m = moment_m and min(moment_m, effective_m)
        return _at_end_of_table_32(resist, Loading(eccentricity_m, effective_m, moment_m))


def _by_gain(axial_kn: float, resistance: Resistance) -> Outcome:
    if not exceeds(resistance.zone_gain, LATER_CAP_ON_GAIN):
        return not_applicable(words.GAIN_WITHIN_CAP)
    return capped_zone_utilisation(axial_kn, resistance.capacity_kn, resistance.zone_gain)


def assess(
    resist: Callable[[Loading], Resistance],
    axial_kn: float,
    loading: Loading,
    limit_eccentricity_m: float | None = None,
) -> Assessment:
    reason: NotApplicable | CalculationError
    if limit_eccentricity_m is not None and exceeds(loading.eccentricity_m, limit_eccentricity_m):
        reason = not_applicable(words.BEYOND_LARGEST_ECCENTRICITY)
        warn(reason.reason)
        loading = loading._replace(eccentricity_m=limit_eccentricity_m)
    else:
        found = attempt(resist, loading)
        if isinstance(found, Resistance):
            by_strength = strength_utilisation(axial_kn, found.capacity_kn)
            return Assessment(found, by_strength, _by_gain(axial_kn, found))
        if not isinstance(found, TooSlender):
            return Assessment(found, found, found)
        reason = found
    with quietly():
        most = attempt(_at_end_of_table_32, resist, loading)
    if isinstance(most, CalculationError):
        return Assessment(most, most, most)
    by_gain: Outcome = reason
    if not exceeds(most.zone_gain, LATER_CAP_ON_GAIN) or below(
        most.capacity_kn * LATER_CAP_ON_GAIN / most.zone_gain, axial_kn
    ):
        by_gain = _by_gain(axial_kn, most)
    if not below(most.capacity_kn, axial_kn):
        return Assessment(reason, reason, by_gain)
    if isinstance(reason, CalculationError):
        warn(reason.text)
        reason = not_applicable(reason.text)
    rely_on(marks.CAPACITY_AT_THE_LIMIT)
    return Assessment(reason, strength_utilisation(axial_kn, most.capacity_kn), by_gain)


def unless_refused(outcome: Outcome, *refusals: CalculationError | None) -> Outcome:
    """A check that fails stands, with the refusal as a warning; one that would pass gives way to it."""
    errors = [error for error in refusals if isinstance(error, CalculationError)]
    return attempt(governing, (*errors, outcome)) if errors else outcome


def doubt_small_force(axial_kn: float, area_m2: float, height_m: float) -> None:
    weight_kn = _LIGHTEST_MASONRY_KN_M3 * area_m2 * height_m
    if below(axial_kn, weight_kn):
        warn(words.FORCE_BELOW_OWN_WEIGHT, force=round(axial_kn, 2), weight=round(weight_kn, 1))
