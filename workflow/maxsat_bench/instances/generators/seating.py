"""Seating guests at tables: a symmetric assignment problem."""

from random import Random

from maxsat.formula import Formula, from_clauses
from maxsat_bench.instances.generators.building import at_most, variable_grid


def seating(tables: int, seats: int, interests: int, seed: int) -> Formula:
    """Fill every seat. Each guest has two interests, and each interest at each table costs 1."""
    random = Random(seed)
    guests = tables * seats
    grid = variable_grid(guests + interests, tables)
    sits_at, comes_up_at = grid[:guests], grid[guests:]
    hard = list(sits_at)
    for table in zip(*sits_at, strict=True):
        hard += at_most(seats, table)
    for guest in sits_at:
        for interest in random.sample(comes_up_at, 2):
            hard += [[-guest[table], interest[table]] for table in range(tables)]
    return from_clauses(hard, [[-variable] for row in comes_up_at for variable in row])
