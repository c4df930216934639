"""Text in English, Russian and Ukrainian."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Literal

Language = Literal["en", "ru", "uk"]
LANGUAGES: tuple[Language, ...] = ("en", "ru", "uk")
# Two spaces part the messages in one cell, so that they can be told apart again.
BETWEEN_MESSAGES = "  "


@dataclass(frozen=True, slots=True)
class Text:
    """One phrase in the three languages; `{name}` marks a place for `format`."""

    en: str
    ru: str
    uk: str

    def __getitem__(self, language: Language) -> str:
        return self.en if language == "en" else self.ru if language == "ru" else self.uk

    def __str__(self) -> str:
        return self.en

    def __add__(self, other: "Text | str") -> "Text":
        return join("", (self, other))

    def format(self, /, **values: object) -> "Text":
        """Fill the places, spelling each number and nested `Text` in each language's own way."""
        return Text(
            *(
                self[language].format(**{name: spell(value, language) for name, value in values.items()})
                for language in LANGUAGES
            )
        )


def same(text: str) -> Text:
    """A phrase that needs no translation."""
    return Text(text, text, text)


def join(separator: Text | str, parts: Iterable[object]) -> Text:
    parts = list(parts)
    return Text(*(spell(separator, lang).join(spell(part, lang) for part in parts) for lang in LANGUAGES))


def spell(value: object, language: Language) -> str:
    """A value as it stands in a sentence. Ten digits keep 10.000001 apart from a limit of 10."""
    if isinstance(value, Text):
        return value[language]
    if isinstance(value, float):
        digits = f"{value:.10g}"
        return digits if language == "en" else digits.replace(".", ",")
    return str(value)


def shortened(number: float) -> float:
    """Five digits for a warning, unless that gives a round number, which may be the very limit."""
    short = float(f"{number:.5g}") if abs(number) < 10_000 else round(number, 0)
    return number if short == float(f"{number:.3g}") else short


_PROPER_NAMES = ("Euler", "Coulomb", "Rankine", "Poisson", "Janssen", "Winkler", "Reynolds")


def lowered(phrase: str) -> str:
    """A glossary's phrase for the middle of a sentence; an abbreviation or a name keeps its capital."""
    first = phrase.split(" ", 1)[0]
    is_ordinary = first[1:].islower() and not first.endswith(("'s", "’s")) and first not in _PROPER_NAMES
    return phrase[0].lower() + phrase[1:] if is_ordinary or first in ("A", "В", "У", "С") else phrase


_LOOKALIKES = str.maketrans("АВСЕЁНІКМОРТХУ", "ABCEEHIKMOPTXY")
_SPACING = str.maketrans("_-’ʼ`", "  '''")


def fold(word: str, *, lookalikes: bool = True) -> str:
    """The form in which typed words are compared: no case, spacing, ё or Latin-Cyrillic look-alikes."""
    plain = " ".join(word.upper().translate(_SPACING).split())
    return plain.translate(_LOOKALIKES) if lookalikes else plain.replace("Ё", "Е")


_DID_YOU_MEAN = Text(" Did you mean {name}?", " Возможно, нужно {name}?", " Можливо, потрібно {name}?")


def nearest(word: str, known: Iterable[str], cutoff: float = 0.6) -> str | None:
    by_fold = {fold(name): name for name in known}
    matches = get_close_matches(fold(word), by_fold, n=1, cutoff=cutoff)
    return by_fold[matches[0]] if matches else None


def did_you_mean(word: str, known: Iterable[str], cutoff: float = 0.6) -> Text:
    """A closing question with the nearest valid name, or empty text where none is near."""
    name = nearest(word, known, cutoff)
    return same("") if name is None else _DID_YOU_MEAN.format(name=name)
