"""Each rival table is kept as an import in rivals/, so that its results folder redraws offline."""

import json
import tempfile
from collections.abc import Collection, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from maxsat_bench.errors import InputError
from maxsat_bench.experiment.rivals import Rival, named_tables
from maxsat_bench.files import hash_files, hash_value, write_atomically
from maxsat_bench.folders.reading import Results, load_results
from maxsat_bench.folders.writing import write_results
from maxsat_bench.imported.folder import Import, is_imported_folder, write_import
from maxsat_bench.text import file_stem, unused_name

_DESCRIPTION = "experiment.json"
# The description comes last, as it is what makes the folder count.
_FILES = ("runs.csv", _DESCRIPTION)


def kept_rivals(folder: Path) -> list[Results]:
    return [load_results(kept) for kept in _kept(folder)]


def keep_rivals(
    folder: Path,
    rivals: Sequence[Rival],
    cache: Path | None = None,
    mirror: str | None = None,
    named_by: str = "experiment",
) -> None:
    """Import the rivals that `folder` lacks, and drop those that `named_by` no longer names."""
    kept = _kept(folder)
    wanted = set(map(hash_value, rivals))
    stay = [p for p, old in kept.items() if old["named_by"] != named_by or old["entry"] in wanted]
    current: list[Path] = []
    for rival in rivals:
        mark = {"entry": hash_value(rival), "content": _content(rival["source"])}
        same = [path for path, old in kept.items() if old["entry"] == mark["entry"]]
        # Where the source has gone, as on another machine, the copy stands.
        if same and mark["content"] in (None, kept[same[0]]["content"]):
            current.append(same[0])
            continue
        request = Import(rival["source"], time=rival.get("time"), cache=cache, mirror=mirror)
        stem = file_stem(rival.get("name") or request.label.partition(".")[0])
        stem = stem.removesuffix("-table-all").removesuffix("-algorithm-runs")
        name = unused_name(stem, (path.name for path in [*current, *stay, *_foreign(folder, kept)]))
        target = same[0] if same else folder / "rivals" / name
        options = {key: rival[key] for key in rival.keys() - {"source", "time"}}
        _import(request, target, {**mark, **options, "named_by": named_by})
        current.append(target)
    for path, old in kept.items():
        if old["named_by"] == named_by and path not in current:
            for name in _FILES:
                (path / name).unlink(missing_ok=True)
            with suppress(OSError):  # Whatever else is in the folder is the user's.
                path.rmdir()


def _foreign(folder: Path, kept: Collection[Path]) -> list[Path]:
    return [path for path in folder.glob("rivals/*") if path not in kept]


def _kept(folder: Path) -> dict[Path, dict[str, Any]]:
    kept = {}
    for path in sorted(folder.glob(f"rivals/[!.]*/{_DESCRIPTION}")):
        try:
            kept[path.parent] = dict(json.loads(path.read_bytes())["rival"])
        except (ValueError, KeyError, TypeError):
            raise InputError(f"{path}: not a rival's description; delete its folder") from None
    return kept


def _content(source: str) -> str | None:
    path = Path(source)
    if source in named_tables() or not path.exists():
        return None
    names = ("*.json*", "runs.csv", "algorithm_runs.arff*")
    return hash_files(
        [path] if path.is_file() else [f for name in names for f in sorted(path.glob(name))]
    )


def _import(request: Import, target: Path, rival: dict[str, Any]) -> None:
    """Replace `target` only once the new table has been read whole."""
    source = Path(request.source)
    with tempfile.TemporaryDirectory() as scratch:
        draft = Path(scratch, target.name)
        if request.source in named_tables() or not (source / _DESCRIPTION).exists():
            try:
                write_import(request, draft, rival=rival)
            except InputError as error:
                advice = " (These flags are `maxsat-bench import`'s, whose folder can be a rival.)"
                raise InputError(f"{error}{advice * (' --' in str(error))}") from None
        elif is_imported_folder(source):
            found = load_results(source, request.time)
            rows = found.runs.astype(object).where(found.runs.notna(), None).to_dict("records")
            write_results(draft, rows, {**found.description, "rival": rival})
        else:
            raise InputError(f"{source}: these runs were measured, and rivals are published ones")
        target.mkdir(parents=True, exist_ok=True)
        for name in _FILES:
            write_atomically(target / name, (draft / name).read_bytes())
