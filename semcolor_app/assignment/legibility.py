"""This module checks that colors stay apart, and stand out from the background, at a given size."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from semcolor_app.color.difference import pairwise_ciede2000
from semcolor_app.color.size import Mark, Shape, background_contrast, is_extrapolated, thresholds
from semcolor_app.color.spaces import Floats, contrast_ratio, delta_e, is_dark
from semcolor_app.color.vision import DICHROMACIES, Vision, simulate, simulated_lab
from semcolor_app.common.errors import SemcolorError

WHITE, DARK = "#ffffff", "#1e1e1e"
NEAREST_VIEWING, FARTHEST_VIEWING = 4.0, 0.1
# Two colors that are nearer than this in CIEDE2000 read as one category, at any size.
CATEGORY_DIFFERENCE = 10

# Pairs of indices, the lower first, that are neighbors in a ramp or members of one family.
Related = Collection[tuple[int, int]]

# Simulators differ by rounding. A color that passes narrowly here could fail in another, and a
# false "safe" is worse than a false alarm.
_SIMULATION_MARGIN = 0.97
_SIZES_TRIED = (0.5, 1, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 16, 20, 25, 35, 50, 150)
# To a protan or deutan, a color with less b* than this is a gray.
_NO_HUE = 4
_RED_GREEN: tuple[Vision, ...] = ("protanopia", "deuteranopia")


@dataclass(frozen=True)
class Requirements:
    """What the colors must work as.

    `viewing` scales a mark's apparent size: 1 is a desktop screen, and 0.5 is twice as far away.
    `also` holds further marks that must work; the functions below check `mark` alone.
    `min_contrast` is a WCAG contrast ratio against the background.
    """

    mark: Mark = field(default_factory=Mark)
    background: str = WHITE
    colorblind_safe: bool = False
    viewing: float = 1.0
    grayscale_safe: bool = False
    also: tuple[Mark, ...] = ()
    min_contrast: float | None = None

    def __post_init__(self) -> None:
        if not FARTHEST_VIEWING <= self.viewing <= NEAREST_VIEWING:
            raise SemcolorError(
                f"The viewing factor is {FARTHEST_VIEWING:g} to {NEAREST_VIEWING:g}, "
                f"not {self.viewing:g}."
            )
        if self.min_contrast is not None and not 1 <= self.min_contrast <= 21:
            raise SemcolorError(f"A contrast ratio is 1 to 21, not {self.min_contrast:g}.")

    @property
    def visions(self) -> tuple[Vision, ...]:
        """Return the kinds of vision that the colors must work for."""
        gray: tuple[Vision, ...] = ("grayscale",) if self.grayscale_safe else ()
        return ("normal", *(DICHROMACIES if self.colorblind_safe else ()), *gray)

    @property
    def each(self) -> tuple["Requirements", ...]:
        """Return the requirements for each mark on its own."""
        if not self.also:
            return (self,)
        return tuple(replace(self, mark=mark, also=()) for mark in (self.mark, *self.also))

    @property
    def is_hard(self) -> bool:
        """Say whether more is required than ordinary bars on the background."""
        return self != Requirements(background=self.background)

    @property
    def least_contrast(self) -> float:
        """Return the delta L* that `mark` needs from the background."""
        return background_contrast(self.mark, is_dark(self.background))

    def adding(self, mark: Mark) -> "Requirements":
        """Require this mark first, and keep those of the others that it does not cover."""
        steps = thresholds(mark, self.viewing)
        also = tuple(
            other
            for other in (self.mark, *self.also)
            if (thresholds(other, self.viewing) > steps).any()
            or background_contrast(other) > background_contrast(mark)
        )
        return replace(self, mark=mark, also=also)

    def including(self, vision: Vision) -> "Requirements":
        """Require this kind of vision too."""
        return replace(
            self,
            colorblind_safe=self.colorblind_safe or vision in DICHROMACIES,
            grayscale_safe=self.grayscale_safe or vision == "grayscale",
        )


@dataclass(frozen=True)
class SimilarPair:
    """Two colors, by index, that are too near. `separation` is a share of what they need.

    With `at_any_size`, they are too near to stand for two categories, however large the marks.
    """

    first: int
    second: int
    separation: float
    vision: Vision
    at_any_size: bool = False


@dataclass(frozen=True)
class LowContrast:
    """A color, by index, that is too near the background. `contrast` is its delta L*."""

    index: int
    contrast: float
    vision: Vision


@dataclass(frozen=True)
class Verdict:
    """What is wrong with some colors. The worst of each list comes first."""

    similar_pairs: tuple[SimilarPair, ...]
    low_contrasts: tuple[LowContrast, ...]
    extrapolated: bool

    @property
    def legible(self) -> bool:
        return not (self.similar_pairs or self.low_contrasts)


@lru_cache(maxsize=32)
def _seen(colors: tuple[str, ...], vision: Vision) -> Floats:
    lab = simulated_lab(colors, vision)
    return lab if vision == "normal" else lab * _SIMULATION_MARGIN


def separations(
    colors: Sequence[str], requirements: Requirements, visions: Sequence[Vision] = ()
) -> Floats:
    """Return every pair's difference in noticeable steps, as (visions, colors, colors)."""
    steps = thresholds(requirements.mark, requirements.viewing)
    scaled = [_seen(tuple(colors), vision) / steps for vision in visions or requirements.visions]
    return np.array([delta_e(points, points) for points in scaled])


def category_separations(
    colors: Sequence[str], visions: Sequence[Vision], related: Related = ()
) -> Floats:
    """Return every pair's CIEDE2000 over what two categories need, as `separations` is shaped.

    Related pairs need none. Tritanopia and grayscale are held to the size model alone, since even
    Okabe and Ito's palette falls short there.
    """
    shares = np.full((len(visions), len(colors), len(colors)), np.inf)
    for at, vision in enumerate(visions):
        if vision == "normal":
            shares[at] = pairwise_ciede2000(tuple(colors))
        elif vision in _RED_GREEN:
            shares[at] = pairwise_ciede2000(tuple(simulate(colors, vision))) * _SIMULATION_MARGIN
    for first, second in related:
        shares[:, first, second] = shares[:, second, first] = np.inf
    return shares / CATEGORY_DIFFERENCE


def contrasts(
    colors: Sequence[str], requirements: Requirements, visions: Sequence[Vision] = ()
) -> Floats:
    """Return each color's delta L* from the background, as (visions, colors)."""
    lit = [
        _seen((requirements.background, *colors), vision)[:, 0]
        for vision in visions or requirements.visions
    ]
    return np.abs([lightness[1:] - lightness[0] for lightness in lit])


def visibility(colors: Sequence[str], requirements: Requirements) -> Floats:
    """Return each color's contrast as a share of what all the marks need; 1 or more is enough."""
    least = max(each.least_contrast for each in requirements.each)
    shares = contrasts(colors, requirements).min(0) / least
    if requirements.min_contrast:
        ratios = contrast_ratio(colors, requirements.background)
        shares = np.minimum(shares, ratios / requirements.min_contrast)
    return shares


def same_hue_to_dichromats(colors: Sequence[str]) -> NDArray[np.bool_]:
    """Say for every pair whether protans or deutans see both as yellowish, or both as bluish."""
    sides = np.array([_seen(tuple(colors), vision)[:, 2] for vision in _RED_GREEN])
    sides = np.sign(sides) * (np.abs(sides) > _NO_HUE)
    return (sides[:, :, None] * sides[:, None] > 0).any(0)


def check_legibility(
    colors: Sequence[str],
    requirements: Requirements,
    visions: Sequence[Vision] = (),
    least_contrast: float | None = None,
    related: Related = (),
) -> Verdict:
    """Find the pairs that are too near and the colors that fade, from the hex codes alone.

    Each is reported once, under the first vision that has it.
    """
    visions = visions or requirements.visions
    as_categories = category_separations(colors, visions, related)
    apart = np.minimum(separations(colors, requirements, visions), as_categories)
    similar_pairs = []
    for first, second in np.argwhere(np.triu((apart < 1).any(0), 1)).tolist():
        at = int((apart[:, first, second] < 1).argmax()), first, second
        pair = SimilarPair(first, second, float(apart[at]), visions[at[0]], as_categories[at] < 1)
        similar_pairs.append(pair)

    contrast = contrasts(colors, requirements, visions)
    faded = contrast < (requirements.least_contrast if least_contrast is None else least_contrast)
    if requirements.min_contrast:
        faded[0] |= contrast_ratio(colors, requirements.background) < requirements.min_contrast
    low_contrasts = []
    for index in np.flatnonzero(faded.any(0)).tolist():
        vision = int(faded[:, index].argmax())
        low_contrasts.append(LowContrast(index, float(contrast[vision, index]), visions[vision]))
    return Verdict(
        tuple(sorted(similar_pairs, key=lambda pair: pair.separation)),
        tuple(sorted(low_contrasts, key=lambda low: low.contrast)),
        is_extrapolated(requirements.mark, requirements.viewing),
    )


def smallest_distinct_mark(
    colors: Sequence[str],
    shape: Shape,
    requirements: Requirements,
    visions: Sequence[Vision] = (),
    related: Related = (),
) -> Mark | None:
    """Return the smallest mark at which no two colors are too near, if there is one."""
    visions, pairs = visions or requirements.visions, np.triu_indices(len(colors), 1)
    if (category_separations(colors, visions, related)[:, *pairs] < 1).any():
        return None
    seen = [_seen(tuple(colors), vision) for vision in visions]
    squared = np.concatenate([(lab[pairs[0]] - lab[pairs[1]]) ** 2 for lab in seen])
    for pixels in _SIZES_TRIED:
        mark = Mark(shape, pixels)
        if (squared @ thresholds(mark, requirements.viewing) ** -2 >= 1).all():
            return mark
    return None


def smallest_safe_mark(
    colors: Sequence[str],
    shape: Shape,
    requirements: Requirements,
    visions: Sequence[Vision] = (),
    related: Related = (),
) -> Mark | None:
    """Return the smallest mark at which the colors are distinct and none fades, if there is one."""
    distinct = smallest_distinct_mark(colors, shape, requirements, visions, related)
    ratios = contrast_ratio(colors, requirements.background)
    if distinct is None or (ratios < (requirements.min_contrast or 1)).any():
        return None
    contrast = contrasts(colors, requirements, visions).min(initial=np.inf)
    on_dark = is_dark(requirements.background)
    larger = (Mark(shape, pixels) for pixels in _SIZES_TRIED if pixels >= distinct.pixels)
    return next((mark for mark in larger if contrast >= background_contrast(mark, on_dark)), None)
