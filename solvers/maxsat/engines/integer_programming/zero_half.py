"""Cuts that add rows, halve the sum and round it up (Caprara and Fischetti 1996).

Floating point only chooses the rows. The cut is computed in integers, and holds for any choice.
"""

from __future__ import annotations

import numpy as np

from maxsat.engines.integer_programming.rows import Integers, Reals, Rows, sums

_TOLERANCE = 1e-6
_MOST_SLACK = 0.9
_MOST_CUTS = 100
_FREE_ENTRIES = 1000
_LARGEST_COEFFICIENT = 1000


def zero_half_cuts(rows: Rows, point: Reals) -> list[Rows]:
    cuts = []
    for chosen in _odd_combinations(rows, point):
        cut = halved(rows, chosen, point > 0.5)
        is_tame = np.abs(cut.coefficients).max(initial=0) <= _LARGEST_COEFFICIENT
        if is_tame and (slack := cut.slack(point)[0]) < (_MOST_SLACK - 1) / 2:
            depth = -slack / np.sqrt(1 + cut.coefficients @ cut.coefficients)
            cuts.append((depth, cut))
    deepest = [cut for _, cut in sorted(cuts, key=lambda pair: -pair[0])]
    # Dense cuts slow every later solve.
    entries = np.cumsum([len(cut.columns) for cut in deepest])
    return deepest[: np.searchsorted(entries, _FREE_ENTRIES + len(rows.columns) // 10)]


def halved(rows: Rows, chosen: Integers, near_one: np.ndarray) -> Rows:
    """Each odd coefficient is first made even by adding x >= 0 or, near 1, -x >= -1."""
    coefficients, least = rows.combined(chosen, len(near_one))
    odd = coefficients % 2 == 1
    coefficients = (coefficients + np.where(near_one, -1, 1) * odd) // 2
    least -= int((odd & near_one).sum())
    columns = np.flatnonzero(coefficients)
    return Rows(np.zeros_like(columns), columns, coefficients[columns], np.array([-(-least // 2)]))


def _odd_combinations(rows: Rows, point: Reals) -> list[Integers]:
    """Sets of tight rows whose sum is odd on the right, and even in most fractional columns.

    Gaussian elimination modulo 2 finds them. It clears the most fractional columns first.
    """
    distances = np.minimum(point, 1 - point)
    fractional = np.flatnonzero(distances > _TOLERANCE)
    fractional = fractional[np.argsort(distances[fractional], kind="stable")]
    distances = distances[fractional]
    bit_of = np.full(len(point), -1)
    bit_of[fractional] = np.arange(len(fractional))
    at_one = sums(rows.owners, rows.coefficients * (point > 0.5)[rows.columns], len(rows))
    parities = ((rows.least - at_one) % 2).tolist()
    slack = rows.slack(point).round(4)
    entries = (rows.coefficients % 2 == 1) & (bit_of[rows.columns] >= 0)
    entries &= (slack < _MOST_SLACK)[rows.owners]
    patterns: dict[int, int] = {}
    owners, bits = rows.owners[entries].tolist(), bit_of[rows.columns[entries]].tolist()
    for row, bit in zip(owners, bits, strict=True):
        patterns[row] = patterns.get(row, 0) | 1 << bit

    pivots: dict[int, tuple[int, int, int]] = {}
    found: list[Integers] = []
    for row in sorted(patterns, key=lambda row: (slack[row], patterns[row].bit_count())):
        pattern, parity, members = patterns[row], parities[row], 1 << row
        while pivot := pivots.get(pattern.bit_length()):
            pattern, parity, members = pattern ^ pivot[0], parity ^ pivot[1], members ^ pivot[2]
        if pattern and slack[row] < _TOLERANCE:
            pivots[pattern.bit_length()] = pattern, parity, members
        if parity and slack[row] + distances @ _bits(pattern, len(distances)) < _MOST_SLACK:
            found.append(_bits(members, len(rows)))
            if len(found) >= _MOST_CUTS:
                break
    return found


def _bits(number: int, count: int) -> Integers:
    packed = np.frombuffer(number.to_bytes(count // 8 + 1, "little"), np.uint8)
    return np.unpackbits(packed, count=count, bitorder="little").astype(np.int64)
