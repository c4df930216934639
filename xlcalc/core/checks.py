"""Utilisations: a number, a check that does not apply, or an error kept in one cell of a table."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import ParamSpec, TypeVar

from xlcalc.core.errors import CalculationError
from xlcalc.core.ranges import at_most
from xlcalc.core.words import Text

P = ParamSpec("P")
R = TypeVar("R")

_NONE_APPLIES = Text(
    "None of these checks applies.",
    "Ни одна из этих проверок не требуется.",
    "Жодна з цих перевірок не потрібна.",
)


@dataclass(frozen=True)
class NotApplicable:
    """A check or value that the norm does not call for here. Never a cover for an error."""

    reason: Text


Utilisation = float | NotApplicable


def not_applicable(reason: Text, /, **values: object) -> NotApplicable:
    return NotApplicable(reason.format(**values) if values else reason)


def attempt(function: Callable[P, R], *args: P.args, **kwargs: P.kwargs) -> R | CalculationError:
    """The result or its error, for a table in which one failing row must not spoil the others."""
    try:
        return function(*args, **kwargs)
    except CalculationError as error:
        return error.with_traceback(None)


def passes(utilisation: float) -> bool:
    return at_most(utilisation, 1)


def governing(utilisations: Iterable[Utilisation | CalculationError]) -> Utilisation:
    """The greatest utilisation among the checks that apply; an error in any of them is raised."""
    numbers = []
    for utilisation in utilisations:
        if isinstance(utilisation, CalculationError):
            raise utilisation
        if not isinstance(utilisation, NotApplicable):
            numbers.append(utilisation)
    return max(numbers) if numbers else NotApplicable(_NONE_APPLIES)
