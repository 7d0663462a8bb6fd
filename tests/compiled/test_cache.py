"""The cache of compiled code, seen from fresh processes."""

from __future__ import annotations

import subprocess
import sys
from pathlib import Path

CALLEE = """
from maxsat.algorithms.compiled import inlined

@inlined
def constant():
    return {}
"""
CALLER = """
from callee import constant
from maxsat.algorithms.compiled import kernel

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
