"""This module finds the colors of the thing that pictures show, apart from their backdrops."""

from collections.abc import Sequence
from functools import cache

import numpy as np

from semcolor_app.associations.images.histogram import Histogram
from semcolor_app.color.names import bin_centers, bin_vectors
from semcolor_app.color.spaces import Floats, Indices, chroma

# A backdrop keeps a little weight, since a material or a brand's color can fill the frame.
_BACKDROP_WEIGHT = 0.05
# Shadows, highlights and outlines are dull, so a vivid pixel counts up to three times.
_VIVID_CHROMA, _VIVID_BONUS = 50, 2
_MOST_BINS = 512


@cache
def _vividness() -> Floats:
    return 1 + _VIVID_BONUS * np.minimum(chroma(bin_centers()) / _VIVID_CHROMA, 1)


def excess(histogram: Histogram) -> Floats:
    """Return how much more common each color is in the middle than at the rim; 0 for a backdrop."""
    return np.maximum(histogram.middle.astype(float) - histogram.rim, 0)


def subject_shares(histogram: Histogram) -> Floats:
    """Return the weight of each bin of a picture that shows something. The weights sum to 1."""
    weights = excess(histogram) + _BACKDROP_WEIGHT * histogram.middle
    weights *= _vividness()[histogram.bins]
    return weights / weights.sum()


def pooled_subject(histograms: Sequence[Histogram]) -> tuple[Indices, Floats]:
    """Return the heaviest bins over all the pictures, heaviest first, and their shares.

    A picture weighs as much as its color names agree with the set's, so a stray counts little.
    """
    shares = [(histogram.bins, subject_shares(histogram)) for histogram in histograms]
    names = np.array([share.astype(np.float32) @ bin_vectors()[bins] for bins, share in shares])
    names /= np.linalg.norm(names, axis=1, keepdims=True)
    pooled = np.zeros(len(bin_centers()))
    for (bins, share), agreement in zip(shares, names @ names.mean(0), strict=True):
        pooled[bins] += agreement * share
    used = np.flatnonzero(pooled)
    heaviest = used[np.argsort(-pooled[used], kind="stable")[:_MOST_BINS]]
    return heaviest, pooled[heaviest] / pooled[heaviest].sum()
