"""Excel's built-in functions. Importing a module declares the functions in it."""

from xlcalc.sheet.library import (
    aggregates,
    arrays,
    calendar,
    criteria,
    delegated,
    formats,
    logic,
    lookups,
    maths,
    places,
    text,
)
from xlcalc.sheet.library.declaring import FORMS, MAY_GIVE_RANGE, VALUE_FORMS

__all__ = ["FORMS", "MAY_GIVE_RANGE", "VALUE_FORMS"]
