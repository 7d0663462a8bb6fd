import os
import random
import shlex
import signal
import sys
from itertools import product
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

import maxsat
from maxsat_bench.cli import main
from maxsat_bench.experiment.loading import load_experiments
from maxsat_bench.experiment.settings import read_settings
from maxsat_bench.run.dialects import Clause
from maxsat_bench.shrinking.advice import shrink_commands
from maxsat_bench.shrinking.drafts import CUTS, Draft
from maxsat_bench.shrinking.search import shrink
from tests.store.bench import Bench
from tests.workflow.project import Project, wait_until, write

PLANTED = shlex.join([sys.executable, str(Path(__file__).with_name("planted.py"))])
WEIGHTED = "p wcnf 9 6 99\n99 -7 -9 0\n99 -7 -4 0\n99 1 2 4 0\n20 7 0\n3 9 0\n4 4 0\n"
# It crashes in one way on a clause with 5, and in another on any other file of under four lines.
CRASHING = """#!/bin/sh
grep -q ' 5 ' "$1" && { echo "bad literal in $1" >&2; exit 3; }
[ "$(wc -l < "$1")" -lt 4 ] && { echo "too short" >&2; exit 3; }
echo 's UNKNOWN'
"""


def run_shrink(folder, text, solver, *flags):
    instance, output = write(folder / "large.wcnf", text), folder / "small.wcnf"
    status = main(["shrink", str(instance), "--solver", solver, "--output", str(output), *flags])
    return status, output


def test_a_large_draft_ends_where_no_single_cut_fails():
    chance = random.Random(0)
    clauses = [
        Clause(
            chance.choice([None, chance.randint(1, 900)]), tuple(chance.sample(range(1, 400), 3))
        )
        for _ in range(3001)
    ]

    def still_failing(draft):
        heavy = [c for c in draft.clauses if (c.weight or 0) > 100]
        hard = [c for c in draft.clauses if c.weight is None and len(c.literals) > 1]
        return draft if len(heavy) >= 3 and hard else None

    *_, small = shrink(Draft(tuple(clauses), 400), still_failing)
    assert sorted(len(clause.literals) for clause in small.clauses) == [1, 1, 1, 2]
    assert all(clause.weight is None or clause.weight <= 201 for clause in small.clauses)
    assert small.used_variables() == list(range(1, small.variables + 1))
    cuts = {cut.apply(small, {place}) for cut in CUTS for place in cut.places(small)}
    assert not any(map(still_failing, cuts - {small}))


def test_a_wrong_optimum_stays_wrong_by_a_model_that_is_shown(tmp_path, capsys):
    status, output = run_shrink(tmp_path, WEIGHTED, f"{PLANTED} ignores-weights")
    *_, reason, model = capsys.readouterr().out.splitlines()
    small = maxsat.read(output)
    models = [np.array(bits) for bits in product([False, True], repeat=small.variables)]
    optimum = min(small.cost(m) for m in models if small.broken_hard_clause(m) is None)
    assert status == 0
    assert len(small.hard) + len(small.soft) <= 4
    assert "\np wcnf " in output.read_text()
    assert reason.startswith("wrong: claims the optimum")
    assert int(reason.split()[4].strip(",")) > optimum
    assert small.cost(np.array([bit == "1" for bit in model[2:]])) == int(reason.split()[-1])


def test_a_crash_does_not_turn_into_another(tmp_path, capsys):
    solver = write(tmp_path / "mine", CRASHING, executable=True)
    status, output = run_shrink(tmp_path, "h 1 2 0\nh 3 5 -8 0\n2 4 0\n7 -6 0\n", str(solver))
    assert (status, output.read_text().splitlines()[1:]) == (0, ["h 5 0"])
    assert "error: exit code 3: bad literal" in capsys.readouterr().out


@pytest.mark.parametrize(
    ("script", "said"),
    [("while :; do :; done", "timeout"), ("echo o 0; echo s OPTIMUM FOUND; echo v 1", "optimum")],
)
def test_there_is_nothing_to_shrink_without_a_failure(tmp_path, capsys, script, said):
    solver = write(tmp_path / "mine", f"#!/bin/sh\n{script}\n", executable=True)
    status, output = run_shrink(tmp_path, "1 1 0\n", str(solver), "--time", "0.2s")
    assert (status, output.exists()) == (1, False)
    assert f"within 0.2 s and 2 GB ({said}" in capsys.readouterr().err


def test_it_overwrites_only_its_own_output(tmp_path, capsys):
    solver = str(write(tmp_path / "mine", CRASHING, executable=True))
    assert [run_shrink(tmp_path, "h 5 0\n", solver)[0] for _ in range(2)] == [0, 0]
    output = write(tmp_path / "small.wcnf", "h 1 0\n")
    assert run_shrink(tmp_path, "h 5 0\n", solver)[0] == 1
    assert "shrink did not write it" in capsys.readouterr().err
    assert output.read_text() == "h 1 0\n"


def test_the_best_so_far_is_kept_when_it_is_stopped(tmp_path):
    script = (
        '#!/bin/sh\n[ "$(wc -l < "$1")" -lt 9 ] && touch "$PROJECT/stuck" && sleep 99\nexit 3\n'
    )
    project = Project(tmp_path, instances=0)
    write(tmp_path / "solver", script, executable=True)
    write(tmp_path / "large.wcnf", "".join(f"h {variable} 0\n" for variable in range(1, 41)))
    with project.started(
        "shrink", "large.wcnf", "--experiment=mine.yaml", "--solver=sh"
    ) as process:
        wait_until((tmp_path / "stuck").exists)
        os.kill(process.pid, signal.SIGTERM)
        assert "small.wcnf: 10 clauses" in process.communicate(timeout=60)[0]
    assert len(maxsat.read(tmp_path / "small.wcnf").hard) == 10


def test_the_summary_offers_only_what_can_be_shrunk(tmp_path):
    bench = Bench(tmp_path, instances=1)
    write(tmp_path / "set/family/0.opb", "* #variable= 2\nmin: 1 x1 99 x2;\n1 x1 1 x2 >= 1;\n")
    plan, _ = bench.plan(["msu3"])
    [experiment] = load_experiments(read_settings({"experiment": str(tmp_path / "mine.yaml")}))

    def advised(*wrong):
        runs = pd.DataFrame(wrong, columns=["instance", "cpu_time", "reason"])
        runs = runs.assign(solver="msu3", status="wrong", seed=None)
        commands = shrink_commands(experiment, plan, runs, [])
        return [Path(shlex.split(line)[8]).name for line in commands]

    opb = "family/0.opb", 1, "claims the optimum 99, but auto found 1"
    assert advised(opb) == []
    assert advised(opb, ("family/1.wcnf", 2, opb[2])) == ["1.wcnf"]
    assert advised(("family/1.wcnf", 2, "the proof is rejected: line 7")) == []
