"""The first sheet, the one an engineer prints: inputs, checks, verdict and what it all rests on."""

from collections.abc import Mapping, Sequence

from xlsxwriter.utility import xl_rowcol_to_cell

from xlcalc import captions
from xlcalc.core.cells import NOT_APPLICABLE
from xlcalc.core.reach import declared_marks
from xlcalc.core.words import Text, join, same
from xlcalc.manifest import Figure
from xlcalc.templates import styles, words
from xlcalc.templates.definition import HEADER_NAMES, Template
from xlcalc.templates.figures import place_pictures
from xlcalc.templates.hidden_sheet import HiddenSheet
from xlcalc.templates.input_cells import write_group
from xlcalc.templates.items import Call, Verification, quoted
from xlcalc.templates.page import LINE_PIXELS, Area, Page
from xlcalc.templates.working_sheet import NOTHING, PASS_LIMIT, why_formula
from xlcalc.version import VERSION

_SPARE_MESSAGE_LINES = 4
_TALLEST_ROW_PIXELS = 540


class SummarySheet:
    def __init__(self, template: Template, page: Page, hidden: HiddenSheet) -> None:
        self.template = template
        self.page = page
        self.hidden = hidden
        self.last = page.columns - 1

    def write(self, messages: Mapping[Call, Area]) -> Figure | None:
        """Gives the drawing, for the manifest."""
        page, template = self.page, self.template
        self._header()
        verdict_row = page.row - 1
        page.heading(words.INPUTS)
        for at, group in enumerate(template.groups):
            if at:
                page.may_break()
            write_group(page, self.hidden, group)
        drawings = place_pictures(page, self.hidden, [template.sketch] if template.sketch else [])
        self._checks()
        self._messages(messages, verdict_row)
        marks = dict.fromkeys(
            mark.text for call in template.calls for mark in declared_marks(call.function.clause)
        )
        self._list(words.NOT_CHECKED, template.not_checked)
        self._list(captions.ASSUMPTIONS, template.assumptions)
        self._list(captions.MARKS, [captions.RESTORED, *marks])
        page.finish(template.title)
        return drawings[0] if drawings else None

    def _say(self, text: Text) -> str:
        return quoted(text[self.page.draft.language])

    def _header(self) -> None:
        page, norm, last = self.page, self.template.norm, self.last
        page.put(0, page.columns, words.CELL_NAME, styles.ASIDE)
        page.next_row(pixels=6 + 24 * page.text(0, last, self.template.title, styles.TITLE))
        label = styles.RULED | {"font_color": styles.MUTED}
        for name in HEADER_NAMES:
            page.text(0, 1, words.HEADER[name], label)
            page.text(2, last, None, styles.INPUT | {"align": "left", "num_format": "@"})
            page.put(page.row, page.columns, name, styles.ASIDE)
            page.draft.define(name, page.area(page.row, 2))
            page.next_row()
        for title, text in (
            (words.NORM, join(". ", (norm.designation, norm.title, norm.edition))),
            (words.STATUS, norm.status),
            (captions.PROGRAM, same(f"xlcalc {VERSION}")),
        ):
            page.text(0, 1, title, label)
            page.next_row(page.text(2, last, text, styles.RULED))
        page.text(0, 1, words.VERDICT, label)
        self._verdict(2, "verdict")

    def _checks(self) -> None:
        page, last = self.page, self.last
        page.heading(words.CHECKS)
        spans = ((0, last - 6), (last - 5, last - 4), (last - 3, last - 3), (last - 2, last))
        titles = (captions.CHECK, captions.CLAUSE, captions.UTILISATION_SHORT, captions.RESULT)
        page.next_row(
            *(page.text(*span, t, styles.COLUMN_TITLE) for span, t in zip(spans, titles, strict=True))
        )
        top, number = page.row, styles.RULED | {"num_format": "0.000", "align": "center"}
        for check in self.template.checks:
            page.formula(*spans[2], f"XLCALC_GOVERNING({check.source.formula})", number)
            page.draft.define(check.name, page.area(page.row, last - 3))
            page.put(page.row, page.columns, check.name, styles.ASIDE)
            page.next_row(
                page.text(*spans[0], check.label, styles.RULED),
                page.text(*spans[1], check.citation, styles.CITATION),
                page.formula(*spans[3], self._status(check), styles.RULED | {"font_size": 8}),
            )
        checks = page.area(top, last - 3, len(self.template.checks))
        cell, rows = xl_rowcol_to_cell(top, last - 3, col_abs=True), checks._replace(right=last)
        page.highlight(rows, f"IF(ISNUMBER({cell}),{cell}>{PASS_LIMIT},ISERROR({cell}))", styles.BAD)
        page.text(0, last - 4, words.UTILISATION, styles.RULED | {"bold": True})
        page.formula(*spans[2], f"XLCALC_GOVERNING({self._counted(checks)})", number | {"bold": True})
        page.text(*spans[3], None, styles.RULED)
        page.draft.define("utilisation", page.area(page.row, last - 3))
        page.put(page.row, page.columns, "utilisation", styles.ASIDE)
        page.next_row()
        page.draft.define("verdict", page.area(page.row, 0))
        page.put(page.row, page.columns, "verdict", styles.ASIDE)
        judged = f"IF(utilisation<={PASS_LIMIT},{self._say(words.ALL_PASS)},{self._say(words.SOME_FAIL)})"
        self._verdict(0, f"IF(ISNUMBER(utilisation),{judged},{self._say(words.INCOMPLETE)})")

    def _counted(self, checks: Area) -> str:
        """The checks, less the rules of detailing that are kept."""
        if not any(check.is_rule for check in self.template.checks):
            return checks.local
        unless_kept = 'IF(ISNUMBER({0}),IF({0}>{1},{0},"{2}"),{0})'
        cells = [
            unless_kept.format(check.name, PASS_LIMIT, NOT_APPLICABLE) if check.is_rule else check.name
            for check in self.template.checks
        ]
        return str(self.hidden.formulas(cells))

    def _verdict(self, first: int, formula: str) -> None:
        page = self.page
        page.formula(first, self.last, formula, styles.BOXED | styles.BAD | {"bold": True, "font_size": 11})
        passes = f"IF(ISNUMBER(utilisation),utilisation<={PASS_LIMIT},FALSE)"
        page.highlight(page.area(page.row, first, 1, page.columns - first), passes, styles.GOOD)
        page.next_row(pixels=26)

    def _status(self, check: Verification) -> str:
        cell, error = check.name, self._say(words.IN_ERROR)
        governs = f'IF(ISNUMBER(utilisation),IF({cell}=utilisation,{self._say(words.GOVERNS)},""),"")'
        judged = (
            f"IF({cell}<={PASS_LIMIT},{self._say(captions.PASSES)},{self._say(captions.FAILS)})&{governs}"
        )
        field = check.source.field.name if check.call.record else ""
        reason = (
            f"{self._say(words.NOT_APPLICABLE)}&{why_formula(check.call, self.page.draft.language, field)}"
        )
        other = f"IF(ISERROR({cell}),{error},IF({cell}={quoted(NOT_APPLICABLE)},{reason},{error}))"
        return f"IF(ISNUMBER({cell}),{judged},{other})"

    def _messages(self, messages: Mapping[Call, Area], verdict_row: int) -> None:
        """Every step's reason or warning, each said once; also beside the verdict, in sight of the inputs."""
        page, gathered = self.page, self.hidden.reserve(len(messages))
        # `messages` stops short of the illustrations, so that a batch need not calculate them.
        illustrations = self.template.illustrations
        calls = sorted(messages, key=illustrations.__contains__)
        ordered = [f'SUBSTITUTE({messages[call]},{NOTHING}," ")' for call in calls]
        cells = [xl_rowcol_to_cell(row, gathered.left) for row in range(len(messages))]
        formulas = [
            f'{before}&IF({new}=" ","",IF(ISNUMBER(FIND({new},{before})),"",{new}))'
            for new, before in zip(ordered, ['""', *cells], strict=False)
        ]
        self.hidden.formulas(formulas, gathered)
        text = gathered._replace(top=gathered.bottom)
        page.put_formula(verdict_row, page.columns, f"{text}&{NOTHING}", styles.MESSAGE)
        page.heading(words.MESSAGES)
        last = len(ordered) - len(illustrations) - 1
        page.draft.define("messages", gathered._replace(top=last, bottom=last))
        style = styles.TEXT | {"valign": "top", "font_color": styles.MESSAGE["font_color"]}
        lines = page.formula(0, self.last, f'IF({text}="",{self._say(words.NO_MESSAGES)},{text})', style)
        page.next_row(pixels=min((lines + _SPARE_MESSAGE_LINES) * LINE_PIXELS, _TALLEST_ROW_PIXELS))

    def _list(self, title: Text, items: Sequence[Text]) -> None:
        if items:
            self.page.heading(title)
        for at, item in enumerate(items):
            if at > 1:
                self.page.may_break()
            self.page.paragraph(same("– ") + item, styles.TEXT | {"font_size": 8, "valign": "top"})
