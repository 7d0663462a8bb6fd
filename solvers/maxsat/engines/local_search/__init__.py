"""Clause-weighting local search: good models fast, and no proofs.

The search flips variables greedily under penalties that it keeps on the clauses, and raises the
penalties wherever it is stuck, in the style of SATLike (Lei and Cai 2018) and NuWLS (Chu, Cai and
Luo 2023). It runs in rounds. Each starts from a decimation (Cai, Luo and Zhang 2017) or from the
best model that any engine has found, and takes one of the ways of weighting in `weighting`.
"""

from maxsat.kernels.loading import Kernels
from maxsat.scheduling.engine import NotYetError
from maxsat.search import Search

KERNELS = Kernels("maxsat.engines.local_search.engine")


def local_search(search: Search) -> None:
    if not KERNELS.are_ready(search.stats):
        raise NotYetError
    from maxsat.engines.local_search.engine import local_search

    local_search(search)
