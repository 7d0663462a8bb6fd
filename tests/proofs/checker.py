"""VeriPB, the checker that we did not write."""

import re
import shutil
import subprocess
from pathlib import Path

import pytest

import maxsat

VERIPB = shutil.which("veripb") or shutil.which(Path.home() / ".cargo" / "bin" / "veripb")
needs_checker = pytest.mark.skipif(not VERIPB, reason="veripb is not installed")


def verified(instance, proof):
    """The bounds that VeriPB accepts, with None for infinity, or else its complaint."""
    done = subprocess.run([VERIPB, "--wcnf", instance, proof], capture_output=True, text=True)
    found = re.search(r"^s VERIFIED BOUNDS (\w+) <= obj <= (\w+)$", done.stdout, re.MULTILINE)
    if done.returncode or not found or "Warning" in done.stdout:
        return done.stdout + done.stderr
    return tuple(None if bound == "INF" else int(bound) for bound in found.groups())


def prove(formula, folder, solver="auto", **options):
    """The result, and what VeriPB makes of its proof."""
    maxsat.write(formula, folder / "instance.wcnf")
    result = maxsat.solve(formula, solver, proof=folder / "proof.pbp", **options)
    return result, verified(folder / "instance.wcnf", folder / "proof.pbp")
