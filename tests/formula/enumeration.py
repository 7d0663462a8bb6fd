"""The optimum by trying every assignment, in plain Python."""

from itertools import product

from maxsat.formula import Formula


def enumerated_optimum(formula: Formula) -> int | None:
    hard = list(formula.hard)
    soft = list(zip(formula.soft, formula.weights.tolist(), strict=True))
    costs = []
    for literals in product(*((v, -v) for v in range(1, formula.variables + 1))):
        true = set(literals)
        if not any(true.isdisjoint(clause) for clause in hard):
            costs.append(sum(weight for clause, weight in soft if true.isdisjoint(clause)))
    return min(costs, default=None)


def contents(formula: Formula) -> tuple[list[list[int]], list[list[int]], list[int]]:
    return list(formula.hard), list(formula.soft), formula.weights.tolist()
