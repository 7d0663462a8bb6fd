"""A user's folder, and the steps of `maxsat-bench run` on it: real solvers, no Snakemake."""

import json
from functools import partial

from maxsat_bench.experiment.loading import load_experiments
from maxsat_bench.experiment.settings import read_settings
from maxsat_bench.folders.gathering import gather_results
from maxsat_bench.instances.discovery import Finder
from maxsat_bench.instances.sources import locate
from maxsat_bench.instances.wanted import selection_of
from maxsat_bench.judge.examining import examine_runs
from maxsat_bench.pipeline import layout
from maxsat_bench.results import load
from maxsat_bench.run.plan import is_usable, make_plan
from maxsat_bench.run.reuse import pending_runs, request_reruns
from maxsat_bench.run.store import Store
from maxsat_bench.run.worker import Worker
from tests.workflow.project import write

# On instance N, `v 10` is the optimum at cost N, and `v 01` costs 99.
RIGHT = 'printf "o $n\\ns OPTIMUM FOUND\\nv 10\\n"'
SECOND_BEST = 'printf "o 99\\ns OPTIMUM FOUND\\nv 01\\n"'
SPIN = "while :; do :; done"


class Bench:
    def __init__(self, folder, instances=2):
        self.folder = folder
        self._loaded = {}
        self.made = 0
        """By the last `run`."""
        for n in range(1, instances + 1):
            write(folder / f"set/family/{n}.wcnf", f"c {n}\nh 1 2 0\n{n} -1 0\n99 -2 0\n")

    @property
    def store(self):
        return Store(self.folder / layout.RUNS)

    def solver(self, name, script, *arguments, **fields):
        text = f'#!/bin/sh\nread -r _ n < "$1"\n{script}\n'
        self._loaded.clear()
        write(self.folder / "bin" / name / name, text, executable=True)
        return {"name": name, "command": [f"bin/{name}/{name}", "{instance}", *arguments], **fields}

    def plan(self, solvers, name="mine", **fields):
        content = {"instances": ["set"], "solvers": solvers, **fields}
        file = write(self.folder / f"{name}.yaml", text := json.dumps(content))
        if (name, text) not in self._loaded:
            self._loaded[name, text] = load_experiments(read_settings({"experiment": str(file)}))
        (experiment,) = self._loaded[name, text]
        locations = [locate(source) for source in experiment.sources]
        finder = Finder(self.folder / layout.INSTANCES, None)
        found = finder.collect(locations, selection_of(experiment), partial(is_usable, experiment))
        return make_plan(experiment, locations, found)

    def run(self, solvers, name="mine", rerun=(), examine=True, **fields):
        (plan, runs), store, made = self.plan(solvers, name, **fields), self.store, []
        pending_runs(runs, store)
        request_reruns(runs, store, rerun)
        Worker(store, self.folder, made.append).work(runs)
        self.made = len(made)
        if examine:
            examine_runs([plan], store)
        gather_results(plan, store, self.results(name))
        return load(self.results(name))

    def results(self, name="mine"):
        return self.folder / layout.RESULTS / name

    def description(self, name="mine"):
        return json.loads((self.results(name) / "experiment.json").read_text())


def outcomes(runs):
    return list(zip(runs["status"], runs["cost"], strict=True))
