"""The instances that experiments ask for."""

from maxsat_bench.experiment.definition import Experiment
from maxsat_bench.instances.sampling import Selection
from maxsat_bench.instances.sources import locate


def selection_of(experiment: Experiment) -> Selection:
    return Selection(experiment.sample, experiment.max_size)


def wanted_suites(experiments: list[Experiment]) -> list[tuple[str, Selection]]:
    located = [(locate(source), selection_of(e)) for e in experiments for source in e.sources]
    return list(dict.fromkeys((at.label, part) for at, part in located if at.form == "suite"))
