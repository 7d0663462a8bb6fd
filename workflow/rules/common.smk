"""Reads the settings and the experiments, so that a mistake stops the workflow before any job."""

from maxsat_bench.experiment.loading import NAME_PATTERN
from maxsat_bench.pipeline import layout
from maxsat_bench.pipeline.hooks import Hooks
from maxsat_bench.pipeline.work_folder import WorkFolder

hooks = Hooks(workflow, config)

# Each invocation has a new folder, so it always looks afresh at the instances and the run store.
WORK = hooks.work


workdir: hooks.settings.directory


wildcard_constraints:
    experiment=NAME_PATTERN,
    work=rf"{layout.WORK}/\w+",


onstart:
    hooks.start()


onsuccess:
    hooks.succeed()


onerror:
    hooks.fail()


def schedule():
    """What the `plan` checkpoint decided. Snakemake waits for that before it goes on."""
    checkpoints.plan.get(work=WORK)
    return WorkFolder(WORK).schedule()


def finished_batches(wildcards):
    return [WORK / f"{batch}.finished" for batch in range(len(schedule().batches))]


def step(wildcards):
    """A cluster job reads this file again, and knows the work folder only by its wildcard."""
    return hooks.command(wildcards.get("work", WORK))


def batch_of(wildcards):
    return WorkFolder(Path(wildcards.work)).schedule().batches[int(wildcards.batch)]


def batch_resource(name):
    return lambda wildcards: getattr(batch_of(wildcards), name)


def earlier_batches(wildcards):
    return [Path(wildcards.work, f"{batch}.finished") for batch in batch_of(wildcards).after]


def examined_runs(wildcards):
    return [WORK / "examined"] if schedule().has_unexamined_runs else []


def planned(suffix):
    def path(wildcards):
        schedule()
        return layout.PLANS / f"{wildcards.experiment}.{suffix}"

    return path


def results(file):
    def paths(wildcards):
        return [layout.RESULTS / name / file for name in schedule().experiments]

    return paths
