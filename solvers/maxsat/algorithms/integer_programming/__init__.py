"""MaxSAT as a 0-1 program. HiGHS does the floating-point work, and integers confirm it."""

from maxsat.algorithms.integer_programming.engine import integer_programming

__all__ = ["integer_programming"]
