"""An experiment spelt out as runs. It is saved, so that it can be judged at any later time."""

import json
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any, Self

from maxsat_bench.experiment.definition import Experiment
from maxsat_bench.instances.discovery import Collection, Instance
from maxsat_bench.instances.optima import Reference
from maxsat_bench.instances.sources import Location
from maxsat_bench.run.worker import Run


@dataclass(frozen=True)
class PlannedInstance:
    path: str
    hash: str
    reference: Reference
    columns: dict[str, Any]
    """What its rows of runs.csv have in common."""
    keys: dict[str, str]
    """Each solver's run."""


@dataclass(frozen=True)
class Plan:
    description: dict[str, Any]
    """What experiment.json will say, but for the outcome."""
    trusted: list[str]
    instances: list[PlannedInstance]

    @classmethod
    def read(cls, path: Path) -> Self:
        saved = json.loads(path.read_bytes())
        instances = [PlannedInstance(**instance) for instance in saved["instances"]]
        return cls(saved["description"], saved["trusted"], instances)


def make_plan(
    experiment: Experiment, locations: list[Location], found: Collection
) -> tuple[Plan, list[Run]]:
    planned, runs, skipped, warnings = [], [], [], list(found.warnings)
    for instance in found.instances:
        if reason := _reason_to_skip(experiment, instance):
            skipped.append({"instance": instance.name, "reason": reason})
            continue
        own = [
            Run(solver, instance, experiment.limits, experiment.seed)
            for solver in experiment.solvers
            if instance.facts.kind in solver.kinds
        ]
        runs += own
        planned.append(_planned(instance, own))
        warnings += [text.replace("{file}", instance.name) for text in instance.facts.warnings]
    description = {
        **_describe(experiment),
        "instance_count": len(planned),
        "instance_sources": [location.label for location in locations],
        "generated": any(location.form == "generated" for location in locations),
        "skipped": skipped,
        "planned_runs": len(runs),
        "warnings": warnings,
    }
    trusted = [solver.name for solver in experiment.solvers if solver.trusted]
    return Plan(description, trusted, planned), runs


def _reason_to_skip(experiment: Experiment, instance: Instance) -> str | None:
    kind = instance.facts.kind
    if instance.facts.problem:
        return instance.facts.problem.replace("{file}", instance.name)
    if kind not in experiment.kinds:
        return f"{kind}, and the experiment takes {' and '.join(experiment.kinds)} instances"
    if not any(kind in solver.kinds for solver in experiment.solvers):
        return f"{kind}, which none of the solvers is given"
    return None


def _planned(instance: Instance, runs: list[Run]) -> PlannedInstance:
    facts = instance.facts
    columns = {
        "instance": instance.name,
        "family": instance.family,
        "kind": facts.kind,
        "reference_cost": instance.reference,
        "variables": facts.variables,
        "hard_clauses": facts.hard_clauses,
        "soft_clauses": facts.soft_clauses,
    }
    keys = {run.solver.name: run.key for run in runs}
    return PlannedInstance(str(instance.path), facts.hash, instance.reference, columns, keys)


def _describe(experiment: Experiment) -> dict[str, Any]:
    published_limits = experiment.published_limits
    return {
        "name": experiment.name,
        "title": experiment.title,
        "description": experiment.description,
        "limits": asdict(experiment.limits),
        "published_limits": published_limits and asdict(published_limits),
        "solvers": [
            {
                "name": solver.name,
                "preset": solver.preset,
                "options": solver.options,
                "stands_in_for": solver.stands_in_for,
            }
            for solver in experiment.solvers
        ],
        "published": experiment.published,
        "claims": experiment.claims,
        "outputs": experiment.outputs,
    }
