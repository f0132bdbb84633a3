"""This module computes the color probabilities of Lin et al. (2013), section 3.2."""

from collections.abc import Sequence
from functools import cache, lru_cache

import numpy as np

from semcolor_app.associations.images.histogram import Histogram, unpack
from semcolor_app.associations.images.measuring import Mask
from semcolor_app.associations.images.picture import Kind, Picture
from semcolor_app.color.names import BIN_SIDE, bin_centers, bin_index, bin_vectors
from semcolor_app.color.spaces import Floats, chroma, delta_e, hex_to_lab

_SIGMA = 0.2
_WHITE_DISTANCE = 20
_LEAST_SATURATION = 0.1
_PRIORS: dict[Kind, float] = {"clipart": 0.7, "photo": 0.3}
_LEAST_ENTROPY = 1e-5
# Compression tints a few pixels of a grayscale picture.
_STRAY_COLOR = 0.005


@cache
def far_from_white() -> Mask:
    """Mark the bins that are far enough from white to count in equation 1."""
    return delta_e(bin_centers(), np.array([[100.0, 0, 0]]))[:, 0] >= _WHITE_DISTANCE


@cache
def _colored() -> Mask:
    return chroma(bin_centers()) > BIN_SIDE


def is_blank(histogram: Histogram) -> bool:
    """Tell whether nothing is left once the background and the near-whites are gone."""
    return not histogram.area[far_from_white()[histogram.bins]].any()


def is_grayscale(histogram: Histogram) -> bool:
    """Tell whether the picture has no color beyond a few stray pixels."""
    colored = histogram.area[_colored()[histogram.bins]].sum()
    return bool(colored <= _STRAY_COLOR * histogram.area.sum())


@lru_cache(maxsize=256)
def counted_by_lin(pictures: tuple[Picture, ...]) -> tuple[Picture, ...]:
    """Return the pictures that count. Grayscale ones count only if there are no others."""
    usable = [p for p in pictures if not p.excluded and not is_blank(unpack(p.histogram))]
    return tuple([p for p in usable if not is_grayscale(unpack(p.histogram))] or usable)


@lru_cache(maxsize=2)
def _kernel(colors: tuple[str, ...]) -> Floats:
    """Return equation 1's weight of each bin for each color, built in place to save memory."""
    vectors = bin_vectors()
    kernel = vectors @ vectors[bin_index(hex_to_lab(colors))].T
    kernel -= 1
    kernel *= kernel
    kernel *= -0.5 / _SIGMA**2
    np.exp(kernel, out=kernel)
    kernel[~far_from_white()] = 0
    return kernel


def _density(pictures: Sequence[Picture], colors: tuple[str, ...]) -> Floats:
    """Return the density of equation 1, with every picture weighing the same."""
    pooled = np.zeros(len(bin_centers()), np.float32)
    for picture in pictures:
        histogram = unpack(picture.histogram)
        pooled[histogram.bins] += histogram.area / histogram.area.sum()
    density = (pooled @ _kernel(colors)).astype(float)
    return density / density.sum()


def lin_probabilities(pictures: Sequence[Picture], colors: Sequence[str]) -> Floats | None:
    """Return p(c|v) of equation 3 for each color, or None if no picture counts. They sum to 1."""
    counted = counted_by_lin(tuple(pictures))
    if not counted:
        return None
    mixture = np.zeros(len(colors))
    for kind, prior in _PRIORS.items():
        if found := [picture for picture in counted if picture.kind == kind]:
            density = _density(found, tuple(colors))
            entropy = -float(density @ np.log(density))  # Equation 2; the kernel is never 0.
            mixture += prior * density / max(entropy, _LEAST_ENTROPY)
    lab = hex_to_lab(colors)
    saturation = chroma(lab) / np.maximum(np.linalg.norm(lab, axis=1), 1e-9)
    weighted = np.maximum(saturation, _LEAST_SATURATION) * mixture
    return weighted / weighted.sum()
