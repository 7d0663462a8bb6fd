"""What drawing hands to the report."""

from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Artifact:
    """One figure or table: its file stem, its plain-text caption, and a file for each format."""

    name: str
    caption: str
    paths: tuple[Path, ...]
