"""The pipe from LibreOffice to a worker process."""

from __future__ import annotations

import contextlib
import json
import os
import subprocess
import threading
import time
from collections.abc import Sequence
from concurrent import futures
from typing import Any

# They describe LibreOffice's Python and would derail ours.
_NOT_INHERITED = ("PYTHONHOME", "PYTHONPATH", "LD_LIBRARY_PATH")


class WorkerDown(Exception):
    pass


class Link:
    """Starts the worker when needed. After a failure it refuses for `pause` seconds, so that a sheet with
    thousands of calls waits out one time limit, not one for each."""

    def __init__(self, command: Sequence[str], seconds: float, pause: float) -> None:
        self._command = command
        self._seconds = seconds
        self._pause = pause
        self._lock = threading.Lock()
        self._exchanges = futures.ThreadPoolExecutor(1)
        self._process: subprocess.Popen[bytes] | None = None
        self._retry_at = 0.0
        self._failure = ""

    def ask(self, request: object) -> Any:
        with self._lock:
            if time.monotonic() < self._retry_at:
                raise WorkerDown(self._failure)
            try:
                if self._process is None or self._process.poll() is not None:
                    self.stop()
                    self._process = self._start()
                exchange = self._exchanges.submit(_exchange, self._process, json.dumps(request))
                return json.loads(exchange.result(self._seconds))
            except (OSError, ValueError, futures.TimeoutError) as error:
                self.stop()
                self._failure = f"{self._command[0]}: {str(error) or f'no answer in {self._seconds:g} s'}"
                self._retry_at = time.monotonic() + self._pause
                raise WorkerDown(self._failure) from error

    def stop(self) -> None:
        process, self._process, self._retry_at = self._process, None, 0.0
        if process is not None:
            process.kill()
            # Behind a Windows launcher the real Python may live on, holding the old thread and its pipes.
            self._exchanges.submit(_close, process)
            self._exchanges.shutdown(wait=False)
            self._exchanges = futures.ThreadPoolExecutor(1)

    def _start(self) -> subprocess.Popen[bytes]:
        return subprocess.Popen(
            self._command,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env={name: value for name, value in os.environ.items() if name not in _NOT_INHERITED},
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )


def _exchange(process: subprocess.Popen[bytes], request: str) -> bytes:
    assert process.stdin and process.stdout
    process.stdin.write(request.encode("ascii") + b"\n")
    process.stdin.flush()
    reply: bytes = process.stdout.readline()
    if not reply:
        raise OSError("the process has ended")
    return reply


def _close(process: subprocess.Popen[bytes]) -> None:
    with contextlib.suppress(OSError), process:
        pass
