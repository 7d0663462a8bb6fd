"""The encodings by name."""

from importlib import import_module

from maxsat.encodings import (
    adder,
    bdd,
    from_pindakaas,
    from_pysat,
    from_rustsat,
    generalised_totalizer,
    pairwise,
    sequential_counter,
    sorters,
    sorting_network,
    totalizer,
)
from maxsat.encodings.interface import Encoding

ENCODINGS: dict[str, Encoding] = {
    encoding.name: encoding
    for encoding in (
        pairwise.PAIRWISE,
        from_pysat.BITWISE,
        from_pysat.LADDER,
        from_rustsat.COMMANDER,
        from_pindakaas.PRODUCT,
        from_rustsat.BIMANDER,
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
        from_pindakaas.SEQUENTIAL_WEIGHT_COUNTER,
        sorters.SORTERS,
        from_pindakaas.MIXED_RADIX_TOTALIZER,
        from_pindakaas.POLYNOMIAL_WATCHDOG,
        from_pindakaas.BINARY_MERGE,
        from_rustsat.DYNAMIC_WATCHDOG,
    )
}
AUTO = "auto"
"""In place of an encoding's name, it has one chosen for each constraint."""


def find_encoding(name: str) -> Encoding:
    return ENCODINGS[name]


def preload(name: str) -> None:
    """Import an encoding's library now, so that the import is not timed as encoding."""
    if name != AUTO and (library := find_encoding(name).library):
        import_module(library)
