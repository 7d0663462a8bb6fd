"""Equivalence checking: a miter of two circuits that compute the same function."""

from maxsat.formula import Formula, from_clauses
from maxsat_bench.instances.generators.gates import Gates


def multiplier_miter(left_bits: int, right_bits: int) -> Formula:
    """The claim that x * y and y * x differ, every clause soft. The optimum is 1."""
    gates = Gates(left_bits + right_bits)
    xs, ys = range(1, left_bits + 1), range(left_bits + 1, left_bits + right_bits + 1)
    outputs = zip(gates.multiply(xs, ys), gates.multiply(ys, xs), strict=True)
    some_bit_differs = [gates.differ(a, b) for a, b in outputs]
    return from_clauses([], [*gates.clauses, some_bit_differs])
