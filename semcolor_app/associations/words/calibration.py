"""From a meaning to its curve on the rating scale."""

from collections.abc import Sequence

import numpy as np

from semcolor_app.associations.words.meaning import FULL_WEIGHT, Meaning
from semcolor_app.color.names import name_cosine
from semcolor_app.color.spaces import Floats, delta_e, hex_to_lab


def color_meaning(color: str) -> Meaning:
    """The meaning of a word for which the user chose this color."""
    return Meaning("lexicon", ((color, FULL_WEIGHT),), color, grounds="your color", exact=True)


def meaning_curve(meaning: Meaning, colors: Sequence[str]) -> Floats:
    if not meaning.colors:
        return np.full(len(colors), 0.25)
    own, lab = hex_to_lab([color for color, _ in meaning.colors]), hex_to_lab(colors)
    weights = np.array([weight for _, weight in meaning.colors]) / FULL_WEIGHT
    nearness = (np.exp(-delta_e(own, lab) / 35) + name_cosine(own, lab)) / 2
    return 0.1 + 0.85 * (weights[:, None] * nearness).max(0)
