"""Balanced parts of the hypergraph with a vertex for each clause and an edge for each variable.

Mt-KaHyPar takes the place of the paper's hMETIS (section 4.1).
"""

from functools import cache
from itertools import pairwise
from typing import Any

import numpy as np

from maxsat.formula import Formula
from maxsat.partitioning.incidence import Incidence
from maxsat.partitioning.parts import PARTS, Indices, Partition

_IMBALANCE = 0.03


def hypergraph_partition(formula: Formula, seed: int) -> Partition:
    incidence = Incidence.of(formula)
    if len(incidence.sizes) <= PARTS:
        return Partition.from_labels(np.arange(incidence.soft_count))
    # The deterministic preset has a fixed seed of its own, so ours numbers the vertices.
    vertex_of_clause = np.random.default_rng(seed).permutation(len(incidence.sizes))
    blocks = _blocks(len(vertex_of_clause), _hyperedges(incidence, vertex_of_clause))
    return Partition.from_labels(blocks[vertex_of_clause[: incidence.soft_count]])


def _hyperedges(incidence: Incidence, vertex_of_clause: Indices) -> list[list[int]]:
    """The clauses of each variable that has several: no other edge can be cut."""
    by_variable = np.argsort(incidence.variables, kind="stable")
    pins = vertex_of_clause[incidence.clauses[by_variable]].tolist()
    ends = np.cumsum(np.bincount(incidence.variables)).tolist()
    return [pins[start:end] for start, end in pairwise([0, *ends]) if end - start > 1]


def _blocks(vertices: int, hyperedges: list[list[int]]) -> Indices:
    import mtkahypar

    library = load_mtkahypar()
    context = library.context_from_preset(mtkahypar.PresetType.DETERMINISTIC)
    context.set_partitioning_parameters(PARTS, _IMBALANCE, mtkahypar.Objective.CUT)
    context.logging = False
    hypergraph = library.create_hypergraph(context, vertices, len(hyperedges), hyperedges)
    return np.array(hypergraph.partition(context).get_partition(), np.int64)


@cache
def load_mtkahypar() -> Any:
    """The library, set to one thread."""
    import mtkahypar

    return mtkahypar.initialize(1, print_warnings=False)
