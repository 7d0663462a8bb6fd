"""However the workflow is stopped, the same command carries on and repeats no finished run."""

import os
import resource
import signal
from pathlib import Path

from tests.workflow.project import Project, is_running, wait_until, write

COMMAND = ("run", "mine.yaml", "--cores", "1", "--", "gather")


def test_every_way_of_stopping(tmp_path: Path) -> None:
    project = Project(tmp_path, instances=5)
    stops = [
        (os.kill, signal.SIGKILL),
        (os.killpg, signal.SIGKILL),
        (os.killpg, signal.SIGINT),
        (os.kill, signal.SIGTERM),
    ]
    for held, (send, number) in enumerate(stops, 2):
        write(tmp_path / "hold", f"{held}\n")
        with project.started(*COMMAND) as workflow:
            wait_until(lambda held=held: held in project.starts())
            if held == 2:
                assert "in use by another run" in project.run(*COMMAND, status=1)
            send(workflow.pid, number)
            output = workflow.communicate(timeout=180)[0]
        assert workflow.returncode != 0
        assert "Traceback" not in output
        assert number == signal.SIGKILL or "Finished runs are kept" in output
        wait_until(lambda: not any(is_running(pid) for _, pid in project.journal()))

    assert "Unfinished: 4 of 5 runs" in project.run("report", "results/mine")
    assert (project.description()["finished_runs"], len(project.outcomes())) == (4, 4)

    (tmp_path / "hold").unlink()
    project.run(*COMMAND)
    assert project.starts() == [1, 2, 2, 3, 3, 4, 4, 5, 5]
    assert project.outcomes() == [("optimum", cost) for cost in range(1, 6)]


def test_a_disk_that_takes_no_more(tmp_path: Path) -> None:
    """A limit on file size fails a write halfway, as a full disk does, and needs no privileges."""
    project = Project(tmp_path, instances=3)
    write(tmp_path / "flood", "2\n")
    output = project.run(
        *COMMAND,
        status=1,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (100_000, 100_000)),
    )
    assert "File too large" in output
    keys = {path.name.partition(".")[0] for path in tmp_path.glob("results/.store/runs/*/*")}
    assert len(keys) == 1, "only the first run's files"

    project.run(*COMMAND)
    assert project.starts() == [1, 2, 2, 3]
    assert project.outcomes() == [("optimum", cost) for cost in (1, 2, 3)]
