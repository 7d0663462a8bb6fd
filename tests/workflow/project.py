"""A user's folder with instances and a solver in it, and the real commands run on that."""

import contextlib
import json
import os
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import psutil

from maxsat_bench.experiment.resources import SNAKEFILE
from maxsat_bench.results import load
from tests.workflow.warm import WarmProcess

# Instance N has the optimum N, with variable 1 true. The solver notes each start in a journal, and
# while the file `hold` exists it waits on the instances that are listed in it.
SOLVER = """#!/bin/sh
cost=$(sed -n 's/^c optimum //p' "$1")
echo "$cost $$" >> "$PROJECT/journal"
while grep -qx "$cost" "$PROJECT/hold" 2>/dev/null; do sleep 0.05; done
if grep -qx "$cost" "$PROJECT/flood" 2>/dev/null; then head -c 300000 /dev/urandom | od -An -x; fi
printf 'o %s\\ns OPTIMUM FOUND\\nv 1\\n' "$cost"
"""


def instance_text(optimum: int) -> str:
    return f"c optimum {optimum}\nh 1 0\n{optimum} -1 0\n"


def write(path: Path, text: str, executable: bool = False) -> Path:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text)
    if executable:
        path.chmod(0o755)
    return path


def wait_until(condition: Callable[[], object], seconds: float = 180) -> None:
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, "waited in vain"
        time.sleep(0.05)


def is_running(pid: int) -> bool:
    try:
        return bool(psutil.Process(pid).status() != psutil.STATUS_ZOMBIE)
    except psutil.NoSuchProcess:
        return False


class Folder:
    """Where commands are run."""

    def __init__(self, folder):
        self.folder = folder

    @contextlib.contextmanager
    def started(self, *arguments, module="maxsat_bench.cli", cold=False, **options):
        """Unless `cold`, the command's process is forked from one that has done its imports."""
        environment = {**os.environ, "PROJECT": str(self.folder)}
        if cold or options:
            command = [sys.executable, "-m", module, *arguments]
            options |= {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT, "text": True}
            process = subprocess.Popen(
                command, cwd=self.folder, env=environment, start_new_session=True, **options
            )
        else:
            process = WarmProcess(module, arguments, self.folder, environment)
        with process:
            try:
                yield process
            finally:
                process.kill()

    def run(self, *arguments, status=0, **options):
        with self.started(*arguments, **options) as process:
            output = process.communicate(timeout=600)[0]
        assert process.returncode == status, output
        assert "Traceback" not in output, output
        return output


class Project(Folder):
    def __init__(self, folder: Path, instances: int) -> None:
        super().__init__(folder)
        self.experiments = "mine.yaml"
        self.results = folder / "results" / "mine"
        for optimum in range(1, instances + 1):
            self.add_instance(optimum)
        write(folder / "solver", SOLVER, executable=True)
        write(folder / "mine.yaml", "instances: [set]\nsolvers: [{name: sh, command: ./solver}]\n")

    def add_instance(self, optimum: int) -> None:
        write(self.folder / "set" / "family" / f"{optimum}.wcnf", instance_text(optimum))

    def snakemake(self, *arguments, status=0, cold=False, **config):
        """The bare command, as in a checkout."""
        settings = [f"{k}={v}" for k, v in {"experiment": self.experiments, **config}.items()]
        flags = ["--snakefile", str(SNAKEFILE), "--cores", "1", "--config", *settings]
        return self.run(*arguments, *flags, module="snakemake", status=status, cold=cold)

    def journal(self) -> list[tuple[int, int]]:
        """The instance and the process id of each start of the solver."""
        path = self.folder / "journal"
        lines = path.read_text().splitlines() if path.exists() else []
        return [(int(line.split()[0]), int(line.split()[1])) for line in lines]

    def starts(self) -> list[int]:
        return sorted(instance for instance, _ in self.journal())

    def outcomes(self, name: str = "mine") -> list[tuple[str, int]]:
        runs = load(self.results.with_name(name))
        return list(zip(runs["status"], runs["cost"], strict=True))

    def description(self) -> Any:
        return json.loads((self.results / "experiment.json").read_text())
