"""Parts from the communities that the Louvain method finds in a formula's graph (section 4.2)."""

import random

import numpy as np

from maxsat.formula import Formula
from maxsat.partitioning.graphs import Graph, clause_variable_graph, variable_graph
from maxsat.partitioning.igraph_import import import_igraph
from maxsat.partitioning.incidence import Incidence
from maxsat.partitioning.parts import Indices, Partition

# The label of the empty soft clauses, which belong to no community and share one part.
_NO_COMMUNITY = -1


def vig_partition(formula: Formula, seed: int) -> Partition:
    incidence = Incidence.of(formula)
    communities, modularity = _louvain(variable_graph(incidence), seed)
    return Partition.from_labels(majority_communities(incidence, communities), modularity)


def cvig_partition(formula: Formula, seed: int) -> Partition:
    incidence = Incidence.of(formula)
    communities, modularity = _louvain(clause_variable_graph(incidence), seed)
    labels = communities[incidence.variable_count :][: incidence.soft_count]
    labels[formula.soft.lengths == 0] = _NO_COMMUNITY
    return Partition.from_labels(labels, modularity)


def majority_communities(incidence: Incidence, communities: Indices) -> Indices:
    """For each soft clause, the community with most of its variables; in a tie, with the lowest."""
    clauses, variables = incidence.in_soft_clauses()
    candidates = communities[variables]
    _, firsts, votes = np.unique(
        clauses * len(communities) + candidates, return_index=True, return_counts=True
    )
    # Within a clause, an earlier occurrence is a lower variable.
    ranked = firsts[np.lexsort((firsts, -votes, clauses[firsts]))]
    winners = ranked[np.diff(clauses[ranked], prepend=-1) > 0]
    labels = np.full(incidence.soft_count, _NO_COMMUNITY, np.int64)
    labels[clauses[winners]] = candidates[winners]
    return labels


def _louvain(graph: Graph, seed: int) -> tuple[Indices, float | None]:
    """Each vertex's community, and their modularity, which a graph without edges does not have."""
    if not len(graph.edges):
        return np.arange(graph.vertices), None
    igraph = import_igraph()
    network = igraph.Graph(graph.vertices, graph.edges)
    igraph.set_random_number_generator(random.Random(seed))
    try:
        found = network.community_multilevel(weights=graph.weights)
    finally:
        igraph.set_random_number_generator(random)
    return np.array(found.membership, np.int64), float(found.modularity)
