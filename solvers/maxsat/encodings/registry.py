"""The encodings by name: those built in, those installed, and those in a user's files."""

import os
from collections.abc import Collection, Iterable
from difflib import get_close_matches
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
from maxsat.encodings.interface import KINDS, Encoding, Handles
from maxsat.encodings.own import EncodingError, Place, installed, is_place, load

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
    """One of `ENCODINGS`, an entry point, `module:NAME` or `file.py:NAME`."""
    if name in ENCODINGS:
        return ENCODINGS[name]
    if place := place_of(name):
        return load(place)
    known = [*ENCODINGS, *installed()]
    nearest = get_close_matches(name.lower(), known, n=1)
    advice = f"did you mean '{nearest[0]}'?" if nearest else f"choose from {', '.join(known)}"
    raise EncodingError(f"no encoding is called '{name}': {advice}")


def place_of(name: str, start: str = "") -> Place | None:
    """Where a user's encoding is, as seen from the folder `start`. None for any other name."""
    if name == AUTO or name in ENCODINGS:
        return None
    if is_place(name):
        return Place.of(name, start)
    # No file that happens to lie in `start` may stand in for an installed module.
    return Place.of(installed()[name], os.sep) if name in installed() else None


def expanded(names: Iterable[str], taken: Collection[Handles] = KINDS) -> list[str]:
    """With `all` and each kind spelt out as encodings, installed ones too.

    `all` stands for the kinds that are `taken`.
    """
    groups: dict[str, Collection[Handles]] = {"all": taken, **{kind: [kind] for kind in KINDS}}
    found: list[str] = []
    for name in names:
        if name in groups:
            known = [*ENCODINGS, *installed()]
            found += [each for each in known if find_encoding(each).handles in groups[name]]
        else:
            found.append(name)
    return list(dict.fromkeys(found))


def kinds_among(names: Collection[object]) -> set[Handles]:
    return {encoding.handles for name, encoding in ENCODINGS.items() if name in names}


def preload(name: str) -> None:
    """Import an encoding's library now, so that the import is not timed as encoding."""
    if name != AUTO and (library := find_encoding(name).library):
        import_module(library)
