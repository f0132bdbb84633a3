"""This module turns a meaning into its curve on the 0-to-1 rating scale, for any colors."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from semcolor_app.associations.words.meaning import FULL_WEIGHT, Meaning
from semcolor_app.associations.words.rating_model import (
    Swatches,
    color_terms,
    entry_terms,
    fitted_weights,
    strengths,
    swatches,
)
from semcolor_app.color.oklch import hue_turn
from semcolor_app.color.spaces import Floats, delta_e
from semcolor_app.palettes.builtin import builtin_palette

_WITHOUT_COLORS = 0.25
_LOWEST, _HIGHEST = 0.03, 0.95
# Delta E is trusted up to the first of these, and only by half from the second.
_SAME_COLOR, _FAR_COLOR = 15, 45
_RGB_SCALE, _OTHER_NAME = 110, 30
_EXACT_REACH, _EXACT_SHAPE, _EXACT_RUNNER_UP = 42, 1.3, 0.8
# What distance costs at the same hue and at most, and the turn of hue, in degrees, that adds 1.
_SAME_HUE, _OTHER_HUE, _HUE_STEP = 0.7, 3.0, 13
# How far the typical shade stands above the rest, and over what delta E that fades.
_PEAK_LEAD, _PEAK_REACH, _SHOULDER = 0.07, 9, 0.12


def color_meaning(color: str) -> Meaning:
    """Return the meaning of a word that stands for exactly this color."""
    return Meaning("lexicon", ((color, FULL_WEIGHT),), color, grounds="your color", exact=True)


_palette_swatches = lru_cache(maxsize=8)(swatches)
_entry_swatches = lru_cache(maxsize=512)(swatches)


def _distance(first: Swatches, second: Swatches) -> Floats:
    """Return delta E between near colors, blended with sRGB and name distance for far ones.

    Over long distances CIELAB bends hue: it finds violet nearer to pure blue than royal blue is.
    """
    near = delta_e(first.lab, second.lab)
    renamed = np.maximum(1 - first.names @ second.names.T, 0)
    far = _RGB_SCALE * delta_e(first.rgb, second.rgb) + _OTHER_NAME * renamed
    farness = np.interp(near, [_SAME_COLOR, _FAR_COLOR], [0, 0.5])
    return near + farness * (far - near)


def _hue_cost(own: Swatches, rated: Swatches) -> Floats:
    """Return a factor on distance: a lighter navy is still the club's blue, an indigo is not."""
    turn = hue_turn(own.rgb, rated.rgb)
    cost = np.minimum(_SAME_HUE + (turn / _HUE_STEP) ** 2, _OTHER_HUE)
    has_hue = np.interp(np.minimum.outer(own.colorfulness, rated.colorfulness), [0.3, 0.6], [0, 1])
    # A gray has no hue to keep, and to turn gray is to lose one.
    without_hue = 1 + np.abs(own.colorfulness[:, None] - rated.colorfulness)
    return without_hue + has_hue * (cost - without_hue)


def _exact_curve(meaning: Meaning, own: Swatches, rated: Swatches) -> Floats:
    """Return a curve that falls with distance from each laid-down color."""
    distance = _distance(own, rated)
    # No chart palette comes close to a neon color; that part of the way counts for little.
    unavoidable = _distance(own, _palette_swatches(builtin_palette("wide").colors)).min(1)[:, None]
    detour = np.maximum(distance - unavoidable, 0)
    distance = 0.2 * (distance - detour) + _hue_cost(own, rated) * detour
    strength = strengths(meaning)
    heights = np.minimum(strength / strength[0], 1) * _EXACT_RUNNER_UP
    heights[0] = 1
    match = heights[:, None] * np.exp(-((distance / _EXACT_REACH) ** _EXACT_SHAPE))
    return _LOWEST + (_HIGHEST - _LOWEST) * match.max(0)


def _rated_curve(meaning: Meaning, own: Swatches, rated: Swatches, weights: Floats) -> Floats:
    """Return the model's ratings, drawn up to a peak at the typical shade of the first color."""
    strength, slopes = strengths(meaning), weights @ entry_terms(meaning, own)
    ratings = color_terms(own, strength, rated) @ slopes
    top = np.clip((color_terms(own, strength, own) @ slopes).max(), 0.3, _HIGHEST - _PEAK_LEAD)
    # Ease into both limits, so that no two colors tie there.
    knee, foot = top - _SHOULDER, _LOWEST + _SHOULDER / 2
    ratings = (
        np.clip(ratings, foot, knee)
        + _SHOULDER * np.tanh(np.maximum(ratings - knee, 0) / _SHOULDER)
        - _SHOULDER / 2 * np.tanh(np.maximum(foot - ratings, 0) / (_SHOULDER / 2))
    )
    wide = _palette_swatches(builtin_palette("wide").colors)
    typical = wide.lab[_distance(own, wide)[0].argmin()]
    pull = np.exp(-delta_e(typical[None], rated.lab)[0] / _PEAK_REACH)
    return ratings + pull * (top + _PEAK_LEAD - ratings)


def meaning_curve(meaning: Meaning, colors: Sequence[str], weights: Floats | None = None) -> Floats:
    """Return each color's association with the meaning, from 0 to 1.

    A color's value depends on no other of `colors`. `weights` replace the shipped model's.
    """
    if not meaning.colors:
        return np.full(len(colors), _WITHOUT_COLORS)
    own = _entry_swatches(tuple(color for color, _ in meaning.colors))
    rated = _palette_swatches(tuple(colors))
    if meaning.exact:
        return _exact_curve(meaning, own, rated)
    return _rated_curve(meaning, own, rated, fitted_weights() if weights is None else weights)
