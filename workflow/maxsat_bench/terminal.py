"""What the harness tells the user: progress on stderr, and results on stdout."""

import atexit
import gc
import sys
import time
from collections.abc import Callable, Iterator, Sequence
from typing import TypeVar

from maxsat_bench.errors import InputError

T = TypeVar("T")

_SILENT_SECONDS = 10


def say(message: str) -> None:
    # The escape wipes a progress bar that another process of the workflow may have on this line.
    print(("\r\x1b[K" if sys.stderr.isatty() else "") + message, file=sys.stderr, flush=True)


def show(result: str) -> None:
    """Print to stdout, even if its encoding lacks a letter of some name."""
    encoding = sys.stdout.encoding or "utf-8"
    print(result.encode(encoding, "backslashreplace").decode(encoding), flush=True)


def track(items: Sequence[T], activity: str) -> Iterator[T]:
    """The items, with a word on progress whenever the work has been silent for a while."""
    last_word = time.monotonic()
    for done, item in enumerate(items):
        if time.monotonic() - last_word > _SILENT_SECONDS:
            say(f"{activity}: {done:,} of {len(items):,}")
            last_word = time.monotonic()
        yield item


def describe_failure(error: InputError | OSError) -> str:
    if isinstance(error, OSError) and error.strerror:
        return f"{error.filename or 'Cannot go on'}: {error.strerror}"
    return str(error)


def exit_status(command: Callable[[], int | None]) -> int:
    """Run a command, so that a user's mistake, a full disk or Ctrl-C shows no traceback."""
    # Searching the libraries for garbage, as they load and at exit, is a third of a short command.
    gc.set_threshold(50_000)
    atexit.register(gc.freeze)
    try:
        return command() or 0
    except BrokenPipeError:
        return 1
    except (InputError, OSError) as error:
        say(describe_failure(error))
        return 1
    except KeyboardInterrupt:
        return 130
