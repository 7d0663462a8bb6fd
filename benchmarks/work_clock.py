"""The work that OLL and polishing count, for each CPU second that they take.

    python benchmarks/work_clock.py INSTANCE...

The costs in `maxsat/engines/work.py` are right if the median is near 1.
"""

import statistics
import sys
import time

import maxsat
from maxsat.engines.work import work_done
from maxsat.presets import configure
from maxsat.scheduling.supervisor import Supervisor

SECONDS = {"modern-oll": 5, "polish": 0.5}


def work_for_a_second(formula: maxsat.Formula, engine: str) -> float | None:
    """None if OLL is stopped, since a long SAT call is counted only when it ends."""
    configuration = configure("auto", {"engine": engine})
    options, deadline = configuration.options(formula.kind), time.monotonic() + SECONDS[engine]
    supervisor = Supervisor(formula, options, lambda _: None)
    engines = configuration.preset.algorithm.engines(formula, options)
    supervisor.run_in_turn(engines, lambda: time.monotonic() > deadline)
    [stats] = supervisor.stats
    if engine == "modern-oll" and not supervisor.bounds.met:
        return None
    return work_done(stats) / (supervisor.accounts[engine].time - stats["import_time"])


if __name__ == "__main__":
    formulas = list(map(maxsat.read, sys.argv[1:]))
    for engine in SECONDS:
        if rates := sorted(filter(None, (work_for_a_second(each, engine) for each in formulas))):
            spread = f"from {rates[0]:.2f} to {rates[-1]:.2f} on {len(rates)} instances"
            print(f"{engine}: median {statistics.median(rates):.2f}, {spread}")
