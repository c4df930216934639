"""A new template workbook with the inputs of an old workbook, matched by name."""

from xlcalc.cases.carrying.old_book import OldBook
from xlcalc.cases.carrying.transfer import Carried, carry_over

__all__ = ["Carried", "OldBook", "carry_over"]
