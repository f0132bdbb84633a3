"""This module models a reader who matches colors to concepts without a legend.

Schloss et al. 2021 give the model for two concepts, Mukherjee et al. 2022 for more.
"""

import math
from collections import Counter
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from semcolor_app.assignment.matching import best_matching
from semcolor_app.assignment.merit import merit
from semcolor_app.color.spaces import Floats, Indices

# People fall short of the model as if the rest of them guessed. The shares are fitted on the
# accuracy that Mukherjee et al. observed with four colors, and Schloss et al. with two.
_ATTENTIVE_SHARE, _ATTENTIVE_SHARE_OF_PAIRS = 0.85, 0.68
DRAWS = 1000
FEWEST_DRAWS = 200
_CONCEPTS_AT_FULL_DRAWS = 20
_CELLS_AT_ONCE = 100_000
# Ratings of 0 and 1 have no variance; a trace of it breaks their ties fairly.
_LEAST_NOISE = 1e-6

_erf = np.vectorize(math.erf, otypes=[float])


@dataclass(frozen=True)
class ReaderPrediction:
    """What the papers' model predicts for one assignment.

    `confusion[i, j]` is the share of readers who give concept i the color of concept j.
    """

    confusion: Floats
    semantic_distance: float

    @property
    def semantic_contrast(self) -> Floats:
        """Return the model's share of readers who give each concept its own color."""
        return self.confusion.diagonal()

    @property
    def accuracy(self) -> float:
        """Return the mean semantic contrast, which runs higher than people's real accuracy."""
        return float(self.semantic_contrast.mean())

    @property
    def calibrated_shares(self) -> Floats:
        """Return the share of real people expected to give each concept its own color."""
        chance = 1 / max(len(self.confusion), 1)
        attentive = _ATTENTIVE_SHARE_OF_PAIRS if len(self.confusion) == 2 else _ATTENTIVE_SHARE
        return chance + attentive * (self.semantic_contrast - chance)


def noise(associations: Floats) -> Floats:
    """Return the standard deviation with which readers draw each association."""
    return np.maximum(1.4 * associations * (1 - associations), _LEAST_NOISE)


def _signed_distance(advantage: Floats, variance: Floats) -> Floats:
    """Return P(dx > 0) - P(dx < 0) (Mukherjee et al., eqs. 6 and 7)."""
    return _erf(advantage / np.sqrt(2 * variance))


def semantic_distances(associations: Floats) -> Floats:
    """Return the semantic distance of every two concepts alone. Concept i has color i."""
    lead = associations.diagonal()[:, None] - associations
    variance = noise(associations) ** 2
    variance = variance + variance.diagonal()[:, None]
    return np.abs(_signed_distance(lead + lead.T, variance + variance.T))


def all_pair_distances(curves: Floats) -> Floats:
    """Return the semantic distance, for two concepts, of every pair of their candidate colors."""
    lead, variance = curves[0] - curves[1], (noise(curves) ** 2).sum(0)
    first, second = np.triu_indices(len(lead), 1)
    return np.abs(_signed_distance(lead[first] - lead[second], variance[first] + variance[second]))


def pair_capacities(associations: Floats) -> Floats:
    """Return the capacity of every two concepts taken alone."""
    variance = noise(associations) ** 2
    others = np.arange(len(associations))
    rows = []
    for curve, own_variance in zip(associations, variance, strict=True):
        lead, joint = curve - associations, own_variance + variance
        mine, theirs = (others, lead.argmax(1)), (others, lead.argmin(1))
        rows.append(_signed_distance(lead[mine] - lead[theirs], joint[mine] + joint[theirs]))
    return np.array(rows)


@lru_cache(maxsize=4)
def _normals(draws: int, count: int, seed: tuple[int, int]) -> Floats:
    """Half of the draws mirror the others, which halves their cost and lowers the variance."""
    half = np.random.default_rng(seed).standard_normal(((draws + 1) // 2, count, count))
    return np.concatenate([half, -half])[:draws]


def draw_assignments(associations: Floats, draws: int, seed: int = 0) -> Indices:
    """Return the color that each of `draws` noisy readers gives to each concept."""
    count = len(associations)
    spread = noise(associations)
    chosen: list[Indices] = []
    batch = max(_CELLS_AT_ONCE // count**2, 1)
    for start in range(0, draws, batch):
        drawn = associations + spread * _normals(min(batch, draws - start), count, (seed, start))
        chosen += map(best_matching, merit(drawn, balance=1))
    return np.array(chosen)


def monte_carlo(associations: Floats, draws: int = DRAWS, seed: int = 0) -> ReaderPrediction:
    """Predict readers by drawing them at random, from a fixed seed."""
    count = len(associations)
    chosen = draw_assignments(associations, draws, seed)
    cells = np.bincount((chosen + np.arange(count) * count).ravel(), minlength=count**2)
    each_draw = chosen.view(f"V{chosen.itemsize * count}").ravel().tolist()
    likeliest = max(Counter(each_draw).values()) / draws
    # Eq. 8, divided through by n!, which overflows.
    chance = math.exp(-math.lgamma(count + 1))
    distance = max(float(likeliest - chance) / (1 - chance), 0)
    return ReaderPrediction(cells.reshape(count, count) / draws, distance)


def predict_readers(associations: Floats, draws: int = DRAWS) -> ReaderPrediction:
    """Predict readers from a square table whose column i is the color of concept i."""
    return _predict(np.ascontiguousarray(associations, float).tobytes(), len(associations), draws)


@lru_cache(maxsize=16)
def _predict(table: bytes, count: int, draws: int) -> ReaderPrediction:
    associations = np.frombuffer(table).reshape(count, count)
    if count < 2:
        return ReaderPrediction(np.ones((count, count)), 1.0)
    if count == 2:
        advantage = 2 * associations.trace() - associations.sum()
        signed = float(_signed_distance(advantage, (noise(associations) ** 2).sum()))
        return ReaderPrediction((1 + signed * np.array([[1, -1], [-1, 1]])) / 2, abs(signed))
    affordable = max(DRAWS * _CONCEPTS_AT_FULL_DRAWS // count, FEWEST_DRAWS)
    return monte_carlo(associations, min(draws, affordable))


def capacity(associations: Floats) -> float:
    """Return the semantic distance of the colors that balanced merit picks (section 3.3)."""
    if len(associations) > associations.shape[1]:
        return 0
    chosen = best_matching(merit(associations, balance=1))
    return predict_readers(associations[:, chosen]).semantic_distance


def fit(associations: Floats, assigned: Floats) -> Floats:
    """Return each assigned color's association over the concept's strongest."""
    strongest = np.maximum(associations.max(1), assigned)
    return np.divide(assigned, strongest, out=np.ones_like(assigned), where=strongest > 0)
