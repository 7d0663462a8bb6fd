"""The published tables that have names, in config/evaluations.yaml, and their download."""

import os
from dataclasses import dataclass
from functools import cache
from pathlib import Path, PurePosixPath

import yaml

from maxsat_bench.errors import InputError
from maxsat_bench.experiment.resources import CONFIG_DIR
from maxsat_bench.instances.downloads.fetch import suite_folder
from maxsat_bench.instances.downloads.store import stored
from maxsat_bench.instances.downloads.suites import Source
from maxsat_bench.instances.evaluations.model import Layout, Table
from maxsat_bench.instances.evaluations.reading import parse_table
from maxsat_bench.text import read_text, suggest


@dataclass(frozen=True)
class KnownTable:
    name: str
    title: str
    url: str
    time_limit: float
    anytime: bool = False

    @property
    def source(self) -> Source:
        """Many addresses end alike, so in the cache and on a mirror the file has our name."""
        return Source(self.url, self.name + PurePosixPath(self.url).suffix)


@cache
def list_tables() -> dict[str, KnownTable]:
    tables = {}
    for group in yaml.safe_load(read_text(CONFIG_DIR / "evaluations.yaml")):
        for variant in group["each"]:
            name, title, path = (group[key].format(**variant) for key in ("name", "title", "path"))
            limit = float(variant.get("time") or group["time"])
            url = group["base"] + path
            tables[name] = KnownTable(name, title, url, limit, group.get("anytime", False))
    return dict(sorted(tables.items()))


def fetch_table(name: str, cache: Path | None = None, mirror: str | None = None) -> Path:
    """The named table's file, downloaded if the cache lacks it."""
    if name not in list_tables():
        raise InputError(f"{name}: no such file or published table; {suggest(name, list_tables())}")
    folder = suite_folder(name, cache).parents[1]
    mirror = mirror or os.environ.get("MAXSAT_BENCH_MIRROR")
    try:
        with stored(list_tables()[name].source, folder, mirror) as file:
            return file
    except OSError as error:
        raise InputError(f"{folder}: cannot store the table {name}: {error.strerror}") from None


def open_table(
    source: str, layout: Layout | None = None, cache: Path | None = None, mirror: str | None = None
) -> Table:
    """Read a file, a scenario's folder, or the published table of that name."""
    path = Path(source).expanduser()
    if source not in list_tables() and (path.exists() or "/" in source or path.suffix):
        return parse_table(path, layout)
    table = parse_table(fetch_table(source, cache, mirror), layout)
    table.time_limit = table.time_limit or list_tables()[source].time_limit
    return table
