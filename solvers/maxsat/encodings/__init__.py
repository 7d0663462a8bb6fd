"""Encodings of bounds on sums of literals, behind one interface."""

from maxsat.encodings import (
    adder,
    bdd,
    from_pysat,
    generalised_totalizer,
    pairwise,
    sequential_counter,
    sorting_network,
    totalizer,
)
from maxsat.encodings.interface import Encoding, Sink, Sum

ENCODINGS: dict[str, Encoding] = {
    encoding.name: encoding
    for encoding in (
        pairwise.PAIRWISE,
        from_pysat.BITWISE,
        from_pysat.LADDER,
        sequential_counter.SEQUENTIAL_COUNTER,
        sorting_network.SORTING_NETWORK,
        from_pysat.CARDINALITY_NETWORK,
        totalizer.TOTALIZER,
        totalizer.ITERATIVE_TOTALIZER,
        from_pysat.MODULO_TOTALIZER,
        from_pysat.K_MODULO_TOTALIZER,
        bdd.BDD,
        generalised_totalizer.GENERALISED_TOTALIZER,
        adder.ADDER,
    )
}

__all__ = ["ENCODINGS", "Encoding", "Sink", "Sum"]
