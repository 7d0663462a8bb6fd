"""Pseudo-Boolean problems in the library and the `maxsat` command, against enumeration."""

import json
import random
import resource
import time

import numpy as np
import pytest

import maxsat
from maxsat.encodings import ENCODINGS
from maxsat.engines.integer_programming import engine as programming
from maxsat.formula.formula import problem_of
from maxsat.presets import PRESETS
from tests.pseudo_boolean.cases import random_case
from tests.solver.test_command import run

KNAPSACK = "min: -3 a -4 b -5 c_1 ;\n-2 a -3 b -4 c_1 >= -5 ;\n"


def check(case, result):
    assert result.status == ("unsat" if case.optimum is None else "optimum"), case.text
    if case.optimum is not None:
        assert result.cost == result.lower_bound == case.optimum, case.text
        assert case.value(result.values) == case.optimum, case.text


def saved(tmp_path, text):
    (tmp_path / "file.opb").write_text(text)
    return tmp_path / "file.opb"


def test_the_problem_means_what_the_text_says(tmp_path):
    for case in map(random_case, range(150)):
        problem = problem_of(maxsat.read(case.saved(tmp_path / "f")))
        for values in case.assignments:
            model = np.array([values[problem.name(v + 1)] for v in range(problem.variables)], bool)
            value = problem.in_own_units(problem.cost(model)) if problem.admits(model) else None
            assert value == case.value(values), case.text


def test_the_optimum_is_that_of_enumeration(tmp_path):
    for case in map(random_case, range(300)):
        check(case, maxsat.solve(maxsat.read(case.saved(tmp_path / "f")), "mscg-star"))


@pytest.mark.parametrize("encoding", ENCODINGS)
def test_with_every_encoding(tmp_path, encoding):
    for seed in range(1000, 1008):
        case = random_case(seed, magnitudes=(1, 5))
        problem = maxsat.read(case.saved(tmp_path / "f"))
        check(case, maxsat.solve(problem, "mscg-star", constraint_encoding=encoding))


@pytest.mark.parametrize("preset", [name for name in PRESETS if PRESETS[name].algorithm.weighted])
def test_with_every_preset_that_takes_weights(tmp_path, preset):
    for seed in range(2000, 2004):
        case = random_case(seed, magnitudes=(1,))
        check(case, maxsat.solve(maxsat.read(case.saved(tmp_path / "f")), preset))


def test_integer_programming_on_the_constraints_themselves(tmp_path, monkeypatch):
    monkeypatch.setattr(programming, "_FIRST_TURN", 0.001)
    direct = 0
    for seed in range(4000, 4200):
        case = random_case(seed, magnitudes=(1, 1, 2**20, 2**70))
        problem = maxsat.read(case.saved(tmp_path / "f"))
        check(case, result := maxsat.solve(problem, engine="integer-programming"))
        # Only then does it need a SAT call, for the values of the encodings' variables.
        direct += result.stats["sat_calls"] > 0
    assert direct > 30


def test_the_translation_has_the_same_optimum_or_is_refused(tmp_path):
    refused = 0
    for case in map(random_case, range(3000, 3150)):
        problem = maxsat.read(case.saved(tmp_path / "f"))
        try:
            translation = maxsat.translate(problem, "adder")
        except maxsat.UnsupportedError:
            refused += 1
            continue
        cost = maxsat.solve(translation.formula, "mscg-star").cost
        if cost is not None:
            cost = problem_of(problem).in_own_units(translation.offset + translation.scale * cost)
        assert cost == case.optimum, case.text
    assert 0 < refused < 50


def test_what_needs_clauses_refuses_constraints(tmp_path):
    problem = maxsat.read(saved(tmp_path, KNAPSACK))
    for use in (maxsat.to_pysat, lambda problem: maxsat.write(problem, tmp_path / "out")):
        with pytest.raises(maxsat.FormulaError, match="translate"):
            use(problem)
    with pytest.raises(maxsat.UnsupportedError, match="same weight"):
        maxsat.solve(problem, "msu3")


@pytest.mark.parametrize(
    ("text", "code", "ending"),
    [
        (KNAPSACK, 30, ["o -7", "s OPTIMUM FOUND", "v a b -c_1"]),
        (f"max: {2**70} x1 +1 x3 ;\n", 30, [f"o {2**70 + 1}", "s OPTIMUM FOUND", "v x1 -x2 x3"]),
        ("min: 1 x2;\n1 x2 1 x1 >= 1;\n", 30, ["o 0", "s OPTIMUM FOUND", "v x1 -x2"]),
        ("soft: 2 ;\n[2] 1 x1 >= 1 ;\n[2] 1 x1 = 0 ;\n", 20, ["s UNSATISFIABLE"]),
    ],
)
def test_the_command_answers_in_the_competitions_form(tmp_path, text, code, ending):
    done = run("--solver", "oll", "-o", "constraint_encoding=bdd", saved(tmp_path, text))
    lines = [line for line in done.stdout.splitlines() if line[0] != "c"]
    assert (done.returncode, lines[-len(ending) :]) == (code, ending)
    assert any(line[0] == "o" for line in lines) == (code == 30)


def test_a_proof_is_refused(tmp_path):
    done = run("--solver", "mscg-star", "--proof", tmp_path / "p", saved(tmp_path, KNAPSACK))
    assert (done.returncode, done.stdout.splitlines()[-1]) == (1, "s UNSUPPORTED")
    assert "proof would not cover" in done.stderr


def endless(tmp_path, encoding):
    chance = random.Random(0)
    terms = " ".join(f"+{chance.getrandbits(22)} x{v}" for v in range(1, 300))
    path = saved(tmp_path, f"{terms} >= {2**28} ;\n")
    return "--solver", "oll", "-o", f"constraint_encoding={encoding}", path


def test_the_time_limit_ends_an_encoding(tmp_path):
    started = time.monotonic()
    lines = run("--time-limit", 1, *endless(tmp_path, "generalised-totalizer")).stdout.splitlines()
    assert lines[-1] == "s UNKNOWN"
    assert time.monotonic() - started < 20
    assert "translation_clauses" not in json.loads(lines[-2].removeprefix("c stats"))


def test_an_encoding_that_outgrows_the_memory_says_so(tmp_path):
    def limit():
        resource.setrlimit(resource.RLIMIT_AS, (400 << 20, 400 << 20))

    done = run(*endless(tmp_path, "sequential-weight-counter"), preexec_fn=limit)
    assert done.returncode == 1
    assert "out of memory" in done.stderr
