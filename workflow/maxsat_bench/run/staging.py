"""Gives a run its own copy of the solver's folder, so that it cannot spoil the next run's."""

import os
import shutil
import stat
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from itertools import islice
from pathlib import Path

from maxsat.formula.answers import SHORT_MODELS
from maxsat_bench.experiment.limits import MEGABYTE, Limits
from maxsat_bench.experiment.solvers import Solver
from maxsat_bench.experiment.sweeps import filled
from maxsat_bench.peers.commands import Home, is_code
from maxsat_bench.run.measure import Measurement, measure
from maxsat_bench.run.measure.supervisor.logs import Goal

_START_IN = ("/bin/sh", "-c", 'cd "$1" && shift && exec "$@"', "sh")
_MOST_NEIGHBOURS = 1000


def proof_path(folder: Path) -> Path:
    """Where a solver that is launched with this folder writes its proof."""
    return folder / "proof.pbp"


def with_limits(words: Iterable[str], limits: Limits, threads: int) -> list[str]:
    seconds = f"{limits.deadline:f}".rstrip("0").rstrip(".")
    return [filled(word, {"time": seconds, "threads": threads}) for word in words]


def launch(
    solver: Solver,
    instance: Path,
    limits: Limits,
    folder: Path,
    goal: Goal = "maxsat",
    before: Sequence[str] = (),
) -> tuple[Measurement, bytes, bytes]:
    """Measure the solver, with `folder` for scratch. Also returns its stdout and stderr.

    `before` starts a program that ends by becoming the solver.
    """
    words = with_limits(solver.command, limits, solver.threads)
    if solver.home:
        words = _stage(solver.home, words, folder / "home")
    words = [filled(word, {"instance": instance, "proof": proof_path(folder)}) for word in words]
    with _environment({SHORT_MODELS: "1", **solver.environment}):
        measurement = measure(
            [*before, *words],
            time_limit=limits.time,
            memory_limit=limits.memory_mb * MEGABYTE,
            output=folder,
            wall_limit=limits.wall,
            grace=limits.grace,
            threads=solver.threads,
            goal=goal,
        )
    return measurement, (folder / "stdout").read_bytes(), (folder / "stderr").read_bytes()


def _stage(home: Home, words: list[str], top: Path) -> list[str]:
    """Make the copy, and return the command that runs in it."""

    def copy_of(path: Path) -> Path:
        return top / os.path.normpath(path).lstrip("/")

    copy_of(home.start).mkdir(parents=True)
    for path in home.files:
        # The solver may have removed an old log of its own, by its full path.
        with suppress(FileNotFoundError, PermissionError):
            _copy(path, copy_of(path), keep_links=home.root is not None)
    if home.root:
        _link_surroundings(home.root, copy_of(home.root))
        real = [Path(os.path.realpath(word)) if word.startswith("/") else None for word in words]
        words = [
            str(copy_of(path)) if path and path in home.files else word
            for word, path in zip(words, real, strict=True)
        ]
    return [*_START_IN, str(copy_of(home.start)), *words]


def _copy(path: Path, copy: Path, keep_links: bool) -> None:
    copy.parent.mkdir(parents=True, exist_ok=True)
    if keep_links and path.is_symlink():
        copy.symlink_to(path.readlink())
    elif path.is_dir():
        copy.mkdir(exist_ok=True)
    elif path.is_file() and not copy.exists():
        shutil.copy2(path, copy)
        if is_code(copy):  # Unpacking a zip file often loses the executable bit.
            copy.chmod(copy.stat().st_mode | stat.S_IXUSR)


def _link_surroundings(original: Path, copy: Path) -> None:
    """Let `../tools/x` lead where it does from the original."""
    for real, mirror in zip(original.parents, copy.parents, strict=False):
        with suppress(PermissionError), os.scandir(real) as entries:
            for entry in islice(entries, _MOST_NEIGHBOURS):
                with suppress(FileExistsError):
                    (mirror / entry.name).symlink_to(entry.path)


@contextmanager
def _environment(variables: Mapping[str, str]) -> Iterator[None]:
    before = {name: os.environ[name] for name in variables if name in os.environ}
    os.environ.update(variables)
    try:
        yield
    finally:
        for name in variables:
            del os.environ[name]
        os.environ.update(before)
