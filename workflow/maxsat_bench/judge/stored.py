"""What the steps that make runs need to ask the judge."""

from maxsat.formula import Formula
from maxsat_bench.experiment.limits import MEGABYTE
from maxsat_bench.judge.evidence import Evidence, examine
from maxsat_bench.judge.verdict import UNSATISFIABLE, Submission, judge_alone
from maxsat_bench.run.measure import Measurement
from maxsat_bench.run.store import Record


def submission_of(solver: str, record: Record, trusted: bool = False) -> Submission:
    return Submission(
        solver,
        Measurement(**record["measurement"]),
        Evidence(**record["evidence"]),
        record["time_limit"],
        record["memory_limit_mb"] * MEGABYTE,
        trusted,
    )


def is_error(record: Record) -> bool:
    return judge_alone(submission_of("", record)).status == "error"


def gives_optimum(formula: Formula, optimum: int | None, stdout: bytes) -> bool:
    """Whether the output has that cost, proved or not, or says unsatisfiable for None."""
    evidence = examine(formula, stdout, b"")
    if optimum is None:
        return evidence.status_lines == [UNSATISFIABLE]
    is_sound = not (evidence.broken_clause or evidence.impossible_cost)
    return is_sound and {evidence.checked_cost, evidence.claimed_cost} - {None} == {optimum}
