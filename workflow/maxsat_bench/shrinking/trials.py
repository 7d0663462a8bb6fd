"""Runs a solver on a draft, and tells whether it fails as it did on the whole instance."""

import tempfile
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

import numpy as np

import maxsat
from maxsat.formula import Formula
from maxsat.formula.formula import only_clauses
from maxsat_bench.experiment.limits import MEGABYTE, Limits
from maxsat_bench.experiment.solvers import Solver
from maxsat_bench.instances.catalogue import read_again
from maxsat_bench.judge import Evidence, Submission, Verdict, examine, judge_instance
from maxsat_bench.judge.verdict import OPTIMUM, UNSATISFIABLE
from maxsat_bench.run.dialects import Dialect, spell
from maxsat_bench.run.measure import Measurement
from maxsat_bench.run.staging import launch
from maxsat_bench.shrinking.drafts import Draft

MARK = b"c cut down by maxsat-bench shrink\n"
WITNESS = "shrink"


class Outcome(NamedTuple):
    draft: Draft
    """With the model that refutes the solver, if that took one."""
    verdict: Verdict
    measurement: Measurement

    @property
    def failure(self) -> tuple[object, ...] | None:
        """Its kind: the reason but for numbers and paths, and for a crash how it ended."""
        words = (word.strip(":,.'\"()") for word in self.verdict.reason.split())
        kind = tuple(word for word in words if word.replace("_", "").isalpha())
        if self.verdict.status == "error":
            return (*kind, self.measurement.exit_code, self.measurement.signal)
        return kind if self.verdict.status == "wrong" else None


class Trials:
    def __init__(self, solver: Solver, limits: Limits, dialect: Dialect) -> None:
        self._solver, self._limits, self._dialect = solver, limits, dialect
        self.count = 0

    def text(self, draft: Draft) -> bytes:
        return MARK + spell(draft.clauses, draft.variables, self._dialect).encode()

    def expect_about(self, seconds: float) -> None:
        """A cut that makes the instance much harder is not worth the wait."""
        if not self._solver.takes("{time}"):
            self._limits = replace(self._limits, time=min(self._limits.time, 2 + 4 * seconds))

    def outcome(self, draft: Draft) -> Outcome:
        self.count += 1
        limits = self._limits
        with tempfile.TemporaryDirectory() as folder:
            path = Path(folder, "instance.cnf" if self._dialect == "cnf" else "instance.wcnf")
            path.write_bytes(self.text(draft))
            formula = only_clauses(read_again(path))
            used, stdout, stderr = launch(self._solver, path, limits, Path(folder))
        evidence = examine(formula, stdout, stderr)
        memory, trusted = limits.memory_mb * MEGABYTE, self._solver.trusted
        run = Submission("it", used, evidence, limits.time, memory, trusted, limits.wall)
        verdict = _judge(run, formula, draft.witness)
        claims_least = run.answer in (OPTIMUM, UNSATISFIABLE) and verdict.cost != 0
        if claims_least and verdict.status not in ("wrong", "error"):
            model = maxsat.solve(formula, time_limit=limits.deadline).model
            if model is not None:
                draft = replace(draft, witness=frozenset(x for x in model if x > 0))
                verdict = _judge(run, formula, draft.witness)
        return Outcome(draft, verdict, used)


def _judge(run: Submission, formula: Formula, witness: frozenset[int]) -> Verdict:
    """The witness counts only as a model that is checked here, whoever found it."""
    model = np.isin(np.arange(1, formula.variables + 1), list(witness))
    cost = formula.cost(model) if formula.broken_hard_clause(model) is None else None
    found = Measurement(cpu_time=0, wall_time=0, peak_memory_mb=0, exit_code=0)
    rival = Submission(WITNESS, found, Evidence(checked_cost=cost), 1, 1)
    return judge_instance([run, rival]).verdicts[0]
