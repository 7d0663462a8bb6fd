"""Ask a peer for its best model when SIGTERM arrives."""

import os
import signal
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from threading import Thread


@contextmanager
def on_sigterm(stop: Callable[[], object]) -> Iterator[None]:
    """Call `stop` from a second thread, since no Python handler runs while native code does."""

    def watch() -> None:
        while number := os.read(reader, 1):
            if number[0] == signal.SIGTERM:
                stop()

    reader, writer = os.pipe()
    os.set_blocking(writer, False)
    earlier_pipe = signal.set_wakeup_fd(writer)
    earlier_handler = signal.signal(signal.SIGTERM, lambda *_: None)
    watcher = Thread(target=watch)
    watcher.start()
    try:
        yield
    finally:
        signal.signal(signal.SIGTERM, earlier_handler)
        signal.set_wakeup_fd(earlier_pipe)
        os.close(writer)
        watcher.join()
        os.close(reader)
