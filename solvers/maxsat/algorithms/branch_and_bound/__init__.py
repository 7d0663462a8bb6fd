"""Branch and bound after maxsatz."""

from maxsat.algorithms.branch_and_bound.engine import branch_and_bound

__all__ = ["branch_and_bound"]
