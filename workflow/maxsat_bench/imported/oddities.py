"""What a reader should know of a published table before trusting its counts."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from maxsat_bench.evaluations import PublishedRun
from maxsat_bench.text import counted


def oddities(runs: Sequence[PublishedRun], limit: float) -> Iterator[str]:
    instances = len({run.instance for run in runs})
    made = Counter(run.solver for run in runs)
    if gaps := [f"{instances - count:,} of {s}" for s, count in made.items() if count < instances]:
        yield f"The source lacks some runs, which count neither way: {', '.join(gaps)}."
    times = Counter(run.seconds or 0 for run in runs if run.solved and run.cost is None)
    if times and times[longest := max(times)] > 2 and longest < limit and longest % 10 == 0:
        yield (
            f"{counted(times[longest], 'run')} of exactly {longest:g} s count as solved. "
            f"If that was the limit, import them again with --time {longest:g}s."
        )
    stopped = [run.seconds or 0 for run in runs if run.status == "timeout"]
    if stopped and max(stopped) < 0.9 * limit:
        yield f"The timeouts came by {max(stopped):g} s, well before the limit of {limit:g} s."
    yield from _disagreements(runs)


def _disagreements(runs: Sequence[PublishedRun]) -> Iterator[str]:
    costs: dict[str, list[PublishedRun]] = defaultdict(list)
    for run in runs:
        if run.cost is not None and run.status != "wrong" and not run.cost_is_rounded:
            costs[run.instance].append(run)
    doubts = []
    for instance, own in costs.items():
        best = min(own, key=lambda run: run.cost or 0)
        doubts += [
            f"{run.solver} gives {run.cost} as the optimum of {instance}, "
            f"where {best.solver} has {best.cost}"
            for run in own
            if run.status == "optimum" and run.cost != best.cost
        ]
    if doubts:
        yield (
            f"Counted as solved, as in the source, though another run has a lower cost: "
            f"{counted(len(doubts), 'answer')}. First, {doubts[0]}."
        )
