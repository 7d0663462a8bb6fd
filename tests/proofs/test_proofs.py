"""The solver's proofs, under the real checker."""

import random
import signal
import subprocess
import warnings
from itertools import combinations
from pathlib import Path

import pytest

import maxsat
from maxsat.presets import PRESETS
from maxsat.proof import TRACING_BACK_ENDS, deletions, trace
from tests.proofs.checker import needs_checker, prove, verified
from tests.solver.brute_force import CORNER_CASES, random_case
from tests.solver.engines import treat_as_large
from tests.solver.heavy_weights import WEIGHTS, larger_case
from tests.solver.test_auto import pigeons
from tests.solver.test_command import CASES, COMMAND, EXPECTED, lines, run

pytestmark = needs_checker

KERNEL = Path(__file__).parents[1] / "solver" / "faults" / "heavy-cover-kernel.wcnf"
ALONE = {"engine": "modern-oll"}
CONFIGURATIONS = [
    ("auto", {}),
    ("auto", ALONE | {"group_above": 1}),
    ("auto", ALONE | {"at_most_ones": False, "delay_sums": False, "trim": 3, "seed": 5}),
    ("auto", ALONE | {"sat_solver": "cadical195", "encoding": "totalizer", "exhaust": False}),
    ("mscg-star", {}),
    ("oll", {"sat_solver": "glucose42", "encoding": "totalizer", "partition": "random"}),
]


@pytest.mark.parametrize(("solver", "options"), CONFIGURATIONS)
def test_seeded_formulas_of_every_kind(solver, options, tmp_path):
    cases = [*CORNER_CASES, *map(random_case, range(35))]
    if solver == "auto":
        cases += [larger_case(seed, weights) for weights in WEIGHTS for seed in range(2)]
    for case in cases:
        result, bounds = prove(case.formula, tmp_path, solver, **options)
        case.check(result)
        assert bounds == (case.optimum, case.optimum), case


@pytest.mark.parametrize("options", [{}, {"group_above": 1}])
def test_cores_from_sweeps(options, tmp_path, monkeypatch):
    treat_as_large(monkeypatch)
    for case in [*CORNER_CASES, *map(random_case, range(20)), larger_case(0, "nearly-equal")]:
        assert prove(case.formula, tmp_path, **ALONE, **options)[1] == (case.optimum,) * 2, case


def test_every_solvable_case(tmp_path):
    warnings.simplefilter("ignore", maxsat.FormulaWarning)
    for case in EXPECTED:
        if case["expected"] != "error":
            optimum = None if case["expected"] == "unsat" else int(case["expected"])
            assert prove(maxsat.read(CASES / case["file"]), tmp_path)[1] == (optimum, optimum), case


@pytest.mark.parametrize("back_end", TRACING_BACK_ENDS)
def test_a_search_long_enough_to_forget_clauses(back_end, tmp_path, monkeypatch):
    monkeypatch.setattr(deletions, "_BATCH_BYTES", 20_000)
    monkeypatch.setattr(trace, "_BLOCK_BYTES", 5001)
    formula = maxsat.from_clauses(*pigeons(8, 7))
    assert prove(formula, tmp_path, "mscg-star", sat_solver=back_end)[1] == (1, 1)
    assert (b"\ndel id" in (tmp_path / "proof.pbp").read_bytes()) == ("glucose" in back_end)


def test_the_proof_fits_the_users_own_file_whatever_its_order(tmp_path):
    case = larger_case(0, "nearly-equal")
    rows = [("h", clause) for clause in case.hard] + list(zip(case.weights, case.soft, strict=True))
    random.Random(0).shuffle(rows)
    text = "".join(f"{weight} {' '.join(map(str, clause))} 0\n" for weight, clause in rows)
    (instance := tmp_path / "mixed.wcnf").write_text(text)
    assert run("--proof", tmp_path / "p", instance).returncode == 30
    assert verified(instance, tmp_path / "p") == (case.optimum, case.optimum)
    maxsat.write(maxsat.read(instance), tmp_path / "again.wcnf")
    assert (tmp_path / "again.wcnf").read_text() == text


def test_the_heavy_cover_is_certified_and_no_tampering_is(tmp_path):
    assert prove(maxsat.read(KERNEL), tmp_path)[1] == (1174387585, 1174387585)
    instance, proof = tmp_path / "instance.wcnf", tmp_path / "proof.pbp"
    original, formula = proof.read_text(), instance.read_text()
    steps = original.splitlines(keepends=True)
    first_definition = next(step for step in steps if step.startswith("red"))
    for tampered in (
        original.replace("BOUNDS 1174387585", "BOUNDS 1174387586"),
        original.replace("-1 1174387585", "-1 1174387584"),
        original.replace(first_definition, "", 1),
        "".join(steps[:2] + steps[-3:]),
    ):
        assert tampered != original
        proof.write_text(tampered)
        assert isinstance(verified(instance, proof), str)
    proof.write_text(original)
    instance.write_text(formula.replace("33553931", "33553930", 30))
    assert isinstance(verified(instance, proof), str)


def test_a_run_that_is_stopped_proves_the_bounds_that_it_printed(tmp_path):
    seats = [[3 + 15 * pigeon + hole for hole in range(15)] for pigeon in range(16)]
    hard = [[-a[hole], -b[hole]] for hole in range(15) for a, b in combinations(seats, 2)]
    instance, proof = tmp_path / "endless.wcnf", tmp_path / "proof.pbp"
    maxsat.write(maxsat.from_clauses([[-1, -2], *hard], [[1], [2], *seats]), instance)
    with subprocess.Popen([*COMMAND, "--proof", proof, instance], stdout=subprocess.PIPE) as solver:
        output = ""
        while not (lines(output, "o ") and lines(output, "c LB ")) and solver.poll() is None:
            output += solver.stdout.readline().decode()
        solver.send_signal(signal.SIGTERM)
        output += solver.stdout.read().decode()
    assert solver.returncode == 10
    assert verified(instance, proof) == (1, int(lines(output, "o ")[-1]))
    assert prove(maxsat.read(instance), tmp_path, time_limit=0)[1] == (0, None)


def test_a_preset_that_cannot_write_a_proof_says_so(tmp_path):
    formula = maxsat.from_clauses([], [[1]])
    for name in PRESETS.keys() - {"auto", "mscg-star"}:
        with pytest.raises(maxsat.OptionError, match="a proof"):
            maxsat.solve(formula, name, proof=tmp_path / "p")
    done = run("-o", "sat_solver=minisat22", "--proof", tmp_path / "p", KERNEL)
    assert done.returncode == 2
    assert "only with sat_solver=glucose3 or" in done.stderr
    assert not (tmp_path / "p").exists()


def test_a_proof_replaces_its_like_and_is_never_falsely_named(tmp_path):
    formula = maxsat.from_clauses([], [[1]])
    for _ in range(2):
        maxsat.solve(formula, "mscg-star", proof=tmp_path / "p")
    for name in ("p.pbp.xz", "p.GZ", "p.zip"):
        with pytest.raises(maxsat.OptionError, match="plain text"):
            maxsat.solve(formula, "mscg-star", proof=tmp_path / name)
    assert [path.name for path in tmp_path.iterdir()] == ["p"]


def test_a_proof_never_replaces_an_instance(tmp_path):
    for name in ("a.wcnf", "b.wcnf"):
        (tmp_path / name).write_text("1 1 0\n")
    for target in ("a.wcnf", "b.wcnf"):
        assert run("--proof", tmp_path / target, tmp_path / "a.wcnf").returncode == 2
        assert (tmp_path / target).read_text() == "1 1 0\n"
    assert run("--proof", tmp_path / "b.wcnf", tmp_path / "misspelt.wcnf").returncode == 2
    assert (tmp_path / "b.wcnf").read_text() == "1 1 0\n"
    for name, text in ("first.dimacs", "p cnf 1 1\n1 0\n"), ("p.pbp", "pseudo-Boolean proof\n"):
        (tmp_path / name).write_text(text)
        with pytest.raises(FileExistsError, match="no proof that maxsat wrote"):
            maxsat.solve(maxsat.from_clauses([], [[1]]), "mscg-star", proof=tmp_path / name)
        assert (tmp_path / name).read_text() == text
    for target in (tmp_path / "absent" / "p", tmp_path, "/dev/null"):
        done = run("--proof", target, tmp_path / "a.wcnf")
        assert (done.returncode, done.stdout) == (1, "")
        assert str(target) in done.stderr
