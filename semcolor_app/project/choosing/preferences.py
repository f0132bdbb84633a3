"""This module gives the bonuses by which a concept prefers particular candidates."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from semcolor_app.assignment.weights import Weights
from semcolor_app.associations.evidence import ConceptSources, Evidence, SourceChoice
from semcolor_app.associations.firmness import has_own_code
from semcolor_app.associations.words.calibration import color_meaning, meaning_curve
from semcolor_app.associations.words.color_words import PLAIN_COLORS, named_colors
from semcolor_app.color.oklch import hex_to_oklch, hue_difference
from semcolor_app.color.spaces import Floats
from semcolor_app.palettes.swatches import Swatch

# The differences in Oklch lightness, chroma and hue at which likeness has fallen to 1/e.
_LIKENESS_REACH = np.array([0.17, 0.11, 24])
_AGREEING_FIT = 0.65


def curve_around(color: str, colors: tuple[str, ...]) -> Floats:
    """Return the curve of a concept that wants exactly this color, or else the nearest."""
    return meaning_curve(color_meaning(color), colors)


def exact_code(sources: ConceptSources, choice: SourceChoice) -> str | None:
    """Return the code of a brand, a party or a typed color, unless other evidence comes first."""
    meaning = sources.meaning
    if choice == "auto" and sources.own_color:
        return sources.own_color
    has_other = sources.ratings or (sources.pictures and not sources.bundled)
    if not meaning.colors or not (choice == "lexicon" or (choice == "auto" and not has_other)):
        return None
    # "Red" asks for the style's red, but "#e4572e" and "Dusty rose" for one color.
    is_typed = meaning.family == "colors" and meaning.headword.lower() not in PLAIN_COLORS
    is_owned = has_own_code(meaning) and meaning.kind == "lexicon"
    return meaning.colors[0][0] if is_typed or is_owned else None


def namesake(sources: ConceptSources, evidence: Evidence, colors: tuple[str, ...]) -> Floats:
    """Return how much each color is named after the concept: silver comes before platinum."""
    word = sources.meaning.headword.lower()
    if evidence.source == "lexicon" and word in PLAIN_COLORS and not sources.meaning.exact:
        return curve_around(named_colors()[word], colors)
    return np.zeros(len(colors))


_oklch = lru_cache(maxsize=8)(hex_to_oklch)


@lru_cache(maxsize=512)
def likeness(color: str, colors: tuple[str, ...]) -> Floats:
    """Return how like `color` each of the colors is, from 0 to 1. Hue counts most."""
    own, others = hex_to_oklch([color])[0], _oklch(colors)
    difference = np.abs(others - own)
    # A style has no colors as dark, as light or as loud as some entries, and need not.
    difference[:, 0] = np.abs(others[:, 0] - np.clip(own[0], 0.42, 0.86))
    has_hue = (
        np.interp(others[:, 1], [0.014, 0.036], [0, 1]),
        np.interp(own[1], [0.014, 0.036], [0, 1]),
    )
    difference[:, 1] = np.abs(others[:, 1] - min(own[1], 0.16)) + 0.1 * np.abs(
        np.subtract(*has_hue)
    )
    difference[:, 2] = hue_difference(others[:, 2], own[2]) * np.minimum(*has_hue)
    return np.exp(-((difference / _LIKENESS_REACH) ** 2).sum(1))


def leading_color(sources: ConceptSources, evidence: Evidence, colors: tuple[str, ...]) -> Floats:
    """Return each color's likeness to the concept's most typical one, where the best has 1."""
    if evidence.source == "none":
        return np.zeros(len(colors))
    if sources.meaning.topic == "countries" and evidence.source == "lexicon":
        # A flag has no one typical color, so a country that loses its first takes its second.
        flag = sources.meaning.colors
        return np.max([likeness(color, colors) * share / flag[0][1] for color, share in flag], 0)
    typical = colors[int(evidence.curve.argmax())]
    if sources.meaning.colors:
        # An entry names the typical shade, which ratings and pictures only come near.
        named = sources.meaning.colors[0][0]
        nearest = likeness(named, colors).argmax()
        agrees = evidence.curve[nearest] >= _AGREEING_FIT * evidence.curve.max()
        if agrees or evidence.source in ("lexicon", "inferred"):
            typical = named
    alike = likeness(typical, colors)
    return alike / max(alike.max(), 0.3)


def own_brand(
    curves: Floats, strengths: Floats, swatches: Sequence[Swatch], brand_size: int, weights: Weights
) -> Floats:
    """Return a bonus for the brand's own colors, where they fit or the concept cares little."""
    is_own = np.array([each.rank < brand_size and each.departure < 0.6 for each in swatches])
    fits = np.interp(curves / np.maximum(curves.max(1, keepdims=True), 1e-9), [0.35, 0.6], [0, 1])
    indifference = np.interp(strengths, [0.15, 0.5], [0.5, 0])[:, None]
    return weights.own_brand * is_own * np.maximum(fits, indifference)
