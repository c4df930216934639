"""Marks on values that do not come straight from the print."""

from dataclasses import dataclass
from enum import Enum

from xlcalc.core.words import Text


class Basis(Enum):
    INFERRED = Text("Inferred", "Восстановлено по смыслу", "Відновлено за змістом")
    EXTERNAL = Text("From another source", "Из другого источника", "З іншого джерела")
    PROJECT = Text("xlcalc's rule", "Принято в xlcalc", "Прийнято в xlcalc")
    SUPPLIED = Text("Supplied by the user", "Задаёт пользователь", "Задає користувач")
    CORRECTED = Text("Print corrected", "Исправлена ошибка издания", "Виправлено помилку видання")


@dataclass(frozen=True)
class Mark:
    """Goes in a declaration's `marks`, in an argument's annotation, or to `rely_on` in one branch."""

    basis: Basis
    reason: Text

    @property
    def text(self) -> Text:
        return self.basis.value + ": " + self.reason


def inferred(en: str, ru: str, uk: str) -> Mark:
    """Restored from a damaged passage."""
    return Mark(Basis.INFERRED, Text(en, ru, uk))


def external(en: str, ru: str, uk: str) -> Mark:
    """Taken from another norm or from mechanics."""
    return Mark(Basis.EXTERNAL, Text(en, ru, uk))


def project_rule(en: str, ru: str, uk: str) -> Mark:
    """Our choice where the print is silent."""
    return Mark(Basis.PROJECT, Text(en, ru, uk))


def supplied(en: str, ru: str, uk: str) -> Mark:
    """Lost in the scan or never printed, so an input with no default."""
    return Mark(Basis.SUPPLIED, Text(en, ru, uk))


def corrected(en: str, ru: str, uk: str) -> Mark:
    """The print is wrong here, and we depart from it."""
    return Mark(Basis.CORRECTED, Text(en, ru, uk))
