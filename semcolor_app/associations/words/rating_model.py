"""This module holds a bilinear model of how people would rate a color for a lexicon entry.

    rating = color_terms(entry, color) @ weights @ entry_terms(entry)

A color is described by its nearness to the entry's colors and by where it lies in color space;
an entry by how abstract and how firm it is, and by where its colors lie. The products let the
fit learn that people rate beyond the colors named: a dark, sad word lifts all dark colors.
"""

import json
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from semcolor_app.associations.words.meaning import FULL_WEIGHT, Meaning
from semcolor_app.color.names import bin_index, bin_vectors
from semcolor_app.color.spaces import Floats, chroma, delta_e, hex_to_lab, hex_to_rgb, rgb_to_lab
from semcolor_app.common.paths import resource

# The basic colors, with three greens, three blues, teal and tan.
_LANDMARKS = (
    *("#d92b2b", "#f58518", "#fad523", "#7acb72", "#2e9e44", "#1f7a34", "#14968f", "#98cbf3"),
    *("#2a6fd0", "#172f6b", "#8347b5", "#f27bb0", "#80502b", "#d1ab7a", "#8b8b8b", "#111111"),
    "#ffffff",
)
# Things that can be seen. People rate all else more by lightness and hue than by a named color.
_VISIBLE_FAMILIES = ("food", "nature", "things", "")
_VISIBLE_TOPICS = ("elements", "planets")
# L*, a*, b* and C*, brought to about -1 to 1.
_AXIS_MIDDLES, _AXIS_SPANS = np.array([55, 0, 0, 45]), np.array([30, 50, 50, 35])
_NEAR, _LANDMARK_REACH, _HUE_SHARPNESS, _HUE_ONSET = 40, 30, 6, 20

COLOR_TERMS = {"one": 1, "nearness": 5, "nearness by axes": 4, "axes": 4, "landmarks": 17}
ENTRY_TERMS = {"one": 1, "abstract": 1, "firm": 1, "axes": 4, "abstract axes": 4, "landmarks": 17}


class Swatches(NamedTuple):
    """What the model needs to know of some colors, a row for each."""

    rgb: Floats
    lab: Floats
    names: Floats
    hues: Floats
    colorfulness: Floats
    axes: Floats
    landmarks: Floats


@cache
def _landmarks() -> tuple[Floats, Floats]:
    lab = hex_to_lab(_LANDMARKS)
    return lab, bin_vectors()[bin_index(lab)].astype(float)


def swatches(colors: Sequence[str]) -> Swatches:
    """Describe the colors as the model needs them."""
    rgb = hex_to_rgb(colors)
    lab = rgb_to_lab(rgb)
    names, radius = bin_vectors()[bin_index(lab)].astype(float), chroma(lab)
    places, place_names = _landmarks()
    nearness = np.exp(-0.5 * (delta_e(lab, places) / _LANDMARK_REACH) ** 2)
    return Swatches(
        rgb,
        lab,
        names,
        hues=lab[:, 1:] / np.maximum(radius, 1e-9)[:, None],
        colorfulness=1 - np.exp(-radius / _HUE_ONSET),
        axes=(np.column_stack([lab, radius]) - _AXIS_MIDDLES) / _AXIS_SPANS,
        landmarks=(nearness + names @ place_names.T) / 2,
    )


def strengths(meaning: Meaning) -> Floats:
    """Return the weights of the meaning's colors, from 0 to 1."""
    return np.array([weight for _, weight in meaning.colors]) / FULL_WEIGHT


def color_terms(own: Swatches, strength: Floats, rated: Swatches) -> Floats:
    """Return a row of COLOR_TERMS for each rated color; `own` are the entry's colors."""
    kernels = np.stack([own.names @ rated.names.T, np.exp(-delta_e(own.lab, rated.lab) / _NEAR)])
    any_of = 1 - np.prod(1 - 0.9 * strength[:, None] * kernels, axis=1)
    on_average = strength / strength.sum() @ kernels
    same_hue = np.exp(_HUE_SHARPNESS * (own.hues @ rated.hues.T - 1)) * rated.colorfulness
    by_hue = ((strength * own.colorfulness)[:, None] * same_hue).max(0)
    nearness = np.vstack([np.ones_like(by_hue), any_of, on_average, by_hue]).T
    return np.hstack([nearness, any_of.mean(0)[:, None] * rated.axes, rated.axes, rated.landmarks])


def entry_terms(meaning: Meaning, own: Swatches) -> Floats:
    """Return the ENTRY_TERMS, each near 0 for a middling entry."""
    strength = strengths(meaning)
    is_visible = meaning.family in _VISIBLE_FAMILIES or meaning.topic in _VISIBLE_TOPICS
    abstract = -0.4 if is_visible else 0.6
    axes = strength / strength.sum() @ own.axes
    landmarks = (strength[:, None] * own.landmarks).max(0)
    firm = 3 * (strength.max() - 0.8)
    return np.concatenate([[1, abstract, firm], axes, abstract * axes, landmarks])


@cache
def fitted_weights() -> Floats:
    """Return the model's weights as they ship."""
    return np.array(json.loads(resource("words", "calibration.json").read_text("utf-8")))
