"""Every check of a section for every combination at once, to find the one that governs.

`formula.body` is the formula itself without its guard, here run over arrays: nothing is written twice.
"""

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from xlcalc.core import OutsideNorm, Range, quietly
from xlcalc.norms.arches import members, stability, words
from xlcalc.norms.arches.analysis import Analysis, analyse, first_greatest
from xlcalc.norms.arches.bracing import Bracing, Member, between_braces, inner_edge_bracing
from xlcalc.norms.arches.cases import Loading
from xlcalc.norms.arches.integration import Array, Flags, raising

_IDLE = -1.0


class Worst(NamedTuple):
    """Where one check governs, and its greatest utilisation at each section."""

    utilisation: float
    combination: int
    section: int
    along_arch: Array
    bracing: Bracing


class Screening:
    """`worst` holds each check that has work to do. The resistances have a row a combination."""

    def __init__(self, analysis: Analysis, member: Member) -> None:
        self.analysis = analysis
        self.worst: dict[str, Worst] = {}
        width_m, height_m, _, resistances = member
        wind = analysis.has_wind[:, None]
        self.r_mpa = np.where(wind, resistances.r_wind_mpa, resistances.r_calm_mpa)
        self.own_r_mpa = {
            "shear": np.where(wind, resistances.r_shear_wind_mpa, resistances.r_shear_calm_mpa),
            "radial": np.where(wind, resistances.r_across_wind_mpa, resistances.r_across_calm_mpa),
        }

        geometry, axial, moment = analysis.geometry, analysis.axial, analysis.moment
        area_m2 = members.section_area_m2(width_m, height_m)
        modulus_m3 = members.section_modulus_m3(width_m, height_m)
        slenderness = members.in_plane_slenderness(
            members.arch_effective_length_m(geometry.arc_length_m), height_m
        )
        crown, compression = analysis.crown_axial[:, None], np.minimum(axial, 0)
        xi = np.maximum(
            members.deformation_factor.body(crown, slenderness, self.r_mpa, area_m2), members.LEAST_XI
        )
        deformed = members.deformed_moment_knm.body(moment, xi)
        bay = between_braces(geometry, member)

        def keep(
            check: str, utilisations: Array | float, where: Flags | bool, bracing: Bracing = bay
        ) -> None:
            found = np.where(where, utilisations, _IDLE)
            place, along_arch = first_greatest(found), found.max(axis=0)
            worst = Worst(found.item(place), *place, along_arch, bracing)
            if rival := self.worst.get(check):
                worst = max(rival, worst, key=lambda each: each.utilisation)
                worst = worst._replace(along_arch=np.maximum(along_arch, rival.along_arch))
            if worst.utilisation != _IDLE:
                self.worst[check] = worst

        def used(check: str, stress_mpa: float, where: Flags | bool = True) -> None:
            keep(
                check,
                members.stress_utilisation.body(stress_mpa, self.own_r_mpa.get(check, self.r_mpa)),
                where,
            )

        def lateral(bracing: Bracing) -> float:
            factors = stability.lateral_factors(width_m, height_m, *bracing)
            return stability.lateral_utilisation.body(
                compression, deformed, factors, self.r_mpa, area_m2, modulus_m3
            )

        Range(0, geometry.radius_m / 2, open_low=True).require(height_m=height_m)
        curved_m3 = members.curved_modulus_m3(width_m, height_m, geometry.radius_m)
        normal = members.normal_stress_mpa.body(axial, deformed, area_m2, curved_m3)
        used("strength_calm", normal, ~wind & (axial <= 0))
        used("strength_wind", normal, wind & (axial <= 0))
        phi = stability.buckling_factor(slenderness)
        used(
            "in_plane",
            stability.buckling_stress_mpa.body(np.minimum(axial, crown), deformed, phi, area_m2, modulus_m3),
        )
        phi = stability.buckling_factor(members.out_of_plane_slenderness(bay.braced_length_m, width_m))
        keep(
            "out_of_plane",
            stability.out_of_plane_utilisation.body(compression, phi, self.r_mpa, area_m2),
            True,
        )
        half, in_bay = inner_edge_bracing(geometry, member), lateral(bay)
        keep("lateral_negative", lateral(half), moment <= 0, half)
        keep("lateral_negative", in_bay, moment < 0)
        keep("lateral_positive", in_bay, moment >= 0)
        used("shear", members.shear_stress_mpa.body(analysis.shear, xi, width_m, height_m))
        used(
            "radial",
            members.radial_stress_mpa.body(deformed, width_m, height_m, geometry.radius_m),
            moment > 0,
        )

        calm_mpa, wind_mpa = resistances.r_tension_calm_mpa, resistances.r_tension_wind_mpa
        self.unresisted: Flags = np.zeros(len(analysis.sections.x), dtype=bool)
        if calm_mpa is None or wind_mpa is None:
            self.unresisted = axial.max(axis=0) > 0
        elif axial.max() > 0:
            r_tension = self.own_r_mpa["tension"] = np.where(wind, wind_mpa, calm_mpa)
            tension = members.tension_stress_mpa.body(
                axial, moment, area_m2, modulus_m3, r_tension, self.r_mpa
            )
            used("tension", tension, axial > 0)

    def along_arch(self, *checks: str) -> list[float]:
        """The greatest utilisation in these checks at each section; 0 where none of them has work."""
        found = [self.worst[check].along_arch for check in checks if check in self.worst]
        utilisations: list[float] = np.max([*found, np.zeros(len(self.unresisted))], axis=0).tolist()
        return utilisations

    def no_tension_resistance(self) -> OutsideNorm:
        combination, section = first_greatest(self.analysis.axial)
        x_m = round(float(self.analysis.sections.x[section]), 2)
        return OutsideNorm(words.NO_TENSION_RESISTANCE, x=x_m, combination=self.analysis.spell(combination))


@lru_cache(maxsize=2)
def screen(loading: Loading, member: Member) -> Screening:
    with quietly(), raising():
        return Screening(analyse(loading), member)
