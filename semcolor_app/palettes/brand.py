"""This module grows an open palette from a brand's own colors."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

import numpy as np

from semcolor_app.color.difference import ciede2000
from semcolor_app.color.names import color_names
from semcolor_app.color.oklch import GRAY_CHROMA, hex_to_oklch, hue_difference, oklch_to_hex
from semcolor_app.color.spaces import hex_to_lab
from semcolor_app.common.errors import SemcolorError, quoted
from semcolor_app.palettes.palette import Palette
from semcolor_app.palettes.styles import LIBRARY_LIGHTNESS, STYLE_BY_KEY, Style
from semcolor_app.palettes.swatches import BrandRole, Swatch, distinct, library, style_swatches

MAX_BRAND_COLORS = 20
# Each hue at its natural lightness and chroma, which a brand's colors are compared with.
_PLAIN_HUES = ("red", "orange", "yellow", "lime", "green", "teal", "blue", "purple", "magenta")
# A companion is left out where the brand has its hue, or a color this near in CIEDE2000.
_SAME_HUE, _SAME_COLOR = 15, 11
# Browns share their hue with orange, and are still companions to it.
_BROWNS = ("brown", "dark brown", "caramel", "tan")
_TONE_LIGHTNESS = (0.42, 0.56, 0.7, 0.83)
_LEAST_TONE_STEP = 0.1
# Between equally good colors, a tint of the brand looks more like it than a companion does.
_COMPANION_DEPARTURE = 0.15
# On a dark background, darker colors than this are lifted to it.
_DARKEST_ON_DARK = 0.5


@lru_cache(maxsize=8)
def brand_style(brand: tuple[str, ...]) -> Style:
    """Return the standard style, brought to the lightness and chroma of the brand's colors."""
    standard, own = STYLE_BY_KEY["standard"], hex_to_oklch(brand)
    own = own[own[:, 1] > GRAY_CHROMA]
    if not len(own):
        return STYLE_BY_KEY["muted"]
    plain = hex_to_oklch([library()[name] for name in _PLAIN_HUES])
    lightness, chroma = (
        np.interp(own[:, 2], plain[:, 2], plain[:, channel], period=360) for channel in (0, 1)
    )
    lift = float(np.clip((own[:, 0] - lightness).mean(), -0.12, 0.16))
    # There is little room to darken the darkest colors, or to lighten the lightest.
    room = np.array([1.2, 1, 0.6, 0.1] if lift > 0 else [0.5, 1, 0.9, 0.5])
    on_light = np.array(LIBRARY_LIGHTNESS) + lift * room
    on_dark = np.maximum(on_light, np.array(standard.on_dark) + min(lift, 0) / 3)
    factor = float(np.clip((own[:, 1] / chroma).mean(), 0.45, 1.45))
    return Style("Brand", tuple(on_light.tolist()), tuple(on_dark.tolist()), factor)


def _lightened(chroma: float) -> float:
    """Return the chroma of a lighter version; with its own, a navy would turn into a gray."""
    return max(chroma, min(1.9 * chroma, 0.115)) if chroma > GRAY_CHROMA else chroma


def _own_swatches(brand: Sequence[str], names: Sequence[str], dark: bool) -> list[Swatch]:
    swatches = []
    for rank, (color, name) in enumerate(zip(brand, names, strict=True)):
        lightness, chroma, hue = hex_to_oklch([color])[0]
        swatch = Swatch(color, color, name, rank, role="brand")
        if dark and lightness < _DARKEST_ON_DARK:
            lifted = oklch_to_hex([_DARKEST_ON_DARK + lightness / 7, _lightened(chroma), hue])[0]
            swatch = swatch._replace(color=lifted, name=f"lighter {name}", role="tint")
        swatches.append(swatch)
    return swatches


def _tones(color: str, name: str, darkest: float) -> list[Swatch]:
    lightness, chroma, hue = hex_to_oklch([color])[0]
    tones = []
    for level in (level for level in _TONE_LIGHTNESS if level >= darkest):
        step = level - lightness
        is_dark_yellow = step < 0 and 80 < hue < 115
        if chroma > GRAY_CHROMA and abs(step) >= _LEAST_TONE_STEP and not is_dark_yellow:
            role: BrandRole = "tint" if step > 0 else "shade"
            full = _lightened(chroma) if step > 0.2 else chroma
            paler = np.interp(level, _TONE_LIGHTNESS, [0.75, 0.95, 0.85, 0.6])
            tone = oklch_to_hex([level, full * paler, hue])[0]
            tones.append(Swatch(tone, tone, f"{role} of {name}", role=role))
    return tones


def _companions(brand: tuple[str, ...], dark: bool) -> list[Swatch]:
    swatches, own = style_swatches(brand_style(brand), dark), hex_to_oklch(brand)
    colors = [swatch.color for swatch in swatches]
    oklch = hex_to_oklch([swatch.prototype for swatch in swatches])
    turns = hue_difference(oklch[:, 2, None], own[own[:, 1] > GRAY_CHROMA, 2])
    has_hue = (turns < _SAME_HUE).any(1) & (oklch[:, 1] > GRAY_CHROMA)
    has_color = ciede2000(hex_to_lab(colors), hex_to_lab(brand)).min(1) < _SAME_COLOR
    return [
        swatch._replace(role="companion", departure=_COMPANION_DEPARTURE)
        for at, swatch in enumerate(swatches)
        if not has_color[at] and (swatch.name in _BROWNS or not has_hue[at])
    ]


def brand_swatches(
    brand: tuple[str, ...], names: Sequence[str], dark_background: bool = False
) -> tuple[Swatch, ...]:
    """Return the brand's own colors, companions in the hues that it lacks, and its own tones."""
    names = [name or usual for name, usual in zip(names, color_names(brand), strict=False)]
    style = brand_style(brand)
    darkest = (style.on_dark if dark_background else style.on_light)[0] - 0.02
    tones = [
        tone
        for color, name in zip(brand, names, strict=True)
        for tone in _tones(color, name, darkest)
    ]
    companions = _companions(brand, dark_background)
    # A new hue comes before a second shade, and that before the less usual companions.
    ordered = [
        *_own_swatches(brand, names, dark_background),
        *(swatch for swatch in companions if swatch.rank < 10),
        *tones,
        *(swatch for swatch in companions if swatch.rank >= 10),
    ]
    return distinct(swatch._replace(rank=rank) for rank, swatch in enumerate(ordered))


def brand_palette(colors: Palette) -> Palette:
    """Grow an open palette from a palette of 1 to 20 colors, which come first in it."""
    if colors.brand:
        return colors
    if len(colors.colors) > MAX_BRAND_COLORS:
        raise SemcolorError(
            f"A brand has at most {MAX_BRAND_COLORS} colors, and {quoted(colors.name)} has "
            f"{len(colors.colors)}. Leave some out, or use them all as a fixed palette."
        )
    swatches = brand_swatches(colors.colors, colors.color_names)
    grown = Palette.of(colors.name, ((swatch.color, swatch.name) for swatch in swatches))
    return replace(grown, brand=colors.colors)


def role_in_brand(color: str, brand: tuple[str, ...]) -> BrandRole:
    """Say what any color is to a brand: one of its own, a tint or shade of one, or a companion."""
    if color in brand:
        return "brand"
    (lightness, chroma, hue), own = hex_to_oklch([color])[0], hex_to_oklch(brand)
    turns = np.where(own[:, 1] > GRAY_CHROMA, hue_difference(own[:, 2], hue), np.inf)
    if chroma <= GRAY_CHROMA or turns.min() >= _SAME_HUE:
        return "companion"
    return "tint" if lightness > own[turns.argmin(), 0] else "shade"
