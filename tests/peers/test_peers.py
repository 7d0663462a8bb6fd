"""Each peer's driver, against brute force and through its command."""

import itertools
import pickle
import random
import re
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

from maxsat.formula import Formula, from_clauses, read, write
from maxsat_bench.errors import InputError
from maxsat_bench.judge import examine
from maxsat_bench.peers import PEERS, Peer
from maxsat_bench.peers.answer import Status, without_constant_costs
from maxsat_bench.peers.requirements import JavaProgram
from tests.measure import mocks

CASES = Path(__file__).parents[1] / "cases"


def installed(name: str) -> Peer:
    if not PEERS[name].needs.is_installed():
        pytest.skip(f"{name} is not installed")
    return PEERS[name]


@pytest.fixture(params=PEERS)
def peer(request: pytest.FixtureRequest) -> Peer:
    return installed(request.param)


def command(peer: Peer, instance: Path) -> list[str]:
    return [word.replace("{instance}", str(instance)) for word in peer.command()]


def run(peer: Peer, instance: Path) -> subprocess.CompletedProcess[str]:
    return subprocess.run(command(peer, instance), capture_output=True, text=True)


def answer_lines(output: str) -> list[str]:
    """From the last cost on."""
    lines = [line for line in output.splitlines() if line[0] != "c"]
    return lines[max(0, sum(line[0] == "o" for line in lines) - 1) :]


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


# Sixteen of these weights are near the most that the peer takes.
HEAVY = {
    "clasp": 2**26,
    "z3": 2**27,
    "toulbar2": 2**48,
    "cpsat": 2**57,
    "aperture": 2**58,
    "sat4j": 2**59,
}


def test_the_driver_agrees_with_brute_force(peer, tmp_path):
    heavy = HEAVY.get(peer.name, 2**33)
    weightings = [[1], [0, 3]] + ([] if peer.name == "lsu" else [[1, 2, 9], [heavy, heavy + 1]])
    seeds = range(8 if peer.name == "sat4j" else 40)  # a JVM is slow to start
    formulas = [random_formula(random.Random(s), weightings[s % len(weightings)]) for s in seeds]
    rests, constants = zip(*map(without_constant_costs, formulas), strict=True)
    # In a process of its own, since OR-tools must not meet highspy.
    solve = f"""
import pickle, sys
from maxsat_bench.peers.{peer.driver} import {peer.entry} as solve
answers = [solve(formula) for formula in pickle.load(sys.stdin.buffer)]
with open(sys.argv[1], "wb") as file:
    pickle.dump(answers, file)
"""
    subprocess.run(
        [sys.executable, "-c", solve, tmp_path / "answers"], input=pickle.dumps(rests), check=True
    )
    answers = pickle.loads((tmp_path / "answers").read_bytes())
    for seed, formula, constant, answer in zip(seeds, formulas, constants, answers, strict=True):
        optimum = brute_force(formula)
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
    assert finished.returncode == 30
    assert answer_lines(finished.stdout) == ["o 4", "s OPTIMUM FOUND", "v 101"]
    assert examine(read(instance), finished.stdout.encode(), b"").stats["solve_time"] > 0


def test_an_empty_hard_clause(peer):
    finished = run(peer, CASES / "empty-hard.wcnf")
    assert (finished.returncode, answer_lines(finished.stdout)) == (20, ["s UNSATISFIABLE"])


@pytest.mark.parametrize(
    ("name", "weights"),
    [
        ("lsu", [1, 2]),
        ("highs", [2**53, 1]),
        ("clasp", [2**31, 1]),
        ("clasp", [2**31 - 1, 2**31 - 1]),
        ("z3", [2**32 - 2, 1]),
        ("toulbar2", [2**53, 1]),
        ("cpsat", [2**62, 1]),
        ("aperture", [2**63 - 1, 1]),
    ],
)
def test_an_unsupported_instance(tmp_path, name, weights):
    write(from_clauses([[-1, -2]], [[1], [1], [2]], [*weights, 1]), tmp_path / "f")
    finished = run(installed(name), tmp_path / "f")
    assert finished.returncode == 1
    assert finished.stdout.startswith("c unsupported: ")


@pytest.mark.parametrize(
    "name",
    [
        "lsu",
        "highs",
        "uwrmaxsat",
        "cashwmaxsat",
        "aperture",
        "cpsat",
        "minisat+",
        "clasp",
        "sat4j",
        "toulbar2",
        "z3",
    ],
)
def test_a_peer_stopped_at_the_limit_gives_its_best_model(tmp_path, name):
    generator = random.Random(1)
    clauses = [
        [generator.choice((-1, 1)) * variable for variable in generator.sample(range(1, 121), size)]
        for size in [3] * 100 + [2] * 900
    ]
    formula = from_clauses(clauses[:100], clauses[100:])
    write(formula, tmp_path / "f")
    seconds = 2 if name == "sat4j" else 1.2
    words = [*command(installed(name), tmp_path / "f"), "--poll"]
    outcome = mocks.run(words, seconds=seconds, formula=formula)
    assert outcome.verdict.status == "timeout" and outcome.verdict.cost is not None
    assert (outcome.submission.answer, outcome.used.exit_code) == ("SATISFIABLE", 10)
    if "announce" in PEERS[name].takes:
        seconds_in, _, first_cost = outcome.used.bounds[0]
        assert seconds_in < seconds and first_cost >= outcome.verdict.cost


@pytest.mark.parametrize(("hard", "goal"), [([], "+1 x3 +1 x4"), ([[1, 2]], "-1 x1 +1 x3")])
def test_minisat_plus_gets_the_2007_papers_model_of_a_plain_formula(
    tmp_path, monkeypatch, hard, goal
):
    program = tmp_path / "minisat+"
    program.write_text(f'#!/bin/sh\ncat "$1" > {tmp_path}/opb\necho s UNSATISFIABLE\n')
    program.chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path), prepend=":")
    write(from_clauses(hard, [[1], [-1, 2]]), tmp_path / "f")
    run(PEERS["minisat+"], tmp_path / "f")
    assert f"min: {goal};" in (tmp_path / "opb").read_text()


def test_the_heap_of_sat4j_fits_the_memory_limit(monkeypatch):
    # With so small a stack the JVM fails, and the driver passes on the flags that it printed.
    monkeypatch.setenv("JAVA_TOOL_OPTIONS", "-XX:+PrintCommandLineFlags -Xss1")
    outcome = mocks.run(command(installed("sat4j"), CASES / "new-format.wcnf"), megabytes=400)
    assert 200 < int(re.search(rb"MaxHeapSize=(\d+)", outcome.stderr)[1]) >> 20 < 300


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
    rc2 = [sys.executable, "-m", "pysat.examples.rc2", "--comp", "b", "--vnew", instance]
    theirs = subprocess.run(rc2, capture_output=True, text=True, check=True).stdout
    ours = run(PEERS["rc2"], instance).stdout
    assert sorted(answer_lines(ours)) == sorted(answer_lines(theirs))


def test_a_missing_program_is_named_and_a_rebuilt_one_is_a_new_version(tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    with pytest.raises(InputError, match=r"apt install minisat\+"):
        PEERS["minisat+"].command()
    program = tmp_path / "minisat+"
    program.touch(0o755)
    before = PEERS["minisat+"].version()
    program.write_text("rebuilt")
    assert PEERS["minisat+"].version() != before


def test_the_missing_peers_are_listed(tmp_path):
    listing = [sys.executable, "-m", "maxsat_bench.peers", "--missing"]
    text = subprocess.check_output(listing, env={"PATH": str(tmp_path)}, text=True)
    assert "apt install clasp" in text and "apt install sat4j" in text and "rc2" not in text


def test_a_java_program_has_a_new_version_with_each_jar_and_jvm(tmp_path, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path / "bin"))
    (tmp_path / "bin").mkdir()
    files = [tmp_path / name for name in ("main.jar", "library.jar", "bin/java", "release")]
    for file in files:
        file.touch(0o755)
    program = JavaProgram("solver", tuple(files[:2]))
    versions = {program.version()}
    for file in files:
        file.write_text(file.name)
        versions.add(program.version())
    assert len(versions) == 5
