"""What drawing hands to the report, and the files behind it."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TypeVar

from maxsat_bench.experiment.output_kinds import FORMATS
from maxsat_bench.text import unused_name

Content = TypeVar("Content")


@dataclass(frozen=True)
class Artifact:
    """One figure or table: its file stem, its plain-text caption, and a file for each format."""

    name: str
    caption: str
    paths: tuple[Path, ...] = ()
    brief: str = ""
    """The caption without any caveat, for a page that gives those once."""
    own_caveats: tuple[str, ...] = ()
    """The caveats that the experiment as a whole does not have."""
    is_repeat: bool = False
    """Whether it shows nothing new, and is written only so that its file name works."""
    section_starts: tuple[int, ...] = ()
    """A table's rows that have a rule above them, which CSV cannot say."""
    left_out: str = ""
    """Why it is empty, if it is. The page then only names it."""


def write_artifacts(
    folder: Path,
    sort: str,
    made: Iterable[tuple[Artifact, Content]],
    render: Callable[[Artifact, Content], list[bytes]],
) -> list[Artifact]:
    """Write each under a name of its own, in the formats of its `sort`."""
    folder.mkdir(parents=True, exist_ok=True)
    artifacts: list[Artifact] = []
    for artifact, content in made:
        name = unused_name(artifact.name, (other.name for other in artifacts))
        paths = tuple(folder / f"{name}.{suffix}" for suffix in FORMATS[sort])
        artifacts.append(replace(artifact, name=name, paths=paths))
        for path, data in zip(paths, render(artifacts[-1], content), strict=True):
            path.write_bytes(data)
    _remove_stale(folder, artifacts)
    return artifacts


def _remove_stale(folder: Path, artifacts: Iterable[Artifact]) -> None:
    """Delete what an earlier drawing wrote and this one did not. Other files are the user's."""
    ledger = folder / ".drawn"
    before = set(ledger.read_text(errors="replace").split()) if ledger.exists() else set()
    now = {path.name for artifact in artifacts for path in artifact.paths}
    for path in folder.iterdir():
        if path.name in before - now:
            path.unlink()
    ledger.write_text("\n".join(sorted(now)))
