"""This module gives each part of a chart its color, so that all text reads on any background."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from semcolor_app.assignment.variants import WCAG_TEXT_RATIO
from semcolor_app.color.oklch import hex_to_oklch, oklch_to_hex
from semcolor_app.color.spaces import contrast_ratio, hex_to_rgb, rgb_to_hex
from semcolor_app.gui.plots.chart.scene import Shape, Text

# These are shares of the way from the background to black or white.
SELECTED, GRID, _RIM, RULE, _MUTED = 0.08, 0.11, 0.3, 0.55, 0.62
_LOST_RATIO, _SHADES_TRIED = 1.1, 24
# A darkened yellow looks olive, unless its hue turns toward amber as it darkens.
_YELLOW_HUES, _AMBER_HUE = (85, 112), 78


@lru_cache(maxsize=1024)
def _ratio(color: str, background: str) -> float:
    return float(contrast_ratio([color], background)[0])


def plain_ink(background: str) -> str:
    """Return near-black or white, whichever has more contrast with the background."""
    return max("#111111", "#ffffff", key=lambda ink: _ratio(ink, background))


@lru_cache(maxsize=1024)
def readable(color: str, background: str) -> str:
    """Return the nearest shade of a color that reads as text on the background (WCAG 4.5:1)."""
    if _ratio(color, background) >= WCAG_TEXT_RATIO:
        return color
    start, darkens = hex_to_oklch([color])[0], plain_ink(background) != "#ffffff"
    shades = np.linspace(start, (0 if darkens else 1, start[1], start[2]), _SHADES_TRIED)
    if darkens and _YELLOW_HUES[0] < start[2] < _YELLOW_HUES[1]:
        shades[:, 2] = (start[2] + 2 * _AMBER_HUE) / 3
    codes = oklch_to_hex(shades)
    passes = contrast_ratio(codes, background) >= WCAG_TEXT_RATIO
    return codes[passes.argmax()] if passes.any() else plain_ink(background)


@lru_cache(maxsize=64)
def toward_ink(background: str, share: float) -> str:
    """Return the color that lies a share of the way from a background to its text's color."""
    ground, ink = hex_to_rgb([background, plain_ink(background)])
    return rgb_to_hex([ground + (ink - ground) * share])[0]


def outline_of(shape: Shape, color: str, background: str) -> str | None:
    """Return the color of a shape's line, which a filled shape has only to set it off."""
    if shape.stroke:
        return color
    if _ratio(color, background) < _LOST_RATIO:
        return toward_ink(background, _RIM)
    return background if shape.edged else None


def ink_of(text: Text, colors: Sequence[str], background: str) -> str:
    """Return the color of a text."""
    if text.concept is not None and text.ink == "own":
        return readable(colors[text.concept], background)
    if text.concept is not None and text.ink == "inside":
        return plain_ink(colors[text.concept])
    if text.ink == "muted":
        return readable(toward_ink(background, _MUTED), background)
    return plain_ink(background)
