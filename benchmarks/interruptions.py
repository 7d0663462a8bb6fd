"""An experiment killed at random moments must end as an undisturbed one does, repeating no run.

A run that was made again would have another measurement, so the stored measurements are noted
after each kill and compared at the end. The exit status is 1 if anything differs.
"""

import argparse
import json
import os
import random
import signal
import subprocess
import sys
import time
from pathlib import Path
from tempfile import TemporaryDirectory

from maxsat_bench.results import load

INSTANCES, VARIABLES, CLAUSES = 30, 10, 60
COMMAND = [sys.executable, "-m", "maxsat_bench.cli", "run", "--instances", "set"]
COMMAND += ["--solvers", "msu3,rc2", "--time", "60s", "--cores", "2"]
STOPS = {
    "kill -9 of Snakemake alone": (os.kill, signal.SIGKILL),
    "kill -9 of the process group": (os.killpg, signal.SIGKILL),
    "Ctrl-C": (os.killpg, signal.SIGINT),
}


def write_instances(folder: Path) -> None:
    rng = random.Random(0)
    (folder / "set").mkdir(parents=True)
    for number in range(INSTANCES):
        lines = [f"p cnf {VARIABLES} {CLAUSES}"]
        for _ in range(CLAUSES):
            variables = rng.sample(range(1, VARIABLES + 1), 3)
            lines.append(" ".join(str(rng.choice((v, -v))) for v in variables) + " 0")
        (folder / "set" / f"{number}.cnf").write_text("\n".join(lines) + "\n")


def start(folder: Path) -> subprocess.Popen[bytes]:
    with (folder / "output").open("wb") as output:
        return subprocess.Popen(
            COMMAND, cwd=folder, stdout=output, stderr=output, start_new_session=True
        )


def finish(folder: Path) -> list[list[object]]:
    if start(folder).wait():
        sys.exit((folder / "output").read_text())
    runs = load(folder / "results" / "ad-hoc")
    return [list(run) for run in runs[["solver", "instance", "status", "cost"]].to_numpy()]


def measurements(folder: Path) -> dict[str, object]:
    records = folder.glob("results/.store/runs/*/*.json")
    return {path.stem: json.loads(path.read_bytes())["measurement"] for path in records}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--kills", type=int, default=20)
    parser.add_argument("--seed", type=int, default=0)
    arguments = parser.parse_args()
    rng = random.Random(arguments.seed)
    with TemporaryDirectory() as name:
        calm, troubled = Path(name, "calm"), Path(name, "troubled")
        write_instances(calm)
        write_instances(troubled)
        began = time.time()
        expected = finish(calm)
        first_run = min(path.stat().st_mtime for path in calm.glob("results/.store/plans/*"))
        # Long enough to get past the start-up, and for the kills to spread over the experiment.
        longest = 1.5 * (first_run - began) + 4 * (time.time() - first_run) / arguments.kills

        first_seen: dict[str, object] = {}
        kills = 0
        while kills < arguments.kills:
            how, moment = rng.choice(list(STOPS)), rng.uniform(0.2, 1) * longest
            workflow = start(troubled)
            try:
                if workflow.wait(moment):
                    sys.exit((troubled / "output").read_text())
                longest *= 0.7  # It ended before the kill, so kill sooner.
            except subprocess.TimeoutExpired:
                send, number = STOPS[how]
                send(workflow.pid, number)
                workflow.wait()
                kills += 1
                first_seen = measurements(troubled) | first_seen
                print(f"{kills:>2}. {how} at {moment:.1f} s: {len(first_seen)} runs", flush=True)

        outcome, final = finish(troubled), measurements(troubled)
    repeated = sum(final.get(key) != measurement for key, measurement in first_seen.items())
    print(f"same statuses and costs in all {len(expected)} runs: {outcome == expected}")
    print(f"finished runs that were repeated or lost: {repeated} of {len(first_seen)}")
    return int(outcome != expected or repeated > 0)


if __name__ == "__main__":
    sys.exit(main())
