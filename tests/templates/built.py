"""Each template is built once a test run."""

from functools import cache

from xlcalc.functions import add_in
from xlcalc.sheet import open_book
from xlcalc.templates import build
from xlcalc.workbooks import load_template


@cache
def built(name, language="en"):
    return build(load_template(name), language)


def opened(name, language="en", **inputs):
    book = open_book(built(name, language), add_in)
    for cell, value in inputs.items():
        book.set(cell, float(value) if type(value) is int else value)
    return book
