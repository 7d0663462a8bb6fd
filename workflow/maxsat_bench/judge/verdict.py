"""Judge one run by itself, before it is compared with the others."""

from __future__ import annotations

import signal
from dataclasses import dataclass, replace
from typing import Literal, TypeAlias

from maxsat_bench.judge.evidence import Evidence
from maxsat_bench.run.measure import Measurement
from maxsat_bench.run.veripb import ProofCheck

Status: TypeAlias = Literal[
    "optimum", "unsat", "timeout", "memout", "unknown", "unsupported", "error", "wrong"
]

OPTIMUM, UNSATISFIABLE, SATISFIABLE = "OPTIMUM FOUND", "UNSATISFIABLE", "SATISFIABLE"
TRUSTED = "trusted without a model"
_EXIT_CODES = {OPTIMUM: 30, UNSATISFIABLE: 20, SATISFIABLE: 10, "UNKNOWN": 0}
# Solvers that give up in good order: clasp at its own limit with a model, and Open-WBO.
_CLASP_INTERRUPTED, _OPEN_WBO_UNKNOWN = 11, 40
_TIMEOUT_COMMAND = 124
_SIGNALS_FROM = 128  # as a shell reports them


@dataclass(frozen=True)
class Submission:
    solver: str
    measurement: Measurement
    evidence: Evidence
    time_limit: float
    memory_limit: int
    """In bytes."""
    trusted: bool = False
    """Whether an optimum without a model counts."""
    wall_limit: float | None = None
    proof: ProofCheck | None = None
    is_cut: bool = False
    """Whether it ran under higher limits, so that the evidence dates from beyond these."""

    @property
    def answer(self) -> str | None:
        """The `s` line, if there is just one."""
        lines = self.evidence.status_lines
        return lines[0] if len(lines) == 1 else None


@dataclass(frozen=True)
class Verdict:
    status: Status
    cost: int | None = None
    """The cost of a checked model, or the optimum that a trusted solver claims."""
    reason: str = ""
    certified: bool | None = None
    """Whether the checker verified that it is solved. None if it gave no word on a proof."""

    @property
    def is_solved(self) -> bool:
        return self.status in ("optimum", "unsat")

    def noting(self, remark: str) -> Verdict:
        return replace(self, reason="; ".join(filter(None, [self.reason, remark])))


def judge_alone(run: Submission) -> Verdict:
    stopped = _stopped_by_limit(run) or _failed(run)
    in_good_order = run.measurement.exit_code in (_CLASP_INTERRUPTED, _OPEN_WBO_UNKNOWN)
    finished = stopped is None or (stopped.status == "unknown" and in_good_order)
    if fault := _false_claim(run, finished):
        return Verdict("wrong", reason=fault)
    return _at_deadline(run, stopped).noting(_caveat(run)) if stopped else _answered(run)


def _caveat(run: Submission) -> str:
    """Why a run that hit a limit may have had a better cost than it is given."""
    used, evidence = run.measurement, run.evidence
    if run.is_cut:
        return "taken from a run under higher limits"
    was_killed = used.limit and (used.exit_code is None or used.exit_code > _SIGNALS_FROM)
    if was_killed and (evidence.checked_cost is None or evidence.ends_mid_line):
        return "any output that it had not flushed is lost"
    return ""


def _at_deadline(run: Submission, verdict: Verdict) -> Verdict:
    """A model that was found in the grace period earns only the cost announced before it."""
    if not run.measurement.searched_on or verdict.cost is None:
        return verdict
    in_time = [int(value) for _, side, value in run.measurement.bounds if side == "upper"]
    cost = max(verdict.cost, in_time[-1]) if in_time else None
    if cost == verdict.cost:
        return verdict
    return replace(verdict, cost=cost).noting(f"the model of cost {verdict.cost} came too late")


def _false_claim(run: Submission, finished: bool) -> str | None:
    evidence = run.evidence
    if evidence.broken_clause is not None:
        return f"the model falsifies hard clause {evidence.broken_clause}"
    if evidence.breach is not None:
        return evidence.breach
    if evidence.impossible_cost is not None:
        return f"no assignment can cost {evidence.impossible_cost}"
    if run.answer == UNSATISFIABLE and not evidence.has_hard_clauses:
        return "claims unsatisfiable, but there are no hard clauses"
    checked, claimed = evidence.checked_cost, evidence.claimed_cost
    if checked is None or claimed is None or checked == claimed:
        return None
    if finished and run.answer in (OPTIMUM, SATISFIABLE) and not evidence.unreadable:
        return f"claims cost {claimed}, but the model costs {checked}"
    # A solver may be stopped between finding a model, announcing its cost and printing it. So the
    # model only has to be as good as what was announced above it.
    announced = evidence.cost_before_model
    if announced is not None and checked > announced and not evidence.unreadable:
        return f"claims cost {announced}, but the model costs {checked}"
    return None


def _stopped_by_limit(run: Submission) -> Verdict | None:
    used, cost = run.measurement, run.evidence.checked_cost
    limit = used.limit
    if limit is None and used.peak_memory_mb * 2**20 > run.memory_limit:
        limit = "memory"
    elif limit is None and used.cpu_time > run.time_limit:
        limit = "time"
    if limit == "memory":
        return Verdict("memout", cost, f"passed the memory limit of {run.memory_limit >> 20} MB")
    if limit == "time":
        return Verdict("timeout", cost, f"passed the CPU time limit of {run.time_limit:g} s")
    if limit == "wall" and run.wall_limit:
        return Verdict("timeout", cost, f"passed the wall time limit of {run.wall_limit:g} s")
    if limit == "wall":
        cause = "starved of CPU" if used.starved else "idle"
        return Verdict("timeout", cost, f"passed the wall time limit while {cause}")
    return None


def _failed(run: Submission) -> Verdict | None:
    used, evidence = run.measurement, run.evidence
    crashed = used.exit_code not in _EXIT_CODES.values()
    proved = run.answer in (OPTIMUM, UNSATISFIABLE)
    if proved and not evidence.has_exit_codes:
        crashed = used.exit_code is None or used.exit_code > _SIGNALS_FROM
    if evidence.out_of_memory and (crashed or not proved):
        return Verdict("memout", evidence.checked_cost, "reported that it ran out of memory")
    if evidence.unsupported is not None and used.signal is None and not proved:
        return Verdict("unsupported", reason=evidence.unsupported)
    if not crashed:
        return None
    if _gave_up(run):
        reason = f"gave up, with exit code {used.exit_code}"
        return Verdict("unknown", evidence.checked_cost, reason)
    ending = (
        f"exit code {used.exit_code}" if used.signal is None else f"died of {_name(used.signal)}"
    )
    reason = ": ".join(filter(None, [ending, evidence.last_error]))
    return Verdict("error", evidence.checked_cost, reason)


def _gave_up(run: Submission) -> bool:
    code = run.measurement.exit_code
    if code == _TIMEOUT_COMMAND:
        return True
    if code in (_CLASP_INTERRUPTED, _OPEN_WBO_UNKNOWN):
        return run.evidence.checked_cost is not None or run.answer in (SATISFIABLE, "UNKNOWN")
    # clasp at its own limit, before it has a model.
    return code == 1 and run.answer == "UNKNOWN" and "INTERRUPTED" in run.evidence.last_error


def _name(number: int) -> str:
    try:
        return signal.Signals(number).name
    except ValueError:
        return f"signal {number}"


def _answered(run: Submission) -> Verdict:
    """The verdict on a run that ended normally, within its limits."""
    evidence, answer = run.evidence, run.answer
    if len(evidence.status_lines) > 1:
        return Verdict("error", reason=f"s lines differ: {', '.join(evidence.status_lines)}")
    if answer is not None and answer not in _EXIT_CODES:
        return Verdict("error", reason=f"unknown s line: {answer}")
    if evidence.unreadable and answer != UNSATISFIABLE:
        return Verdict("error", reason=evidence.unreadable)
    if answer is None:
        return Verdict("unknown", evidence.checked_cost, "no s line")

    status: Status = "unknown"
    cost, notes = evidence.checked_cost, []
    if answer == UNSATISFIABLE:
        status = "unsat"
    elif answer != OPTIMUM:
        notes.append("ended without a proof")
    elif cost is not None:
        status = "optimum"
    elif run.trusted and evidence.claimed_cost is not None:
        status, cost = "optimum", evidence.claimed_cost
        notes.append(TRUSTED)
    else:
        notes.append("claims an optimum but prints no model")
    # Exit codes joined the protocol late, so 0 goes with any answer.
    if evidence.has_exit_codes and run.measurement.exit_code not in (0, _EXIT_CODES[answer]):
        notes.append(f"exit code {run.measurement.exit_code} clashes with s {answer}")
    return Verdict(status, cost, "; ".join(notes))
