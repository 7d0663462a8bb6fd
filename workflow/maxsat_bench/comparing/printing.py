"""A comparison in words."""

from collections.abc import Iterator

import pandas as pd

from maxsat_bench.analysis.measures import solved
from maxsat_bench.comparing.lining_up import Pair
from maxsat_bench.comparing.testing import Change, Ratio, cpu_models
from maxsat_bench.text import counted, distinct

_MOST_LISTED = 20


def describe_change(pair: Pair, change: Change) -> Iterator[str]:
    name = pair.new if pair.old == pair.new else f"{pair.old} -> {pair.new}"
    yield f"{name}, on {counted(len(change.new), 'instance')}"
    yield from pair.notes
    if change.new.empty:
        return
    yield from _caveats(pair, change)
    yield _by_family(change).to_string()
    yield f"The ratio is of new to old {change.effort.label}, where both solve."
    old, new = change.old, change.new
    for heading, chosen in (
        ("Gained", solved(new) & ~solved(old)),
        ("Lost", solved(old) & ~solved(new)),
    ):
        ends = zip(old[chosen].index, _endings(old[chosen]), _endings(new[chosen]), strict=True)
        yield from _listed(heading, [f"{file}: {was} -> {now}" for file, was, now in ends])
    yield from _verdicts(change)


def describe_wrong(side: str, runs: pd.DataFrame) -> Iterator[str]:
    lines = [f"{run.solver} on {run.instance}: {run.reason}" for run in runs.itertuples()]
    return _listed(f"WRONG in the {side} folder", list(dict.fromkeys(lines)))


def _listed(heading: str, lines: list[str]) -> Iterator[str]:
    yield from (f"{heading}: {line}" for line in lines[:_MOST_LISTED])
    if len(lines) > _MOST_LISTED:
        yield f"{heading}: and {len(lines) - _MOST_LISTED:,} more"


def _endings(runs: pd.DataFrame) -> list[str]:
    return list(runs["cpu_time"].map("{:.2f} s".format).where(solved(runs), runs["status"]))


def _caveats(pair: Pair, change: Change) -> Iterator[str]:
    if len(models := cpu_models(pair.runs)) > 1:
        yield f"The times come from different CPUs: {', '.join(sorted(models))}."
    if change.effort.note:
        yield change.effort.note
    old, new = change.old, change.new
    if pair.runs["threads"].nunique() > 1 and change.effort.name != "wall_time":
        yield "The numbers of threads differ, and their CPU times add up: try --measure wall_time."
    if old[["log", "cpu_time"]].equals(new[["log", "cpu_time"]]) and old["log"].all():
        yield "Both folders hold the very same runs: the solver has not changed."
    both = (old["status"] == "optimum") & (new["status"] == "optimum")
    known = both & old["cost"].notna() & new["cost"].notna()
    if disputed := list(old.index[known & (old["cost"] != new["cost"])]):
        count = counted(len(disputed), "instance")
        yield f"Unchecked optima differ on {count}, first on {disputed[0]}."


def _by_family(change: Change) -> pd.DataFrame:
    families = change.new["family"]
    before, after = solved(change.old), solved(change.new)
    counts = pd.DataFrame(
        {
            "instances": True,
            "old": before,
            "new": after,
            "gained": after & ~before,
            "lost": before & ~after,
            "wrong": change.new["status"] == "wrong",
        }
    )
    table = counts.groupby(families).sum()
    ratios = [change.ratio(family) for family in table.index]
    if len(table) > 1:
        table.loc[distinct("all", families)] = counts.sum()
        ratios.append(change.ratio())
    table["ratio"] = ["" if ratio.value is None else f"{ratio.value:.2f}" for ratio in ratios]
    table["95% interval"] = list(map(_interval, ratios))
    return table.rename_axis(index=None)


def _interval(ratio: Ratio) -> str:
    return "{:.2f} to {:.2f}".format(*ratio.interval) if ratio.interval else ""


def _verdicts(change: Change) -> Iterator[str]:
    beyond = f"a margin of {change.margin:.0%}"
    slower, faster = change.slower, change.faster
    for word, findings in ("SLOWER", slower), ("Faster", faster):
        for how, found in findings:
            test = found.evidence.rpartition("; ")[2]
            yield f"{word} {how}, beyond {beyond}: {test}; {found.remarks}."
    if change.has_too_few:
        yield "Too few instances are solved for any test of speed."
    elif not slower and not faster:
        yield f"No change of speed beyond {beyond} is shown, which does not rule one out."
