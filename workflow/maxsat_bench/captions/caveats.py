"""The sentences that say where a figure's or table's numbers come from, and what clouds them."""

from collections.abc import Iterable, Sequence

import pandas as pd

from maxsat_bench.analysis.anytime import score_notes
from maxsat_bench.analysis.measures import missing, with_proof
from maxsat_bench.analysis.origin import count_generated
from maxsat_bench.analysis.outputs import Output
from maxsat_bench.analysis.published import paper_of
from maxsat_bench.captions.artifact import Artifact
from maxsat_bench.captions.coverage import coverage
from maxsat_bench.folders.columns import numbers
from maxsat_bench.folders.limits import deadline, memory_limit, time_limits
from maxsat_bench.folders.reading import Results
from maxsat_bench.text import counted, file_stem


def caption(
    results: Results, output: Output, runs: pd.DataFrame, meaning: str, *notes: str
) -> Artifact:
    """The title and meaning; then instances, limits, machine, coverage, stand-ins and caveats."""
    shown = output.solvers_in(results)
    dropped = [name for name in output.solvers if name not in shown]
    own = [*notes, f"Not run: {', '.join(dropped)}." if dropped else ""]
    if output.is_scored:
        own += score_notes(results, runs, over_time=output.kind == "score-over-time")
    shared = [
        setting(results, runs),
        repeats(results),
        coverage(results),
        _stand_ins(results, set(runs["solver"]) or set(shown)),
        *caveats(results, runs),
    ]
    opening = [output.title and output.title.rstrip(".") + ".", meaning]
    is_part = runs["instance"].nunique() < results.planned["instance"].nunique()
    extent = f"On {_instances(results, runs)}." if is_part else ""
    whole, brief = _joined(*opening, *own, *shared), _joined(*opening, extent)
    return Artifact(output.name, whole, brief=brief, own_caveats=tuple(filter(None, own)))


def label_of(results: Results, name: str) -> str:
    """Two experiments' floats may share a LaTeX document, so a label names the experiment too."""
    return f"{file_stem(results.description.get('name', ''))}-{name}"


def _joined(*sentences: str) -> str:
    return " ".join(filter(None, sentences))


def caveats(results: Results, runs: pd.DataFrame | None = None) -> list[str]:
    """Reasons to distrust a comparison of `runs`, by default all of the experiment's."""
    gaps = missing_causes(results, runs)
    runs = results.runs if runs is None else runs
    found = []
    if "imported" in results.description:
        source = results.description["imported"]["source"]
        found.append(f"Published by others and unchecked: these runs are imported from {source}.")
    finished, planned = len(results.runs), results.description.get("planned_runs") or 0
    if finished < planned and "imported" in results.description:
        lost = planned - finished
        found.append(f"Damaged: runs.csv has lost {lost} of its {planned} rows. Import it again.")
    elif finished < planned:
        found.append(f"Unfinished: {finished} of the experiment's {planned} runs are done.")
    if gaps:
        found.append(f"Missing, and counted as unsolved: {_some(gaps, separator='; ')}.")
    models, hosts = _distinct(runs["cpu_model"]), _distinct(runs["host"])
    if len(models) > 1:
        found.append(f"Mixed machines: times from {len(models)} CPU models are not comparable.")
    elif len(hosts) > 1:
        found.append(f"Mixed machines: the runs come from {len(hosts)} hosts.")
    if starved := int(runs["starved"].sum()):
        found.append(f"Starved of CPU: {counted(starved, 'run')}, whose times are less reliable.")
    if threaded := _distinct(runs.loc[numbers(runs, "threads") > 1, "solver"]):
        found.append(f"On several threads, whose CPU times add up: {_some(threaded)}.")
    if proving := _distinct(runs.loc[with_proof(runs), "solver"]):
        found.append(f"Times include writing a proof, but not checking it: {_some(proving)}.")
    if wrong := int((runs["status"] == "wrong").sum()):
        culprits = _some(_distinct(runs.loc[runs["status"] == "wrong", "solver"]))
        found.append(f"{counted(wrong, 'wrong answer')} ({culprits}), never counted as solved.")
    return found


def missing_causes(results: Results, runs: pd.DataFrame | None = None) -> list[str]:
    """For each cause, how many runs it cost which solvers, among those of `runs` or all."""
    planned = results.planned
    gaps = planned[missing(planned)]
    if runs is not None:
        gaps = gaps[gaps["solver"].isin(runs["solver"]) & gaps["instance"].isin(runs["instance"])]
    return [
        f"{counted(len(own), 'run')} of {_some(_distinct(own['solver']))} ({reason})"
        for reason, own in gaps.groupby("reason", sort=False)
    ]


def repeats(results: Results) -> str:
    """How repeats are counted; empty if there are none."""
    most = max(results.runs.groupby(["solver", "instance"]).size(), default=1)
    rule = f"Each solver's {most} repeats of an instance count once: the median, or a wrong one."
    return rule if most > 1 else ""


def _instances(results: Results, runs: pd.DataFrame) -> str:
    total, made = runs["instance"].nunique(), count_generated(results, runs)
    text = counted(total, "generated instance" if made == total > 0 else "instance")
    return f"{text}, {made} of them generated" if 0 < made < total else text


def setting(results: Results, runs: pd.DataFrame) -> str:
    description, text = results.description, _instances(results, runs)
    if sources := description.get("instance_sources"):
        text += f" (from {_some(sources)})"
    limits = description["limits"]
    text += f"; limits of {time_limits(description)}"
    if description.get("measured_time_limit") not in (None, deadline(description)):
        text += f" (redrawn from runs of up to {description['measured_time_limit']:g} s)"
    text += f" and {memory_limit(limits['memory_mb'])}"
    models = _distinct(runs["cpu_model"])
    return f"{text}; {_some(models)}." if models else f"{text}."


def _stand_ins(results: Results, shown: set[str]) -> str:
    paper = paper_of(results)
    in_paper = paper.solvers if paper else {}
    others = {name: other for name, other in results.stand_ins.items() if name in shown}
    pairs = [f"{name} for {in_paper.get(name, other)}" for name, other in others.items()]
    return f"Stand-ins, not the original solvers: {', '.join(pairs)}." if pairs else ""


def _distinct(names: Iterable[str]) -> list[str]:
    return sorted(set(filter(None, names)))


def _some(names: Sequence[str], most: int = 4, separator: str = ", ") -> str:
    rest = f" and {len(names) - most} more" if len(names) > most else ""
    return separator.join(names[:most]) + rest
