"""Answers the extension: a line of JSON in, a line out, until its input closes."""

import json
import sys
from pathlib import Path
from typing import Any

from xlcalc.core.cells import CellError, Value
from xlcalc.functions import call
from xlcalc.functions.reading import as_grid


def answer(request: dict[str, Any]) -> Any:
    if "action" in request:
        from ..actions import perform

        return perform(**request)._asdict()
    if "links_of" in request:
        from ..repair import links_to_add_in

        return links_to_add_in(Path(request["links_of"]))
    rows = as_grid(call(request["name"], tuple(map(_value, request["args"]))))
    return [[{"error": cell.code} if isinstance(cell, CellError) else cell for cell in row] for row in rows]


def _value(given: Any) -> Value:
    if isinstance(given, list):
        return tuple(tuple(float(cell) if type(cell) is int else cell for cell in row) for row in given)
    value: Value = float(given) if type(given) is int else given
    return value


if __name__ == "__main__":
    # A stray print must not be taken for an answer.
    answers, sys.stdout = sys.stdout, sys.stderr
    for line in sys.stdin:
        print(json.dumps(answer(json.loads(line))), file=answers, flush=True)
