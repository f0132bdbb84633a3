"""This module scores colors for concepts. Rows are concepts, and columns are colors."""

import numpy as np

from semcolor_app.assignment.distributions import distributions, entropy
from semcolor_app.color.spaces import Floats

_ENTROPY_FLOOR = 1e-5


def strongest_rival(associations: Floats) -> Floats:
    """Return each color's strongest association with any other concept; stacks of tables work."""
    if associations.shape[-2] < 2:
        return np.zeros_like(associations)
    first, *others = np.moveaxis(associations, -2, 0)
    best, second = first, np.full_like(first, -np.inf)
    for row in others:
        second = np.maximum(second, np.minimum(best, row))
        best = np.maximum(best, row)
    best, second = best[..., None, :], second[..., None, :]
    return np.where(associations == best, second, best)


def merit(associations: Floats, balance: float) -> Floats:
    """Reward a color for fitting its concept, less its fit to the closest rival.

    Balance 0 is isolated merit and 1 is balanced merit (Mukherjee et al. 2022, eq. 1).
    """
    return associations - balance * strongest_rival(associations)


def affinity(associations: Floats) -> Floats:
    """Return the affinity p(c|v) / H(V|c) of each color and concept (Lin et al. 2013, eq. 4)."""
    probabilities = distributions(associations)
    return probabilities / np.maximum(entropy(probabilities.T), _ENTROPY_FLOOR)
