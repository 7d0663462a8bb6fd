"""The measured solvers among a table's entries: on the instances in common, at the lower limit."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from math import inf
from statistics import median_high

import pandas as pd

from maxsat_bench.analysis.anytime import best_known, costs_at
from maxsat_bench.analysis.measures import one_per_instance
from maxsat_bench.analysis.origin import IMPORTED, generated
from maxsat_bench.folders.limits import deadline
from maxsat_bench.folders.lower_limits import at_time_limit
from maxsat_bench.folders.planned import with_missing
from maxsat_bench.folders.reading import Results
from maxsat_bench.rivals.common import COSTS_DISAGREE, Common, in_common
from maxsat_bench.rivals.keeping import kept_rivals
from maxsat_bench.rivals.speed import speed_ratios
from maxsat_bench.rivals.standings import standings
from maxsat_bench.text import counted


@dataclass(frozen=True)
class Ranking:
    name: str
    title: str
    anytime: bool
    limit: float
    common: Common
    runs: pd.DataFrame
    """Both sides' runs under our instance names. `source` is `measured` or `IMPORTED`."""
    notes: tuple[str, ...] = ()
    lost_rows: int = 0

    @property
    def standings(self) -> pd.DataFrame:
        return standings(self.runs, self.anytime)

    @property
    def headline(self) -> str:
        if self.runs.empty:
            return f"No instance is in common with {self.title}, so there is no ranking."
        table = self.standings
        places = table.xs("measured", level="source")["place"]
        entries = len(table) - len(places)
        instances = counted(self.runs["instance"].nunique(), "instance")
        return (
            f"Against {counted(entries, 'published solver')} of {self.title}, on "
            f"{instances} in common at {self.limit:g} s: "
            + ", ".join(f"{solver} places {at} of {entries + 1}" for solver, at in places.items())
            + "."
        )

    @property
    def warnings(self) -> list[str]:
        common = self.common
        lost = f"The import of {self.title} has lost {counted(self.lost_rows, 'row')} of runs.csv."
        return [lost] * bool(self.lost_rows) + [
            f"{ours} has {common.ours[ours]} here, and {theirs} has {common.theirs[theirs]} in "
            f"{self.title}. They are two formulas, or one side is wrong: left out of the ranking."
            for ours, (theirs, doubt) in common.matching.left_out.items()
            if doubt == COSTS_DISAGREE
        ]


def rank_among_rivals(results: Results) -> list[Ranking]:
    """A ranking for each table that the folder keeps in rivals/."""
    if not (rivals := kept_rivals(results.folder)):
        return []
    # The runs as they were measured: a lower limit must not change which instances are in common.
    uncut = with_missing(results.as_measured)
    return [_rank(results, uncut[~generated(results, uncut)], rival) for rival in rivals]


def _rank(results: Results, uncut: pd.DataFrame, rival: Results) -> Ranking:
    imported, own_limit = rival.description["imported"], deadline(results.description)
    limit = min(own_limit, rival.description["limits"]["time"])
    if imported["kinds"]:
        uncut = uncut[uncut["kind"].isin([*imported["kinds"], ""])]
    common = in_common(uncut, rival)
    ours = _with_costs_at(results, uncut, limit) if imported["anytime"] else one_per_instance(uncut)
    measured, published = _on_common_instances(ours, rival.runs, common)
    if imported["anytime"]:
        sides = measured, published
    else:
        sides = at_time_limit(measured, limit), at_time_limit(published, limit)
    runs = pd.concat(
        [sides[0].assign(source="measured"), sides[1].assign(source=IMPORTED)], ignore_index=True
    )
    title = rival.description["title"] if imported["url"] else rival.folder.name
    ranking = Ranking(rival.folder.name, title, imported["anytime"], limit, common, runs)
    solvers, same = results.description.get("solvers", []), rival.description["rival"]
    ratios = list(speed_ratios(measured, published, solvers, same.get("same_solver", {})))
    notes = _notes(ranking, results, rival, [] if ranking.anytime else ratios)
    return replace(ranking, notes=tuple(notes), lost_rows=len(rival.planned) - len(rival.runs))


def _on_common_instances(
    measured: pd.DataFrame, published: pd.DataFrame, common: Common
) -> tuple[pd.DataFrame, pd.DataFrame]:
    """Both sides where every solver has a run. The other pairs join those that are left out."""
    matching = common.matching
    ours = {their: our for our, their in matching.pairs.items()}
    published = published[published["instance"].isin(ours)]
    published = published.assign(instance=published["instance"].map(ours))
    measured = measured[measured["instance"].isin(matching.pairs)]
    for side in (measured, published):
        counts = side.groupby("instance").size()
        for name in counts.index[counts < side["solver"].nunique()]:
            if name in matching.pairs:
                matching.left_out[name] = matching.pairs.pop(name), "a solver has no run on it"
    measured, published = (s[s["instance"].isin(matching.pairs)] for s in (measured, published))
    return measured, published


def _with_costs_at(results: Results, runs: pd.DataFrame, limit: float) -> pd.DataFrame:
    """A run for each solver and instance, with the median of its repeats' costs by the limit."""
    repeats: dict[tuple[str, str], list[float]] = {}
    for run, cost in zip(runs.itertuples(), costs_at(results, runs, limit), strict=True):
        repeats.setdefault((run.solver, run.instance), []).append(inf if cost is None else cost)
    final = best_known(runs)
    runs = one_per_instance(runs)
    costs = (median_high(repeats[run.solver, run.instance]) for run in runs.itertuples())
    columns = {
        "cost": [None if cost == inf else cost for cost in costs],
        "best_known_cost": [final.get(name) for name in runs["instance"]],
    }
    # An optimum that came after the limit says nothing of the cost before it.
    runs = runs.assign(status=runs["status"].replace("optimum", "unknown"))
    return runs.assign(**{k: pd.Series(v, runs.index, object) for k, v in columns.items()})


def _notes(ranking: Ranking, results: Results, rival: Results, ratios: list[str]) -> Iterator[str]:
    matching, limit = ranking.common.matching, rival.description["limits"]["time"]
    if matching.pairs:
        machine = ", ".join(sorted(set(results.runs["cpu_model"]) - {""})) or "this machine"
        yield (
            f"The hardware differs: our runs were measured on {machine}, and the others were "
            "published by others, from their machines and memory limits, and are unchecked."
        )
        yield from ratios
        if ratios:
            yield "Above 1, runs here are faster. Versions may differ, and no time is scaled."
        elif not ranking.anytime:
            yield "No solver has both measured and published runs, so the speed ratio is unknown."
        if ranking.anytime and limit > ranking.limit:
            yield f"The entries had {limit:g} s, and ours only {ranking.limit:g} s."
        elif limit > ranking.limit:
            yield f"The entries were built for {limit:g} s, and may be slow to start."
    yield (
        f"Matched by name: {len(matching.pairs):,} of the table's "
        f"{counted(len(ranking.common.theirs), 'instance')}, and of our "
        f"{results.runs['instance'].nunique():,}. "
        f"Left out as ambiguous or not comparable: {len(matching.left_out):,}."
    )
