"""Rows under the header that may be no cases: a footnote, a subheading, a total. They run all the same."""

import re
from collections import defaultdict
from collections.abc import Sequence

from xlcalc.cases import words
from xlcalc.cases.entries import Entry, is_empty, listed
from xlcalc.cases.layout import Layout
from xlcalc.core.words import Text

_TOTAL = re.compile(
    r"\s*(?:(?:grand |sub)?total|sum|итого?|всего|сумма|разом|[ув]сього|сума)\b", re.IGNORECASE
)
_MOST_SHOWN = 10


class OddRows:
    def __init__(self, layout: Layout) -> None:
        self._inputs = [column.position for column in layout.inputs]
        self._carried = [column.position for column in layout.columns if not column.cell]
        self._found: dict[Text, list[int]] = defaultdict(list)

    def see(self, number: int, cells: Sequence[Entry]) -> None:
        carried = (cells[at] for at in self._carried if at < len(cells))
        if all(is_empty(cells[at]) for at in self._inputs if at < len(cells)):
            self._note(words.NOTHING_FILLED, number)
        elif any(isinstance(entry, str) and _TOTAL.match(entry) for entry in carried):
            self._note(words.LIKE_TOTALS, number)

    def notices(self) -> list[Text]:
        return [notice.format(rows=listed(rows, _MOST_SHOWN)) for notice, rows in self._found.items()]

    def _note(self, notice: Text, number: int) -> None:
        if len(self._found[notice]) <= _MOST_SHOWN:
            self._found[notice].append(number)
