"""The workbooks kept in `workbooks/`."""

import os
import re
import subprocess
import sys
from io import BytesIO
from zipfile import ZipFile

import pytest

from tests.templates.built import built
from tools.pages import ROOT
from xlcalc.workbooks import template_names

STORED_NUMBER = re.compile(rb"<(?:c:)?v>(-?[\d.]+(?:[eE][-+]?\d+)?)</(?:c:)?v>")


def parts(content):
    with ZipFile(BytesIO(content)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


@pytest.mark.parametrize("name", template_names())
def test_is_not_stale(name):
    """Only the last digits of stored numbers may differ, as processors round differently."""
    kept, fresh = parts((ROOT / "workbooks" / f"{name}.xlsx").read_bytes()), parts(built(name))
    assert list(kept) == list(fresh)
    for part in kept:
        old, new = STORED_NUMBER.split(kept[part]), STORED_NUMBER.split(fresh[part])
        is_same_text = old[::2] == new[::2]
        assert is_same_text, f"{part} is stale; run: python -m tools"
        assert list(map(float, old[1::2])) == pytest.approx(list(map(float, new[1::2])), rel=1e-7, abs=1e-7)


def test_every_kept_workbook_is_a_template():
    assert sorted(path.stem for path in (ROOT / "workbooks").glob("*.xlsx")) == template_names()


def test_another_process_builds_the_same_bytes(tmp_path):
    command = [sys.executable, "-m", "xlcalc", "new", "silo-round", "-o", tmp_path / "a.xlsx", "--lang", "uk"]
    subprocess.run(command, env={**os.environ, "PYTHONHASHSEED": "7", "TZ": "Asia/Tokyo"}, check=True)
    assert (tmp_path / "a.xlsx").read_bytes() == built("silo-round", "uk")
