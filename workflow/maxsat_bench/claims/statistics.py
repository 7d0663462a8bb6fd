"""Two-sided tests and intervals. scipy is slow to import, so each function imports its own."""

import math

import numpy as np
from numpy.typing import NDArray

Flags = NDArray[np.bool_]
Floats = NDArray[np.float64]
Interval = tuple[float, float]

_RESAMPLES = 9999


def mcnemar(only_first: int, only_second: int) -> float:
    """The p-value of the exact McNemar test: a sign test on the pairs that disagree."""
    from scipy.stats import binomtest

    disagreements = only_first + only_second
    return float(binomtest(only_first, disagreements).pvalue) if disagreements else 1.0


def signed_rank(differences: Floats) -> tuple[float, int]:
    """The p-value of Wilcoxon's test, zeros left out, and the sign that the ranks favour."""
    from scipy.stats import rankdata, wilcoxon

    differences = differences[differences != 0]
    if not differences.size:
        return 1.0, 0
    balance = np.sum(np.sign(differences) * rankdata(np.abs(differences)))
    return float(wilcoxon(differences).pvalue), int(np.sign(balance))


def share_interval(count: int, total: int, alpha: float) -> Interval:
    """Clopper and Pearson's exact interval for a proportion."""
    from scipy.stats import binomtest

    low, high = binomtest(count, total).proportion_ci(1 - alpha, method="exact")
    return float(low), float(high)


def lead_interval(only_first: int, only_second: int, total: int, alpha: float) -> Interval:
    """Tango's (1998) score interval for a difference of paired proportions.

    Unlike Wald's or a bootstrap, it keeps a width when the two solvers never disagree.
    """
    from scipy.optimize import brentq
    from scipy.stats import norm

    critical = float(norm.isf(alpha / 2))

    def upper_end(ahead: int, behind: int) -> float:
        def room(lead: float) -> float:
            linear = (2 * total - ahead + behind) * lead - ahead - behind
            root = math.sqrt(max(0, linear**2 + 8 * total * behind * lead * (1 - lead)))
            behind_share = (root - linear) / (4 * total)  # the likeliest, given this lead
            variance = max(0, total * (2 * behind_share + lead * (1 - lead)))
            return critical * math.sqrt(variance) - (total * lead - ahead + behind)

        if ahead == total:
            return 1.0
        # The variance can vanish at the estimate itself, so the search starts just above it.
        return float(brentq(room, (ahead - behind) / total + 1e-9, 1))

    return -upper_end(only_second, only_first), upper_end(only_first, only_second)


def ratio_interval(first: Floats, second: Floats, alpha: float) -> Interval:
    """A seeded percentile bootstrap interval for the ratio of two paired, positive means."""
    from scipy.stats import bootstrap

    low, high = bootstrap(
        (first, second),
        lambda above, below, axis: above.mean(axis=axis) / below.mean(axis=axis),
        paired=True,
        vectorized=True,
        n_resamples=_RESAMPLES,
        batch=500,
        confidence_level=1 - alpha,
        method="percentile",
        rng=np.random.default_rng(0),
    ).confidence_interval
    return float(low), float(high)


def growth_exponent(sizes: Floats, counts: Floats, alpha: float) -> tuple[float, Interval]:
    """The slope of log count against log size, with its t interval."""
    from scipy.stats import linregress, t

    if np.ptp(counts) == 0:
        return 0.0, (0.0, 0.0)
    fit = linregress(np.log(sizes), np.log(counts))
    slope, spread = float(fit.slope), float(t.isf(alpha / 2, len(sizes) - 2) * fit.stderr)
    return slope, (slope - spread, slope + spread)
