"""Calls of our functions as other machines and hosts spell them. Also runs in LibreOffice's own Python."""

from __future__ import annotations

import re
from collections.abc import Callable, Collection

ADD_IN_FILE = "xlcalc.xlam"

_CALL_OR_QUOTED = re.compile(
    r"""
      "(?:[^"]|"")*"
    | (?<![\w.\]])
      (?: \[(?P<link>\d+)\]! | (?P<file>'(?:[^']|'')*'|xlcalc\.xlam)[!\#] )?
      (?: _xludf\. | org\.xlcalc\.functions\. )*
      (?P<name>[A-Za-z]\w*)(?=\()
    | '(?:[^']|'')*'
    """,
    re.VERBOSE | re.IGNORECASE,
)


def is_our_file(path: str) -> bool:
    return re.split(r"[\\/]", path.strip("'"))[-1].lower() == ADD_IN_FILE


def respell(formula: str, is_ours: Callable[[str], object], our_links: Collection[int] = ()) -> str:
    """The formula with each call of ours in plain capitals; text and other add-ins' calls stay as they are.

    `our_links` are the numbers of the workbook's links, as in `[1]!NAME(`, that lead to our add-in.
    """

    def plain(match: re.Match[str]) -> str:
        name, link, file = match["name"], match["link"], match["file"]
        is_foreign = (link and int(link) not in our_links) or (file and not is_our_file(file))
        return name.upper() if name and not is_foreign and is_ours(name.upper()) else match[0]

    return _CALL_OR_QUOTED.sub(plain, formula)
