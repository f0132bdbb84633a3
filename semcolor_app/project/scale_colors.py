"""This module decides which colors the steps of a scale should have."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

import numpy as np

from semcolor_app.assignment.legibility import Requirements
from semcolor_app.associations.words.meaning import FULL_WEIGHT
from semcolor_app.associations.words.structure import Scale, Theme
from semcolor_app.color.difference import ciede2000
from semcolor_app.color.oklch import GRAY_CHROMA, hex_to_oklch, hue_difference, oklch_to_hex
from semcolor_app.color.spaces import hex_to_lab
from semcolor_app.palettes.palette import Palette
from semcolor_app.palettes.ramps import RampDesigner
from semcolor_app.project.candidates import ramp_designer, style_of
from semcolor_app.project.collected import DocumentSources
from semcolor_app.project.document import Document

# The Oklch chroma and hue of a theme's arms. Protans and deutans see the one as yellowish and
# the other as bluish, which is why the good end is a teal and not a green.
_RED, _ORANGE, _TEAL, _BLUE = (0.17, 27), (0.16, 37), (0.115, 203), (0.13, 252)
_PURPLE, _GREEN = (0.14, 302), (0.13, 150)
_ARMS: dict[Theme, tuple[tuple[float, float], tuple[float, float]]] = {
    "amount": (_ORANGE, _BLUE),
    "heat": (_BLUE, _RED),
    "bad-good": (_RED, _TEAL),
    "agreement": (_ORANGE, _BLUE),
    "signed": (_RED, _BLUE),
    "temperature": (_BLUE, _RED),
    "left-right": (_BLUE, _RED),
}
# A project's scales of amount take these hues in turn.
_AMOUNT_HUES = (_BLUE, _TEAL, _PURPLE, _GREEN, _ORANGE)
_BLUISH_HUES = (195, 325)
_NEAR_BRAND_HUE, _NEAR_BRAND_COLOR = 28, 8


def _in_tone(palette: Palette, chroma: float, hue: float) -> str:
    """Return a color of about this hue: the brand's own if it has one, else in the style's tone."""
    own = [lch for lch in hex_to_oklch(palette.brand) if lch[1] > GRAY_CHROMA]
    if near := [lch for lch in own if hue_difference(lch[2], hue) < _NEAR_BRAND_HUE]:
        # A brand's navy has little chroma only because it is dark.
        return oklch_to_hex([0.6, max(near[0][1], 0.08), near[0][2]])[0]
    return oklch_to_hex([0.6, chroma * style_of(palette).chroma, hue])[0]


def _with_hue_of(palette: Palette, color: str) -> str:
    _, chroma, hue = hex_to_oklch([color])[0]
    chroma = 0.14 * style_of(palette).chroma if chroma > GRAY_CHROMA else chroma
    return oklch_to_hex([0.68, chroma, hue])[0]


def _amount_color(palette: Palette, turn: int) -> str:
    own = [hue for _, chroma, hue in hex_to_oklch(palette.brand) if chroma > GRAY_CHROMA]
    hues = [*((0.13, hue) for hue in own), *_AMOUNT_HUES]
    return _in_tone(palette, *hues[turn % len(hues)])


def _with_brand_colors(
    ramp: list[str], palette: Palette, designer: RampDesigner
) -> tuple[str, ...]:
    """Put each brand color in place of a step that nearly has it, where the ramp stays distinct."""
    for color in palette.brand:
        differences = ciede2000(hex_to_lab([color]), hex_to_lab(ramp))[0]
        exact = [color if at == differences.argmin() else step for at, step in enumerate(ramp)]
        is_legible = designer.separation(exact) >= 1 and designer.is_visible([color])[0]
        if differences.min() < _NEAR_BRAND_COLOR and is_legible:
            ramp = exact
    return tuple(ramp)


@lru_cache(maxsize=64)
def scale_colors(
    scale: Scale, palette: Palette, requirements: Requirements, turn: int = 0
) -> tuple[str, ...]:
    """Return a color for each step. `turn` counts the project's earlier scales of amount."""
    designer, count = ramp_designer(palette, requirements), len(scale.steps)
    if scale.colors and not (requirements.colorblind_safe and scale.middle is not None):
        usual = designer.conventional(scale.colors)
        if designer.separation(usual) >= 1:
            return tuple(usual[::-1] if scale.reverse else usual)
    chosen = scale.color and _with_hue_of(palette, scale.color)
    low, high = (_in_tone(palette, *arm) for arm in _ARMS[scale.theme])
    if scale.middle is not None:
        if chosen:
            is_bluish = _BLUISH_HUES[0] < hex_to_oklch([chosen])[0, 2] < _BLUISH_HUES[1]
            is_green = 110 < hex_to_oklch([chosen])[0, 2] <= _BLUISH_HUES[0]
            opposite = _ORANGE if is_bluish else _PURPLE if is_green else _BLUE
            low, high = _in_tone(palette, *opposite), chosen
        if scale.reverse:
            low, high = high, low
        return _with_brand_colors(
            designer.diverging(low, high, count, scale.middle), palette, designer
        )
    if chosen:
        ramp = designer.sequential(chosen, count)
    elif scale.theme in ("heat", "temperature"):
        ramp = designer.sequential(high, count, is_heat=True)
    elif scale.theme == "amount":
        ramp = designer.sequential(_amount_color(palette, turn), count)
    else:
        ramp = designer.sequential(high, count)
    return _with_brand_colors(ramp[::-1] if scale.reverse else ramp, palette, designer)


def darkening_chains(scale: Scale) -> list[tuple[int, ...]]:
    """Return the scale's steps as chains that run from light to dark."""
    if scale.middle is None:
        return [scale.steps[::-1] if scale.reverse else scale.steps]
    low, high = scale.steps[: int(scale.middle) + 1], scale.steps[int(np.ceil(scale.middle)) :]
    return [chain for chain in (low[::-1], high) if len(chain) > 1]


def arm_ends(scales: Sequence[Scale], requirements: Requirements) -> tuple[tuple[int, int], ...]:
    """Return the two ends of each diverging scale that dichromats must see as different hues.

    A scale whose colors a convention lays down keeps them, unless it must be color-blind safe.
    """
    return tuple(
        (scale.steps[0], scale.steps[-1])
        for scale in scales
        if scale.middle is not None and 0 < scale.middle < len(scale.steps) - 1
        if requirements.colorblind_safe or not scale.colors
    )


def is_drawn_step(document: Document, collected: DocumentSources, row: int) -> bool:
    """Say whether a concept takes its color from a ramp, and not from the user's own evidence."""
    sources = collected.sources[row]
    is_overruled = sources.own_color or sources.ratings or document.concepts[row].pictures
    uses_words = document.concepts[row].source in ("auto", "lexicon")
    return uses_words and not is_overruled and collected.scale_of(row) is not None


def with_scale_colors(document: Document, collected: DocumentSources) -> DocumentSources:
    """Return the sources with each step of a scale standing for its color in the scale's ramp."""
    sources, drawn, amounts = list(collected.sources), dict[int, str](), 0
    # A long scale goes first, so that a shorter one which shares its steps cannot crowd it.
    for scale in sorted(collected.scales, key=lambda scale: -len(scale.steps)):
        locks = [lock for row in scale.steps if (lock := document.concepts[row].lock)]
        shared = [drawn[row] for row in scale.steps if row in drawn]
        if scale.middle is None and not (scale.color or scale.colors) and (locks or shared):
            scale = replace(scale, color=(locks or shared)[-1])
        colors = scale_colors(scale, document.palette, document.requirements, amounts)
        amounts += scale.theme == "amount" and scale.middle is None and not scale.color
        for row, color in zip(scale.steps, colors, strict=True):
            own = ((drawn.setdefault(row, color), FULL_WEIGHT),)
            meaning = replace(sources[row].meaning, kind="lexicon", colors=own, exact=True)
            sources[row] = replace(sources[row], meaning=meaning)
    return replace(collected, sources=tuple(sources))
