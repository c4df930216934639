"""Starting our own interpreter and other programs."""

import subprocess
import sys
from collections.abc import Mapping, Sequence

# Not -I: that would also hide packages installed with `pip install --user`.
PYTHON = (sys.executable, "-E", "-P")


def run(
    command: Sequence[str], seconds: float | None = None, environment: Mapping[str, str] | None = None
) -> subprocess.CompletedProcess[str]:
    """Run with no console window; all that it prints is in `stdout`."""
    return subprocess.run(
        command,
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
        timeout=seconds,
        env=environment,
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        check=False,
    )
