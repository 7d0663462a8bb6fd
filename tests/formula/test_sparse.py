"""Time and memory follow the variables in use, not the largest number."""

import gzip
import resource
import subprocess
import sys
import tracemalloc

import pytest

import maxsat
from maxsat_bench.judge import examine
from tests.proofs.checker import needs_checker, prove
from tests.store.bench import Bench

LAST = 2**28


def sparse(last):
    return maxsat.from_clauses(
        [[7, last], [-7, -last]], [[-7], [-last], [7, 9], [-9]], [5, 3, 1, 1]
    )


def test_solving_and_judging_take_little_memory():
    maxsat.solve(sparse(20), "oll")
    tracemalloc.start()
    try:
        result = maxsat.solve(sparse(LAST), "oll")
        evidence = examine(sparse(LAST), b"o 4\ns OPTIMUM FOUND\nv -7 -9 %d\n" % LAST, b"")
        peak = tracemalloc.get_traced_memory()[1]
    finally:
        tracemalloc.stop()
    assert (result.cost, evidence.checked_cost, len(result.model)) == (4, 4, LAST)
    assert (result.model[6], result.model[-2:]) == (-7, [1 - LAST, LAST])
    # Each spreads one model over pages that it never touches.
    assert peak < 2 * LAST + 10_000_000


@pytest.mark.parametrize("command", [["maxsat", "--solver", "oll"], ["maxsat_bench.peers", "rc2"]])
def test_a_command_still_prints_every_variable(tmp_path, command):
    formula = sparse(2**24)
    maxsat.write(formula, tmp_path / "f")
    output = subprocess.run(
        [sys.executable, "-m", *command, tmp_path / "f"],
        capture_output=True,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (500 << 20, 500 << 20)),
    ).stdout
    assert len(output.split()[-1]) == 2**24
    assert examine(formula, output, b"").checked_cost == 4


def test_the_harness_gets_only_the_variables_in_use(tmp_path):
    (tmp_path / "set").mkdir()
    maxsat.write(sparse(LAST), tmp_path / "set" / "a.wcnf")
    bench = Bench(tmp_path, instances=0)
    [run] = bench.run(["oll"]).itertuples()
    assert (run.status, run.cost) == ("optimum", 4)
    assert f" x{LAST}\n".encode() in gzip.decompress((bench.results() / run.log).read_bytes())


@needs_checker
def test_the_proof_names_the_files_variables(tmp_path):
    units = [[-variable] for variable in range(10**6, 10**6 + 5)]
    pairs = [[-a[0], -b[0]] for a in units for b in units if a < b]
    formula = maxsat.from_clauses([*pairs, [6, 7, 8]], [*units, [-6, 9], [-7], [-8], [-9]])
    result, bounds = prove(formula, tmp_path, "mscg-star")
    assert (result.cost, bounds) == (5, (5, 5))
