"""The `maxsat` command, as a real process."""

import csv
import json
import signal
import subprocess
import sys
from itertools import combinations
from pathlib import Path

import psutil
import pytest

import maxsat
from maxsat.options import OPTIONS
from maxsat.presets import PRESETS

CASES = Path(__file__).parents[1] / "cases"
EXPECTED = list(csv.DictReader((CASES / "expected.csv").read_text().splitlines()))
COMMAND = [sys.executable, "-m", "maxsat"]


def run(*arguments, **settings):
    done = subprocess.run(
        [*COMMAND, *map(str, arguments)], capture_output=True, text=True, timeout=200, **settings
    )
    assert "Traceback" not in done.stderr
    return done


def lines(output, prefix):
    return [line[len(prefix) :] for line in output.splitlines() if line.startswith(prefix)]


def checked_cost(formula, output):
    [bits] = lines(output, "v ")
    assert len(bits) == formula.variables
    true = {x if bit == "1" else -x for x, bit in enumerate(bits, 1)}
    assert not any(true.isdisjoint(clause) for clause in formula.hard)
    pairs = zip(formula.soft, formula.weights.tolist(), strict=True)
    return sum(weight for clause, weight in pairs if true.isdisjoint(clause))


@pytest.fixture(scope="module")
def endless(tmp_path_factory):
    """One easy core, then a pigeonhole core that no SAT call will finish."""
    holes = 15
    seat = [[3 + p * holes + h for h in range(holes)] for p in range(holes + 1)]
    hard = [[-a[h], -b[h]] for h in range(holes) for a, b in combinations(seat, 2)]
    formula = maxsat.from_clauses([[-1, -2], *hard], [[1], [2], *seat])
    path = tmp_path_factory.mktemp("endless") / "pigeons.wcnf"
    maxsat.write(formula, path)
    return path


@pytest.mark.parametrize("case", EXPECTED, ids=lambda case: case["file"])
def test_each_case_gets_its_answer(case):
    path = CASES / case["file"]
    done = run(path)
    if case["expected"] == "error":
        assert (done.returncode, done.stdout) == (1, "")
        assert done.stderr.startswith(f"{path}:")
    elif case["expected"] == "unsat":
        assert (done.returncode, lines(done.stdout, "s ")) == (20, ["UNSATISFIABLE"])
    else:
        assert (done.returncode, lines(done.stdout, "s ")) == (30, ["OPTIMUM FOUND"])
        assert lines(done.stdout, "o ")[-1] == case["expected"]
        assert checked_cost(maxsat.read(path), done.stdout) == int(case["expected"])


def test_standard_input_bounds_and_statistics():
    done = run("--solver", "msu1", "-", input=(CASES / "paper-2008-example2.cnf").read_text())
    assert lines(done.stdout, "c LB ") == ["1", "2"]
    stats = json.loads(*lines(done.stdout, "c stats "))
    assert (stats["sat_calls"], stats["cores"]) == (3, 2)
    assert stats["mean_core_size"] >= 3


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["--solver", "msu33"], "did you mean 'msu3'?"),
        (["--solver", "msu3", "-o", "encodng=bdd"], "did you mean 'encoding'?"),
        (["--solver", "msu3", "-o", "encoding=totaliser"], "did you mean 'totalizer'?"),
        (["--solver", "msu3", "-o", "encoding=pairwise"], "msu3 cannot honour encoding=pairwise"),
        (["--solver", "pbo", "-o", "trim=2"], "pbo cannot honour trim"),
        (["-o", "trim=-1"], "use a whole number"),
        (["-o", "trim"], "KEY=VALUE"),
        (["--time-limit", "soon"], "not a positive number"),
    ],
)
def test_a_usage_error_names_its_cause(arguments, message):
    done = run(*arguments, CASES / "old-format.wcnf")
    assert done.returncode == 2
    assert message in done.stderr


def test_unsupported_and_missing_files():
    done = run("--solver", "msu3", CASES / "old-format.wcnf")
    assert (done.returncode, len(lines(done.stdout, "c unsupported: "))) == (1, 1)
    done = run(CASES / "absent.wcnf")
    assert done.returncode == 1
    assert "absent.wcnf" in done.stderr


def test_the_list_names_every_preset_and_option():
    assert {*PRESETS, *OPTIONS} <= set(run("--list").stdout.split())


@pytest.mark.parametrize("stop", [signal.SIGTERM, signal.SIGINT])
@pytest.mark.parametrize("back_end", ["glucose3", "cadical195"])
def test_a_signal_inside_a_sat_call_gets_the_best_model(endless, stop, back_end):
    command = [*COMMAND, "--solver", "wbo", "-o", f"sat_solver={back_end}", endless]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as solver:
        output = ""
        while "c LB 1" not in output and solver.poll() is None:
            output += solver.stdout.readline()
        [worker] = psutil.Process(solver.pid).children()
        for process in (worker, solver):
            process.send_signal(stop)
        output += solver.stdout.read()
    assert (solver.returncode, lines(output, "s ")) == (10, ["SATISFIABLE"])
    assert checked_cost(maxsat.read(endless), output) == int(lines(output, "o ")[-1])
    assert not worker.is_running()


def test_the_time_limit_stops_a_search_with_no_model(endless):
    done = run("--solver", "msu1", "--time-limit", 0.5, endless)
    assert (done.returncode, lines(done.stdout, "s "), lines(done.stdout, "v")) == (
        0,
        ["UNKNOWN"],
        [],
    )


@pytest.mark.parametrize("victim", ["worker", "parent"])
def test_neither_process_outlives_the_other(endless, victim):
    command = [*COMMAND, "--solver", "wbo", endless]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as solver:
        solver.stdout.readline()
        [worker] = psutil.Process(solver.pid).children()
        (worker if victim == "worker" else solver).kill()
        # The pipes close only when both processes are gone.
        output, errors = solver.communicate(timeout=60)
    if victim == "worker":
        assert (solver.returncode, b"OPTIMUM" in output) == (1, False)
        assert b"died of SIGKILL" in errors


def test_the_library_stops_at_its_time_limit(endless):
    result = maxsat.solve(maxsat.read(endless), "wbo", time_limit=1)
    assert (result.status, result.lower_bound) == ("satisfiable", 1)
    assert result.cost >= 2


def test_the_library_takes_a_pysat_formula():
    from pysat.formula import WCNF

    wcnf = WCNF()
    wcnf.append([-1, -2])
    wcnf.append([1], weight=3)
    wcnf.append([2], weight=5)
    result = maxsat.solve(wcnf)
    assert (result.status, result.cost, result.model) == ("optimum", 3, [-1, 2])


def test_a_small_formula_loads_no_heavy_library():
    script = (
        "import sys, maxsat; maxsat.solve(maxsat.from_clauses([], [[1], [-1]]), 'msu3');"
        "print(*sys.modules)"
    )
    loaded = subprocess.check_output([sys.executable, "-c", script], text=True).split()
    assert {"numba", "highspy", "igraph", "mtkahypar", "pandas", "scipy"}.isdisjoint(loaded)
