"""Free space and locks in a cache that several processes share."""

import shutil
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from maxsat_bench.errors import InputError
from maxsat_bench.locks import lock


def require_space(folder: Path, needed: int, purpose: str) -> None:
    free = shutil.disk_usage(folder).free
    if needed > free:
        raise InputError(
            f"{folder}: {needed / 1e6:,.0f} MB are needed to {purpose}, and {free / 1e6:,.0f} MB "
            "are free. Make room, or set MAXSAT_BENCH_CACHE to a folder on a larger disk"
        )


@contextmanager
def locked(path: Path) -> Iterator[None]:
    """Have `path` to ourselves. The system lifts the lock when its holder dies."""
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.with_name(f".{path.name}.lock").open("a") as file:
        if not lock(file, wait=False):
            print(f"Waiting for another process that is fetching {path.name}", file=sys.stderr)
            lock(file, wait=True)
        yield
