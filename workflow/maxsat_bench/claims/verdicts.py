"""Test each claim on an experiment's runs, and say what its verdict rests on."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import reduce
from operator import or_
from pathlib import Path

import pandas as pd

from maxsat_bench.analysis.anytime import anytime_runs, score_notes
from maxsat_bench.analysis.cohorts import entered
from maxsat_bench.analysis.effort import EFFORTS, NothingToShowError, measured_by
from maxsat_bench.analysis.families import matching
from maxsat_bench.analysis.inference import ALPHA, THESE_FAMILIES, Finding, Verdict, no_data
from maxsat_bench.analysis.measures import attempted, missing, one_per_instance
from maxsat_bench.analysis.origin import count_generated, replacements
from maxsat_bench.captions.caveats import caveats, repeats
from maxsat_bench.claims.kinds import TESTS, hypothesis
from maxsat_bench.claims.model import Claim, Part
from maxsat_bench.files import write_atomically
from maxsat_bench.folders.columns import guard
from maxsat_bench.folders.limits import memory_limit
from maxsat_bench.folders.reading import Results
from maxsat_bench.text import counted

# A claim is as strong as its weakest part.
_WEAKEST_FIRST = ("contradicted", "inconclusive", "reproduced")
_COLUMNS = (
    *("claim", "statement", "verdict", "part", "part_verdict", "evidence", "reason", "instances"),
    *("effect", "interval_low", "interval_high", "p_value", "caveats"),
    *("population", "families", "falls_without", "instances_needed", "reach"),
)


@dataclass(frozen=True)
class ClaimVerdict:
    """A claim's verdict, each part's hypothesis with its finding, and what limits them."""

    claim: Claim
    verdict: Verdict
    findings: tuple[tuple[str, Finding], ...]
    caveats: tuple[str, ...]

    @property
    def reach(self) -> str:
        """How far a verdict carries, or what an inconclusive claim lacks."""
        deciding = [found for _, found in self.findings if found.verdict == self.verdict]
        if self.verdict == "inconclusive":
            if lacking := [found.reason for found in deciding if found.lacks_data]:
                return f"The runs lack the data: {'; '.join(dict.fromkeys(lacking))}."
            needed = [found.needed for found in deciding if found.needed]
            if not needed:
                return "These runs give no estimate of how many instances would settle it."
            rest = "" if len(needed) == len(deciding) else ", for the parts that allow an estimate"
            return f"It would take about {max(needed):,} instances{rest}."
        narrow = [found.population == THESE_FAMILIES for found in deciding]
        falls = [set(found.falls_without) for found in deciding]
        # One part is enough to contradict a claim, and all are needed to reproduce it.
        if self.verdict == "contradicted":
            is_narrow, pillars = all(narrow), set.intersection(*falls)
        else:
            is_narrow, pillars = any(narrow), set.union(*falls)
        sentences = [
            "Shown for these families only." if is_narrow else "",
            f"It falls without {' or without '.join(sorted(pillars))}." if pillars else "",
            *dict.fromkeys(f"It has {found.minimum}." for found in deciding if found.minimum),
        ]
        return " ".join(filter(None, sentences))


def evaluate_claims(claims: Sequence[Claim], results: Results) -> list[ClaimVerdict]:
    by_score = any(part.measure == "score" for claim in claims for part in claim.parts)
    runs = entered(anytime_runs(results) if by_score else one_per_instance(results.runs))
    return [_evaluate(claim, results, runs) for claim in claims]


def claims_table(verdicts: Sequence[ClaimVerdict]) -> pd.DataFrame:
    """A row for each part of each claim."""
    rows = [
        (
            *(each.claim.id, each.claim.statement, each.verdict, part, found.verdict),
            *(found.evidence, found.reason, found.instances, found.effect),
            *(found.interval or (None, None)),
            *(found.p_value, " ".join(each.caveats)),
            *(found.population, found.families, ", ".join(found.falls_without), found.needed),
            each.reach,
        )
        for each in verdicts
        for part, found in each.findings
    ]
    return pd.DataFrame(rows, columns=_COLUMNS).astype({"instances_needed": "Int64"})


def write_claims(verdicts: Sequence[ClaimVerdict], path: Path) -> None:
    table = claims_table(verdicts)
    for column in table.select_dtypes(exclude="number"):
        table[column] = table[column].map(guard, na_action="ignore")
    write_atomically(path, table.to_csv(index=False, float_format="%.4g").encode())


def _evaluate(claim: Claim, results: Results, runs: pd.DataFrame) -> ClaimVerdict:
    chosen = replacements(results, claim.prefer)
    parts = [_with_solvers(part, chosen) for part in claim.parts]
    named = {name for part in parts for name in part.solvers}
    excluded = matching(runs["family"], claim.excluded_families)
    wanted = [_in_scope(runs, part) for part in parts]
    masks = [m if part.families else m & ~excluded for part, m in zip(parts, wanted, strict=True)]
    testable = _with_related_families(runs, claim)
    findings = tuple(
        _judge(testable[mask & ~_cut_short(runs)], part, len(parts))
        for part, mask in zip(parts, masks, strict=True)
    )
    verdict = min((finding.verdict for _, finding in findings), key=_WEAKEST_FIRST.index)
    used = runs[reduce(or_, masks)]
    cautions = (
        *(
            f"{preferred} did not run, so {name} takes its place."
            for name, preferred in claim.prefer.items()
            if name in named and name not in chosen and "imported" not in results.description
        ),
        *_departures(named, results, used),
        *_left_out(runs[reduce(or_, wanted) & ~reduce(or_, masks)]),
        *filter(None, [repeats(results)]),
        *caveats(results, used),
        *_lost(used),
        *(score_notes(results, used) if any(part.measure == "score" for part in parts) else ()),
    )
    return ClaimVerdict(claim, verdict, findings, cautions)


def _with_solvers(part: Part, chosen: Mapping[str, str]) -> Part:
    if any(chosen.get(name) in set(part.solvers) - {name} for name in part.solvers):
        return part  # It compares a solver with the one that would replace it.
    return replace(
        part, solver=chosen.get(part.solver, part.solver), rival=chosen.get(part.rival, part.rival)
    )


def _with_related_families(runs: pd.DataFrame, claim: Claim) -> pd.DataFrame:
    families = runs["family"]
    for name, patterns in claim.related_families.items():
        families = families.mask(matching(runs["family"], patterns), name)
    return runs.assign(family=families)


def _judge(runs: pd.DataFrame, part: Part, parts_in_claim: int) -> tuple[str, Finding]:
    """A part's hypothesis, in the measure that the runs allow, and its finding."""
    note = ""
    if part.measure in EFFORTS and part.test != "grows":
        effort = measured_by(runs, part.measure)[1]
        part, note = replace(part, measure=effort.name), effort.note
    finding = _test(runs, part, parts_in_claim)
    if finding.verdict != "inconclusive" and (lost := missing(runs)).any():
        whole = runs[~runs["instance"].isin(runs.loc[lost, "instance"])]
        if _test(whole, part, parts_in_claim).verdict != finding.verdict:
            reason = f"it is {finding.verdict} only if {counted(lost.sum(), 'missing run')} failed"
            finding = replace(no_data(reason), evidence=finding.evidence)
    if note:
        finding = replace(finding, evidence=f"{note} {finding.evidence}".rstrip())
    return hypothesis(part), finding


def _test(runs: pd.DataFrame, part: Part, parts_in_claim: int) -> Finding:
    if absent := [name for name in part.solvers if not (runs["solver"] == name).any()]:
        return no_data(f"no runs of {' or '.join(absent)} on such instances")
    test = TESTS[part.test]
    try:
        finding = test(runs, part, ALPHA)
    except NothingToShowError as error:
        return no_data(str(error))
    # Any one part can contradict a claim, so a claim of many parts has many chances to be
    # contradicted by luck (Bonferroni). To be reproduced it needs them all: no correction is due.
    if finding.verdict == "contradicted":
        strict = test(runs, part, ALPHA / parts_in_claim)
        if strict.verdict == "contradicted":
            return strict
        reason = f"against the claim, but too weakly for one of {parts_in_claim} parts"
        return replace(strict, verdict="inconclusive", reason=reason)
    return finding


def _in_scope(runs: pd.DataFrame, part: Part) -> pd.Series:
    # A refusal is no abort, but it is no model either.
    chosen = runs["solver"].isin(part.solvers) & (attempted(runs) | (part.measure == "score"))
    if part.kind:
        chosen &= runs["kind"] == part.kind
    return chosen & matching(runs["family"], part.families) if part.families else chosen


def _cut_short(runs: pd.DataFrame) -> pd.Series:
    """Mask of the timeouts that a busy machine, not the solver, may have caused."""
    return runs["starved"] & (runs["status"] == "timeout")


def _left_out(runs: pd.DataFrame) -> Iterator[str]:
    if len(runs):
        instances = counted(runs["instance"].nunique(), "instance")
        families = ", ".join(sorted(set(runs["family"])))
        yield f"Left out, as the claim is not about them: {instances} of {families}."


def _departures(named: set[str], results: Results, used: pd.DataFrame) -> Iterator[str]:
    """How this experiment differs from the one that the claim was made about."""
    description = results.description
    made, total = count_generated(results, used), used["instance"].nunique()
    if 0 < made < total:
        yield f"Generated, not the paper's: {made} of the {total} instances."
    elif made:
        yield "Tested on generated instances, not the paper's."
    for name, other in results.stand_ins.items():
        if name in named:
            yield f"{name} only stands in for {other}."
    limits, published = description["limits"], description.get("published_limits")
    if published and any(limits[key] not in (published[key], None) for key in published):
        yield f"The limits are {_limits(limits)}, not the paper's {_limits(published)}."


def _limits(limits: dict[str, float]) -> str:
    return f"{limits['time']:g} s and {memory_limit(limits['memory_mb'])}"


def _lost(runs: pd.DataFrame) -> Iterator[str]:
    if errors := (runs["status"] == "error").sum():
        yield f"Counted as unsolved: {counted(errors, 'crashed run')}."
    if cut_short := _cut_short(runs).sum():
        yield f"Left out: {counted(cut_short, 'starved timeout')}."
