"""Claims about solvers, stated as data and tested on the runs of an experiment."""

from maxsat_bench.claims.reading import read_claims
from maxsat_bench.claims.verdicts import (
    ClaimVerdict,
    claims_table,
    evaluate_claims,
    write_claims,
)

__all__ = ["ClaimVerdict", "claims_table", "evaluate_claims", "read_claims", "write_claims"]
