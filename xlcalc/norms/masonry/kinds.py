"""The grades, keys and ranges that several topics share."""

from typing import Annotated

from xlcalc.core import CalculationError, Keys, NotApplicable, OneOf, Range
from xlcalc.norms.masonry.norm import MASONRY

STONE_GRADES = OneOf(4, 7, 10, 15, 25, 35, 50, 75, 100, 150, 200, 300, 400, 500, 600, 800, 1000)
MORTAR_GRADES = OneOf(0, 2, 4, 10, 25, 50, 75, 100, 150, 200)

StoneGrade = Annotated[float, STONE_GRADES]
MortarGrade = Annotated[float, MORTAR_GRADES]
# Rubble concrete gives its concrete grade in place of the mortar's, and only concrete has a grade 35.
MortarOrConcreteGrade = Annotated[float, OneOf(*sorted((*MORTAR_GRADES.values, 35)))]

Alpha = Annotated[float, Range(0, 2000, open_low=True)]
# The greatest m is that of an unfinished structure (1.25) whose bond has hardened for a year (1.2).
WorkFactor = Annotated[float, Range(0, 1.5, open_low=True)]
MeshPercent = Annotated[float, Range(0.1, 1)]

Combination = Annotated[str, Keys(MASONRY, "combination")]
Dressing = Annotated[str, Keys(MASONRY, "dressing")]
Durability = Annotated[str, Keys(MASONRY, "durability")]
Finish = Annotated[str, Keys(MASONRY, "finish")]
Group = Annotated[str, Keys(MASONRY, "group")]
MortarType = Annotated[str, Keys(MASONRY, "mortar_type")]
Stage = Annotated[str, Keys(MASONRY, "stage")]
Steel = Annotated[str, Keys(MASONRY, "steel")]
StoneMaterial = Annotated[str, Keys(MASONRY, "stone_material")]
Support = Annotated[str, Keys(MASONRY, "support")]
# Latin B stands for the printed Б; the Cyrillic В that looks like it is no class at all.
WorkClass = Annotated[str, Keys(MASONRY, "work_class", lookalikes=False)]

Outcome = float | NotApplicable | CalculationError
"""A cell of a table in which one failing row must not spoil the others."""
