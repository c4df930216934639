"""Ctrl+C, a scheduler's time-out and a closed terminal all stop a command the same way."""

import signal
from contextlib import suppress

_SIGNALS = ("SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK")


class Interruption:
    """In the block a signal is only noted; after `admit` it raises KeyboardInterrupt, so clean-up runs."""

    def __init__(self) -> None:
        self.has_come = False
        self._is_admitted = False
        self._before: dict[int, signal._HANDLER] = {}

    def __enter__(self) -> "Interruption":
        for number in (getattr(signal, name) for name in _SIGNALS if hasattr(signal, name)):
            # One that is ignored, as under nohup, stays so; only the main thread may take signals.
            if signal.getsignal(number) not in (signal.SIG_IGN, None):
                with suppress(ValueError):
                    self._before[number] = signal.signal(number, self._hear)
        return self

    def __exit__(self, *_: object) -> None:
        for number, handler in self._before.items():
            signal.signal(number, handler)

    def admit(self) -> None:
        self._is_admitted = True
        if self.has_come:
            raise KeyboardInterrupt

    def _hear(self, *_: object) -> None:
        self.has_come = True
        if self._is_admitted:
            raise KeyboardInterrupt
