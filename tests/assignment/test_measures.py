import math
from itertools import permutations

import numpy as np
import pytest
from scipy import stats

from semcolor_app.assignment.distributions import (
    entropy,
    pair_total_variations,
    specificity,
    total_variation,
)
from semcolor_app.assignment.merit import affinity, merit
from semcolor_app.assignment.reader import (
    all_pair_distances,
    monte_carlo,
    pair_capacities,
    predict_readers,
    semantic_distances,
)
from tests.evaluation import theory


def table(seed, *shape):
    return np.random.default_rng(seed).random(shape)


def test_merit_subtracts_the_strongest_other_concept():
    curves = table(0, 4, 6).round(1)
    expected = [curves[i] - 0.7 * np.delete(curves, i, axis=0).max(0) for i in range(4)]
    np.testing.assert_allclose(merit(curves, 0.7), expected)
    np.testing.assert_allclose(merit(curves[:1], 1), curves[:1])


def test_affinity_is_equation_4():
    p = table(1, 3, 5)
    p /= p.sum(1, keepdims=True)
    np.testing.assert_allclose(affinity(p * [[1], [2], [3]]), p / stats.entropy(p, axis=0))
    assert affinity(p[:1]).argmax() == p[0].argmax()


def test_distribution_measures():
    curves = table(2, 3, 9)
    np.testing.assert_allclose(entropy(curves), stats.entropy(curves, axis=1))
    np.testing.assert_allclose(specificity(np.array([[1.0, 1], [1, 0], [0, 0]])), [0, 1, 0])
    assert total_variation(np.eye(4)) == 3
    assert total_variation(curves[:2]) == pytest.approx(pair_total_variations(curves)[0, 1])


@pytest.mark.parametrize("seed", range(6))
def test_monte_carlo_agrees_with_the_closed_form(seed):
    pair = table(seed, 2, 2)
    spread = math.sqrt(((1.4 * pair * (1 - pair)) ** 2).sum())
    right = stats.norm.cdf((pair[0, 0] + pair[1, 1] - pair[0, 1] - pair[1, 0]) / spread)
    assert predict_readers(pair).accuracy == pytest.approx(right)
    assert all_pair_distances(pair)[0] == pytest.approx(abs(2 * right - 1))
    assert semantic_distances(pair)[0, 1] == pytest.approx(abs(2 * right - 1))
    assert monte_carlo(pair, 20_000).semantic_distance == pytest.approx(
        abs(2 * right - 1), abs=0.02
    )


def test_confusion_matches_a_plain_simulation():
    means, generator, counts = table(3, 3, 3), np.random.default_rng(9), np.zeros((3, 3))
    for _ in range(3000):
        drawn = generator.normal(means, 1.4 * means * (1 - means))
        worth = np.array([drawn[i] - np.delete(drawn, i, axis=0).max(0) for i in range(3)])
        counts[range(3), max(permutations(range(3)), key=lambda p: worth[range(3), p].sum())] += 1
    np.testing.assert_allclose(monte_carlo(means, 10_000).confusion, counts / 3000, atol=0.03)


def test_certain_and_tied_ratings():
    assert predict_readers(np.eye(5)).accuracy == 1
    assert predict_readers(np.ones((4, 4))).accuracy == pytest.approx(0.25, abs=0.04)
    assert monte_carlo(np.eye(200), draws=4).semantic_distance == 1


def test_pair_capacity_is_near_the_best_pair():
    curves = table(4, 3, 30) * 0.6 + 0.2
    assert pair_capacities(curves)[0, 2] == pytest.approx(
        all_pair_distances(curves[::2]).max(), 0.03
    )


def test_the_56_published_pairs(reference):
    error, first, second = theory.pair_checks()
    assert error < 0.02
    assert (first, second) == pytest.approx((0.71, 0.02), abs=0.01)


def test_the_16_published_palettes(reference):
    same, predicted, _ = theory.palette_checks()
    assert same == 64
    assert np.mean(predicted) == pytest.approx(0.75, abs=0.015)


def test_capacity_follows_distribution_difference(reference):
    assert theory.capacity_checks(2) == pytest.approx((0.92, 0.81), abs=0.01)
