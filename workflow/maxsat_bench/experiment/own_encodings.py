"""A user's encoding within a solver: where a run finds it, and the code that it consists of."""

import sys
from collections.abc import Iterable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from maxsat.encodings.own import Place
from maxsat.encodings.registry import place_of
from maxsat_bench.experiment.solvers import Solver
from maxsat_bench.experiment.sweeps import is_encoding_option
from maxsat_bench.files import hash_files, signature
from maxsat_bench.peers.commands.footprint import has_module, is_installed
from maxsat_bench.peers.commands.libraries import imported_names, module_files


class OwnEncodings:
    """Those that one entry of an experiment names. A run starts elsewhere, so it needs paths."""

    def __init__(self, fields: Mapping[str, Any], folder: Path) -> None:
        self._folder = folder
        self._written: dict[Place, str] = {}
        self.fields = dict(fields)
        """The entry's, with names that hold in any folder."""
        if "encode" in fields:
            self.fields["encode"] = self._located(fields["encode"])
        if "options" in fields:
            self.fields["options"] = {
                key: self._located(value) if is_encoding_option(key) else value
                for key, value in fields["options"].items()
            }

    def stamped(self, solver: Solver) -> Solver:
        """The solver with their code in its version, and their names as they were written."""
        if not self._written:
            return solver
        files = [path for place in self._written for path in _code(place)]
        return replace(
            solver,
            portable_command=tuple(map(self._as_written, solver.portable_command)),
            options={key: self._as_written(value) for key, value in solver.options.items()},
            version=f"{self._as_written(solver.version)}, own code {hash_files(files)[:16]}",
            signatures={**solver.signatures, **{path: signature(path) for path in files}},
        )

    def _located(self, name: object) -> object:
        place = place_of(str(name).strip(), str(self._folder))
        if place is None:
            return name
        # A module that is not beside the experiment may be on a relative part of our path.
        roots = [place.folder] if place.module.endswith(".py") else [place.folder, *sys.path]
        for root in map(Path, roots):
            if has_module(root, place.package):
                place = place._replace(folder=str(root.absolute()))
                break
        self._written[place] = str(name)
        return str(place)

    def _as_written(self, value: Any) -> Any:
        for place, name in self._written.items() if isinstance(value, str) else ():
            value = value.replace(str(place), name)
        return value


def _code(place: Place) -> list[Path]:
    def find(modules: Iterable[str]) -> list[Path]:
        # What an encoding uses of maxsat is in the solver's version already.
        wanted = sorted(set(modules) - {"maxsat", *sys.stdlib_module_names})
        return module_files(sys.executable, wanted, [Path(place.folder)], {}) if wanted else []

    files = new = own = [Path(place.file)] if place.file else find([place.package])
    while new:
        # Installed libraries count, but following them too would take in the whole environment.
        sources = [p for p in new if p.suffix == ".py" and (p in own or not is_installed(p))]
        found = find(name for path in sources for name in imported_names(path.read_bytes()))
        new = sorted(set(found) - set(files))
        files = files + new
    return files
