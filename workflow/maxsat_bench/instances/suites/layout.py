"""Decides the family and the name of each instance in an unpacked archive."""

import os
import re
from collections import Counter, defaultdict
from collections.abc import Mapping
from fnmatch import fnmatchcase
from pathlib import Path

from maxsat_bench.downloads.source import Source
from maxsat_bench.errors import InputError
from maxsat_bench.files import COMPRESSED, FORMATS
from maxsat_bench.text import read_text

# The tables of 2021 number namesakes: x.wcnf.gz.1.gz.
_SUFFIX = re.compile(rf"(\.filtered)?\.({FORMATS})((\.gz\.\d+)?\.({COMPRESSED}))?$", re.IGNORECASE)
_HASH = re.compile(r"^[0-9a-f]{32,}[-_]?")
_NO_FAMILY = "unclassified"


def is_instance_name(name: str) -> bool:
    return not name.startswith(".") and _SUFFIX.search(name) is not None


def is_wanted(name: str, exclude: tuple[str, ...]) -> bool:
    return is_instance_name(name) and not _fits(name, exclude)


def instance_files(folder: Path) -> list[Path]:
    """The instances at any depth, relative to the folder."""
    return sorted(
        Path(parent, name).relative_to(folder)
        for parent, _, names in os.walk(folder, followlinks=True)
        for name in names
        if is_instance_name(name)
    )


def place_by_family(
    files: list[Path], source: Source, by_hash: Mapping[str, str]
) -> dict[Path, Path]:
    """Give each file its FAMILY/FILE. Folders within folders are families of their own."""
    folders = _inner_folders(files, source)
    by_name = _families_from_names([file.name for file in files if not folders[file]])
    by_name |= {name: known for name in by_name if (known := by_hash.get(name.split(".")[0]))}

    def family(file: Path) -> str:
        for name, patterns in source.split:
            if _fits(file.name, patterns):
                return name
        return "-".join(filter(None, [source.family, *folders[file]])) or by_name[file.name]

    return {file: Path(family(file), file.name) for file in files}


def _fits(name: str, patterns: tuple[str, ...]) -> bool:
    return any(fnmatchcase(name, pattern) for pattern in patterns)


def _inner_folders(files: list[Path], source: Source) -> dict[Path, tuple[str, ...]]:
    """Each file's folders, without those that wrap the whole archive."""
    wrapper = Path(os.path.commonpath([file.parent for file in files] or [Path()])).parts
    # Below the folder of a family, even a single folder says something: mqc/nencdr.
    if source.family and (own := source.file.rpartition(".")[0]) in wrapper:
        wrapper = wrapper[: len(wrapper) - wrapper[::-1].index(own)]
    return {file: file.parts[len(wrapper) : -1] for file in files}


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

    def listings(self, file: Path) -> list[tuple[str, str]]:
        """Each family and name that the file may be. Collections put prefixes before the names."""
        stem = _SUFFIX.sub("", file.name)
        starts = [0, *(match.end() for match in re.finditer("[-_]", stem))]
        name = next((stem[start:] for start in starts if stem[start:] in self._families), None)
        if name is None:
            return []
        # The same name is a different formula in each family, so the path has to say which.
        in_path = [
            family
            for family in self._families[name]
            if re.search(rf"(?<![a-z0-9]){re.escape(family)}(?![a-z0-9])", str(file), re.I)
        ]
        return [(family, name) for family in in_path or self._families[name]]
