"""What the extensions of branch and bound are worth, on seeded formulas that each one targets.

Run it on an idle machine. It fails if one changes the optimum or saves no CPU time.
"""

from __future__ import annotations

import random
import sys
import time
from contextlib import suppress
from itertools import combinations

from maxsat.engines.branch_and_bound import KERNELS
from maxsat.engines.branch_and_bound.engine import branch_and_bound
from maxsat.formula import Formula, from_clauses
from maxsat.options import Options
from maxsat.search import Bounds, Finished, Search
from maxsat.stats import Stats


def random_edges(vertices: int, density: float) -> list[tuple[int, int]]:
    rng = random.Random(0)
    return [edge for edge in combinations(range(1, vertices + 1), 2) if rng.random() < density]


def solve(formula: Formula, extended: bool) -> tuple[int, float]:
    """The optimum, and the CPU seconds that it took."""
    search = Search(formula, Options(), Bounds(formula, lambda _: None), Stats())
    start = time.process_time()
    with suppress(Finished):
        branch_and_bound(search, extended=extended)
    return search.upper_bound, time.process_time() - start


def main() -> int:
    KERNELS.compile()
    cut = [[sign * a, sign * b] for a, b in random_edges(38, 0.6) for sign in (1, -1)]
    exclusions = [[-a, -b] for a, b in random_edges(130, 0.3)]
    formulas = {
        "maximum cut": from_clauses([], cut),
        "maximum clique": from_clauses(exclusions, [[vertex] for vertex in range(1, 131)]),
    }
    passed = True
    for name, formula in formulas.items():
        (cost, slow), (same_cost, fast) = solve(formula, False), solve(formula, True)
        print(f"{name}: {slow:.2f} s plain, {fast:.2f} s extended; costs {cost} and {same_cost}")
        passed &= cost == same_cost and fast < slow
    return 0 if passed else 1


if __name__ == "__main__":
    sys.exit(main())
