"""What a solver finds when it starts, and what is left when it or the harness ends."""

import os
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import psutil
import pytest

from maxsat_bench.run.measure import measure
from tests.measure.mocks import OPTIMAL, is_running, mock, printing, run, wait_until


def test_concurrent_runs_have_private_folders_and_separate_accounts() -> None:
    script = """
        open("scratch", "x").close()
        assert os.path.samefile(".", os.environ["TMPDIR"])
        held = touch({megabytes})
        time.sleep(0.2)
        os.write(2, os.getcwdb())
        say(OPTIMAL)
    """
    with ThreadPoolExecutor() as pool:
        small, large = pool.map(run, [script.format(megabytes=size) for size in (1, 80)])
    assert small.result == large.result == ("optimum", 2)
    assert small.used.peak_memory_mb < 40 < 80 < large.used.peak_memory_mb
    assert small.stderr != large.stderr
    assert not any(Path(os.fsdecode(outcome.stderr)).exists() for outcome in (small, large))


def test_stdin_is_at_its_end() -> None:
    assert run("assert sys.stdin.read() == ''; say(OPTIMAL)").result == ("optimum", 2)


def test_the_environment_is_the_callers_with_one_thread(monkeypatch: pytest.MonkeyPatch) -> None:
    run(["true"])
    monkeypatch.setenv("LICENCE", "é {x}")
    monkeypatch.setenv("OMP_NUM_THREADS", "8")
    outcome = run(["sh", "-c", 'echo "$LICENCE" $OMP_NUM_THREADS $OPENBLAS_NUM_THREADS'])
    assert outcome.stdout.decode() == "é {x} 1 1\n"


def test_a_relative_program_is_found(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    (tmp_path / "my solver").symlink_to("/bin/sh")
    monkeypatch.chdir(tmp_path)
    assert run(["./my solver", *printing(OPTIMAL)[1:]]).result == ("optimum", 2)


def test_a_program_that_cannot_start_is_an_error(tmp_path: Path) -> None:
    verdict = run([str(tmp_path / "absent")]).verdict
    assert verdict.status == "error"
    assert "absent: No such file" in verdict.reason


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs /dev/full")
def test_a_full_disk_is_not_a_result(tmp_path: Path) -> None:
    (tmp_path / "stdout").symlink_to("/dev/full")
    with pytest.raises(OSError, match="No space left"):
        measure(printing(OPTIMAL), time_limit=30, memory_limit=1 << 30, output=tmp_path)


_HARNESS = """
import pathlib, signal, sys
from maxsat_bench.run.measure import measure
signal.signal(signal.SIGINT, signal.default_int_handler)
measure(sys.argv[2:], time_limit=50, memory_limit=1 << 30, output=pathlib.Path(sys.argv[1]))
"""


@pytest.mark.skipif(not psutil.LINUX, reason="needs a subreaper")
@pytest.mark.parametrize(
    ("victim", "number"),
    [
        ("harness", signal.SIGKILL),
        ("harness", signal.SIGINT),
        ("supervisor", signal.SIGTERM),
        ("supervisor", signal.SIGKILL),
    ],
)
def test_an_interrupted_run_leaves_no_process_and_no_result(
    tmp_path: Path, victim: str, number: signal.Signals
) -> None:
    # A killed supervisor cannot clear up, and the harness can only reach the solver's group.
    clears_up = (victim, number) != ("supervisor", signal.SIGKILL)
    report, scratch, output = tmp_path / "pids", tmp_path / "scratch", tmp_path / "output"
    scratch.mkdir()
    solver = mock(f"""
        signal.signal(signal.SIGTERM, signal.SIG_IGN)
        pids = os.getppid(), os.getpid()
        def linger():
            if {clears_up}:
                os.setsid()
            with open({str(report)!r}, "w") as file:
                print(*pids, os.getpid(), file=file)
            time.sleep(60)
        child(linger)
        time.sleep(60)
    """)
    with subprocess.Popen(
        [sys.executable, "-c", _HARNESS, output, *solver],
        env={**os.environ, "TMPDIR": str(scratch)},
        stderr=subprocess.DEVNULL,
    ) as harness:
        wait_until(lambda: report.exists() and report.read_text().endswith("\n"))
        pids = list(map(int, report.read_text().split()))
        os.kill(harness.pid if victim == "harness" else pids[0], number)
        assert harness.wait() != 0
    wait_until(lambda: not any(map(is_running, pids)))
    assert not any(output.iterdir())
    assert not (clears_up and any(scratch.iterdir()))
