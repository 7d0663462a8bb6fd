"""Fits portfolios to runs: the best set of solvers, and the best shares of one core.

Members run side by side, and the portfolio ends as soon as they have settled the instance. Nothing
is run, so the cost of switching between them, and of their memory adding up, is not counted.
"""

import math
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from maxsat_bench.analysis.measures import one_per_instance, solved
from maxsat_bench.analysis.statistics import Flags, Floats

_LEAST_SECONDS = 1e-3
_SETS_KEPT = 1000
_MOST_NODES = 2000
_FOLDS = 10


@dataclass(frozen=True)
class Portfolio:
    shares: Mapping[str, float]
    """Each member's share of a core, which is 1 if it has a core of its own."""
    is_best: bool = True
    """False if the search was cut short, so that a better one may exist."""


@dataclass(frozen=True)
class Needs:
    """The CPU time that each solver needs for each goal on each instance, or infinity.

    An instance is solved once each of its goals has been reached by some member.
    """

    solvers: Sequence[str]
    families: NDArray[np.str_]
    seconds: Floats
    """By goal, solver and instance."""
    limit: float

    def only(self, instances: Flags) -> "Needs":
        return replace(
            self, families=self.families[instances], seconds=self.seconds[..., instances]
        )

    def of(self, solvers: Sequence[str]) -> Floats:
        return self.seconds[:, [self.solvers.index(name) for name in solvers]]

    def times(self, portfolio: Portfolio) -> Floats:
        """When the portfolio would solve each instance, had it no limit."""
        members = {name: share for name, share in portfolio.shares.items() if share > 0}
        slowed = self.of(list(members)) / np.array(list(members.values()))[:, None]
        return np.asarray(slowed.min(axis=1, initial=math.inf).max(axis=0))

    def count_solved(self, portfolio: Portfolio) -> int:
        return int(np.sum(self.times(portfolio) <= self.limit * (1 + 1e-6)))


def needs_of(runs: pd.DataFrame, bounds: pd.DataFrame | None = None) -> Needs:
    """Without `bounds`, the one goal is a solved run. With them, members share their bounds.

    The goals are then a model of the best cost, and a lower bound that meets it, so one member may
    find the optimum and another prove it. The bounds of a wrong run count for nothing.
    """
    runs = one_per_instance(runs)
    solvers = list(dict.fromkeys(runs["solver"]))
    families = runs.drop_duplicates("instance").set_index("instance")["family"]
    limit = float(runs["time_limit"].min())
    ends = runs.loc[solved(runs), ["solver", "instance"]].assign(
        seconds=runs["cpu_time"][solved(runs)]
    )
    goals = [ends] if bounds is None else [pd.concat([ends, own]) for own in _reached(runs, bounds)]
    cells = pd.MultiIndex.from_product([solvers, families.index])
    first = [goal.groupby(["solver", "instance"])["seconds"].min().reindex(cells) for goal in goals]
    seconds = np.array(first, float).reshape(len(goals), len(solvers), len(families))
    # A solved run may have ended just past its limit. One of no time still needs some share.
    seconds = np.nan_to_num(seconds.clip(_LEAST_SECONDS, limit), nan=math.inf)
    return Needs(solvers, families.to_numpy(str), seconds, limit)


def _reached(runs: pd.DataFrame, bounds: pd.DataFrame) -> list[pd.DataFrame]:
    """The upper and the lower bounds that equal the lowest checked cost, within their limits."""
    sound = runs[runs["status"] != "wrong"]
    best: dict[str, int] = {}
    for instance, cost in sound[["instance", "cost"]].dropna().itertuples(index=False):
        best[instance] = min(cost, best.get(instance, cost))
    keys = ["solver", "instance", *({"seed"} & {*bounds} & {*runs})]
    own = bounds.merge(sound[[*keys, "time_limit"]], on=keys)
    is_best = [
        best.get(name) == value for name, value in zip(own["instance"], own["value"], strict=True)
    ]
    own = own[np.array(is_best, bool) & (own["seconds"] <= own["time_limit"])]
    return [own[own["bound"] == side] for side in ("upper", "lower")]


def best_sets(needs: Needs, size: int) -> list[Portfolio]:
    """For 1 to `size` members with a core each, those that solve most, and then by PAR-2.

    Each size extends the best `_SETS_KEPT` sets of the size before, which are usually all of them.
    """
    seconds, found, is_whole = needs.seconds, [], True
    kept: list[tuple[int, ...]] = [()]
    for _ in range(min(size, len(needs.solvers))):
        merits: dict[tuple[int, ...], tuple[int, float]] = {}
        for members in kept:
            so_far = seconds[:, members].min(axis=1, initial=math.inf, keepdims=True)
            times = np.minimum(seconds, so_far).max(axis=0)
            done = np.isfinite(times)
            counts, totals = done.sum(axis=1).tolist(), times.sum(axis=1, where=done).tolist()
            for added in set(range(len(needs.solvers))) - set(members):
                merits[tuple(sorted((*members, added)))] = -counts[added], totals[added]
        ranked = sorted(merits, key=lambda members: (merits[members], members))
        found.append(Portfolio({needs.solvers[member]: 1.0 for member in ranked[0]}, is_whole))
        kept, is_whole = ranked[:_SETS_KEPT], is_whole and len(ranked) <= _SETS_KEPT
    return found


def best_shares(needs: Needs, members: Sequence[str]) -> Portfolio:
    """The shares of one core under which the members solve most within the limit.

    Of the allotments that do, one that needs little time is scaled up to the whole core. It is the
    timeout-minimal schedule of Hoos, Kaminski, Lindauer and Schaub (2015), as an integer program.
    """
    from scipy.optimize import Bounds, LinearConstraint, milp
    from scipy.sparse import dok_array

    seconds = needs.of(members) / needs.limit
    seconds = seconds[..., np.isfinite(seconds).any(axis=1).all(axis=0)]
    goals, _, instances = seconds.shape
    if len(members) == 1 or not instances:
        return Portfolio(dict.fromkeys(members, 1 / len(members)))
    # A variable for each instance says that it is solved, and one for each step that a member's
    # allotment reaches it. A step costs the time from the step before.
    steps = [np.unique(own[np.isfinite(own)]) for own in seconds.swapaxes(0, 1)]
    starts = instances + np.cumsum([0, *map(len, steps)])
    costs = np.concatenate([np.zeros(instances), *(np.diff(own, prepend=0) for own in steps)])
    at_most_zero = dok_array((goals * instances + len(costs), len(costs)))
    rows = np.arange(goals * instances).reshape(goals, instances)
    at_most_zero[rows.ravel(), rows.ravel() % instances] = 1
    for member, own in enumerate(steps):
        reaches = np.isfinite(seconds[:, member])
        step = starts[member] + np.searchsorted(own, seconds[:, member][reaches])
        at_most_zero[rows[reaches], step] = -1
        later = np.arange(starts[member] + 1, starts[member + 1])
        at_most_zero[rows.size + later, later] = 1
        at_most_zero[rows.size + later, later - 1] = -1
    is_step = np.arange(len(costs)) >= instances
    # Time weighs less than half an instance, and the gap a quarter, so the count is exact.
    result = milp(
        np.where(is_step, costs / 2, -1),
        integrality=is_step,
        bounds=Bounds(0, 1),
        constraints=[LinearConstraint(at_most_zero, ub=0), LinearConstraint(costs, ub=1)],
        options={"mip_rel_gap": 0.25 / instances, "node_limit": _MOST_NODES},
    )
    if result.x is None:
        return Portfolio(dict.fromkeys(members, 1 / len(members)), is_best=False)
    spent = costs * result.x.round()
    allotted = [float(spent[start:end].sum()) for start, end in pairwise(starts)]
    shares = {name: time / sum(allotted) for name, time in zip(members, allotted, strict=True)}
    return Portfolio(shares, is_best=result.status == 0)


def solved_when_left_out(
    needs: Needs, fit: Callable[[Needs], Sequence[Portfolio]]
) -> list[int] | None:
    """What each portfolio of `fit` solves on the families that it was not fitted to.

    Each family is left out once: alone, or among many with a tenth of the others. None with one.
    """
    largest_first = [name for name, _ in Counter(needs.families.tolist()).most_common()]
    if len(largest_first) < 2:
        return None
    counts = []
    for fold in range(min(_FOLDS, len(largest_first))):
        left_out = np.isin(needs.families, largest_first[fold::_FOLDS])
        counts.append(list(map(needs.only(left_out).count_solved, fit(needs.only(~left_out)))))
    return [sum(own) for own in zip(*counts, strict=True)]
