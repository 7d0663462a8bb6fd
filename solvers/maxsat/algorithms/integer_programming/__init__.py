"""MaxSAT as a 0-1 program, solved by HiGHS."""

from maxsat.algorithms.integer_programming.engine import integer_programming

__all__ = ["integer_programming"]
