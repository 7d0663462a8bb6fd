"""What a reader must know before trusting any number: the set-up, its flaws, the failed runs."""

from collections.abc import Collection, Iterator, Sequence
from pathlib import Path
from typing import Any

import pandas as pd

from maxsat_bench.analysis.anytime import anytime_runs, mean_scores
from maxsat_bench.analysis.cohorts import cohorts
from maxsat_bench.analysis.measures import certified, proof_megabytes, solved, with_proof
from maxsat_bench.analysis.origin import count_generated
from maxsat_bench.analysis.outputs import requested
from maxsat_bench.captions.caveats import caveats, repeats
from maxsat_bench.captions.coverage import coverage
from maxsat_bench.experiment.limits import MEGABYTE
from maxsat_bench.folders.limits import deadline, memory_limit, time_limits
from maxsat_bench.folders.reading import Results, load_results
from maxsat_bench.rivals import rank_among_rivals
from maxsat_bench.text import counted


def facts(results: Results) -> dict[str, str]:
    runs, description = results.runs, results.description
    instances = f"{description.get('instance_count', runs['instance'].nunique()):,}"
    if sources := description.get("instance_sources"):
        instances += f", from {', '.join(sources)}"
    if made := count_generated(results, runs):
        instances += f"; {made:,} generated"
    limits, planned = description["limits"], results.planned
    lost, checker = len(planned) - len(runs), ""
    if checking := description.get("certification"):
        checker = (
            f"; the proof checker had {checking['check_time']:g} s and "
            f"{memory_limit(checking['check_memory'])}, for proofs of up to "
            f"{memory_limit(checking['max_proof_size'] / MEGABYTE)}"
        )
    labels = "; ".join(f"{name} is {label}" for name, label in results.looks("label").items())
    return {
        "Instances": instances,
        "Runs": f"{len(planned):,} by {counted(planned['solver'].nunique(), 'solver')}, "
        f"{solved(runs).sum():,} solved{f', {lost:,} missing' if lost else ''}",
        "Limits": f"{time_limits(description)}, {memory_limit(limits['memory_mb'])}{checker}",
        "Machine": ", ".join(sorted(set(runs["cpu_model"]) - {""})) or "not recorded",
        "Checks": _checks(results),
    } | ({"In figures": labels} if labels else {})


def _checks(results: Results) -> str:
    """How far the answers that count as solved can be trusted."""
    runs = results.runs
    if "imported" in results.description:
        return "None."
    stands = "stands unless a reference or another run refutes it"
    if not (results.description.get("certify") or with_proof(runs).any()):
        return f"Models are checked, but optimality is not proved: a claim {stands}."
    proved, total = runs[certified(runs)], solved(runs).sum()
    text = f"Models are checked. VeriPB certified {len(proved):,} of {counted(total, 'solved run')}"
    sizes, times = proof_megabytes(proved).dropna(), proved["check_time"].dropna()
    if len(sizes) and len(times):
        text += (
            f", from proofs of {sizes.mean():,.2f} MB on average ({sizes.max():,.2f} at most) "
            f"checked in {times.mean():,.2f} s ({times.max():,.2f} at most)"
        )
    settled = runs["instance"].isin(proved["instance"])
    if (borne_out := (solved(runs) & settled).sum() - len(proved)) > 0:
        text += f". Another run's proof bears out {borne_out:,} more"
    if unproved := (solved(runs) & ~settled).sum():
        text += f". Not proved: {counted(unproved, 'claim')}, each of which {stands}"
    if refuted := (with_proof(runs) & (runs["status"] == "wrong")).sum():
        text += f". Wrong, with the reason below: {counted(refuted, 'run')} with a proof"
    return text + "."


def summary_notes(folder: Path, time_limit: float | None = None) -> list[str]:
    """What a printed summary must say of imported runs, anytime scores and rivals."""
    results = load_results(folder, time_limit)
    lines = []
    if "imported" in results.description:
        lines += [text for text in caveats(results) if text.startswith(("Published", "Damaged"))]
    if requested(results, ["anytime-score"]):
        runs = anytime_runs(results)
        for part in cohorts(runs.dropna(subset="score")):
            scores = sorted(mean_scores(part).items(), key=lambda item: -item[1])
            listed = ", ".join(f"{solver} {float(score):.3f}" for solver, score in scores)
            lines.append(
                f"Anytime score on {counted(part['instance'].nunique(), 'instance')}: {listed}"
            )
    for ranking in rank_among_rivals(results):
        lines += [ranking.headline, *(f"  {note}" for note in (*ranking.notes, *ranking.warnings))]
    return lines


def notices(results: Results) -> Iterator[str]:
    runs, description = results.runs, results.description
    yield from caveats(results)
    if measured := description.get("measured_time_limit"):
        yield f"Redrawn at {deadline(description):g} s from runs that had {measured:g} s."
    yield from filter(None, [repeats(results), coverage(results)])
    if description.get("imported", {}).get("anytime"):
        yield "An anytime table gives costs and no times: only the scores tell anything."
    elif len(runs) and not solved(runs).any():
        yield "No run solved its instance within the limits."
    if stand_ins := [f"{name} for {other}" for name, other in results.stand_ins.items()]:
        yield f"Our own implementations stand in for other people's: {'; '.join(stand_ins)}."
    yield from description.get("warnings", ())


def faults(runs: pd.DataFrame) -> list[dict[str, Any]]:
    """The wrong answers, then the crashes, each with its position among the runs."""
    numbered = runs[["status", "solver", "instance", "reason"]].assign(row=range(len(runs)))
    failed = numbered[numbered["status"].isin(["wrong", "error"])]
    return list(failed.sort_values("status", ascending=False, kind="stable").to_dict("records"))


def claim_caveats(
    verdicts: Sequence[dict[str, Any]], said: Collection[str]
) -> tuple[list[str], list[str]]:
    """Of the caveats that are not yet `said`: those that every claim has, and the rest."""
    new = dict.fromkeys(text for each in verdicts for text in each["caveats"] if text not in said)
    common = [text for text in new if all(text in each["caveats"] for each in verdicts)]
    return common, [text for text in new if text not in common]
