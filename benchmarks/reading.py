"""The reader's speed against PySAT's in each format, and its growth with size.

Each reading runs in a fresh process, as it does in use. Times are CPU seconds without the imports,
the best of several. The exit status is 1 if a target is missed.
"""

from __future__ import annotations

import re
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

import numpy as np

from maxsat.formula import Formula, write
from maxsat_bench.instances.generators import faulty_circuit

CLAUSES = 2_000_000
REPEATS = 9  # On a shared machine, one reading can take twice as long as the next.
TARGET_SPEED_UP = 5
TARGET_GROWTH = 1.5  # of the time per clause, from a quarter of the size to twice the size

OURS = "from maxsat.formula import read", "read(path)"
PYSAT_CNF = "from pysat.formula import CNF", "CNF(from_file=path)"
PYSAT_WCNF = "from pysat.formula import WCNF", "WCNF(from_file=path)"
# VmHWM, unlike ru_maxrss, does not inherit the peak of the parent process.
PROBE = """
import os, sys, time
os.environ["OPENBLAS_NUM_THREADS"] = "1"  # as the command does: idle threads spin
{}
path = sys.argv[1]
start = time.process_time()
formula = {}
seconds = time.process_time() - start
print(seconds, open("/proc/self/status").read().split("VmHWM:")[1].split()[0])
"""


class Reading(NamedTuple):
    seconds: float
    peak_mb: float


def read_once(reader: tuple[str, str], path: Path) -> Reading:
    command = [sys.executable, "-c", PROBE.format(*reader), str(path)]
    seconds, kilobytes = subprocess.check_output(command).split()
    return Reading(float(seconds), int(kilobytes) / 1024)


def measure(path: Path, *readers: tuple[str, str]) -> list[Reading]:
    """The readers take turns, so that a slow spell of the machine falls on all of them."""
    rounds = [[read_once(reader, path) for reader in readers] for _ in range(REPEATS)]
    return [min(readings) for readings in zip(*rounds, strict=True)]


def write_formats(folder: Path) -> dict[str, Path]:
    """One circuit in four formats. Where a format allows, gates are hard and units weigh 1-999."""
    circuit = faulty_circuit(CLAUSES, seed=1)
    paths = {name: folder / name for name in ("p cnf", "p wcnf", "p wcnf with top", "no header")}
    is_unit = circuit.soft.lengths == 1
    weights = np.random.default_rng(1).integers(1, 1000, len(is_unit), np.uint64)
    gates, units = circuit.soft.take(~is_unit), circuit.soft.take(is_unit)
    partial = Formula(circuit.variables, gates, units, weights[is_unit])
    write(partial, paths["p wcnf with top"], "old")
    write(partial, paths["no header"], "new")

    counts = circuit.variables, len(circuit.soft)
    write(Formula(circuit.variables, circuit.hard, circuit.soft, weights), paths["p wcnf"])
    weighted = paths["p wcnf"].read_bytes()
    paths["p wcnf"].write_bytes(b"p wcnf %d %d\n" % counts + weighted)
    paths["p cnf"].write_bytes(
        b"p cnf %d %d" % counts + re.sub(rb"\n\d+ ", b"\n", b"\n" + weighted)
    )
    return paths


def compare_with_pysat(folder: Path) -> bool:
    print(f"{CLAUSES:,} clauses; the target is {TARGET_SPEED_UP} times PySAT's speed\n")
    print("| Format | Ours (s) | PySAT (s) | Speed-up | Ours (MB) | PySAT (MB) |")
    print("|---|--:|--:|--:|--:|--:|")
    speed_ups = []
    for name, path in write_formats(folder).items():
        ours, pysat = measure(path, OURS, PYSAT_CNF if name == "p cnf" else PYSAT_WCNF)
        speed_ups.append(pysat.seconds / ours.seconds)
        print(
            f"| {name} | {ours.seconds:.3f} | {pysat.seconds:.3f} | {speed_ups[-1]:.1f} "
            f"| {ours.peak_mb:.0f} | {pysat.peak_mb:.0f} |"
        )
    return min(speed_ups) >= TARGET_SPEED_UP


def check_growth(folder: Path) -> bool:
    print("\n| Clauses | Time (s) | ns a clause | Peak (MB) |\n|--:|--:|--:|--:|")
    path = folder / "growth.wcnf"
    rates = []
    for clauses in CLAUSES // 4, CLAUSES, CLAUSES * 2:
        write(faulty_circuit(clauses, seed=1), path)
        [ours] = measure(path, OURS)
        rates.append(ours.seconds / clauses * 1e9)
        print(f"| {clauses:,} | {ours.seconds:.3f} | {rates[-1]:.0f} | {ours.peak_mb:.0f} |")
    return rates[-1] <= TARGET_GROWTH * rates[0]


def main() -> int:
    with TemporaryDirectory() as folder:
        met = [compare_with_pysat(Path(folder)), check_growth(Path(folder))]
    print("\nAll targets are met." if all(met) else "\nA target is missed.")
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
