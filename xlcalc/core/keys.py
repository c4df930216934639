"""Category keys, such as a material or a soil, accepted in the three languages."""

from functools import cache, cached_property

from xlcalc.core.data import TABLES, aliases_of, read_rows, words_of
from xlcalc.core.errors import BadValue
from xlcalc.core.norm import Norm
from xlcalc.core.words import Text, fold, join

_UNKNOWN = Text(
    '"{word}" is not one of: {valid}.',
    "«{word}» нет среди допустимых значений: {valid}.",
    "«{word}» немає серед допустимих значень: {valid}.",
)


@cache
def _key_rows(package: str) -> list[dict[str, str]]:
    return read_rows(TABLES / package / "keys.csv")


class Keys:
    """One set of the norm's `keys.csv`, or `only` some of it. A function's body sees the English key.

    `lookalikes=False` keeps Latin and Cyrillic letters apart, where B and В mean different things.
    """

    def __init__(self, norm: Norm, name: str, *, only: tuple[str, ...] = (), lookalikes: bool = True) -> None:
        self.norm = norm
        self.name = name
        self._only = only
        self._lookalikes = lookalikes

    @cached_property
    def _rows(self) -> list[dict[str, str]]:
        rows = [row for row in _key_rows(self.norm.package) if row["set"] == self.name]
        if not rows or not set(self._only) <= {row["key"] for row in rows}:
            raise ValueError(f"{self.norm.package}/keys.csv lacks the set {self.name} or a key of it")
        return [row for row in rows if not self._only or row["key"] in self._only]

    @cached_property
    def labels(self) -> dict[str, Text]:
        return {row["key"]: words_of(row) for row in self._rows}

    @cached_property
    def spellings(self) -> dict[str, str]:
        """Every accepted word, as written in the file, with its key."""
        return {
            word: row["key"]
            for row in self._rows
            for word in (row["key"], row["en"], row["ru"], row["uk"], *aliases_of(row))
        }

    @cached_property
    def _by_fold(self) -> dict[str, str]:
        keys: dict[str, str] = {}
        for row in self._rows:
            for word in (row["key"], row["en"], row["ru"], row["uk"], *aliases_of(row)):
                if keys.setdefault(fold(word, lookalikes=self._lookalikes), row["key"]) != row["key"]:
                    raise ValueError(f"{self.norm.package}/keys.csv: {word} means two keys of {self.name}")
        return keys

    def read(self, word: str | float) -> str:
        if isinstance(word, str) and word in self.labels:
            return word
        typed = word if isinstance(word, str) else f"{word:.10g}"
        key = self._by_fold.get(fold(typed, lookalikes=self._lookalikes))
        if key is None:
            raise BadValue(_UNKNOWN, word=typed, valid=self.listing())
        return key

    def listing(self) -> Text:
        """The valid words: in English the keys themselves."""
        return join("; ", (Text(key, label.ru, label.uk) for key, label in self.labels.items()))
