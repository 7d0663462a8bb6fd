"""Which encodings cannot be told from the best, and what the order of the encodings follows."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from maxsat.encodings import ENCODINGS
from maxsat_bench.analysis.effort import Effort
from maxsat_bench.analysis.inference import ALPHA
from maxsat_bench.analysis.measures import par2, solved
from maxsat_bench.analysis.pairing import beyond_noise
from maxsat_bench.analysis.statistics import Flags, Floats
from maxsat_bench.folders.columns import numbers

# As `check-encoding` measures it: 2 if unit propagation finds every forced literal, 1 if it finds
# only every conflict, and else 0.
PROPAGATION = (
    dict.fromkeys(ENCODINGS, 2)
    | dict.fromkeys(("sorters", "polynomial-watchdog", "binary-merge", "dynamic-watchdog"), 1)
    | dict.fromkeys(("modulo-totalizer", "k-modulo-totalizer", "mixed-radix-totalizer", "adder"), 0)
)
_SHUFFLES = 1999


@dataclass(frozen=True)
class Contest:
    """One algorithm's runs: a row for each instance, and the encodings by rising PAR-2."""

    encodings: list[str]
    scores: Floats
    solved: Flags
    beats: Flags
    """Whether, on instance i, encoding a is ahead of encoding b by more than noise."""
    sizes: Floats

    @classmethod
    def of(cls, runs: pd.DataFrame, effort: Effort) -> "Contest":
        order = par2(runs).groupby(runs["encoding"], sort=False).mean().sort_values(kind="stable")

        def grid(values: pd.Series) -> Floats:
            cells = values.astype(float).set_axis([runs["instance"], runs["encoding"]])
            return np.array(cells.unstack()[order.index], float)

        scores, done = grid(par2(runs)), grid(solved(runs)) == 1
        # An abort shows only that the limit was too little.
        at_least = np.where(done, scores, grid(runs["time_limit"]) if effort.is_time else scores)
        beats = done[:, :, None] & beyond_noise(scores[:, :, None], at_least[:, None], effort)
        sizes = grid(numbers(runs, "translation_clauses"))
        if (np.fmax.reduce(sizes, axis=1) > np.fmin.reduce(sizes, axis=1)).any():
            sizes[np.isnan(sizes) & ~done] = np.inf  # The translation never ended.
        else:
            # An aborted run has not added all that it would need.
            sizes = np.where(done, grid(numbers(runs, "added_clauses")), np.nan)
            sizes[grid(runs["status"] == "memout") == 1] = np.inf
        return cls(list(order.index), scores, done, beats, sizes)

    def best_group(self) -> list[str]:
        """A model confidence set (Hansen, Lunde and Nason 2011), on wins and losses.

        While the encodings that are left differ, the one with the worst record goes. That with the
        lowest PAR-2 always stays, and so does any with the very wins and losses of one that stays.
        """
        left = list(range(len(self.encodings)))
        while len(left) > 1:
            beats = self.beats[:, left][:, :, left]
            records = beats.sum(axis=2) - beats.sum(axis=1)
            worst = len(left) - 1 - int(records.sum(axis=0)[::-1].argmin())
            if worst == 0 or _chance_of_spread(records) > ALPHA:
                break
            del left[worst]
        outcomes = self.beats.astype(int) - self.beats.transpose(0, 2, 1)
        return [
            name
            for index, name in enumerate(self.encodings)
            if any((outcomes[:, index] == outcomes[:, kept]).all() for kept in left)
        ]

    def smaller_wins(self) -> float | None:
        return self._share_won(self.sizes[:, :, None] < self.sizes[:, None])

    def stronger_wins(self) -> float | None:
        """Among the built-in encodings."""
        strength = np.array([PROPAGATION.get(name, np.nan) for name in self.encodings], float)
        return self._share_won(np.broadcast_to(strength[:, None] > strength, self.beats.shape))

    def _share_won(self, favoured: Flags) -> float | None:
        """Of the pairs of runs with a winner and a favourite, the share that the favourite won."""
        won = int((favoured & self.beats).sum())
        decided = won + int((favoured & self.beats.transpose(0, 2, 1)).sum())
        return won / decided if decided else None


def _chance_of_spread(records: Floats) -> float:
    """Friedman's test by permutation: how often shuffling each row spreads the totals as far."""
    copies = np.broadcast_to(records, (_SHUFFLES, *records.shape))
    shuffled = np.random.default_rng(0).permuted(copies, axis=2)
    spreads = (shuffled.sum(axis=1) ** 2).sum(axis=1)
    return (1 + int((spreads >= (records.sum(axis=0) ** 2).sum()).sum())) / (1 + _SHUFFLES)
