"""What the proof checker made of the runs."""

import pandas as pd

from maxsat_bench.analysis.measures import solved
from maxsat_bench.experiment.limits import MEGABYTE
from maxsat_bench.folders.columns import numbers


def with_proof(runs: pd.DataFrame) -> pd.Series:
    """Mask of the runs that wrote a proof, checked or not."""
    return numbers(runs, "certified").notna() | numbers(runs, "proof_bytes").notna()


def certified(runs: pd.DataFrame) -> pd.Series:
    """Mask of the solved runs whose proof VeriPB verified."""
    return solved(runs) & (numbers(runs, "certified") == 1)


def proof_megabytes(runs: pd.DataFrame) -> pd.Series:
    return numbers(runs, "proof_bytes") / MEGABYTE
