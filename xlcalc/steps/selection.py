"""Which of a procedure's many calls to work in full.

A number keeps its identity as Python hands it on, so `is` tells which call gave a value and which took it.
"""

from collections import deque
from collections.abc import Iterator, Sequence
from math import inf
from typing import Any

from xlcalc.core.checks import NotApplicable
from xlcalc.core.clause import Clause
from xlcalc.steps.quantities import is_number
from xlcalc.steps.record import Call

# So many calls of one clause are two faces or three loads rather than rows, and are all worked.
MOST_WORKED_ALIKE = 3


def governing_row(clause: Clause[..., Any], rows: Sequence[Any]) -> int | None:
    """The row with the greatest `governs` field in size, else with the greatest utilisation."""
    sizes = [size_of(row, clause.governs) for row in rows]
    return sizes.index(max(sizes)) if sizes and max(sizes) > -inf else None


def greatest_row(rows: Sequence[Any], name: str) -> int | None:
    sizes = [size_of(row, name) for row in rows]
    return sizes.index(max(sizes)) if sizes and max(sizes) > -inf else None


def size_of(record: Any, governs: str | None) -> float:
    names = [n for n in getattr(record, "_fields", ()) if n == governs or (not governs and _is_check(n))]
    numbers = [(name, value) for name in names if is_number(value := getattr(record, name))]
    return max((value if _is_check(name) else abs(value) for name, value in numbers), default=-inf)


def _is_check(name: str) -> bool:
    return name.endswith("utilisation")


def utilisation_of(call: Call) -> float:
    """The greatest utilisation that a call gives; −∞ if it gives none."""
    result = call.result
    if is_number(result):
        return float(result) if _is_check(call.clause.name) else -inf
    rows = result if call.clause.result.kind == "rows" and isinstance(result, Sequence) else [result]
    return max((size_of(row, None) for row in rows), default=-inf)


def parts_of(value: Any) -> Iterator[Any]:
    """The value and all inside it that has an identity worth following."""
    if isinstance(value, tuple | list):
        if value:
            yield value
        for item in value:
            yield from parts_of(item)
    elif isinstance(value, NotApplicable) or (isinstance(value, float) and value not in (0, 1)):
        yield value


class Siblings:
    """The distinct calls that one procedure made and that gave a result."""

    def __init__(self, parent: Call) -> None:
        self.calls: list[Call] = []
        self.groups: dict[Clause[..., Any], list[Call]] = {}
        self._givers: dict[int, Call] = {}
        self._providers: dict[Call, list[Call]] = {}
        firsts: dict[object, Call] = {}
        passed_in = {id(part) for part in parts_of(parent.values)}
        for call in (child for child in parent.children if not child.failed):
            taken = [id(part) for part in parts_of(call.values)]
            first = firsts.setdefault(call.key, call)
            if first is call:
                self.calls.append(call)
                self.groups.setdefault(call.clause, []).append(call)
                self._providers[call] = list(
                    dict.fromkeys(self._givers[n] for n in taken if n in self._givers)
                )
            for given in {id(part) for part in parts_of(call.result)} - passed_in - set(taken):
                self._givers[given] = first

    def givers(self, value: Any) -> list[Call]:
        """The calls that gave a value or its parts."""
        return list(dict.fromkeys(self._givers[id(p)] for p in parts_of(value) if id(p) in self._givers))

    def feeds_repeats(self, clause: Clause[..., Any]) -> bool:
        """Whether this clause's results only go on into other repeated calls."""
        return any(
            provider.clause is clause
            for other, group in self.groups.items()
            if other is not clause and len(group) > MOST_WORKED_ALIKE
            for call in group
            for provider in self._providers[call]
        )

    def behind(self, value: Any) -> set[Call]:
        """The calls that gave a value, and all that those took their arguments from."""
        found = self.givers(value)
        seen = set(found)
        for call in found:
            fresh = [provider for provider in self._providers[call] if provider not in seen]
            seen.update(fresh)
            found += fresh
        return seen

    def for_row(self, rows: Sequence[Any], at: int) -> list[Call]:
        """The calls behind one row, and a call of each clause that cannot be traced to any."""
        own = {call.clause for call in self.behind(rows[at])}
        # A value found once that goes into the same clauses as this row's, if for other rows, is common.
        common = {p.clause for c in self.calls if c.clause in own for p in self._providers[c]}
        common = {clause for clause in common if len(self.groups[clause]) == 1}
        foreign = {call.clause for call in self.behind(tuple(rows))} - own - common
        groups = {clause: group for clause, group in self.groups.items() if clause not in foreign}
        return self._choose(self.givers(rows[at]), groups, most_alike=1)

    def for_result(self, result: Any) -> list[Call]:
        """The calls behind a whole result, and a call of every other clause.

        Calls that fill different fields of a record are no repeats: each is worked, with what it takes.
        """
        fields = result if hasattr(result, "_fields") else ()
        named = [call for call in self.calls if any(call.result is field for field in fields)]
        for call in list(named):
            providers = self._providers[call]
            named += providers if len(providers) <= MOST_WORKED_ALIKE else ()
        return self._choose(self.givers(result), self.groups, MOST_WORKED_ALIKE, named)

    def _choose(
        self,
        seeds: list[Call],
        groups: dict[Clause[..., Any], list[Call]],
        most_alike: int,
        required: Sequence[Call] = (),
    ) -> list[Call]:
        """In the order made."""
        chosen: list[Call] = []
        for clause, group in groups.items():
            feeding = [call for call in seeds if call.clause is clause]
            if len(feeding) > MOST_WORKED_ALIKE:
                seeds = [call for call in seeds if call not in feeding] + [_leading(feeding, [])]
            elif len(group) <= most_alike:
                seeds += group
        self._add(chosen, [*seeds, *required])
        for clause, group in reversed(groups.items()):
            if not any(call.clause is clause for call in chosen):
                self._add(chosen, [_leading(group, chosen)])
        return [call for call in self.calls if call in chosen]

    def _add(self, chosen: list[Call], seeds: list[Call]) -> None:
        """The seeds and what they took their arguments from, but not a whole run of earlier rows."""
        queue = deque(dict.fromkeys(seed for seed in seeds if seed not in chosen))
        chosen += queue
        while queue:
            providers = self._providers[queue.popleft()]
            shown = {call.clause for call in chosen}
            for clause in dict.fromkeys(call.clause for call in providers if call.clause not in shown):
                alike = [call for call in providers if call.clause is clause]
                added = alike if len(alike) <= MOST_WORKED_ALIKE else [_leading(alike, [])]
                chosen += added
                queue += added


def _leading(group: list[Call], chosen: list[Call]) -> Call:
    """The greatest utilisation; else the call most akin to those chosen; else the greatest result."""
    known = {id(part) for call in chosen for part in parts_of((call.values, call.result))}

    def rank(call: Call) -> tuple[float, int, float]:
        shared = sum(id(part) in known for part in parts_of(call.values))
        numbers = [abs(part) for part in parts_of(call.result) if isinstance(part, float)]
        return utilisation_of(call), shared, max(numbers, default=0)

    return max(group, key=rank)
