"""`auto` against RC2-B on deep faulty circuits of two million clauses.

    python benchmarks/deep_circuits.py [NETLIST.bench ...]

It takes a random circuit, and each netlist that is named. It fails unless `auto` needs at most a
third of RC2-B's time, and under 1 GB, on each.
"""

import sys
import tempfile
from pathlib import Path

from maxsat_bench.instances.circuits.bench import read_netlist
from maxsat_bench.instances.circuits.random_netlist import write_random_netlist
from maxsat_bench.instances.circuits.sizes import ladder
from maxsat_bench.instances.circuits.writing import write_instance
from maxsat_bench.peers import PEERS
from maxsat_bench.run.measure import Measurement, measure

CLAUSES = 2_000_000
TIME_LIMIT, MEMORY_LIMIT = 120, 8 * 2**30
TIME_SHARE_TARGET, MEMORY_TARGET_MB = 1 / 3, 1024


def make_instance(path: Path, folder: Path) -> Path:
    netlist = read_netlist(path)
    [(_, shape)] = ladder([netlist], 1, CLAUSES, CLAUSES)
    return write_instance(path, netlist, shape, 1, folder)


def solve(command: list[str], folder: Path) -> tuple[Measurement, str | None]:
    """The measurement, and the optimum if it was proved."""
    used = measure(command, time_limit=TIME_LIMIT, memory_limit=MEMORY_LIMIT, output=folder)
    lines = dict(line.partition(" ")[::2] for line in (folder / "stdout").read_text().splitlines())
    return used, lines["o"] if lines.get("s") == "OPTIMUM FOUND" and not used.limit else None


def meets_targets(instance: Path, folder: Path) -> bool:
    """If RC2-B is stopped at its limit, the true share is lower still."""
    ours, optimum = solve([sys.executable, "-m", "maxsat", str(instance)], folder)
    command = [word.replace("{instance}", str(instance)) for word in PEERS["rc2"].command()]
    theirs, their_optimum = solve(command, folder)
    share = ours.cpu_time / theirs.cpu_time
    print(f"{instance.stem}: auto takes {share:.2f} of RC2-B's time")
    for name, used, cost in ("auto", ours, optimum), ("rc2", theirs, their_optimum):
        figures = f"{used.cpu_time:6.1f} s {used.peak_memory_mb:6.0f} MB"
        print(f"  {name:4} {figures}  {f'optimum {cost}' if cost else 'stopped'}", flush=True)
    is_right = optimum is not None and their_optimum in (None, optimum)
    return is_right and share <= TIME_SHARE_TARGET and ours.peak_memory_mb < MEMORY_TARGET_MB


def main(*netlists: str) -> bool:
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(scratch)
        write_random_netlist(folder / "random.bench")
        paths = [folder / "random.bench", *map(Path, netlists)]
        outcomes = [meets_targets(make_instance(path, folder), folder) for path in paths]
    return all(outcomes)


if __name__ == "__main__":
    sys.exit(not main(*sys.argv[1:]))
