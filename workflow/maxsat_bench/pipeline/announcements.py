"""What is said before any run: what is to be done, and what looks amiss."""

from collections import Counter
from collections.abc import Iterator, Sequence
from pathlib import Path

from maxsat_bench.experiment.definition import Experiment
from maxsat_bench.experiment.limits import format_duration, format_size
from maxsat_bench.files import read_json
from maxsat_bench.instances.discovery import Collection
from maxsat_bench.instances.sources import suites
from maxsat_bench.instances.suites import suite_folder
from maxsat_bench.instances.wanted import wanted_suites
from maxsat_bench.pipeline import layout
from maxsat_bench.run.batches import Batch, longest_time
from maxsat_bench.run.definition import Run
from maxsat_bench.run.plan import Plan
from maxsat_bench.run.veripb import ADVICE, find_checker
from maxsat_bench.terminal import say
from maxsat_bench.text import counted


def announce_downloads(experiments: list[Experiment], cache: Path | None) -> None:
    for name, selection in wanted_suites(experiments):
        folder = suite_folder(name, cache, selection)
        if not folder.exists():
            size = suites()[name].download_bytes
            amount = "size unknown" if size is None else format_size(size)
            say(f"To download: {'part of ' * bool(selection)}{name} ({amount}), into {folder}")


def complaints(found: Collection, plan: Plan) -> list[str]:
    problems = [(instance.facts.problem, str(instance.path)) for instance in found.instances]
    skips = [f"Skipping {text.replace('{file}', path)}" for text, path in problems if text]
    warnings = [f"Warning: {text}" for text in plan.description["warnings"]]
    folder = layout.RESULTS / plan.description["name"]
    earlier = read_json(folder / "experiment.json")
    setup = ("instance_sources", "limits", "wall", "sample", "max_size")
    if earlier and plan.instances and any(earlier.get(k) != plan.description[k] for k in setup):
        warnings.append(
            f"{folder} was made on other instances or limits, and will be replaced. "
            "Its runs stay in the store; --name keeps the two apart."
        )
    if plan.description["certify"] and find_checker() is None:
        warnings.append(
            f"Warning: no proof is checked without VeriPB ({ADVICE}). "
            "Once it is there, the same command makes these runs again."
        )
    return skips + warnings


def headline(experiment: Experiment, plan: Plan, missing: int) -> str:
    described = plan.description
    noun = "generated instance" if described["generated"] else "instance"
    line = f"{experiment.name}: {counted(len(experiment.solvers), 'solver')}"
    line += f" on {counted(len(plan.instances), noun)} at {experiment.limits}"
    line += f", with {counted(len(experiment.seeds), 'seed')}" if experiment.seeds else ""
    line += (
        f"; {described['planned_runs'] - missing:,} of {described['planned_runs']:,} runs stored"
    )
    reasons = Counter(
        "unreadable" if skip["reason"].startswith(f"{skip['instance']}:") else skip["reason"]
        for skip in described["skipped"]
    )
    for reason, count in reasons.items():
        line += f"\n  skipped {counted(count, 'file')}: {reason}"
    return line


def outlook(runs: Sequence[Run], batches: Sequence[Batch], on_cluster: bool) -> Iterator[str]:
    if not runs:
        yield "No solver needs to run."
        return
    cpu_time = format_duration(sum(longest_time(run) * run.solver.threads for run in runs))
    cost = f"{counted(len(runs), 'run')} to make: at worst {cpu_time} of CPU time"
    if on_cluster:
        yield f"{cost}, in {counted(len(batches), 'cluster job')}."
        return
    workers = Counter(batch.threads for batch in batches)
    seconds = sum(longest_time(run) / workers[run.solver.threads] for run in runs)
    cores = max(threads * count for threads, count in workers.items())
    yield f"{cost}, or {format_duration(seconds)} on {counted(cores, 'core')}."
    if any(run.solver.compiled for run in runs):
        yield "Some solvers are compiled first. The first time, that takes about a minute."
