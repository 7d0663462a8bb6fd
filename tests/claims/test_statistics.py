import math
from itertools import product
from statistics import NormalDist

import numpy as np
import pytest
from scipy.optimize import minimize_scalar
from scipy.stats import multinomial

from maxsat_bench.analysis import statistics

Z = NormalDist().inv_cdf(0.975)


@pytest.mark.parametrize(("ahead", "behind"), [(6, 0), (0, 6), (9, 1), (12, 5), (3, 3), (0, 0)])
def test_sign_flip_on_counts_is_the_doubled_binomial_tail(ahead, behind):
    tail = sum(math.comb(ahead + behind, k) for k in range(min(ahead, behind) + 1))
    assert statistics.sign_flip(np.repeat([1.0, -1.0], [ahead, behind])) == pytest.approx(
        min(1, 2 * tail / 2 ** (ahead + behind))
    )


@pytest.mark.parametrize("seed", range(10))
def test_sign_flip_counts_every_pattern_of_signs(seed):
    gains = np.append(np.random.default_rng(seed).integers(-40, 99, 8), 100).astype(float)
    sums = np.array(list(product([1, -1], repeat=len(gains)))) @ gains
    assert statistics.sign_flip(gains) == pytest.approx(np.mean(abs(sums) >= abs(gains.sum())))


def test_jackknife_error_with_equal_weights_is_the_usual_one():
    values = np.array([1.0, 4, 9, 16])
    assert statistics.jackknife_error(values, np.ones(4)) == pytest.approx(values.std(ddof=1) / 2)


def test_share_interval_when_every_trial_succeeds():
    assert statistics.share_interval(20, 20, 0.05) == pytest.approx((0.025 ** (1 / 20), 1))


def test_lead_interval_keeps_a_width_without_disagreements():
    half = Z**2 / (30 + Z**2)
    assert statistics.lead_interval(0, 0, 30, 0.05) == pytest.approx((-half, half))


@pytest.mark.parametrize(("ahead", "behind", "total"), [(7, 2, 40), (1, 9, 12), (30, 25, 500)])
def test_lead_interval_ends_where_the_score_test_rejects(ahead, behind, total):
    for lead in statistics.lead_interval(ahead, behind, total, 0.05):

        def surprise(q, lead=lead):
            shares = [q + lead, q, 1 - 2 * q - lead]
            return -np.dot([ahead, behind, total - ahead - behind], np.log(shares))

        bounds = (max(0, -lead), (1 - lead) / 2)
        q = minimize_scalar(surprise, bounds=bounds, options={"xatol": 1e-10}).x
        score = (ahead - behind - total * lead) / math.sqrt(total * (2 * q + lead - lead**2))
        assert abs(score) == pytest.approx(Z, abs=1e-4)


def test_lead_interval_covers_the_truth_about_as_often_as_it_says():
    total, covered = 20, 0.0
    for ahead in range(total + 1):
        for behind in range(total + 1 - ahead):
            low, high = statistics.lead_interval(ahead, behind, total, 0.05)
            assert -1 <= low <= (ahead - behind) / total <= high <= 1
            if low <= 0.2 <= high:
                counts = [ahead, behind, total - ahead - behind]
                covered += multinomial.pmf(counts, total, [0.3, 0.1, 0.6])
    assert 0.94 < covered < 0.98


def test_growth_exponent_of_a_square():
    sizes = np.array([10.0, 20, 50, 90])
    exponent, interval = statistics.growth_exponent(sizes, 3 * sizes**2, 0.05)
    assert (exponent, *interval) == pytest.approx((2, 2, 2), abs=1e-5)
