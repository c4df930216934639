"""Keeps Python's garbage collector from doubling the time that a workbook takes to open."""

import gc
from collections.abc import Iterator
from contextlib import contextmanager

_MANY_OBJECTS = 20_000
_OBJECTS_BETWEEN_COLLECTIONS = 2_000_000
_aged = 0


@contextmanager
def collector_paused() -> Iterator[None]:
    """Reading and compiling make a great many lasting objects, which need not be searched for garbage."""
    if not gc.isenabled():
        yield
        return
    gc.disable()
    try:
        yield
    finally:
        _age_new_objects()
        gc.enable()


def _age_new_objects() -> None:
    global _aged
    made = gc.get_count()[0]
    if made < _MANY_OBJECTS:
        return
    # This moves them to the oldest generation unsearched. Python does not count them towards its next
    # full collection, so we do: otherwise the workbooks that a long-running program drops would stay.
    gc.freeze()
    gc.unfreeze()
    _aged += made
    if _aged > _OBJECTS_BETWEEN_COLLECTIONS:
        _aged = 0
        gc.collect()
