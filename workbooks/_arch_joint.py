"""The timber and its resistances, as both templates of joints take them."""

from typing import NamedTuple

from xlcalc.norms import arches
from xlcalc.templates import Reference, Template
from xlcalc.workbooks import _arch_words as words


class JointTimber(NamedTuple):
    along_mpa: Reference
    across_mpa: Reference
    m_factor: Reference
    gamma_n: Reference


def joint_timber(
    t: Template, height: Reference, *, grade: int, layer_mm: float, radius_m: float
) -> JointTimber:
    """Adds a group of inputs, the first section of the working, and what no joint checks."""
    t.group(words.TIMBER)
    species, timber_grade = t.input("species", "pine"), t.input("grade", grade)
    service, layer = t.input("service_class", "1A"), t.input("layer_mm", layer_mm)
    radius = t.input("radius_m", radius_m, words.RADIUS)
    importance = t.input("importance_level", "2")

    t.section(words.RESISTANCES)
    timber = (timber_grade, species, service)
    t.assumptions += words.JOINT_ASSUMPTIONS
    t.not_checked += words.JOINTS_NOT_CHECKED
    return JointTimber(
        t.step(
            arches.design_resistance_mpa,
            "compression",
            *timber,
            height,
            layer,
            radius,
            name="r_along_mpa",
            label=words.ALONG_GRAIN,
        ),
        t.step(
            arches.design_resistance_mpa,
            "across_local",
            *timber,
            name="r_across_mpa",
            label=words.ACROSS_GRAIN,
        ),
        t.step(arches.dowel_factor, species, service),
        t.step(arches.importance_factor, importance),
    )
