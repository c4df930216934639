"""Runs the `sh`, `python` and `excel` blocks of each page, from top to bottom, in one folder."""

import importlib.util
import re
import shlex
import shutil
import tomllib

import pytest

from tests.hosts.calc import Calc
from tests.hosts.foreign import workbook
from tools.pages import ROOT
from xlcalc.cli import build_parser, main
from xlcalc.functions import add_in
from xlcalc.sheet import open_book

BLOCK = re.compile(r"^```(sh|python|excel)\n(.*?)^```", re.M | re.S)
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def blocks(page):
    return BLOCK.findall(page.read_text(encoding="utf-8"))


def run_command(words, calc):
    match words:
        case ["python", "run.py", *rest]:
            run_command(rest, calc)
        case ["xlcalc", "install" | "uninstall" | "doctor", *rest]:
            # Never into the profile of whoever runs the tests. Excel's installer has tests of its own.
            build_parser("en").parse_args(words[1:])
            if shutil.which("soffice") and "libreoffice" in rest:
                assert calc.xlcalc(*words[1:]).returncode == 0, words
        case ["xlcalc", *rest]:
            assert main(rest) == 0, words
        case ["python", "-m", "pip", "install", wanted]:
            extras = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]["optional-dependencies"]
            assert wanted in [".", *(f".[{extra}]" for extra in extras)]
        case ["python", "-m", module, *_] | [("pytest" | "ruff" | "mypy") as module, *_]:
            # These take minutes, or are this very run.
            assert importlib.util.find_spec(module), words
        case _:
            raise AssertionError(f"no way to run {words}")


def check_formula(line):
    formula, shown = map(str.strip, line.split("→"))
    pieces = formula.split('"')
    if any(";" in piece and "{" not in piece for piece in pieces[::2]):
        pieces[::2] = [piece.replace(",", ".").replace(";", ",") for piece in pieces[::2]]
    formula = '"'.join(pieces).replace("ИНДЕКС(", "INDEX(")
    value = open_book(workbook({"A1": formula}), add_in).value("Sheet!A1")
    if isinstance(value, float):
        assert round(value, len(shown.replace(",", ".").partition(".")[2])) == float(
            shown.replace(",", ".")
        ), line
    else:
        assert str(getattr(value, "code", value)).startswith(
            shown.rstrip("… ").replace("#ЧИСЛО!", "#NUM!")
        ), value


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page)], ids=lambda page: page.stem)
def test_what_a_page_shows_runs(page, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "workbooks", tmp_path / "workbooks")
    monkeypatch.chdir(tmp_path)
    calc, names = Calc(tmp_path), {"__name__": "__main__"}
    for kind, code in blocks(page):
        if kind == "python":
            exec(code, names)
        elif kind == "excel":
            for line in code.splitlines():
                check_formula(line)
        else:
            for words in filter(None, (shlex.split(line, comments=True) for line in code.splitlines())):
                run_command(words, calc)
