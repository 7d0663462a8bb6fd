"""`python -m maxsat_bench.pipeline WORK_FOLDER STEP [ARGUMENT]...`, which is not public."""

import signal
import sys
from pathlib import Path

from maxsat_bench.pipeline.steps import STEPS
from maxsat_bench.pipeline.work_folder import WorkFolder
from maxsat_bench.terminal import exit_status


def main(folder: str, step: str, *arguments: str) -> None:
    def interrupt(*_: object) -> None:
        # Ctrl-C and the cancellation that follows it both arrive. One is enough.
        for number in (signal.SIGINT, signal.SIGTERM):
            signal.signal(number, lambda *_: None)
        raise KeyboardInterrupt

    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, interrupt)
    work = WorkFolder(Path(folder))
    work.stop_when_abandoned()
    STEPS[step](work, *arguments)


if __name__ == "__main__":
    sys.exit(exit_status(lambda: main(*sys.argv[1:])))
