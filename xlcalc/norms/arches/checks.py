"""The checks of a whole arch, each in its own governing section and combination (2.2.5, 3.1.6)."""

from collections.abc import Sequence
from typing import Annotated, NamedTuple

from xlcalc.core import (
    Keys,
    NotApplicable,
    Positive,
    Text,
    Utilisation,
    not_applicable,
    procedure,
    worksheet,
)
from xlcalc.norms.arches import marks, members, stability, words
from xlcalc.norms.arches.bracing import Bracing, Member, inner_edge_bracing, outer_edge_bracing
from xlcalc.norms.arches.cases import CaseKey, LineLoads, Loading, PointLoad
from xlcalc.norms.arches.envelopes import SEMICIRCLE
from xlcalc.norms.arches.geometry import Geometry
from xlcalc.norms.arches.norm import ARCHES, SP_64_AND_20
from xlcalc.norms.arches.resistance import Resistances
from xlcalc.norms.arches.snow import PitchedMu
from xlcalc.norms.arches.statics import Forces

Check = Annotated[str, Keys(ARCHES, "check")]

HELP = SP_64_AND_20 + words.WHOLE_ARCH_HELP + words.CAMBER_HELP
EXAMPLE_RESISTANCES = (13, 15.6, 1.5, 1.8, 0.1, 0.12)
_EXAMPLE = (*SEMICIRCLE, 0.15, 0.6, 2, EXAMPLE_RESISTANCES)


class GoverningCheck(NamedTuple):
    utilisation: Utilisation
    x_m: float | NotApplicable
    combination: str | NotApplicable
    snow_case: CaseKey | NotApplicable
    m_knm: float | NotApplicable
    n_kn: float | NotApplicable
    q_kn: float | NotApplicable
    n_crown_kn: float | NotApplicable
    r_mpa: float | NotApplicable
    xi: float | NotApplicable


class SectionChecks(NamedTuple):
    x_m: float
    strength_utilisation: float
    in_plane_utilisation: float
    lateral_utilisation: float
    shear_utilisation: float
    radial_utilisation: float
    utilisation: float


@worksheet(
    "ARCH_GOVERNING_CHECK",
    example=("shear", *_EXAMPLE),
    gives=(0.06458, 0, "G", "no_snow", 0, -15.708, -5.708, -5.708, 1.5, 0.9820),
    remark=HELP,
)
@procedure(ARCHES, "2.2.5, 3.1.6", marks=marks.OF_CHECKS)
def governing_check(
    check: Check,
    span_m: Positive,
    rise_m: Positive,
    line_loads: LineLoads,
    width_m: Positive,
    height_m: Positive,
    brace_spacing_m: Positive,
    resistances: Resistances,
    point_loads: Sequence[PointLoad] = (),
    camber_m: Positive | None = None,
    pitched_mu: PitchedMu | None = None,
) -> GoverningCheck:
    """A section in tension has its own check of strength, and is given no relief in stability."""
    from xlcalc.norms.arches.analysis import first_greatest
    from xlcalc.norms.arches.screening import NOT_CHECKED, screen

    member = Member(width_m, height_m, brace_spacing_m, resistances)
    screening = screen(Loading(span_m, rise_m, line_loads, tuple(point_loads), camber_m, pitched_mu), member)
    analysis, geometry = screening.analysis, screening.analysis.geometry
    bracing = (outer_edge_bracing if check == "lateral_positive" else inner_edge_bracing)(geometry, member)
    if bracing is None:
        return _idle(words.BRACED_CONTINUOUSLY)
    combination, section = place = first_greatest(screening.utilisations[check])
    if screening.utilisations[check][place] == NOT_CHECKED:
        return _idle(words.NO_TENSION if check == "tension" else words.NO_SUCH_FORCES)

    forces = Forces._make(float(each[place]) for each in (analysis.moment, analysis.axial, analysis.shear))
    n_crown_kn, r_mpa = float(analysis.crown_axial[combination]), screening.r_mpa.item(combination)
    own_r_mpa = screening.own_r_mpa.get(check, screening.r_mpa).item(combination)
    utilisation, xi = _work_out(check, forces, n_crown_kn, geometry, member, bracing, r_mpa, own_r_mpa)
    where = (
        float(analysis.sections.x[section]),
        analysis.spell(combination),
        analysis.snow_case(combination),
    )
    return GoverningCheck(utilisation, *where, *forces, n_crown_kn, own_r_mpa, xi)


def _idle(reason: Text) -> GoverningCheck:
    return GoverningCheck._make([not_applicable(reason)] * len(GoverningCheck._fields))


def _work_out(
    check: str,
    forces: Forces,
    n_crown_kn: float,
    geometry: Geometry,
    member: Member,
    bracing: Bracing,
    r_mpa: float,
    own_r_mpa: float,
) -> tuple[float, float | NotApplicable]:
    """One check by the guarded formulas, which the note then prints: its utilisation, and ξ."""
    (m_knm, n_kn, q_kn), section = forces, (member.width_m, member.height_m)
    if check == "tension":
        tension = members.tension_bending(n_kn, m_knm, *section, own_r_mpa, r_mpa)
        return tension.utilisation, not_applicable(words.NO_XI)
    length_m = members.arch_effective_length_m(geometry.arc_length_m)
    if check.startswith("strength"):
        strength = members.compression_bending(n_kn, m_knm, n_crown_kn, *section, length_m, r_mpa)
        return strength.utilisation, strength.xi
    slenderness = members.in_plane_slenderness(length_m, member.height_m)
    xi = members.deformation_factor(n_crown_kn, slenderness, r_mpa, members.section_area_m2(*section))
    if check == "shear":
        return members.shear_check(q_kn, xi, *section, own_r_mpa).utilisation, xi
    deformed_knm = members.deformed_moment_knm(m_knm, xi)
    if check == "radial":
        return members.radial_tension(deformed_knm, *section, geometry.radius_m, own_r_mpa).utilisation, xi
    compression_kn = min(n_kn, 0.0)
    if check == "in_plane":
        return stability.in_plane_stability(
            compression_kn, deformed_knm, n_crown_kn, *section, length_m, r_mpa
        ).utilisation, xi
    braced_m, braces, angle_deg, k_f = bracing
    lateral = stability.lateral_stability(
        compression_kn, deformed_knm, *section, braced_m, r_mpa, braces, angle_deg, k_f
    )
    return lateral.utilisation, xi


@worksheet(
    "ARCH_SECTION_CHECKS", example=_EXAMPLE, gives=(0, 0.013426, None, None, 0.06458, 0, 0.06458), remark=HELP
)
@procedure(ARCHES, "2.2.5, 3.1.6", marks=marks.OF_CHECKS, governs="utilisation")
def section_checks(
    span_m: Positive,
    rise_m: Positive,
    line_loads: LineLoads,
    width_m: Positive,
    height_m: Positive,
    brace_spacing_m: Positive,
    resistances: Resistances,
    point_loads: Sequence[PointLoad] = (),
    camber_m: Positive | None = None,
    pitched_mu: PitchedMu | None = None,
) -> list[SectionChecks]:
    """The greatest utilisation in each check at each section, over all combinations."""
    from xlcalc.norms.arches.screening import screen

    member = Member(width_m, height_m, brace_spacing_m, resistances)
    screening = screen(Loading(span_m, rise_m, line_loads, tuple(point_loads), camber_m, pitched_mu), member)
    columns = (
        screening.along_arch("strength_calm", "strength_wind", "tension"),
        screening.along_arch("in_plane"),
        screening.along_arch("lateral_negative", "lateral_positive"),
        screening.along_arch("shear"),
        screening.along_arch("radial"),
    )
    return [
        SectionChecks._make((x_m, *row, max(row)))
        for x_m, *row in zip(screening.analysis.sections.x.tolist(), *columns, strict=True)
    ]
