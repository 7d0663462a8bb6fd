"""Compiles the kernels in a process that outlives the run, so that no run waits for them."""

import fcntl
import os
import signal
import subprocess
import sys
import warnings
from contextlib import suppress
from pathlib import Path

_PACKAGE = Path(__file__).parents[1]
_NICENESS = 10


def start_compiling() -> None:
    """Nothing starts while an earlier run's process still holds the lock on this file."""
    paths = os.pathsep.join(filter(None, [str(_PACKAGE.parent), os.environ.get("PYTHONPATH")]))
    # A run can do without the kernels, so nothing that goes wrong here may end it.
    with (
        suppress(OSError, subprocess.SubprocessError, UserWarning),
        Path(__file__).open("rb") as lock,
    ):
        _lock(lock.fileno())
        subprocess.Popen(
            [sys.executable, "-P", "-m", "maxsat", "--compile"],
            stdin=lock,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
            env=os.environ | {"PYTHONPATH": paths},
            start_new_session=True,
            preexec_fn=_stand_back,
        )
        warnings.warn("some engines are left out until they are compiled", stacklevel=1)


def _lock(descriptor: int) -> None:
    try:
        fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except BlockingIOError:
        raise
    except OSError:
        pass  # NFS locks only files that are open for writing. Two processes do no harm.


def _stand_back() -> None:
    os.nice(_NICENESS)
    signal.pthread_sigmask(signal.SIG_SETMASK, [])  # An engine has stop requests blocked.
