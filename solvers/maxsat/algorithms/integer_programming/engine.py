"""Running HiGHS, and deciding how far to believe it."""

from __future__ import annotations

import contextlib
from typing import Any

import highspy

from maxsat.algorithms.integer_programming.program import Program
from maxsat.search import Finished, Search
from maxsat.search.workers import limit_memory

# Within these limits a double resolves a millionth of a unit, which is HiGHS's pruning tolerance.
_LARGEST_SAFE_WEIGHT = 2**25
_LARGEST_SAFE_TOTAL = 2**32

_MEMORY_BYTES = 800 * 2**20
_SETTINGS = {"output_flag": False, "threads": 1, "mip_rel_gap": 0.0, "mip_abs_gap": 0.0}


def integer_programming(search: Search) -> None:
    """Trade models with the other engines, and prove one optimal if that is safe.

    Each model is checked in integers. A dual bound on the way is never taken as a proof.
    """
    limit_memory(_MEMORY_BYTES)
    search.adopt_shared_model()
    program = Program(search.formula, search.upper_bound)
    highs = highspy.Highs()
    for name, value in (_SETTINGS | {"random_seed": search.options.seed}).items():
        highs.setOptionValue(name, value)
    program.load_into(highs)
    _trade_models(search, program, highs)
    highs.run()
    if highs.getModelStatus() != highspy.HighsModelStatus.kOptimal:
        return
    search.offer(program.model(highs.getSolution().col_value))
    gap = search.upper_bound / program.unit - highs.getInfo().mip_dual_bound
    if is_safe(program) and search.best_model is not None and abs(gap) < 1e-3:
        search.close_gap()


def is_safe(program: Program) -> bool:
    return (
        int(program.penalties.max(initial=0)) <= _LARGEST_SAFE_WEIGHT
        and int(program.penalties.sum()) <= _LARGEST_SAFE_TOTAL
    )


def _trade_models(search: Search, program: Program, highs: highspy.Highs) -> None:
    """The callbacks may not raise. If the bounds meet in one, the supervisor ends this process."""
    given = search.formula.total_weight + 1

    def take(event: Any) -> None:
        nonlocal given
        with contextlib.suppress(Finished):
            if search.offer(program.model(event.data_out.mip_solution)):
                given = search.upper_bound

    def give(event: Any) -> None:
        nonlocal given
        with contextlib.suppress(Finished):
            search.adopt_shared_model()
        if search.best_model is not None and search.upper_bound < given:
            given = search.upper_bound
            event.data_in.setSolution(program.columns(search.best_model))

    highs.cbMipImprovingSolution.subscribe(take)
    highs.cbMipUserSolution.subscribe(give)
