"""The harness's CPU time and peak memory against GNU time's. Exits with 1 past 5%.

GNU time runs inside the measured tree, so that both see the very same run.
"""

import sys
import tempfile
from pathlib import Path

import maxsat
from maxsat_bench.instances.generators import faulty_circuit
from maxsat_bench.peers import PEERS
from maxsat_bench.run.measure import measure

TOLERANCE = 0.05
GNU_TIME = "/usr/bin/time"


def main() -> int:
    solvers = {
        "rc2": (PEERS["rc2"].command(), 400_000),
        "fm": (PEERS["fm"].command(), 400_000),
        "msu2": ([sys.executable, "-m", "maxsat", "--solver", "msu2", "{instance}"], 900_000),
    }
    worst = 0.0
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        instance, report = folder / "circuit.wcnf", folder / "time"
        for name, (command, clauses) in solvers.items():
            maxsat.write(faulty_circuit(clauses, seed=1), instance)
            words = [word.replace("{instance}", str(instance)) for word in command]
            timed = [GNU_TIME, "--quiet", "--format", "%U %S %M", "--output", str(report), *words]
            ours = measure(timed, time_limit=300, memory_limit=8 * 2**30, output=folder)
            user, system, kilobytes = map(float, report.read_text().split())
            cpu, memory = user + system, kilobytes / 1024
            worst = max(worst, abs(ours.cpu_time / cpu - 1), abs(ours.peak_memory_mb / memory - 1))
            print(
                f"{name:5} CPU {ours.cpu_time:.2f} s against {cpu:.2f} s; "
                f"peak {ours.peak_memory_mb:.0f} MB against {memory:.0f} MB"
            )
    print(f"The largest difference is {worst:.1%} (target {TOLERANCE:.0%}).")
    return worst > TOLERANCE


if __name__ == "__main__":
    sys.exit(main())
