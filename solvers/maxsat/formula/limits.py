"""The largest input that is accepted."""

MAX_VARIABLES = 2**28
MAX_TEXT_BYTES = 16 * 2**30
MAX_DIGITS = 4000  # of a number in OPB
MAX_COST_DIGITS = 4100  # of a sum of those. Python prints no integer that is much longer.

# These two are the MaxSAT Evaluation's own. They leave room for a top in 64 bits.
MAX_WEIGHT = 2**63 - 1
MAX_TOTAL_WEIGHT = 2**64 - 2

TOO_MANY_VARIABLES = f"past the limit of {MAX_VARIABLES} variables"
TOO_MUCH_TEXT = f"the text is larger than the limit of {MAX_TEXT_BYTES >> 30} GiB"
WEIGHT_TOO_LARGE = "too large: soft weights must be below 2^63"
TOTAL_TOO_LARGE = "the soft weights must sum to less than 2^64 - 1"


def fit(weights: list[int]) -> bool:
    """Whether a formula can have these soft weights."""
    return max(weights, default=0) <= MAX_WEIGHT and sum(weights) <= MAX_TOTAL_WEIGHT


def is_sparse(variables: int, in_use: int) -> bool:
    """Whether so many numbers are unused that it pays to renumber the variables."""
    return variables > 4 * in_use + 100_000
