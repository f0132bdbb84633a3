"""This module turns requirements into penalties.

One search then serves where the requirements can be met and where they cannot.
"""

from functools import lru_cache

import numpy as np

from semcolor_app.assignment.legibility import (
    Requirements,
    category_separations,
    separations,
    visibility,
)
from semcolor_app.color.spaces import Floats

# Rounding in the last digit must not let the solver accept what the verdict then refuses.
_SAFETY = 1e-6


def violation_penalty(concepts: int) -> float:
    """Return the least that a broken requirement costs: more than all merit together."""
    return 5.0 * max(concepts, 2)


def same_color_penalty(concepts: int) -> float:
    """Return the cost of one color for two concepts of a chart: more than any other move."""
    return 30 * violation_penalty(concepts) * (concepts + 2)


def _severity(share_of_needed: Floats) -> Floats:
    """Rise faster than the shortfall, so that two narrow misses beat one invisible pair."""
    shortfall = 1 - share_of_needed
    return np.where(shortfall > -_SAFETY, 1 + 5 * shortfall + 20 * shortfall**2, 0)


@lru_cache(maxsize=4)
def _pair_severities(colors: tuple[str, ...], requirements: Requirements) -> Floats:
    by_size = np.concatenate([separations(colors, each) for each in requirements.each]).min(0)
    by_size = np.minimum(by_size, by_size.T)
    as_categories = category_separations(colors, requirements.visions).min(0)
    return _severity(np.array([by_size, np.minimum(by_size, as_categories)]))


def similarity_penalties(
    colors: tuple[str, ...], requirements: Requirements, concepts: int
) -> Floats:
    """Return two tables over all pairs of colors: for related concepts, and for all others."""
    penalties = violation_penalty(concepts) * _pair_severities(colors, requirements)
    penalties[:, np.eye(len(colors), dtype=bool)] = same_color_penalty(concepts)
    return penalties


def contrast_penalties(
    colors: tuple[str, ...], requirements: Requirements, concepts: int
) -> Floats:
    """Return each color's penalty for fading. A series that vanishes is worse than a close pair."""
    severity = _severity(visibility(colors, requirements))
    return max(concepts / 2, 1) * violation_penalty(concepts) * severity
