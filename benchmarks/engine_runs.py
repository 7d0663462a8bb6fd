"""Runs each of `auto`'s engines alone, for refit_policy.py.

They are ordinary experiments under results/, so their runs are judged, and kept for the next refit.
"""

import json
import subprocess
import sys
from collections import defaultdict
from pathlib import Path

import pandas as pd

import maxsat
from benchmarks.replay import OPTIONS, Instance, Trace
from benchmarks.set_aside import is_set_aside
from maxsat.auto.features import Features
from maxsat.auto.members import MAIN, MEMBERS
from maxsat.auto.policy import Row
from maxsat.auto.schedule import rows_by_engine
from maxsat.formula import Problem
from maxsat_bench.analysis.measures import solved
from maxsat_bench.analysis.portfolio import Needs, needs_of
from maxsat_bench.experiment.definition import Source
from maxsat_bench.files import hash_file
from maxsat_bench.instances.sources import is_document, list_files, locate
from maxsat_bench.instances.suites import fetch_suite
from maxsat_bench.results import load_results

FOLDER = Path("results/engine-instances").absolute()
TRIVIAL_SECONDS = 1
"""What the main engine solves this soon says nothing of the others."""
HELPERS_PART = 0.3
"""Of the limit, for an engine that only finds models. No policy gives it more."""


def tuning_files(places: list[str]) -> list[Path]:
    files = []
    for place in places:
        if (location := locate(Source(place, Path.cwd(), "INSTANCES"))).form == "suite":
            fetch_suite(place)
        files += list_files(location, FOLDER, None)[1]
    return [file for file in files if not (is_document(file) or is_set_aside(file.parent.name))]


def as_clauses(file: Path) -> Path:
    if not isinstance(problem := maxsat.read(file), Problem):
        return file
    (path := FOLDER / file.parent.name / f"{file.name}.wcnf").parent.mkdir(exist_ok=True)
    maxsat.write(maxsat.translate(problem).formula, path)
    return path


def run(files: dict[str, list[Path]], limit: float) -> tuple[pd.DataFrame, pd.DataFrame]:
    """The runs and the bounds of each engine on its files. Instances are named by their hashes."""
    for name, own in files.items():
        (FOLDER / f"{name}.txt").write_text("".join(f"{file.absolute()}\n" for file in own))
        experiment = {
            "name": f"engine-{name}",
            "instances": [f"{name}.txt"],
            "limits": {"time": f"{limit * (1 if MEMBERS[name].proves else HELPERS_PART):g}s"},
            "solvers": [{"name": name, "preset": "auto", "options": {"engine": name}}],
        }
        (FOLDER / f"{name}.yaml").write_text(json.dumps(experiment))
    command = ["run", *(FOLDER / f"{name}.yaml" for name in files), "--fail-on=wrong"]
    subprocess.run([Path(sys.executable).with_name("maxsat-bench"), *command], check=True)
    runs, bounds = [], []
    for results in (load_results(f"results/engine-{name}") for name in files):
        hashes = results.runs.set_index("instance")["instance_hash"]
        for frames, frame in (runs, results.runs), (bounds, results.bounds):
            frames.append(frame.assign(instance=frame["instance"].map(hashes)))
    return pd.concat(runs, ignore_index=True), pd.concat(bounds, ignore_index=True)


def engine_runs(
    places: list[str], rows: list[Row], per_family: int, limit: float
) -> tuple[list[Instance], Needs]:
    """On the instances of each family with the lowest hashes, of those that are not trivial."""
    FOLDER.mkdir(parents=True, exist_ok=True)
    paths = {hash_file(file): file for file in map(as_clauses, tuning_files(places))}
    first = run({MAIN: list(paths.values())}, TRIVIAL_SECONDS)[0].sort_values("instance")
    chosen = first[~solved(first)].groupby("family").head(per_family)["instance"]
    shapes = {key: Features(maxsat.read(paths[key])) for key in chosen}
    files = defaultdict(list)
    for key, shape in shapes.items():
        for name in rows_by_engine(rows, shape, OPTIONS, "auto"):
            files[name].append(paths[key])
    runs, bounds = run(files, limit)
    instances = [
        _instance(shapes[key], own, bounds[bounds["instance"] == key])
        for key, own in runs.groupby("instance")
    ]
    return instances, needs_of(runs.assign(time_limit=limit), bounds)


def _instance(shape: Features, runs: pd.DataFrame, bounds: pd.DataFrame) -> Instance:
    in_engine = runs["solve_time"] + runs["import_time"] - runs["parse_time"]
    start_up = float((runs["cpu_time"] - in_engine).dropna().median())
    traces = {
        run.solver: Trace(max(0, run.cpu_time - start_up), run.is_solved)
        for run in runs.assign(is_solved=solved(runs)).itertuples()
    }
    for each in bounds.sort_values("seconds").itertuples():
        trace = traces[each.solver]
        trace.bounds.append((min(each.seconds - start_up, trace.end), each.bound, each.value))
    return Instance(runs["family"].iloc[0], shape, start_up, traces)
