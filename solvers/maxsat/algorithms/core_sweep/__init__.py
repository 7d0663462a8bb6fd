"""Many cores from one pass of unit propagation, in compiled code."""

from maxsat.algorithms.core_sweep.engine import sweep

__all__ = ["sweep"]
