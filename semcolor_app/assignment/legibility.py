"""Whether colors stay apart, and stand out from the background, at a mark's size."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache

import numpy as np

from semcolor_app.color.size import BACKGROUND_CONTRAST, Mark, Shape, is_extrapolated, thresholds
from semcolor_app.color.spaces import Floats, delta_e
from semcolor_app.color.vision import DICHROMACIES, Vision, simulated_lab
from semcolor_app.common.errors import SemcolorError

WHITE, DARK = "#ffffff", "#1e1e1e"
NEAREST_VIEWING, FARTHEST_VIEWING = 4.0, 0.1

# Simulators differ by rounding. A color that passes narrowly here could fail in another, and a
# false "safe" is worse than a false alarm.
_SIMULATION_MARGIN = 0.97
_SIZES_TRIED = (0.5, 1, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 16, 20, 25, 35, 50, 150)


@dataclass(frozen=True)
class Requirements:
    """`viewing` scales a mark's apparent size: 1 is a desktop screen, 0.5 twice as far away.

    `also` holds further marks that must work. The functions below judge `mark` alone.
    """

    mark: Mark = field(default_factory=Mark)
    background: str = WHITE
    colorblind_safe: bool = False
    viewing: float = 1.0
    grayscale_safe: bool = False
    also: tuple[Mark, ...] = ()

    def __post_init__(self) -> None:
        if not FARTHEST_VIEWING <= self.viewing <= NEAREST_VIEWING:
            raise SemcolorError(
                f"The viewing factor is {FARTHEST_VIEWING:g} to {NEAREST_VIEWING:g}, "
                f"not {self.viewing:g}."
            )

    @property
    def visions(self) -> tuple[Vision, ...]:
        gray: tuple[Vision, ...] = ("grayscale",) if self.grayscale_safe else ()
        return ("normal", *(DICHROMACIES if self.colorblind_safe else ()), *gray)

    @property
    def each(self) -> tuple["Requirements", ...]:
        """One for each mark."""
        if not self.also:
            return (self,)
        return tuple(replace(self, mark=mark, also=()) for mark in (self.mark, *self.also))

    def adding(self, mark: Mark) -> "Requirements":
        """This mark first, and those of the others that it does not already cover."""
        steps, contrast = thresholds(mark, self.viewing), BACKGROUND_CONTRAST[mark.shape]
        also = tuple(
            other
            for other in (self.mark, *self.also)
            if (thresholds(other, self.viewing) > steps).any()
            or BACKGROUND_CONTRAST[other.shape] > contrast
        )
        return replace(self, mark=mark, also=also)

    def including(self, vision: Vision) -> "Requirements":
        return replace(
            self,
            colorblind_safe=self.colorblind_safe or vision in DICHROMACIES,
            grayscale_safe=self.grayscale_safe or vision == "grayscale",
        )


@dataclass(frozen=True)
class SimilarPair:
    """Two colors, by index, that are under one noticeable difference apart."""

    first: int
    second: int
    separation: float
    vision: Vision


@dataclass(frozen=True)
class LowContrast:
    """A color, by index, whose lightness is too near the background's."""

    index: int
    contrast: float
    vision: Vision


@dataclass(frozen=True)
class Verdict:
    """The worst of each list comes first."""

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
    """Every pair's difference in noticeable steps, for each vision; 1 or more is distinct."""
    steps = thresholds(requirements.mark, requirements.viewing)
    scaled = [_seen(tuple(colors), vision) / steps for vision in visions or requirements.visions]
    return np.array([delta_e(points, points) for points in scaled])


def contrasts(
    colors: Sequence[str], requirements: Requirements, visions: Sequence[Vision] = ()
) -> Floats:
    """Each color's delta L* from the background, for each vision."""
    lit = [
        _seen((requirements.background, *colors), vision)[:, 0]
        for vision in visions or requirements.visions
    ]
    return np.abs([lightness[1:] - lightness[0] for lightness in lit])


def check_legibility(
    colors: Sequence[str],
    requirements: Requirements,
    visions: Sequence[Vision] = (),
    least_contrast: float | None = None,
) -> Verdict:
    """Each fault is reported once, under the first vision that has it."""
    visions = visions or requirements.visions
    if least_contrast is None:
        least_contrast = BACKGROUND_CONTRAST[requirements.mark.shape]
    apart, contrast = (
        separations(colors, requirements, visions),
        contrasts(colors, requirements, visions),
    )
    merged, faded = apart < 1, contrast < least_contrast
    similar_pairs = [
        SimilarPair(first, second, float(apart[vision, first, second]), visions[vision])
        for first, second in np.argwhere(merged.any(0)).tolist()
        if first < second
        for vision in [int(merged[:, first, second].argmax())]
    ]
    low_contrasts = [
        LowContrast(index, float(contrast[vision, index]), visions[vision])
        for index in np.flatnonzero(faded.any(0)).tolist()
        for vision in [int(faded[:, index].argmax())]
    ]
    return Verdict(
        tuple(sorted(similar_pairs, key=lambda merge: merge.separation)),
        tuple(sorted(low_contrasts, key=lambda fade: fade.contrast)),
        is_extrapolated(requirements.mark, requirements.viewing),
    )


def smallest_distinct_mark(
    colors: Sequence[str], shape: Shape, requirements: Requirements, visions: Sequence[Vision] = ()
) -> Mark | None:
    """The smallest mark at which no two colors merge, if there is one."""
    pairs = np.triu_indices(len(colors), 1)
    seen = [_seen(tuple(colors), vision) for vision in visions or requirements.visions]
    squared = np.concatenate([(lab[pairs[0]] - lab[pairs[1]]) ** 2 for lab in seen])
    for pixels in _SIZES_TRIED:
        mark = Mark(shape, pixels)
        if (squared @ thresholds(mark, requirements.viewing) ** -2 >= 1).all():
            return mark
    return None


def smallest_safe_mark(
    colors: Sequence[str], shape: Shape, requirements: Requirements, visions: Sequence[Vision] = ()
) -> Mark | None:
    """The same, but None where a color fades into the background, which no size mends."""
    mark = smallest_distinct_mark(colors, shape, requirements, visions)
    return (
        mark
        if mark and check_legibility(colors, replace(requirements, mark=mark), visions).legible
        else None
    )
