"""LibreOffice headless with our extension, in a profile of its own."""

import json
import os
import shutil
import signal
import subprocess
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from benchmarks.speed.engines import Cases, Engine
from benchmarks.speed.workloads import Workload
from tests.hosts.calc import Calc

_LEAVING_SECONDS = 20


def uno_python() -> str | None:
    """A Python that can drive the installed LibreOffice."""
    soffice = shutil.which("soffice")
    candidates = (Path(soffice).resolve().with_name("python"), Path("/usr/bin/python3")) if soffice else ()
    for python in filter(Path.exists, candidates):
        if subprocess.run([python, "-c", "import uno"], capture_output=True).returncode == 0:
            return str(python)
    return None


@contextmanager
def running_calc(python: str, folder: Path) -> Iterator[Callable[[Workload, bool], Engine]]:
    """Gives a maker of engines: one opens the file for each case, the other keeps it open."""
    environment = Calc(folder).environment
    install = [sys.executable, "-m", "xlcalc", "install", "libreoffice"]
    subprocess.run(install, env=environment, check=True, stdout=subprocess.DEVNULL)
    pipe = f"xlcalc-speed-{os.getpid()}"
    listen = ["soffice", "--headless", "--norestore", f"--accept=pipe,name={pipe};urp;"]
    calc = subprocess.Popen(listen, env=environment, stdout=subprocess.DEVNULL, start_new_session=True)
    drive = [python, str(Path(__file__).with_name("calc_driver.py")), pipe]
    driver = subprocess.Popen(drive, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True)

    def engine(workload: Workload, reopen: bool) -> Engine:
        path = folder / f"{workload.name}-{'reopened' if reopen else 'kept'}.xlsx"
        path.write_bytes(workload.data)
        inputs, outputs = ([(a.sheet, a.top, a.left) for a in areas] for areas in workload.places())
        request = {"url": path.as_uri(), "inputs": inputs, "outputs": outputs, "reopen": reopen}

        def run(cases: Cases) -> Any:
            assert driver.stdin and driver.stdout
            print(json.dumps({**request, "cases": cases}), file=driver.stdin, flush=True)
            return json.loads(driver.stdout.readline() or sys.exit("LibreOffice stopped answering."))

        return run

    try:
        yield engine
        with suppress(subprocess.TimeoutExpired):
            driver.communicate(timeout=_LEAVING_SECONDS)
            calc.wait(_LEAVING_SECONDS)
    finally:
        driver.kill()
        if calc.poll() is None:
            os.killpg(calc.pid, signal.SIGKILL)
