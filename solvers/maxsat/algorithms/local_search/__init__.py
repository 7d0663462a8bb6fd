"""Clause-weighting local search: good models fast, and no proofs.

The search flips variables greedily under penalties that it keeps on the clauses, and raises the
penalties wherever it is stuck, in the style of SATLike (Lei and Cai 2018) and NuWLS (Chu, Cai and
Luo 2023). It runs in rounds. Each starts from a decimation (Cai, Luo and Zhang 2017) or from the
best model that any engine has found, and takes one of the ways of weighting in `weighting`.
"""

from maxsat.algorithms.local_search.engine import local_search

__all__ = ["local_search"]
