"""Whether a template workbook's verdict can be trusted, and what it leaves out.

Each function takes any workbook, and finds nothing in one that is not a template. All read the formats of
earlier releases too.
"""

from xlcalc.audit import words
from xlcalc.audit.answer import messages, problems, verdict
from xlcalc.audit.coverage import OwnCheck, cautions, copies, missing_checks, own_checks, unchecked
from xlcalc.audit.working import alterations, altered_steps, is_frozen

__all__ = [
    "OwnCheck",
    "alterations",
    "altered_steps",
    "cautions",
    "copies",
    "is_frozen",
    "messages",
    "missing_checks",
    "own_checks",
    "problems",
    "unchecked",
    "verdict",
    "words",
]
