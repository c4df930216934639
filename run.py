"""Run a command with nothing but Python installed: `python run.py xlcalc --help`, `python run.py pytest`.

The first run makes `.venv` and installs the locked libraries and xlcalc into it.
"""

import hashlib
import os
import shutil
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
SCRIPTS = ENVIRONMENT / ("Scripts" if os.name == "nt" else "bin")
LOCK = ROOT / "requirements-dev.lock"
STAMP = ENVIRONMENT / "xlcalc-installed"


def set_up() -> None:
    sources = LOCK.read_bytes() + (ROOT / "pyproject.toml").read_bytes() + os.fsencode(ROOT)
    wanted = hashlib.sha256(sources).hexdigest()
    if STAMP.exists() and STAMP.read_text(encoding="ascii") == wanted:
        return
    print(f"Setting up {ENVIRONMENT} (once; a minute or two)...", file=sys.stderr)
    venv.create(ENVIRONMENT, with_pip=True, clear=True)
    pip = [str(SCRIPTS / "python"), "-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    subprocess.run([*pip, "--requirement", str(LOCK)], check=True)
    subprocess.run([*pip, "--no-deps", "--editable", str(ROOT)], check=True)
    STAMP.write_text(wanted, encoding="ascii")


def main(arguments: list[str]) -> int | str:
    if sys.version_info < (3, 11):  # noqa: UP036 (this script meets whatever Python the user has)
        return "xlcalc needs Python 3.11 or newer."
    if not arguments:
        return __doc__
    try:
        set_up()
    except (OSError, subprocess.CalledProcessError) as error:
        return f"Setting up {ENVIRONMENT} failed: {error}"
    command = shutil.which(arguments[0], path=SCRIPTS)
    if command is None:
        return f"There is no command {arguments[0]} in {SCRIPTS}; try xlcalc, pytest or python."
    try:
        return subprocess.call([command, *arguments[1:]])
    except KeyboardInterrupt:
        return 130


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
