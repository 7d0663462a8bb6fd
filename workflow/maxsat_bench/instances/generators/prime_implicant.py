"""The shortest implicant of a satisfiable formula, as in the Evaluations' msp family."""

from maxsat.formula import Formula, from_clauses
from maxsat_bench.instances.generators.communities import communities


def prime_implicant(count: int, size: int, seed: int) -> Formula:
    """Each literal of a formula with communities is a variable here, and costs 1 if it is taken."""
    formula = communities(count, size, seed)
    taken = {x: 2 * x - 1 for x in range(1, formula.variables + 1)}
    taken |= {-x: positive + 1 for x, positive in taken.items()}
    consistent = [[-taken[x], -taken[-x]] for x in range(1, formula.variables + 1)]
    satisfied = [[taken[literal] for literal in clause] for clause in formula.hard]
    return from_clauses(consistent + satisfied, [[-variable] for variable in taken.values()])
