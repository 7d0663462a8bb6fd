"""Branch and cut, in which only a bound that holds in integers closes a node."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from maxsat.engines.integer_programming.branching import PseudoCosts
from maxsat.engines.integer_programming.cliques import Conflicts
from maxsat.engines.integer_programming.program import Program
from maxsat.engines.integer_programming.relaxation import FREE, Box, Relaxation, Solution
from maxsat.engines.integer_programming.rows import Rows
from maxsat.engines.integer_programming.zero_half import zero_half_cuts
from maxsat.search import Search

_MOST_CUT_ROUNDS = 50
_WORTHWHILE_GAIN = 0.1
"""Of all that the cuts have gained so far."""
_TOLERANCE = 1e-6


class Tree:
    def __init__(self, search: Search, program: Program) -> None:
        self._search = search
        self._program = program
        self._conflicts = Conflicts(program.clauses)
        self._relaxation = Relaxation(
            program, Rows.joined([self._conflicts.rows(), *program.constraints])
        )
        self._pseudo_costs = PseudoCosts(program.width)

    @property
    def work(self) -> float:
        return self._relaxation.work

    def steps(self) -> Iterator[None]:
        """Search depth first, pausing now and then. At the end, nothing beats the best model."""
        root = np.full(self._program.width, FREE, np.int8)
        yield from self._cut(root)
        open_nodes: list[tuple[Box, int, Solution | None]] = [(root, 0, None)]
        while open_nodes:
            yield
            box, column, parent = open_nodes.pop()
            self._search.adopt_shared_model()
            if parent and self._room(parent) < 0:
                continue
            solution = self._relaxation.solve(box)
            if parent and solution:
                self._pseudo_costs.record(column, int(box[column]), parent, solution.estimate)
            if solution and self._narrow(box, solution):
                column = self._pseudo_costs.choose(self._relaxation, box, solution)
                nearer = int(solution.point[column] > 0.5)
                for value in (1 - nearer, nearer):
                    child = box.copy()
                    child[column] = value
                    open_nodes.append((child, column, solution))

    def _narrow(self, box: Box, solution: Solution) -> bool:
        """Fix the columns that a better model cannot move. False if the node is closed."""
        self._search.offer(self._program.model(solution.point))
        if (room := self._room(solution)) < 0:
            return False
        reduced = solution.bound.reduced_costs
        stuck = (box == FREE) & (np.abs(reduced) > min(room, 2**62))
        box[stuck] = reduced[stuck] < 0
        solution.point[stuck] = box[stuck]
        if (box != FREE).all():
            self._search.offer(self._program.model(box))
            return False
        return True

    def _room(self, solution: Solution) -> int:
        return solution.bound.room_below(self._program.next_cost_below(self._search.upper_bound))

    def _cut(self, root: Box) -> Iterator[None]:
        """Add cuts at the root for as long as they raise its bound."""
        relaxation, own_rows = self._relaxation, len(self._relaxation.rows)
        estimates: list[float] = []
        while solution := relaxation.solve(root):
            self._search.adopt_shared_model()
            self._search.prove_lower_bound(solution.bound.cost)
            is_open = self._narrow(root, solution)
            loose = relaxation.rows.slack(solution.point) > _TOLERANCE
            loose[:own_rows] = False
            relaxation.remove(loose)
            estimates.append(solution.estimate)
            if not is_open or _has_stalled(estimates):
                return
            cuts = self._conflicts.violated(solution.point)
            cuts = Rows.joined([cuts, *zero_half_cuts(relaxation.rows, solution.point)])
            if not len(cuts):
                return
            relaxation.add(cuts)
            yield


def _has_stalled(estimates: list[float]) -> bool:
    if len(estimates) <= 2:
        return False
    recent, total = estimates[-1] - estimates[-2], estimates[-1] - estimates[0]
    return len(estimates) > _MOST_CUT_ROUNDS or recent <= _WORTHWHILE_GAIN * total
