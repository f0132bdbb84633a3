"""This module lists the colors that an open palette offers under a project's requirements."""

from collections.abc import Collection, Sequence
from functools import lru_cache, partial

import numpy as np
from numpy.typing import NDArray

from semcolor_app.assignment.legibility import Requirements, separations, visibility
from semcolor_app.color.spaces import Floats, is_dark
from semcolor_app.palettes.brand import brand_style, brand_swatches
from semcolor_app.palettes.palette import Palette
from semcolor_app.palettes.ramps import RampDesigner
from semcolor_app.palettes.styles import STYLE_BY_KEY, Style
from semcolor_app.palettes.swatches import (
    Swatch,
    made_visible,
    shifted,
    style_swatches,
    with_more_tones,
    with_whole_gamut,
)

# How far an open palette reaches: its designed colors, more tones of them, and then any color.
DESIGNED, MORE_TONES, WHOLE_GAMUT = range(3)
# A color is made to pass by this factor, so that rounding cannot fail it.
_MARGIN = 1.001


def style_of(palette: Palette) -> Style:
    """Return the tone of an open palette. Ramps for a closed one are aimed at the standard tone."""
    return (
        brand_style(palette.brand) if palette.brand else STYLE_BY_KEY[palette.style or "standard"]
    )


def _is_visible(requirements: Requirements, colors: Sequence[str]) -> NDArray[np.bool_]:
    return visibility(colors, requirements) >= _MARGIN


def _steps(requirements: Requirements, colors: Sequence[str]) -> Floats:
    steps = [separations(colors, each).diagonal(1, 1, 2) for each in requirements.each]
    return np.concatenate(steps).min(0) / _MARGIN


@lru_cache(maxsize=16)
def ramp_designer(palette: Palette, requirements: Requirements) -> RampDesigner:
    """Return the maker of ramps for this palette and these requirements."""
    return RampDesigner(
        style_of(palette),
        is_dark(requirements.background),
        partial(_is_visible, requirements),
        partial(_steps, requirements),
    )


@lru_cache(maxsize=32)
def offered_swatches(
    palette: Palette, requirements: Requirements, reach: int = DESIGNED
) -> tuple[Swatch, ...]:
    """Return an open palette's colors, each moved if need be to stand out from the background."""
    if reach == WHOLE_GAMUT:
        return with_whole_gamut(offered_swatches(palette, requirements, MORE_TONES))
    if reach == MORE_TONES:
        return with_more_tones(offered_swatches(palette, requirements))
    on_dark = is_dark(requirements.background)
    if palette.brand:
        designed = brand_swatches(palette.brand, palette.color_names, on_dark)
    else:
        designed = style_swatches(style_of(palette), on_dark)
    return made_visible(designed, partial(_is_visible, requirements))


def unused_twin(color: str, taken: Collection[str], requirements: Requirements) -> str:
    """Return the color, or the nearest tone of it that is not taken, away from the background."""
    step, twin = 0.006 if is_dark(requirements.background) else -0.006, color
    for times in range(1, len(taken) + 1):
        if twin not in taken:
            break
        twin = shifted([color], [times * step])[0]
    return twin
