"""Renews the files that tell Snakemake to judge or to draw, but only when there is cause."""

import json
import time
from dataclasses import asdict
from pathlib import Path

from maxsat_bench.experiment.resources import CONFIG_DIR, PACKAGE_DIR
from maxsat_bench.files import hash_files, hash_value, read_json, source_files, write_atomically
from maxsat_bench.folders.gathering import store_state
from maxsat_bench.pipeline import layout
from maxsat_bench.run.plan import Plan
from maxsat_bench.run.store import Record, Store

_JUDGING_CODE = [PACKAGE_DIR / name for name in ("judge", "folders")]
_DRAWING_CODE = [
    *(PACKAGE_DIR / name for name in ("folders", "analysis", "captions", "imported", "rivals")),
    *(PACKAGE_DIR / name for name in ("tables", "figures", "claims", "report")),
    *(CONFIG_DIR / name for name in ("published", "claims")),
]


def save_plan(plan: Plan, store: Store, records: list[Record | None], has_news: bool) -> None:
    name = plan.description["name"]
    code = hash_files(source_files(*_JUDGING_CODE))
    content = {**asdict(plan), "code": code}
    path = layout.PLANS / f"{name}.json"
    digest = hash_value([content, store_state(plan, store)])
    outcome = read_json(layout.RESULTS / name / "experiment.json")
    is_whole = outcome.get("finished_runs") == plan.description["planned_runs"]
    is_same = read_json(path).get("digest") == digest and not _has_later_runs(name, records)
    if has_news or not (is_whole and is_same):
        stamped = {**content, "digest": digest, "planned_at": time.time()}
        write_atomically(path, json.dumps(stamped).encode())


def save_style(plan: Plan) -> None:
    path = layout.PLANS / f"{plan.description['name']}.style"
    named = (Path(plan.description[key] or "") for key in ("claims", "published"))
    own_files = [file for file in named if file.is_absolute()]
    style = {"digest": hash_files([*source_files(*_DRAWING_CODE), *own_files])}
    if read_json(path) != style:
        write_atomically(path, json.dumps(style).encode())


def _has_later_runs(name: str, records: list[Record | None]) -> bool:
    """Another experiment may have made one of these runs again since they were gathered."""
    table = layout.RESULTS / name / "runs.csv"
    gathered = table.stat().st_mtime if table.exists() else 0
    return any(record and record.get("made_at", 0) > gathered for record in records)
