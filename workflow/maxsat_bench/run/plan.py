"""An experiment spelt out as runs. It is saved, so that it can be judged at any later time."""

import json
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any, NamedTuple, Self

from maxsat_bench.errors import InputError
from maxsat_bench.experiment.definition import Experiment
from maxsat_bench.instances.discovery import Collection, Instance
from maxsat_bench.instances.references.known import Known, Reference
from maxsat_bench.instances.sources import Location
from maxsat_bench.integrity import unsealed
from maxsat_bench.run.definition import Run
from maxsat_bench.text import counted, read_text


class PlannedRun(NamedTuple):
    solver: str
    repeat: int | None
    """The seed, if the experiment has `seeds`."""
    key: str


@dataclass(frozen=True)
class PlannedInstance:
    path: str
    hash: str
    reference: Reference
    columns: dict[str, Any]
    """What its rows of runs.csv have in common."""
    keys: dict[str, str]
    """Each solver's run, unless the experiment has `seeds`."""
    repeats: dict[str, dict[str, str]] = field(default_factory=dict)
    """If it has, the same for each seed."""
    known: dict[str, Any] = field(default_factory=dict)
    """The fields of `Known`."""

    @property
    def runs(self) -> list[PlannedRun]:
        return [
            PlannedRun(solver, None if seed is None else int(seed), key)
            for seed, keys in [(None, self.keys), *self.repeats.items()]
            for solver, key in keys.items()
        ]


@dataclass(frozen=True)
class Plan:
    description: dict[str, Any]
    """What experiment.json will say, but for the outcome."""
    trusted: list[str]
    instances: list[PlannedInstance]

    @classmethod
    def read(cls, path: Path) -> Self:
        """Raises InputError if it is damaged."""
        data = path.read_bytes()
        with suppress(ValueError, KeyError, TypeError):
            saved = unsealed(data)
            # The first releases wrote a digest of their own, and no checksum.
            if saved or "digest" in (saved := json.loads(data)):
                instances = [PlannedInstance(**instance) for instance in saved["instances"]]
                return cls(saved["description"], saved["trusted"], instances)
        raise InputError(f"{path} is damaged; `maxsat-bench run` makes it again")


def make_plan(
    experiment: Experiment, locations: list[Location], found: Collection
) -> tuple[Plan, list[Run]]:
    planned, runs, skipped, warnings = [], [], [], [*experiment.warnings, *found.warnings]
    lineups = experiment.repeats.items() or [(experiment.seed, experiment.solvers)]
    for instance in found.instances:
        if reason := _reason_to_skip(experiment, instance):
            skipped.append({"instance": instance.name, "reason": reason})
            continue
        own = [
            Run(solver, instance, experiment.limits, seed, experiment.certification)
            for seed, solvers in lineups
            for solver in solvers
            if instance.facts.kind in solver.kinds
        ]
        runs += own
        planned.append(_planned(instance, own, experiment.seeds))
        warnings += [text.replace("{file}", instance.name) for text in instance.facts.warnings]
    taken = [instance for instance in found.instances if is_usable(experiment, instance)]
    generated = sum(instance.generated for instance in taken)
    warnings += _selection_notes(experiment, len(taken), generated)
    description = {
        **_describe(experiment),
        "instance_count": len(planned),
        "instance_sources": [location.label for location in locations],
        "sources": found.sources,
        "generated": 0 < generated == len(taken),
        "generated_count": generated,
        "references": {i.name: _references(i.known) for i in taken if i.known != Known()},
        "skipped": skipped,
        "planned_runs": len(runs),
        "warnings": warnings,
    }
    trusted = [solver.name for solver in experiment.solvers if solver.trusted]
    return Plan(description, trusted, planned), runs


def is_usable(experiment: Experiment, instance: Instance) -> bool:
    return _reason_to_skip(experiment, instance) is None


def _selection_notes(experiment: Experiment, count: int, generated: int) -> Iterator[str]:
    if experiment.max_size:
        yield f"Files of more than {experiment.max_size:,} bytes are left out."
    if experiment.sample:
        asked = f", of the {experiment.sample:,} asked for" if count < experiment.sample else ""
        yield f"This is a seeded sample across families: {counted(count, 'instance')}{asked}."
    if 0 < generated < count:
        yield f"{generated:,} of the {count:,} instances are generated, and are no paper's."


def _references(known: Known) -> dict[str, Any]:
    return {
        "optimum": known.optimum,
        "best_known_cost": known.upper_bound,
        "matched_by_name": known.by_name,
        "disqualified": known.disqualified,
    }


def _reason_to_skip(experiment: Experiment, instance: Instance) -> str | None:
    kind = instance.facts.kind
    if instance.facts.problem:
        return instance.facts.problem.replace("{file}", instance.name)
    if kind not in experiment.kinds:
        return f"{kind}, and the experiment takes {' and '.join(experiment.kinds)} instances"
    if not any(kind in solver.kinds for solver in experiment.solvers):
        return f"{kind}, which none of the solvers is given"
    return None


def _planned(instance: Instance, runs: list[Run], seeds: list[int]) -> PlannedInstance:
    facts = instance.facts
    columns = {
        "instance": instance.name,
        "family": instance.family,
        "kind": facts.kind,
        "reference_cost": instance.known.optimum,
        "best_known_cost": instance.known.upper_bound,
        "variables": facts.variables,
        "hard_clauses": facts.hard_clauses,
        "soft_clauses": facts.soft_clauses,
    }
    keys = {} if seeds else {run.solver.name: run.key for run in runs}
    repeats = {
        str(seed): {run.solver.name: run.key for run in runs if run.seed == seed} for seed in seeds
    }
    path, known = str(instance.path), asdict(instance.known)
    return PlannedInstance(path, facts.hash, instance.reference, columns, keys, repeats, known)


def _describe(experiment: Experiment) -> dict[str, Any]:
    published_limits, file = experiment.published_limits, experiment.file
    certify = any(solver.proves for solver in experiment.solvers)
    return {
        "name": experiment.name,
        "title": experiment.title,
        "description": experiment.description,
        "limits": experiment.limits.time_and_memory,
        "wall": experiment.limits.wall,
        "grace": experiment.limits.grace,
        "clock": experiment.limits.clock,
        "published_limits": published_limits and published_limits.time_and_memory,
        "certify": certify,
        "certification": asdict(experiment.certification) if certify else None,
        "solvers": [
            {
                "name": solver.name,
                "preset": solver.preset,
                "options": solver.options,
                "encode": solver.options.get("constraint_encoding"),
                "stands_in_for": solver.stands_in_for,
                "threads": solver.threads,
                "certify": solver.proves,
                "statistics": dict(solver.statistics),
            }
            for solver in experiment.solvers
        ],
        "seed": experiment.seed,
        "seeds": experiment.seeds,
        "rivals": list(experiment.rivals),
        "sample": experiment.sample,
        "max_size": experiment.max_size,
        "published": experiment.published,
        "claims": experiment.claims,
        "outputs": experiment.outputs,
        **experiment.looks,
        "file": file and {"name": file.name, "text": read_text(file)},
    }
