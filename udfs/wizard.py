"""A function's help, cut to what a function wizard shows."""

from xlcalc.core.fields import Field
from xlcalc.core.reach import possible_marks
from xlcalc.core.words import Language, Text, join, same
from xlcalc.functions import WorksheetFunction
from xlcalc.functions.help import describe, source, summary

MOST_CHARACTERS = 255

_SEE_HELP = Text(
    "Not all of it is from the print; see: xlcalc functions {name}",
    "Не всё взято из издания; см.: xlcalc functions {name}",
    "Не все взято з видання; див.: xlcalc functions {name}",
)
_BLANK_IS_ZERO = Text(
    "LibreOffice reads a blank cell as 0",
    "LibreOffice считает пустую ячейку нулём",
    "LibreOffice вважає порожню клітинку нулем",
)


def category(function: WorksheetFunction, language: Language) -> str:
    norm = function.clause.norm
    return "xlcalc" if norm.designation.en == "xlcalc" else f"xlcalc: {norm.designation[language]}"


def function_help(function: WorksheetFunction, language: Language) -> str:
    ending = _SEE_HELP.format(name=function.name) if possible_marks(function.clause) else same("")
    return _fit(join(". ", (summary(function), source(function)))[language], ending[language])


def argument_help(field: Field, language: Language) -> str:
    return _fit(describe(field)[language], _BLANK_IS_ZERO[language] if field.tells_blank_from_zero else "")


def _fit(text: str, ending: str) -> str:
    """The ending is a caution, so it is the text that gives way."""
    tail = f". {ending}" if ending else ""
    room = MOST_CHARACTERS - len(tail)
    return (text if len(text) <= room else text[: room - 1] + "…") + tail
