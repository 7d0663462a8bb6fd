import math
from statistics import NormalDist

import numpy as np
import pytest
from scipy.optimize import minimize_scalar
from scipy.stats import multinomial

from maxsat_bench.claims import statistics

Z = NormalDist().inv_cdf(0.975)


@pytest.mark.parametrize(("ahead", "behind"), [(6, 0), (0, 6), (9, 1), (12, 5), (3, 3), (0, 0)])
def test_mcnemar_is_the_doubled_binomial_tail(ahead, behind):
    tail = sum(math.comb(ahead + behind, k) for k in range(min(ahead, behind) + 1))
    assert statistics.mcnemar(ahead, behind) == pytest.approx(
        min(1, 2 * tail / 2 ** (ahead + behind))
    )


def test_signed_rank_on_cases_that_can_be_counted_by_hand():
    assert statistics.signed_rank(np.array([1.0, 2, 3, 4, 5, 6, 0])) == pytest.approx((2 / 64, 1))
    assert statistics.signed_rank(np.array([1.0, -2, -3, -4, -5, -6])) == pytest.approx(
        (4 / 64, -1)
    )
    assert statistics.signed_rank(np.zeros(9)) == (1, 0)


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


def test_ratio_interval_is_paired_and_seeded():
    times = np.random.default_rng(1).uniform(1, 100, 30)
    assert statistics.ratio_interval(3 * times, times, 0.05) == pytest.approx((3, 3))
    low, high = statistics.ratio_interval(times[::-1], times, 0.05)
    assert low < 1 < high
    assert statistics.ratio_interval(times[::-1], times, 0.05) == (low, high)


def test_growth_exponent_of_a_square():
    sizes = np.array([10.0, 20, 50, 90])
    exponent, interval = statistics.growth_exponent(sizes, 3 * sizes**2, 0.05)
    assert (exponent, *interval) == pytest.approx((2, 2, 2), abs=1e-5)
