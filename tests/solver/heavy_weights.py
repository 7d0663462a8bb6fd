"""Seeded formulas of 20 to 60 variables whose weights strain floating point.

Enumeration is out of reach at this size, so each optimum comes from a small search in Python's
integers that uses none of the solver's own code.
"""

import random
from functools import cache, cached_property
from itertools import combinations

from tests.solver.brute_force import Case

WEIGHTS = {
    "huge": lambda rng, count: [rng.randint(2**55, 2**56) for _ in range(count)],
    "nearly-equal": lambda rng, count: [
        base + rng.randint(0, 3) for base in [rng.randint(1, 2 ** rng.randint(20, 56))] * count
    ],
    "widely-spread": lambda rng, count: [
        rng.randint(1, 2 ** rng.randint(0, 56)) for _ in range(count)
    ],
    "one-light": lambda rng, count: [rng.randint(2**24, 2**25)] * (count - 1) + [1],
}


class LargerCase(Case):
    @cached_property
    def optimum(self):
        soft = zip(map(frozenset, self.soft), self.weights, strict=True)
        limit = sum(self.weights) + 1
        hard = [(frozenset(clause), limit) for clause in self.hard]
        cheapest = _cheapest([*hard, *soft], limit)
        return cheapest if cheapest < limit else None


def _cheapest(clauses, limit):
    """The least cost, or `limit` if there is none below it. Independent parts add up."""
    cost = sum(weight for clause, weight in clauses if not clause)
    for part in _independent_parts([pair for pair in clauses if pair[0]]):
        if cost >= limit:
            break
        best = limit - cost
        for literal in _branches(part, best):
            rest = [(clause - {-literal}, w) for clause, w in part if literal not in clause]
            best = _cheapest(rest, best)
        cost += best
    return min(cost, limit)


def _branches(clauses, limit):
    for clause, weight in clauses:
        if len(clause) == 1 and weight >= limit:
            return list(clause)
    variables = [abs(literal) for clause, _ in clauses for literal in clause]
    commonest = max(set(variables), key=variables.count)
    return [commonest, -commonest]


def _independent_parts(clauses):
    parts = []
    for pair in clauses:
        variables, members, apart = set(map(abs, pair[0])), [pair], []
        for part in parts:
            if part[0].isdisjoint(variables):
                apart.append(part)
            else:
                variables |= part[0]
                members += part[1]
        parts = [*apart, (variables, members)]
    return [members for _, members in parts]


class Cover(Case):
    """Choose vertices that touch every edge. Soft clause v - 1 charges for vertex v."""

    @cached_property
    def optimum(self):
        by_weight = sorted(range(1, self.variables + 1), key=lambda v: self.weights[v - 1])
        weights, neighbours = sorted(self.weights), [0] * self.variables
        for a, b in (map(by_weight.index, edge) for edge in self.hard):
            neighbours[a] |= 1 << b
            neighbours[b] |= 1 << a
        best = 0

        def extend(free, weight):
            """Grow an independent set, which takes at most one vertex from each clique."""
            nonlocal best
            best = max(best, weight)
            ceilings, left, ceiling, unpaid = [], free, weight, list(weights)
            while left:
                clique, candidates = [], left
                while candidates:
                    clique.append((candidates & -candidates).bit_length() - 1)
                    candidates &= neighbours[clique[-1]]
                share = min(unpaid[v] for v in clique)
                ceiling += share
                for v in clique:
                    unpaid[v] -= share
                    if not unpaid[v]:
                        left ^= 1 << v
                        ceilings.append((v, ceiling))
            for v, ceiling in reversed(ceilings):
                if ceiling <= best:
                    return
                free ^= 1 << v
                extend(free & ~neighbours[v], weight + weights[v])

        extend((1 << self.variables) - 1, 0)
        return sum(self.weights) - best


def _cover(rng, vertices, edges, weights):
    hard = list(map(list, rng.sample(list(combinations(range(1, vertices + 1), 2)), edges)))
    return Cover(len(weights), hard, [[-v] for v in range(1, len(weights) + 1)], weights)


def heavy_cover(seed):
    """Equal heavy weights, and a light one in no edge, which hides their common divisor."""
    rng = random.Random(seed)
    vertices = rng.randint(53, 57)
    return _cover(rng, vertices, rng.randint(180, 215), WEIGHTS["one-light"](rng, vertices + 1))


@cache
def larger_case(seed, weights):
    """Vertex covers of 20 to 60 variables take turns with mixed clauses over 20 to 30."""
    rng = random.Random(f"{weights} {seed}")
    if seed % 2:
        vertices = rng.randint(20, 60)
        return _cover(rng, vertices, 2 * vertices, WEIGHTS[weights](rng, vertices))
    variables = rng.randint(20, 30)

    def clause(length):
        return [x * rng.choice((-1, -1, 1)) for x in rng.sample(range(1, variables + 1), length)]

    hard = [clause(rng.choice((2, 2, 3))) for _ in range(variables)]
    soft = [[x] for x in range(1, variables + 1)] + [clause(rng.randint(1, 3)) for _ in range(10)]
    return LargerCase(variables, hard, soft, WEIGHTS[weights](rng, len(soft)))


def twinned(case):
    """With two more variables that are interchangeable, so that there is a symmetry to break."""
    a, b, weight = case.variables + 1, case.variables + 2, case.weights[0]
    soft, weights = [*case.soft, [-a], [-b]], [*case.weights, weight, weight]
    return type(case)(b, [*case.hard, [a, b], [a, 1], [b, 1]], soft, weights)
