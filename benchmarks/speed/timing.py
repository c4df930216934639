"""Interleaved runs, and what is said of them."""

import math
import statistics
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any, TypeVar

from benchmarks.speed.engines import Engine
from benchmarks.speed.workloads import Workload

Result = TypeVar("Result")
Line = tuple[str, str, str, str]
"""The measure, our figures, the ratio, the target."""


def interleaved(runs: Mapping[str, Callable[[], Result]], rounds: int) -> dict[str, list[Result]]:
    """Each run once a round, in an order that is reversed every round."""
    results: dict[str, list[Result]] = {name: [] for name in runs}
    for round_ in range(rounds):
        for name in list(runs)[:: -1 if round_ % 2 else 1]:
            results[name].append(runs[name]())
    return results


def ratio(above: Sequence[float], below: Sequence[float]) -> str:
    """The median of the rounds' own ratios, and their range."""
    ratios = [a / b for a, b in zip(above, below, strict=True)]
    return f"{statistics.median(ratios):.2f} ({min(ratios):.2f}–{max(ratios):.2f})"


def milliseconds(seconds: Sequence[float]) -> str:
    return f"{statistics.median(seconds) * 1000:.2f} ms"


def seconds_a_case(
    engine: Engine, workload: Workload, count: int, clock: Callable[[], float] = time.perf_counter
) -> float:
    cases = workload.cases(count)
    started = clock()
    engine(cases)
    return (clock() - started) / count


def disagreements(first: Engine, second: Engine, workload: Workload) -> Iterator[str]:
    """Also warms both engines up. A time means nothing unless the results are the same."""
    cases = workload.cases(3)
    for our_row, their_row in zip(first(cases), second(cases), strict=True):
        for name, ours, theirs in zip(workload.outputs, our_row, their_row, strict=True):
            if not _same(ours, theirs):
                yield f"{name} is {theirs!r}, not {ours!r}"


def _same(ours: Any, theirs: Any) -> bool:
    if isinstance(ours, float) and isinstance(theirs, int | float):
        return math.isclose(ours, theirs, rel_tol=1e-9, abs_tol=1e-12)
    return bool(ours == theirs)
