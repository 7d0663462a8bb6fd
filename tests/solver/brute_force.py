"""Small seeded formulas, and their optima by enumeration, using none of the solver's own code."""

import random
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import product

import maxsat

WEIGHTS = {
    "plain": lambda rng: 1,
    "partial": lambda rng: 1,
    "equal": lambda rng: 7,
    "weighted": lambda rng: rng.randint(0, 9),
    "lexicographic": lambda rng: 30 ** rng.randint(0, 2),
    "huge": lambda rng: 2**58 + rng.randint(0, 2),
    "overconstrained": lambda rng: 1,
}


@dataclass(frozen=True)
class Case:
    variables: int
    hard: list
    soft: list
    weights: list

    @cached_property
    def formula(self):
        return maxsat.from_clauses(self.hard, self.soft, self.weights, self.variables)

    def cost(self, model):
        """None if the model breaks a hard clause."""
        true = set(model)
        if any(true.isdisjoint(clause) for clause in self.hard):
            return None
        return sum(w for c, w in zip(self.soft, self.weights, strict=True) if true.isdisjoint(c))

    @cached_property
    def optimum(self):
        models = product(*[(v, -v) for v in range(1, self.variables + 1)])
        return min((c for c in map(self.cost, models) if c is not None), default=None)

    def check(self, result):
        if self.optimum is None:
            assert (result.status, result.cost, result.model) == ("unsat", None, None), self
        else:
            assert (result.status, result.cost) == ("optimum", self.optimum), self
            assert [abs(x) for x in result.model] == list(range(1, self.variables + 1)), self
            assert self.cost(result.model) == result.lower_bound == self.optimum, self


@cache
def random_case(seed):
    """The shapes take turns. Clauses may be empty, repeated or tautological."""
    rng = random.Random(seed)
    shape = list(WEIGHTS)[seed % len(WEIGHTS)]
    variables = rng.randint(2, 7)

    def clause(lengths):
        return [rng.choice((-1, 1)) * rng.randint(1, variables) for _ in range(rng.choice(lengths))]

    hard_count = {"plain": 0, "overconstrained": 5 * variables}.get(shape, variables)
    hard = [clause((2, 2, 3)) for _ in range(hard_count)]
    # Huge weights that differ by 1 take some algorithms a core for each unit of difference.
    soft = [clause((1, 1, 1, 2, 2, 3)) for _ in range(rng.randint(4, 9 if shape == "huge" else 14))]
    soft += rng.sample(soft, 2) + [[]] * (rng.random() < 0.2)
    return Case(variables, hard, soft, [WEIGHTS[shape](rng) for _ in soft])


CORNER_CASES = [
    Case(0, [], [], []),
    Case(2, [[1, 2]], [], []),
    Case(1, [[]], [[1]], [1]),
    Case(0, [], [[], []], [1, 1]),
    Case(3, [], [[1], [-1]], [0, 0]),
    Case(2, [[1], [-1]], [], []),
    Case(2, [[-1, -2]], [[1], [2]], [2**63 - 1, 2**63 - 2]),
]
