"""What drawing hands to the report, and the files behind it."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Artifact:
    """One figure or table: its file stem, its plain-text caption, and a file for each format."""

    name: str
    caption: str
    paths: tuple[Path, ...]
    brief: str = ""
    """The caption without any caveat, for a page that gives those once."""
    own_caveats: tuple[str, ...] = ()
    """The caveats that the experiment as a whole does not have."""
    is_repeat: bool = False
    """Whether it shows nothing new, and is written only so that its file name works."""
    section_starts: tuple[int, ...] = ()
    """A table's rows that have a rule above them, which CSV cannot say."""


def file_stem(text: str) -> str:
    """A part of a file name that every file system, and LaTeX, accepts."""
    return re.sub(r"[^A-Za-z0-9]+", "-", text).strip("-")[:40] or "solver"


def unused_name(name: str, taken: Iterable[str]) -> str:
    """`name`, numbered if it is taken. Letter case does not tell files apart everywhere."""
    used = {other.lower() for other in taken}
    candidates = (name, *(f"{name}-{number}" for number in range(2, len(used) + 2)))
    return next(candidate for candidate in candidates if candidate.lower() not in used)


def remove_stale(folder: Path, artifacts: Iterable[Artifact]) -> None:
    """Delete what an earlier drawing wrote and this one did not. Other files are the user's."""
    ledger = folder / ".drawn"
    before = set(ledger.read_text(errors="replace").split()) if ledger.exists() else set()
    now = {path.name for artifact in artifacts for path in artifact.paths}
    for path in folder.iterdir():
        if path.name in before - now:
            path.unlink()
    ledger.write_text("\n".join(sorted(now)))
