"""Reads the settings and the experiments, so that a mistake stops the workflow before any job."""

import re
from functools import partial

from maxsat_bench.experiment.outputs import DRAWN, declared_files
from maxsat_bench.ownership import GATHERED
from maxsat_bench.pipeline import fingerprints, layout
from maxsat_bench.pipeline.graph import Graph, reported
from maxsat_bench.pipeline.hooks import Hooks
from maxsat_bench.run.batches import WHOLE_MACHINE

graph = Graph(workflow, config, checkpoints)
hooks = Hooks(workflow, graph)
workflow.register_resource("machine", WHOLE_MACHINE)

if "directory" in config and workflow.is_main_process:

    workdir: graph.settings.directory


wildcard_constraints:
    experiment="|".join(map(re.escape, graph.experiments)),


onstart:
    hooks.start(log)


onsuccess:
    hooks.succeed()
