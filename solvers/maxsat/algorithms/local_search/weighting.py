"""How penalties grow at a local optimum.

Broken hard clauses always gain a step. Soft clauses gain only while the assignment is no better
than the best model, by steps in proportion to their weights, and in one of two ways:

- each broken soft clause gains, up to a ceiling, as in SATLike. This suits random formulas.
- all gain together once the hard clauses hold, as in SPB-MaxSAT (Zheng, Chen, Li and He 2024).
  Penalties then keep the ratios of the true weights, which covering and packing problems need.
"""

from __future__ import annotations

from maxsat.algorithms.compiled import inlined, kernel
from maxsat.algorithms.local_search.state import Walk, literals_of, raise_score, recount


@kernel
def reset_penalties(walk: Walk) -> None:
    for clause in range(len(walk.weights)):
        hard = clause < walk.now.hard_clauses
        walk.penalties[clause] = walk.now.hard_step if hard else walk.steps[clause]
    recount(walk)


@inlined
def raise_penalties(walk: Walk) -> None:
    now = walk.now
    for index in range(walk.broken_hard.size[0]):
        _penalise(walk, walk.broken_hard.items[index], now.hard_step)
    if now.cost < now.best_cost:
        return
    if not now.scale_together:
        for index in range(walk.broken_soft.size[0]):
            clause = walk.broken_soft.items[index]
            if walk.penalties[clause] < now.soft_ceiling * walk.steps[clause]:
                _penalise(walk, clause, walk.steps[clause])
        now.work += walk.broken_soft.size[0]
    elif walk.broken_hard.size[0] == 0:
        for clause in range(now.hard_clauses, len(walk.weights)):
            _penalise(walk, clause, walk.steps[clause])


@inlined
def _penalise(walk: Walk, clause: int, amount: int) -> None:
    walk.penalties[clause] += amount
    walk.now.work += 1
    if walk.true_counts[clause] == 0:
        for literal in literals_of(walk, clause):
            raise_score(walk, literal >> 1, amount)
            walk.now.work += 1
    elif walk.true_counts[clause] == 1:
        walk.scores[walk.true_variables[clause]] -= amount
