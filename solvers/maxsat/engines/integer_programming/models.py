"""HiGHS's own branch and cut, as a source of models. What it says of optimality is never believed.

It prunes a node whose bound is a millionth above the next cost that it thinks possible. At costs
near 10^9 that is four roundings, so the node that holds the optimum can be lost. Its presolve has
also lost optima at small costs, so no limit on the weights would make its proofs safe.
"""

from __future__ import annotations

import contextlib
from typing import Any

import highspy
import numpy as np

from maxsat.engines.integer_programming.program import Program, simplex_work
from maxsat.engines.integer_programming.rows import Rows
from maxsat.search import Finished, Search

_WORK_FOR_SIMPLEX_WORK = 3
"""HiGHS does not count what its presolve, cuts and heuristics do."""


def find_models(search: Search, program: Program, nodes: int) -> tuple[bool, float]:
    """Trade models with the other engines.

    Returns whether more nodes might bring a better one, and the work done.
    """
    highs = program.in_highs(
        Rows.joined([Rows.counting(program.clauses), *program.constraints]),
        mip_rel_gap=0.0,
        mip_abs_gap=0.0,
        mip_max_nodes=min(nodes, highspy.kHighsIInf),
        random_seed=search.options.seed,
    )
    everything = np.arange(program.width, dtype=np.int32)
    highs.changeColsIntegrality(program.width, everything, np.ones(program.width, np.uint8))
    _trade_models(search, program, highs)
    highs.run()
    if (solution := highs.getSolution()).value_valid:
        search.offer(program.model(solution.col_value))
    is_cut_short = highs.getModelStatus() == highspy.HighsModelStatus.kSolutionLimit
    return is_cut_short, _WORK_FOR_SIMPLEX_WORK * simplex_work(highs)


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
