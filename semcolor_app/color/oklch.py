"""This module converts to and from Oklch (Ottosson 2020), and makes shades of one hue.

An Oklch color is a lightness from 0 to 1, a chroma from 0 to about 0.32, and a hue in degrees.
Shades are made here and not in CIELAB, where a lightened blue turns purple.
"""

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike, NDArray

from semcolor_app.color.spaces import Floats, hex_to_rgb, linear_to_rgb, rgb_to_hex, rgb_to_linear

# Below this chroma a color reads as a gray.
GRAY_CHROMA = 0.035

_CONES_FROM_LINEAR = np.array(
    [
        [0.4122214708, 0.5363325363, 0.0514459929],
        [0.2119034982, 0.6806995451, 0.1073969566],
        [0.0883024619, 0.2817188376, 0.6299787005],
    ]
)
_OKLAB_FROM_CONES = np.array(
    [
        [0.2104542553, 0.7936177850, -0.0040720468],
        [1.9779984951, -2.4285922050, 0.4505937099],
        [0.0259040371, 0.7827717662, -0.8086757660],
    ]
)
_CONES_FROM_OKLAB = np.linalg.inv(_OKLAB_FROM_CONES)
_LINEAR_FROM_CONES = np.linalg.inv(_CONES_FROM_LINEAR)
_LIGHTNESS_STEPS, _CHROMA_STEPS = 121, 25
_MOST_CHROMA_GAIN = 1.5
_MOST_CHROMA, _BISECTIONS = 0.4, 12


def rgb_to_oklch(rgb: Floats) -> Floats:
    """Convert sRGB colors, (..., 3) from 0 to 1, to Oklch."""
    oklab = np.cbrt(rgb_to_linear(rgb) @ _CONES_FROM_LINEAR.T) @ _OKLAB_FROM_CONES.T
    lightness, a, b = np.moveaxis(oklab, -1, 0)
    return np.stack([lightness, np.hypot(a, b), np.degrees(np.arctan2(b, a)) % 360], axis=-1)


def hex_to_oklch(colors: Sequence[str]) -> Floats:
    """Convert n hex codes to an (n, 3) array in Oklch."""
    return rgb_to_oklch(hex_to_rgb(colors))


def _to_linear(lightness: ArrayLike, chroma: ArrayLike, hue: ArrayLike) -> Floats:
    angle = np.radians(hue)
    channels = np.broadcast_arrays(lightness, np.cos(angle) * chroma, np.sin(angle) * chroma)
    cones = np.stack(channels, axis=-1) @ _CONES_FROM_OKLAB.T
    return (cones * cones * cones) @ _LINEAR_FROM_CONES.T


def _is_in_gamut(linear: Floats) -> NDArray[np.bool_]:
    return np.asarray(((linear > -0.00015) & (linear < 1.004)).all(-1))


def max_chroma(lightness: ArrayLike, hue: ArrayLike) -> Floats:
    """Return the greatest chroma that sRGB has at each lightness and hue."""
    chroma, step = np.zeros(np.broadcast(lightness, hue).shape), _MOST_CHROMA
    for _ in range(_BISECTIONS):
        step /= 2
        chroma = chroma + step * _is_in_gamut(_to_linear(lightness, chroma + step, hue))
    return chroma


def oklch_to_rgb(oklch: ArrayLike) -> Floats:
    """Convert Oklch colors, (..., 3), to sRGB. A color outside sRGB gives up chroma only."""
    lightness, chroma, hue = np.moveaxis(np.asarray(oklch, float), -1, 0)
    lightness = np.clip(lightness, 0, 1)
    linear = _to_linear(lightness, chroma, hue)
    if not (inside := _is_in_gamut(linear)).all():
        fitted = np.where(inside, chroma, np.minimum(chroma, max_chroma(lightness, hue)))
        linear = _to_linear(lightness, fitted, hue)
    return np.clip(linear_to_rgb(linear), 0, 1)


def oklch_to_hex(oklch: ArrayLike) -> list[str]:
    """Convert Oklch colors to hex codes, as `oklch_to_rgb` does."""
    return rgb_to_hex(oklch_to_rgb(oklch))


def shades(color: str) -> Floats:
    """Return a grid of sRGB colors, on 8-bit levels, with the color's hue. A gray gives grays."""
    _, chroma, hue = hex_to_oklch([color])[0]
    lightness, gain = np.meshgrid(
        np.linspace(0, 1, _LIGHTNESS_STEPS), np.linspace(0, _MOST_CHROMA_GAIN, _CHROMA_STEPS)
    )
    linear = _to_linear(lightness.ravel(), gain.ravel() * chroma, hue)
    return np.rint(np.clip(linear_to_rgb(linear[_is_in_gamut(linear)]), 0, 1) * 255) / 255


def hue_difference(first: ArrayLike, second: ArrayLike) -> Floats:
    """Return the angle, 0 to 180 degrees, between hues."""
    return np.abs((np.subtract(first, second) + 180) % 360 - 180)


def hue_turn(first: Floats, second: Floats) -> Floats:
    """Return the angle between the hue of each sRGB color of `first` and each of `second`."""
    return hue_difference(rgb_to_oklch(first)[:, 2, None], rgb_to_oklch(second)[:, 2])
