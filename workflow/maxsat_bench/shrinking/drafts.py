"""An instance that is being cut down, and the ways to cut it."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from maxsat.formula import Formula
from maxsat_bench.run.dialects import Clause


@dataclass(frozen=True)
class Draft:
    clauses: tuple[Clause, ...]
    variables: int
    witness: frozenset[int] = field(default=frozenset(), compare=False)
    """The true variables of the last model that refuted the solver. It often does so again."""

    @classmethod
    def of(cls, formula: Formula) -> Draft:
        hard, soft = iter(formula.hard), zip(formula.weights.tolist(), formula.soft, strict=True)
        soft_places = set(formula.soft_positions().tolist())
        in_order = (
            next(soft) if place in soft_places else (None, next(hard))
            for place in range(len(formula.hard) + len(formula.soft))
        )
        return cls(tuple(Clause(w, tuple(literals)) for w, literals in in_order), formula.variables)

    def used_variables(self) -> list[int]:
        return sorted({abs(literal) for clause in self.clauses for literal in clause.literals})

    def literal_count(self) -> int:
        return sum(len(clause.literals) for clause in self.clauses)


class Cut(NamedTuple):
    """Every cut leaves less, so cutting ends. None adds an empty clause or a weight of 0."""

    places: Callable[[Draft], Sequence[Any]]
    apply: Callable[[Draft, set[Any]], Draft]


def _drop_clauses(draft: Draft, places: set[int]) -> Draft:
    return replace(draft, clauses=tuple(c for i, c in enumerate(draft.clauses) if i not in places))


def _fix_variables(draft: Draft, variables: set[int]) -> Draft:
    """Give them the witness's values. Unlike dropping clauses, this keeps a contradiction."""
    true = {v if v in draft.witness else -v for v in variables}
    rest = (
        Clause(weight, tuple(literal for literal in literals if -literal not in true))
        for weight, literals in draft.clauses
        if true.isdisjoint(literals)
    )
    return replace(draft, clauses=tuple(clause for clause in rest if clause.literals))


def _literal_places(draft: Draft) -> list[tuple[int, int]]:
    long = ((i, c.literals) for i, c in enumerate(draft.clauses) if len(c.literals) > 1)
    return [(i, j) for i, literals in long for j in range(len(literals))]


def _drop_literals(draft: Draft, places: set[tuple[int, int]]) -> Draft:
    def shorter(i: int, clause: Clause) -> Clause:
        kept = tuple(literal for j, literal in enumerate(clause.literals) if (i, j) not in places)
        return Clause(clause.weight, kept or clause.literals[:1])

    return replace(draft, clauses=tuple(shorter(i, c) for i, c in enumerate(draft.clauses)))


def _lower_weights(lower: Callable[[int], int]) -> Cut:
    def apply(draft: Draft, places: set[int]) -> Draft:
        clauses = (
            Clause(lower(c.weight), c.literals) if c.weight and i in places else c
            for i, c in enumerate(draft.clauses)
        )
        return replace(draft, clauses=tuple(clauses))

    return Cut(lambda d: [i for i, c in enumerate(d.clauses) if (c.weight or 0) > 1], apply)


def _renumber(draft: Draft, _: set[None]) -> Draft:
    new = {old: number for number, old in enumerate(draft.used_variables(), 1)}
    witness = frozenset(new[variable] for variable in draft.witness if variable in new)
    clauses = (
        Clause(weight, tuple(new[x] if x > 0 else -new[-x] for x in literals))
        for weight, literals in draft.clauses
    )
    return Draft(tuple(clauses), len(new), witness)


CUTS = (
    Cut(lambda draft: range(len(draft.clauses)), _drop_clauses),
    Cut(Draft.used_variables, _fix_variables),
    Cut(_literal_places, _drop_literals),
    _lower_weights(lambda _: 1),
    _lower_weights(lambda weight: weight // 2),
    Cut(lambda _: [None], _renumber),
)
