"""The pipe between the Calc extension and Python, without Calc."""

import sys

import pytest

from xlcalc.udfs.oxt.building import current_settings
from xlcalc.udfs.oxt.link import Link, WorkerDown

# Hangs, or ends, when asked to; otherwise answers with its process id.
MOODY = """
import os, sys, time
for line in sys.stdin:
    if "hang" in line: time.sleep(600)
    if "end" in line: sys.exit()
    print(os.getpid(), flush=True)
"""


@pytest.fixture
def linked():
    links = []
    yield lambda command, **limits: links.append(Link(command, **limits)) or links[-1]
    for link in links:
        link.stop()


def test_values_and_errors_cross_the_pipe(linked):
    link = linked(current_settings()["command"], seconds=120, pause=0)
    assert link.ask({"name": "SILO_MATERIAL", "args": ["Пшеница", None]}) == [[8, 25, 0.4, 0.44]]
    assert link.ask({"name": "XLCALC_GOVERNING", "args": [[[1, ""], [2, "—"]]]}) == [[2]]
    assert link.ask({"name": "SILO_HORIZONTAL_PRESSURE", "args": [-1, 1]}) == [[{"error": "#NUM!"}]]


@pytest.mark.parametrize("mood", ["hang", "end"])
def test_a_hung_or_dead_worker_is_an_error_and_then_replaced(linked, mood):
    link = linked([sys.executable, "-S", "-c", MOODY], seconds=3, pause=0)
    first = link.ask("")
    with pytest.raises(WorkerDown):
        link.ask(mood)
    assert link.ask("") != first


def test_after_a_failure_calls_are_refused_without_a_new_start(linked):
    link = linked([sys.executable, "-S", "-c", MOODY], seconds=60, pause=600)
    for request in ("end", ""):
        with pytest.raises(WorkerDown, match="has ended"):
            link.ask(request)
    link.stop()
    assert link.ask("") > 0


def test_a_missing_interpreter_is_named(linked, tmp_path):
    with pytest.raises(WorkerDown, match="no-python"):
        linked([str(tmp_path / "no-python")], seconds=60, pause=0).ask("")
