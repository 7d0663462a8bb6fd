"""Checks an archive's models and logs against the instances again."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

from maxsat.formula import Formula, Problem
from maxsat_bench.files import hash_file, read_gzip
from maxsat_bench.folders.models import key_of, load_model, model_path
from maxsat_bench.folders.reading import Results
from maxsat_bench.instances.catalogue import read_again
from maxsat_bench.judge import examine
from maxsat_bench.judge.examining import STDERR
from maxsat_bench.packing.findings import Findings
from maxsat_bench.run.store import LOG, MODEL, Store
from maxsat_bench.terminal import track
from maxsat_bench.text import counted

Row = dict[str, Any]


def check_answers(
    results: Results, store: Store, instances: Mapping[str, Path], found: Findings
) -> None:
    folder, rows = results.folder, defaultdict[str, list[Row]](list)
    for row in results.runs[results.runs["instance_hash"] != ""].to_dict("records"):
        rows[row["instance_hash"]].append(row)
        if witness := results.description.get("witnesses", {}).get(row["instance"]):
            other = {"solver": witness["solver"], "log": witness["key"], "cost": witness["cost"]}
            rows[row["instance_hash"]].append(row | other | {"status": "unknown"})
    paths = _find(instances, rows, found)
    models: Counter[str] = Counter()
    for content in track(list(rows), "Checking the answers to instances"):
        formula = read_again(paths[content]) if content in paths else None
        for key, row in {key_of(row["log"]): row for row in rows[content]}.items():
            record = store.read(key) or {}
            faults = [*_altered_files(folder, key, record)]
            if model_path(folder, key).is_file():
                models["checked" if formula else "kept"] += 1
            elif row["cost"] is not None:
                models["lacking"] += 1
            if formula and not faults:
                faults += _against_instance(formula, folder, key, row, record.get("evidence"))
            run = f"{row['solver']} on {row['instance']}"
            found.differences += [f"{run}: {fault}" for fault in faults]
    if paths:
        instance_count = counted(len(paths), "instance")
        found.checked.append(f"{instance_count}, and {counted(models['checked'], 'model')} of them")
    if absent := [own[0]["instance"] for content, own in rows.items() if content not in paths]:
        found.unchecked.append(
            f"{counted(len(absent), 'instance')}, such as {absent[0]}, and "
            f"{counted(models['kept'], 'model')} of them: give their folder as --instances"
        )
    if models["lacking"]:
        costs = counted(models["lacking"], "cost")
        found.unchecked.append(f"{costs}, since the archive has no models for them")
    if rows:
        found.unchecked.append("that nothing beats an optimum: only its proof can show that")


def _find(
    instances: Mapping[str, Path], rows: Mapping[str, list[Row]], found: Findings
) -> dict[str, Path]:
    """Each instance by its hash, under whatever name."""
    expected = {row["instance"]: content for content, own in rows.items() for row in own}
    paths: dict[str, Path] = {}
    for name in sorted(instances, key=lambda name: name not in expected):
        if len(paths) < len(rows) and (content := hash_file(instances[name])) in rows:
            paths[content] = instances[name]
    found.differences += [
        f"{instances[name]} is not the file that was run as {name}: its hash differs"
        for name, content in expected.items()
        if name in instances and content not in paths
    ]
    return paths


def _altered_files(folder: Path, key: str, record: Row) -> Iterator[str]:
    """A record has the hashes of its log and model from when they were written."""
    for suffix, place in ((LOG, "logs"), (MODEL, "models")):
        path, then = folder / place / f"{key}.{suffix}", record.get("files", {}).get(suffix)
        # Of another experiment's run, only the model is here.
        is_expected = then and (path.exists() or suffix == MODEL)
        if is_expected and not (path.is_file() and hash_file(path) == then["sha256"]):
            yield f"{place}/{path.name} is not what the run gave"


def _against_instance(
    formula: Formula | Problem, folder: Path, key: str, row: Row, evidence: Row | None
) -> Iterator[str]:
    if evidence and (log := read_gzip(folder / "logs" / f"{key}.{LOG}")) is not None:
        said = examine(formula, log.partition(STDERR)[0], b"")
        # A cost that was cut off in the middle of its line is known only to the record.
        costs = said.claimed_cost, evidence["claimed_cost"]
        if said.status_lines != evidence["status_lines"] or (
            row["status"] == "optimum" and len(set(costs)) > 1
        ):
            yield "its log gives another answer than its record"
    if (model := load_model(folder, key)) is None:
        return
    if len(model) < formula.variables:
        yield f"its model has {len(model)} of {formula.variables} variables"
        return
    if isinstance(formula, Problem):
        fault = None if formula.admits(model) else "breaks a constraint or the top"
    else:
        broken = formula.broken_hard_clause(model)
        fault = None if broken is None else f"falsifies hard clause {broken + 1}"
    cost = None if fault else formula.cost(model)
    truth = fault or f"costs {cost}"
    # A run that was stopped earns the cost that it announced in time, which its model may beat.
    is_earned = row["cost"] in (None, cost) or (
        row["status"] != "optimum" and cost is not None and cost < row["cost"]
    )
    if not is_earned:
        yield f"runs.csv has the cost {row['cost']}, but its model {truth}"
    elif evidence and evidence["checked_cost"] != cost:
        yield f"its record has the cost {evidence['checked_cost']}, but its model {truth}"
