"""msu3 (Marques-Silva and Planes 2007, Algorithm 2)."""

from maxsat.search import Search


def msu3(search: Search) -> None:
    """Give a clause one blocking variable at most, and raise one bound over them all.

    Every assignment falsifies at least `lower_bound` of the clauses that have one.
    """
    unit, equals = search.unit_weight, search.options.bound == "equals"
    blockers: dict[int, int] = {}
    if search.options.disjoint_phase:
        for disjoint in search.disjoint_cores():  # lines 3-8
            blockers |= search.block(disjoint)  # lines 9-14
            search.raise_lower_bound(unit)  # line 15
    failing = search.cost_of(blockers)
    holding = search.cost_of(negated(blockers) if equals else {})

    def bound() -> list[int]:  # lines 16 and 28-30
        at_most = [failing.at_most(search.lower_bound)]
        if not equals:
            return at_most
        return [*at_most, holding.at_most(unit * len(blockers) - search.lower_bound)]

    while core := search.next_core(bound()):  # lines 18-20
        search.raise_lower_bound(unit)  # line 21
        fresh = search.block(core)  # lines 22-27
        blockers |= fresh
        failing.extend(fresh)
        if equals:
            holding.extend(negated(fresh))


def negated(blockers: dict[int, int]) -> dict[int, int]:
    return {-blocker: weight for blocker, weight in blockers.items()}
