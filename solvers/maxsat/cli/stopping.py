"""SIGTERM, Ctrl-C and the time limit, as one request to stop."""

from __future__ import annotations

import signal
from collections.abc import Iterator
from contextlib import contextmanager


class Stopped(BaseException):
    """A request to stop came while there was nothing to lose."""


class StopRequests:
    def __init__(self, time_limit: float | None) -> None:
        self._requested = False
        self._interrupt = False
        requests = (signal.SIGTERM, signal.SIGINT, signal.SIGALRM)
        for number in requests:
            signal.signal(number, self._handle)
        # What the caller blocked or ignored outlives its exec.
        signal.pthread_sigmask(signal.SIG_UNBLOCK, requests)
        signal.signal(signal.SIGCHLD, signal.SIG_DFL)
        if time_limit:
            signal.setitimer(signal.ITIMER_REAL, time_limit)

    def requested(self) -> bool:
        return self._requested

    @contextmanager
    def interrupting(self) -> Iterator[None]:
        """Within this block a request raises `Stopped`. Elsewhere it waits to be asked about."""
        self._interrupt = True
        try:
            if self._requested:
                raise Stopped
            yield
        finally:
            self._interrupt = False

    def _handle(self, *_: object) -> None:
        self._requested = True
        if self._interrupt:
            self._interrupt = False
            raise Stopped
