"""Ways to split the soft clauses into parts (Martins, Manquinho and Lynce 2013, section 4)."""

from collections.abc import Callable
from importlib import import_module

from maxsat.formula import Formula
from maxsat.partitioning.communities import cvig_partition, vig_partition
from maxsat.partitioning.hypergraph import hypergraph_partition, load_mtkahypar
from maxsat.partitioning.igraph_import import import_igraph
from maxsat.partitioning.parts import Partition, random_partition

PARTITIONERS: dict[str, Callable[[Formula, int], Partition]] = {
    "random": random_partition,
    "hypergraph": hypergraph_partition,
    "vig": vig_partition,
    "cvig": cvig_partition,
}
_LIBRARIES: dict[str, Callable[[], object]] = {
    "hypergraph": load_mtkahypar,
    "vig": import_igraph,
    "cvig": import_igraph,
}


def load_libraries(method: str) -> None:
    """Import now what the method would import when it runs, so that the two can be timed apart."""
    for module in ("numpy.ma", "numpy.random"):  # numpy loads these on first use.
        import_module(module)
    if method in _LIBRARIES:
        _LIBRARIES[method]()


def partition(formula: Formula, method: str, seed: int) -> Partition:
    """Split the soft clauses. The same formula, method and seed always give the same parts."""
    if method not in PARTITIONERS:
        raise ValueError(f"no partitioning method {method!r}: use {', '.join(PARTITIONERS)}")
    if not len(formula.soft):
        return Partition([])
    # numpy takes no negative seed.
    return PARTITIONERS[method](formula, int(seed) % 2**64)


__all__ = ["PARTITIONERS", "Partition", "partition"]
