"""Finds out whether a command can read an instance as it is, or which format it needs.

Tiny formulas with known answers decide that, never the answer to a real instance. So no wrong
answer gets a second try, and no measured run includes a failed one.
"""

import bz2
import gzip
import lzma
import re
import tempfile
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import product
from pathlib import Path
from typing import Literal, NamedTuple, TypeAlias

import numpy as np
import zstandard

from maxsat.formula import Formula, Problem, from_clauses, read
from maxsat.formula.compression import PIECE_BYTES, decompressed
from maxsat_bench.experiment.limits import Limits
from maxsat_bench.experiment.solvers import Solver
from maxsat_bench.instances.discovery import Instance
from maxsat_bench.run.dialects import Clause, Dialect, spell
from maxsat_bench.run.staging import launch

Format: TypeAlias = Literal["old", "new", "opb"]
Checker: TypeAlias = Callable[[Formula | Problem, int | None, bytes], bool]
"""Whether an output gives the formula's optimum, which is None if it is unsatisfiable."""

_PROBE_SECONDS = 5.0
_WCNF: tuple[Literal["new", "old"], ...] = ("new", "old")
_FIRST_STATEMENT = re.compile(rb"^[ \t]*[^c\s].*\n", re.MULTILINE)
_PACKERS: dict[bytes, Callable[[bytes], bytes]] = {
    b"\x1f\x8b": gzip.compress,
    b"BZh": bz2.compress,
    b"\xfd7zXZ": lzma.compress,
    b"\x5d\0\0": partial(lzma.compress, format=lzma.FORMAT_ALONE),
    b"\x28\xb5\x2f\xfd": zstandard.compress,
    b"\x50\x2a\x4d\x18": zstandard.compress,
}


@dataclass(frozen=True)
class Shape:
    """What a solver's reader can stumble over."""

    kind: str
    dialect: Dialect
    magic: bytes = b""
    """Of the compression, if any."""
    suffix: str = ".wcnf"

    @property
    def is_standard(self) -> bool:
        """The Evaluation's rules oblige every solver to read this."""
        return self.dialect == "new" and not self.magic


class _Probe(NamedTuple):
    hard: list[list[int]]
    weights: list[int]

    @property
    def formula(self) -> Formula:
        return from_clauses(self.hard, _SOFT, self.weights)

    @property
    def optimum(self) -> int | None:
        formula, models = self.formula, map(np.array, product([False, True], repeat=3))
        costs = (formula.cost(m) for m in models if formula.broken_hard_clause(m) is None)
        return min(costs, default=None)


# The best model mixes true and false, and changes if the hard clauses or weights are overlooked.
_SOFT = [[1], [-2], [3]] * 3 + [[-1], [2], [-3], [-1, 2, -3]]
_HARD = [[-1, -3], [1, 2]]
_WEIGHTS = [2, 3, 5] * 3 + [17, 19, 7, 11]
_PROBES = {
    "plain": _Probe([], [1] * len(_SOFT)),
    "partial": _Probe(_HARD, [1] * len(_SOFT)),
    "weighted": _Probe(_HARD, _WEIGHTS),
}
# Only this shows up a solver that takes the old format's hard clauses for heavy soft ones.
_UNSATISFIABLE = [[1, 2], [-1], [-2]]
# Its optimum changes if a constraint, a sign or a coefficient is overlooked.
_OPB_OPTIMUM, _OPB_PROBE = (
    -3,
    (
        "* #variable= 4 #constraint= 2\n"
        "min: -4 x1 +2 x2 -5 x3 -1 x4 ;\n"
        "-2 x1 -3 x3 +1 x2 -2 x4 >= -2 ;\n"
        "+1 x2 +1 x4 = 1 ;\n"
    ),
)


def shape_of(instance: Instance) -> Shape:
    with instance.path.open("rb") as file:
        magic = next(filter(file.read(8).startswith, _PACKERS), b"")
        file.seek(0)
        text, statement = b"", None
        for piece in decompressed(iter(partial(file.read, PIECE_BYTES), b"")):
            text = text[text.rfind(b"\n") + 1 :] + piece
            if statement := _FIRST_STATEMENT.search(text):
                break
    suffix = re.search(r"(\.w?cnf)?(\.[a-z]\w*)?$", instance.path.name, re.IGNORECASE)
    shape = Shape(instance.facts.kind, "new", magic, suffix[0] if suffix else "")
    match statement[0].lower().split() if statement else []:
        case [b"p", b"cnf", *_]:
            return replace(shape, dialect="cnf")
        case [b"p", _, _, _]:
            return replace(shape, dialect="old without top")
        case [b"p", *_]:
            return replace(shape, dialect="old")
    return shape


class FormatFinder:
    def __init__(self, scratch: Path, is_right: Checker) -> None:
        self._scratch = scratch
        self._is_right = is_right
        self._known: dict[tuple[object, ...], bool] = {}

    def needed_format(self, solver: Solver, instance: Instance, limits: Limits) -> Format | None:
        """None if the file will do as it is, or if no other format does better."""
        if not solver.is_command:
            return None
        facts, limits = instance.facts, Limits(_PROBE_SECONDS, limits.memory_mb)
        if not facts.pseudo_boolean:
            shape = shape_of(instance)
            # A solver that proves never gets the file as it is, but a copy in the new format.
            formats = _WCNF if solver.proves else (None, *_WCNF)
            best = None if shape.is_standard else self._best(solver, shape, formats, limits)
            return None if solver.proves and best == "new" else best
        may_get_opb = not solver.encode and not (solver.proves and not facts.beyond_clauses)
        if may_get_opb and facts.beyond_clauses and self._reads_opb(solver, limits):
            return "opb"
        best = self._best(solver, Shape(facts.kind, "old"), _WCNF, limits)
        return best or ("opb" if may_get_opb and self._reads_opb(solver, limits) else "new")

    def _best(
        self,
        solver: Solver,
        shape: Shape,
        formats: Sequence[Literal["old", "new"] | None],
        limits: Limits,
    ) -> Format | None:
        probes = [_PROBES[shape.kind]]
        if shape.dialect == "old without top" and shape.kind == "weighted":
            probes = [_Probe([], _WEIGHTS)]
        elif shape.dialect == "old" and probes[0].hard:
            probes.append(probes[0]._replace(hard=_UNSATISFIABLE))
        best, most = None, 0
        for format_ in formats:
            given = Shape(shape.kind, format_) if format_ else shape
            passed = 0
            while passed < len(probes) and self._passes(solver, probes[passed], given, limits):
                passed += 1
            if passed > most:
                best, most = format_, passed
            if passed == len(probes):
                break
        return best

    def _reads_opb(self, solver: Solver, limits: Limits) -> bool:
        question = (solver.portable_command, solver.version, "opb")
        if question not in self._known:
            with tempfile.TemporaryDirectory(dir=self._scratch) as folder:
                path = Path(folder, "probe.opb")
                path.write_text(_OPB_PROBE)
                problem = read(path)
                _, stdout, _ = launch(solver, path, limits, Path(folder))
            self._known[question] = self._is_right(problem, _OPB_OPTIMUM, stdout)
        return self._known[question]

    def _passes(self, solver: Solver, probe: _Probe, shape: Shape, limits: Limits) -> bool:
        question = (solver.portable_command, solver.version, shape, repr(probe))
        if question not in self._known:
            with tempfile.TemporaryDirectory(dir=self._scratch) as folder:
                path = Path(folder, f"probe{shape.suffix}")
                text = _spell(probe, shape).encode()
                path.write_bytes(_PACKERS[shape.magic](text) if shape.magic else text)
                _, stdout, _ = launch(solver, path, limits, Path(folder))
            self._known[question] = self._is_right(probe.formula, probe.optimum, stdout)
        return self._known[question]


def _spell(probe: _Probe, shape: Shape) -> str:
    hard = [Clause(None, tuple(literals)) for literals in probe.hard]
    return spell([*hard, *map(Clause, probe.weights, map(tuple, _SOFT))], 3, shape.dialect)
