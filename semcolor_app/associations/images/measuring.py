"""This module measures the CIELAB histogram of a small sRGB image, with scikit-image."""

from functools import cache, lru_cache
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from numpy.typing import NDArray

from semcolor_app.associations.images.histogram import WHOLE, Histogram
from semcolor_app.color.names import bin_centers, bin_index
from semcolor_app.color.spaces import Floats, Indices, delta_e

if TYPE_CHECKING:
    from PIL.Image import Image

Mask = NDArray[np.bool_]

# Lin et al., section 3.1: tau, and the share of the border that makes a background.
_TOLERANCE = 3
_BORDER_SHARE = 0.75
_WHITE_AND_BLACK = np.array([[100.0, 0, 0], [0, 0, 0]])
# Six bits a channel place a color within about 1 unit of CIELAB; a bin is 5 wide.
_LEVELS = 64
# As shares of the picture's width and height.
_MIDDLE_SPREAD = 0.25
_RIM_WIDTH = 0.06
# A picture with this much of its border transparent has had its subject cut out.
_CUT_OUT_SHARE = 0.25


class Pixels(NamedTuple):
    """Holds each pixel's bin, whether it shows, and whether it is white or black background."""

    bins: Indices
    visible: Mask
    background: Mask


@cache
def _lookup() -> tuple[Indices, Indices]:
    """Return two tables, indexed by a pixel's blue, green and red levels.

    The first gives the pixel's CIELAB bin. The second gives 1 for white, 2 for black and else 0.
    scikit-image converts each level once, which is far quicker than converting every pixel.
    """
    from skimage.color import rgb2lab

    levels = np.linspace(0, 1, _LEVELS)
    plane = np.stack(np.meshgrid(levels, levels, [0.0]), axis=-1).reshape(-1, 3)
    bins, plain = [], []
    for blue in levels:
        plane[:, 2] = blue
        lab = rgb2lab(plane)
        bins.append(bin_index(lab))
        plain.append((delta_e(lab, _WHITE_AND_BLACK) <= _TOLERANCE) @ np.array([1, 2]))
    return np.concatenate(bins).astype(np.uint16), np.concatenate(plain).astype(np.uint8)


def _border(grid: NDArray[np.generic]) -> Indices:
    return np.concatenate([grid[0], grid[-1], grid[1:-1, 0], grid[1:-1, -1]])


def classify(image: "Image") -> Pixels:
    """Find the bin of each pixel of an RGB or RGBA image, and which pixels are background."""
    raw = image.tobytes("raw", "RGBA" if image.mode == "RGBA" else "RGBX")
    words = np.frombuffer(raw, "<u4").reshape(image.height, image.width)
    codes = (words >> 2 & 0x3F) | (words >> 4 & 0xFC0) | (words >> 6 & 0x3F000)
    if image.mode == "RGBA":
        alpha = words >> 24
        visible = alpha > alpha.max() // 2
    else:
        visible = np.ones(words.shape, bool)
    return Pixels(_lookup()[0].take(codes), visible, _background(codes, visible))


def _background(codes: Indices, visible: Mask) -> Mask:
    """Mark the white, or black, regions that touch a border mostly of that color."""
    plain = _lookup()[1]
    border = plain.take(_border(codes)) * _border(visible)
    for shade in (1, 2):
        if np.count_nonzero(border == shade) >= _BORDER_SHARE * len(border):
            from skimage.measure import label

            regions = label(((plain.take(codes) == shade) & visible).view(np.uint8), connectivity=1)
            background = np.isin(regions, _border(regions)) & (regions > 0)
            # A picture of one region is all subject.
            if (visible & ~background).any():
                return background
    return np.zeros(codes.shape, bool)


@lru_cache(maxsize=256)
def _middle_weights(length: int) -> Floats:
    return np.exp(-0.5 * (((np.arange(length) + 0.5) / length - 0.5) / _MIDDLE_SPREAD) ** 2)


def _rim(grid: NDArray[np.generic]) -> Indices:
    rows, columns = (max(1, round(side * _RIM_WIDTH)) for side in grid.shape)
    sides = grid[:rows], grid[-rows:], grid[rows:-rows, :columns], grid[rows:-rows, -columns:]
    return np.concatenate(sides, axis=None)


def _parts(amounts: Floats | Indices) -> Indices:
    return np.rint(amounts * (WHOLE / (amounts.sum() or 1))).astype(int)


def measure(image: "Image") -> Histogram:
    """Return the histogram of an RGB or RGBA image."""
    bins, visible, background = classify(image)
    size = len(bin_centers())
    shown = bins[visible]
    counts = np.bincount(shown, minlength=size)
    used = np.flatnonzero(counts > 0)
    area = np.bincount(bins[visible & ~background], minlength=size) if background.any() else counts
    if 1 - _border(visible).mean() >= _CUT_OUT_SHARE:
        return Histogram(used, area[used], _parts(counts[used]), np.zeros_like(used))
    weights = np.outer(_middle_weights(image.height), _middle_weights(image.width))
    middle = np.bincount(shown, weights[visible], minlength=size)
    rim = np.bincount(_rim(bins)[_rim(visible)], minlength=size)
    return Histogram(used, area[used], _parts(middle[used]), _parts(rim[used]))
