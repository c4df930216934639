"""A design document, its glossary, and citations of it."""

import re
from dataclasses import dataclass
from functools import cache

from xlcalc.core.data import TABLES, read_rows, words_of
from xlcalc.core.words import LANGUAGES, Text, join, same
from xlcalc.version import VERSION

COMMON = "common"

_CLAUSE = Text("cl. ", "п. ", "п. ")
_FORMULA = Text("formula {number}", "формула {number}", "формула {number}")
_ABBREVIATIONS = {
    "app.": Text("app.", "прил.", "дод."),
    "table": Text("table", "табл.", "табл."),
    "fig.": Text("fig.", "рис.", "рис."),
    "ex.": Text("example", "пример", "приклад"),
    "note": Text("note", "прим.", "прим."),
    "cl.": Text("cl.", "п.", "п."),
    "sec.": Text("sec.", "разд.", "розд."),
}
_ABBREVIATION = re.compile("(" + "|".join(map(re.escape, _ABBREVIATIONS)) + ")")
_OPENINGS = [_FORMULA.format(number=""), same("§"), *_ABBREVIATIONS.values()]
_CLOSING_CITATION = re.compile(
    r" \((?:" + "|".join(re.escape(text[code]) for text in _OPENINGS for code in LANGUAGES) + r").*\)(?=\.$)"
)


def without_citation(message: str) -> str:
    """An error's message, less the clause that closes it."""
    return _CLOSING_CITATION.sub("", message)


def cite(clause: str, number: str = "") -> Text:
    """`4.6`, `app. 4` or `5.7, table 2`, with a formula's printed number, in the three languages."""
    parts = []
    if clause:
        words = join("", (_ABBREVIATIONS.get(part, part) for part in _ABBREVIATION.split(clause)))
        parts.append(words if _ABBREVIATION.match(clause) or clause[0] == "§" else _CLAUSE + words)
    if number:
        parts.append(_FORMULA.format(number=number))
    return join(", ", parts)


@dataclass(frozen=True, slots=True)
class Term:
    """A glossary entry. In a symbol, `_` opens the index: `p_h`, `σ_cr1`, `R_b,ser`."""

    symbol: str
    description: Text


@cache
def glossary(package: str) -> dict[str, Term]:
    """A package's terms. A row whose symbol is `=other` is a second name for the term `other`."""
    rows: dict[str, dict[str, str]] = {}
    for path in sorted((TABLES / package).glob("glossary*.csv")):
        for row in read_rows(path):
            if rows.setdefault(row["name"], row) is not row:
                raise ValueError(f"{path}: {row['name']} is defined twice")
    terms = {name: Term(row["symbol"], words_of(row)) for name, row in rows.items()}
    for name, row in rows.items():
        if row["symbol"].startswith("="):
            terms[name] = terms[row["symbol"][1:]]
    return terms


@dataclass(frozen=True, eq=False)
class Norm:
    """`package` names both the code in `xlcalc.norms` and the folder in `tables`."""

    package: str
    designation: Text
    title: Text
    edition: Text
    status: Text

    def find_term(self, name: str, owner: str = "") -> Term | None:
        """The term `owner.name`, where one function or record gives a name its own sense, else `name`."""
        own = glossary(self.package)
        return own.get(f"{owner}.{name}") or own.get(name) or glossary(COMMON).get(name)

    def term(self, name: str, owner: str = "") -> Term:
        """As `find_term`, with the bare name for a missing entry: a test forbids those."""
        return self.find_term(name, owner) or Term("", same(name))


# The home of what belongs to no document. A step with no clause is cited under its caller's.
GENERAL = Norm(
    COMMON,
    designation=same("xlcalc"),
    title=Text("General functions", "Общие функции", "Загальні функції"),
    edition=same(VERSION),
    status=same(""),
)
