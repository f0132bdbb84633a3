"""What a designer prefers between colors of near-equal merit, in units of association."""

from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from semcolor_app.assignment.legibility import Requirements, separations
from semcolor_app.color.names import color_names
from semcolor_app.color.oklch import hue_turn
from semcolor_app.color.spaces import Floats, chroma, delta_e, hex_to_lab, hex_to_rgb, hue

_MUD, _WEIGHT, _CROWDING = 0.05, 0.01, 0.1
_SAME_HUE = 0.08
_OFF_SHADE, _WEAK, _ORDINARY = 0.04, 0.2, 0.1
_VAGUE_SPREAD, _VAGUE_PEAK, _VAGUE_CROWDING = 0.155, 0.75, 0.12
# Colors stop being shades of one another between these delta E.
_SHADE_REACH = (28, 14)
# One noticeable step is a floor for categories, not a target.
_COMFORTABLE_STEPS, _FAR_STEPS = 2.3, 4.5
# Colors that could be read as a skin color, or as the pink of "for girls".
_LOADED_NAMES = (
    *("brown", "tan", "beige", "peach", "black", "white", "gray", "yellow", "red"),
    *("pink", "salmon", "maroon", "mustard", "gold"),
)


def _ramp(value: Floats, start: float, end: float) -> Floats:
    return np.clip((value - start) / (end - start), 0, 1)


def muddiness(lab: Floats) -> Floats:
    """0 for clear colors and true grays; 1 for grayed hues and darkened yellows."""
    colorfulness = chroma(lab)
    grayed = _ramp(colorfulness, 3, 10) * _ramp(colorfulness, 48, 18) * _ramp(lab[:, 0], 88, 72)
    yellowish = _ramp(np.abs(hue(lab) - 98), 26, 12) * _ramp(colorfulness, 3, 10)
    return np.maximum(grayed, yellowish * _ramp(lab[:, 0], 78, 62))


def _meaninglessness(associations: Floats) -> Floats:
    """Two concepts in their second-best colors are better than one in a color that says nothing."""
    peak = np.maximum(associations.max(1, keepdims=True), 1e-9)
    # On a flat curve every color has a fair fit, and only those above the run of them say anything.
    middle = associations.mean(1, keepdims=True)
    standing = (associations - middle) / np.maximum(peak - middle, 1e-9)
    return _WEAK * _ramp(associations / peak, 0.5, 0.2) + _ORDINARY * _ramp(standing, 0.5, 0)


def appeal(colors: Sequence[str], associations: Floats) -> Floats:
    """For each concept and color: clear, a typical shade, and of the others' visual weight."""
    lab = hex_to_lab(colors)
    peaks = lab[associations.argmax(1)]
    off_weight = np.abs(lab[:, 0] - peaks[:, 0].sum() / max(len(peaks), 1))
    # A rival should be dodged with another color, not with an odd shade of the same one.
    shortfall = associations.max(1, keepdims=True) - associations
    off_shade = np.minimum(shortfall * _ramp(delta_e(peaks, lab), *_SHADE_REACH), _OFF_SHADE)
    # Sand may be sandy; a banana may not.
    faded = _ramp(chroma(peaks)[:, None] - chroma(lab), 10, 40)
    dull = np.maximum(faded, muddiness(lab) - muddiness(peaks)[:, None])
    unusual = off_shade + _WEIGHT * _ramp(off_weight, 10, 50)
    return -unusual - _MUD * dull - _meaninglessness(associations)


def neutral_appeal(colors: Sequence[str]) -> Floats:
    """For a concept with no evidence: a clear color of middle weight, early in the palette."""
    lab = hex_to_lab(colors)
    off_weight = _ramp(np.abs(lab[:, 0] - 57), 10, 38)
    lateness = _ramp(np.arange(len(colors), dtype=float), 0, 12)
    drab = _ramp(chroma(lab), 32, 5)
    return -0.25 * off_weight - 0.2 * muddiness(lab) - 0.25 * drab - 0.08 * lateness


def people_appeal(colors: Sequence[str]) -> Floats:
    """Added for groups of people, so that chance does not hand out a stereotype."""
    return -0.6 * np.array([name.split()[-1] in _LOADED_NAMES for name in color_names(colors)])


def is_vague(associations: Floats) -> NDArray[np.bool_]:
    """Whether a curve is so flat that its concept loses little by taking a more distinct color."""
    # A curve also spreads little where the palette has few shades of a firm favorite.
    return (associations.std(1) < _VAGUE_SPREAD) & (associations.max(1) < _VAGUE_PEAK)


def kinship(colors: Sequence[str]) -> Floats:
    """A toll on two shades of one hue: navy and cobalt differ, yet each is "the blue one"."""
    lab, rgb = hex_to_lab(colors), hex_to_rgb(colors)
    turn = hue_turn(rgb, rgb)
    colorful = _ramp(chroma(lab), 10, 25)
    as_light = _ramp(np.abs(lab[:, None, 0] - lab[:, 0]), 35, 20)
    return _SAME_HUE * _ramp(turn, 35, 25) * np.minimum.outer(colorful, colorful) * as_light


def crowding(colors: Sequence[str]) -> list[Floats]:
    """Tolls on near colors: between firm concepts, with a vague one, and with a blank one."""
    steps = separations(colors, Requirements())[0]
    steps = np.minimum(steps, steps.T)
    far = _ramp(steps, _FAR_STEPS, 1)
    return [_CROWDING * _ramp(steps, _COMFORTABLE_STEPS, 1), _VAGUE_CROWDING * far, 0.6 * far**2]
