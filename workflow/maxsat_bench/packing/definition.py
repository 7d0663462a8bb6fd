"""The experiment's file, and the user's files that it names, placed so that it finds them."""

from collections.abc import Iterator
from pathlib import Path

import yaml

from maxsat_bench.experiment.loading import packaged_experiments
from maxsat_bench.experiment.own_encodings import OwnEncodings
from maxsat_bench.experiment.solvers import Solver
from maxsat_bench.folders.reading import Results
from maxsat_bench.peers.commands.footprint import is_installed
from maxsat_bench.terminal import say

DEFINITION = "experiment"


def experiment_file(results: Results) -> dict[str, Path | str]:
    """As it was run, by its name in the archive. Empty if there was none."""
    description = results.description
    if file := description.get("file"):
        return {f"{DEFINITION}/{Path(file['name']).name}": file["text"]}
    # Releases that kept no file left only the name.
    path = "file" not in description and packaged_experiments().get(description.get("name", ""))
    return {f"{DEFINITION}/{path.name}": path} if path else {}


def place_of(results: Results, key: str) -> str | None:
    """Where an archive has the user's own file of `claims` or `published` numbers."""
    if not (path := results.description.get(key) or "").endswith((".yaml", ".yml")):
        return None
    file = results.description.get("file")
    written = Path(yaml.safe_load(file["text"])[key] if file else path)
    is_inside = not written.is_absolute() and ".." not in written.parts
    return f"{DEFINITION}/{written if is_inside else Path(key, written.name)}"


def named_files(results: Results) -> Iterator[tuple[str, Path]]:
    folder = results.folder
    for key in ("claims", "published"):
        if place := place_of(results, key):
            # Drawing keeps a copy of the claims.
            paths = folder / results.description[key], folder / f"{key}.yaml"
            yield from [(place, path) for path in paths if path.is_file()][:1]
    yield from _own_code(results)


def _own_code(results: Results) -> Iterator[tuple[str, Path]]:
    """The results do not say where the experiment lay, but each version has its code's hash."""
    if not (file := results.description.get("file")):
        return
    versions = dict(results.runs[["solver", "solver_version"]].to_numpy())
    tops = results.folder.resolve().parent.parent, Path.cwd()
    for solver in results.solvers:
        if "own code" not in (version := versions.get(solver["name"], "")):
            continue
        near = (p for depth in range(3) for top in tops for p in top.glob("[!.]*/" * depth + "*"))
        for folder in (path.parent for path in near if path.name == file["name"]):
            found = OwnEncodings(solver, folder).stamped(Solver("", (), (), ""))
            own = [path for path in found.signatures if not is_installed(path)]
            if found.version in version and all(path.is_relative_to(folder) for path in own):
                yield from ((f"{DEFINITION}/{path.relative_to(folder)}", path) for path in own)
                break
        else:
            say(
                f"Warning: the code of the encoding in {solver['name']} is left out, as it is not "
                f"beside {file['name']} as it was run. Pack in that file's folder."
            )
