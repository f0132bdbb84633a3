"""This module scores what a designer prefers between colors of near-equal merit.

Each term runs from 0 to 1 before its weight is applied; weights.py says what each is for.
"""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np
from numpy.typing import ArrayLike, NDArray

from semcolor_app.assignment.legibility import CATEGORY_DIFFERENCE
from semcolor_app.assignment.weights import Weights
from semcolor_app.color.difference import pairwise_ciede2000
from semcolor_app.color.names import color_names
from semcolor_app.color.oklch import hex_to_oklch, hue_difference
from semcolor_app.color.spaces import Floats, chroma, delta_e, hex_to_lab
from semcolor_app.palettes.styles import yellowness

# A curve is vague if its standard deviation and its peak are under these.
_VAGUE_SPREAD, _VAGUE_PEAK = 0.155, 0.75
# Colors that could be read as a skin color, or as the pink of "for girls".
_LOADED_NAMES = (
    *("brown", "tan", "beige", "peach", "black", "white", "gray", "yellow", "red"),
    *("pink", "salmon", "maroon", "mustard", "gold"),
)


def _rising(value: ArrayLike, start: float, end: float) -> Floats:
    """Return 0 where the value is at `start`, rising evenly to 1 at `end`."""
    return np.clip(np.subtract(value, start) / (end - start), 0, 1)


def extremeness(colors: Sequence[str]) -> Floats:
    """Return 0 for colors of middle lightness and yellows, and 1 for very light or dark ones."""
    off_middle = _rising(np.abs(hex_to_lab(colors)[:, 0] - 60), 10, 30)
    return off_middle * (1 - yellowness(hex_to_oklch(colors)))


def mismatch(colors: Sequence[str], associations: Floats, weights: Weights) -> Floats:
    """Return each color's penalty for each concept, beyond its lower association."""
    peak = np.maximum(associations.max(1, keepdims=True), 1e-9)
    # On a flat curve every color has a fair fit, and only those above the mean say anything.
    mean = associations.mean(1, keepdims=True)
    prominence = (associations - mean) / np.maximum(peak - mean, 1e-9)

    lab = hex_to_lab(colors)
    best = lab[associations.argmax(1)]
    off_shade = (peak - associations) * _rising(delta_e(best, lab), 28, 14)
    return (
        weights.weak_match * _rising(associations / peak, 0.5, 0.2)
        + weights.ordinary * _rising(prominence, 0.5, 0)
        + np.minimum(off_shade, weights.off_shade)
    )


def lateness(ranks: ArrayLike) -> Floats:
    """Return 0 for the first color of a sequence, rising toward 1 ever more slowly."""
    return np.divide(ranks, np.add(ranks, 20))


def drabness(colors: Sequence[str]) -> Floats:
    """Return how poorly each color serves a concept without evidence."""
    lab = hex_to_lab(colors)
    return np.maximum(_rising(np.abs(lab[:, 0] - 57), 14, 36), _rising(chroma(lab), 25, 5))


def is_stereotype(colors: Sequence[str]) -> NDArray[np.bool_]:
    """Say for each color whether it must not fall to a group of people by chance."""
    return np.array([name.split()[-1] in _LOADED_NAMES for name in color_names(colors)])


def is_vague(associations: Floats) -> NDArray[np.bool_]:
    """Say whether each curve is so flat that its concept loses little by moving."""
    # A curve also spreads little where the palette has few shades of a firm favorite.
    return (associations.std(1) < _VAGUE_SPREAD) & (associations.max(1) < _VAGUE_PEAK)


@lru_cache(maxsize=4)
def same_hue(colors: tuple[str, ...], any_lightness: bool = False) -> Floats:
    """Return how far every two colors are shades of one hue: navy and cobalt are both "blue"."""
    lightness, _, angle = hex_to_oklch(colors).T
    as_light = _rising(np.abs(lightness[:, None] - lightness), 0.36, 0.12)
    turn = _rising(hue_difference(angle[:, None], angle), 30, 18)
    return turn * both_have_hue(colors) * (1 if any_lightness else as_light)


def nearness(colors: tuple[str, ...], far: float) -> Floats:
    """Return 1 for every two colors that are barely distinct, falling to 0 at CIEDE2000 `far`."""
    return _rising(pairwise_ciede2000(colors), far, CATEGORY_DIFFERENCE)


def both_have_hue(colors: tuple[str, ...]) -> Floats:
    """Return 1 for every two colors of which neither is a gray."""
    has_hue = _rising(hex_to_oklch(colors)[:, 1], 0.025, 0.06)
    return np.minimum.outer(has_hue, has_hue)
