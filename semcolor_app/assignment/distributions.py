"""This module measures whole association curves (Mukherjee et al. 2022, section 3.1)."""

import numpy as np

from semcolor_app.color.spaces import Floats


def distributions(associations: Floats) -> Floats:
    """Return each row scaled to sum to 1 (eq. 2); a row of zeros becomes uniform."""
    weights = np.where(associations.any(-1, keepdims=True), associations, 1.0)
    return weights / weights.sum(-1, keepdims=True)


def entropy(associations: Floats) -> Floats:
    """Return the entropy of each row, in nats (eq. 3)."""
    p = distributions(associations)
    return -(p * np.log(np.where(p > 0, p, 1))).sum(-1)


def specificity(associations: Floats) -> Floats:
    """Return 1 less the entropy as a share of a flat curve's: 0 is flat, 1 is a single color."""
    colors = associations.shape[-1]
    if colors == 1:
        return np.zeros(associations.shape[:-1])
    return np.clip(1 - entropy(associations) / np.log(colors), 0, 1)


def total_variation(associations: Floats) -> float:
    """Return the generalized total variation, 0 to n - 1 (eq. 5). For two concepts it is TV."""
    return max(float(distributions(associations).max(0).sum()) - 1, 0)


def pair_total_variations(associations: Floats) -> Floats:
    """Return the total variation of every two concepts (eq. 4)."""
    p = distributions(associations)
    return np.array([np.abs(p - row).sum(1) / 2 for row in p])
