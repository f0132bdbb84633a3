"""This module defines the five styles.

Every style is a version of one designed library, resources/palettes/standard.txt. A concept is
matched with a color of that library, and drawn in the style's version of it. So it keeps its hue
from style to style, and a pastel "charcoal" still stands for coal although it is a mid gray.
"""

from dataclasses import dataclass

import numpy as np

from semcolor_app.color.oklch import hue_difference
from semcolor_app.color.spaces import Floats

# The Oklch lightness of the library's darkest, middle, light and lightest colors.
LIBRARY_LIGHTNESS = (0.39, 0.6, 0.75, 0.88)
_YELLOW_HUE = 92
_MOST_CHROMA = 0.215


def yellowness(oklch: Floats) -> Floats:
    """Return 1 for each clear yellow, falling to 0 at orange, lime, tan and ochre."""
    lightness, chroma, hue = oklch.T
    by_hue = np.interp(hue_difference(hue, _YELLOW_HUE), [8, 34], [1, 0])
    return (
        by_hue * np.interp(lightness, [0.7, 0.8], [0, 1]) * np.interp(chroma, [0.06, 0.09], [0, 1])
    )


@dataclass(frozen=True)
class Style:
    """How the library's colors are toned, and the order in which labels without meaning take them.

    `on_light` and `on_dark` give the lightness that each of LIBRARY_LIGHTNESS takes on such a
    background, and `chroma` is a factor. `sequence` names the colors that come before the
    library's own order. With `exact_codes`, brands and parties get their own codes.
    """

    title: str
    on_light: tuple[float, ...]
    on_dark: tuple[float, ...]
    chroma: float
    sequence: tuple[str, ...] = ()
    exact_codes: bool = False

    def toned(self, oklch: Floats, dark_background: bool) -> Floats:
        """Return this style's version of library colors; both arrays are (n, 3) in Oklch."""
        lightness, chroma, hue = oklch.T
        levels = self.on_dark if dark_background else self.on_light
        shift = np.interp(lightness, LIBRARY_LIGHTNESS, np.subtract(levels, LIBRARY_LIGHTNESS))
        # A yellow that is darkened or grayed as much as other hues becomes mustard.
        yellow = yellowness(oklch)
        shift += yellow * np.maximum(-0.035 - shift, 0)
        factor = self.chroma + yellow * max(0.78 - self.chroma, 0)
        # Tints and grays have little chroma to lose.
        factor = np.maximum(factor, np.interp(chroma, [0.03, 0.12], [0.9, 0.5]))
        return np.column_stack([lightness + shift, np.minimum(chroma * factor, _MOST_CHROMA), hue])


def _names(text: str) -> tuple[str, ...]:
    return tuple(text.split(", "))


STYLE_BY_KEY = {
    "standard": Style("Standard", LIBRARY_LIGHTNESS, (0.54, 0.645, 0.755, 0.87), 1, (), True),
    "vivid": Style(
        "Vivid",
        (0.37, 0.59, 0.745, 0.88),
        (0.55, 0.665, 0.77, 0.89),
        1.4,
        _names("blue, amber, raspberry, emerald, purple, light blue, coral, lime, navy, pink"),
        True,
    ),
    "muted": Style(
        "Muted",
        (0.41, 0.605, 0.745, 0.87),
        (0.54, 0.655, 0.755, 0.87),
        0.6,
        _names("petrol blue, coral, aqua, yellow, plum, green, pink, cornflower, brown, navy"),
    ),
    "pastel": Style(
        "Pastel",
        (0.6, 0.745, 0.82, 0.895),
        (0.63, 0.76, 0.84, 0.92),
        0.68,
        _names("blue, orange, teal, raspberry, yellow, purple, green, light blue, brown, navy"),
    ),
    "deep": Style(
        "Deep",
        (0.32, 0.485, 0.645, 0.8),
        (0.51, 0.585, 0.68, 0.81),
        0.95,
        _names("blue, amber, red, teal, purple, lime, pink, light blue, brown, dark green"),
    ),
}
