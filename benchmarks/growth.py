"""`auto` on growing faulty circuits, and against RC2-B on the largest. Exits with 1 on a miss."""

import json
import sys
import tempfile
from pathlib import Path

import maxsat
from maxsat_bench.instances.generators import faulty_circuit
from maxsat_bench.peers import PEERS
from maxsat_bench.run.measure import Measurement, measure

SIZES = 250_000, 500_000, 1_000_000, 2_000_000
TIME_LIMIT, MEMORY_LIMIT = 300, 8 * 2**30
TIME_SHARE_TARGET, MEMORY_TARGET_MB = 1 / 3, 1024


def solve(command: list[str], folder: Path) -> tuple[Measurement, dict[str, str]]:
    """The measurement, and the last line of output under each heading."""
    used = measure(command, time_limit=TIME_LIMIT, memory_limit=MEMORY_LIMIT, output=folder)
    lines = (folder / "stdout").read_text().replace("c stats", "stats").splitlines()
    return used, dict(line.partition(" ")[::2] for line in lines)


def main() -> int:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        instance = str(folder / "circuit.wcnf")
        print("  clauses  optimum  CPU s  outside the SAT solver  peak MB")
        for size in SIZES:
            maxsat.write(faulty_circuit(size, seed=1), instance)
            ours, answer = solve([sys.executable, "-m", "maxsat", instance], folder)
            if answer["s"] != "OPTIMUM FOUND":
                sys.exit(f"auto did not solve {size} clauses")
            outside = ours.cpu_time - json.loads(answer["stats"])["sat_time"]
            figures = f"{ours.cpu_time:6.1f} {outside:23.2f} {ours.peak_memory_mb:8.0f}"
            print(f"{size:9} {answer['o']:>8} {figures}", flush=True)
        command = [word.replace("{instance}", instance) for word in PEERS["rc2"].command()]
        theirs, their_answer = solve(command, folder)
    outcome = "stopped at its limit" if theirs.limit else f"optimum {their_answer['o']}"
    share = ours.cpu_time / theirs.cpu_time
    print(f"RC2-B: {outcome}, {theirs.cpu_time:.1f} s, {theirs.peak_memory_mb:.0f} MB")
    print(f"auto takes {share:.2f} of its time (target {TIME_SHARE_TARGET:.2f}).")
    disagree = not theirs.limit and their_answer["o"] != answer["o"]
    return disagree or share > TIME_SHARE_TARGET or ours.peak_memory_mb > MEMORY_TARGET_MB


if __name__ == "__main__":
    sys.exit(main())
