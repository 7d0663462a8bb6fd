"""The paper's two weighted graphs of a formula. In both, the first vertices are the variables."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from maxsat.partitioning.incidence import Incidence
from maxsat.partitioning.parts import Indices

# The VIG's cliques may have this many pairs, plus two for each occurrence of a variable.
_SPARE_PAIRS = 2_000_000


@dataclass(frozen=True, eq=False)
class Graph:
    """An undirected graph: each row of `edges` holds the two ends of an edge."""

    vertices: int
    edges: Indices
    weights: NDArray[np.float64]


def clause_variable_graph(incidence: Incidence) -> Graph:
    """Equation 3: w(x, c) = I(x) / |c|."""
    return Graph(
        incidence.variable_count + len(incidence.sizes),
        np.column_stack([incidence.variables, incidence.variable_count + incidence.clauses]),
        incidence.importance()[incidence.variables] / incidence.sizes[incidence.clauses],
    )


def variable_graph(incidence: Incidence, spare_pairs: int = _SPARE_PAIRS) -> Graph:
    """Equation 2: each clause c adds I(x) I(y) / (|c| choose 2) to w(x, y), for x and y in c.

    So that the graph stays linear in the formula, the longest clauses become stars, not cliques.
    """
    longest = _longest_clique(incidence.sizes, spare_pairs + 2 * len(incidence.variables))
    cliques, stars = _cliques(incidence, longest), _stars(incidence, longest)
    return Graph(
        stars.vertices,
        np.concatenate([cliques.edges, stars.edges]),
        np.concatenate([cliques.weights, stars.weights]),
    )


def _longest_clique(sizes: Indices, pair_limit: int) -> int:
    """The greatest size such that the clauses up to it have no more pairs than the limit."""
    distinct, counts = np.unique(sizes, return_counts=True)
    pairs = np.cumsum(counts * (distinct * (distinct - 1) // 2))
    return int(distinct[pairs <= pair_limit].max(initial=0))


def _cliques(incidence: Incidence, longest: int) -> Graph:
    sizes, vertices = incidence.sizes, incidence.variable_count
    starts = np.cumsum(sizes) - sizes
    keys, shares = [np.empty(0, np.int64)], [np.empty(0)]
    for size in np.unique(sizes[(sizes > 1) & (sizes <= longest)]):
        rows = incidence.variables[starts[sizes == size, np.newaxis] + np.arange(size)]
        lower, higher = np.triu_indices(size, 1)
        keys.append((rows[:, lower] * vertices + rows[:, higher]).ravel())
        shares.append(np.full(len(keys[-1]), 1 / len(lower)))
    distinct, edge_of_pair = np.unique(np.concatenate(keys), return_inverse=True)
    edges = np.column_stack(np.divmod(distinct, vertices))
    summed_shares = np.bincount(edge_of_pair, np.concatenate(shares))
    return Graph(vertices, edges, summed_shares * incidence.importance()[edges].prod(axis=1))


def _stars(incidence: Incidence, longest_clique: int) -> Graph:
    """A hub for each longer clause. A variable's edge weighs what its clique edges would in all."""
    in_star = incidence.sizes[incidence.clauses] > longest_clique
    variables, clauses = incidence.variables[in_star], incidence.clauses[in_star]
    starred, hubs = np.unique(clauses, return_inverse=True)
    own, sizes = incidence.importance()[variables], incidence.sizes[clauses]
    others = np.bincount(hubs, own)[hubs] - own
    return Graph(
        incidence.variable_count + len(starred),
        np.column_stack([variables, incidence.variable_count + hubs]),
        own * others / (sizes * (sizes - 1) / 2),
    )
