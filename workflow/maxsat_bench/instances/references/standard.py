"""A formula as the Evaluations' `std_wcnf` writes it, which is what their organisers hash.

It keeps the order of the clauses and gives each a weight. It closes the gaps in the variables,
drops the clauses of weight 0, and turns a uniform weight into 1.
"""

from collections.abc import Iterator
from itertools import islice, product
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from maxsat.formula import Clauses, Formula, FormulaError
from maxsat_bench.instances.catalogue import read_again
from maxsat_bench.instances.references.content import hashes_of_clauses

_CLAUSES_AT_ONCE = 1 << 12


def standard_hashes(path: Path) -> dict[str, int]:
    """For each hash, the factor from the costs of the hashed formula to those of the file."""
    try:
        formula = read_again(path)
    except (FormulaError, OSError, MemoryError):
        return {}  # Reading it as an instance will name the fault.
    if not isinstance(formula, Formula):
        return {}
    counts = formula.weights > 0
    # Clauses of weight 0 may be dropped before the other two steps or after. Costs are the same.
    stages = [counts] if counts.all() else [counts, np.ones_like(counts)]
    found: dict[str, int] = {}
    for weighed, numbered in product(stages, repeat=2):
        weights = np.unique(formula.weights[weighed])
        factor = max(int(weights[0]), 1) if len(weights) == 1 else 1
        used = np.concatenate([formula.hard.literals, formula.soft.take(numbered).literals])
        texts = _texts(formula, np.unique(np.abs(used)), factor)
        found |= dict.fromkeys(hashes_of_clauses(texts), factor)
    return found


def _texts(formula: Formula, variables: NDArray[np.int32], factor: int) -> Iterator[bytes]:
    hard, soft = (iter(_renumbered(part, variables)) for part in (formula.hard, formula.soft))
    weights = iter((formula.weights // np.uint64(factor)).tolist())
    is_soft = np.zeros(len(formula.hard) + len(formula.soft), np.bool_)
    is_soft[formula.soft_positions()] = True
    lines = ([next(weights), *next(soft), 0] if s else ["h", *next(hard), 0] for s in is_soft)
    while batch := list(islice(lines, _CLAUSES_AT_ONCE)):
        if text := " ".join([str(word) for line in batch if line[0] for word in line]):
            yield text.encode()


def _renumbered(clauses: Clauses, variables: NDArray[np.int32]) -> Clauses:
    numbers = np.searchsorted(variables, np.abs(clauses.literals)).astype(np.int32) + 1
    return Clauses(np.where(clauses.literals < 0, -numbers, numbers), clauses.offsets)
