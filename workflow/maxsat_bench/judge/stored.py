"""The judge's view of the run store."""

from typing import NamedTuple

from maxsat.formula import Formula, Problem
from maxsat_bench.experiment.limits import MEGABYTE
from maxsat_bench.instances.references.known import Known, Reference
from maxsat_bench.judge.evidence import Evidence, examine
from maxsat_bench.judge.instance import InstanceVerdicts, Witness, disagreements, judge_instance
from maxsat_bench.judge.verdict import UNSATISFIABLE, Submission, judge_alone
from maxsat_bench.run.index import Entry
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
        is_cut="cut_from" in record,
    )


class StoredModel(NamedTuple):
    cost: int
    key: str
    solver: str


class Knowledge(NamedTuple):
    """What the runs of all experiments have shown about one instance."""

    certified: Reference = None
    witness: StoredModel | None = None
    """The cheapest checked model, if this experiment's runs have none as cheap."""


def knowledge_of(instance: PlannedInstance, entries: list[Entry], store: Store) -> Knowledge:
    certified = next((entry.proved for entry in entries if entry.proved is not None), None)
    own = {run.key for run in instance.runs}
    models = sorted((e.cost, e.key not in own, e.key) for e in entries if e.cost is not None)
    if models:
        cost, is_anothers, key = models[0]
        # A run that could not be made again has no row, so it counts as another's.
        if (is_anothers or store.failure(key)) and (record := store.read(key)):
            solver = record.get("solver") or record["command"]
            return Knowledge(certified, StoredModel(cost, key, solver))
    return Knowledge(certified)


def judge_planned(
    runs: list[Submission], instance: PlannedInstance, knowledge: Knowledge
) -> tuple[InstanceVerdicts, list[str]]:
    """The verdicts, and what is amiss with the references."""
    known, (certified, model) = Known(**instance.known), knowledge
    witness = model and Witness(model.cost, f"{model.solver}, in the stored run {model.key},")
    best_known = known.best_cost if known.is_binding else None
    judged = judge_instance(runs, instance.reference, best_known, certified, witness)
    if known.is_binding:
        return judged, [judged.reference_problem] if judged.reference_problem else []
    doubt = "that is matched by name alone, and may be another formula's"
    found = disagreements(runs, known.optimum, known.best_cost, certified, witness)
    return judged, [f"{text} ({doubt})" for text in found]


def is_error(record: Record) -> bool:
    return judge_alone(submission_of("", record)).status == "error"


def gives_optimum(formula: Formula | Problem, optimum: int | None, stdout: bytes) -> bool:
    """Whether the output has that cost, proved or not, or says unsatisfiable for None."""
    evidence = examine(formula, stdout, b"")
    if optimum is None:
        return evidence.status_lines == [UNSATISFIABLE]
    is_sound = not (evidence.broken_clause or evidence.breach or evidence.impossible_cost)
    return is_sound and {evidence.checked_cost, evidence.claimed_cost} - {None} == {optimum}
