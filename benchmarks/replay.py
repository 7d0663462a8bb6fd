"""What a policy would have done, from the runs of `auto`'s engines alone.

The engines are taken not to help one another, but for one's model meeting another's bound.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from types import SimpleNamespace

from maxsat.auto.features import Features
from maxsat.auto.members import MAIN, MEMBERS
from maxsat.auto.policy import Row
from maxsat.auto.schedule import due, rows_by_engine
from maxsat.presets import configure
from maxsat.scheduling.turns import REWARDED_COST, turn_length

OPTIONS = configure("auto", {}).options("weighted")


@dataclass
class Trace:
    """One engine on one instance. Times are its own CPU seconds."""

    end: float
    is_solved: bool
    bounds: list[tuple[float, str, int]] = field(default_factory=list)
    """In order of time: when, `upper` or `lower`, and the value."""


@dataclass
class Instance:
    family: str
    shape: Features
    start_up: float
    """The seconds before any engine runs."""
    traces: dict[str, Trace]


def replay(rows: Sequence[Row], instance: Instance, limit: float) -> float:
    """The CPU seconds until the instance is solved, or infinity."""
    shape, traces = instance.shape, instance.traces
    own = rows_by_engine(rows, shape, OPTIONS, "auto")
    had, counted = dict.fromkeys(own, 0.0), dict.fromkeys(own, 0.0)
    bounds, leader = SimpleNamespace(lower=0, upper=math.inf, model=None), None
    now = instance.start_up
    while had and now < limit:
        name = min(had, key=lambda name: due(own[name], "auto", shape, counted[name], bounds))
        trace, before, lower = traces[name], had[name], bounds.lower
        had[name] = min(trace.end, before + min(turn_length(now - instance.start_up), limit - now))
        for seconds, side, value in trace.bounds:
            if seconds > had[name]:
                break
            if side == "upper" and value < bounds.upper:
                bounds.upper, bounds.model = value, True
            elif side == "lower" and value > bounds.lower:
                bounds.lower, leader = value, name
            if bounds.lower >= bounds.upper:
                return now + max(0, seconds - before)
        now += had[name] - before
        is_rewarded = name == MAIN and bounds.lower > lower
        cost = (had[name] - before) * (REWARDED_COST if is_rewarded else 1)
        counted[name] += cost / (MEMBERS[name].lead_bonus if name == leader else 1)
        if had[name] == trace.end:
            if trace.is_solved:
                return now
            del had[name]
    return math.inf
