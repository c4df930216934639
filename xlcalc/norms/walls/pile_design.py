"""A whole row of bored piles, anchored or holding a landslide."""

from collections.abc import Sequence
from typing import Annotated, NamedTuple

from xlcalc.core import (
    BadValue,
    Fraction,
    Keys,
    NonNegative,
    NotApplicable,
    Positive,
    Range,
    Utilisation,
    equal,
    find_root,
    formula,
    not_applicable,
    procedure,
    quietly,
    worksheet,
)
from xlcalc.core.maths import cos_deg, pi
from xlcalc.core.units import KPA_PER_MPA, MM_PER_M
from xlcalc.norms.shared.springs import solve_beam
from xlcalc.norms.walls import marks, words
from xlcalc.norms.walls.anchored import (
    AnchoredForces,
    EmbedmentFactor,
    built_embedment_m,
    embedded_loads,
    embedded_stiffness_ratio,
    free_earth_support,
)
from xlcalc.norms.walls.coefficients import embedded_coefficients
from xlcalc.norms.walls.kinds import Factors, Forces, LoadFactor, Soil
from xlcalc.norms.walls.landslide import greatest_spacing_m, landslide_force_kn, slope_forces
from xlcalc.norms.walls.norm import WALLS
from xlcalc.norms.walls.pile_beam import pile_design_width_m, pile_response, pile_soil_checks
from xlcalc.norms.walls.slip import Slice
from xlcalc.norms.walls.statics import StripLoad, even_points, load_at, section_forces

_DIAGRAM_INTERVALS = 20
Maybe = float | NotApplicable


class PileRow(NamedTuple):
    """In a landslide the retained height is the thickness of the slide, and the embedment lies below it."""

    scheme: Annotated[str, Keys(WALLS, "scheme")]
    retained_height_m: Positive
    embedment_m: Positive
    diameter_m: Positive
    spacing_m: Positive


class Anchor(NamedTuple):
    anchor_depth_m: NonNegative
    anchor_spacing_m: Positive
    anchor_angle_deg: Annotated[float, Range(0, 60)] = 0
    surcharge_kpa: NonNegative = 10
    embedment_factor: EmbedmentFactor = 1.2
    gamma_f_soil: Positive = 1.2
    gamma_f_load: LoadFactor = 1.2
    gamma_f_passive: Positive = 0.9


class Landslide(NamedTuple):
    driving_kn: Positive | None
    resisting_kn: NonNegative | None
    required_factor: Annotated[float, Range(1)]
    bed_gradient_kn_m4: Positive
    displacement_limit_mm: Annotated[Positive, marks.LOST_DISPLACEMENT]
    stiffness_factor: Fraction = 0.35
    duration_factor: Fraction = 0.4


class AnchoredDesign(NamedTuple):
    balance_depth_m: Maybe
    required_embedment_m: Maybe
    embedment_utilisation: Utilisation
    stiffness_ratio: Maybe
    anchor_force_kn: Maybe
    anchor_pull_kn: Maybe


class LandslideDesign(NamedTuple):
    landslide_load_kn_m: Maybe
    landslide_pressure_kpa: Maybe
    spacing_limit_m: Maybe
    spacing_utilisation: Utilisation
    displacement_mm: Maybe
    displacement_utilisation: Utilisation
    soil_utilisation: Utilisation


class PileStation(NamedTuple):
    depth_m: float
    line_load_kn_m: float
    moment_knm: float
    shear_kn: float
    displacement_mm: float | None


class Extremes(NamedTuple):
    greatest_moment_knm: float
    greatest_shear_kn: float
    greatest_load_kn_m: float


_SOILS = ((18, 30, 0), (18, 30, 0))
_SLIDE = (("landslide", 4, 8, 0.8, 2), (19, 10, 15), (20, 25, 40))
_FORCES = (1000, 540, 1.35, 10_000, 50)


@formula(WALLS, "8.28")
def round_inertia_m4(diameter_m: Positive) -> float:
    return pi * diameter_m**4 / 64


@formula(WALLS, "8.25", marks=[marks.SPACED_PILES])
def resisting_part(design_width_m: Positive, spacing_m: Positive) -> float:
    return design_width_m / spacing_m


@formula(WALLS, "8.29")
def pull_of_anchor_kn(
    anchor_force_kn: NonNegative, anchor_spacing_m: Positive, anchor_angle_deg: NonNegative
) -> float:
    return anchor_force_kn * anchor_spacing_m / cos_deg(anchor_angle_deg)


@formula(WALLS, "8.30")
def embedment_utilisation(required_embedment_m: NonNegative, embedment_m: Positive) -> float:
    return required_embedment_m / embedment_m


def _anchored(
    piles: PileRow, upper_soil: Soil, lower_soil: Soil, anchor: Anchor
) -> tuple[list[StripLoad], AnchoredForces]:
    share = resisting_part(pile_design_width_m(piles.diameter_m, piles.spacing_m), piles.spacing_m)
    upper, lower = (
        embedded_coefficients(soil.phi_deg, equal(piles.spacing_m, piles.diameter_m))
        for soil in (upper_soil, lower_soil)
    )
    factors = Factors(anchor.gamma_f_soil, anchor.gamma_f_load, gamma_f_passive=anchor.gamma_f_passive)
    loads = embedded_loads(
        piles.retained_height_m,
        anchor.surcharge_kpa,
        (upper_soil, lower_soil),
        (upper.active_coeff, lower.active_coeff),
        lower.passive_coeff,
        factors,
        share,
    )
    return loads, free_earth_support(loads, piles.retained_height_m, anchor.anchor_depth_m)


@worksheet(
    "WALL_ANCHORED_DESIGN",
    example=(("anchored", 6, 6, 0.8, 1.6), *_SOILS, (1, 3.2)),
    gives=(4.7195, 5.6633, 0.94389),
)
@procedure(WALLS, "8.29")
def anchored_design(piles: PileRow, upper_soil: Soil, lower_soil: Soil, anchor: Anchor) -> AnchoredDesign:
    """The soils are above and below the excavation. Piles that touch make a continuous wall."""
    if piles.scheme != "anchored":
        return AnchoredDesign._make([not_applicable(words.NOT_ANCHORED)] * len(AnchoredDesign._fields))
    _, found = _anchored(piles, upper_soil, lower_soil, anchor)
    required_m = built_embedment_m(found.balance_depth_m, anchor.embedment_factor)
    gap_m = max(piles.spacing_m - piles.diameter_m, 0.0)
    return AnchoredDesign(
        found.balance_depth_m,
        required_m,
        embedment_utilisation(required_m, piles.embedment_m),
        embedded_stiffness_ratio(
            round_inertia_m4(piles.diameter_m), piles.diameter_m, gap_m, piles.embedment_m
        ),
        found.anchor_force_kn,
        pull_of_anchor_kn(found.anchor_force_kn, anchor.anchor_spacing_m, anchor.anchor_angle_deg),
    )


@formula(WALLS, "8.34", "(8.61)", marks=[marks.X6_SPRINGS])
def forces_at_slip_surface(
    landslide_load_kn_m: Positive, spacing_m: Positive, slide_thickness_m: Positive
) -> Forces:
    shear_kn = landslide_load_kn_m * spacing_m
    moment_knm = shear_kn * slide_thickness_m / 3
    return Forces(moment_knm, shear_kn)


@formula(WALLS, "8.36", marks=[marks.PILE_STIFFNESS])
def pile_stiffness_knm2(
    diameter_m: Positive, concrete_modulus_mpa: Positive, stiffness_factor: Fraction
) -> float:
    inertia_m4 = round_inertia_m4(diameter_m)
    return stiffness_factor * concrete_modulus_mpa * KPA_PER_MPA * inertia_m4


@formula(WALLS, "8.74", marks=[marks.MEAN_SLIDE_PRESSURE])
def mean_slide_pressure_kpa(landslide_load_kn_m: Positive, slide_thickness_m: Positive) -> float:
    return landslide_load_kn_m / slide_thickness_m


@formula(WALLS, "8.74")
def spacing_utilisation(spacing_m: Positive, spacing_limit_m: Positive) -> float:
    return spacing_m / spacing_limit_m


@formula(WALLS, "8.37")
def displacement_utilisation(displacement_mm: float, displacement_limit_mm: Positive) -> float:
    return abs(displacement_mm) / displacement_limit_mm


def _in_landslide(
    piles: PileRow, landslide: Landslide, concrete_modulus_mpa: float, slices: Sequence[Slice] | None
) -> tuple[float, tuple[float, float, float, float, float, float]]:
    """The force on a metre of the row, and the arguments of a pile on springs."""
    given = (landslide.driving_kn, landslide.resisting_kn)
    if slices and not any(given):
        driving_kn, resisting_kn = slope_forces(slices)
    elif not slices and given[0] is not None and given[1] is not None:
        driving_kn, resisting_kn = given[0], given[1]
    else:
        raise BadValue(words.FORCES_OR_SLICES)
    load_kn_m = landslide_force_kn(driving_kn, resisting_kn, landslide.required_factor)
    head = forces_at_slip_surface(load_kn_m, piles.spacing_m, piles.retained_height_m)
    return load_kn_m, (
        head.shear_kn,
        head.moment_knm,
        piles.embedment_m,
        pile_stiffness_knm2(piles.diameter_m, concrete_modulus_mpa, landslide.stiffness_factor),
        pile_design_width_m(piles.diameter_m, piles.spacing_m),
        landslide.bed_gradient_kn_m4,
    )


@worksheet("WALL_LANDSLIDE_DESIGN", example=(*_SLIDE, _FORCES, 30_000), gives=(600, 150, 2.534, 0.7893))
@procedure(WALLS, "8.74")
def landslide_design(
    piles: PileRow,
    upper_soil: Soil,
    lower_soil: Soil,
    landslide: Landslide,
    concrete_modulus_mpa: Positive,
    slices: Sequence[Slice] | None = None,
) -> LandslideDesign:
    """The soils are the sliding mass and the stable ground; the displacement is at the slip surface."""
    if piles.scheme != "landslide":
        return LandslideDesign._make([not_applicable(words.NO_LANDSLIDE)] * len(LandslideDesign._fields))
    load_kn_m, pile = _in_landslide(piles, landslide, concrete_modulus_mpa, slices)
    pressure_kpa = mean_slide_pressure_kpa(load_kn_m, piles.retained_height_m)
    limit_m = greatest_spacing_m(
        pressure_kpa, piles.retained_height_m, piles.diameter_m, upper_soil.phi_deg, upper_soil.cohesion_kpa
    )
    spacing = spacing_utilisation(piles.spacing_m, limit_m)
    shift_mm = pile_response(*pile).displacement_mm
    return LandslideDesign(
        load_kn_m,
        pressure_kpa,
        limit_m,
        spacing,
        shift_mm,
        displacement_utilisation(shift_mm, landslide.displacement_limit_mm),
        max(
            check.soil_utilisation for check in pile_soil_checks(*pile, lower_soil, landslide.duration_factor)
        ),
    )


def _anchored_stations(
    piles: PileRow, upper_soil: Soil, lower_soil: Soil, anchor: Anchor
) -> list[PileStation]:
    """Down to the depth of balance, with both sides of the anchor and the peaks of M and Q."""
    loads, found = _anchored(piles, upper_soil, lower_soil, anchor)
    height_m, anchor_m = piles.retained_height_m, anchor.anchor_depth_m
    tip_m = height_m + found.balance_depth_m
    depths = [
        *even_points(0, height_m, _DIAGRAM_INTERVALS),
        *even_points(height_m, tip_m, _DIAGRAM_INTERVALS - 3)[1:],
        found.span_depth_m,
    ]
    turns = load_at(loads, height_m) > 0 > load_at(loads, tip_m)
    depths.append(find_root(lambda depth_m: load_at(loads, depth_m), height_m, tip_m) if turns else height_m)
    points = sorted(
        [(anchor_m, False), (anchor_m, True), *((depth_m, depth_m > anchor_m) for depth_m in depths)]
    )
    stations = []
    for depth_m, is_below in points:
        moment_knm, shear_kn = section_forces(loads, depth_m)
        held_kn = found.anchor_force_kn if is_below else 0.0
        per_metre = (load_at(loads, depth_m), held_kn * (depth_m - anchor_m) - moment_knm, held_kn - shear_kn)
        stations.append(PileStation._make((depth_m, *(value * piles.spacing_m for value in per_metre), None)))
    return stations


def _landslide_stations(
    piles: PileRow, landslide: Landslide, concrete_modulus_mpa: float, slices: Sequence[Slice] | None
) -> list[PileStation]:
    _, (shear_kn, moment_knm, length_m, stiffness, width_m, gradient) = _in_landslide(
        piles, landslide, concrete_modulus_mpa, slices
    )
    beam = solve_beam(length_m, stiffness, gradient * width_m, shear_kn, moment_knm)
    height_m, stations = piles.retained_height_m, []
    for part in even_points(0, 1, _DIAGRAM_INTERVALS // 2):
        # A cantilever under a triangular load, on a base that shifts and turns.
        bending_m = moment_knm * height_m**2 * (4 - 5 * part + part**5) / (20 * stiffness)
        shift_m = beam.displacement_m(0) + beam.rotation_rad(0) * height_m * (1 - part) + bending_m
        stations.append(
            PileStation(
                part * height_m,
                2 * shear_kn / height_m * part,
                moment_knm * part**3,
                shear_kn * part**2,
                shift_m * MM_PER_M,
            )
        )
    peaks = (beam.depth_of_greatest(quantity) for quantity in (beam.moment_knm, beam.shear_kn))
    for z in sorted((*even_points(0, length_m, _DIAGRAM_INTERVALS + 8), *peaks)):
        shift_m = beam.displacement_m(z)
        stations.append(
            PileStation(
                height_m + z,
                -gradient * width_m * z * shift_m,
                beam.moment_knm(z),
                beam.shear_kn(z),
                shift_m * MM_PER_M,
            )
        )
    return stations


@worksheet(
    "WALL_PILE_DIAGRAMS",
    example=(*_SLIDE, (1, 3.2), _FORCES, 30_000),
    gives=(0, 0, 0, 0, None, 0.4, 60, 1.6, 12),
)
@procedure(WALLS, "8.34", "(8.61)", governs="moment_knm")
def pile_diagrams(
    piles: PileRow,
    upper_soil: Soil,
    lower_soil: Soil,
    anchor: Anchor,
    landslide: Landslide,
    concrete_modulus_mpa: Positive,
    slices: Sequence[Slice] | None = None,
) -> list[PileStation]:
    """For one pile. Free earth support gives no displacements."""
    with quietly():
        if piles.scheme == "anchored":
            return _anchored_stations(piles, upper_soil, lower_soil, anchor)
        return _landslide_stations(piles, landslide, concrete_modulus_mpa, slices)


@worksheet("WALL_PILE_EXTREMES", example=([(0, 5, 0, 40), (2, -30, -70, 10)],), gives=(70, 40, 30))
@procedure(WALLS, "8.34")
def pile_extremes(stations: Sequence[PileStation]) -> Extremes:
    return Extremes._make(
        max((abs(getattr(station, name)) for station in stations), default=0.0)
        for name in ("moment_knm", "shear_kn", "line_load_kn_m")
    )
