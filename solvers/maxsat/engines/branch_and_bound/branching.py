"""The branching rule of maxsatz: the variable with the largest s(x) s(-x)."""

from __future__ import annotations

from maxsat.engines.branch_and_bound.state import NONE, State
from maxsat.engines.local_search.packing import HARD
from maxsat.kernels.compiled import inlined, subroutine

# What a clause of each length adds to s, for each unit of its weight.
_UNIT, _BINARY, _TERNARY, _LONG = 2.0, 3.0, 1.0, 0.5
_HARD = 2.0  # A hard clause counts as this many soft clauses of mean weight.


@subroutine
def choose_literal(s: State) -> int:
    """The literal to try first, or NONE if every variable has a value."""
    best, best_score = NONE, -1.0
    tie_break = s.now.mean_weight / 512
    for index in range(s.now.free):
        literal = 2 * s.free[index]
        if s.value[literal] == 0:
            positive, negative = _score(s, literal), _score(s, literal + 1)
            score = (positive + tie_break) * (negative + tie_break)
            if score > best_score:
                best, best_score = literal + (negative > positive), score
    return best


@inlined
def _score(s: State, literal: int) -> float:
    score = _UNIT * _weight(s, literal)
    for at in range(s.base[literal], s.pairs_end[literal]):
        score += _BINARY * _weight(s, s.pairs[at].clause)
    for at in range(s.base[literal], s.triples_end[literal]):
        score += _TERNARY * _weight(s, s.triples[at].clause)
    for at in range(s.base[literal], s.longs_end[literal]):
        score += _LONG * _weight(s, s.longs[at])
    return score


@inlined
def _weight(s: State, clause: int) -> float:
    return float(_HARD * s.now.mean_weight) if s.weight[clause] == HARD else float(s.weight[clause])
