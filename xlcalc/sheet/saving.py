"""Saving by patching the file: only the cells that changed are written anew."""

import re
from collections.abc import Callable, Collection
from pathlib import Path

from lxml import etree

from xlcalc.core.cells import ERROR_CODES, Cell, CellError, Value
from xlcalc.core.errors import InputError
from xlcalc.sheet import words
from xlcalc.sheet.address import cell_name, range_name, read_position
from xlcalc.sheet.charts import refreshed_charts
from xlcalc.sheet.findings import STORED_CODES, shown
from xlcalc.sheet.model import Sheet, Slot, Workbook
from xlcalc.sheet.package import Element, Package, escape, links_part, number_spelling, parse_xml, serialise

_CELLS_START = re.compile(rb"<(?:[\w.-]+:)?sheetData[\s/>]")
_CONTENT_TYPES = "[Content_Types].xml"
_XML_SPACE = "{http://www.w3.org/XML/1998/namespace}space"
_SUFFIXES = {
    "sheet.macroEnabled.main+xml": ".xlsm",
    "template.macroEnabled.main+xml": ".xltm",
    "addin.macroEnabled.main+xml": ".xlam",
    "template.main+xml": ".xltx",
}


def check_suffix(package: Package, book: Workbook, path: Path) -> None:
    """Excel refuses a file whose suffix belies its content, as an .xlsx with macros does."""
    with package.reading():
        entries = package.tree(_CONTENT_TYPES) if _CONTENT_TYPES in package else ()
    kind = next((e.get("ContentType", "") for e in entries if e.get("PartName") == f"/{book.part}"), "")
    suffix = next((suffix for ending, suffix in _SUFFIXES.items() if kind.endswith(ending)), ".xlsx")
    if path.suffix.lower() != suffix and not path.is_dir():
        raise InputError(words.WRONG_SUFFIX, path=path, suffix=suffix)


def saved(
    package: Package, book: Workbook, frozen: Collection[Slot], chart_source: Callable[[str], Value] | None
) -> bytes:
    changes: dict[str, bytes | None] = {}
    with package.reading():
        for sheet in book.sheets.values():
            if slots := [slot for slot in sheet.cells.values() if slot in frozen or _has_changed(slot)]:
                changes[sheet.part] = _patched(package.xml(sheet.part), sheet, slots, frozen)
        if chart_source:
            changes |= refreshed_charts(package, book, chart_source)
        if frozen:
            changes |= _without_chain(package, book)
        return package.rewritten(changes)


def _has_changed(slot: Slot) -> bool:
    value = shown(slot)
    if slot.array and slot.array.anchor is slot and slot.array.area != slot.array.stored_area:
        return True
    if isinstance(value, CellError) and slot.is_calculated:
        return slot.stored not in (value, CellError(_stored_code(value)))
    return type(value) is not type(slot.stored) or value != slot.stored


def _stored_code(error: CellError) -> str:
    return STORED_CODES.get(error.code, error.code) if error.code in ERROR_CODES else "#VALUE!"


def _patched(data: bytes, sheet: Sheet, slots: list[Slot], frozen: Collection[Slot]) -> bytes:
    root = parse_xml(data)
    table = root.find("{*}sheetData")
    if table is None:
        raise ValueError(sheet.part)
    namespace = table.tag.removesuffix("sheetData")
    by_row: dict[int, dict[int, Slot]] = {}
    for slot in slots:
        by_row.setdefault(slot.row, {})[slot.column] = slot
    rows = _children(table, f"{namespace}row", by_row, int, str)
    for row, wanted in by_row.items():
        count = len(rows[row])
        cells = _children(rows[row], f"{namespace}c", wanted, _column_of, lambda at: cell_name(row, at))  # noqa: B023
        if len(rows[row]) != count:
            rows[row].attrib.pop("spans", "")
        for column, slot in wanted.items():
            _write_cell(cells[column], namespace, slot, frozen)
    edited = etree.tostring(root, encoding="UTF-8", xml_declaration=False)
    (start, end), (new_start, new_end) = _cells_span(data), _cells_span(edited)
    return _with_dimension(data[:start], slots) + edited[new_start:new_end] + data[end:]


def _column_of(name: str) -> int:
    return read_position(name)[1]


def _children(
    parent: Element,
    tag: str,
    wanted: Collection[int],
    number_of: Callable[[str], int],
    name_of: Callable[[int], str],
) -> dict[int, Element]:
    """The rows of a sheet or the cells of a row by number, with the missing ones put in their places."""
    found: dict[int, Element] = {}
    number = 0
    for child in parent.iterchildren(tag):
        name = child.get("r")
        number = number_of(name) if name else number + 1
        found[number] = child
    missing = [number for number in wanted if number not in found]
    if missing:
        for number in missing:
            found[number] = parent.makeelement(tag)
        others = [child for child in parent if child.tag != tag]
        for number, child in found.items():
            child.set("r", name_of(number))
        parent[:] = [*(found[number] for number in sorted(found)), *others]
    return found


def _write_cell(cell: Element, namespace: str, slot: Slot, frozen: Collection[Slot]) -> None:
    formula = cell.find(f"{namespace}f")
    is_frozen = (slot.array.anchor if slot.array else slot) in frozen
    if formula is not None and (is_frozen or not slot.is_calculated):
        cell.remove(formula)
        cell.attrib.pop("cm", "")
        formula = None
    if formula is not None and slot.array and slot.array.anchor is slot and slot.array.is_dynamic:
        area = slot.array.area
        formula.set("ref", range_name(area.top, area.left, area.bottom, area.right))
    for old in list(cell.iterchildren(f"{namespace}v", f"{namespace}is")):
        cell.remove(old)
    cell.attrib.pop("vm", "")
    value = shown(slot)
    kind, text = _spelling(value, is_result=slot.is_calculated and not is_frozen)
    if kind:
        cell.set("t", kind)
    else:
        cell.attrib.pop("t", "")
    if value is None:
        return
    holder = leaf = etree.SubElement(cell, namespace + ("is" if kind == "inlineStr" else "v"))
    if kind == "inlineStr":
        leaf = etree.SubElement(holder, f"{namespace}t")
    leaf.text = text
    if text != text.strip():
        leaf.set(_XML_SPACE, "preserve")
    cell.insert(0 if formula is None else 1, holder)


def _spelling(value: Cell, is_result: bool) -> tuple[str | None, str]:
    if isinstance(value, str):
        return "str" if is_result else "inlineStr", escape(value)
    if isinstance(value, bool):
        return "b", str(int(value))
    if isinstance(value, CellError):
        return "e", _stored_code(value)
    return None, "" if value is None else number_spelling(value)


def _cells_span(data: bytes) -> tuple[int, int]:
    start = _CELLS_START.search(data)
    if start is None:
        raise ValueError("sheetData")
    closing = data.rfind(b"</" + start[0][1:-1])
    return start.start(), data.index(b">", max(closing, start.start())) + 1


def _with_dimension(head: bytes, slots: list[Slot]) -> bytes:
    """Readers that stream a sheet trust its stated extent, so that must take in any new cell."""
    stated = re.search(rb'<(?:\w+:)?dimension ref="([A-Z]+[0-9]+)(?::([A-Z]+[0-9]+))?"', head)
    if stated is None:
        return head
    corners = [read_position(corner.decode()) for corner in stated.groups() if corner]
    rows, columns = zip(*corners, *((slot.row, slot.column) for slot in slots), strict=True)
    if (min(rows), min(columns)) == corners[0] and (max(rows), max(columns)) == corners[-1]:
        return head
    extent = range_name(min(rows), min(columns), max(rows), max(columns))
    return head[: stated.start(1)] + extent.encode() + head[stated.end() - 1 :]


def _without_chain(package: Package, book: Workbook) -> dict[str, bytes | None]:
    """Excel takes a calculation chain that lists a cell with no formula for damage; it builds a new one."""
    changes: dict[str, bytes | None] = dict.fromkeys(package.linked(book.part, "calcChain"))
    if changes:
        for part, attribute in ((links_part(book.part), "Type"), (_CONTENT_TYPES, "ContentType")):
            root = package.tree(part)
            root[:] = [entry for entry in root if "calcChain" not in entry.get(attribute, "")]
            changes[part] = serialise(root)
    return changes
