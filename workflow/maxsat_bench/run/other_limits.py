"""What a run that was made under one set of limits shows about the same run under another."""

from dataclasses import replace
from typing import Literal, TypeAlias

from maxsat_bench.experiment.limits import Limits
from maxsat_bench.run.measure import Measurement
from maxsat_bench.run.measure.supervisor.run import STARVED_SECONDS, STARVED_SHARE, idle_limit

Limit: TypeAlias = Literal["time", "wall", "memory"]


def under(
    used: Measurement, then: Limits, now: Limits, threads: int
) -> tuple[Measurement, bool] | None:
    """The measurement under the limits `now`, and whether they cut the run short.

    None if the run does not tell: it was stopped too early, or either of two limits may come first.
    """
    passed = _passed_in_time(used, then, now, threads)
    is_too_large = used.peak_memory_mb > now.memory_mb
    if passed:
        # A run is killed as soon as it passes its own memory limit, so that came last.
        if is_too_large and now.memory_mb < then.memory_mb:
            return None
        is_cut = passed != used.limit or _stop(then, passed) != _stop(now, passed)
        if is_cut:
            return _cut(_on_clock(used, then, now, threads), passed, now, threads), True
    elif not _is_within_time(used, then, now):
        return None
    elif is_too_large:
        if used.limit != "memory" or now.memory_mb != then.memory_mb:
            return replace(used, limit="memory", bounds=[], searched_on=True), True
    elif used.limit:
        return None
    return _on_clock(used, then, now, threads), False


def _stop(limits: Limits, limit: Limit) -> tuple[float, float]:
    """When that limit stops a run, and the grace that follows."""
    return limits.time if limit == "time" else _wall_limit(limits), limits.grace


def _wall_limit(limits: Limits) -> float:
    return limits.wall or idle_limit(limits.time)


def _passed_in_time(used: Measurement, then: Limits, now: Limits, threads: int) -> Limit | None:
    """The limit on time that the run is sure to have reached before anything stopped it."""
    cpu, wall = used.cpu_time, used.wall_time
    if used.limit == "time":
        cpu, wall = then.time, wall - then.grace
    elif used.limit == "wall":
        cpu, wall = cpu - then.grace * threads, _wall_limit(then)
    if used.limit != "wall" and not now.wall:
        # Waiting for a core extends the limit on idling.
        wall = 0 if used.starved else wall - max(STARVED_SECONDS, STARVED_SHARE * cpu)
    elif used.starved and not now.wall and (then.wall or now.time != then.time):
        wall = 0
    shares: dict[Limit, float] = {"time": cpu / now.time, "wall": wall / _wall_limit(now)}
    if used.limit in shares and shares[used.limit] == 1 and _are_no_tighter(now, then):
        return used.limit
    first = max(shares, key=shares.__getitem__)
    return first if shares[first] >= 1 else None


def _are_no_tighter(now: Limits, then: Limits) -> bool:
    return now.time >= then.time and _wall_limit(now) >= _wall_limit(then)


def _is_within_time(used: Measurement, then: Limits, now: Limits) -> bool:
    may_idle_as_long = not (now.wall or then.wall) and now.time >= then.time
    return used.cpu_time <= now.time and (may_idle_as_long or used.wall_time <= _wall_limit(now))


def _on_clock(used: Measurement, then: Limits, now: Limits, threads: int) -> Measurement:
    """If the clock changes, each bound gets the latest time at which it can have come."""
    if then.clock == now.clock:
        return used

    def latest(at: float) -> float:
        if now.clock == "cpu":
            return min(at * threads, used.cpu_time)
        return max(0, used.wall_time - (used.cpu_time - at) / threads)

    return replace(used, bounds=[[round(latest(float(at)), 3), *rest] for at, *rest in used.bounds])


def _cut(used: Measurement, passed: Limit, now: Limits, threads: int) -> Measurement:
    """As after a grace period, the run earns only the cost that it had announced in time."""
    wall = min(used.wall_time, _wall_limit(now))
    cpu = min(used.cpu_time, now.time, wall * threads if passed == "wall" else now.time)
    in_time = [bound for bound in used.bounds if float(bound[0]) <= now.deadline]
    return replace(
        used, cpu_time=cpu, wall_time=wall, limit=passed, bounds=in_time, searched_on=True
    )
