"""What goes into an archive, and how it is written."""

import csv
import io
import platform
import re
import uuid
import zipfile
from collections.abc import Iterator
from contextlib import suppress
from hashlib import sha256
from importlib import metadata
from pathlib import Path

from maxsat_bench.errors import InputError
from maxsat_bench.experiment.outputs import DRAWN
from maxsat_bench.files import hash_file
from maxsat_bench.folders.columns import guard
from maxsat_bench.folders.models import key_of
from maxsat_bench.folders.reading import Results
from maxsat_bench.instances.sources import suites
from maxsat_bench.packing.definition import experiment_file, named_files
from maxsat_bench.packing.readme import readme
from maxsat_bench.run.index import runs_by_instance
from maxsat_bench.run.store import RECORD, Store

CHECKSUMS, RECORDS, VERSIONS = "SHA256SUMS", "records", "versions.txt"

_MARK = b"packed by maxsat-bench"
_FILES = ("runs.csv", "bounds.csv", "experiment.json", "claims.csv", "claims.yaml", "report.html")
_FOLDERS = ("figures", "tables", "logs", "models", "proofs", "rivals")

Members = dict[str, Path | str]


def pack(results: Results, store: Store, archive: Path) -> None:
    """The folder goes in as it is, so that `verify` sees what a reader of it would."""
    if archive.exists() and not _is_ours(archive):
        raise InputError(f"{archive} exists, and pack did not write it")
    definition = experiment_file(results)
    members: Members = {
        **dict(_own_files(results.folder)),
        **dict(_records(results, store)),
        **dict(named_files(results)),
        **definition,
        "instances.csv": _instances(results),
        VERSIONS: _versions(results),
        "README.md": readme(results, next(iter(definition), None), archive.name),
    }
    members[CHECKSUMS] = "".join(f"{_hash(members[name])}  {name}\n" for name in sorted(members))
    archive.parent.mkdir(parents=True, exist_ok=True)
    draft = archive.with_name(f".{uuid.uuid4().hex}.draft")
    top = results.folder.resolve().name
    try:
        with zipfile.ZipFile(draft, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as packed:
            packed.comment = _MARK
            for name, content in sorted(members.items()):
                if isinstance(content, Path):
                    packed.write(content, f"{top}/{name}")
                else:
                    packed.writestr(f"{top}/{name}", content)
        draft.replace(archive)
    finally:
        draft.unlink(missing_ok=True)


def _is_ours(archive: Path) -> bool:
    with suppress(zipfile.BadZipFile, OSError), zipfile.ZipFile(archive) as packed:
        return packed.comment == _MARK
    return False


def _hash(content: Path | str) -> str:
    return hash_file(content) if isinstance(content, Path) else sha256(content.encode()).hexdigest()


def _own_files(folder: Path) -> Iterator[tuple[str, Path]]:
    inner = (path for name in _FOLDERS for path in (folder / name).rglob("[!.]*"))
    for path in [*(folder / name for name in (*_FILES, DRAWN)), *inner]:
        if path.is_file():
            yield path.relative_to(folder).as_posix(), path


def _records(results: Results, store: Store) -> Iterator[tuple[str, Path]]:
    """Those of the runs, and of other experiments' runs whose models and proofs refute claims."""
    stored = runs_by_instance(store, dry=True)
    hashes = set(results.runs["instance_hash"])
    keys = {
        *map(key_of, results.runs["log"]),
        *(witness["key"] for witness in results.description.get("witnesses", {}).values()),
        *(entry.key for each in hashes for entry in stored[each] if entry.proved is not None),
    }
    for path in (store.path(key, RECORD) for key in filter(None, keys)):
        if path.is_file():
            yield f"{RECORDS}/{path.relative_to(store.folder).as_posix()}", path


def _instances(results: Results) -> str:
    pins = {pin.sha256: pin for suite in suites().values() for pin in suite.pins}
    description = results.description
    sources = {name: at for at, names in description.get("sources", {}).items() for name in names}
    any_of = " or ".join(description.get("instance_sources", ()))
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(["instance", "sha256", "source", "repository", "commit", "path"])
    for name, content in results.runs[["instance", "instance_hash"]].drop_duplicates().to_numpy():
        address = [pin.url, pin.commit, pin.path] if (pin := pins.get(content)) else [""] * 3
        writer.writerow(map(guard, [name, content, sources.get(name, any_of), *address]))
    return text.getvalue()


def _versions(results: Results) -> str:
    """It is also a requirements file for pip."""
    solvers = results.runs[["solver", "solver_version"]].drop_duplicates().to_numpy()
    needed = (re.split(r"[^\w.-]", line)[0] for line in metadata.requires("maxsat-bench") or ())
    lines = [f"# {' '.join(name.split())}: {version}" for name, version in solvers if version]
    lines += [f"# Installed when this was packed, with Python {platform.python_version()}:"]
    for package in ["maxsat-bench", *sorted(set(needed))]:
        with suppress(metadata.PackageNotFoundError):
            lines.append(f"{package}=={metadata.version(package)}")
    return "\n".join([*lines, ""])
