"""Lex-leader symmetry breaking (Crawford et al. 1996; Aloul, Markov and Sakallah 2003).

A symmetry maps each model to one of the same cost, so it is enough to keep the least of each orbit.
That makes pigeonhole-like conflicts, which resolution finds exponentially hard, easy.
"""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from maxsat.engines.modern_oll.engine import relax_cores
from maxsat.formula import Formula
from maxsat.partitioning.igraph_import import import_igraph
from maxsat.scheduling.workers import limit_memory
from maxsat.search import Search

Symmetry = dict[int, int]
"""The image of each variable that moves, as a literal."""

_MEMORY_BYTES = 600 * 2**20
_MOST_SYMMETRIES = 400
_MOST_CONJUGATIONS = 4000
_VARIABLES_COMPARED = 100


def oll_without_symmetry(search: Search) -> None:
    """Ends at once if the formula has no symmetry."""
    limit_memory(_MEMORY_BYTES)
    with search.stats.timing("import_time"):
        import_igraph()
    if symmetries := find_symmetries(search.formula):
        for symmetry in with_conjugates(symmetries):
            require_lex_leader(search, symmetry)
        relax_cores(search)


def find_symmetries(formula: Formula) -> list[Symmetry]:
    """Generators of the symmetries, as automorphisms of a coloured graph.

    Literal x is vertex 2(x - 1), and -x the next. Each is joined to its negation and its clauses.
    """
    clauses = formula.hard + formula.soft
    literal_count = 2 * formula.variables
    members = 2 * (np.abs(clauses.literals) - 1) + (clauses.literals < 0)
    occurrences = np.unique(clauses.owners * literal_count + members)
    edges = np.concatenate(
        [
            np.arange(literal_count).reshape(-1, 2),
            np.column_stack(np.divmod(occurrences, literal_count)) + np.array([literal_count, 0]),
        ]
    )
    _, weight_ranks = np.unique(formula.weights, return_inverse=True)
    # Unused variables are all alike, and each would add generators for nothing.
    used = np.repeat(np.bincount(members // 2, minlength=formula.variables) > 0, 2)
    literal_colours = np.where(used, 0, 2 + len(formula.soft) + np.arange(literal_count))
    colours = np.concatenate([literal_colours, np.ones(len(formula.hard), int), 2 + weight_ranks])
    graph = import_igraph().Graph(len(colours), edges)
    generators = graph.automorphism_group(sh="fsm", color=colours.tolist())
    found = (_moved(np.array(generator[:literal_count:2], np.int64)) for generator in generators)
    return [symmetry for symmetry in found if symmetry]


def _moved(images: NDArray[np.int64]) -> Symmetry:
    literals = (images // 2 + 1) * (1 - 2 * (images % 2))
    moved = np.flatnonzero(images != 2 * np.arange(len(images)))
    return dict(zip((moved + 1).tolist(), literals[moved].tolist(), strict=True))


def with_conjugates(generators: list[Symmetry]) -> list[Symmetry]:
    """From a few swaps of interchangeable rows, make the rest: generators alone prune little."""
    symmetries = list(generators)
    seen = {frozenset(symmetry.items()) for symmetry in symmetries}
    attempts = 0
    for symmetry in symmetries:
        for generator in generators:
            attempts += 1
            if attempts > _MOST_CONJUGATIONS or len(symmetries) >= _MOST_SYMMETRIES:
                return symmetries
            conjugate = _renamed(symmetry, generator)
            if (key := frozenset(conjugate.items())) not in seen:
                seen.add(key)
                symmetries.append(conjugate)
    return symmetries


def _renamed(symmetry: Symmetry, renaming: Symmetry) -> Symmetry:
    renamed = {}
    for variable, image in symmetry.items():
        source = renaming.get(variable, variable)
        target = renaming.get(abs(image), abs(image))
        renamed[abs(source)] = target if (source > 0) == (image > 0) else -target
    return renamed


def require_lex_leader(search: Search, symmetry: Symmetry) -> None:
    """The model, read in the order of the variables, is no greater than its image."""
    differed: list[int] = []
    # The second half of a swap repeats the first half's comparison.
    compared = [
        (x, y)
        for x, y in sorted(symmetry.items())
        if abs(y) >= x or symmetry[abs(y)] != (x if y > 0 else -x)
    ]
    for x, y in compared[:_VARIABLES_COMPARED]:
        equal = search.new_variable()
        search.require([*differed, -x, y], [*differed, -x, equal], [*differed, y, equal])
        differed = [-equal]
