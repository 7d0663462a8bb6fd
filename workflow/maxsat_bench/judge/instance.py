"""Hold the claims about one instance against each other, and against its reference optimum."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from maxsat_bench.instances.references.known import Reference
from maxsat_bench.judge.proofs import judge_proof
from maxsat_bench.judge.verdict import OPTIMUM, UNSATISFIABLE, Submission, Verdict, judge_alone


@dataclass(frozen=True)
class InstanceVerdicts:
    verdicts: list[Verdict]
    """In the order of the runs."""
    reference_problem: str | None
    """Set if a checked model shows the reference to be wrong. It then convicts nobody."""
    best_cost: int | None
    """The cost of the cheapest checked model."""
    certified: Reference = None
    """What a verified proof settles the instance at. It stands above any other reference."""


class Witness(NamedTuple):
    cost: int
    solver: str

    def __str__(self) -> str:
        return f"{self.solver} found a model of cost {self.cost}"


def judge_instance(
    runs: Sequence[Submission],
    reference: Reference = None,
    best_known: int | None = None,
    certified: Reference = None,
    witness: Witness | None = None,
) -> InstanceVerdicts:
    """Give each run on one instance its verdict. Only a model, a proof or a reference convicts.

    A best known cost refutes a claim that nothing is as cheap, and confirms nothing.
    `certified` and `witness` are a proved optimum and a checked model from runs other than these.
    """
    # A checked model is a fact, whatever became of the run that printed it.
    costs = ((run.evidence.checked_cost, run.solver) for run in runs)
    models = [Witness(cost, solver) for cost, solver in costs if cost is not None]
    best = min(filter(None, [*models, witness]), default=None)
    proved = [*(run.proof.optimum for run in runs if run.proof), certified]
    certified = next((optimum for optimum in proved if optimum is not None), None)
    problem, source = None, "the reference"
    if certified is not None:
        problem = _against_proof(certified, reference, best_known)
        reference, best_known, source = certified, None, "a verified proof"
    if best and reference is not None and (reference == "unsat" or best.cost < reference):
        problem = f"{source} says {reference}, but {best}"
        reference = certified = None

    verdicts = []
    for run in runs:
        verdict = judge_proof(run, judge_alone(run))
        refutation = _refute(run, best, reference, best_known, source)
        if verdict.status != "wrong" and refutation:
            had_proof = None if verdict.certified is None else False
            verdict = Verdict("wrong", reason=refutation, certified=had_proof)
        verdicts.append(verdict)
    if reference is None:
        verdicts = _withdraw_disputed_trust(runs, verdicts, best)
    return InstanceVerdicts(verdicts, problem, best.cost if best else None, certified)


def _against_proof(
    certified: int | Literal["unsat"], reference: Reference, best_known: int | None
) -> str | None:
    if reference not in (None, certified):
        return f"the reference says {reference}, but a verified proof says {certified}"
    if best_known is not None and (certified == "unsat" or best_known < certified):
        return f"the best known cost is {best_known}, but a verified proof says {certified}"
    return None


def disagreements(
    runs: Sequence[Submission],
    reference: Reference,
    best_known: int | None,
    certified: Reference = None,
    witness: Witness | None = None,
) -> list[str]:
    """What would be amiss if these references, which are not to convict anybody, were right."""
    without = judge_instance(runs, certified=certified, witness=witness)
    within = judge_instance(runs, reference, best_known, certified, witness)
    found = [within.reference_problem] if within.reference_problem else []
    for run, before, after in zip(runs, without.verdicts, within.verdicts, strict=True):
        if after.status == "wrong" and before.status != "wrong":
            found.append(f"{run.solver} {after.reason}")
    return list(dict.fromkeys(found))


def _refute(
    run: Submission,
    best: Witness | None,
    reference: Reference,
    best_known: int | None,
    source: str,
) -> str | None:
    if run.answer == UNSATISFIABLE:
        if best:
            return f"claims unsatisfiable, but {best}"
        if isinstance(reference, int):
            return f"claims unsatisfiable, but {source} says {reference}"
        if best_known is not None:
            return f"claims unsatisfiable, but the best known cost is {best_known}"
    if run.answer != OPTIMUM:
        return None
    evidence = run.evidence
    # If the output was cut short, its last whole model and last cost may not be the final ones.
    if evidence.unreadable or (evidence.checked_cost is None and run.measurement.limit):
        return None
    stated = [cost for cost in (evidence.checked_cost, evidence.claimed_cost) if cost is not None]
    if not stated:
        return None
    claim = min(stated)
    if best and best.cost < claim:
        return f"claims the optimum {claim}, but {best}"
    if reference is not None and reference != claim:
        return f"claims the optimum {claim}, but {source} says {reference}"
    if best_known is not None and best_known < claim:
        return f"claims the optimum {claim}, but the best known cost is {best_known}"
    return None


def _withdraw_disputed_trust(
    runs: Sequence[Submission], verdicts: list[Verdict], best: Witness | None
) -> list[Verdict]:
    """An optimum that no model backs stands only while every other solved run agrees with it."""
    solved = {
        verdict.cost: run.solver
        for run, verdict in zip(runs, verdicts, strict=True)
        if verdict.is_solved
    }

    def reconsider(verdict: Verdict) -> Verdict:
        rivals = [solver for cost, solver in solved.items() if cost != verdict.cost]
        if verdict.status != "optimum" or not rivals or (best and best.cost == verdict.cost):
            return verdict
        reason = f"claims the optimum {verdict.cost} without a model, and {rivals[0]} disagrees"
        return Verdict("unknown", reason=reason)

    return list(map(reconsider, verdicts))
