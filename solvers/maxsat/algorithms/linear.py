"""MaxSAT as pseudo-Boolean optimisation (Marques-Silva and Planes 2008, section 2.2)."""

from maxsat.search import Search


def linear_search(search: Search) -> None:
    """Block every soft clause, then ask for ever cheaper models, as minisat+ does."""
    blockers = search.block(list(search.soft.active))
    search.find_first_model()
    cost = search.cost_of(blockers)
    while search.solve(cost.tighten(search.upper_bound - 1)):
        pass
    search.close_gap()
