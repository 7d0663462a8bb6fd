"""A pseudo-Boolean problem as MaxSAT: its linear constraints encoded as clauses."""

from __future__ import annotations

from array import array
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import chain, islice

import numpy as np

from maxsat.encodings import encode_constraint
from maxsat.formula import Clauses, Formula, Problem, limits
from maxsat.formula.normal_form import Constraint, NormalForm, Translation
from maxsat.formula.normalising import normalise
from maxsat.options import OPTIONS

_CLAUSES_AT_ONCE = 1 << 14


def translate(problem: Problem | Formula, constraint_encoding: str = "auto") -> Translation:
    """The whole problem as one formula, for any MaxSAT solver.

    Raises `UnsupportedError` if its weights do not fit WCNF, even over their common divisor.
    """
    name = str(OPTIONS["constraint_encoding"].parse(constraint_encoding))
    if isinstance(problem, Formula):
        return Translation(problem, 1, 0)
    return encoded(normalise(problem).for_any_solver(), name).rounded()


class _Sink:
    def __init__(self, variables: int) -> None:
        self.top = variables
        self._literals, self._lengths = array("i"), array("q")

    def new_variables(self, count: int) -> int:
        self.top += count
        if self.top > limits.MAX_VARIABLES:
            raise MemoryError(f"the encoding is {limits.TOO_MANY_VARIABLES}")
        return self.top - count + 1

    def add_all(self, clauses: Iterable[Sequence[int]], guard: int = 0) -> None:
        remaining = ((*clause, -guard) for clause in clauses) if guard else iter(clauses)
        while some := list(islice(remaining, _CLAUSES_AT_ONCE)):
            self._literals.extend(chain.from_iterable(some))
            self._lengths.extend(map(len, some))

    def clauses(self) -> Clauses:
        literals = np.frombuffer(self._literals, np.int32)
        return Clauses.from_lengths(literals, np.frombuffer(self._lengths, np.int64))


def encoded(form: NormalForm, name: str) -> NormalForm:
    """With clauses in place of the constraints."""
    sink = _Sink(form.variables)
    for literals, weights, degree, guard, _ in form.constraints:
        negated = [-literal for literal in literals]
        encode_constraint(sink, name, negated, weights, sum(weights) - degree, guard)
    return replace(form, variables=sink.top, hard=form.hard + sink.clauses(), constraints=[])


def refined(form: NormalForm, scale: int, optimum: int, best_cost: int) -> NormalForm:
    """A form with the same optimum and far lighter weights, given that of its rounded weights.

    Rounding took less than `scale` from each weight. So in rounded weights, the best model is above
    their optimum by less than their number. A few new bits count that excess, at `scale` a unit,
    and the soft clauses keep only what rounding took.
    """
    form = form.with_unit_soft_clauses()
    room = (best_cost - form.offset) // scale - optimum
    places = [1 << place for place in range(room.bit_length())]
    bits = [form.variables + 1 + index for index in range(len(places))]
    weights = [weight // scale for weight in form.weights]
    excess_is_counted = Constraint(
        form.soft.literals.tolist() + bits, weights + places, sum(weights) - optimum
    )
    lighter = replace(
        form,
        variables=form.variables + len(bits),
        constraints=[excess_is_counted],
        soft=form.soft + Clauses.from_lists([-bit] for bit in bits),
        weights=[weight % scale for weight in form.weights] + [scale * place for place in places],
        offset=form.offset + scale * optimum,
    )
    return encoded(lighter, "adder")
