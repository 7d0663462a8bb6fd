"""Refits the `auto` column of the policy to the runs of each engine alone.

    python benchmarks/refit_policy.py INSTANCES... [--time 10] [--cores 2] [--write]

INSTANCES are lists or folders. The families that are set aside are never run. A policy is scored
by the geometric mean of its replayed times, with an unsolved run at `PENALTY` times the limit.
`--write` changes the policy and its page, if refitting also helps on families left out of the fit.
"""

import argparse
import json
import math
import subprocess
import sys
import tempfile
from pathlib import Path

sys.path.insert(0, str(ROOT := Path(__file__).parents[1]))

import maxsat
from benchmarks.replay import OPTIONS, Instance, Trace, replay
from benchmarks.set_aside import is_set_aside
from maxsat.auto.features import Features
from maxsat.auto.members import MAIN
from maxsat.auto.policy import POLICY, Row, read_policy
from maxsat.auto.schedule import rows_by_engine
from maxsat_bench.analysis.measures import solved
from maxsat_bench.analysis.portfolio import best_shares, needs_of
from maxsat_bench.files import hash_file
from maxsat_bench.folders.reading import Results
from maxsat_bench.results import load_results

ENGINES = [row.engine for row in read_policy(POLICY) if "auto" in row.slots]
PENALTY, FOLDS = 10, 5
STEPS = [(1, 0.5), (1, 2), (0.5, 1), (2, 1), (2, 0.5), (0.5, 2)]
"""Factors for a start and a share. A cell takes one a round, so it stays near what it was."""
ROUNDS = 2
LEAST_GAIN = 0.3
"""In the sum of log times, which is more than the noise of one run."""


def tuning_files(places: list[Path]) -> list[Path]:
    files = []
    for place in map(Path.resolve, places):
        if place.is_dir():
            files += sorted(place.rglob("*.*cnf*"))
        else:
            files += [place.parent / line for line in place.read_text().splitlines() if line]
    return [file for file in files if not is_set_aside(file.parent.name)]


def run_engines(files: list[Path], seconds: float, cores: int, scratch: Path) -> Path:
    """An ordinary experiment, so its runs are judged, and stored for the next refit."""
    (listing := scratch / "engines.txt").write_text("".join(f"{file}\n" for file in files))
    experiment = {
        "name": "engines",
        "instances": [str(listing)],
        "limits": {"time": f"{seconds}s", "memory": "2GB"},
        "solvers": [
            {"name": name, "preset": "auto", "options": {"engine": name}}
            for name in dict.fromkeys(ENGINES)
        ],
    }
    (file := scratch / "engines.yaml").write_text(json.dumps(experiment))
    command = ["run", str(file), "--cores", str(cores)]
    subprocess.run([Path(sys.executable).with_name("maxsat-bench"), *command], check=True)
    return Path("results/engines")


def read_instances(files: list[Path], results: Results) -> list[Instance]:
    paths = {hash_file(file): file for file in files}
    if (results.runs["status"] == "wrong").any():
        sys.exit(f"an engine gave a wrong answer: see {results.folder}")
    runs, instances = results.runs.assign(is_solved=solved(results.runs)), []
    for name, own in runs.groupby("instance"):
        path = paths[own["instance_hash"].iloc[0]]
        in_engine = own["solve_time"] + own["import_time"] - own["parse_time"]
        start_up = float((own["cpu_time"] - in_engine).dropna().median())
        traces = {
            run.solver: Trace(max(0, run.cpu_time - start_up), run.is_solved)
            for run in own.itertuples()
        }
        bounds = results.bounds[results.bounds["instance"] == name].sort_values("seconds")
        for each in bounds.itertuples():
            trace = traces[each.solver]
            trace.bounds.append((min(each.seconds - start_up, trace.end), each.bound, each.value))
        instances.append(Instance(path.parent.name, Features(maxsat.read(path)), start_up, traces))
    return instances


def score(times: list[float], limit: float) -> float:
    return sum(math.log(min(time, PENALTY * limit)) for time in times)


def fit(rows: list[Row], instances: list[Instance], limit: float) -> list[Row]:
    """One cell at a time, on the instances that its row applies to."""
    for place in ROUNDS * list(range(len(rows))):
        row = rows[place]
        if row.engine == MAIN or "auto" not in row.slots:
            continue
        own = [each for each in instances if rows_by_engine([row], each.shape, OPTIONS, "auto")]
        tried = [rows, *([*rows[:place], moved(row, *step), *rows[place + 1 :]] for step in STEPS)]
        scores = [score([replay(policy, each, limit) for each in own], limit) for policy in tried]
        if min(scores) < scores[0] - LEAST_GAIN:
            rows = tried[scores.index(min(scores))]
    return rows


def moved(row: Row, later: float, larger: float) -> Row:
    start, delay, share = slot = row.slots["auto"]
    slot = slot._replace(start=start * later, delay=delay * later, share=share * larger)
    return row._replace(slots=row.slots | {"auto": slot})


def times_when_left_out(rows: list[Row], instances: list[Instance], limit: float) -> list[float]:
    families, times = sorted({each.family for each in instances}), []
    for left_out in (families[fold::FOLDS] for fold in range(FOLDS)):
        fitted = fit(rows, [each for each in instances if each.family not in left_out], limit)
        times += [replay(fitted, each, limit) for each in instances if each.family in left_out]
    return times


def as_table(rows: list[Row]) -> str:
    lines = POLICY.splitlines()
    for number, row in enumerate(rows, 2):
        if slot := row.slots.get("auto"):
            cells = lines[number].split("|")
            delay = f"+{slot.delay:g}m" if slot.delay else ""
            cells[4] = f" {slot.start:g}{delay}, {slot.share:g} "
            lines[number] = "|".join(cells)
    return "\n".join(lines) + "\n"


def main() -> None:
    parser = argparse.ArgumentParser()
    parser.add_argument("instances", nargs="+", type=Path)
    parser.add_argument("--time", type=float, default=10)
    parser.add_argument("--cores", type=int, default=2)
    parser.add_argument("--write", action="store_true")
    arguments = parser.parse_args()
    files, limit, rows = tuning_files(arguments.instances), arguments.time, read_policy(POLICY)
    with tempfile.TemporaryDirectory() as scratch:
        folder = run_engines(files, limit, arguments.cores, Path(scratch))
    results = load_results(folder)
    instances, needs = read_instances(files, results), needs_of(results.runs, results.bounds)
    print("the best fixed shares of one core:", (fixed := best_shares(needs, needs.solvers)).shares)
    print(f"they solve {needs.count_solved(fixed)} of {len(instances)}")
    fitted = fit(rows, instances, limit)
    outcomes = {
        "as it is": [replay(rows, each, limit) for each in instances],
        "refitted": [replay(fitted, each, limit) for each in instances],
        "refitted, on families left out": times_when_left_out(rows, instances, limit),
    }
    print(table := as_table(fitted))
    for name, times in outcomes.items():
        count, mean = sum(map(math.isfinite, times)), math.exp(score(times, limit) / len(times))
        print(f"{name}: {count} of {len(times)} solved in the replay, score {mean:.3f} s")
    present, _, left_out = (score(times, limit) for times in outcomes.values())
    if arguments.write and left_out < present - LEAST_GAIN:
        for path in ROOT / "solvers/maxsat/auto/policy.py", ROOT / "docs/algorithms.md":
            path.write_text(path.read_text().replace(POLICY, table))
            print("wrote", path)


if __name__ == "__main__":
    main()
