"""Hold a run's claim against what the checker made of its proof."""

from __future__ import annotations

from dataclasses import replace

from maxsat_bench.judge.verdict import Submission, Verdict
from maxsat_bench.run.veripb import Outcome, ProofCheck

UNCHECKED: dict[Outcome, str] = {
    "no checker": "VeriPB is not installed",
    "checker failed": "VeriPB failed",
    "out of time": "VeriPB ran out of time",
    "out of memory": "VeriPB ran out of memory",
    "no proof": "no proof was written",
    "cut off": "the proof was cut off when the solver was stopped",
    "too large": "the proof passed its size cap",
    "disk full": "the disk was full",
}


def judge_proof(run: Submission, verdict: Verdict) -> Verdict:
    """The verdict that the run has without its proof, corrected by it."""
    proof = run.proof
    if proof is None:
        return verdict
    if proof.outcome in UNCHECKED:
        cause = ": ".join(filter(None, [UNCHECKED[proof.outcome], proof.detail]))
        return verdict.noting(f"not certified, since {cause}")
    verdict = replace(verdict, certified=False)
    if verdict.status == "wrong":
        return verdict
    if fault := _fault(run, proof, verdict):
        return Verdict("wrong", reason=fault, certified=False)
    if verdict.is_solved and proof.optimum is not None:
        return replace(verdict, certified=True)
    return verdict.noting(_describe(proof))


def _fault(run: Submission, proof: ProofCheck, verdict: Verdict) -> str | None:
    if proof.outcome == "rejected":
        # A solver that gives up or crashes need not finish its proof.
        return _describe(proof) if verdict.is_solved or proof.is_whole else None
    if not verdict.is_solved:
        return None
    if verdict.status == "unsat":
        return None if proof.lower == "unsat" else f"claims unsatisfiable, but {_describe(proof)}"
    # With a checked model at the verified lower bound the claim is true, though the proof lacks it.
    has_model = run.evidence.checked_cost is not None
    if proof.lower == verdict.cost and (proof.upper == verdict.cost or has_model):
        return None
    return f"claims the optimum {verdict.cost}, but {_describe(proof)}"


def _describe(proof: ProofCheck) -> str:
    if proof.outcome == "rejected":
        return f"the proof is rejected: {proof.detail}"
    if proof.lower is None:
        return "the proof concludes nothing"
    if proof.lower == "unsat":
        return "the proof shows that there is no model"
    if proof.upper is None:
        return f"the proof shows only a lower bound of {proof.lower}"
    return f"the proof shows the bounds {proof.lower} and {proof.upper}"
