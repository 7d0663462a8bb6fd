"""Turns what an experiment lists under `instances` into files on this machine."""

import os
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache, partial
from pathlib import Path
from typing import Literal

from maxsat_bench.downloads.archives import unpack
from maxsat_bench.errors import InputError
from maxsat_bench.experiment.definition import Source
from maxsat_bench.files import hash_files, hash_value, signature, source_files
from maxsat_bench.instances import generators
from maxsat_bench.instances.optima import normalised
from maxsat_bench.instances.sampling import EVERYTHING, Selection
from maxsat_bench.instances.suites import list_suites, suite_folder
from maxsat_bench.integrity import keep_folder
from maxsat_bench.text import read_text, suggest

_ARCHIVE = re.compile(r"\.(zip|tar|tgz|tbz2?|txz|tar\.(gz|bz2|xz|zst))$", re.IGNORECASE)
_INSTANCE_NAME = re.compile(r"cnf|dimacs|opb|wbo", re.IGNORECASE)
_DOCUMENT_NAME = re.compile(
    r"^(read_?me|licen[cs]e|copying|changelog|notes|makefile|snakefile|md5sums?|sha\d+sums?)\b"
    r"|\.(md|rst|txt|[ct]sv|pdf|html?|json|ya?ml|py|sh|log|png|jpe?g|xlsx?|docx?|tex|bib|ini|db)$",
    re.IGNORECASE,
)
_REFERENCES = ("optima.csv", ".references.json")

suites = cache(list_suites)


@dataclass(frozen=True)
class Location:
    form: Literal["folder", "file", "list", "archive", "suite", "generated"]
    label: str
    """A short name, which says nothing of this machine."""
    path: Path = field(default_factory=Path)


def locate(source: Source) -> Location:
    """What the source is. Refuses at once one that cannot give any instance."""
    if source.text in generators.SETS:
        return Location("generated", source.text)
    path = Path(os.path.abspath(source.folder / os.path.expanduser(source.text)))  # noqa: PTH100, PTH111
    if path.is_dir():
        if not any(not is_document(file) for file in walk(path)):
            raise InputError(f"{source.place}: the folder {path} holds no instances")
        return Location("folder", path.name, path)
    if path.is_file():
        if _ARCHIVE.search(path.name):
            return Location("archive", _ARCHIVE.sub("", path.name), path)
        return Location("list" if _is_list(path) else "file", path.name, path)
    if source.text in suites():
        return Location("suite", source.text)
    hint = suggest(source.text, [*suites(), *generators.SETS])
    if "/" in source.text or not hint.endswith("?"):
        hint = "`maxsat-bench list` names the suites"
    raise InputError(f"{source.place}: there is no folder or file {path}, nor such a suite; {hint}")


def list_files(
    location: Location, workspace: Path, cache: Path | None, selection: Selection = EVERYTHING
) -> tuple[Path, list[Path]]:
    """The folder that instance names start from, and the files that may be instances.

    Generated sets and archives are laid out in the workspace. A suite has been fetched already.
    """
    match location.form:
        case "file":
            return location.path.parent, [location.path]
        case "list":
            return location.path.parent, _read_list(location.path)
        case "suite":
            folder = suite_folder(location.label, cache, selection)
        case "generated":
            folder = _generated(location.label, workspace)
        case "archive":
            folder = _unpacked(location, workspace)
        case "folder":
            folder = location.path
    return folder, list(walk(folder))


def files_behind(location: Location, cache: Path | None, selection: Selection) -> list[Path]:
    """The files that decide what its instances and their references are. None is unpacked."""
    if location.form in ("generated", "archive"):
        return [location.path] if location.form == "archive" else []
    folder, files = list_files(location, Path(), cache, selection)
    references = (path for path in folder.glob("*") if path.name.lower() in _REFERENCES)
    return [*files, *references]


def walk(folder: Path, ancestors: frozenset[Path] = frozenset()) -> Iterator[Path]:
    """Visible files, through symbolic links but never round a loop of them, nor into results."""
    real = folder.resolve()
    if real in ancestors:
        return
    try:
        entries = sorted(folder.iterdir())
    except OSError:
        yield folder  # Reading it will fail, and be reported with the cause.
        return
    for path in entries:
        if path.name.startswith(".") or path.name in ("__MACOSX", "__pycache__"):
            continue
        if path.is_dir():
            if not any(os.path.lexists(path / mark) for mark in (".store", "experiment.json")):
                yield from walk(path, ancestors | {real})
        elif path.is_file() or not path.exists():
            yield path


def is_named_as_instance(path: Path) -> bool:
    return any(_INSTANCE_NAME.search(suffix) for suffix in path.suffixes)


def is_document(path: Path) -> bool:
    """Whether the name suggests notes or tables. Text files can be either: the content decides."""
    if not _DOCUMENT_NAME.search(path.name):
        return False
    return not (path.is_file() and _starts_like_instance(path))


def _starts_like_instance(path: Path) -> bool:
    try:
        with path.open("rb") as file:
            start = file.read(1 << 16).replace(b"\0", b"")
    except OSError:
        return False
    statement = rb"p\s+w?cnf\s+\d|(h|\d+)( +-?\d+)+ +0\s*$|variable=\s*\d+\s+#constraint="
    return re.search(rb"(?im)^\W*(%s)" % statement, start) is not None


def _is_list(path: Path) -> bool:
    return path.suffix.lower() in (".txt", ".lst", ".list") and not _starts_like_instance(path)


def _read_list(path: Path) -> list[Path]:
    lines = [line.strip().strip('"') for line in read_text(path).split("\n")]
    return [path.parent / normalised(line) for line in lines if line and not line.startswith("#")]


def _generated(name: str, workspace: Path) -> Path:
    version = hash_files(source_files(Path(generators.__file__).parent))
    folder = workspace / name / version[:16]
    keep_folder(folder, partial(generators.generate, name), outdated=folder.parent)
    return folder


def _unpacked(archive: Location, workspace: Path) -> Path:
    home = workspace / hash_value(str(archive.path))[:16]
    folder = home / hash_value(signature(archive.path))[:16] / archive.label
    keep_folder(folder, partial(unpack, archive.path), outdated=home)
    # An archive usually wraps everything in one folder, with optima.csv at the top of that.
    visible = [path for path in folder.iterdir() if not path.name.startswith((".", "__MACOSX"))]
    return visible[0] if len(visible) == 1 and visible[0].is_dir() else folder
