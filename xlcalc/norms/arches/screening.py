"""Every check of a section for every combination at once, to find the one that governs.

`formula.body` is the formula itself without its guard, here run over arrays: nothing is written twice.
"""

from functools import lru_cache

import numpy as np

from xlcalc.core import OutsideNorm, Range, exceeds, quietly
from xlcalc.norms.arches import members, stability, words
from xlcalc.norms.arches.analysis import Analysis, analyse, first_greatest
from xlcalc.norms.arches.bracing import Bracing, Member, inner_edge_bracing, outer_edge_bracing
from xlcalc.norms.arches.cases import Loading
from xlcalc.norms.arches.integration import Array, Flags, raising
from xlcalc.norms.arches.resistance import Resistances

NOT_CHECKED = -1.0


class Screening:
    """`utilisations` has a row a combination and a column a section, with NOT_CHECKED where it is idle."""

    def __init__(self, analysis: Analysis, member: Member) -> None:
        self.analysis = analysis
        width_m, height_m, _, resistances = member
        wind = analysis.has_wind[:, None]
        self.r_mpa = np.where(wind, resistances.r_wind_mpa, resistances.r_calm_mpa)
        self.own_r_mpa = {
            "shear": np.where(wind, resistances.r_shear_wind_mpa, resistances.r_shear_calm_mpa),
            "radial": np.where(wind, resistances.r_across_wind_mpa, resistances.r_across_calm_mpa),
        }

        geometry, axial, moment = analysis.geometry, analysis.axial, analysis.moment
        area_m2, modulus_m3 = (
            members.section_area_m2(width_m, height_m),
            members.section_modulus_m3(width_m, height_m),
        )
        slenderness = members.in_plane_slenderness(
            members.arch_effective_length_m(geometry.arc_length_m), height_m
        )
        crown = analysis.crown_axial[:, None]
        xi = np.asarray(members.deformation_factor.body(crown, slenderness, self.r_mpa, area_m2))
        if not exceeds(float(xi.min()), 0):
            raise OutsideNorm(words.BUCKLES, xi=round(float(xi.min()), 3))
        deformed = members.deformed_moment_knm.body(moment, xi)

        def used(stress_mpa: float, r_mpa: Array, where: Flags | bool = True) -> Array:
            return np.where(where, members.stress_utilisation.body(stress_mpa, r_mpa), NOT_CHECKED)

        def lateral(bracing: Bracing | None, where: Flags) -> Array:
            if bracing is None:
                return np.full(moment.shape, NOT_CHECKED)
            factors = stability.lateral_factors(width_m, height_m, *bracing)
            total = stability.lateral_utilisation.body(
                np.minimum(axial, 0), deformed, factors, self.r_mpa, area_m2, modulus_m3
            )
            return np.where(where, total, NOT_CHECKED)

        normal = members.normal_stress_mpa.body(axial, deformed, area_m2, modulus_m3)
        phi = stability.buckling_factor(slenderness)
        buckling = stability.buckling_stress_mpa.body(
            np.minimum(axial, crown), deformed, phi, area_m2, modulus_m3
        )
        shear = members.shear_stress_mpa.body(analysis.shear, xi, width_m, height_m)
        Range(0, geometry.radius_m / 2, open_low=True).require(height_m=height_m)
        radial = members.radial_stress_mpa.body(deformed, width_m, height_m, geometry.radius_m)
        self.utilisations = {
            "strength_calm": used(normal, self.r_mpa, ~wind & (axial <= 0)),
            "strength_wind": used(normal, self.r_mpa, wind & (axial <= 0)),
            "tension": np.full(moment.shape, NOT_CHECKED),
            "in_plane": used(buckling, self.r_mpa),
            "lateral_negative": lateral(inner_edge_bracing(geometry, member), moment <= 0),
            "lateral_positive": lateral(outer_edge_bracing(geometry, member), moment > 0),
            "shear": used(shear, self.own_r_mpa["shear"]),
            "radial": used(radial, self.own_r_mpa["radial"], moment > 0),
        }
        if axial.max() > 0:
            r_tension = self.own_r_mpa["tension"] = _tension_resistances(analysis, resistances)
            tension = members.tension_stress_mpa.body(
                axial, moment, area_m2, modulus_m3, r_tension, self.r_mpa
            )
            self.utilisations["tension"] = used(tension, r_tension, axial > 0)

    def along_arch(self, *checks: str) -> list[float]:
        """The greatest utilisation in these checks at each section; 0 where none of them has work."""
        greatest = np.max([self.utilisations[check].max(axis=0) for check in checks], axis=0)
        utilisations: list[float] = np.maximum(greatest, 0).tolist()
        return utilisations


def _tension_resistances(analysis: Analysis, resistances: Resistances) -> Array:
    calm, wind = resistances.r_tension_calm_mpa, resistances.r_tension_wind_mpa
    if calm is None or wind is None:
        combination, section = first_greatest(analysis.axial)
        x_m = round(float(analysis.sections.x[section]), 2)
        raise OutsideNorm(words.NO_TENSION_RESISTANCE, x=x_m, combination=analysis.spell(combination))
    return np.where(analysis.has_wind[:, None], wind, calm)


@lru_cache(maxsize=8)
def screen(loading: Loading, member: Member) -> Screening:
    with quietly(), raising():
        return Screening(analyse(loading), member)
