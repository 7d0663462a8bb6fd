"""Writes a published table as a results folder, every row of which says that it is not ours."""

import json
import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from maxsat_bench.errors import InputError
from maxsat_bench.evaluations import Layout, PublishedRun, Table, list_tables, open_table
from maxsat_bench.folders.writing import write_results
from maxsat_bench.imported.like import like_experiment
from maxsat_bench.imported.limit import choose_limit, under_limit
from maxsat_bench.imported.oddities import oddities
from maxsat_bench.text import suggest


@dataclass(frozen=True)
class Import:
    """The arguments of `maxsat-bench import`."""

    source: str
    layout: Layout = field(default_factory=Layout)
    time: float | None = None
    memory_mb: int | None = None
    kinds: Sequence[str] = ()
    like: str | None = None
    rename: Mapping[str, str] = field(default_factory=dict)
    cache: Path | None = None
    mirror: str | None = None
    further: Sequence[Path] = ()

    @property
    def label(self) -> str:
        """The source in a few words, and without the folders of the importer's machine."""
        path = Path(self.source).absolute()
        if not path.name.startswith(("table-all.", "algorithm_runs.")):
            return path.name
        return "/".join(path.parts[-4 if path.name.startswith("table") else -2 :]).lstrip("/")


def write_import(request: Import, folder: Path, **also: object) -> list[str]:
    """Write runs.csv and experiment.json, which gets `also` too. Returns how the table was read."""
    _require_replaceable(folder, [Path(request.source), *request.further])
    table = open_table(
        request.source, request.layout, request.cache, request.mirror, request.time, request.further
    )
    limit = choose_limit(request.source, table, request.time)
    runs, cut = under_limit(_renamed(table.runs, request.rename), table, limit)
    solvers = list(dict.fromkeys(run.solver for run in runs))
    known = list_tables().get(request.source)
    like, like_kinds, roles = like_experiment(request.like, solvers)
    kinds, kind_note = _kinds(request, like_kinds)
    notes = [*table.notes, *cut, *kind_note, *roles]
    warnings = list(oddities(runs, limit))
    description = {
        "name": folder.name,
        "title": known.title if known else folder.name,
        "limits": {"time": limit, "memory_mb": request.memory_mb},
        "solvers": [{"name": name} for name in solvers],
        **like,
        "imported": {
            "source": request.label,
            "url": known and known.url,
            "anytime": table.anytime,
            "kinds": list(kinds),
            "notes": notes,
        },
        "instance_count": len({run.instance for run in runs}),
        "planned_runs": len(runs),
        "instance_sources": [],
        "warnings": warnings,
        **also,
    }
    shared = {
        "kind": kinds[0] if len(kinds) == 1 else None,
        "time_limit": limit,
        "memory_limit_mb": request.memory_mb,
        "origin": f"published by others, unchecked ({request.label})",
    }
    write_results(folder, [{**_row(run, table), **shared} for run in runs], description)
    return [*notes, *warnings]


def is_imported_folder(folder: Path) -> bool:
    try:
        return "source" in json.loads((folder / "experiment.json").read_bytes())["imported"]
    except (OSError, ValueError, TypeError, KeyError):
        return False


def _require_replaceable(folder: Path, sources: Sequence[Path]) -> None:
    for source in sources:
        if source.exists() and folder.resolve() in (source.resolve(), *source.resolve().parents):
            raise InputError(f"{source} lies in {folder}, and is kept; give another --name")
    if folder.exists() and any(folder.iterdir()) and not is_imported_folder(folder):
        raise InputError(f"{folder} exists and is no import, so it is kept; give another --name")


def _renamed(runs: list[PublishedRun], names: Mapping[str, str]) -> list[PublishedRun]:
    solvers = list(dict.fromkeys(run.solver for run in runs))
    for old in names:
        if old not in solvers:
            raise InputError(f"--rename: no solver is named '{old}'; {suggest(old, solvers)}")
    renamed = [replace(run, solver=names.get(run.solver, run.solver)) for run in runs]
    for (solver, instance), count in Counter((r.solver, r.instance) for r in renamed).items():
        if count > 1:
            raise InputError(f"--rename: {solver} would have {count} runs on {instance}")
    return renamed


def _kinds(request: Import, of_paper: Sequence[str]) -> tuple[Sequence[str], list[str]]:
    """The kinds that the instances may be of. No table says which each one is."""
    if request.kinds:
        return request.kinds, []
    if known := list_tables().get(request.source):
        return known.kinds, []
    words = set(re.findall("[a-z]+", request.label.lower()))
    signs = {"unweighted": ("plain", "partial"), "pms": ("partial",)}
    signs |= dict.fromkeys(("weighted", "wpms"), ("weighted",))
    if len(found := {kinds for word, kinds in signs.items() if word in words}) == 1:
        kinds, why = found.pop(), "by the source's name"
    elif len(of_paper) == 1:
        kinds, why = tuple(of_paper), "as the paper's are"
    else:
        return (), []
    return kinds, [f"Took the instances for {' or '.join(kinds)}, {why}."]


def _row(run: PublishedRun, table: Table) -> dict[str, Any]:
    rounded = "the source has rounded the cost" if run.cost_is_rounded else ""
    return {
        "solver": run.solver,
        "instance": run.instance,
        "family": run.instance.rpartition("/")[0].rpartition("/")[2] or "instances",
        "status": run.status,
        "cost": run.cost,
        "cpu_time": run.seconds,
        "reason": "; ".join(filter(None, [run.reason, rounded])),
        "best_known_cost": table.best_costs.get(run.instance),
    }
