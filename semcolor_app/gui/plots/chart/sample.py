"""This module makes up plausible numbers for a chart that has no data.

A concept's numbers depend on its place alone, so they stay still while others are added.
"""

from functools import lru_cache

import numpy as np

from semcolor_app.color.spaces import Floats
from semcolor_app.gui.plots.chart.figure import Form, Table
from semcolor_app.gui.plots.chart.numbers import x_numbers

_YEARS = tuple(str(year) for year in range(2012, 2025))
_QUESTIONS = tuple(f"Question {number}" for number in range(1, 6))
_SCATTER_XS, _MOST_DOTS = 101, 170
# Steps of the golden ratio spread any number of values evenly.
_GOLDEN = 0.618


def _wobble(row: int, count: int) -> Floats:
    """Return a smooth random walk that starts and ends at zero."""
    walk = np.random.default_rng(row + 7).normal(size=count).cumsum()
    return walk - np.linspace(walk[0], walk[-1], count)


def _amounts(row: int) -> Floats:
    """Return an amount over the years that grows or shrinks along an S-curve."""
    first, last = 8 + 92 * 0.7**row, 24 + 58 * ((0.55 + row * _GOLDEN) % 1)
    progress = 1 / (1 + np.exp(-np.linspace(-2.5, 2.5, len(_YEARS))))
    return (first + (last - first) * progress) * (1 + 0.05 * _wobble(row, len(_YEARS)))


def _trend(row: int, count: int, steps: int) -> Floats:
    """Return a line that ends at a height of its own, the first concept's on top."""
    last = 92 - 74 * (row + 0.3) / max(count - 0.4, 1)
    first = 0.35 * last + 6 + 34 * ((0.2 + row * _GOLDEN) % 1)
    return np.linspace(first, last, steps)


def _cloud(row: int, count: int) -> Floats:
    generator, values = np.random.default_rng(row + 3), np.full(_SCATTER_XS, np.nan)
    dots = int(np.clip(_MOST_DOTS // count, 3, 40))
    xs = ((np.arange(dots) + generator.random(dots)) / dots * (_SCATTER_XS - 1)).astype(int)
    # The last dot lies on the trend, beside the label.
    noise = np.append(generator.normal(0, 3.5, dots - 1), 0)
    values[xs] = (_trend(row, count, _SCATTER_XS)[xs] + noise).clip(1, 99)
    return values


def _answers(count: int, steps: tuple[int, ...]) -> Floats:
    """Return answers to five questions, from the most to the least favorable."""
    scale = list(steps or range(count))
    peaks, places = np.linspace(0.8, 0.28, len(_QUESTIONS)), np.linspace(0, 1, len(scale))
    values = np.tile([[10.0, 14, 9, 16, 12]], (count, 1))
    values[scale] = 12 + 70 * np.exp(-(((places[:, None] - peaks) / 0.38) ** 2))
    # Few people choose the very middle.
    values[scale] *= (0.6 + np.abs(places - 0.5).clip(max=0.25) * 1.6)[:, None]
    return values


@lru_cache(maxsize=64)
def sample_table(form: Form, count: int, steps: tuple[int, ...] = ()) -> Table:
    """Return whole numbers that suit a form, for so many concepts."""
    rows, xs = range(count), _YEARS
    if form == "diverging":
        xs, values = _QUESTIONS, _answers(count, steps)
    elif form == "scatter":
        xs = tuple(map(str, range(_SCATTER_XS)))
        values = np.array([_cloud(row, count) for row in rows])
    elif form == "lines":
        values = np.array([_trend(r, count, len(xs)) + 2.4 * _wobble(r, len(xs)) for r in rows])
    elif form in ("columns", "donut"):
        xs = ("",)
        places = np.arange(count) + 0.3 * np.sin(np.arange(count) * 2.4)
        values = 10 + 76 * np.exp(-places / max(count / 1.6, 5))
    else:
        every = 1 if form == "area" else 2
        xs, values = _YEARS[::every], np.array([_amounts(row)[::every] for row in rows])
    return Table(xs, values.reshape(count, len(xs)).round(), x_numbers(xs))
