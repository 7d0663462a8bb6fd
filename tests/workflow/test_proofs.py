"""Proofs as the worker makes, caps, checks and keeps them."""

import gzip
import sys
from dataclasses import replace

import pytest

from maxsat_bench.experiment.certification import Certification
from maxsat_bench.experiment.limits import Limits
from maxsat_bench.experiment.solvers import command_solver, proving
from maxsat_bench.folders.gathering import gather_results
from maxsat_bench.instances.catalogue import Catalogue
from maxsat_bench.instances.discovery import Instance
from maxsat_bench.pipeline import layout
from maxsat_bench.results import load
from maxsat_bench.run.definition import Run
from maxsat_bench.run.index import runs_by_instance
from maxsat_bench.run.machine import usable_cores
from maxsat_bench.run.plan import Plan
from maxsat_bench.run.reuse import request_proofs
from maxsat_bench.run.store import Store
from maxsat_bench.run.veripb import VARIABLE
from maxsat_bench.run.worker import Worker
from tests.judge.test_proofs import GOOD, INSTANCE, needs_checker
from tests.workflow.project import Project, write

pytestmark = needs_checker

PROVE = f"printf '{GOOD}' > \"$2\""


def proving_run(folder, script, limits=None, **certification):
    path = write(folder / "x.wcnf", INSTANCE)
    write(folder / "solver", f"#!/bin/sh\n{script}\n", executable=True)
    instance = Instance("x", "f", path, Catalogue(folder / "catalogue").facts(path), None)
    solver = proving(command_solver("s", ["./solver", "{instance}", "{proof}"], folder, None))
    return Run(solver, instance, limits or Limits(), None, Certification(**certification))


def make(run):
    folder = run.instance.path.parent
    store = Store(folder / "runs")
    request_proofs([run], store)
    Worker(store, folder, lambda _: None).work([run])
    return store, store.read(run.key)


def proved(store, run):
    return {entry.proved for entry in runs_by_instance(store)[run.instance.facts.hash]}


def test_a_check_that_could_not_be_made_is_made_once_it_can(tmp_path, monkeypatch):
    run = proving_run(tmp_path, PROVE, check_memory=1)
    with monkeypatch.context() as patch:
        patch.setenv(VARIABLE, str(tmp_path / "absent"))
        store, first = make(run)
        assert first["proof"]["outcome"] == "no checker"
        assert make(run)[1] == first
    assert make(run)[1]["proof"]["outcome"] == "out of memory"
    assert proved(store, run) == {None}

    run = replace(run, certification=Certification())
    verified = make(run)[1]
    assert proved(store, run) == {2}
    assert make(run)[1] == verified
    assert not list(tmp_path.rglob("*.pbp"))

    make(replace(run, certification=Certification(keep_proofs=True)))
    assert store.proof_path(run.key).read_text() == GOOD


def test_the_checker_sees_the_instance_and_not_what_the_solver_made_of_it(tmp_path):
    forged = GOOD.replace("2 2", "0 0")
    run = proving_run(tmp_path, f"echo 'h 1 2 0' > \"$1\"; printf '{forged}' > \"$2\"")
    assert make(run)[1]["proof"]["outcome"] == "rejected"


def test_a_solver_of_the_old_format_is_certified(tmp_path):
    run = proving_run(tmp_path, f'grep -q "^p wcnf" "$1" && {PROVE}')
    run = replace(run, solver=replace(run.solver, format="old"))
    assert make(run)[1]["proof"]["outcome"] == "verified"


@pytest.mark.parametrize(
    ("script", "outcome"),
    [
        ("true", "no proof"),
        ('echo pseudo > "$2"; sleep 9', "cut off"),
        (f"{PROVE}; sleep 9", "verified"),
    ],
)
def test_a_proof_that_the_solver_did_not_finish_is_not_rejected(tmp_path, script, outcome):
    assert make(proving_run(tmp_path, script, Limits(wall=0.5)))[1]["proof"]["outcome"] == outcome


def test_a_proof_past_the_cap_takes_no_space_and_leaves_the_solver_alone(tmp_path):
    flood = """
import os, sys, time
with open(sys.argv[1], "wb", buffering=0) as proof:
    proof.write(bytes(3000))
    while os.path.getsize(sys.argv[1]):
        time.sleep(0.01)
"""
    script = f"exec {sys.executable} -S -c '{flood}' \"$2\""
    record = make(proving_run(tmp_path, script, Limits(20), max_proof_size=2000))[1]
    assert (record["proof"]["outcome"], record["proof"]["size"]) == ("too large", 3000)
    assert record["measurement"]["exit_code"] == 0


# It proves nothing, and tells what it was given.
PROBE = """#!/bin/sh
echo "c given $1 $2"
printf 'o 2\\ns OPTIMUM FOUND\\n'
"""
STUDY = """instances: set
limits: {wall: 60s, grace: 15s}
solvers:
  - mscg-star
  - {name: probe, command: "./probe {time} {threads}", threads: [2, 1], trust: true}
"""


@pytest.mark.skipif(usable_cores() < 2, reason="a solver needs two cores")
def test_a_certified_experiment_with_threads(tmp_path):
    project = Project(tmp_path, instances=0)
    (tmp_path / "set").mkdir()
    # Old format, compressed, and soft clauses before hard ones: the proof must fit all the same.
    text = "p wcnf 3 5 99\n4 -1 -3 0\n99 1 2 0\n3 -1 0\n99 3 0\n5 -2 0\n"
    (tmp_path / "set/a.wcnf.gz").write_bytes(gzip.compress(text.encode()))
    write(tmp_path / "probe", PROBE, executable=True)
    write(tmp_path / "mine.yaml", STUDY)
    output = project.run("run", "mine.yaml", "--certify", "--keep-proofs", "--", "gather")
    assert "probe-threads=1 is not asked for a proof" in output

    runs = load(project.results)
    assert list(runs["status"]) == ["optimum", "wrong", "wrong"]
    assert runs["reason"][1] == "claims the optimum 2, but a verified proof says 5"
    assert runs["certified"][0] and runs["certified"][1:].isna().all()
    assert (set(runs["reference_cost"]), list(runs["threads"])) == ({5}, [1, 2, 1])
    (proof,) = (project.results / "proofs").iterdir()
    assert runs["proof_bytes"][0] == proof.stat().st_size and runs["check_time"][0] > 0
    described = project.description()
    assert [described[key] for key in ("certify", "wall", "grace")] == [True, 60, 15]
    assert gzip.decompress((project.results / runs["log"][1]).read_bytes()).startswith(
        b"c given 60 2\n"
    )

    # Another experiment, with no proof of its own, has the same reference.
    plan = Plan.read(tmp_path / layout.PLANS / "mine.json")
    keys = {"probe-threads=1": plan.instances[0].keys["probe-threads=1"]}
    alone = replace(plan, instances=[replace(plan.instances[0], keys=keys)])
    gather_results(alone, Store(tmp_path / layout.RUNS), tmp_path / "alone")
    assert list(load(tmp_path / "alone")["status"]) == ["wrong"]
