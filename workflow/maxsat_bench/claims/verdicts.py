"""Test each claim on an experiment's runs, and say what its verdict rests on."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from maxsat_bench.claims.kinds import TESTS, hypothesis
from maxsat_bench.claims.model import Claim, Finding, Part, Verdict
from maxsat_bench.files import write_atomically
from maxsat_bench.results import Results, attempted
from maxsat_bench.results.captions import caveats
from maxsat_bench.results.columns import guard
from maxsat_bench.results.coverage import in_gigabytes
from maxsat_bench.results.outputs import matches
from maxsat_bench.text import counted

if TYPE_CHECKING:
    import pandas as pd

_ALPHA = 0.05
_COLUMNS = (
    *("claim", "statement", "verdict", "part", "part_verdict", "evidence", "reason", "instances"),
    *("effect", "interval_low", "interval_high", "p_value", "caveats"),
)


@dataclass(frozen=True)
class ClaimVerdict:
    """A claim's verdict, each part's hypothesis with its finding, and what limits them."""

    claim: Claim
    verdict: Verdict
    findings: tuple[tuple[str, Finding], ...]
    caveats: tuple[str, ...]


def evaluate_claims(claims: Sequence[Claim], results: Results) -> list[ClaimVerdict]:
    return [_evaluate(claim, results) for claim in claims]


def claims_table(verdicts: Sequence[ClaimVerdict]) -> pd.DataFrame:
    """A row for each part of each claim."""
    import pandas as pd

    rows = [
        (
            *(each.claim.id, each.claim.statement, each.verdict, part, found.verdict),
            *(found.evidence, found.reason, found.instances, found.effect),
            *(found.interval or (None, None)),
            *(found.p_value, " ".join(each.caveats)),
        )
        for each in verdicts
        for part, found in each.findings
    ]
    return pd.DataFrame(rows, columns=_COLUMNS)


def write_claims(verdicts: Sequence[ClaimVerdict], path: Path) -> None:
    table = claims_table(verdicts).map(lambda cell: guard(cell) if isinstance(cell, str) else cell)
    write_atomically(path, table.to_csv(index=False, float_format="%.4g").encode())


def _evaluate(claim: Claim, results: Results) -> ClaimVerdict:
    scopes = [_runs_in_scope(results.runs, part) for part in claim.parts]
    findings = tuple(
        (hypothesis(part), _test(runs[~_cut_short(runs)], part, len(claim.parts)))
        for part, runs in zip(claim.parts, scopes, strict=True)
    )
    verdicts = {finding.verdict for _, finding in findings}
    verdict: Verdict = "inconclusive"
    if "contradicted" in verdicts:
        verdict = "contradicted"
    elif verdicts == {"reproduced"}:
        verdict = "reproduced"
    used = results.runs.loc[sorted({row for runs in scopes for row in runs.index})]
    cautions = (*_departures(claim, results.description), *caveats(results, used), *_lost(used))
    return ClaimVerdict(claim, verdict, findings, cautions)


def _test(runs: pd.DataFrame, part: Part, parts_in_claim: int) -> Finding:
    if absent := [name for name in part.solvers if not (runs["solver"] == name).any()]:
        where = " on such instances" if part.kind or part.families else ""
        return Finding("inconclusive", 0, "", f"no runs of {' or '.join(absent)}{where}")
    test = TESTS[part.test]
    finding = test(runs, part, _ALPHA)
    # Any one part can contradict a claim, so a claim of many parts has many chances to be
    # contradicted by luck (Bonferroni). To be reproduced it needs them all: no correction is due.
    if finding.verdict == "contradicted":
        strict = test(runs, part, _ALPHA / parts_in_claim)
        if strict.verdict != "contradicted":
            reason = f"against the claim, but too weakly for one of {parts_in_claim} parts"
            return replace(finding, verdict="inconclusive", reason=reason)
    return finding


def _runs_in_scope(runs: pd.DataFrame, part: Part) -> pd.DataFrame:
    chosen = attempted(runs) & runs["solver"].isin(part.solvers)
    if part.kind:
        chosen &= runs["kind"] == part.kind
    if part.families:
        families = [name for name in runs["family"].unique() if matches(name, part.families)]
        chosen &= runs["family"].isin(families)
    return runs[chosen]


def _cut_short(runs: pd.DataFrame) -> pd.Series:
    """Mask of the timeouts that a busy machine, not the solver, may have caused."""
    return runs["starved"] & (runs["status"] == "timeout")


def _departures(claim: Claim, description: dict[str, Any]) -> Iterator[str]:
    """How this experiment differs from the one that the claim was made about."""
    if description.get("generated"):
        yield "Tested on generated instances, not the paper's."
    named = {name for part in claim.parts for name in part.solvers}
    for solver in description.get("solvers", ()):
        if solver["name"] in named and solver.get("stands_in_for"):
            yield f"{solver['name']} only stands in for {solver['stands_in_for']}."
    limits, published = description["limits"], description.get("published_limits")
    if published and published != limits:
        yield f"The limits are {_limits(limits)}, not the paper's {_limits(published)}."


def _limits(limits: dict[str, float]) -> str:
    return f"{limits['time']:g} s and {in_gigabytes(limits['memory_mb'])}"


def _lost(runs: pd.DataFrame) -> Iterator[str]:
    if errors := (runs["status"] == "error").sum():
        yield f"Counted as unsolved: {counted(errors, 'crashed run')}."
    if cut_short := _cut_short(runs).sum():
        yield f"Left out: {counted(cut_short, 'starved timeout')}."
