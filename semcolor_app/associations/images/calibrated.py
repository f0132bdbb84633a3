"""This module estimates from pictures how people would rate any color, from 0 to 1.

A logistic model over three measures of likeness to the pictured colors. No term favors one hue over
another, so what is learned from fruit holds for a blue or a black thing.
"""

import json
from collections.abc import Sequence
from functools import cache, lru_cache

import numpy as np

from semcolor_app.associations.images.histogram import unpack
from semcolor_app.associations.images.picture import Picture
from semcolor_app.associations.images.subject import pooled_subject
from semcolor_app.color.names import bin_centers, name_cosine
from semcolor_app.color.spaces import Floats, chroma, delta_e, hex_to_lab
from semcolor_app.common.paths import resource

FEATURES = ("same name", "near in CIELAB", "same hue", "gray for a colorful thing", "constant")

# Widths, in CIELAB units and radians.
_NEAR, _HUE, _GRAY_LIGHTNESS = 14, np.radians(30), 25
# The chroma below which a color is only a cast, and below which it has little hue.
_CAST, _NEUTRAL = 9, 20
# Grays lighter than this are drawn toward white.
_SHADED_WHITE = 75
# People remember things as more vivid than they are pictured.
_REMEMBERED_CHROMA = 1.1
_PEAK_CANDIDATES = 64


def _bell(distance: Floats, width: float) -> Floats:
    return np.exp(-0.5 * (distance / width) ** 2)


def _colorfulness(lab: Floats, threshold: float) -> Floats:
    return 1 - np.exp(-((chroma(lab) / threshold) ** 2))


def _as_seen(lab: Floats) -> Floats:
    """Remove the tint and shading from nearly white colors, since people see those as white."""
    shading = np.maximum(lab[:, 0] - _SHADED_WHITE, 0) / 2 * (1 - _colorfulness(lab, _NEUTRAL))
    untinted = lab[:, 1:] * _colorfulness(lab, _CAST)[:, None]
    return np.column_stack([np.minimum(lab[:, 0] + shading, 100), untinted])


def _same_hue(first: Floats, second: Floats) -> Floats:
    """Return how alike each pair of colors is in hue. Grays are compared by lightness."""
    angles = [np.arctan2(lab[:, 2], lab[:, 1]) for lab in (first, second)]
    turn = np.pi - np.abs(np.pi - np.abs(angles[0][:, None] - angles[1]))
    one, other = _colorfulness(first, _NEUTRAL)[:, None], _colorfulness(second, _NEUTRAL)
    as_grays = _bell(first[:, :1] - second[:, 0], _GRAY_LIGHTNESS)
    return one * other * _bell(turn, _HUE) + (1 - one) * (1 - other) * as_grays


def _likeness(seen: Floats, shares: Floats, lab: Floats) -> Floats:
    """Return three kernel densities of the pictured colors at `lab`, a column for each."""
    vivid = seen * [1, _REMEMBERED_CHROMA, _REMEMBERED_CHROMA]
    kernels = name_cosine(seen, lab), _bell(delta_e(vivid, lab), _NEAR), _same_hue(vivid, lab)
    return np.column_stack([shares @ kernel for kernel in kernels])


@lru_cache(maxsize=256)
def _features(histograms: tuple[bytes, ...], colors: tuple[str, ...]) -> Floats:
    bins, shares = pooled_subject([unpack(histogram) for histogram in histograms])
    seen, lab = _as_seen(bin_centers()[bins]), hex_to_lab(colors)
    # Each density is scaled by its own peak, never by the palette's best color. The root lifts
    # second and third colors, which people rate far above their share of the pixels.
    peak = _likeness(seen, shares, seen[:_PEAK_CANDIDATES]).max(0)
    likeness = np.sqrt(_likeness(seen, shares, lab) / peak)
    out_of_place = (1 - _colorfulness(lab, _NEUTRAL)) * (shares @ _colorfulness(seen, _NEUTRAL))
    return np.column_stack([likeness, out_of_place, np.ones(len(lab))])


def shows_something(picture: Picture) -> bool:
    """Tell whether the picture has any pixel that is not transparent."""
    return bool(unpack(picture.histogram).middle.any())


def features(pictures: Sequence[Picture], colors: Sequence[str]) -> Floats | None:
    """Return a row of FEATURES for each color, or None if no picture counts."""
    histograms = tuple(p.histogram for p in pictures if not p.excluded and shows_something(p))
    return _features(histograms, tuple(colors)).copy() if histograms else None


def predict(rows: Floats, weights: Floats) -> Floats:
    """Return the logistic model's rating for each row of features."""
    return 1 / (1 + np.exp(-rows @ weights))


@cache
def shipped_weights() -> Floats:
    """Return the fitted weight of each of the FEATURES."""
    weights = json.loads(resource("estimator", "weights.json").read_bytes())
    return np.array([weights[feature] for feature in FEATURES])


def calibrated_curve(pictures: Sequence[Picture], colors: Sequence[str]) -> Floats | None:
    """Return the rating that people would give each color, or None if no picture counts."""
    rows = features(pictures, colors)
    return None if rows is None else predict(rows, shipped_weights())
