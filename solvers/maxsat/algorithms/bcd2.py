"""Core-guided binary search, BCD2 (Morgado, Heras and Marques-Silva 2012), and progression.

Neither paper was consulted. BCD2, with its hardening rule, follows what an independent solver,
Masahiro Sakai's toysolver, does under that name. Progression (Ignatiev et al. 2014) is our own
reconstruction: the MSCG paper only names it, and says that it is based on BCD2.
"""

from __future__ import annotations

from collections.abc import Collection
from dataclasses import dataclass

from maxsat.search import Core, Cost, Search

# Rounding a bound takes a bit for each reachable sum and a shift for each weight.
_ROUNDING_BITS = 1 << 28


@dataclass(eq=False)
class Group:
    """Blocked clauses of which every model falsifies weight `lower` or more."""

    blockers: dict[int, int]
    cost: Cost
    lower: int
    entered: dict[int, int]
    """For each blocker, how much of `lower` was proved of other clauses, without it."""
    exponent: int = 0


def bcd2(search: Search) -> None:
    """Bisect each disjoint group's cost, and merge the groups that meet in a core."""
    search.find_first_model()
    groups: list[Group] = []
    hardened: set[int] = set()
    calls = cores = 0
    while True:
        if search.options.harden:
            harden(search, groups, hardened)
        middles = middle_bounds(search, groups, cores + 1, calls + 2)
        bounds = {group: group.cost.at_most(middle) for group, middle in middles.items()}
        calls += 1
        if not (core := search.next_core(list(bounds.values()))):
            continue  # The model is better than the best, and has replaced it.
        cores += 1
        broken = {group: middles[group] for group in groups if bounds[group] in core.bounds}
        if len(broken) == 1 and not core.selectors:
            [(group, middle)] = broken.items()
            group.lower = reachable(middle + 1, group.blockers.values())
            group.exponent += 1
        else:
            groups = [group for group in groups if group not in broken]
            groups.append(merge(search, core, broken))
        search.raise_lower_bound(sum(group.lower for group in groups) - search.lower_bound)


def harden(search: Search, groups: list[Group], hardened: set[int]) -> None:
    """Make hard each clause whose weight, less what it has added to the bound, fills the gap."""
    search.harden()
    gap = search.upper_bound - search.lower_bound
    for group in groups:
        for blocker, weight in group.blockers.items():
            if weight - (group.lower - group.entered[blocker]) >= gap and blocker not in hardened:
                hardened.add(blocker)
                search.require([-blocker])


def middle_bounds(search: Search, groups: list[Group], share: int, of: int) -> dict[Group, int]:
    """For each group, the cost to try: `share / of` of the way up to its cost in the best model."""
    assert search.best_model is not None
    satisfied = search.formula.soft.satisfied(search.best_model)
    origin = search.selectors.origin
    gap = search.upper_bound - search.lower_bound
    spans = {}
    for group in groups:
        estimate = sum(w for b, w in group.blockers.items() if not satisfied[origin(-b)])
        # Hardening can rule the best model out. Then only the gap limits a group's cost.
        spans[group] = estimate - group.lower if estimate >= group.lower else gap
    whole = max(gap, sum(spans.values()))  # The steps stay within the gap, so any model is better.
    middles = {}
    for group, span in spans.items():
        step = span * gap * share // (whole * of)
        if search.options.progression:
            step = min(step, 2**group.exponent - 1)
        middles[group] = group.lower + step
    return middles


def merge(search: Search, core: Core, broken: dict[Group, int]) -> Group:
    """Some group is past its middle bound, or one of the core's own clauses fails."""
    # One of the first, disjoint, cores may hold clauses that have since become hard.
    blockers = search.block([selector for selector in core if selector in search.soft])
    if not blockers and not broken:
        search.close_gap()
    proved = sum(group.lower for group in broken)
    entered = dict.fromkeys(blockers, proved)
    increase = min([*blockers.values(), *(mid - group.lower + 1 for group, mid in broken.items())])
    for group in broken:
        group.cost.drop_bound()
        blockers |= group.blockers
        entered |= {b: share + proved - group.lower for b, share in group.entered.items()}
    lower = reachable(proved + increase, blockers.values())
    return Group(blockers, search.cost_of(blockers), lower, entered)


def reachable(bound: int, weights: Collection[int]) -> int:
    """The least sum of some of the weights that is `bound` or more, if that is cheap to find."""
    if min(weights) == max(weights):
        return bound + -bound % min(weights)
    width = bound + max(weights)
    if width * len(weights) > _ROUNDING_BITS:
        return bound
    sums, mask = 1, (1 << width) - 1
    for weight in weights:
        sums |= (sums << weight) & mask
    above = sums >> bound
    return bound + (above & -above).bit_length() - 1 if above else bound
