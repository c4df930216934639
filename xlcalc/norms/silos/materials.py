"""Properties of the stored materials (appendix 4)."""

from typing import Annotated, NamedTuple

from xlcalc.core import BadValue, Fraction, Keys, Positive, Table, at_most, formula, worksheet
from xlcalc.core.maths import tan_deg
from xlcalc.norms.silos import words
from xlcalc.norms.silos.norm import SILOS

MATERIALS = Table(SILOS, "app4_materials")

Material = Annotated[str, Keys(SILOS, "material")]
WallMaterial = Annotated[str, Keys(SILOS, "wall")]
HeightClass = Annotated[str, Keys(SILOS, "height_class")]


class Fill(NamedTuple):
    unit_weight_kn_m3: Positive
    phi_deg: Positive
    wall_friction: Fraction
    lateral_ratio: Fraction


@formula(SILOS, "app. 4")
def fill_height_class(material: Material, height_m: Positive | None) -> HeightClass:
    """Flour and bran have one row up to 15 m inclusive and another above."""
    if material not in ("flour", "bran"):
        return "any"
    if height_m is None:
        raise BadValue(words.HEIGHT_REQUIRED)
    if at_most(height_m, 15):
        return "up_to_15_m"
    return "over_15_m"


@formula(SILOS, "4.6")
def lateral_pressure_ratio(material: Material, phi_deg: Positive, exact_lambda: bool) -> float:
    if material == "grain" and not exact_lambda:
        return 0.44
    return tan_deg(45 - phi_deg / 2) ** 2


@worksheet("SILO_MATERIAL", example=("wheat",), gives=(8, 25, 0.4, 0.44))
@formula(SILOS, "app. 4")
def fill_properties(
    material: Material,
    wall: WallMaterial = "concrete",
    height_m: Positive | None = None,
    exact_lambda: bool = False,
) -> Fill:
    height_class = fill_height_class(material, height_m)
    unit_weight_kn_m3 = MATERIALS.read("unit_weight_kn_m3", material=material, height_class=height_class)
    phi_deg = MATERIALS.read("phi_deg", material=material, height_class=height_class)
    if wall == "concrete":
        wall_friction = MATERIALS.read("f_concrete", material=material, height_class=height_class)
    else:
        wall_friction = MATERIALS.read("f_steel", material=material, height_class=height_class)
    lateral_ratio = lateral_pressure_ratio(material, phi_deg, exact_lambda)
    return Fill(unit_weight_kn_m3, phi_deg, wall_friction, lateral_ratio)
