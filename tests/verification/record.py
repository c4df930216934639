"""The form of a worked example. The tests and the verification page read the same data."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Line:
    """`reference` is the printed or outside value and `ours` calculates it.

    Where the print is wrong, `right` is the value found independently, which the test then asserts, and
    `erratum` says what is wrong; `unsafe` marks an error on the unsafe side. `tolerance` is relative.
    """

    quantity: str
    reference: float
    ours: Callable[[], float]
    tolerance: float = 0.01
    right: float | None = None
    erratum: str = ""
    unsafe: bool = False


@dataclass(frozen=True)
class Example:
    """`origin`: printed in the document, an outside check, or our own calculation by another route."""

    title: str
    origin: Literal["printed", "outside", "own"]
    description: str
    lines: tuple[Line, ...]
