"""What a command prints, and in which language."""

import io
import re
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from xlcalc.core.words import Language, Text, spell
from xlcalc.language import system_language

DONE = 0
FLAWED = 1  # written, but a cell or case holds an error, the template is altered, or no size passes
FAILED = 2

# A cell or file name must not move the cursor or recolour the terminal.
_CONTROLS = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


class Console:
    """Results go to standard output; notices, errors and progress to standard error. Nothing is markup."""

    def __init__(self, asked: Language | None = None) -> None:
        self.asked = asked
        self.language: Language = asked or system_language()

    def prefer(self, language: Language) -> None:
        """Speak a workbook's language, unless `--lang` chose one."""
        self.language = self.asked or language

    def say(self, text: Text | str = "") -> None:
        print(self._plain(text))

    def warn(self, text: Text | str) -> None:
        print(self._plain(text), file=sys.stderr)

    @contextmanager
    def progress(self, title: Text, total: int) -> Iterator[Callable[[int], None]]:
        """A bar on a terminal, moved on by the function that this yields."""
        if not sys.stderr.isatty():
            yield lambda steps: None
            return
        from rich import console, progress

        with progress.Progress(
            progress.TextColumn("{task.description}", markup=False),
            progress.BarColumn(),
            progress.MofNCompleteColumn(),
            progress.TimeRemainingColumn(),
            console=console.Console(stderr=True, markup=False, emoji=False, highlight=False),
            refresh_per_second=4,
            transient=True,
        ) as bar:
            task = bar.add_task(title[self.language], total=total)
            yield lambda steps: bar.advance(task, steps)

    def _plain(self, text: Text | str) -> str:
        return _CONTROLS.sub(" ", spell(text, self.language))


def prepare_streams() -> None:
    """Pipes and files get UTF-8, which Windows would not give them; a terminal keeps its own encoding."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            encoding = stream.encoding if stream.isatty() else "utf-8"
            # By lines, so that the two keep their order in one log or message box.
            stream.reconfigure(encoding=encoding, errors="replace", line_buffering=True)
