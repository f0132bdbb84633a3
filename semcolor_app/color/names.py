"""This module names colors by Heer & Stone's (2012) model: 153 terms over 8,325 CIELAB bins."""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from semcolor_app.color.spaces import Floats, Indices, delta_e, hex_to_lab
from semcolor_app.common.paths import resource

BIN_SIDE = 5
_GRID_ORIGIN = np.array([0, -26, -26])
_GRID_SHAPE = np.array([21, 53, 53])
# Survey terms that count for name distance but that no designer wants to read.
_NEVER_SHOWN = ("puke", "flesh", "skin")


class _Model(NamedTuple):
    centers: Floats
    vectors: Floats
    terms: list[str]
    grid: Indices


@cache
def _model() -> _Model:
    with np.load(resource("color-names", "c3.npz")) as data:
        centers, terms = data["centers"].astype(float), data["terms"].tolist()
        vectors = np.zeros((len(centers), len(terms)), np.float32)
        vectors.flat[np.cumsum(data["steps"], dtype=np.intp)] = data["counts"]
    vectors /= np.sqrt(np.einsum("ij,ij->i", vectors, vectors))[:, None]
    grid = np.full(_GRID_SHAPE, -1, np.int16)
    grid[tuple(_cells(centers).T)] = np.arange(len(centers))
    return _Model(centers, vectors, terms, grid)


def _cells(lab: Floats) -> Indices:
    return np.clip(np.rint(lab / BIN_SIDE).astype(int) - _GRID_ORIGIN, 0, _GRID_SHAPE - 1)


def bin_centers() -> Floats:
    """Return the center of each bin, in CIELAB."""
    return _model().centers


def bin_vectors() -> Floats:
    """Return each bin's term counts at unit length, so that a dot product is a name cosine."""
    return _model().vectors


def bin_index(lab: Floats) -> Indices:
    """Return the bin of each of n colors; a color outside the table takes its nearest bin."""
    model = _model()
    bins = model.grid[tuple(_cells(lab).T)]
    outside = np.flatnonzero(bins < 0)
    for start in range(0, len(outside), 256):
        chunk = outside[start : start + 256]
        bins[chunk] = delta_e(lab[chunk], model.centers).argmin(1)
    return bins


def name_cosine(first: Floats, second: Floats) -> Floats:
    """Return 1 less the name distance from each CIELAB color of `first` to each of `second`."""
    vectors = bin_vectors()
    return np.minimum(vectors[bin_index(first)] @ vectors[bin_index(second)].T, 1).astype(float)


def color_names(colors: Sequence[str]) -> list[str]:
    """Return what most people call each color."""
    model = _model()
    shown = np.array([term not in _NEVER_SHOWN for term in model.terms])
    counts = model.vectors[bin_index(hex_to_lab(colors))] * shown
    return [model.terms[term] for term in counts.argmax(1)]
