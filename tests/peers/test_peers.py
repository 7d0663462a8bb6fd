"""Each peer's driver, against brute force and through its command."""

import itertools
import random
import re
import subprocess
import sys
from importlib import import_module
from pathlib import Path

import numpy as np
import pytest

from maxsat.formula import Formula, from_clauses, write
from maxsat_bench.errors import InputError
from maxsat_bench.peers import PEERS, Peer
from maxsat_bench.peers.answer import Status, without_constant_costs

CASES = Path(__file__).parents[1] / "cases"


@pytest.fixture(params=PEERS)
def peer(request: pytest.FixtureRequest) -> Peer:
    if not PEERS[request.param].needs.is_installed():
        pytest.skip(f"{request.param} is not installed")
    return PEERS[request.param]


def run(peer: Peer, instance: Path) -> subprocess.CompletedProcess[str]:
    command = [word.replace("{instance}", str(instance)) for word in peer.command()]
    return subprocess.run(command, capture_output=True, text=True)


def random_formula(generator: random.Random, weights: list[int]) -> Formula:
    """Small enough to be full of repeats, tautologies and unused variables."""
    variables = generator.randint(1, 6)

    def clause(shortest: int) -> list[int]:
        length = generator.randint(shortest, 3)
        return [generator.choice((-1, 1)) * generator.randint(1, variables) for _ in range(length)]

    hard = [clause(1) for _ in range(generator.choice((0, 2, 7)))]
    soft = [clause(0) for _ in range(generator.randint(0, 16))]
    return from_clauses(hard, soft, [generator.choice(weights) for _ in soft], variables)


def brute_force(formula: Formula) -> int | None:
    models = map(np.array, itertools.product((False, True), repeat=formula.variables))
    costs = [formula.cost(model) for model in models if formula.broken_hard_clause(model) is None]
    return min(costs, default=None)


def test_the_driver_agrees_with_brute_force(peer):
    solve = getattr(import_module(f"maxsat_bench.peers.{peer.driver}"), peer.entry)
    weightings = [[1], [0, 3]] + ([] if peer.name == "lsu" else [[1, 2, 9], [2**33, 2**33 + 1]])
    for seed in range(40):
        formula = random_formula(random.Random(seed), weightings[seed % len(weightings)])
        rest, constant = without_constant_costs(formula)
        answer, optimum = solve(rest), brute_force(formula)
        if optimum is None:
            assert answer.status is Status.UNSATISFIABLE, seed
            continue
        assert answer.status is Status.OPTIMUM_FOUND, seed
        assert formula.broken_hard_clause(answer.model) is None, seed
        assert answer.cost + constant == formula.cost(answer.model) == optimum, seed


def test_the_command_speaks_the_protocol(peer, tmp_path):
    instance = tmp_path / "a {b}.wcnf"
    instance.write_text("h 1 0\nh -2 0\n2 -1 0\n2 2 3 0\n2 0\n")
    finished = run(peer, instance)
    assert (finished.returncode, finished.stdout) == (30, "o 4\ns OPTIMUM FOUND\nv 101\n")


def test_an_empty_hard_clause(peer):
    finished = run(peer, CASES / "empty-hard.wcnf")
    assert (finished.returncode, finished.stdout) == (20, "s UNSATISFIABLE\n")


@pytest.mark.parametrize("name", ["lsu", "highs"])
def test_an_unsupported_instance(name):
    finished = run(PEERS[name], CASES / "huge-weights.wcnf")
    assert finished.returncode == 1
    assert finished.stdout.startswith("c unsupported: ")


def test_a_bad_instance_gets_one_line():
    finished = run(PEERS["rc2"], CASES / "bad-token.cnf")
    assert finished.returncode == 1
    assert re.fullmatch(r".*bad-token\.cnf:2: .*\n", finished.stderr)


@pytest.mark.parametrize("weights", [[1], [1, 2, 5, 40]])
def test_rc2_finds_the_very_model_of_its_competition_mode(tmp_path, weights):
    generator = random.Random(1)
    soft = [
        [generator.choice((-1, 1)) * variable for variable in generator.sample(range(1, 61), 2)]
        for _ in range(150)
    ]
    instance = tmp_path / "random.wcnf"
    write(from_clauses([], soft, [generator.choice(weights) for _ in soft]), instance)
    command = [sys.executable, "-m", "pysat.examples.rc2", "--comp", "b", "--vnew", instance]
    theirs = subprocess.run(command, capture_output=True, text=True, check=True).stdout
    ours = run(PEERS["rc2"], instance).stdout.splitlines()
    assert sorted(ours) == sorted(line for line in theirs.splitlines() if line[0] != "c")


def test_a_missing_program_is_named_and_a_rebuilt_one_is_a_new_version(tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(InputError, match=r"apt install minisat\+"):
        PEERS["minisat+"].command()
    program = tmp_path / "minisat+"
    program.touch(0o755)
    before = PEERS["minisat+"].version()
    program.write_text("rebuilt")
    assert PEERS["minisat+"].version() != before
