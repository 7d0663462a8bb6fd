"""The judge's view of the run store."""

from maxsat.formula import Formula
from maxsat_bench.experiment.limits import MEGABYTE
from maxsat_bench.instances.references.known import Known, Reference
from maxsat_bench.judge.evidence import Evidence, examine
from maxsat_bench.judge.instance import InstanceVerdicts, disagreements, judge_instance
from maxsat_bench.judge.verdict import UNSATISFIABLE, Submission, judge_alone
from maxsat_bench.run.measure import Measurement
from maxsat_bench.run.plan import PlannedInstance
from maxsat_bench.run.store import Record, Store
from maxsat_bench.run.veripb import ProofCheck


def submission_of(solver: str, record: Record, trusted: bool = False) -> Submission:
    return Submission(
        solver,
        Measurement(**record["measurement"]),
        Evidence(**record["evidence"]),
        record["time_limit"],
        record["memory_limit_mb"] * MEGABYTE,
        trusted,
        record.get("wall_limit"),
        ProofCheck(**record["proof"]) if "proof" in record else None,
    )


def certified_optimum(store: Store, instance_hash: str) -> Reference:
    """What a stored run of any experiment has proved about the instance."""
    for record in map(store.read, store.runs_with_proofs(instance_hash)):
        if record and (optimum := ProofCheck(**record["proof"]).optimum) is not None:
            return optimum
    return None


def judge_planned(
    runs: list[Submission], instance: PlannedInstance, store: Store
) -> tuple[InstanceVerdicts, list[str]]:
    """The verdicts, and what is amiss with the references."""
    known, certified = Known(**instance.known), certified_optimum(store, instance.hash)
    best_known = known.best_cost if known.is_binding else None
    judged = judge_instance(runs, instance.reference, best_known, certified)
    if known.is_binding:
        return judged, [judged.reference_problem] if judged.reference_problem else []
    doubt = "that is matched by name alone, and may be another formula's"
    found = disagreements(runs, known.optimum, known.best_cost, certified)
    return judged, [f"{text} ({doubt})" for text in found]


def is_error(record: Record) -> bool:
    return judge_alone(submission_of("", record)).status == "error"


def gives_optimum(formula: Formula, optimum: int | None, stdout: bytes) -> bool:
    """Whether the output has that cost, proved or not, or says unsatisfiable for None."""
    evidence = examine(formula, stdout, b"")
    if optimum is None:
        return evidence.status_lines == [UNSATISFIABLE]
    is_sound = not (evidence.broken_clause or evidence.impossible_cost)
    return is_sound and {evidence.checked_cost, evidence.claimed_cost} - {None} == {optimum}
