"""The `maxsat` process among shells, inherited signal settings and engines that die."""

import json
import os
import pty
import shlex
import signal
import subprocess
import sys
import time

import psutil
import pytest

import maxsat
from maxsat.engines.local_search import local_search
from maxsat.engines.modern_oll.engine import modern_oll
from maxsat.scheduling import supervisor as supervising
from maxsat.scheduling.engine import Engine
from tests.solver.engines import first, supervisor
from tests.solver.test_auto import pigeons
from tests.solver.test_command import CASES, COMMAND, checked_cost, lines, run

SMALL = CASES / "paper-2008-example2.cnf"
NO_SHORT_CUTS = ["-o", "break_symmetry=false", "-o", "integer_programming=false"]


@pytest.fixture(scope="module")
def endless(tmp_path_factory):
    path = tmp_path_factory.mktemp("endless") / "pigeons.wcnf"
    hard, seats = pigeons(16, 15)
    maxsat.write(maxsat.from_clauses(hard, seats), path)
    return path


def wait_for(condition):
    deadline = time.monotonic() + 60
    while not (found := condition()):
        assert time.monotonic() < deadline
        time.sleep(0.02)
    return found


def paused_engines(pid):
    return [each for each in psutil.Process(pid).children() if each.status() == "stopped"]


def has_ended(pid):
    try:
        return psutil.Process(pid).status() == "zombie"
    except psutil.NoSuchProcess:
        return True


def test_it_outlives_the_interactive_shell_that_disowned_it(endless, tmp_path):
    output, pid_file = tmp_path / "out", tmp_path / "pid"
    command = shlex.join([*COMMAND, *NO_SHORT_CUTS, "--time-limit", "100", str(endless)])
    output.touch()
    terminal, device = pty.openpty()
    shell = subprocess.Popen(
        ["setsid", "--ctty", "bash", "--norc", "+o", "history", "-i"],
        stdin=device,
        stdout=device,
        stderr=device,
    )
    os.write(terminal, f"{command} >{output} 2>&1 & echo $! >{pid_file}; disown\n".encode())
    pid = int(wait_for(lambda: pid_file.exists() and pid_file.read_text()))
    paused = wait_for(lambda: lines(output.read_text(), "o ") and paused_engines(pid))
    assert all(
        os.getpgid(each.pid) != os.getpgid(pid) or each.status() != "stopped" for each in paused
    )
    engines = [each.pid for each in psutil.Process(pid).children()]
    os.write(terminal, b"exit\n")
    shell.wait(30)
    time.sleep(1)
    assert not any(map(has_ended, [pid, *engines[:2]]))
    os.kill(pid, signal.SIGTERM)
    wait_for(lambda: has_ended(pid))
    assert lines(output.read_text(), "s ") == ["SATISFIABLE"]
    assert "SIGHUP" not in output.read_text()
    os.close(terminal)
    os.close(device)


def test_it_answers_where_sigchld_is_ignored():
    done = run(SMALL, preexec_fn=lambda: signal.signal(signal.SIGCHLD, signal.SIG_IGN))
    assert (done.returncode, lines(done.stdout, "o ")[-1]) == (30, "2")


def test_the_library_answers_where_sigchld_is_ignored():
    code = (
        "import maxsat, signal, sys; signal.signal(signal.SIGCHLD, signal.SIG_IGN);"
        "print(maxsat.solve(maxsat.read(sys.argv[1])).cost)"
    )
    assert subprocess.check_output([sys.executable, "-c", code, SMALL], text=True) == "2\n"


def test_the_time_limit_holds_where_signals_are_blocked(endless):
    def block():
        signal.pthread_sigmask(signal.SIG_BLOCK, signal.valid_signals())

    assert run("--solver", "wbo", "--time-limit", 1, endless, preexec_fn=block).returncode in (
        0,
        10,
    )


def test_the_others_carry_on_when_the_kernel_ends_the_main_engine(endless):
    command = [*COMMAND, "-o", "refutation=false", *NO_SHORT_CUTS, endless]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as solver:
        output = solver.stdout.readline()
        process = psutil.Process(solver.pid)
        main = min(process.children(), key=lambda each: (each.create_time(), each.pid))
        main.kill()
        wait_for(lambda: not main.is_running())
        while not lines(output.decode(), "o ") and solver.poll() is None:
            output += solver.stdout.readline()
        solver.terminate()
        output += solver.stdout.read()
        assert b"carried on without one engine" in solver.stderr.read()
    assert solver.returncode == 10
    assert checked_cost(maxsat.read(endless), output.decode()) == int(
        lines(output.decode(), "o ")[-1]
    )


def out_of_memory(search):
    raise MemoryError


def test_another_engine_proves_when_the_main_one_runs_out_of_memory():
    watcher = supervisor(maxsat.read(SMALL))
    watcher.run_in_turn(
        [Engine(out_of_memory, first), Engine(modern_oll, essential=False)], lambda: False
    )
    assert (watcher.bounds.lower, watcher.bounds.upper) == (2, 2)
    assert watcher.proved_by == "modern-oll"


def test_a_run_that_can_no_longer_prove_ends_with_its_best_model(monkeypatch):
    def one_model_for_ever(search):
        search.find_first_model()
        signal.pause()

    monkeypatch.setattr(supervising, "_LAST_SECONDS", 1)
    watcher = supervisor(maxsat.read(SMALL))
    engines = [Engine(out_of_memory), Engine(one_model_for_ever, essential=False, proves=False)]
    with pytest.raises(MemoryError):
        watcher.run_in_turn(engines, lambda: False)
    assert watcher.bounds.model is not None


def test_a_false_bound_that_a_minor_engine_exposes_ends_the_run():
    def overclaim(search):
        search.prove_lower_bound(8)

    watcher = supervisor(maxsat.read(SMALL))
    engines = [Engine(overclaim, first, essential=False), Engine(local_search, essential=False)]
    with pytest.raises(RuntimeError, match="below the bound"):
        watcher.run_in_turn(engines, lambda: False)


def test_the_statistics_name_the_engine_that_closed_the_gap(endless):
    def stats(*arguments):
        return json.loads(*lines(run(*arguments).stdout, "c stats "))

    assert stats("--solver", "msu3", SMALL)["proved_by"] == "msu3"
    assert stats("-o", "exact=true", SMALL)["proved_by"] == "modern-oll"
    stopped = stats("--solver", "msu3", "--time-limit", 1, endless)
    assert "proved_by" not in stopped
    assert stopped["solve_time"] >= stopped["sat_time"]
