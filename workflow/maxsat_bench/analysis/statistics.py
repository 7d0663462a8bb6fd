"""Two-sided tests and intervals. scipy is slow to import, so each function imports its own."""

import math
from statistics import NormalDist

import numpy as np
from numpy.typing import NDArray

Flags = NDArray[np.bool_]
Floats = NDArray[np.float64]
Interval = tuple[float, float]

_MAGNITUDE_STEPS = 100


def sign_flip(gains: Floats) -> float:
    """The exact p-value of a sum, if each term were as likely to have the other sign.

    On gains of one size this is McNemar's test. Sizes are rounded up to hundredths of the largest,
    so that all sign patterns can be counted; that leaves the test exact.
    """
    gains = gains[gains != 0]
    if not gains.size:
        return 1.0
    sizes = np.ceil(np.abs(gains) / np.abs(gains).max() * _MAGNITUDE_STEPS - 1e-9).astype(int)
    sizes //= np.gcd.reduce(sizes)
    lighter_side = min(sizes[gains > 0].sum(), sizes[gains < 0].sum())
    chances = np.zeros(lighter_side + 1)
    chances[0] = 1
    for size in sizes:
        chances[size:] += chances[: max(len(chances) - size, 0)].copy()
        chances /= 2
    return min(1.0, 2 * float(chances.sum()))


def normal_quantile(alpha: float) -> float:
    return -NormalDist().inv_cdf(alpha / 2)


def t_quantile(alpha: float, units: int) -> float:
    from scipy.special import stdtrit

    return -float(stdtrit(units - 1, alpha / 2))


def jackknife_error(values: Floats, weights: Floats) -> float:
    """The standard error of a weighted mean, from leaving out each value in turn."""
    without = (weights @ values - weights * values) / (weights.sum() - weights)
    return math.sqrt((len(values) - 1) * without.var())


def share_interval(count: float, total: float, alpha: float) -> Interval:
    """Clopper and Pearson's interval for a proportion. The counts need not be whole."""
    from scipy.special import betaincinv

    rest = total - count
    low = betaincinv(count, rest + 1, alpha / 2) if count > 1e-9 else 0
    high = betaincinv(count + 1, rest, 1 - alpha / 2) if rest > 1e-9 else 1
    return float(low), float(high)


def lead_interval(only_first: float, only_second: float, total: float, alpha: float) -> Interval:
    """Tango's (1998) score interval for a difference of paired proportions.

    Unlike Wald's or a bootstrap, it keeps a width when the two solvers never disagree.
    """
    from scipy.optimize import brentq

    critical = normal_quantile(alpha)

    def upper_end(ahead: float, behind: float) -> float:
        def room(lead: float) -> float:
            linear = (2 * total - ahead + behind) * lead - ahead - behind
            root = math.sqrt(max(0, linear**2 + 8 * total * behind * lead * (1 - lead)))
            behind_share = (root - linear) / (4 * total)  # the likeliest, given this lead
            variance = max(0, total * (2 * behind_share + lead * (1 - lead)))
            return critical * math.sqrt(variance) - (total * lead - ahead + behind)

        if ahead >= total * (1 - 1e-6):
            return 1.0
        # The variance can vanish at the estimate itself, so the search starts just above it.
        return float(brentq(room, (ahead - behind) / total + 1e-9, 1))

    return -upper_end(only_second, only_first), upper_end(only_first, only_second)


def growth_exponent(sizes: Floats, counts: Floats, alpha: float) -> tuple[float, Interval]:
    """The slope of log count against log size, with its t interval."""
    from scipy.stats import linregress, t

    if np.ptp(counts) == 0:
        return 0.0, (0.0, 0.0)
    fit = linregress(np.log(sizes), np.log(counts))
    slope, spread = float(fit.slope), float(t.isf(alpha / 2, len(sizes) - 2) * fit.stderr)
    return slope, (slope - spread, slope + spread)
