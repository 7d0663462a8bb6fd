"""PrimalDualMaxSAT (Bjørner and Narodytska 2015, Algorithm 1), and its two corner executions."""

from maxsat.algorithms.maxres import transform_core, transform_correction_set
from maxsat.search import Search

# In place of the paper's three seconds, falling as the search goes on, so that runs repeat exactly.
_FIRST_CHECK_CONFLICTS = 20_000
_LEAST_CHECK_CONFLICTS = 100

# Each pass of the partition phase starts afresh, so the passes are capped to keep it linear.
_LEAST_PASSES = 8
_PARTITION_DECISIONS = 100_000


def primal_dual(search: Search) -> None:
    """Rewrite the formula with a core or a correction set, whichever the SAT call confirms.

    Each model that is ruled out costs no less than the best one. The others cost `lower_bound`
    plus what they falsify of the current soft clauses. The search itself handles lines 4, 15-18
    and 21.
    """
    search.find_first_model()  # line 2: the paper's first I* may break a hard clause
    reify(search)
    conflicts = _FIRST_CHECK_CONFLICTS
    while True:
        candidate_core, correction_set = partition(search)  # lines 5-12
        satisfiable = search.solve(candidate_core, conflicts if correction_set else None)  # line 13
        if satisfiable is False:
            transform_core(search, search.last_core())  # lines 22-25
        elif not correction_set:
            if not search.next_stratum():
                return
        elif satisfiable and rules_out_nothing_better(search, correction_set):
            transform_correction_set(search, correction_set)  # lines 19-20
        elif core := search.next_core():
            # Propagation falsified a soft clause, so this core is at hand.
            transform_core(search, core)
            conflicts = max(_LEAST_CHECK_CONFLICTS, conflicts * 3 // 4)


def reify(search: Search) -> None:
    """Make each selector equivalent to its clause, as the Background section has it."""
    selectors = [s for s, _ in search.soft.items() if abs(s) > search.formula.variables]
    with search.stats.timing("encode_time"):
        search.oracle.add_all([-x, s] for s in selectors for x in search.selectors.clause(s))


def partition(search: Search) -> tuple[list[int], list[int]]:
    """Split the soft clauses into a candidate core and a candidate correction set."""
    decided = list(search.soft.active)
    falsified: list[int] = []
    for _ in range(max(_LEAST_PASSES, _PARTITION_DECISIONS // (len(decided) + 1))):
        consistent, trail = search.oracle.propagate(decided)  # lines 7-10
        if consistent:
            break
        implied = set(trail)
        newly_false = [b for b in decided if -b in implied]
        # After a conflict the trail ends in a false literal, and the decisions are a core already.
        if not newly_false or -trail[-1] in implied:
            break
        falsified += newly_false
        decided = [b for b in decided if -b not in implied]
    return decided, falsified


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
