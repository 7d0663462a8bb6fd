"""`maxsat-bench init`: writes an experiment file that runs as it stands."""

import json
import shlex
from argparse import Namespace
from pathlib import Path

from maxsat_bench.errors import InputError
from maxsat_bench.experiment.loading import packaged_experiments
from maxsat_bench.text import read_text, suggest

_TEMPLATE = """\
# Folders, archives or .txt lists (relative to this file), or suites from `maxsat-bench list`.
# A sub-folder is a family. An optima.csv (instance,cost) in a folder gives reference optima.
instances: [generated-small]

solvers:
  - auto
  - rc2
  - {name: msu3-totalizer, preset: msu3, options: {encoding: totalizer}}
  # Any program that speaks the MaxSAT Evaluation protocol:
  # - {name: mine, command: [./bin/solver, "{instance}"]}

# For each run. Time is the CPU time of the solver's whole process tree.
limits: {time: 10s, memory: 2GB}
"""


def main(arguments: Namespace) -> None:
    path: Path = arguments.file
    if path.suffix not in (".yaml", ".yml"):
        path = path / "experiment.yaml" if path.is_dir() else Path(f"{path}.yaml")
    if path.exists() or path.is_symlink():
        raise InputError(f"{path} exists already; give another file name")
    body = _packaged(arguments.original) if arguments.original else _TEMPLATE
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f"name: {json.dumps(path.stem, ensure_ascii=False)}\n{body}", encoding="utf-8")
    print(f"Wrote {path}. Edit it, then: maxsat-bench run {shlex.quote(str(path))}")


def _packaged(name: str) -> str:
    packaged = packaged_experiments()
    if name not in packaged:
        raise InputError(f"unknown experiment '{name}'; {suggest(name, packaged)}")
    lines = read_text(packaged[name]).splitlines(keepends=True)
    return "".join(line for line in lines if not line.startswith("name:"))
