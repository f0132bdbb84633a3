"""This module carries people's ratings from the colors that they rated to any others."""

import csv
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache

import numpy as np

from semcolor_app.color.names import name_cosine
from semcolor_app.color.spaces import Floats, delta_e, hex_to_lab
from semcolor_app.common.paths import resource
from semcolor_app.palettes.builtin import builtin_palette

_LENGTH_SCALE = 45
_NOISE = 0.03
# The mean of a few favorites says nothing of the colors that were not rated.
_FEWEST_FOR_A_MEAN, _UNRATED = 8, 0.25
# Tables in CIELAB and in hex give the same color one 8-bit level apart.
_ROUNDING = 0.7


@dataclass(frozen=True)
class Ratings:
    """One concept's mean ratings, 0 to 1, of distinct colors. `origin` says whose they are."""

    concept: str
    colors: tuple[str, ...]
    values: tuple[float, ...]
    origin: str


def _kernel(first: Floats, second: Floats) -> Floats:
    nearness = np.exp(-0.5 * (delta_e(first, second) / _LENGTH_SCALE) ** 2)
    return (nearness + name_cosine(first, second)) / 2


@lru_cache(maxsize=4)
def _carrier(rated: tuple[str, ...], wanted: tuple[str, ...]) -> Floats:
    """Return the Gaussian process's weights; a color that was rated keeps its rating exactly."""
    known, unknown = hex_to_lab(rated), hex_to_lab(wanted)
    covariance = _kernel(known, known) + _NOISE * np.eye(len(rated))
    weights = np.linalg.solve(covariance, _kernel(known, unknown)).T
    distance = delta_e(unknown, known)
    same = distance.min(1) < _ROUNDING
    weights[same] = np.eye(len(rated))[distance[same].argmin(1)]
    return weights


def ratings_curve(
    ratings: Ratings,
    colors: Sequence[str],
    expected: Callable[[Sequence[str]], Floats] = lambda colors: np.zeros(len(colors)),
) -> Floats:
    """Return the rating that people would give each color.

    With an `expected` curve, it is their departures from that curve that are carried.
    """
    values = np.array(ratings.values) - expected(ratings.colors)
    weights = _carrier(ratings.colors, tuple(colors))
    usual = values.mean() if len(values) >= _FEWEST_FOR_A_MEAN else min(values.mean(), _UNRATED)
    carried = weights @ values + (1 - weights.sum(1)) * usual
    return np.clip(expected(colors) + carried, 0, 1)


@cache
def fruit_ratings() -> tuple[Ratings, ...]:
    """Return the 12 fruits that 54 people rated on UW-58 (Rathore et al. 2020)."""
    header, *rows = csv.reader(resource("ratings", "uw58-fruit.csv").read_text("utf-8").split())
    table = np.array(rows, float)
    colors = builtin_palette("uw58").colors
    return tuple(
        Ratings(fruit, colors, tuple(column.tolist()), "54 people, Rathore et al. 2020")
        for fruit, column in zip(header[4:], table[:, 4:].T, strict=True)
    )
