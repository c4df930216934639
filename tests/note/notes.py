"""Workbooks for the tests, and the text of their notes."""

from io import BytesIO

import docx
from docx.oxml.ns import qn
from openpyxl import Workbook
from openpyxl.workbook.defined_name import DefinedName
from pypdf import PdfReader

from tests.steps.reader import check_blocks
from xlcalc.functions import add_in
from xlcalc.note import compose
from xlcalc.sheet import Book, open_book
from xlcalc.steps import lines_of


def workbook(*rows, **names):
    made = Workbook()
    made.active.title = "S"
    for row in rows:
        made.active.append(row)
    for name, cell in names.items():
        made.defined_names[name] = DefinedName(name, attr_text=f"S!${cell[0]}${cell[1:]}")
    return made


def note_text(book, language="en", **options):
    """The note as plain text, once each of its lines has been checked."""
    note = compose(book if isinstance(book, Book) else open_book(book, add_in), language, **options)
    check_blocks(note.blocks)
    return "\n".join(lines_of(note.blocks))


def word_text(data):
    document = docx.Document(BytesIO(data))
    section = document.sections[0]
    parts = (document.element, section.first_page_footer._element, section.footer._element)
    paragraphs = (paragraph for part in parts for paragraph in part.iter(qn("w:p")))
    return "\n".join("".join(t.text or "" for t in p.iter(qn("w:t"), qn("m:t"))) for p in paragraphs)


def pdf_pages(data):
    return [page.extract_text() for page in PdfReader(BytesIO(data)).pages]
