"""The cache of compiled code, seen from fresh processes."""

from __future__ import annotations

import os
import subprocess
import sys
import time
from pathlib import Path

import psutil
import pytest

CALLEE = """
from maxsat.kernels.compiled import inlined

@inlined
def constant():
    return {}
"""
CALLER = """
from callee import constant
from maxsat.kernels.compiled import kernel

@kernel
def answer():
    return constant()

print(answer(), "cached" if answer.stats.cache_hits else "compiled")
"""


def test_kernel_is_cached_until_a_file_that_it_calls_changes(tmp_path: Path) -> None:
    def run() -> str:
        command = [sys.executable, "-B", str(tmp_path / "caller.py")]
        return subprocess.run(command, capture_output=True, text=True, check=True).stdout.strip()

    (tmp_path / "caller.py").write_text(CALLER)
    (tmp_path / "callee.py").write_text(CALLEE.format(1))
    assert [run(), run()] == ["1 compiled", "1 cached"]
    (tmp_path / "callee.py").write_text(CALLEE.format(2))
    assert run() == "2 compiled"


def python(folder: Path, *arguments: str, **environment: str) -> subprocess.CompletedProcess[str]:
    (folder / "caller.py").write_text(CALLER)
    (folder / "callee.py").write_text(CALLEE.format(1))
    command = [sys.executable, "-B", *arguments]
    return subprocess.run(
        command, capture_output=True, text=True, cwd=folder, env=os.environ | environment
    )


# Root can write anywhere, so numba is held to one folder, which cannot be made.
NO_FOLDER = {
    "NUMBA_CACHE_LOCATOR_CLASSES": "UserProvidedCacheLocator",
    "NUMBA_CACHE_DIR": "/dev/null/cache",
}
# With this limit, as on a full disk, a file can be made but nothing can be written to it.
FULL_DISK = "import resource; resource.setrlimit(resource.RLIMIT_FSIZE, (0, 0))"


@pytest.mark.parametrize("full", [False, True], ids=["no folder", "full disk"])
def test_without_a_cache_compiling_fails_and_a_kernel_warns(tmp_path: Path, full: bool) -> None:
    prelude = FULL_DISK if full else "pass"
    environment = {"NUMBA_CACHE_DIR": str(tmp_path / "cache")} if full else NO_FOLDER
    warned = python(tmp_path, "-c", f"{prelude}; import caller", **environment)
    assert warned.stdout == "1 compiled\n" and "NUMBA_CACHE_DIR" in warned.stderr
    command = f"{prelude}; from maxsat.cli import main; main()"
    refused = python(tmp_path, "-c", command, "--compile", **environment)
    assert refused.returncode == 1
    assert refused.stderr.count("\n") == 1 and "NUMBA_CACHE_DIR" in refused.stderr


def test_kinds_of_cpu_write_to_no_common_file(tmp_path: Path) -> None:
    def files() -> dict[Path, bytes]:
        return {path: path.read_bytes() for path in cache.rglob("*.nb?")}

    cache = tmp_path / "cache"
    python(tmp_path, "caller.py", NUMBA_CACHE_DIR=str(cache))
    first = files()
    python(tmp_path, "caller.py", NUMBA_CACHE_DIR=str(cache), NUMBA_CPU_NAME="generic")
    assert first and first.items() < files().items()


def test_a_first_run_answers_at_once_and_leaves_the_compiling_to_the_background(tmp_path):
    cache, pid_file = tmp_path / "cache", tmp_path / "pid"
    code = f"""
import pathlib, subprocess, maxsat
from maxsat.engines.local_search import local_search
from maxsat.engines.modern_oll.engine import modern_oll
from maxsat.presets import configure
from maxsat.scheduling.engine import Engine
from maxsat.scheduling.supervisor import Supervisor

def noting(*arguments, start=subprocess.Popen, **keywords):
    pathlib.Path({str(pid_file)!r}).write_text(str(start(*arguments, **keywords).pid))

subprocess.Popen = noting
formula = maxsat.from_clauses([], [[1], [-1]])
watcher = Supervisor(formula, configure("auto", {{}}).options("plain"), lambda _: None)
engines = [Engine(local_search, lambda *_: -1, essential=False), Engine(modern_oll)]
watcher.run_in_turn(engines, lambda: False)
print(watcher.proved_by, watcher.failures)
"""
    done = python(tmp_path, "-c", code, NUMBA_CACHE_DIR=str(cache))
    compiler = psutil.Process(int(pid_file.read_text()))
    try:
        assert done.stdout == "modern-oll []\n" and "until they are compiled" in done.stderr
        assert compiler.cmdline()[-1] == "--compile"
        deadline = time.monotonic() + 200
        while not list(cache.rglob("*.nbc")):
            assert time.monotonic() < deadline
            time.sleep(0.1)
    finally:
        compiler.terminate()
