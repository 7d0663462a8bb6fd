"""Branch and bound after maxsatz (Li, Manyà and Planes 2007), with weights and hard clauses.

A depth-first search (`tree`) assigns what needs no branching (`simplification`), and cuts a node
when the falsified weight plus disjoint inconsistent subsets (`bound`) reaches the best model's
cost. Some subsets are rewritten for the whole subtree (`rules`). Local search gives upper bounds.

It differs from maxsatz in these ways:

- Subsets and rules take the least weight of their clauses, as in wmaxsatz. A clause that a better
  model cannot falsify becomes hard, and what such clauses imply is assigned.
- Rule 1 applies to binary clauses only. A rule is skipped when the store, whose size is linear in
  the formula, is full.
- The negation of a failed literal stays assigned while further literals are tried, as in akmaxsat.
  A variable is tried if one sign implies two literals and the other implies one, and only while
  the rate of past gains gives hope of a cut (`probing`).
- The local search is our own, and keeps a dwindling share of the time. A `cold` run has none.
- Unless `extended` is false, there are two more bounds and a test for symmetry: `semidefinite`
  searches a second tree on small formulas of binary clauses, `exclusion` comes before the subsets,
  and `symmetry` halves the search on cut problems.
"""

from maxsat.kernels.loading import Kernels
from maxsat.scheduling.engine import NotYetError
from maxsat.search import Search

COLD_KERNELS = Kernels("maxsat.engines.branch_and_bound.engine")
KERNELS = Kernels(*COLD_KERNELS.modules, "maxsat.engines.local_search.engine")


def branch_and_bound(search: Search, cold: bool = False) -> None:
    (COLD_KERNELS if cold else KERNELS).load(search.stats)
    from maxsat.engines.branch_and_bound.engine import branch_and_bound

    branch_and_bound(search, extended=search.options.extra_bounds, cold=cold)


def cold_branch_and_bound(search: Search) -> None:
    branch_and_bound(search, cold=True)


def branch_and_bound_if_compiled(search: Search) -> None:
    if not KERNELS.are_ready(search.stats):
        raise NotYetError
    branch_and_bound(search)
