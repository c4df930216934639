"""A template's sample cases, run as the README runs them."""

import warnings
from pathlib import Path

import xlcalc
from tests.templates.built import built

FOLDER = Path(__file__).parents[3] / "workbooks" / "cases"


def run_cases(name):
    # The notices about the column of case names are for people.
    with warnings.catch_warnings(action="ignore", category=UserWarning):
        return xlcalc.batch(built(name), FOLDER / f"{name}.csv").set_index("case")
