"""A clock that counts work, so that an engine does the same on every run and every machine."""

from maxsat.stats import Stats

# Chosen so that a unit of work takes about a CPU second, which benchmarks/work_clock.py shows.
MICROSECONDS = {
    "sat_calls": 10,
    "conflicts": 20,
    "propagations": 0.1,
    "added_clauses": 4,
    "passed_literals": 0.04,
    "scanned_literals": 0.02,
}


def work_done(stats: Stats) -> float:
    return sum(stats[name] * cost for name, cost in MICROSECONDS.items()) / 1e6
