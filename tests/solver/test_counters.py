"""The SAT solver's counters, and the timers that keep the interpreter's work apart."""

import json
import os
import subprocess
import sys
from itertools import combinations

import pytest

import maxsat
from maxsat.formula import Clauses
from maxsat.oracle import BACK_ENDS, Oracle
from maxsat.oracle.reloading import ClauseStore
from maxsat.presets import PRESETS
from maxsat.stats import SAT_COUNTERS, Stats, summarise

HOLES = 4
PIGEONS = [[HOLES * pigeon + hole + 1 for hole in range(HOLES)] for pigeon in range(HOLES + 2)]
APART = [[-a, -b] for hole in zip(*PIGEONS, strict=True) for a, b in combinations(hole, 2)]
FORMULA = maxsat.from_clauses(APART, PIGEONS)
ON_SAT = [name for name, preset in PRESETS.items() if not preset.compile]


@pytest.mark.parametrize("incremental", [True, False])
@pytest.mark.parametrize("back_end", BACK_ENDS)
def test_counters_are_the_sat_solvers_own_summed_over_rebuilds_and_engines(back_end, incremental):
    with BACK_ENDS[back_end](bootstrap_with=APART + PIGEONS) as solver:
        solver.solve()
        once = solver.accum_stats()
    stats = Stats()
    oracle = Oracle(back_end, FORMULA.variables, stats, incremental)
    oracle.load(Clauses.from_lists(APART + PIGEONS))
    assert [oracle.solve([]) for _ in range(3)] == [False] * 3
    summary = summarise([stats, stats])
    for name in SAT_COUNTERS:
        assert summary[name] == 2 * (1 if incremental else 3) * once[name] > 0
    assert (stats["reload_time"] == 0) == incremental


def test_there_are_no_counters_without_a_sat_solver():
    stats = maxsat.solve(FORMULA, "branch-and-bound-cold").stats
    assert not stats.keys() & set(SAT_COUNTERS)
    assert stats["import_time"] > 0


def test_a_rebuilt_solver_gets_only_the_clauses_that_can_matter():
    store = ClauseStore(variables=2)
    store.load(Clauses.from_lists([[1, 2]]))
    store.load(Clauses.from_lists([[1, 3], [2, 4], [-1, 5]]))
    store.add([[-4, 2]], guard=0)
    store.add([[-2, 6]], guard=-6)

    def needed(*assumptions):
        return [list(clause) for batch in store.needed(assumptions) for clause in batch]

    assert needed() == [[1, 2], [2, 4], [-4, 2]]
    assert needed(-5, -6) == [[1, 2], [2, 4], [-1, 5], [-4, 2], [-2, 6]]


# Runs the presets, and notes each module that is first imported outside `import_time`.
RUN_PRESETS = """
import json, sys, time
import maxsat
from maxsat.stats import Stats

hard, soft, names, time_limit, clock_speed = json.loads(sys.argv[1])
process_time = time.process_time
time.process_time = lambda: process_time() * clock_speed
formula, solve = maxsat.from_clauses(hard, soft), maxsat.solve
known, timing = set(sys.modules), Stats.timing

@__import__("contextlib").contextmanager
def watched(self, name):
    before = set(sys.modules)
    with timing(self, name):
        yield
    if name == "import_time":
        known.update(set(sys.modules) - before)

Stats.timing = watched
runs = [solve(formula, n, time_limit=time_limit, seed=seed).stats for n in names for seed in (0, 1)]
counters = [[run[key] for key in ("conflicts", "propagations", "sat_calls")] for run in runs]
print(json.dumps([counters, sorted(set(sys.modules) - known)]))
"""


def run_presets(hash_seed, time_limit, clock_speed):
    given = json.dumps([APART, PIGEONS, ON_SAT, time_limit, clock_speed])
    environment = os.environ | {"PYTHONHASHSEED": hash_seed, "OMP_NUM_THREADS": hash_seed}
    command = [sys.executable, "-c", RUN_PRESETS, given]
    return json.loads(subprocess.check_output(command, env=environment))


def test_counters_repeat_whatever_the_hashes_clock_and_process_and_late_imports_are_timed():
    counters, untimed_imports = run_presets("1", None, 1)
    assert untimed_imports == []
    assert all(min(run) > 0 for run in counters)
    assert run_presets("2", 600, 1e6)[0] == counters
