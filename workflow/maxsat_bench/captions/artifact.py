"""What drawing hands to the report, and the files behind it."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TypeVar

from maxsat_bench.experiment.output_kinds import FORMATS
from maxsat_bench.ownership import remove_others, reserve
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
    artifacts: list[Artifact] = []
    files: dict[str, bytes] = {}
    for artifact, content in made:
        name = unused_name(artifact.name, (other.name for other in artifacts))
        names = [f"{name}.{suffix}" for suffix in FORMATS[sort]]
        artifacts.append(replace(artifact, name=name, paths=tuple(folder / n for n in names)))
        files.update(zip(names, render(artifacts[-1], content), strict=True))
    reserve(folder, files)
    for name, data in files.items():
        (folder / name).unlink(missing_ok=True)  # It may be a link to a file of the user's.
        (folder / name).write_bytes(data)
    remove_others(folder, files)
    return artifacts
