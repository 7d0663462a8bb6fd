"""How penalties grow at a local optimum.

Broken hard clauses always gain a step. Soft clauses gain only while the assignment is no better
than the best model, by steps in proportion to their weights, and in one of two ways:

- each broken soft clause gains, up to a ceiling, as in SATLike. This suits random formulas.
- all gain together once the hard clauses hold, as in SPB-MaxSAT (Zheng, Chen, Li and He 2024).
  Penalties then keep the ratios of the true weights, which covering and packing problems need.

Now and then all gains are halved, so that the search forgets places that it has left.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from maxsat.engines.local_search.state import Walk, is_hard, literals_of, raise_score, recount
from maxsat.kernels.compiled import inlined, kernel, subroutine

# Penalties are whole numbers, so that scores never drift. This is the step of a hard clause,
# and of a soft clause of mean weight.
_MEAN_STEP = 1000
_SOFT_CEILING = 400  # in steps


class Tactic(NamedTuple):
    """The settings of one round."""

    soft_start: int
    """A soft clause's first penalty, in its own steps."""
    scale_together: bool
    memory: float
    """What penalties have gained is halved after this many raises a clause."""
    noise: int
    """How many escapes in a thousand take a random variable of the clause."""
    tenure: int
    """For how many flips a flipped variable is passed over."""


def set_steps(walk: Walk, tactic: Tactic, upper_bound: int) -> None:
    """Take up a tactic, and treat as hard each clause that no better model falsifies."""
    for name, value in tactic._asdict().items():
        walk.now[name] = value
    walk.now.hard_weight = upper_bound
    soft = np.flatnonzero(walk.weights < np.uint64(upper_bound))
    walk.now.soft_clauses = len(soft)
    walk.soft[: len(soft)] = soft
    walk.steps[:] = _MEAN_STEP
    if len(soft):
        walk.steps[soft] = np.ceil(walk.weights[soft] / walk.weights[soft].mean() * _MEAN_STEP)


@inlined
def _first_penalty(walk: Walk, clause: int) -> int:
    penalty: int = walk.steps[clause] * (1 if is_hard(walk, clause) else walk.now.soft_start)
    return penalty


@kernel
def reset_penalties(walk: Walk) -> None:
    for clause in range(len(walk.weights)):
        walk.penalties[clause] = _first_penalty(walk, clause)
    walk.now.raises = 0
    recount(walk)


@subroutine
def _fade_penalties(walk: Walk) -> None:
    for clause in range(len(walk.weights)):
        gained = walk.penalties[clause] - _first_penalty(walk, clause)
        if gained:
            _penalise(walk, clause, gained // 2 - gained)
    walk.now.raises = 0
    walk.now.work += len(walk.weights) // 4


@inlined
def raise_penalties(walk: Walk) -> None:
    now = walk.now
    if now.raises > now.memory * len(walk.weights):
        _fade_penalties(walk)
    for index in range(walk.broken_hard.size[0]):
        clause = walk.broken_hard.items[index]
        _penalise(walk, clause, walk.steps[clause])
    if now.cost < now.best_cost:
        return
    if not now.scale_together:
        for index in range(walk.broken_soft.size[0]):
            clause = walk.broken_soft.items[index]
            if walk.penalties[clause] < _SOFT_CEILING * walk.steps[clause]:
                _penalise(walk, clause, walk.steps[clause])
        now.work += walk.broken_soft.size[0]
    elif walk.broken_hard.size[0] == 0:
        for clause in walk.soft[: now.soft_clauses]:
            _penalise(walk, clause, walk.steps[clause])


@inlined
def _penalise(walk: Walk, clause: int, amount: int) -> None:
    walk.penalties[clause] += amount
    walk.now.work += 1
    walk.now.raises += 1
    if walk.true_counts[clause] == 0:
        for literal in literals_of(walk, clause):
            raise_score(walk, literal >> 1, amount)
            walk.now.work += 1
    elif walk.true_counts[clause] == 1:
        raise_score(walk, walk.true_variables[clause], -amount)
