"""Decides the family and the name of each instance in an unpacked archive."""

import os
import re
from collections import Counter, defaultdict
from collections.abc import Mapping
from fnmatch import fnmatchcase
from pathlib import Path

from maxsat_bench.errors import InputError
from maxsat_bench.text import read_text

_SUFFIX = re.compile(r"(\.filtered)?\.w?cnf(\.(gz|bz2|xz|lzma|zst))?$", re.IGNORECASE)
_HASH = re.compile(r"^[0-9a-f]{32,}[-_]?")
_NO_FAMILY = "unclassified"


def is_instance_name(name: str) -> bool:
    return not name.startswith(".") and _SUFFIX.search(name) is not None


def instance_files(folder: Path, exclude: tuple[str, ...] = ()) -> list[Path]:
    """The instances at any depth, relative to the folder."""
    return sorted(
        Path(parent, name).relative_to(folder)
        for parent, _, names in os.walk(folder, followlinks=True)
        for name in names
        if is_instance_name(name) and not any(fnmatchcase(name, pattern) for pattern in exclude)
    )


def place_by_family(
    files: list[Path], family: str | None, by_hash: Mapping[str, str]
) -> dict[Path, Path]:
    """Give each file its FAMILY/FILE: `family`, or else what its folder, hash or name says."""
    if not files:
        return {}
    wrapper = os.path.commonpath([file.parent for file in files])
    inner = {file: file.relative_to(wrapper).parts for file in files}
    if family:
        return {file: Path(family, "-".join(parts)) for file, parts in inner.items()}
    by_name = _families_from_names([parts[0] for parts in inner.values() if len(parts) == 1])
    by_name |= {name: known for name in by_name if (known := by_hash.get(name.split(".")[0]))}
    return {
        file: Path(parts[0], "-".join(parts[1:]))
        if len(parts) > 1
        else Path(by_name[file.name], file.name)
        for file, parts in inner.items()
    }


def _families_from_names(names: list[str]) -> dict[str, str]:
    """Flat archives say FAMILY-NAME, with hyphens in both halves.

    The family is the first word, and the second too if all names that start alike share it.
    """
    words = {name: _HASH.sub("", name).split("-")[:-1] or [_NO_FAMILY] for name in names}
    openings: dict[str, list[str]] = defaultdict(list)
    for opening in words.values():
        openings[opening[0]].append("-".join(opening[:2]))
    family = {
        first: alike[0] if len(alike) > 1 and len(set(alike)) == 1 else first
        for first, alike in openings.items()
    }
    return {name: family[opening[0]].strip(".") or _NO_FAMILY for name, opening in words.items()}


class Roster:
    """The FAMILY/NAME of each instance in a published set."""

    def __init__(self, path: Path) -> None:
        self._families: dict[str, list[str]] = defaultdict(list)
        self.sizes: Counter[str] = Counter()
        for number, line in enumerate(map(str.strip, read_text(path).splitlines()), 1):
            if not line or line.startswith("#"):
                continue
            if not re.fullmatch(r"[^./][^/]*/[^/]+", line):
                raise InputError(f"{path}:{number}: expected FAMILY/NAME")
            family, name = line.split("/")
            self._families[_SUFFIX.sub("", name)].append(family)
            self.sizes[family] += 1

    def identify(self, file: Path) -> tuple[str, str] | None:
        """The file's family and listed name. Collections put prefixes before the names."""
        stem = _SUFFIX.sub("", file.name)
        starts = [0, *(match.end() for match in re.finditer("[-_]", stem))]
        name = next((stem[start:] for start in starts if stem[start:] in self._families), None)
        if name is None:
            return None
        families = self._families[name]
        if len(families) > 1:
            # The same name is a different formula in each family, so the path has to say which.
            families = [
                family
                for family in families
                if re.search(rf"(?<![a-z0-9]){re.escape(family)}(?![a-z0-9])", str(file), re.I)
            ]
        return (families[0], name) if len(families) == 1 else None
