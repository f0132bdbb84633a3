"""Legibility as prices, so that one search serves where it can be met and where it cannot."""

from collections.abc import Sequence

import numpy as np

from semcolor_app.assignment.legibility import Requirements, contrasts, separations
from semcolor_app.color.size import BACKGROUND_CONTRAST
from semcolor_app.color.spaces import Floats

# Rounding in the last digit must not let the solver accept what `check_legibility` then refuses.
_SAFETY = 1e-6


def violation_penalty(concepts: int) -> float:
    """The least that a fault costs: more than all the merit of any assignment."""
    return 5.0 * max(concepts, 2)


def _price(share_of_needed: Floats, concepts: int) -> Floats:
    """Rising faster than the shortfall, so that two narrow misses beat one invisible pair."""
    shortfall = 1 - share_of_needed
    price = violation_penalty(concepts) * (1 + 5 * shortfall + 20 * shortfall**2)
    return np.where(shortfall > -_SAFETY, price, 0)


def similarity_penalties(
    colors: Sequence[str], requirements: Requirements, concepts: int
) -> Floats:
    """For each pair of colors. The diagonal forbids using one color twice."""
    apart = np.concatenate([separations(colors, each) for each in requirements.each])
    penalties = _price(apart.min(0), concepts)
    penalties = np.maximum(penalties, penalties.T)
    np.fill_diagonal(penalties, 30 * violation_penalty(concepts) * (concepts + 2))
    return penalties


def contrast_penalties(colors: Sequence[str], requirements: Requirements, concepts: int) -> Floats:
    """For each color against the background. A series that vanishes is worse than a close pair."""
    least = max(BACKGROUND_CONTRAST[each.mark.shape] for each in requirements.each)
    return max(concepts / 2, 1) * _price(contrasts(colors, requirements).min(0) / least, concepts)
