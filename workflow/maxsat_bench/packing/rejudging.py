"""Judges an archive's records again, and holds runs.csv against the outcome."""

import shutil
from collections.abc import Iterator
from dataclasses import asdict
from pathlib import Path
from typing import Any

import pandas as pd

from maxsat_bench.folders.gathering import gather_results
from maxsat_bench.folders.models import key_of
from maxsat_bench.folders.reading import Results, load_results
from maxsat_bench.instances.references.known import Known
from maxsat_bench.judge.verdict import TRUSTED
from maxsat_bench.packing.findings import Findings
from maxsat_bench.run.plan import Plan, PlannedInstance
from maxsat_bench.run.store import LOG, RECORD, Store
from maxsat_bench.text import counted

_OF_INSTANCE = ("instance", "family", "kind", "variables", "hard_clauses", "soft_clauses")
_OF_ANY_VERSION = ("status", "cost", "cpu_time", "wall_time", "time_limit", "instance_hash")
_WHICH = ["solver", "instance", "log"]


def check_rows(
    results: Results, records: Store, scratch: Path, is_current: bool, found: Findings
) -> None:
    runs, description = results.runs, results.description
    missing = len(description.get("missing", ()))
    if len(runs) + missing != (planned := description.get("planned_runs", len(runs) + missing)):
        found.differences.append(f"runs.csv has {len(runs):,} of the {planned:,} planned runs")
    is_imported = "imported" in description
    if not is_imported and (runs["time_limit"] != description["limits"]["time"]).any():
        found.differences.append("runs.csv has another time limit than experiment.json")
    for solver, own in runs.groupby("solver"):
        if own.groupby("seed", dropna=False)["command"].nunique().max() > 1:
            found.differences.append(f"runs.csv gives {solver} the runs of more than one command")

    keys = runs["log"].map(key_of)
    has_record = keys.map(lambda key: bool(key) and records.path(key, RECORD).is_file())
    if records.folder.exists():
        for run in runs[~has_record].itertuples():
            found.differences.append(f"{run.solver} on {run.instance}: the run has no record")
    elif len(runs):
        cause = "others made them" if is_imported else "their store was not beside the folder"
        lacking = f"the statuses and times of {counted(len(runs), 'run')}"
        found.unchecked.append(f"{lacking}, since {cause}")
    if (recorded := runs[has_record.astype(bool)]).empty:
        return
    store = Store(shutil.copytree(records.folder, scratch / "store"))
    for key in set(keys[recorded.index]):
        if (log := results.folder / "logs" / f"{key}.{LOG}").is_file():
            shutil.copyfile(log, store.log_path(key))
    gather_results(_plan(recorded, description), store, scratch / "judged")
    again = load_results(scratch / "judged")
    columns = [c for c in again.runs if c != "format_version"] if is_current else _OF_ANY_VERSION
    found.differences += _differences(recorded, again.runs, list(columns))
    if is_current and len(recorded) == len(runs) and not again.bounds.equals(results.bounds):
        found.differences.append("bounds.csv is not what the runs' records give")
    found.checked.append(f"the statuses, costs and times of {counted(len(recorded), 'run')}")
    found.unchecked.append("that the times are true: only a new run can show that")


def _plan(runs: pd.DataFrame, description: dict[str, Any]) -> Plan:
    """It takes from the rows only which runs they are."""
    instances = []
    for name, own in runs.groupby("instance", sort=False):
        said = description.get("references", {}).get(name, {})
        by_name = said.get("matched_by_name", False)
        known = Known(said.get("optimum"), said.get("best_known_cost"), by_name=by_name)
        first = own.astype(object).where(own.notna(), None).iloc[0]
        columns = {column: first[column] for column in _OF_INSTANCE}
        columns |= {"reference_cost": known.optimum, "best_known_cost": known.upper_bound}
        repeats = {
            str(seed): _keys(own[own["seed"] == seed]) for seed in description.get("seeds") or ()
        }
        reference = known.optimum if known.is_binding else None
        keys = {} if repeats else _keys(own)
        instances.append(
            PlannedInstance(
                "", first["instance_hash"], reference, columns, keys, repeats, asdict(known)
            )
        )
    trusted = runs.loc[runs["reason"].str.contains(TRUSTED), "solver"].tolist()
    return Plan({"warnings": [], **description}, trusted, instances)


def _keys(runs: pd.DataFrame) -> dict[str, str]:
    return dict(zip(runs["solver"], runs["log"].map(key_of), strict=True))


def _differences(stated: pd.DataFrame, true: pd.DataFrame, columns: list[str]) -> Iterator[str]:
    def by_run(runs: pd.DataFrame) -> dict[tuple[str, ...], dict[str, Any]]:
        rows = runs.astype(object).where(runs.notna(), None).to_dict("records")
        return {tuple(row[name] for name in _WHICH): row for row in rows}

    true_rows = by_run(true)
    for which, row in by_run(stated).items():
        run = f"{row['solver']} on {row['instance']}"
        if which not in true_rows:
            yield f"{run}: its record is damaged or has been changed"
            continue
        for column in columns:
            if (cell := row.get(column)) != (right := true_rows[which][column]):
                yield f"{run}: runs.csv has the {column} {cell!r}, but its record gives {right!r}"
