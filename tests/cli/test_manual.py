"""The examples of the pages on commands, case files and Python run as they are printed."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

from tests.cases.books import read_sheet, write_named, xlcalc

ROOT = Path(__file__).parents[2]


def blocks(page, language):
    found = re.findall(
        rf"```{language}\n(.*?)```", (ROOT / "docs" / page).read_text(encoding="utf-8"), re.DOTALL
    )
    assert found
    return found


@pytest.fixture(autouse=True)
def in_a_scratch_folder(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "workbooks" / "cases", tmp_path / "workbooks" / "cases")
    monkeypatch.chdir(tmp_path)


def test_commands():
    for line in "".join(blocks("commands.md", "sh")).splitlines():
        ran = xlcalc(*shlex.split(line)[1:])
        assert ran.status == 0, (line, ran.err)


def test_case_files():
    write_named("book.xlsx", force_kn=1, width_m=1, pressure_kpa="=force_kn/width_m^2")
    for text in blocks("case-files.md", "csv"):
        Path("cases.csv").write_text(text, encoding="utf-8")
        assert xlcalc("batch", "book.xlsx", "cases.csv", "-o", "results.xlsx").status == 0
        assert read_sheet("results.xlsx")[0]["pressure_kpa"] == pytest.approx(98.0665 / 2.25)


def test_python(capsys):
    exec("".join(blocks("python.md", "python")), {})
    assert "26.95" in capsys.readouterr().out
