"""Look at a native search that holds Python's lock and has no callback, by pausing it now and then.

A timer's signal handler parks the searching thread, which frees the lock for the caller. The two
threads allocate from different arenas, so the caller is safe even if `malloc` was interrupted.
"""

import ctypes
import signal
from collections.abc import Callable, Iterator
from queue import SimpleQueue
from threading import Thread
from typing import Any

_SECONDS_BETWEEN_PAUSES = 0.05
_HANDLER = ctypes.CFUNCTYPE(None, ctypes.c_int)


class PausedSearch:
    """Iterating gives, at each pause, whether SIGTERM has come. It ends when the search does."""

    def __init__(self, prepare: Callable[[], object], search: Callable[[], Any]) -> None:
        """`prepare` loads the solver, so that its memory is the searching thread's."""
        self._prepare, self._search = prepare, search
        self._is_paused: SimpleQueue[bool] = SimpleQueue()
        self._resumed: SimpleQueue[None] = SimpleQueue()
        self._handler = _HANDLER(self._pause)
        self._failure: BaseException | None = None
        self.outcome: Any = None

    def __iter__(self) -> Iterator[bool]:
        """A caller that leaves early leaves the search paused for good."""
        stops: list[int] = []
        earlier = signal.signal(signal.SIGTERM, lambda number, _: stops.append(number))
        signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGVTALRM])
        ctypes.CDLL(None).signal(signal.SIGVTALRM, self._handler)
        Thread(target=self._run, daemon=True).start()
        while self._is_paused.get():
            yield bool(stops)
            self._resumed.put(None)
        signal.signal(signal.SIGVTALRM, signal.SIG_IGN)
        signal.signal(signal.SIGTERM, earlier)
        if self._failure:
            raise self._failure

    def _run(self) -> None:
        try:
            self._prepare()
            signal.pthread_sigmask(signal.SIG_UNBLOCK, [signal.SIGVTALRM])
            signal.setitimer(signal.ITIMER_VIRTUAL, *[_SECONDS_BETWEEN_PAUSES] * 2)
            self.outcome = self._search()
        except BaseException as error:
            self._failure = error
        finally:
            signal.setitimer(signal.ITIMER_VIRTUAL, 0)
            self._is_paused.put(False)

    def _pause(self, _: int) -> None:
        # A solver that is written to answer SIGTERM blocks it while its model is half copied.
        if signal.SIGTERM not in signal.pthread_sigmask(signal.SIG_BLOCK, []):
            self._is_paused.put(True)
            self._resumed.get()
