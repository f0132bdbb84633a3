"""This module gives the size previews their numbers: the user's own, or fixed samples."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from semcolor_app.color.spaces import Floats

_LINE_POINTS, _DOTS_EACH = 9, 48
# Steps of this size scatter any number of dots evenly over a square (the R2 sequence).
_EVEN_STEPS = 0.7548777, 0.5698403


@dataclass(frozen=True, eq=False)
class Series:
    """One concept's bar height, line and (x, y) dots, all from 0 to 1. A bar stands on `foot`."""

    height: float
    line: Floats
    dots: Floats
    foot: float = 0


@lru_cache(maxsize=256)
def _sample(row: int, count: int) -> Series:
    generator = np.random.default_rng(row + 11)
    # Golden-ratio steps spread any number of lines evenly.
    start = (0.9 + row * 0.618) % 1
    end = np.clip(start + 0.3 * np.sin(row * 1.3 + 4), 0.03, 0.97)
    line = np.linspace(start, end, _LINE_POINTS) + generator.normal(0, 0.04, _LINE_POINTS)
    height = 0.45 + 0.55 * ((row * 0.618 + 0.8) % 1)
    turns = row + count * np.arange(_DOTS_EACH)
    dots = 0.5 + np.outer(turns, _EVEN_STEPS) + generator.normal(0, 0.015, (_DOTS_EACH, 2))
    return Series(height, np.clip(line, 0, 1), dots % 1)


@lru_cache(maxsize=4)
def series_for(values: tuple[tuple[float, ...], ...]) -> tuple[Series, ...]:
    """Scale each concept's numbers for drawing, or return samples if any concept has none.

    A bar shows the mean. Lines and dots need two numbers a concept, or they stay samples.
    """
    samples = tuple(_sample(row, len(values)) for row in range(len(values)))
    if not (values and all(values)):
        return samples
    lowest, highest = min(map(min, values)), max(map(max, values))
    means = np.array([np.mean(numbers) for numbers in values])
    floor = means.min(initial=0)
    span = (means.max(initial=0) - floor) or 1
    series: list[Series] = []
    for sample, numbers, mean in zip(samples, values, means, strict=True):
        line, dots = sample.line, sample.dots
        if min(map(len, values)) > 1:
            line = (np.array(numbers) - lowest) / ((highest - lowest) or 1)
            dots = np.column_stack([np.linspace(0, 1, len(line)), line])
            dots = np.random.default_rng(len(series)).permutation(dots)
        series.append(Series(abs(mean) / span, line, dots, (min(mean, 0) - floor) / span))
    return tuple(series)
