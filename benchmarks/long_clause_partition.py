"""Partition a formula with one clause of 10,000 literals. The target is seconds, and under 2 GB."""

import resource
import time
from concurrent.futures import ProcessPoolExecutor

from maxsat.formula import from_clauses
from maxsat.partitioning import PARTITIONERS, partition


def measure(method: str) -> str:
    variables = list(range(1, 10_001))
    formula = from_clauses([variables], [[-variable] for variable in variables])
    start = time.process_time()
    parts = partition(formula, method, 0).parts
    seconds = time.process_time() - start
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
    return f"{method:11}{len(parts):6} parts{seconds:7.2f} CPU s{megabytes:6.0f} MB at the peak"


if __name__ == "__main__":
    with ProcessPoolExecutor(1, max_tasks_per_child=1) as pool:
        print(*pool.map(measure, PARTITIONERS), sep="\n")
