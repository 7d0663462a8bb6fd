"""Holds each part of an archive against what it was made from. It reads the archive as data."""

import re
from collections.abc import Callable, Mapping
from importlib import metadata
from pathlib import Path
from tempfile import TemporaryDirectory

from yaml import YAMLError

from maxsat_bench.downloads.archives import unpack
from maxsat_bench.errors import InputError
from maxsat_bench.experiment.outputs import DRAWN
from maxsat_bench.files import hash_file
from maxsat_bench.folders.reading import Results, load_results
from maxsat_bench.packing.answers import check_answers
from maxsat_bench.packing.archive import CHECKSUMS, RECORDS, VERSIONS
from maxsat_bench.packing.findings import Findings
from maxsat_bench.packing.rejudging import check_rows
from maxsat_bench.packing.retabling import check_tables
from maxsat_bench.run.store import Store
from maxsat_bench.text import counted, decode


def verify(archive: Path, instances: Mapping[str, Path]) -> Findings:
    """`archive` may have been unpacked already. `instances` are the files at hand, by name."""
    found = Findings()
    with TemporaryDirectory() as temporary:
        scratch, unpacked = Path(temporary), archive
        if not archive.is_dir():
            unpack(archive, unpacked := scratch / "unpacked")
        listings = [*unpacked.glob(CHECKSUMS), *unpacked.glob(f"*/{CHECKSUMS}")]
        if not listings:
            raise InputError(f"{archive}: it has no {CHECKSUMS}, so pack did not write it")
        folder = listings[0].parent
        _check_hashes(folder, found)
        store, is_current = Store(folder / RECORDS), _is_current(folder)
        checks: list[Callable[[Results], None]] = [
            lambda results: check_answers(results, store, instances, found),
            lambda results: check_rows(results, store, scratch, is_current, found),
            lambda results: check_tables(results, scratch, is_current, found),
        ]
        for check in checks:
            try:
                check(load_results(folder))
            except (InputError, OSError, LookupError, TypeError, ValueError, YAMLError) as error:
                cause = str(error) if isinstance(error, InputError) else repr(error)
                found.differences.append(f"it cannot be read: {cause.replace(f'{folder}/', '')}")
    found.differences = list(dict.fromkeys(found.differences))
    found.unchecked.append("that the figures and report.html show these runs")
    return found


def _check_hashes(folder: Path, found: Findings) -> None:
    listing = decode((folder / CHECKSUMS).read_bytes())
    listed = {name: content for content, name in re.findall(r"(?m)^(\w+) [ *](.+)", listing)}
    present = {p.relative_to(folder).as_posix(): p for p in folder.rglob("*") if p.is_file()}
    for name in sorted({*listed, *present} - {CHECKSUMS}):
        if name not in present:
            found.differences.append(f"{name} is missing")
        elif name not in listed:
            found.differences.append(f"{name} was not there when the archive was packed")
        elif hash_file(present[name]) != listed[name]:
            found.differences.append(f"{name} has changed since the archive was packed")
    found.checked.append(f"the hashes of {counted(len(listed), 'file')}")


def _is_current(folder: Path) -> bool:
    """Whether this version drew it. Another words its reasons and captions in its own way."""
    versions = folder / VERSIONS
    own = f"maxsat-bench=={metadata.version('maxsat-bench')}"
    is_own = versions.is_file() and own in decode(versions.read_bytes()).split()
    return is_own and (folder / DRAWN).is_file()
