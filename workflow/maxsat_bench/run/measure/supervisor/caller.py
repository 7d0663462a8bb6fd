"""Notice when the harness no longer wants a result."""

from __future__ import annotations

import os
import signal
from contextlib import suppress


class CallerGoneError(Exception):
    """The harness has died, or this process was asked to end."""


class Caller:
    def __init__(self, pid: int) -> None:
        self._pid = pid
        self._dismissed = False
        self.alarm, writer = os.pipe()
        """Readable once a signal has arrived, such as that of a child's end."""
        os.set_blocking(self.alarm, False)
        os.set_blocking(writer, False)
        signal.set_wakeup_fd(writer, warn_on_full_buffer=False)
        # The handlers raise nothing, so that no signal can cut the clearing up short.
        signal.signal(signal.SIGCHLD, lambda *_: None)
        for number in (signal.SIGTERM, signal.SIGINT, signal.SIGHUP):
            signal.signal(number, self._dismiss)
        signal.pthread_sigmask(signal.SIG_SETMASK, [])

    def _dismiss(self, *_: object) -> None:
        self._dismissed = True

    def check(self) -> None:
        """Reset the alarm, and raise CallerGoneError if there is nobody to work for."""
        with suppress(BlockingIOError):
            os.read(self.alarm, 4096)
        if self._dismissed or os.getppid() != self._pid:
            raise CallerGoneError
