"""The semidefinite bound, for dense formulas with at most two literals a clause.

With x in {-1, 1}^n and one more x that stands for "true", the cost is a constant plus x'Cx. If
C - Diag(y) is positive semidefinite, then x'Cx >= sum(y). The mixing method (Wang and Kolter 2019)
suggests y, by relaxing each x to a unit vector and moving one vector at a time. It need not be
accurate: a node is cut only when a Cholesky factorisation, with a margin for rounding, confirms y.
"""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from maxsat.engines.branch_and_bound.state import NONE, State
from maxsat.engines.local_search.packing import HARD, Packed
from maxsat.kernels.compiled import inlined, subroutine, vectorised

_MOST_VARIABLES = 300
_DENSE_DEGREE = 12
_RANK = 8  # `_sweep` spells out this many sums, so that they stay in registers.
_LANES = 8  # Rows are padded with zeros to whole SIMD registers.
_MOST_SWEEPS = 100
# Margins for rounding, as shares of the total weight, so that they hold for weights of any size.
# Let u = 2^-53. A Cholesky factorisation of n rows that succeeds is exact for a matrix whose x'Ax
# differs by at most about n^2 u times the trace, which is at most 1/2 here: 5e-12 at 301 rows.
_MARGIN = 1e-9
# The constant, the entries and the total are sums with at most two terms for each clause, and the
# terms of the first two come to at most 5/4 of the total. That is 5u/2 a clause: this allows 8u.
_MARGIN_PER_CLAUSE = 2.0**-50


class Relaxation(NamedTuple):
    """Row 0 is "true", and row i + 1 is the node's i-th free variable."""

    matrix: NDArray[np.float64]
    coarse: NDArray[np.float32]
    """The matrix as the mixing method sees it, scaled by the total weight."""
    factor: NDArray[np.float64]
    vectors: NDArray[np.float32]
    """A column for each row of the matrix."""
    pulls: NDArray[np.float64]
    """For each row, the length of the sum that its vector points away from: -y, scaled."""
    rows: NDArray[np.int64]
    """For each variable, its row."""
    remembered: NDArray[np.float32]
    """For each variable and lastly for "true", its latest vector, from which a node starts."""


def allows_relaxation(packed: Packed, upper_bound: int) -> bool:
    """Whether the formula is small, has no long clause, and has few that are in effect hard."""
    return bool(
        0 < packed.variables <= _MOST_VARIABLES
        and packed.clauses.lengths.max() <= 2
        and np.count_nonzero(packed.weights >= upper_bound) <= 2 * packed.variables
    )


def is_dense(packed: Packed) -> bool:
    """Whether this bound is likely to beat propagation."""
    starts = packed.clauses.offsets[:-1][packed.clauses.lengths == 2]
    first, second = (packed.clauses.literals[starts + at] >> 1 for at in (0, 1))
    edges = len(set(zip(first.tolist(), second.tolist(), strict=True)))
    return 2 * edges >= _DENSE_DEGREE * packed.variables


@inlined
def _padded(size: int) -> int:
    return -(-size // _LANES) * _LANES


def new_relaxation(variables: int) -> Relaxation:
    """With no variables, a relaxation that is never used."""
    rows = variables + 1
    width = _padded(rows)
    remembered = np.sin(np.arange(rows * _RANK, dtype=np.float32) ** 2 + 1).reshape(rows, _RANK)
    return Relaxation(
        matrix=np.zeros((rows, width)),
        coarse=np.zeros((rows, width), np.float32),
        factor=np.zeros((rows, width)),
        vectors=np.zeros((_RANK, width), np.float32),
        pulls=np.zeros(rows),
        rows=np.zeros(variables, np.int64),
        remembered=remembered / np.linalg.norm(remembered, axis=1, keepdims=True),
    )


@subroutine
def bound_by_relaxation(s: State, r: Relaxation) -> Any:
    """Cut the node by raising `now.bound` to the upper bound, or return a literal to branch on."""
    now = s.now
    size = now.free + 1
    constant, total = _fill_matrix(s, r)
    if total == 0:
        return NONE
    # The node is cut if x'Cx, as a share of the total weight, is always above this.
    margin = _MARGIN + _MARGIN_PER_CLAUSE * now.clauses
    target = (float(now.upper - now.cost) - 1 - constant) / total + margin
    for row in range(size):
        variable = np.int64(s.free[row - 1]) if row else len(r.rows)
        for axis in range(_RANK):
            r.vectors[axis, row] = r.remembered[variable, axis]
        for column in range(size):
            r.coarse[row, column] = r.matrix[row, column] / total
        for column in range(size, _padded(size)):
            r.coarse[row, column] = 0

    patience = 15
    for _ in range(_MOST_SWEEPS):
        value, progress = _sweep(r, size)
        now.work += size * size // 4
        if value - abs(progress) / 2 <= target:  # The value only falls: there will be no cut.
            break
        if progress * patience < value - target:  # It has all but settled above the target.
            now.work += size**3 // 32
            if _confirms(r, size, total, (value - target) / size):
                now.bound = now.upper
                break
            patience *= 3

    for row in range(size):
        variable = np.int64(s.free[row - 1]) if row else len(r.rows)
        for axis in range(_RANK):
            r.remembered[variable, axis] = r.vectors[axis, row]
    return _choose_literal(s, r)


@subroutine
def _fill_matrix(s: State, r: Relaxation) -> tuple[float, float]:
    """Write C. Returns the constant term, and the total weight of the clauses."""
    now = s.now
    for row in range(now.free + 1):
        for column in range(now.free + 1):
            r.matrix[row, column] = 0
    for index in range(now.free):
        r.rows[s.free[index]] = index + 1
    # Any weight for a hard clause gives a bound. The best is about the pull of the soft clauses.
    hard_weight = now.mean_weight * np.sqrt(now.active / max(1, now.free))
    constant = total = 0.0
    for index in range(2 * now.free):
        literal = 2 * s.free[index >> 1] + (index & 1)
        row, sign = (index >> 1) + 1, 1 - 2 * (index & 1)
        if s.value[literal]:
            continue
        # (a) costs (1 - a) / 2, and (a b) costs (1 - a) (1 - b) / 4. The latter is met twice.
        linear = float(s.weight[literal]) / 4
        constant += 2 * linear
        for at in range(s.base[literal], s.pairs_end[literal]):
            other, weight = np.int64(s.pairs[at].other), s.weight[s.pairs[at].clause]
            if s.value[other] == 0:
                share = (hard_weight if weight == HARD else float(weight)) / 8
                r.matrix[row, r.rows[other >> 1]] += share * sign * (1 - 2 * (other & 1))
                linear += share
                constant += share
        r.matrix[row, 0] -= sign * linear
        r.matrix[0, row] -= sign * linear
        total += 4 * linear
    return constant, total


@vectorised
def _sweep(r: Relaxation, size: int) -> tuple[float, float]:
    """Move each vector to its best place. Returns -sum(pulls), and how much the objective fell."""
    v = r.vectors
    value = progress = 0.0
    for row in range(size):
        a = b = c = d = e = f = g = h = np.float32(0)
        for column in range(_padded(size)):
            entry = r.coarse[row, column]
            a, b = a + entry * v[0, column], b + entry * v[1, column]
            c, d = c + entry * v[2, column], d + entry * v[3, column]
            e, f = e + entry * v[4, column], f + entry * v[5, column]
            g, h = g + entry * v[6, column], h + entry * v[7, column]
        pull = np.sqrt(a * a + b * b + c * c + d * d + e * e + f * f + g * g + h * h)
        r.pulls[row] = pull
        value -= pull
        if pull > 1e-15:
            sums = (a, b, c, d, e, f, g, h)
            scale = np.float32(-1) / pull
            progress += 2 * pull
            for axis in range(_RANK):
                progress += 2 * sums[axis] * v[axis, row]
                v[axis, row] = sums[axis] * scale
    return value, progress


@vectorised
def _confirms(r: Relaxation, size: int, total: float, shift: float) -> bool:
    """Whether C / total + Diag(pulls + shift) has a Cholesky factor."""
    factor = r.factor
    for row in range(size):
        for column in range(row + 1):
            rest = r.matrix[row, column] / total
            for inner in range(column):
                rest -= factor[row, inner] * factor[column, inner]
            if column < row:
                factor[row, column] = rest * factor[column, column]
                continue
            pivot = rest + r.pulls[row] + shift
            if not pivot > 0:
                return False
            factor[row, row] = 1 / np.sqrt(pivot)
    return True


@subroutine
def _choose_literal(s: State, r: Relaxation) -> Any:
    """The variable with the strongest pull, and the sign to which its vector leans."""
    best, best_score = NONE, -1.0
    for index in range(s.now.free):
        literal = 2 * s.free[index]
        lean = 0.0
        for axis in range(_RANK):
            lean += r.vectors[axis, 0] * r.vectors[axis, index + 1]
        score = r.pulls[index + 1]
        if s.value[literal] == 0 and score > best_score:
            best, best_score = literal + (lean < 0), score
    return best
