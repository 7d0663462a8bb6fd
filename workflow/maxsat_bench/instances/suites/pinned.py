"""The rows of a suite's table as files: fetched, or generated from a fetched netlist."""

import shutil
from collections.abc import Iterable
from pathlib import Path

from maxsat_bench.downloads.pins import fetch_pins
from maxsat_bench.downloads.store import stored_path
from maxsat_bench.instances.circuits.bench import read_netlist
from maxsat_bench.instances.circuits.random_netlist import write_random_netlist
from maxsat_bench.instances.circuits.writing import DEFAULT_SEED, write_instance
from maxsat_bench.instances.suites.table import Row
from maxsat_bench.terminal import say

_MOST_NAMED = 20


class PinnedFiles:
    def __init__(self, rows: Iterable[Row], cache: Path, mirror: str | None) -> None:
        self.rows = {Path(row.instance): row for row in rows}
        self._cache, self._mirror = cache, mirror
        self._wanted: list[Row] = []
        self._missing: list[Row] = []

    def fetch(self, places: Iterable[Path]) -> None:
        self._wanted = [self.rows[place] for place in places]
        names = {row.pin: row.instance for row in self._wanted if row.pin}
        failed = fetch_pins(names, self._cache, self._mirror)
        self._missing = [row for row in self._wanted if row.pin in failed]

    def put(self, place: Path, target: Path) -> None:
        """Write nothing if the file could not be had."""
        row = self.rows[place]
        if row in self._missing:
            return
        if row.pin:
            file, name = stored_path(row.pin.sha256, self._cache), Path(row.pin.path)
        else:
            file = name = write_random_netlist(target.with_name("random.bench"))
        if row.shape:
            say(f"Generating {row.instance}")
            netlist = read_netlist(file)
            write_instance(name, netlist, row.shape, DEFAULT_SEED, target.parent).rename(target)
        else:
            shutil.copyfile(file, target)

    def missing_files(self) -> list[str]:
        return [row.pin.sha256 for row in self._missing if row.pin]

    def coverage(self) -> list[str]:
        if not self._missing:
            return []
        names = [row.instance for row in self._missing]
        more = f" and {len(names) - _MOST_NAMED} more" if len(names) > _MOST_NAMED else ""
        return [
            f"{len(self._wanted) - len(names)} of {len(self._wanted)} pinned files could be had. "
            f"Left out: {', '.join(names[:_MOST_NAMED])}{more}."
        ]
