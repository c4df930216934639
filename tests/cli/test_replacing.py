"""No command loses a file that it replaces, or leaves one half written."""

import os
import signal
import subprocess
import sys

import openpyxl
import pytest

import xlcalc as api
from tests.cases.books import cached, refusal, write_book, write_named, xlcalc

posix = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX signals and limits")


def files(folder):
    return sorted(path.name for path in folder.iterdir())


@pytest.fixture(scope="module")
def own(tmp_path_factory):
    path = tmp_path_factory.mktemp("own") / "own.xlsx"
    path.with_suffix(".csv").write_text("depth_m\n5\n")
    return write_named(path, depth_m=25, utilisation="=SILO_HORIZONTAL_PRESSURE(depth_m,1.41)/30")


@pytest.mark.parametrize(
    ("command", "name"),
    [
        ("new masonry-pillar -o", "a.xlsx"),
        ("recalc BOOK -o", "a.xlsx"),
        ("size BOOK --vary depth_m=1,2 -o", "a.xlsx"),
        ("fix BOOK -o", "a.xlsx"),
        ("batch BOOK CASES -o", "a.xlsx"),
        ("batch BOOK CASES -o", "a.csv"),
        ("report BOOK -o", "a.docx"),
        ("doctor --workbook", "a.xlsx"),
    ],
)
def test_a_replaced_file_is_kept_and_the_user_told(own, tmp_path, command, name):
    out = write_book(tmp_path / name, {"A1": "a week's work"})
    before, older = out.read_bytes(), out.with_stem("a.backup")
    older.write_text("older")
    words = [{"BOOK": own, "CASES": own.with_suffix(".csv")}.get(word, word) for word in command.split()]
    ran = xlcalc(*words, out)
    backup = out.with_stem("a.backup-2")
    assert ran.status == 0 and f'kept as "{backup}"' in ran.err
    assert (backup.read_bytes(), older.read_text()) == (before, "older") and out.read_bytes() != before


def test_a_drive_with_no_links_gets_a_copy(footing, tmp_path, monkeypatch):
    def no_links(*_):
        raise PermissionError

    monkeypatch.setattr(os, "link", no_links)
    (tmp_path / "a.xlsx").write_text("earlier")
    with pytest.warns(UserWarning, match="a.backup.xlsx"):
        api.recalc(footing, tmp_path / "a.xlsx")
    assert (tmp_path / "a.backup.xlsx").read_text() == "earlier"


def test_no_backup_is_made_where_nothing_is_lost(own, tmp_path):
    out = tmp_path / "a.xlsx"
    for _ in range(2):
        xlcalc("new", "masonry-pillar", "-o", out)
    xlcalc("recalc", out, "-o", out, "--set", "axial_kn=310")
    refusal("report", own, "-o", out)
    for name in ("r.csv", "r.xlsx"):
        for output in ("depth_m", "utilisation"):
            xlcalc("batch", own, own.with_suffix(".csv"), "-o", tmp_path / name, "--output", output)
    assert files(tmp_path) == ["a.xlsx", "r.csv", "r.xlsx"]
    xlcalc("recalc", out, "-o", out, "--values")
    assert xlcalc("recalc", tmp_path / "a.backup.xlsx", "-o", out, "--set", "axial_kn=1").status == 0


def test_results_onto_the_cases(footing, tmp_path):
    cases = write_book(tmp_path / "cases.xlsx", {"A1": "Footings", "A2": "force_kn", "A3": 800})
    assert xlcalc("batch", footing, cases, "-o", cases).status == 0
    assert cached(tmp_path / "cases.backup.xlsx", "A1") == "Footings"
    workbook = openpyxl.load_workbook(cases)
    workbook.create_sheet("Loads").sheet_state = "hidden"
    workbook.save(cases)
    before = cases.read_bytes()
    assert "all its other sheets" in refusal("batch", footing, cases, "-o", cases)
    assert cases.read_bytes() == before
    (tmp_path / "other.csv").write_text("force_kn\n4\n")
    assert xlcalc("batch", footing, tmp_path / "other.csv", "-o", cases).status == 0
    assert (tmp_path / "cases.backup-2.xlsx").read_bytes() == before


def with_a_signal(hook, *arguments):
    """Run a command in a process that sends itself a signal at the moment that `hook` chooses."""
    script = (
        "import os, signal, sys\nsignal.signal(signal.SIGINT, signal.default_int_handler)\n"
        f"signal.signal(signal.SIGHUP, signal.SIG_DFL)\n{hook}\nfrom xlcalc.cli import main\nsys.exit(main())"
    )
    return subprocess.run([sys.executable, "-c", script, *arguments], capture_output=True, text=True)


@posix
@pytest.mark.parametrize(
    ("stop", "command", "name"),
    [
        ("SIGTERM", "size --vary depth_m=1,2", "a.xlsx"),
        ("SIGTERM", "report", "a.docx"),
        ("SIGHUP", "recalc", "a.xlsx"),
    ],
)
def test_a_signal_while_writing(own, tmp_path, stop, command, name):
    (tmp_path / name).write_text("earlier")
    hook = f"os.fsync = lambda _: signal.raise_signal(signal.{stop})"
    ran = with_a_signal(hook, *command.split(), own, "-o", tmp_path / name)
    assert (ran.returncode, ran.stderr) == (2, "Interrupted.\n")
    assert (files(tmp_path), (tmp_path / name).read_text()) == ([name], "earlier")


@posix
@pytest.mark.parametrize("module", ["xlcalc.cli.interruption", "xlcalc.core", "argparse", "lxml.etree"])
def test_ctrl_c_while_it_starts(own, module):
    hook = (
        "sent = []\n"
        f"def hook(event, args):\n if event == 'import' and args[0].startswith({module!r}) and not sent:\n"
        "  sent.append(1); signal.raise_signal(signal.SIGINT)\nsys.addaudithook(hook)"
    )
    ran = with_a_signal(hook, "check", own, "--lang", "uk")
    assert (ran.returncode, ran.stderr) == (2, "Перервано.\n")


def test_a_command_leaves_the_callers_signals_as_they_were():
    before = signal.getsignal(signal.SIGTERM)
    xlcalc("--version")
    assert signal.getsignal(signal.SIGTERM) == before


@posix
@pytest.mark.parametrize("name", ["note.pdf", "note.docx"])
def test_a_note_past_the_limit_on_a_files_size(own, tmp_path, name):
    import resource

    def limit():
        resource.setrlimit(resource.RLIMIT_FSIZE, (2000, 2000))

    command = [sys.executable, "-m", "xlcalc", "report", own, "-o", tmp_path / name]
    ran = subprocess.run(command, capture_output=True, text=True, preexec_fn=limit)
    assert (ran.returncode, files(tmp_path)) == (2, [])
    assert ran.stderr == f'Cannot write "{tmp_path / name}": the file is larger than the system allows.\n'
