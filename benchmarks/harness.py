"""The harness's own time for each run, and the time to find that nothing is left to do.

The solver is `printf`, so nearly all of the time is the harness's. Every run is really made,
judged and drawn. Times are wall seconds; the time for each run is multiplied by the cores used.
The exit status is 1 if a target is missed.
"""

import argparse
import json
import subprocess
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

from maxsat_bench.results import load
from maxsat_bench.run.machine import usable_cores

SOLVERS = 10
CORES = min(2, usable_cores())
TARGET_PER_RUN, TARGET_NOTHING_TO_DO = 0.1, 30
TARGET_GROWTH = 1.2  # of the time for each run, from a tenth of the runs to all of them


def write_experiment(folder: Path, runs: int) -> None:
    for number in range(runs // SOLVERS):
        path = folder / "set" / f"family-{number % 10}" / f"{number}.wcnf"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(f"h 1 0\n{number + 1} -1 0\n")
    solvers = [
        {"name": f"s{n}", "command": ["printf", rf"c {n} %s\ns OPTIMUM FOUND\nv 1\n"]}
        for n in range(SOLVERS)
    ]
    (folder / "scale.yaml").write_text(json.dumps({"instances": "set", "solvers": solvers}))


def time_command(folder: Path, *target: str) -> float:
    command = [sys.executable, "-m", "maxsat_bench.cli", "run", "scale.yaml", f"--cores={CORES}"]
    start = time.perf_counter()
    done = subprocess.run([*command, "--", *target], cwd=folder, capture_output=True, text=True)
    if done.returncode:
        sys.exit(done.stderr)
    return time.perf_counter() - start


def measure(runs: int) -> tuple[float, float]:
    with TemporaryDirectory() as name:
        folder = Path(name)
        write_experiment(folder, runs)
        running, drawing = time_command(folder, "gather"), time_command(folder)
        idle = time_command(folder)
        assert list(load(folder / "results" / "scale")["status"]) == ["optimum"] * runs
    per_run = running * CORES / runs
    print(f"{runs:>6} {running:>13.1f} {per_run:>9.4f} {drawing:>7.1f} {idle:>14.1f}", flush=True)
    return per_run, idle


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--runs", type=int, default=10_000, help="a multiple of 100")
    runs = parser.parse_args().runs
    print(f"  runs run and judge  each run    draw  nothing to do   ({CORES} cores)")
    (small_per_run, small_idle), (per_run, idle) = measure(runs // 10), measure(runs)
    checks = [
        ("seconds for each run", per_run, TARGET_PER_RUN),
        ("seconds to find nothing to do", idle, TARGET_NOTHING_TO_DO),
        (
            "growth of running, for 10 times the runs",
            10 * per_run / small_per_run,
            10 * TARGET_GROWTH,
        ),
        ("growth of nothing to do, for 10 times the runs", idle / small_idle, 10 * TARGET_GROWTH),
    ]
    for label, value, target in checks:
        print(f"{label}: {value:.3g} (at most {target:g}){'' if value <= target else ' MISSED'}")
    return int(any(value > target for _, value, target in checks))


if __name__ == "__main__":
    sys.exit(main())
