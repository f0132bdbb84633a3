"""This module computes the CIEDE2000 color difference (Sharma, Wu & Dalal 2005)."""

from functools import lru_cache

import numpy as np

from semcolor_app.color.spaces import Floats, chroma, hex_to_lab


def _saturating(mean_chroma: Floats) -> Floats:
    seventh = mean_chroma**7
    return np.sqrt(seventh / (seventh + 25.0**7))


def paired_ciede2000(first: Floats, second: Floats) -> Floats:
    """Return the difference between CIELAB colors, for (..., 3) arrays that broadcast."""
    stretch = 1.5 - _saturating((chroma(first) + chroma(second)) / 2) / 2  # 1 + G, eq. 4
    # As complex numbers, the modulus is C' and the angle is h' (eqs. 5 to 7).
    one, other = (stretch * lab[..., 1] + 1j * lab[..., 2] for lab in (first, second))
    chroma_1, chroma_2 = np.abs(one), np.abs(other)
    turn = np.angle(other * one.conjugate())  # Eq. 10
    mean_chroma, mean_hue = (chroma_1 + chroma_2) / 2, (np.angle(one) + turn / 2) % (2 * np.pi)
    hue_weight = (  # T, eq. 15
        1
        - 0.17 * np.cos(mean_hue - np.radians(30))
        + 0.24 * np.cos(2 * mean_hue)
        + 0.32 * np.cos(3 * mean_hue + np.radians(6))
        - 0.20 * np.cos(4 * mean_hue - np.radians(63))
    )
    off_middle = ((first[..., 0] + second[..., 0]) / 2 - 50) ** 2
    lightness = (second[..., 0] - first[..., 0]) / (
        1 + 0.015 * off_middle / np.sqrt(20 + off_middle)
    )
    colorfulness = (chroma_2 - chroma_1) / (1 + 0.045 * mean_chroma)
    hue = 2 * np.sqrt(chroma_1 * chroma_2) * np.sin(turn / 2)
    hue /= 1 + 0.015 * mean_chroma * hue_weight
    blueness = np.exp(-(((np.degrees(mean_hue) - 275) / 25) ** 2))
    rotation = -2 * np.sin(np.radians(60) * blueness) * _saturating(mean_chroma)  # Eq. 21
    return np.sqrt(lightness**2 + colorfulness**2 + hue**2 + rotation * colorfulness * hue)


def ciede2000(first: Floats, second: Floats) -> Floats:
    """Return the difference from each CIELAB color of `first` to each of `second`."""
    return paired_ciede2000(first[:, None], second[None])


@lru_cache(maxsize=8)
def pairwise_ciede2000(colors: tuple[str, ...]) -> Floats:
    """Return the symmetric table of differences between hex codes."""
    lab, table = hex_to_lab(colors), np.zeros((len(colors), len(colors)))
    first, second = np.triu_indices(len(colors), 1)
    table[first, second] = table[second, first] = paired_ciede2000(lab[first], lab[second])
    return table
