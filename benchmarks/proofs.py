"""What logging a proof costs: `auto`'s proving engine alone, with and without it.

    python benchmarks/proofs.py INSTANCES [SECONDS]

INSTANCES is a suite, a folder or a list. Those count that the engine solves in the time without
a proof. It fails if the median overhead, in CPU time or in `solve_time`, is above 25%.
"""

import json
import math
import resource
import statistics
import subprocess
import sys
import tempfile
from itertools import filterfalse
from pathlib import Path

import maxsat
from maxsat_bench.experiment.definition import Source
from maxsat_bench.instances.sources import is_document, list_files, locate
from maxsat_bench.instances.suites import fetch_suite

OTHERS = (
    "polish",
    "local_search",
    "integer_programming",
    "branch_and_bound",
    "break_symmetry",
    "refutation",
    "second_sat_solver",
)
TARGET = 0.25


def times(instance: Path, seconds: float, *arguments: str) -> tuple[float, float] | None:
    """The process's CPU time and its `solve_time`, if it solves the instance."""
    alone = [word for engine in OTHERS for word in ("-o", f"{engine}=false")]
    command = [sys.executable, "-m", "maxsat", *alone, f"--time-limit={seconds}", *arguments]
    before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
    done = subprocess.run([*command, instance], capture_output=True, text=True)
    cpu_time = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before
    [stats] = [line[8:] for line in done.stdout.splitlines() if line.startswith("c stats ")]
    return (cpu_time, json.loads(stats)["solve_time"]) if done.returncode in (20, 30) else None


def main(instances: str, seconds: str = "10") -> bool:
    location = locate(Source(instances, Path.cwd(), "INSTANCES"))
    if location.form == "suite":
        fetch_suite(instances)
    overheads = []
    with tempfile.TemporaryDirectory() as folder:
        instance = Path(folder, "copy.wcnf")
        for file in filterfalse(is_document, list_files(location, Path(folder), None)[1]):
            # --proof refuses OPB files, even those of clauses.
            maxsat.write(maxsat.read(file), instance)
            if plain := times(instance, float(seconds)):
                logged = times(instance, 4 * float(seconds), f"--proof={folder}/proof.pbp")
                pairs = zip(logged or (math.inf, math.inf), plain, strict=True)
                overheads.append([after / before - 1 for after, before in pairs])
                shares = map("{:+6.0%}".format, overheads[-1])
                print(f"{plain[0]:6.2f} s", *shares, file.name, flush=True)
    whole, solving = map(statistics.median, zip(*overheads, strict=True))
    print(f"Median on {len(overheads)}: {whole:.0%} of CPU time, {solving:.0%} of solve_time")
    return max(whole, solving) <= TARGET


if __name__ == "__main__":
    sys.exit(not main(*sys.argv[1:]))
