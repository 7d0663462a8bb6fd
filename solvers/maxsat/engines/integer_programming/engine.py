"""The engine: our branch and cut proves, and HiGHS's looks for models, in turns that grow."""

from __future__ import annotations

import math

from maxsat.engines.integer_programming.constraints import unencoded
from maxsat.engines.integer_programming.models import find_models
from maxsat.engines.integer_programming.program import Program
from maxsat.engines.integer_programming.tree import Tree
from maxsat.scheduling.workers import limit_memory
from maxsat.search import Search

_MEMORY_BYTES = 800 * 2**20
_FIRST_TURN = 0.4
_NODE_GROWTH = 20


def integer_programming(search: Search) -> None:
    limit_memory(_MEMORY_BYTES)
    search.adopt_shared_model()
    linear = unencoded(search)
    search = linear or search
    program = Program(search.formula, search.upper_bound, [linear.rows] if linear else [])
    tree, turn_ends, nodes = Tree(search, program), _FIRST_TURN, 1
    for _ in tree.steps():
        if tree.work > turn_ends:
            promising, work = find_models(search, program, nodes)
            turn_ends = tree.work + 2 * work if promising else math.inf
            nodes *= _NODE_GROWTH
    search.close_gap()
