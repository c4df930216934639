"""The note of a template, under the headings of its manifest."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby

from xlcalc import captions
from xlcalc.core.words import Language, join, lowered
from xlcalc.functions import find_norm
from xlcalc.manifest import MANIFEST_NAME, Figure, Manifest, Step
from xlcalc.note import figures, words
from xlcalc.note.document import TEXT_WIDTH, Note
from xlcalc.note.draft import Draft
from xlcalc.note.own_cells import OwnCells
from xlcalc.note.reading import Reader, area_of, single_cells
from xlcalc.note.template_inputs import write_group
from xlcalc.note.template_steps import FoundStep, TemplateSteps
from xlcalc.steps import words as phrases
from xlcalc.steps.blocks import Heading, Picture
from xlcalc.steps.quantities import of_field


class TemplateNote:
    def __init__(self, reader: Reader, manifest: Manifest, language: Language) -> None:
        self.reader = reader
        self.manifest = manifest
        norm = find_norm(manifest.norm)
        self.out = Draft(language, [norm] if norm else [])
        self.steps = TemplateSteps(reader, manifest, self.out)
        self._hidden_sheet = reader.book.locate(MANIFEST_NAME).sheet
        self._figures = 0

    def write(self, *, short: bool) -> Note:
        out, manifest, reader = self.out, self.manifest, self.reader
        title = join(". ", (manifest.title, words.NOTE))
        out.open(reader.signatures(), manifest.title, words.NOTE)
        out.section(phrases.INPUTS)
        self._draw([manifest.drawing] if manifest.drawing else [])
        for group in manifest.groups:
            write_group(out, reader.book, group)
        out.listing(captions.ASSUMPTIONS, manifest.assumptions)
        additions = self._additions()
        if not short:
            self._working(additions)
        for call in (
            call for found in self.steps.found.values() if (call := found.call and found.call.recorded)
        ):
            out.take_notice(call)
        findings = [*self.steps.findings, *additions.findings()]
        out.write_checks(findings)
        problems = [p for p in reader.problems if reader.book.locate(p.address).sheet != self._hidden_sheet]
        out.conclude(findings, problems, reader.stored, self.steps.alterations)
        out.listing(words.NOT_CHECKED, manifest.not_checked)
        return out.close(title, reader.signatures())

    def _additions(self) -> OwnCells:
        """The user's own calls, and any formula typed into an input cell."""
        reader, manifest = self.reader, self.manifest
        items = (*manifest.inputs, *(column for block in manifest.blocks for column in block.columns))
        inputs = {cell: item for item in items for cell in single_cells(area_of(reader.book, item.name))}
        calls = [
            cell for cell in reader.calls if cell.sheet != self._hidden_sheet and cell not in self.steps.cells
        ]
        seeds = [*calls, *filter(reader.formula, inputs)]
        labels = {cell: item.label for cell, item in inputs.items()}
        hidden = (cell for cell in reader.book.cells() if cell.sheet == self._hidden_sheet)
        return OwnCells(reader, self.out, seeds, outside={*self.steps.cells, *hidden}, labels=labels)

    def _working(self, additions: OwnCells) -> None:
        for section in self.manifest.sections:
            self.out.section(section.title)
            is_titled = False
            for step in section.steps:
                # Once a step has a heading, each later one needs its own.
                is_titled |= len(section.steps) > 1 and len(step.results) > 1
                self._step(step, self.steps.found[step.cell], is_titled=is_titled)
            self._draw(section.figures)
        if additions.cells:
            self.out.section(words.ADDITIONS)
            additions.write_inputs()
            additions.write_working()

    def _step(self, step: Step, found: FoundStep, *, is_titled: bool) -> None:
        out = self.out
        if found.call:
            result = of_field(found.call.function.clause.result)
            is_single = not found.call.function.clause.result.columns
            label = step.results[0].label if is_single else step.caption or result.description
            if is_titled:
                out.add(Heading(out.say(label), 2))
            out.write_call(found.call, replace(result, description=label))
        elif not found.alterations:
            out.paragraph((step.caption or step.results[0].label) + ": " + words.AFTER_ERROR, "alert")
        if found.alterations:
            out.paragraph(words.ALTERED, "alert", leads=True)
            out.items(found.alterations)

    def _draw(self, wanted: Sequence[Figure]) -> None:
        out, book = self.out, self.reader.book
        letters = out.say(words.PANEL_LETTERS)
        drawable = [figure for figure in wanted if figures.has_points(book, figure)]
        for is_drawing, run in groupby(drawable, lambda figure: figure.is_drawing):
            alike, abreast = list(run), 1 if is_drawing else len(letters)
            for panels in (alike[at : at + abreast] for at in range(0, len(alike), abreast)):
                titles = [out.say(figure.title) for figure in panels]
                if is_drawing:
                    png = figures.drawing_png(book, panels[0], out.language)
                else:
                    png = figures.charts_png(book, panels, letters, out.language)
                if len(panels) > 1:
                    titles = [
                        f"{letter}) {lowered(title)}" for letter, title in zip(letters, titles, strict=True)
                    ]
                self._figures += 1
                caption = out.say(words.FIGURE.format(number=self._figures)) + "; ".join(titles)
                out.add(Picture(caption, png, TEXT_WIDTH))
