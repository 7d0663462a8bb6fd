"""Why each step of a core-guided search holds.

The ledger is a sum of multiples of derived constraints. It always says that the objective is at
least the lower bound, plus the weight of each current soft clause that fails.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations
from typing import Any, BinaryIO

import numpy as np
from numpy.typing import NDArray

from maxsat.formula import Formula
from maxsat.proof.file import Checkpoint, Entry, ledger_sum
from maxsat.proof.log import Log
from maxsat.proof.totalizers import Totalizers
from maxsat.proof.trace import Trace


@dataclass
class _Paid:
    entry: int
    outputs: int = 0
    """How many outputs of the core's sum have become soft."""


class Proof:
    def __init__(self, formula: Formula, stream: BinaryIO) -> None:
        self.log = Log(formula, stream)
        self.totalizers = Totalizers(self.log)
        self.is_one_call = False
        """Whether the SAT solver will be called just once, so that its deletions are final."""
        self._formula = formula
        self._ledger: dict[int, Entry] = {}
        self._unsent: dict[int, Entry] = {}
        self._cores: dict[frozenset[int], _Paid] = {}
        self._groups: dict[int, int] = {}
        self._beaten: tuple[int, int] | None = None

    def trace(self, solver: Any, back_end: str) -> Trace:
        return Trace(self.log, solver, back_end.startswith("cadical"), self.is_one_call)

    def checkpoint(self) -> Checkpoint:
        unsent, self._unsent = self._unsent, {}
        return Checkpoint(self.log.flush(), unsent)

    # Selectors

    def add_blockers(self, blockers: NDArray[np.int64], indices: NDArray[np.int64]) -> None:
        """Each is true exactly when its soft clause fails."""
        formula, log = self._formula, self.log
        offsets = formula.soft.offsets
        named = offsets[indices + 1] - offsets[indices] > 1
        log.names.identify(blockers[named].tolist(), indices[named].tolist())
        for blocker, index in zip(blockers[~named].tolist(), indices[~named].tolist(), strict=True):
            clause = formula.soft[index]
            log.define(f"{log.names.terms([*clause, blocker])} >= 1", blocker)
            converse = log.names.terms([-blocker, *(-literal for literal in clause)])
            number = log.define(f"{converse} >= {len(clause)}", -blocker)
            self._enter(number, number, int(formula.weights[index]))

    def add_group(self, selector: int, indices: NDArray[np.int64]) -> None:
        """The selector is true exactly when all of these soft clauses hold."""
        log, size = self.log, len(indices)
        members = list(map(log.names.holds, indices.tolist()))
        log.define(f"{size} {log.names[-selector]} 1 {' 1 '.join(members)} >= {size}", -selector)
        converse = f"1 {log.names[selector]} 1 ~{' 1 ~'.join(members)} >= 1"
        self._groups[selector] = log.define(converse, selector)

    def retire_group(self, selector: int) -> None:
        self.log.catch_up()
        self.log.delete([self._groups.pop(selector)])
        self.log.define(f"1 {self.log.names[-selector]} >= 1", -selector)

    # The ledger

    def pay(self, core: Sequence[int], weight: int) -> None:
        number = self.log.clause([-selector for selector in core])
        # A step of its own, since one clause can be paid for twice.
        entry = self.log.step(f"pol {number}") if number in self._ledger else number
        self._cores[frozenset(core)] = _Paid(entry)
        self._enter(entry, entry, weight)

    def count_excess(self, core: Sequence[int], at_most: int) -> None:
        """The next output of a paid core's sum becomes soft.

        With outputs o_1 to o_k, the core's entry says: failures >= 1 + o_1 + ... + o_k.
        """
        paid = self._cores[frozenset(core)]
        paid.outputs += 1
        (previous, weight), k = self._ledger[paid.entry], paid.outputs
        more = self.totalizers.implies_more[at_most]
        self._enter(paid.entry, self.log.step(f"pol {previous} {k} * {more} + {k + 1} d"), weight)

    def exclusive(self, literals: Sequence[int]) -> None:
        """Derive for each prefix that at most one of it is true."""
        log, names = self.log, self.log.names
        false = [names[-literal] for literal in literals]
        pairs = [f"rup 1 {a} 1 {b} >= 1" for a, b in combinations(false, 2)]
        first = log.steps(pairs) - len(pairs) + 1
        prefix = first
        for size in range(2, len(literals)):
            others = " 1 ".join(false[:size])
            excluded = log.step(f"rup {size} {false[size]} 1 {others} >= {size}")
            prefix = log.step(f"pol {prefix} {size - 1} * {excluded} + {size} d")
        log.delete(range(first + 1, first + len(pairs)))

    def pay_all_but_one(
        self, literals: Sequence[int], some: Sequence[int], selector: int, weight: int
    ) -> None:
        """The selector is true exactly when one of the exclusive literals, or of `some`, is."""
        log, names = self.log, self.log.names
        failures = names.terms([selector, *(-literal for literal in literals)])
        number = log.define(f"{failures} >= {len(literals)}", selector)
        log.define(f"{names.terms([-selector, *some])} >= 1", -selector)
        self._enter(number, number, weight)

    def beat(self, upper_bound: int) -> int:
        """From here on the proof speaks only of models that cost less. Returns that constraint."""
        if not self._beaten or self._beaten[0] > upper_bound:
            self._beaten = upper_bound, self.log.step(f"obji {upper_bound}")
        return self._beaten[1]

    def harden(self, selectors: Sequence[int], upper_bound: int) -> None:
        log = self.log
        room = log.step(f"{ledger_sum(self._ledger.values())} {self.beat(upper_bound)} +")
        log.steps([f"rup 1 {log.names[selector]} >= 1" for selector in selectors])
        log.delete([room])

    def _enter(self, entry: int, number: int, weight: int) -> None:
        self._ledger[entry] = self._unsent[entry] = number, weight
