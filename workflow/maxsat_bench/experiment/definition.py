"""What an experiment is, once its file and the command line have been read."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from maxsat_bench.experiment.certification import Certification
from maxsat_bench.experiment.limits import Limits
from maxsat_bench.experiment.rivals import Rival
from maxsat_bench.experiment.solvers import KINDS, Solver


@dataclass(frozen=True)
class Source:
    """A path or the name of a suite, as the user wrote it."""

    text: str
    folder: Path
    """What a relative path starts from."""
    place: str
    """Where it was written, for messages."""


@dataclass(frozen=True)
class Experiment:
    name: str
    title: str
    sources: tuple[Source, ...]
    solvers: tuple[Solver, ...]
    limits: Limits
    description: str = ""
    kinds: tuple[str, ...] = KINDS
    published_limits: Limits | None = None
    seed: int | None = None
    published: str | None = None
    claims: str | None = None
    outputs: list[dict[str, Any]] = field(default_factory=list)
    looks: dict[str, Any] = field(default_factory=dict)
    """Labels, colours and the width of figures, as experiment.json holds them."""
    repeats: dict[int, tuple[Solver, ...]] = field(default_factory=dict)
    """For each of `seeds`, the solvers as they are run with it."""
    rivals: tuple[Rival, ...] = ()
    sample: int | None = None
    max_size: int | None = None
    """In bytes."""
    warnings: tuple[str, ...] = ()
    certification: Certification = field(default_factory=Certification)
    file: Path | None = None

    @property
    def seeds(self) -> list[int]:
        return list(self.repeats)
