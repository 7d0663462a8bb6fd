"""The SAT solver, behind the few calls that the algorithms need."""

from maxsat.oracle.copy import ClauseCopy
from maxsat.oracle.oracle import BACK_ENDS, PROPAGATING_BACK_ENDS, Oracle

__all__ = ["BACK_ENDS", "PROPAGATING_BACK_ENDS", "ClauseCopy", "Oracle"]
