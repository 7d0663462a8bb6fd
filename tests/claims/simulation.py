"""Simulated races whose truth is known, to measure how often the claim tests err."""

from collections import Counter
from dataclasses import dataclass

import numpy as np
import pandas as pd

from maxsat_bench.analysis.inference import ALPHA
from maxsat_bench.claims.kinds import TESTS
from maxsat_bench.claims.model import Part

LIMIT = 20.0
# With no true difference each of these claims is false, or only just so.
BETTER = {
    "solved": Part("better", "a", "b", "solved"),
    "par2": Part("better", "a", "b", "par2"),
    "often-faster": Part("often-faster", "a", "b", share=0.5),
    "core size": Part("better", "a", "b", "mean_core_size"),
}


@dataclass(frozen=True)
class World:
    """Two solvers. Spreads are standard deviations of the natural logarithm of time."""

    families: tuple[int, int] = (10, 30)
    sizes: tuple[int, int] = (1, 60)
    affinity: float = 0.0
    """How much a family favours one solver or the other, by chance."""
    speedup: float = 1.0


def race(world: World, rng: np.random.Generator) -> pd.DataFrame:
    """Families differ in size and hardness, half the runs time out, and a fifth of pairs tie."""
    count = rng.integers(*world.families, endpoint=True)
    sizes = np.exp(rng.uniform(*np.log(world.sizes), count)).round().astype(int)
    family = np.repeat(np.arange(count), sizes)
    total = len(family)
    hardness = np.log(LIMIT) + rng.normal(0, 2, count)[family] + rng.normal(0, 2, total)
    gap = rng.normal(0, world.affinity, count)[family] + rng.normal(0, 1, total)
    gap = (gap + np.log(world.speedup)) * (rng.random(total) > 0.2)
    work = np.exp(np.concatenate([hardness - gap / 2, hardness + gap / 2]))
    seconds = ((work + 0.02) * rng.lognormal(0, 0.05, 2 * total)).round(2)
    return pd.DataFrame(
        {
            "solver": np.repeat(["a", "b"], total),
            "instance": np.tile(np.arange(total), 2),
            "family": np.tile(family, 2).astype(str),
            "status": np.where(seconds <= LIMIT, "optimum", "timeout"),
            "cpu_time": np.minimum(seconds, LIMIT),
            "time_limit": LIMIT,
            "mean_core_size": 1 + work**0.25,
        }
    )


def rates(world: World, parts: dict[str, Part], races: int) -> dict[str, Counter]:
    """For each part, the share of races that gave each verdict, and each with its population."""
    rng = np.random.default_rng(0)
    shares = {name: Counter() for name in parts}
    for _ in range(races):
        runs = race(world, rng)
        for name, part in parts.items():
            found = TESTS[part.test](runs, part, ALPHA)
            shares[name].update([found.verdict, (found.verdict, found.population)])
    return {
        name: Counter({key: count / races for key, count in counts.items()})
        for name, counts in shares.items()
    }
