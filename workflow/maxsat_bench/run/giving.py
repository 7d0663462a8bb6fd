"""What a solver is given of an instance: the file, a copy in another format, or a translation."""

import re
from pathlib import Path
from typing import NamedTuple

from maxsat.formula import write
from maxsat.formula.blocks import read_text
from maxsat_bench.instances.catalogue import read_again
from maxsat_bench.run.definition import Run
from maxsat_bench.run.formats import Format
from maxsat_bench.run.measure.supervisor.logs import Goal
from maxsat_bench.run.translating import translator


class Given(NamedTuple):
    path: Path
    goal: Goal = "maxsat"
    translator: tuple[str, ...] = ()
    """The start of the command, if the file is written only as part of the run."""
    is_provable: bool = False
    """Whether the run's proof is to be checked against this file."""


def give(run: Run, format_: Format | None, folder: Path) -> Given:
    """Copies are made now, in `folder`, and cost the solver nothing."""
    solver, source, facts = run.solver, run.instance.path, run.instance.facts
    goal: Goal = "max" if facts.maximises else "min" if facts.beyond_clauses else "maxsat"
    copy = folder / "instance.wcnf"
    if format_ == "opb":
        return Given(_plain_copy(source, folder), goal)
    if facts.beyond_clauses and solver.is_command:
        return Given(copy, translator=(*translator(solver.encode, format_, source, copy),))
    needs_copy = format_ or solver.proves or (solver.is_command and facts.pseudo_boolean)
    if facts.beyond_clauses or not needs_copy:
        return Given(source, goal)
    # A proof names clauses by their place, so solver and checker must read the same ones.
    write(read_again(source), copy, format=format_ or "new")
    return Given(copy, is_provable=solver.proves)


def _plain_copy(source: Path, folder: Path) -> Path:
    """Uncompressed, and under the suffix that solvers go by."""
    with source.open("rb") as file:
        start, pieces = read_text(file)
        copy = folder / ("instance.wbo" if re.search(rb"(?m)^soft\s*:", start) else "instance.opb")
        with copy.open("wb") as target:
            target.writelines(pieces)
    return copy
