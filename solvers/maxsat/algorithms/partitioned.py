"""Soft clauses part by part (Martins, Manquinho and Lynce 2013, Algorithm 1)."""

from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from maxsat.partitioning import load_libraries, partition
from maxsat.search import Core, Search


def cores_by_part(search: Search) -> Iterator[Core]:
    """The outer loops. The caller relaxes each core (lines 11-16) before it asks for the next.

    A core of some of the soft clauses is a core of them all, so every bound carries over.
    """
    for part in partition_soft(search):  # lines 6 and 18
        search.include(part)  # lines 7-8
        while core := search.next_core():  # lines 9-10 and 17
            yield core


def partition_soft(search: Search) -> list[NDArray[np.int64]]:
    everything = [np.arange(len(search.formula.soft))]
    if search.options.partition == "none":
        return everything
    search.find_first_model()  # lines 1-3
    with search.stats.timing("import_time"):
        load_libraries(search.options.partition)
    with search.stats.timing("partition_time"):
        found = partition(search.formula, search.options.partition, search.options.seed)  # line 4
    search.stats.add("partitions", len(found.parts))
    if found.modularity is not None:
        search.stats.add("modularity", found.modularity)
        search.stats.add("graphs")
    return found.parts or everything
