"""`python -m maxsat_bench.pipeline PARENT STEP [ARGUMENT]...`, which is not public."""

import os
import signal
import sys
import threading
import time

from maxsat_bench.pipeline.steps import STEPS
from maxsat_bench.terminal import exit_status

_POLL_SECONDS = 0.1


def main(parent: str, step: str, *arguments: str) -> None:
    def interrupt(*_: object) -> None:
        # Ctrl-C and the cancellation that follows it both arrive. One is enough.
        for number in (signal.SIGINT, signal.SIGTERM):
            signal.signal(number, lambda *_: None)
        raise KeyboardInterrupt

    def stop_when_orphaned(main_thread: int) -> None:
        while os.getppid() == int(parent):
            time.sleep(_POLL_SECONDS)
        signal.pthread_kill(main_thread, signal.SIGTERM)

    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, interrupt)
    threading.Thread(target=stop_when_orphaned, args=[threading.get_ident()], daemon=True).start()
    STEPS[step](*arguments)


if __name__ == "__main__":
    sys.exit(exit_status(lambda: main(*sys.argv[1:])))
