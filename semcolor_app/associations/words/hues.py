"""Compare the hue and the lightness of the lexicon's colors."""

from collections.abc import Sequence

from semcolor_app.color.oklch import GRAY_CHROMA, hex_to_oklch, hue_difference
from semcolor_app.color.spaces import Floats, hex_to_lab

_SAME_HUE = 38


def has_hue(color: str) -> bool:
    """Say whether a color is more than a gray."""
    return bool(hex_to_oklch([color])[0, 1] >= GRAY_CHROMA)


def hue_gap(first: str, second: str) -> float:
    """Return the angle between two colors' hues, which is 0 if either is a gray."""
    (_, chroma, hue), (_, other_chroma, other_hue) = hex_to_oklch([first, second])
    return float(hue_difference(hue, other_hue)) if min(chroma, other_chroma) >= GRAY_CHROMA else 0


def lightness(colors: Sequence[str]) -> Floats:
    """Return each color's L*."""
    return hex_to_lab(colors)[:, 0]


def share_a_hue(first: str, second: str) -> bool:
    """Say whether two colors could be shades of one hue, or are both grays."""
    return has_hue(first) == has_hue(second) and hue_gap(first, second) <= _SAME_HUE
