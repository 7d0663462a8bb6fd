"""Sat4j's solvers (Le Berre and Parrain 2010), in a JVM that fits the memory limit."""

import os

import psutil

from maxsat.formula import Formula
from maxsat.formula.normal_form import NormalForm
from maxsat_bench.peers.answer import Answer
from maxsat_bench.peers.opb_file import opb_answer, opb_file
from maxsat_bench.peers.programs import old_format_file, protocol_answer, run
from maxsat_bench.peers.requirements import SAT4J

_JVM_OWN_MB, _HEAP_SHARE, _SMALLEST_HEAP_MB = 100, 0.95, 16


def sat4j(formula: Formula) -> Answer:
    with old_format_file(formula) as path:
        # The search is the same with --incomplete, but a stopped run prints its model.
        output = run([*_java(), SAT4J.jars[0], "--incomplete", path])
    return protocol_answer(output, formula)


def on_constraints(form: NormalForm) -> Answer:
    with opb_file(form) as path:
        output = run([*_java(), SAT4J.jars[1], path])
    return opb_answer(output, form)


def _java() -> list[str]:
    return ["java", "-XX:+UseSerialGC", "-XX:-UsePerfData", *_heap_option(), "-jar"]


def _heap_option() -> list[str]:
    """Left alone, the JVM takes a quarter of the machine's memory, whatever the limit."""
    limit = os.environ.get("MAXSAT_BENCH_MEMORY_MB")
    if limit is None:
        return []
    free = int(limit) - (psutil.Process().memory_info().rss >> 20) - _JVM_OWN_MB
    return [f"-Xmx{max(int(_HEAP_SHARE * free), _SMALLEST_HEAP_MB)}m"]
