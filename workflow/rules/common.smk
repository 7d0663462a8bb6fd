"""Reads the settings and the experiments, so that a mistake stops the workflow before any job."""

from maxsat_bench.experiment.loading import NAME_PATTERN
from maxsat_bench.pipeline import layout
from maxsat_bench.pipeline.coordinator import Coordinator
from maxsat_bench.pipeline.invocation import Invocation

coordinator = Coordinator(workflow, config)
STEP = coordinator.step

# Each invocation has a new folder, so it always looks afresh at the instances and the run store.
WORK = coordinator.work


workdir: coordinator.settings.directory


wildcard_constraints:
    experiment=NAME_PATTERN,
    work=rf"{layout.WORK}/\w+",


onstart:
    coordinator.start()


onsuccess:
    coordinator.succeed()


onerror:
    coordinator.fail()


def schedule():
    """What the `plan` checkpoint decided. Snakemake waits for that before it goes on."""
    checkpoints.plan.get(work=WORK)
    return Invocation(WORK).schedule()


def finished_batches(wildcards):
    return [WORK / f"{batch}.finished" for batch in range(len(schedule().batches))]


def batch_resource(name):
    def resource(wildcards):
        batches = Invocation(Path(wildcards.work)).schedule().batches
        return getattr(batches[int(wildcards.batch)], name)

    return resource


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
