"""Workbooks as they arrive from another machine."""

from io import BytesIO

import openpyxl
from openpyxl.packaging.relationship import Relationship
from openpyxl.workbook.external_link.external import ExternalBook, ExternalDefinedName, ExternalLink

OURS = "file:///C:\\Users\\Olena\\AppData\\Roaming\\Microsoft\\Excel\\XLSTART\\xlcalc.xlam"
THEIRS = "file:///C:\\Tools\\other.xlam"


def workbook(cells, links=()):
    book = openpyxl.Workbook()
    for address, content in cells.items():
        book.active[address] = content
    for target in links:
        link = ExternalLink(
            externalBook=ExternalBook(definedNames=[ExternalDefinedName(name="SILO_MATERIAL")], id="rId1")
        )
        link.file_link = Relationship(
            type="externalLinkPath", Target=target, TargetMode="External", Id="rId1"
        )
        book._external_links.append(link)
    output = BytesIO()
    book.save(output)
    return output.getvalue()
