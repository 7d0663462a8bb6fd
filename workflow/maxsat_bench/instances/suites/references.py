"""Downloads a suite's references, and finds which of its files they know by content."""

import csv
import io
import re
import sys
from collections import defaultdict
from collections.abc import Iterator, Mapping
from pathlib import Path

from maxsat_bench.downloads.archives import DamagedFileError
from maxsat_bench.downloads.disk import locked
from maxsat_bench.downloads.source import Source
from maxsat_bench.downloads.store import stored, stored_name
from maxsat_bench.errors import InputError
from maxsat_bench.evaluations import list_tables, parse_table
from maxsat_bench.files import hash_file
from maxsat_bench.instances.references.content import gbd_hashes
from maxsat_bench.instances.references.known import Known, Reference, merged
from maxsat_bench.instances.references.published import Named, Published, spelt_alike
from maxsat_bench.instances.references.standard import standard_hashes
from maxsat_bench.instances.suites.catalogues import database_rows
from maxsat_bench.instances.suites.definition import References, Suite
from maxsat_bench.instances.suites.layout import instance_files
from maxsat_bench.terminal import track
from maxsat_bench.text import read_text, suggest

_HASH = re.compile(r"[0-9a-f]{32}")
_NOT_SO = ("", "unknown", "none", "null", "empty", "no", "false", "0")


def source_of(references: References) -> Source:
    if isinstance(references.origin, Source):
        return references.origin
    if references.origin not in list_tables():
        hint = suggest(references.origin, list_tables())
        raise InputError(f"there is no published table {references.origin}; {hint}")
    return list_tables()[references.origin].source


def gather_references(suite: Suite, folder: Path, cache: Path, mirror: str | None) -> None:
    """Keep them in the suite's folder. The suite is of use without them, so no fault is fatal."""
    published = Published(suite.references_fingerprint(), by_content=suite.pinned_references())
    by_hash: dict[str, list[Known]] = defaultdict(list)
    sources = {references: source_of(references) for references in suite.references}
    try:
        with locked(folder):
            for references, source in sources.items():
                try:
                    with stored(source, cache, mirror, patient=False) as file:
                        reports = _read(file, references)
                except InputError as error:
                    print(f"{error}. Going on without it", file=sys.stderr)
                    published.missing.append(stored_name(source, cache))
                    continue
                for key, known in reports:
                    if _HASH.fullmatch(key):
                        by_hash[key].append(known)
                    else:
                        published.by_name.append(Named(spelt_alike(key), references.track, known))
            if by_hash:
                _match_files(folder, by_hash, published)
            published.write(folder)
    except OSError as error:
        print(f"{folder}: cannot store the published costs: {error.strerror}", file=sys.stderr)


def _match_files(folder: Path, by_hash: Mapping[str, list[Known]], published: Published) -> None:
    for file in track(instance_files(folder), f"Identifying the formulas of {folder.name}"):
        factors = dict.fromkeys(gbd_hashes(folder / file), 1)
        if not factors.keys() & by_hash.keys() and not {".opb", ".wbo"} & set(file.suffixes):
            factors = standard_hashes(folder / file)
        keys = sorted(factors.keys() & by_hash.keys())
        if reports := [known.scaled(factors[key]) for key in keys for known in by_hash[key]]:
            published.by_content[hash_file(folder / file)] = merged(reports)
        elif (named := _HASH.match(file.name)) and named[0] in by_hash:
            published.by_name.append(Named(spelt_alike(file.name), None, merged(by_hash[named[0]])))


def _read(file: Path, references: References) -> list[tuple[str, Known]]:
    """What the file says, for each name or hash."""
    if isinstance(references.origin, str):
        try:
            return list(_from_runs(file))
        except InputError as error:
            raise DamagedFileError(str(error)) from None
    with file.open("rb") as stream:
        is_database = stream.read(6) == b"SQLite"
    rows = database_rows(file) if is_database else _csv_rows(file)
    found = [(key, _from_row(row)) for row in rows if (key := row.get("hash", row.get("instance")))]
    if not found:
        raise DamagedFileError(f"{file}: it has no column `hash` or `instance`")
    return [(key, known) for key, known in found if known != Known()]


def _from_runs(file: Path) -> Iterator[tuple[str, Known]]:
    table = parse_table(file)
    reports = defaultdict(list)
    for instance, cost in table.best_costs.items():
        reports[instance].append(Known(best_cost=cost))
    for run in table.runs:
        if run.status == "unsat":
            reports[run.instance].append(Known("unsat"))
        elif run.cost is not None and not run.cost_is_rounded and run.status != "wrong":
            known = Known(run.cost) if run.status == "optimum" else Known(best_cost=run.cost)
            reports[run.instance].append(known)
    return ((instance, merged(about)) for instance, about in reports.items())


def _csv_rows(file: Path) -> list[dict[str, str]]:
    try:
        rows = [row for row in csv.reader(io.StringIO(read_text(file))) if row]
    except (InputError, csv.Error) as error:
        raise DamagedFileError(f"{file}: not a table of costs ({error})") from None
    # The lists of 2020 have no headings.
    has_headings = bool(rows) and not re.fullmatch(r"\s*-?\d+\s*", rows[0][-1])
    headings = rows.pop(0) if has_headings else ["instance", "best_cost"]
    names = [re.sub(r"[ -]", "_", text.partition("(")[0].strip().lower()) for text in headings]
    return [dict(zip(names, map(str.strip, row), strict=False)) for row in rows]


def _from_row(row: Mapping[str, str]) -> Known:
    optimum: Reference = _cost(row.get("optimal_cost", ""))
    if optimum is None and row.get("unsat", "").lower() in ("true", "yes", "1"):
        optimum = "unsat"
    best = _cost(row.get("best_known_cost", row.get("best_cost", "")))
    reason = row.get("disqualified", "")
    return merged([Known(optimum, best, None if reason.lower() in _NOT_SO else reason)])


def _cost(text: str) -> int | None:
    """The sources write `unknown`, -1 or nothing where they have none."""
    # SQLite and pandas write 7 as 7.0. Past 15 digits, such a number has been rounded.
    whole = re.fullmatch(r"[0-9]{1,20}|[0-9]{1,15}\.0", text)
    return int(text.removesuffix(".0")) if whole else None
