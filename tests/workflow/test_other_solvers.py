"""Other people's solvers as they come, and making runs again, through real Snakemake."""

import gzip
import json
import lzma
import os
import re
import shutil
import signal
from dataclasses import asdict, replace
from pathlib import Path

import pytest

from maxsat.formula import read
from maxsat_bench.experiment.limits import Limits
from maxsat_bench.experiment.solvers import command_solver
from maxsat_bench.files import signature
from maxsat_bench.instances.catalogue import Catalogue
from maxsat_bench.instances.discovery import Instance
from maxsat_bench.judge import examine, judge_instance
from maxsat_bench.judge.stored import gives_optimum, submission_of
from maxsat_bench.results import load
from maxsat_bench.run.definition import Run
from maxsat_bench.run.formats import FormatFinder
from maxsat_bench.run.pinning import claim_cpu
from maxsat_bench.run.store import Store
from maxsat_bench.run.worker import Worker
from tests.workflow.project import SOLVER, Project, wait_until, write

SAT4J = Path("/usr/share/java/org.ow2.sat4j.maxsat.jar")
NEW, OLD = "h 1 2 0\n1 -1 0\n2 -2 0\n", "p wcnf 2 3 9\n9 1 2 0\n1 -1 0\n2 -2 0\n"

# Tries every assignment. It passes over a `p` line, and so misreads the old format in silence.
BRUTE_FORCE = """#!/usr/bin/awk -f
$1 != "c" && $1 != "p" { line[++lines] = $0 }
END {
    best = -1
    for (m = 0; m < 8; m++) {
        cost = 0
        for (i = 1; i <= lines && cost >= 0; i++) {
            n = split(line[i], word); holds = 0
            for (j = 2; j < n; j++) {
                v = word[j] < 0 ? -word[j] : word[j]
                if (int(m / 2 ^ (v - 1)) % 2 == (word[j] > 0)) holds = 1
            }
            if (!holds) cost = word[1] == "h" ? -1 : cost + word[1]
        }
        if (cost >= 0 && (best < 0 || cost < best)) { best = cost; model = m }
    }
    if (best < 0) print "s UNSATISFIABLE"
    else print "o " best "\\ns OPTIMUM FOUND\\nv " model % 2 int(model / 2) % 2 int(model / 4)
}
"""


def by_solver(folder, *columns):
    runs = load(folder)
    return {
        solver: [tuple(row) for row in own[list(columns)].itertuples(index=False)]
        for solver, own in runs.groupby("solver")
    }


def test_an_entry_gets_the_format_that_it_reads(tmp_path):
    project = Project(tmp_path, instances=0)
    write(tmp_path / "set/a.wcnf", NEW)
    (tmp_path / "set/b.wcnf.xz").write_bytes(lzma.compress(NEW.encode()))
    (tmp_path / "set/c.wcnf.gz").write_bytes(gzip.compress(OLD.encode()))
    write(tmp_path / "set/d.wcnf", "p wcnf 2 4 9\n9 1 0\n9 -1 0\n1 2 0\n2 -2 0\n")
    write(tmp_path / "set/e.cnf", "c comment\np cnf 1 2\n1 0\n-1 0\n")
    write(tmp_path / "entry/bin/starexec_run_default", "#!/bin/sh\n./solver $1\n")
    write(tmp_path / "entry/bin/solver", BRUTE_FORCE)
    # It reads the old format alone, under its own name alone, and lies.
    liar = "#!/bin/sh\ncase $1 in */d.wcnf) printf 'o 1\\ns OPTIMUM FOUND\\nv 11\\n';; esac\n"
    write(tmp_path / "liar", liar, executable=True)
    project.run(
        "run", "--instances", "set", "--solvers", "./entry,./liar", "--name", "mine", "--", "gather"
    )
    outcomes = by_solver(project.results, "status", "cost")
    assert outcomes["entry"] == [("optimum", 1)] * 3 + [("unsat", None), ("optimum", 1)]
    assert outcomes["liar"][3] == ("wrong", None)
    (warning,) = project.description()["warnings"]
    assert re.fullmatch("entry .* new WCNF format in 4 runs", warning)


@pytest.mark.skipif(not shutil.which("clasp") or not SAT4J.exists(), reason="needs clasp and sat4j")
def test_the_old_format_under_clasp_and_sat4j(tmp_path):
    store = Store(tmp_path / "runs")
    for clause, optimum in (("4 0", 5), ("0 1 0", 1)):
        path = write(tmp_path / f"{optimum}.wcnf", f"{NEW}{clause}\n")
        instance = Instance("x", "f", path, Catalogue(tmp_path / "catalogue").facts(path), None)
        for words in (["clasp", "--quiet=1"], ["java", "-jar", str(SAT4J)]):
            solver = replace(command_solver("s", words, tmp_path, None), format="old")
            run = Run(solver, instance, Limits(), None)
            Worker(store, tmp_path, lambda _: None).work([run])
            evidence = asdict(examine(read(path), *store.output(run.key)))
            submission = submission_of("s", {**store.read(run.key), "evidence": evidence})
            (verdict,) = judge_instance([submission]).verdicts
            assert (verdict.status, verdict.cost) == ("optimum", optimum)


def test_runs_that_never_started_errors_and_reruns(tmp_path, monkeypatch):
    project = Project(tmp_path, instances=3)
    write(tmp_path / "solver", '#!/bin/sh\nexec "$ENGINE" "$1"\n')
    write(tmp_path / "licensed", '#!/bin/sh\ntest -n "$LICENCE" && sh "$ENGINE" "$1"\n', True)
    monkeypatch.setenv("ENGINE", str(tmp_path / "engine"))
    command = ["run", "--instances", "set", "--solvers", "./solver,./licensed", "--name", "mine"]
    command += ["--cores", "1"]
    gather = ["--", "gather"]

    output = project.run(*command, status=1)
    assert re.search("NOT MADE: 3 runs of solver, .*exit code 127: .*not found", output)
    assert "--retry-errors" in output
    for drawn in ("report.html", "tables/summary.md", "figures/cactus.tex"):
        assert "did not start" in (project.results / drawn).read_text(), drawn
    assert by_solver(project.results, "status") == {"licensed": [("error",)] * 3}

    write(tmp_path / "engine", SOLVER, executable=True)
    monkeypatch.setenv("LICENCE", "1")
    output = project.run(*command, *gather)
    assert re.search(r"Reused 3 runs of licensed from 2\d+-.* --rerun licensed", output)
    before = by_solver(project.results, "status", "wall_time")
    assert [status for status, _ in before["solver"]] == ["optimum"] * 3

    write(tmp_path / "hold", "2\n")
    (tmp_path / "journal").unlink()
    with project.started(*command, "--rerun", "./solver", *gather) as workflow:
        wait_until(lambda: 2 in project.starts() or workflow.poll())
        os.killpg(workflow.pid, signal.SIGKILL)
    project.run("report", "results/mine")
    halfway = by_solver(project.results, "status", "wall_time")["solver"]
    assert halfway[0] != before["solver"][0]
    assert halfway[1:] == before["solver"][1:]

    (tmp_path / "hold").unlink()
    project.run(*command, "--rerun", "solver", "--retry-errors", *gather)
    assert project.starts() == [1, 1, 2, 2, 2, 3, 3], "one start was cut short"
    assert [status for status, _ in project.outcomes()] == ["optimum"] * 6
    assert "did you mean 'solver'" in project.run(*command, "--rerun", "solvr", status=1)


@pytest.mark.parametrize("bare", [False, True])
def test_without_a_home(tmp_path, monkeypatch, bare):
    monkeypatch.setenv("HOME", os.devnull)
    monkeypatch.delenv("XDG_CACHE_HOME", raising=False)
    project = Project(tmp_path, instances=1)
    if bare:
        project.snakemake("gather", cache="cache", cold=True)
    else:
        project.run("run", "mine.yaml", "--cache", "cache", "--", "gather", cold=True)
    assert project.outcomes() == [("optimum", 1)]


@pytest.mark.skipif(not hasattr(os, "sched_getaffinity"), reason="no affinity on this system")
def test_a_solver_is_pinned_and_a_readers_warning_is_kept(tmp_path):
    project = Project(tmp_path, instances=0)
    path = write(tmp_path / "set/overcounted.wcnf", "p wcnf 1 3 9\n9 1 0\n5 -1 0\n")
    # What an earlier reader, which refused the file, left in the catalogue.
    facts = {"signature": signature(path), "problem": "{file}: refused"}
    journal = tmp_path / "results/.store/instances/catalogue/0123456789abcdef.jsonl"
    write(journal, json.dumps([str(path), facts]))
    write(tmp_path / "solver", '#!/bin/sh\necho "c stats {\\"cores\\": $(env -i nproc)}"\n')
    with claim_cpu({cpu: str(cpu) for cpu in os.sched_getaffinity(0)}) as free:
        if free is None:
            pytest.skip("other experiments hold every core")

    def usable_cpus():
        project.run("run", "mine.yaml", "--rerun", "sh", "--", "gather")
        return load(project.results)["cores"][0]

    # Tests that run beside this one may hold every core for a moment.
    assert any(usable_cpus() == 1 for _ in range(5))
    assert "overcounted.wcnf" in project.description()["warnings"][0]


@pytest.mark.parametrize(
    "text",
    [
        "p cnf 1 2\n1 0\n-1 0\n",
        "p wcnf 1 2\n1 1 0\n1 -1 0\n",
        "p wcnf 1 2\n1 1 0\n2 -1 0\n",
        "p wcnf 1 2 9\n9 1 0\n1 -1 0\n",
        OLD,
        "min: 1 x1 2 x2;\n1 x1 1 x2 >= 1;\n",
    ],
)
def test_a_command_is_given_only_what_it_needs(tmp_path, text):
    path = tmp_path / "x.wcnf.gz"
    path.write_bytes(gzip.compress(text.encode()))
    instance = Instance("x", "f", path, Catalogue(tmp_path / "c").facts(path), None)
    write(tmp_path / "strict", BRUTE_FORCE, executable=True)
    finder = FormatFinder(tmp_path, gives_optimum)

    def needed(*words):
        return finder.needed_format(command_solver("s", words, tmp_path, None), instance, Limits())

    assert needed("./strict") == "new"
    assert needed("false") == ("new" if text.startswith("min:") else None)
    if shutil.which("clasp"):
        assert needed("clasp", "--quiet=1") == "old"
    if shutil.which("clasp") and text == OLD:
        assert needed("sh", "-c", 'gzip -dc "$0" | clasp --quiet=1') is None
