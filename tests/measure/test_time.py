"""CPU time, the time limits, and how a run is stopped."""

import signal
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

import psutil
import pytest

from tests.measure.mocks import is_running, mock, run, wait_until

linux_only = pytest.mark.skipif(not psutil.LINUX, reason="needs a subreaper or CPU affinity")


def test_short_lived_children_count_and_the_limit_fires() -> None:
    outcome = run(
        """
        for _ in range(1000):
            os.waitpid(child(burn, 0.005), 0)
        say(OPTIMAL)
        """,
        seconds=0.4,
    )
    assert outcome.result == ("timeout", None)
    assert outcome.used.limit == "time"
    assert 0.4 < outcome.used.cpu_time < 2


def test_processes_are_summed_once() -> None:
    outcome = run("""
        children = [child(burn, 0.15) for _ in range(3)]
        for pid in children:
            os.waitpid(pid, 0)
        say(OPTIMAL)
        print(sum(os.times()[:4]), file=sys.stderr)
    """)
    assert outcome.result == ("optimum", 2)
    assert outcome.used.cpu_time >= 0.45
    assert outcome.used.cpu_time == pytest.approx(float(outcome.stderr), abs=0.1)


def test_threads_are_summed() -> None:
    outcome = run("""
        import threading
        for _ in range(3):
            threading.Thread(target=burn, args=[0.15]).start()
    """)
    assert 0.45 <= outcome.used.cpu_time < 0.85


def test_children_count_when_their_parent_discards_their_times() -> None:
    outcome = run("""
        signal.signal(signal.SIGCHLD, signal.SIG_IGN)
        for _ in range(2):
            done, working = os.pipe()
            child(lambda: (burn(0.2), time.sleep(0.5)))
            os.close(working)
            os.read(done, 1)
    """)
    assert outcome.used.cpu_time > 0.35


@linux_only
def test_fifty_detached_children_count_and_none_is_left() -> None:
    outcome = run("""
        ready, report = os.pipe()
        def linger():
            burn(0.01)
            os.write(2, b"%d " % os.getpid())
            os.write(report, b".")
            time.sleep(60)
        for _ in range(50):
            os.waitpid(child(lambda: (os.setsid(), child(linger))), 0)
        for _ in range(50):
            os.read(ready, 1)
        say(OPTIMAL)
        os.write(1, b"c %f" % sum(os.times()[:4]))
    """)
    pids = list(map(int, outcome.stderr.split()))
    assert outcome.result == ("optimum", 2)
    assert outcome.used.cpu_time >= float(outcome.stdout.split()[-1]) + 0.5
    assert len(pids) == 50
    assert not any(map(is_running, pids))


@linux_only
def test_a_detached_child_is_held_to_the_limit() -> None:
    outcome = run("child(lambda: (os.setsid(), child(burn, 20))); time.sleep(50)", seconds=0.3)
    assert outcome.used.limit == "time"
    assert outcome.used.cpu_time < 2


def test_a_sleeper_meets_the_wall_limit() -> None:
    outcome = run(["sleep", "50"], seconds=0.1)
    assert outcome.result == ("timeout", None)
    assert (outcome.used.limit, outcome.used.signal) == ("wall", signal.SIGTERM)
    assert "wall" in outcome.verdict.reason


def test_ignoring_sigterm_only_buys_the_grace() -> None:
    outcome = run(
        "signal.signal(signal.SIGTERM, signal.SIG_IGN); burn(0.4); time.sleep(50)", seconds=0.3
    )
    assert outcome.result == ("timeout", None)
    assert outcome.used.signal == signal.SIGKILL
    assert 2.3 <= outcome.used.wall_time < 40


_ANSWER_ON_SIGTERM = """
def answer(*_):
    time.sleep(0.1)
    say("o 3\\ns SATISFIABLE\\nv 010\\n")
    os._exit(10)
signal.signal(signal.SIGTERM, answer)
"""


@pytest.mark.parametrize("wrapper", [[], ["sh", "-c", '"$@"; true', "sh"]], ids=["bare", "script"])
def test_a_model_printed_on_sigterm_is_kept(wrapper: list[str]) -> None:
    outcome = run(wrapper + mock(_ANSWER_ON_SIGTERM + "burn(20)"), seconds=0.3)
    assert outcome.result == ("timeout", 3)


def test_a_stopped_child_is_woken_to_answer() -> None:
    script = """
os.waitpid(child(lambda: os.kill(os.getpid(), signal.SIGSTOP)), os.WUNTRACED)
signal.signal(signal.SIGTERM, signal.SIG_DFL)
burn(20)
"""
    assert run(_ANSWER_ON_SIGTERM + script, seconds=0.3).result == ("timeout", 3)


@pytest.mark.parametrize("cut", ["v 01", "v -1 2 -", "v -1\nv 2\n"])
def test_killed_within_a_model(cut: str) -> None:
    text = "o 3\ns OPTIMUM FOUND\n" + cut
    assert run(f"say({text!r}); burn(20)", seconds=0.2).result == ("timeout", None)


def test_spinning_after_an_optimum_is_a_timeout() -> None:
    assert run("say(OPTIMAL); burn(20)", seconds=0.2).result == ("timeout", 2)


def test_exiting_just_past_the_limit_is_a_timeout() -> None:
    outcome = run(
        """
        say(OPTIMAL)
        while time.process_time() < 0.2001:
            pass
        os._exit(30)
        """,
        seconds=0.2,
    )
    assert outcome.result == ("timeout", 2)


@linux_only
def test_a_starved_run_is_flagged_and_not_timed_out() -> None:
    # Its neighbours on the core are not its own, as on an overloaded machine.
    core = psutil.Process().cpu_affinity()[-1]
    pin = f"os.sched_setaffinity(0, [{core}])\n"
    # Linux may share a core among sessions, not processes, so each rival gets a session.
    rivals = [psutil.Popen(mock(pin + "burn(20)"), start_new_session=True) for _ in range(4)]
    try:
        script = """
end = time.monotonic() + 2.6
while time.monotonic() < end and time.process_time() < 0.75:
    pass
say(OPTIMAL)
"""
        outcome = run(pin + script, seconds=0.8)  # The wall limit is 2.2 s.
    finally:
        for rival in rivals:
            rival.kill()
            rival.wait()
    assert outcome.used.wall_time > 2.2
    assert outcome.used.starved
    assert outcome.result == ("optimum", 2)


def test_sleeping_is_not_starvation() -> None:
    assert not run(["sleep", "0.8"]).used.starved


def test_bounds_are_stamped_with_cpu_time() -> None:
    outcome = run("""
        say("o 5\\nc LB 1\\no 5\\n")
        time.sleep(0.5)
        burn(0.3)
        say("c LB 2\\n" + OPTIMAL)
    """)
    bounds = outcome.used.bounds
    assert [point[1:] for point in bounds if point[1] == "upper"] == [["upper", 5], ["upper", 2]]
    assert [point[2] for point in bounds if point[1] == "lower"] == [1, 2]
    assert float(bounds[0][0]) < float(bounds[-1][0]) <= outcome.used.cpu_time
    assert float(bounds[-1][0]) > 0.25


@pytest.mark.parametrize("lag", [0.1, 2], ids=["together", "solver much later"])
def test_a_suspension_is_not_counted(tmp_path, lag: float) -> None:
    note = tmp_path / "pids"
    script = f"""
        open({str(note)!r}, "w").write(f"{{os.getppid()}} {{os.getpid()}}")
        while os.path.exists({str(note)!r}):
            time.sleep(0.02)
        say(OPTIMAL)
    """
    with ThreadPoolExecutor() as pool:
        running = pool.submit(run, script, seconds=0.4)  # The wall limit is 1.6 s.
        wait_until(lambda: note.exists() and note.read_text())
        supervisor, solver = (psutil.Process(int(pid)) for pid in note.read_text().split())
        supervisor.suspend()
        solver.suspend()
        time.sleep(2)
        note.unlink()
        supervisor.resume()
        time.sleep(lag)
        with suppress(psutil.NoSuchProcess):
            solver.resume()
    assert running.result().result == ("optimum", 2)
    assert running.result().used.wall_time < 1.6 + lag
