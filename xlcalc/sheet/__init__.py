"""Reads a workbook, calculates it without a spreadsheet program, and saves it with nothing lost."""

from xlcalc.sheet.address import Area
from xlcalc.sheet.book import Book, open_book
from xlcalc.sheet.findings import Call, Difference, Problem

__all__ = ["Area", "Book", "Call", "Difference", "Problem", "open_book"]
