"""PrimalDualMaxSAT (Bjørner and Narodytska 2015, Algorithm 1), and its two corner executions."""

from maxsat.algorithms.maxres import transform_core, transform_correction_set
from maxsat.algorithms.relaxation_search import RelaxationSearch
from maxsat.search import Search

# In place of the paper's three seconds, falling as the search goes on, so that runs repeat exactly.
_FIRST_CHECK_CONFLICTS = 20_000
_LEAST_CHECK_CONFLICTS = 100


def primal_dual(search: Search) -> None:
    """Rewrite the formula with a core or a correction set, whichever the SAT call confirms.

    Each model that is ruled out costs no less than the best one. The others cost `lower_bound`
    plus what they falsify of the current soft clauses. The search itself handles lines 4, 15-18
    and 21.
    """
    search.find_first_model()  # line 2: the paper's first I* may break a hard clause
    reify(search)
    relaxation = RelaxationSearch(search)
    conflicts = _FIRST_CHECK_CONFLICTS
    while True:
        split = relaxation.partition()  # lines 5-12
        satisfiable = None
        if split.falsified is not None:  # line 13
            satisfiable = search.solve(split.satisfied, conflicts if split.falsified else None)
            if satisfiable is None:
                conflicts = max(_LEAST_CHECK_CONFLICTS, conflicts * 3 // 4)
        if satisfiable is False:
            transform_core(search, search.last_core())  # lines 22-25
        elif satisfiable and not split.falsified:
            if not search.next_stratum():  # lines 15-16
                return
        elif satisfiable and split.falsified and rules_out_nothing_better(search, split.falsified):
            transform_correction_set(search, split.falsified)  # lines 19-20
        else:
            # Second property: a core is at hand, and the SAT solver has only to name its members.
            search.solve(split.known_core)
            transform_core(search, search.last_core())


def reify(search: Search) -> None:
    """Make each selector equivalent to its clause, as the Background section has it."""
    selectors = [s for s, _ in search.soft.items() if abs(s) > search.formula.variables]
    with search.stats.timing("encode_time"):
        search.oracle.add_all([-x, s] for s in selectors for x in search.selectors.clause(s))


def primal(search: Search) -> None:
    """The execution that only meets cores."""
    search.find_first_model()
    reify(search)
    while core := search.next_core():
        transform_core(search, core)


def dual(search: Search) -> None:
    """The execution that only meets correction sets. That is enumeration, with no lower bound."""
    search.find_first_model()
    reify(search)
    while search.solve([]):
        transform_correction_set(search, minimal_correction_set(search))
    search.close_gap()


def minimal_correction_set(search: Search) -> list[int]:
    """From the last model, satisfy one more soft clause for as long as that is possible."""
    satisfied: list[int] = []
    falsified = list(search.soft.active)
    improved = True
    while improved:
        model = search.oracle.model(search.oracle.top)
        satisfied += [b for b in falsified if model[abs(b) - 1] == (b > 0)]
        falsified = [b for b in falsified if model[abs(b) - 1] != (b > 0)]
        one_more = -search.new_variable()
        search.oracle.add(falsified, guard=one_more)
        improved = bool(search.solve([*satisfied, one_more]))
    return falsified


def rules_out_nothing_better(search: Search, correction_set: list[int]) -> bool:
    """Within a stratum, a correction set may be lighter than what the model really falsifies."""
    weight = sum(search.soft[selector] for selector in correction_set)
    return search.lower_bound + weight >= search.upper_bound
