"""Legibility as prices, so that one search serves where it can be met and where it cannot."""

from collections.abc import Sequence

import numpy as np

from semcolor_app.assignment.legibility import Requirements, contrasts, separations
from semcolor_app.color.size import BACKGROUND_CONTRAST
from semcolor_app.color.spaces import Floats

# Rounding in the last digit must not let the solver accept what `judge` then refuses.
_SAFETY = 1e-6


def fault_price(concepts: int) -> float:
    """The least that a fault costs: more than all the merit of any assignment."""
    return 5.0 * max(concepts, 2)


def _price(share_of_needed: Floats, concepts: int) -> Floats:
    """Rising faster than the shortfall, so that two narrow misses beat one invisible pair."""
    shortfall = 1 - share_of_needed
    price = fault_price(concepts) * (1 + 5 * shortfall + 20 * shortfall**2)
    return np.where(shortfall > -_SAFETY, price, 0)


def merge_tolls(colors: Sequence[str], needs: Requirements, concepts: int) -> Floats:
    """For each pair of colors. The diagonal forbids using one color twice."""
    apart = np.concatenate([separations(colors, each) for each in needs.each])
    tolls = _price(apart.min(0), concepts)
    tolls = np.maximum(tolls, tolls.T)
    np.fill_diagonal(tolls, 30 * fault_price(concepts) * (concepts + 2))
    return tolls


def fade_tolls(colors: Sequence[str], needs: Requirements, concepts: int) -> Floats:
    """For each color against the background. A series that vanishes is worse than a close pair."""
    least = max(BACKGROUND_CONTRAST[each.mark.shape] for each in needs.each)
    return max(concepts / 2, 1) * _price(contrasts(colors, needs).min(0) / least, concepts)
