"""The one number by which a stage of sizing judges a size."""

from xlcalc.core import at_most, procedure, warn, worksheet
from xlcalc.core.cells import NOT_APPLICABLE, Grid
from xlcalc.core.numbers import read_number
from xlcalc.norms.walls import words
from xlcalc.norms.walls.norm import WALLS


def _numbers(*ranges: Grid | None) -> list[float]:
    cells = (
        cell for rows in ranges for row in rows or () for cell in row if cell not in (None, NOT_APPLICABLE)
    )
    return [cell if isinstance(cell, float) else read_number(str(cell)) for cell in cells]


@worksheet(
    "WALL_SIZING_UTILISATION",
    example=(True, ((0.4, 0.6),), ((0.9, NOT_APPLICABLE),)),
    gives=0.9,
    remark=words.SIZING_REMARK,
)
@procedure(WALLS, "")
def sizing_criterion(
    require_bearing: bool,
    bearing_column: Grid,
    checks_1: Grid,
    checks_2: Grid | None = None,
    checks_3: Grid | None = None,
    checks_4: Grid | None = None,
    checks_5: Grid | None = None,
    checks_6: Grid | None = None,
    checks_7: Grid | None = None,
    checks_8: Grid | None = None,
    checks_9: Grid | None = None,
    checks_10: Grid | None = None,
) -> float | None:
    """Bearing is worst just before it stops applying, so a narrow base could pass where a wider fails."""
    numbers = _numbers(
        bearing_column,
        checks_1,
        checks_2,
        checks_3,
        checks_4,
        checks_5,
        checks_6,
        checks_7,
        checks_8,
        checks_9,
        checks_10,
    )
    greatest = max(numbers, default=0.0)
    if require_bearing and at_most(greatest, 1) and any(NOT_APPLICABLE in row for row in bearing_column):
        warn(words.WIDTH_SKIPPED)
        return None
    return greatest
