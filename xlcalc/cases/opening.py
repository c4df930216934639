"""What may stand for a workbook: a file, its bytes, an openpyxl workbook or a template's name."""

from io import BytesIO
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, TypeAlias

from xlcalc.core.words import Language

if TYPE_CHECKING:
    from openpyxl import Workbook

GivenBook: TypeAlias = "str | PathLike[str] | bytes | Workbook"


def book_source(given: GivenBook, language: Language) -> Path | bytes:
    """A file of the same name wins over a template, which is built in `language`."""
    if isinstance(given, bytes):
        return given
    if not isinstance(given, str | PathLike):
        stream = BytesIO()
        given.save(stream)
        return stream.getvalue()
    path = Path(given)
    if not path.suffix and not path.is_file():
        from xlcalc.templates import build
        from xlcalc.workbooks import load_template, template_names

        if str(path) in template_names():
            return build(load_template(str(path)), language)
    return path
