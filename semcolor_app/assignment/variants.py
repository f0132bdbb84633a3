"""This module derives versions of the chosen colors for other uses, as Stone (2012) asks."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import combinations
from typing import Literal

import numpy as np

from semcolor_app.assignment.legibility import (
    DARK,
    Related,
    Requirements,
    Verdict,
    category_separations,
    check_legibility,
    separations,
)
from semcolor_app.assignment.search import Objective, search
from semcolor_app.color.oklch import shades
from semcolor_app.color.size import TEXT_CONTRAST, Mark
from semcolor_app.color.spaces import (
    Floats,
    chroma,
    contrast_ratio,
    hex_to_lab,
    is_dark,
    rgb_to_hex,
    rgb_to_lab,
)

Use = Literal["small", "text", "fill", "dark"]
USES: tuple[Use, ...] = ("small", "text", "fill", "dark")

WCAG_TEXT_RATIO = 4.5
FILL_LIGHTNESS = (90, 96)
_SMALL_MARK, _LARGE_MARK = Mark("dot", 6), Mark("bar", 150)
_CONTRAST_ON_DARK = 30
_MOST_CANDIDATES = 600


@dataclass(frozen=True)
class Variant:
    """The colors for one use, what they were checked against, and how they fared."""

    colors: tuple[str, ...]
    requirements: Requirements
    least_contrast: float
    verdict: Verdict


def _requirements_for(use: Use, chart: Requirements) -> tuple[Requirements, float]:
    """Return the conditions of a use, and the delta L* that it wants from the background."""
    if use == "text":
        return replace(chart, mark=Mark()), TEXT_CONTRAST
    if use == "fill":
        return replace(chart, mark=_LARGE_MARK, min_contrast=None), 0
    if use == "small":
        own = replace(chart, mark=_SMALL_MARK if chart.mark.shape == "bar" else chart.mark)
    else:
        own = chart if is_dark(chart.background) else replace(chart, background=DARK)
    return own, own.least_contrast


def _ideal(use: Use, lab: Floats, on_dark: bool) -> tuple[float, float]:
    """Return the L* and chroma that the color would take if no other color were in its way."""
    lightness, colorfulness = float(lab[0]), float(chroma(lab))
    if use == "small":
        return lightness + (5 if on_dark else -7), colorfulness * 1.2
    if use == "fill":
        return 90.5 + lightness / 25, min(colorfulness * 0.45, 24)
    if use == "dark" and not on_dark:
        return max(lightness, 40 + lightness * 0.42), colorfulness
    return lightness, colorfulness


def _candidates(
    color: str, use: Use, requirements: Requirements, contrast: float, on_dark: bool, most: int
) -> tuple[list[str], Floats]:
    """Return a few shades that suit the use, and how far each is from the ideal."""
    own = hex_to_lab([color])[0]
    rgb = shades(color)
    codes = np.array([*rgb_to_hex(rgb), color])
    lab = np.vstack([rgb_to_lab(rgb), own])
    lightness = lab[:, 0]
    standing_out = np.abs(lightness - hex_to_lab([requirements.background])[0, 0])
    if use == "fill":
        suitable = (lightness >= FILL_LIGHTNESS[0]) & (lightness <= FILL_LIGHTNESS[1])
    elif use == "text":
        ratio = contrast_ratio(codes.tolist(), requirements.background)
        suitable = (standing_out >= contrast) & (ratio >= WCAG_TEXT_RATIO)
    else:
        wanted = _CONTRAST_ON_DARK if use == "dark" and not on_dark else contrast
        # The spare steps cover the shift in lightness under simulated vision.
        suitable = standing_out >= wanted + (3 if requirements.colorblind_safe else 0)
        if use == "small" and not on_dark and (suitable & (lightness <= own[0])).any():
            suitable &= lightness <= own[0]
    if requirements.min_contrast:
        ratio = contrast_ratio(codes.tolist(), requirements.background)
        suitable &= ratio >= requirements.min_contrast
    if not suitable.any():
        suitable = standing_out == standing_out.max()
    codes, lab = codes[suitable], lab[suitable]
    ideal_lightness, ideal_chroma = _ideal(use, own, on_dark)
    miss = np.hypot(lab[:, 0] - ideal_lightness, 0.6 * (chroma(lab) - ideal_chroma))
    # Further than this from the best shade, or much grayer, it would pass for another color.
    reach, spacing = (9, 2.5) if use == "fill" else (15, 4)
    best = lab[miss.argmin()]
    alike = (np.linalg.norm(lab - best, axis=1) <= reach) & (chroma(lab) >= 0.7 * chroma(best))
    picked: list[int] = []
    open_miss = np.where(alike, miss, np.inf)
    while len(picked) < most and np.isfinite(open_miss.min()):
        picked.append(int(open_miss.argmin()))
        open_miss[np.linalg.norm(lab - lab[picked[-1]], axis=1) < spacing] = np.inf
    return codes[picked].tolist(), miss[picked]


def derive_variant(
    colors: Sequence[str], use: Use, chart_requirements: Requirements, related: Related = ()
) -> Variant:
    """Choose a shade of each color that suits the use, such that the shades stay distinct."""
    requirements, contrast = _requirements_for(use, chart_requirements)
    on_dark, count = is_dark(chart_requirements.background), len(colors)
    if use == "fill":
        # Fills lie behind text that names them, so they need only the size model.
        related = list(combinations(range(count), 2))
    chosen = tuple(colors)
    if colors and not (use == "dark" and on_dark):
        most = min(max(_MOST_CANDIDATES // count, 1), 24)
        options = [
            _candidates(color, use, requirements, contrast, on_dark, most) for color in colors
        ]
        pool = [code for codes, _ in options for code in codes]
        owner = np.repeat(np.arange(count), [len(codes) for codes, _ in options])
        gain = np.full((count, len(pool)), -np.inf)
        gain[owner, np.arange(len(pool))] = -np.concatenate([miss for _, miss in options])
        apart = separations(pool, requirements).min(0)
        apart = np.minimum(apart, apart.T)
        as_categories = np.minimum(apart, category_separations(pool, requirements.visions).min(0))
        aim = 1.5 if use == "small" else 1
        both = np.array([as_categories, apart])
        penalties = 30 * (both < 1.001) + 30 * np.maximum(aim - both, 0)
        kinds = np.zeros((count, count), int)
        for first, second in related:
            kinds[first, second] = kinds[second, first] = 1
        solution = search(Objective(gain, penalties, kinds), effort=0.3)
        chosen = tuple(pool[column] for column in solution.chosen)
    verdict = check_legibility(chosen, requirements, least_contrast=contrast, related=related)
    return Variant(chosen, requirements, contrast, verdict)
