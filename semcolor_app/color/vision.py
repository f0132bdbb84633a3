"""This module simulates color vision deficiencies, in linear RGB."""

from collections.abc import Sequence
from typing import Literal

import numpy as np

from semcolor_app.color.spaces import (
    Floats,
    hex_to_rgb,
    linear_to_lab,
    linear_to_rgb,
    luminance,
    rgb_to_hex,
    rgb_to_linear,
)

Vision = Literal["normal", "protanopia", "deuteranopia", "tritanopia", "grayscale"]
DICHROMACIES: tuple[Vision, ...] = ("protanopia", "deuteranopia", "tritanopia")

# Machado, Oliveira & Fernandes 2009, severity 1.
_MACHADO = {
    "protanopia": np.array(
        [
            [0.152286, 1.052583, -0.204868],
            [0.114503, 0.786281, 0.099216],
            [-0.003882, -0.048116, 1.051998],
        ]
    ),
    "deuteranopia": np.array(
        [
            [0.367322, 0.860646, -0.227968],
            [0.280085, 0.672501, 0.047413],
            [-0.011820, 0.042940, 0.968881],
        ]
    ),
}
# Brettel, Viénot & Mollon 1997: a projection onto one of two half-planes, and the normal of
# the plane that parts them, for sRGB with Smith & Pokorny's cones.
_TRITAN_HALVES = np.array(
    [
        [[1.01277, 0.13548, -0.14826], [-0.01243, 0.86812, 0.14431], [0.07589, 0.80500, 0.11911]],
        [[0.93678, 0.18979, -0.12657], [0.06154, 0.81526, 0.12320], [-0.37562, 1.12767, 0.24796]],
    ]
)
_TRITAN_NORMAL = np.array([0.03901, -0.02788, -0.01113])


def _seen(colors: Sequence[str], vision: Vision) -> Floats:
    linear = rgb_to_linear(hex_to_rgb(colors))
    if vision == "grayscale":
        linear = np.repeat(luminance(linear)[:, None], 3, axis=1)
    elif vision == "tritanopia":
        first_half = (linear @ _TRITAN_NORMAL >= 0)[:, None]
        linear = np.where(first_half, linear @ _TRITAN_HALVES[0].T, linear @ _TRITAN_HALVES[1].T)
    elif vision != "normal":
        linear = linear @ _MACHADO[vision].T
    return np.clip(linear, 0, 1)


def simulate(colors: Sequence[str], vision: Vision) -> list[str]:
    """Return the hex codes of the colors as they look with this vision."""
    return rgb_to_hex(linear_to_rgb(_seen(colors, vision)))


def simulated_lab(colors: Sequence[str], vision: Vision) -> Floats:
    """Return the colors as they look with this vision, in CIELAB."""
    return linear_to_lab(_seen(colors, vision))
