"""Lighter, darker and more or less colorful versions of a color.

They keep its hue in Oklab (Ottosson 2020); at constant CIELAB hue, a lightened blue turns purple.
"""

import numpy as np

from semcolor_app.color.spaces import Floats, hex_to_rgb, linear_to_rgb, rgb_to_linear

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
_LIGHTNESS_STEPS, _CHROMA_STEPS = 121, 25
_MOST_CHROMA_GAIN = 1.5


def rgb_to_oklab(rgb: Floats) -> Floats:
    return np.cbrt(rgb_to_linear(rgb) @ _CONES_FROM_LINEAR.T) @ _OKLAB_FROM_CONES.T


def shades(color: str) -> Floats:
    """A grid of sRGB colors, on 8-bit levels, with the color's hue. A gray gives only grays."""
    oklab = rgb_to_oklab(hex_to_rgb([color]))[0]
    lightness, gain = np.meshgrid(
        np.linspace(0, 1, _LIGHTNESS_STEPS), np.linspace(0, _MOST_CHROMA_GAIN, _CHROMA_STEPS)
    )
    grid = np.column_stack([lightness.ravel(), gain.reshape(-1, 1) * oklab[1:]])
    cones = (grid @ np.linalg.inv(_OKLAB_FROM_CONES).T) ** 3
    rgb = linear_to_rgb(cones @ np.linalg.inv(_CONES_FROM_LINEAR).T)
    inside = ((rgb > -0.002) & (rgb < 1.002)).all(1)
    return np.rint(np.clip(rgb[inside], 0, 1) * 255) / 255


def _hue(rgb: Floats) -> Floats:
    """In degrees. Unlike in CIELAB, a blue keeps this hue as it darkens."""
    oklab = rgb_to_oklab(rgb)
    return np.degrees(np.arctan2(oklab[:, 2], oklab[:, 1]))


def hue_turn(first: Floats, second: Floats) -> Floats:
    """The angle, 0 to 180, between the hue of each sRGB color of `first` and each of `second`."""
    return np.abs((_hue(first)[:, None] - _hue(second) + 180) % 360 - 180)
