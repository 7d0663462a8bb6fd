"""Core-guided binary search, BCD2 (Morgado, Heras and Marques-Silva 2012), and progression.

Progression (Ignatiev et al. 2014) is reconstructed from its description in the MSCG paper.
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
    exponent: int = 0


def bcd2(search: Search) -> None:
    """Bisect each disjoint group's cost, and merge the groups that meet in a core."""
    search.find_first_model()
    groups: list[Group] = []
    calls = cores = 0
    while True:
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


def middle_bounds(search: Search, groups: list[Group], share: int, of: int) -> dict[Group, int]:
    """For each group, the cost to try: `share / of` of the way up to its cost in the best model."""
    assert search.best_model is not None
    satisfied = search.formula.soft.satisfied(search.best_model)
    origin = search.selectors.origin
    middles = {}
    for group in groups:
        estimate = sum(w for b, w in group.blockers.items() if not satisfied[origin(-b)])
        step = max(0, estimate - group.lower) * share // of
        if search.options.progression:
            step = min(step, 2**group.exponent - 1)
        middles[group] = group.lower + step
    return middles


def merge(search: Search, core: Core, broken: dict[Group, int]) -> Group:
    """Some group is past its middle bound, or one of the core's own clauses fails."""
    blockers = search.block(core)
    increase = min([*blockers.values(), *(mid - group.lower + 1 for group, mid in broken.items())])
    for group in broken:
        group.cost.drop_bound()
        blockers |= group.blockers
    lower = reachable(sum(group.lower for group in broken) + increase, blockers.values())
    return Group(blockers, search.cost_of(blockers), lower)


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
