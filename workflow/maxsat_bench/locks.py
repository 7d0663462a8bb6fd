"""Locks that end when their process does, so that nothing is ever left to unlock."""

import errno
import fcntl
from pathlib import Path
from typing import IO, Any

from maxsat_bench.errors import InputError

_HELD = (errno.EACCES, errno.EAGAIN)
_NO_LOCKS = (errno.ENOSYS, errno.ENOLCK, errno.EOPNOTSUPP)


def lock(file: IO[Any], wait: bool, offset: int | None = None) -> bool:
    """Lock an open file, or one byte of it. Returns False if another holds it. Works over NFS."""
    mode = fcntl.LOCK_EX | (0 if wait else fcntl.LOCK_NB)
    try:
        if offset is None:
            fcntl.flock(file, mode)
        else:
            fcntl.lockf(file, mode, 1, offset)
    except OSError as error:
        if error.errno in _HELD:
            return False
        if error.errno in _NO_LOCKS:
            raise InputError(_advice(Path(file.name), error)) from None
        raise
    return True


def _advice(path: Path, error: OSError) -> str:
    return (
        f"{path.absolute().parent} is on a file system without locks ({error.strerror}), and they "
        "keep two processes from doing the same work. Use another one: --directory moves the "
        "results and --cache the downloads. Or have it mounted with locks: `flock` on Lustre, "
        "and without `nolock` on NFS."
    )
