"""The pigeonhole principle: one core, whose refutation by resolution is exponentially long."""

from maxsat.formula import Formula, from_clauses
from maxsat_bench.instances.generators.building import at_most, variable_grid


def pigeonhole(holes: int) -> Formula:
    """One pigeon more than there are holes, every clause soft. The optimum is 1."""
    pigeons = variable_grid(holes + 1, holes)
    no_sharing = [clause for hole in zip(*pigeons, strict=True) for clause in at_most(1, hole)]
    return from_clauses([], pigeons + no_sharing)
