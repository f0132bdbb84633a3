"""This module converts between hex codes, sRGB (0 to 1) and CIELAB (D65, 2 degrees).

Arrays have the three channels last. The constants are those of scikit-image, which converts
pictures and which the tests compare against; it is too slow to import for a few hex codes.
"""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

Floats = NDArray[np.floating[Any]]
Indices = NDArray[np.integer[Any]]

_XYZ_FROM_RGB = np.array(
    [
        [0.412453, 0.357580, 0.180423],
        [0.212671, 0.715160, 0.072169],
        [0.019334, 0.119193, 0.950227],
    ]
)
_RGB_FROM_XYZ = np.linalg.inv(_XYZ_FROM_RGB)
_WHITE = np.array([0.95047, 1.0, 1.08883])


def hex_to_rgb(colors: Sequence[str]) -> Floats:
    """Convert n "#rrggbb" codes to an (n, 3) array of sRGB."""
    packed = bytes.fromhex("".join(color[1:] for color in colors))
    return np.frombuffer(packed, np.uint8).reshape(-1, 3) / 255


def rgb_to_hex(rgb: ArrayLike) -> list[str]:
    """Convert sRGB colors to hex codes, clipping each channel."""
    levels = np.rint(np.clip(rgb, 0, 1) * 255).astype(np.uint8).reshape(-1, 3)
    return ["#" + code for code in levels.tobytes().hex(" ", 3).split()]


def rgb_to_linear(rgb: Floats) -> Floats:
    """Convert sRGB to linear light."""
    return np.where(rgb > 0.04045, ((np.abs(rgb) + 0.055) / 1.055) ** 2.4, rgb / 12.92)


def linear_to_rgb(linear: Floats) -> Floats:
    """Convert linear light to sRGB, without clipping."""
    return np.where(linear > 0.0031308, 1.055 * np.abs(linear) ** (1 / 2.4) - 0.055, linear * 12.92)


def luminance(linear: Floats) -> Floats:
    """Return the relative luminance, 0 to 1, of colors in linear RGB."""
    return linear @ _XYZ_FROM_RGB[1]


def linear_to_lab(linear: Floats) -> Floats:
    """Convert linear RGB to CIELAB."""
    xyz = linear @ _XYZ_FROM_RGB.T / _WHITE
    f = np.where(xyz > 0.008856, np.cbrt(xyz), 7.787 * xyz + 16 / 116)
    x, y, z = f[..., 0], f[..., 1], f[..., 2]
    return np.stack([116 * y - 16, 500 * (x - y), 200 * (y - z)], axis=-1)


def lab_to_linear(lab: Floats) -> Floats:
    """Convert CIELAB to linear RGB. A color outside sRGB has a channel outside 0 to 1."""
    y = (lab[..., 0] + 16) / 116
    f = np.stack([y + lab[..., 1] / 500, y, y - lab[..., 2] / 200], axis=-1)
    xyz = np.where(f > 0.2068966, f**3, (f - 16 / 116) / 7.787)
    return (xyz * _WHITE) @ _RGB_FROM_XYZ.T


def rgb_to_lab(rgb: Floats) -> Floats:
    """Convert sRGB to CIELAB."""
    return linear_to_lab(rgb_to_linear(rgb))


def hex_to_lab(colors: Sequence[str]) -> Floats:
    """Convert n hex codes to an (n, 3) array of CIELAB."""
    return rgb_to_lab(hex_to_rgb(colors))


def lab_to_hex(lab: ArrayLike) -> list[str]:
    """Convert CIELAB colors to hex codes, clipping those outside sRGB."""
    return rgb_to_hex(linear_to_rgb(lab_to_linear(np.asarray(lab, float))))


def is_dark(color: str) -> bool:
    """Say whether a color is darker than middle gray."""
    return bool(hex_to_lab([color])[0, 0] < 50)


def chroma(lab: Floats) -> Floats:
    """Return the chroma C* of CIELAB colors."""
    return np.hypot(lab[..., 1], lab[..., 2])


def hue(lab: Floats) -> Floats:
    """Return the hue angle of CIELAB colors, from 0 to 360 degrees."""
    return np.degrees(np.arctan2(lab[..., 2], lab[..., 1])) % 360


def delta_e(first: Floats, second: Floats) -> Floats:
    """Return the distance (CIE 1976) from each color of `first` to each of `second`."""
    squared = (first**2).sum(1)[:, None] + (second**2).sum(1) - 2 * first @ second.T
    return np.sqrt(np.maximum(squared, 0))


def contrast_ratio(colors: Sequence[str], background: str) -> Floats:
    """Return each color's WCAG 2 contrast ratio with the background, from 1 to 21."""
    lit = rgb_to_linear(hex_to_rgb([background, *colors])) @ [0.2126, 0.7152, 0.0722] + 0.05
    return np.maximum(lit[1:] / lit[0], lit[0] / lit[1:])
