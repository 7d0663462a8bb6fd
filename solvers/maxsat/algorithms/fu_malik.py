"""msu1 and msu2 (Marques-Silva and Planes 2007, Algorithm 1 and section 4), and WBO and WPM1."""

from maxsat.algorithms.partitioned import cores_by_part
from maxsat.search import Search


def fu_malik(search: Search) -> None:
    """Relax each core, and allow one of its clauses to fail (Fu and Malik 2006).

    After k cores, every assignment falsifies at least k soft clauses. With weights, a core costs
    its least weight, and its heavier clauses keep the rest in an unrelaxed copy.
    """
    for core in cores_by_part(search):
        earlier = [search.selectors.blockers(clause) for clause in core]
        blockers = [search.relax(clause, core.weight) for clause in core]  # lines 9-14
        search.require_at_most_one(blockers)  # lines 15-16
        if search.options.bound == "equals":
            search.require(blockers)
        if search.options.one_blocker:  # equation 1
            for blocker, others in zip(blockers, earlier, strict=True):
                search.require(*([-blocker, -other] for other in others))
        search.raise_lower_bound(core.weight)
