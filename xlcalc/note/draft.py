"""A note being written: its numbered sections, and the opening and the close that every note has."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Literal

from xlcalc import captions
from xlcalc.core.cells import NOT_APPLICABLE, Cell, CellError
from xlcalc.core.checks import NotApplicable, passes
from xlcalc.core.norm import Norm
from xlcalc.core.words import Language, Text, join, lowered
from xlcalc.note import words
from xlcalc.note.document import Note, Signatures
from xlcalc.note.reading import SheetCall
from xlcalc.sheet import Problem
from xlcalc.steps import Working
from xlcalc.steps import words as phrases
from xlcalc.steps.blocks import Heading, Line, Paragraph, Table
from xlcalc.steps.plain import line_text
from xlcalc.steps.quantities import Quantity
from xlcalc.steps.rounding import number_node, rounded_in_table
from xlcalc.steps.transcript import result_digits
from xlcalc.version import VERSION

_MOST_LISTED = 30
_NAMING = (words.QUANTITY, captions.CHECK)
_UTILISATION = Quantity("utilisation", "", captions.UTILISATION_SHORT)


@dataclass(frozen=True)
class Finding:
    """One line of the table of utilisations; None stands for an error."""

    label: Text
    citation: Text
    utilisation: float | NotApplicable | None
    is_rule: bool = False


class Draft(Working):
    def __init__(self, language: Language, norms: Sequence[Norm]) -> None:
        super().__init__(language, norms[0] if len(norms) == 1 else None)
        self.norms = norms
        self._sections = 0

    def open(self, signatures: Signatures, *titles: Text) -> None:
        self.add(*(Heading(self.say(title), 0) for title in titles))
        people = (signatures.project, signatures.author, signatures.checker)
        lines: list[tuple[Text, Text | str]] = [
            *zip((words.PROJECT, words.AUTHOR, words.CHECKER), people, strict=True)
        ]
        for norm in self.norms:
            lines.append((words.NORM, join(". ", (norm.designation, norm.title, norm.edition)) + "."))
            lines.append((words.STATUS, norm.status))
        for name, text in (*lines, (captions.PROGRAM, f"xlcalc {VERSION}.")):
            if text:
                self.paragraph(name + ": " + text)

    def section(self, title: Text) -> None:
        self._sections += 1
        self.add(Heading(f"{self._sections}  {self.say(title)}", 1))

    def drop_empty_section(self) -> None:
        if isinstance(self.blocks[-1], Heading):
            self.blocks.pop()
            self._sections -= 1

    def paragraph(
        self, text: Text, style: Literal["text", "strong", "alert"] = "text", *, leads: bool = False
    ) -> None:
        self.add(Paragraph((self.say(text),), style, leads))

    def items(self, texts: Iterable[Text]) -> None:
        distinct = list(dict.fromkeys(texts))
        self.add(*(Paragraph(("– ", self.say(text)), "item") for text in distinct[:_MOST_LISTED]))
        if len(distinct) > _MOST_LISTED:
            self.paragraph(phrases.AND_MORE.format(count=len(distinct) - _MOST_LISTED))

    def listing(self, title: Text, texts: Sequence[Text]) -> None:
        if texts:
            self.section(title)
            self.items(texts)

    def table(
        self, title: Text, header: Sequence[Text], rows: Sequence[Sequence[Line]], marked: Iterable[int] = ()
    ) -> None:
        """A column with nothing in it is left out."""
        if rows:
            kept = [n for n in range(len(header)) if any(any(cells[n]) for cells in rows)]
            titles = tuple((self.say(header[n]),) for n in kept)
            body = tuple(tuple(cells[n] for n in kept) for cells in rows)
            self.add(
                Table(
                    (self.table_number(), self.say(title)),
                    titles,
                    body,
                    frozenset(marked),
                    is_listing=header[kept[0]] in _NAMING,
                )
            )

    def cell(self, value: Cell, quantity: Quantity | None = None) -> Line:
        if isinstance(value, CellError):
            return (value.code,)
        if isinstance(value, float):
            return (self.number(value, quantity),)
        if isinstance(value, bool):
            return (self.say(phrases.YES if value else phrases.NO),)
        return (value or NOT_APPLICABLE,)

    def write_call(self, call: SheetCall, result: Quantity) -> None:
        if call.recorded:
            self.write(call.recorded, result)
        else:
            self.paragraph(result.description + ": " + words.AFTER_ERROR, "alert")

    def write_checks(self, findings: Sequence[Finding]) -> None:
        if not findings:
            return
        self.section(words.CHECKS)
        rows = [
            ((self.say(finding.label),), (self.say(finding.citation),), *self._outcome(finding.utilisation))
            for finding in findings
        ]
        governing = _governing(findings)
        marked = [n for n, finding in enumerate(findings) if finding is governing or _fails(finding)]
        self.table(
            words.UTILISATIONS,
            (captions.CHECK, captions.CLAUSE, captions.UTILISATION_SHORT, captions.RESULT),
            rows,
            marked,
        )
        excused: dict[Text, list[Text]] = {}
        for finding in findings:
            if isinstance(finding.utilisation, NotApplicable) and finding.utilisation.reason.en:
                excused.setdefault(finding.utilisation.reason, []).append(finding.label)
        self.items(
            join(". ", labels) + ": " + phrases.NOT_APPLICABLE + why for why, labels in excused.items()
        )

    def conclude(
        self,
        findings: Sequence[Finding],
        problems: Sequence[Problem],
        stored: Sequence[object],
        alterations: Sequence[Text] = (),
    ) -> None:
        """Only a sound and unaltered calculation is said to pass."""
        self.section(words.CONCLUSION)
        is_incomplete = bool(problems) or any(finding.utilisation is None for finding in findings)
        if is_incomplete:
            self.paragraph(words.INCOMPLETE, "alert", leads=bool(problems))
            self.items(_reasons(problems))
        if alterations:
            self.paragraph(words.ALTERED, "alert", leads=True)
            self.items(alterations)
        governing = _governing(findings)
        if failed := list(filter(_fails, findings)):
            self.paragraph(words.SOME_FAIL, "alert", leads=True)
            self.items(join(" ", (item.label, "—", self._spelt(item))) + "." for item in failed)
        elif governing and not is_incomplete:
            self.paragraph(*((words.ONLY_AS_ALTERED, "alert") if alterations else (words.ALL_PASS, "strong")))
            check = lowered(self.say(governing.label))
            remark = words.RULES_APART if any(finding.is_rule for finding in findings) else ""
            self.paragraph(words.GOVERNING.format(value=self._spelt(governing), check=check) + remark)
        elif not is_incomplete:
            self.paragraph(words.NO_CHECKS)
        if stored:
            cells = join(", ", stored[:_MOST_LISTED]) + ", …" * (len(stored) > _MOST_LISTED)
            self.paragraph(words.STORED.format(cells=cells), "alert")
        if self.warnings:
            self.paragraph(words.WARNINGS, leads=True)
            self.items(self.warnings)

    def close(self, title: Text, signatures: Signatures) -> Note:
        self.section(captions.MARKS)
        self.paragraph(captions.RESTORED)
        self.add(*(Paragraph((f"*{n} ", self.say(mark.text)), "item") for mark, n in self.marks.items()))
        return Note(self.say(title), self.language, signatures, tuple(self.blocks))

    def _outcome(self, utilisation: float | NotApplicable | None) -> tuple[Line, Line]:
        if not isinstance(utilisation, float):
            return (NOT_APPLICABLE,), (
                self.say(words.NOT_APPLICABLE if utilisation else words.NOT_CALCULATED),
            )
        number = rounded_in_table(utilisation, result_digits(_UTILISATION, utilisation))
        return (number_node(number, self.language),), (
            self.say(captions.PASSES if passes(utilisation) else captions.FAILS),
        )

    def _spelt(self, finding: Finding) -> str:
        return line_text(self._outcome(finding.utilisation)[0])


def _fails(finding: Finding) -> bool:
    return isinstance(finding.utilisation, float) and not passes(finding.utilisation)


def _governing(findings: Sequence[Finding]) -> Finding | None:
    sizes = {
        n: finding.utilisation
        for n, finding in enumerate(findings)
        if isinstance(finding.utilisation, float) and (not finding.is_rule or _fails(finding))
    }
    return findings[max(sizes, key=sizes.__getitem__)] if sizes else None


def _reasons(problems: Sequence[Problem]) -> list[Text]:
    """Each reason once, at the first cell that gives it."""
    firsts: dict[object, Problem] = {}
    for problem in [problem for problem in problems if problem.is_origin] or problems:
        firsts.setdefault(problem.reason or problem.address, problem)
    return [join(" ", filter(None, (words.CELL, f"{p.address}:", p.code, p.reason))) for p in firsts.values()]
