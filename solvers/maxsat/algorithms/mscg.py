"""The competition version of MSCG (Morgado, Ignatiev and Marques-Silva 2015, section 3)."""

from maxsat.algorithms.bcd2 import bcd2
from maxsat.algorithms.fu_malik import fu_malik
from maxsat.algorithms.oll import oll
from maxsat.search import Search


def mscg(search: Search) -> None:
    """Choose the algorithm by the kind of formula. The preset chooses the encoding likewise."""
    {"plain": fu_malik, "partial": bcd2, "weighted": oll}[search.formula.kind](search)
