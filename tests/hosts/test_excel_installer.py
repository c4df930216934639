import pytest

from xlcalc.cli import main
from xlcalc.udfs.xlam import installing


@pytest.fixture
def add_in(tmp_path, monkeypatch):
    """Where the add-in goes, in a profile with spaces and Cyrillic, on a system that passes for Windows."""
    profile = tmp_path / "Иван Петров" / "App & Data"
    profile.mkdir(parents=True)
    for bits in (32, 64):
        (profile / f"xlwings{bits}.dll").touch()
    monkeypatch.setenv("APPDATA", str(profile))
    monkeypatch.setattr(installing, "is_windows", lambda: True)
    monkeypatch.setattr(installing, "dll_path", lambda bits: profile / f"xlwings{bits}.dll")
    monkeypatch.setattr(installing, "PYTHON", (str(profile / "python.exe"), "-E", "-P"))
    monkeypatch.setattr(installing, "fits_code_page", lambda path: True)
    return profile / "Microsoft" / "Excel" / "XLSTART" / "xlcalc.xlam"


def xlcalc(*arguments):
    return main([*arguments, "--lang", "en"])


def test_install_upgrade_and_uninstall_touch_only_our_file(add_in, monkeypatch, capsys):
    assert xlcalc("install", "excel") == 0
    neighbour = add_in.with_name("PERSONAL.XLSB")
    neighbour.write_bytes(b"theirs")
    assert installing.installed_settings(add_in)["command"].startswith(
        f'"{add_in.parents[3] / "python.exe"}" -E'
    )

    monkeypatch.setattr(installing, "VERSION", "9.9")
    stale = next(installing.examine())
    assert stale.state == "fault" and "xlcalc install excel" in stale.text.en
    assert xlcalc("install", "excel") == 0
    assert next(installing.examine()).state == "ok"

    assert xlcalc("uninstall", "excel") == xlcalc("uninstall", "excel") == 0
    assert list(add_in.parent.iterdir()) == [neighbour]
    assert "not installed" in capsys.readouterr().out


@pytest.mark.parametrize("command", ["install", "uninstall"])
def test_a_strangers_file_of_the_same_name_is_left_alone(add_in, command, capsys):
    add_in.parent.mkdir(parents=True)
    add_in.write_bytes(b"theirs")
    assert xlcalc(command, "excel") == 2
    assert add_in.read_bytes() == b"theirs"
    assert "left alone" in capsys.readouterr().err


def test_a_missing_dll_is_named(add_in, capsys):
    installing.dll_path(64).unlink()
    assert xlcalc("install", "excel") == 2
    assert "xlwings64.dll is missing" in capsys.readouterr().err


def test_a_path_outside_the_code_page_is_shortened_or_refused(add_in, monkeypatch, capsys):
    monkeypatch.setattr(installing, "fits_code_page", str.isascii)
    monkeypatch.setattr(installing, "short_path", lambda path: r"C:\USERS\6A9F~1\python.exe")
    assert installing.current_settings()["command"].startswith(r'"C:\USERS\6A9F~1\python.exe"')
    monkeypatch.setattr(installing, "short_path", lambda path: path)
    assert xlcalc("install", "excel") == 2
    assert "Latin name" in capsys.readouterr().err


def test_off_windows_the_refusal_names_what_works(monkeypatch, capsys, tmp_path):
    monkeypatch.setattr(installing, "is_windows", lambda: False)
    assert xlcalc("install", "excel") == 2
    assert "xlcalc install libreoffice" in capsys.readouterr().err
    assert xlcalc("doctor", "excel") == 1
    assert "test call in a new Python gives the right value" in capsys.readouterr().out
    assert xlcalc("install", "excel", "--file", str(tmp_path / "a.xlsx")) == 2
    assert xlcalc("install", "excel", "--file", str(tmp_path)) == 0
    assert installing.installed_settings(tmp_path / "xlcalc.xlam")
