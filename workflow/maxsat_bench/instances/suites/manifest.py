"""What a suite's folder was built from, and whether that still holds."""

import json
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Self

from maxsat_bench.downloads.store import stored_path
from maxsat_bench.instances.references.published import Published
from maxsat_bench.instances.suites.definition import Suite
from maxsat_bench.instances.suites.layout import instance_files

_FILE = ".suite.json"
# Raise it when the same archives would be laid out in another way.
LAYOUT = 2


@dataclass
class Manifest:
    definition: str
    supplied: list[str]
    dead: list[str]
    coverage: list[str]
    layout: int = LAYOUT

    @classmethod
    def read(cls, folder: Path) -> Self | None:
        try:
            return cls(**{"layout": 1, **json.loads((folder / _FILE).read_text())})
        except (FileNotFoundError, NotADirectoryError, ValueError, TypeError):
            return None

    def write(self, folder: Path) -> None:
        (folder / _FILE).write_text(json.dumps(asdict(self), indent=1))


def is_current(folder: Path, suite: Suite, cache: Path) -> bool:
    manifest = Manifest.read(folder)
    return (
        manifest is not None
        and manifest.layout == LAYOUT
        and manifest.definition == suite.fingerprint()
        and manifest.supplied == supplied_state(suite, cache)
        and not any(stored_path(file, cache).exists() for file in manifest.dead)
    )


def has_references(folder: Path, suite: Suite, cache: Path, retry: bool) -> bool:
    published = Published.read(folder)
    return published.definition == suite.references_fingerprint() and not any(
        retry or stored_path(file, cache).exists() for file in published.missing
    )


def supplied_folder(suite: Suite, cache: Path) -> Path:
    return cache / "supplied" / suite.name


def supplied_state(suite: Suite, cache: Path) -> list[str]:
    folder = supplied_folder(suite, cache)
    statuses = {file: (folder / file).stat() for file in instance_files(folder)}
    return [f"{file} {status.st_size} {status.st_mtime_ns}" for file, status in statuses.items()]
