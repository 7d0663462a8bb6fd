"""The encodings that are taken from `pysat.card`."""

from collections.abc import Iterable
from functools import partial

from maxsat.encodings.interface import Clause, Encoding, Handles, OneShotSum, Sink


class PySatSum(OneShotSum):
    def __init__(self, pysat_name: str, sink: Sink, encoding: Encoding) -> None:
        super().__init__(sink, encoding)
        self._pysat_name = pysat_name

    def _clauses(self, bound: int) -> Iterable[Clause]:
        from pysat.card import CardEnc, EncType

        top = self._sink.top
        encoded = CardEnc.atmost(
            self._literals, bound, top_id=top, encoding=getattr(EncType, self._pysat_name)
        )
        if encoded.nv > top:
            self._sink.new_variables(encoded.nv - top)
        clauses: list[list[int]] = encoded.clauses
        return clauses


def _encoding(name: str, pysat_name: str, handles: Handles, summary: str) -> Encoding:
    return Encoding(name, summary, handles, partial(PySatSum, pysat_name), "pysat.card")


BITWISE = _encoding("bitwise", "bitwise", "at-most-one", "the true input's index, in binary")
LADDER = _encoding("ladder", "ladder", "at-most-one", "the true input's index, in unary")
CARDINALITY_NETWORK = _encoding(
    "cardinality-network", "cardnetwrk", "cardinality", "a sorting network cut off at the bound"
)
MODULO_TOTALIZER = _encoding(
    "modulo-totalizer", "mtotalizer", "cardinality", "a tree of two-digit unary counts"
)
K_MODULO_TOTALIZER = _encoding(
    "k-modulo-totalizer", "kmtotalizer", "cardinality", "a modulo totalizer cut off at the bound"
)
