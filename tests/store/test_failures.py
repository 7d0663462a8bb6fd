"""A solver is never better off for failing, and the machine's failure is not the solver's."""

import errno
import fcntl
import resource
import subprocess
import sys

import pytest

from maxsat_bench.downloads.disk import locked
from maxsat_bench.errors import InputError
from maxsat_bench.folders.missing import describe_missing
from tests.store.bench import RIGHT, outcomes


@pytest.mark.parametrize(
    "failure",
    [
        'echo "c parsed"; echo "symbol lookup error: restart" >&2; exit 127',
        "echo c searching; exit 126",
        f"{sys.executable} -Sc 'import time\nwhile time.process_time() < .3: pass'; no-such-helper",
    ],
)
def test_a_solver_that_started_and_then_exits_with_127_has_an_error(bench, failure):
    runs = bench.run([bench.solver("late", f"if [ $n = 2 ]; then {failure}; exit; fi; {RIGHT}")])
    assert outcomes(runs) == [("optimum", 1), ("error", None)]
    assert bench.description()["missing"] == []


@pytest.mark.parametrize(
    ("failure", "cause"),
    [
        ("exec /no/such/solver", "did not start (exit code 127"),
        ("echo c wrapper; no-such-solver | cat", "not found"),
        ("env printf x > /dev/full", "No space left on device"),
    ],
)
def test_a_run_that_cannot_be_made_is_missing_until_it_can(bench, monkeypatch, failure, cause):
    solver = bench.solver("s", f'if [ "$BROKEN" = $n ]; then {failure}; exit; fi; {RIGHT}')
    monkeypatch.setenv("BROKEN", "2")
    assert outcomes(bench.run([solver])) == [("optimum", 1)]
    (missing,) = bench.description()["missing"]
    assert (missing["solver"], missing["instance"], missing["failed"]) == (
        "s",
        "family/2.wcnf",
        True,
    )
    assert cause in missing["reason"] and cause in describe_missing(bench.description())[0]

    monkeypatch.setenv("BROKEN", "1")
    assert outcomes(bench.run([solver])) == [("optimum", 1), ("optimum", 2)]
    assert (bench.made, bench.description()["missing"]) == (1, [])
    assert outcomes(bench.run([solver], rerun=["s"])) == [("optimum", 2)], "not the old result"


UNDER_A_LIMIT = """
import pathlib, sys
from tests.store.bench import Bench
bench = Bench(pathlib.Path(sys.argv[1]))
bench.run([bench.solver(f"s{n}", script) for n, script in enumerate(sys.argv[2:])])
"""


def test_an_inherited_limit_on_files_is_the_machines_and_a_solvers_own_is_not(bench):
    big = "head -c 900000 /dev/zero > scratch.cnf"
    scripts = [f"set -e; {big}", f"({big}) 2>/dev/null; exit 3", f"{big}; {RIGHT}", "exit 3"]
    subprocess.run(
        [sys.executable, "-c", UNDER_A_LIMIT, bench.folder, *scripts],
        check=True,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (400_000, 400_000)),
    )
    missing = bench.description()["missing"]
    assert [run["solver"] for run in missing] == ["s0", "s1"] * 2
    assert all("400,000 bytes here (ulimit -f)" in run["reason"] for run in missing)
    own = bench.run([bench.solver("own", f"set -e; ulimit -f 1; {big}")])
    assert set(own["status"]) == {"error"}


def test_a_solver_that_changes_during_the_experiment_fails_it(bench):
    assert bench.run([bench.solver("s", f"echo >> {bench.folder}/bin/s/s")]).empty
    assert [run["reason"] for run in bench.description()["missing"]] == [
        "s changed during the experiment"
    ] * 2


@pytest.mark.parametrize("number", [errno.ENOSYS, errno.ENOLCK, errno.EOPNOTSUPP])
def test_a_file_system_without_locks_is_named_with_the_remedy(bench, monkeypatch, number):
    def refuse(*_):
        raise OSError(number, "no such thing here")

    monkeypatch.setattr(fcntl, "lockf", refuse)
    monkeypatch.setattr(fcntl, "flock", refuse)
    for guard in (bench.store.claim("0" * 32), locked(bench.folder / "download")):
        with pytest.raises(InputError, match=f"{bench.folder}.* without locks.*--directory"), guard:
            pass
