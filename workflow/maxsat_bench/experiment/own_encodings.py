"""A user's encoding within a solver: where a run finds it, and the code that it consists of."""

import sys
from collections.abc import Iterable
from pathlib import Path

from maxsat.encodings.own import Place
from maxsat.encodings.registry import place_of
from maxsat_bench.peers.commands.footprint import is_installed
from maxsat_bench.peers.commands.libraries import imported_names, module_files


def located(name: str, folder: Path) -> str:
    """The name by which a process in any folder finds what `name` means in `folder`."""
    place = place_of(name, str(folder))
    if place is None:
        return name
    if not place.file and not Path(place.folder, place.package).is_dir():
        # It may be on a relative part of this process's path.
        for root in map(Path, sys.path):
            if (root / place.package).is_dir() or (root / f"{place.package}.py").is_file():
                return str(place._replace(folder=str(root.absolute())))
    return str(place)


def code_of(names: Iterable[str]) -> list[Path]:
    """The files of the located encodings that are not built in, and all that they import."""
    return [path for name in names if (place := place_of(name)) for path in _code(place)]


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
