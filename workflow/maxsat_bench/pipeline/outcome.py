"""What is printed when the workflow has ended, and whether the command then fails."""

import csv
from collections.abc import Iterator, Sequence
from pathlib import Path

from maxsat_bench.experiment.definition import Experiment
from maxsat_bench.experiment.outputs import drawn_files
from maxsat_bench.experiment.settings import Settings
from maxsat_bench.files import read_json
from maxsat_bench.folders.columns import unguard
from maxsat_bench.folders.missing import describe_missing
from maxsat_bench.folders.reading import load, load_results
from maxsat_bench.pipeline import layout
from maxsat_bench.pipeline.schedule import read_plan
from maxsat_bench.report import headlines, summary_notes
from maxsat_bench.report.summary import summarise
from maxsat_bench.run.reuse import describe_reuse
from maxsat_bench.run.store import Store
from maxsat_bench.shrinking.advice import shrink_commands
from maxsat_bench.text import counted


def summary(
    experiments: list[Experiment], drawn: list[Path], settings: Settings, started: float
) -> Iterator[str]:
    is_brief = len(drawn) > 1 and not (settings.experiment or settings.solvers)
    if is_brief:
        yield from ["", *headlines(drawn)]
    for experiment in experiments:
        folder, plan = layout.RESULTS / experiment.name, read_plan(experiment.name)
        commands = [solver.name for solver in experiment.solvers if solver.is_command]
        notes = [
            *shrink_commands(experiment, plan, load(folder), settings.solvers),
            *describe_reuse(plan, commands, Store(layout.RUNS), started),
        ]
        if is_brief:
            yield from notes
        elif folder in drawn:
            yield summarise(folder, notes=[*notes, *summary_notes(folder), *_verdicts(folder)])
        else:
            yield from [*notes, f"Runs: {folder.absolute() / 'runs.csv'}"]
    if len(drawn) > 1:
        yield f"\nAll experiments: {layout.INDEX.absolute()}"


def _verdicts(folder: Path) -> list[str]:
    if "claims.csv" not in drawn_files(folder):
        return []
    with (folder / "claims.csv").open(encoding="utf-8-sig", newline="") as file:
        claims = {unguard(row["claim"]): row for row in csv.DictReader(file)}
    return [
        f"Claim {name} is {row['verdict']}: {' '.join(unguard(row['statement']).split())}"
        for name, row in claims.items()
    ]


def objections(folder: Path, fail_on: Sequence[str]) -> Iterator[str]:
    """A line for each reason to fail: runs that could not be made, and what `fail_on` names."""
    yield from describe_missing(read_json(folder / "experiment.json"))
    if not fail_on:
        return
    results = load_results(folder)
    for status in fail_on:
        if count := (results.runs["status"] == status).sum():
            yield f"FAILED: {folder.name} has {counted(count, 'run')} with the status {status}."
    if "contradicted" in fail_on and (claims := results.description.get("claims")):
        from maxsat_bench.claims import evaluate_claims, read_claims

        # Not from claims.csv, which a target such as `gather` leaves as it was.
        for each in evaluate_claims(read_claims(claims), results):
            if each.verdict == "contradicted":
                yield f"FAILED: {folder.name} contradicts the claim {each.claim.id}."
