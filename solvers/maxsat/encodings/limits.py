"""What becomes of a sum that is too large for the machine integers of a library."""

from collections.abc import Iterable
from functools import cache

from maxsat.encodings.adder import ADDER
from maxsat.encodings.interface import Encoding, Sink, Sum

# Near 2^63 the libraries wrap round, and one then gives no clause and no error. The margin is for
# the constants that they add to a sum.
LIBRARY_BITS = 60


def fits_library(total: int) -> bool:
    return total.bit_length() <= LIBRARY_BITS


def exact_sum(
    encoding: Encoding, sink: Sink, literals: Iterable[int], weights: Iterable[int]
) -> Sum:
    """The sum in the adder, which takes any integers, for an encoding that cannot."""
    _warn_once(encoding.name)
    return ADDER.sum(sink, literals, weights)


@cache
def _warn_once(name: str) -> None:
    import logging

    logging.getLogger(__name__).warning(
        "%s takes sums below 2^%d, so the adder encodes larger ones", name, LIBRARY_BITS
    )
