"""msu4 (Marques-Silva and Planes 2008, Algorithm 1)."""

from maxsat.search import Search


def msu4(search: Search) -> None:
    """Block the clauses of each core, and after each model ask for a cheaper one.

    A model that beats the best one falsifies a newly blocked clause of every core so far.
    The paper counts satisfied clauses, so its UB is our lower bound and its LB our upper bound.
    """
    failing = search.cost_of({})  # line 5
    while True:
        # A core with no initial clause in it is empty, and ends the search (lines 21-22).
        if core := search.next_core():  # lines 9-13
            blockers = search.block(core)  # lines 14-18
            failing.extend(blockers)
            if search.options.at_least_one:
                search.require(list(blockers))  # lines 19-20
            search.raise_lower_bound(core.weight)  # lines 23-24 and 32
        else:
            # The search has kept the cheaper model: line 27 has its comparison backwards.
            failing.require_at_most(search.upper_bound - 1)  # lines 26-31
