"""One solver run twice in simulation, to measure how often `compare` calls it slower."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from maxsat_bench.comparing import judge_change
from maxsat_bench.comparing.testing import MARGIN

LIMIT = 20.0


@dataclass(frozen=True)
class World:
    """Spreads are standard deviations of the natural logarithm of time."""

    families: tuple[int, int] = (1, 15)
    sizes: tuple[int, int] = (6, 40)
    noise: float = 0.2
    spells: float = 0.0
    """The spread of a factor that all runs of one family in one folder share."""
    slowdown: float = 1.0


def rerun(world, rng):
    """Families differ in size and hardness, and a third of the runs time out."""
    count = rng.integers(*world.families, endpoint=True)
    family = np.repeat(np.arange(count), rng.integers(*world.sizes, count, endpoint=True))
    total = len(family)
    work = LIMIT * np.exp(rng.normal(-1, 1, count)[family] + rng.normal(0, 2, total)) + 0.02
    luck = (
        rng.normal(0, world.noise, (2, total)) + rng.normal(0, world.spells, (2, count))[:, family]
    )
    seconds = (work * np.exp(luck) * [[1], [world.slowdown]]).ravel().round(2)
    return pd.DataFrame(
        {
            "solver": np.repeat(["old", "new"], total),
            "instance": np.tile(np.arange(total), 2),
            "family": np.tile(family, 2).astype(str),
            "status": np.where(seconds <= LIMIT, "optimum", "timeout"),
            "cpu_time": np.minimum(seconds, LIMIT),
            "time_limit": LIMIT,
        }
    )


def failure_rate(world, reruns):
    rng = np.random.default_rng(0)
    changes = (judge_change(rerun(world, rng), margin=MARGIN) for _ in range(reruns))
    return sum(bool(change.slower) for change in changes) / reruns
