"""This module defines what is measured in a picture, and the bytes that hold it.

The bytes go into project files, so their layout never changes: four runs of n little-endian 16-bit
numbers. The first names n cells of CIELAB, each as the step from the cell before; the others are
their `area`, `middle` and `rim`. The cell around (L*, a*, b*), all multiples of 5, is number (L*/5
x 53 + a*/5 + 26) x 53 + b*/5 + 26.
"""

from functools import cache
from typing import NamedTuple

import numpy as np

from semcolor_app.color.names import BIN_SIDE, bin_centers
from semcolor_app.color.spaces import Indices

WHOLE = 10_000
_NUMBER = np.dtype("<u2")
_CELL_COUNT = 1 << 16
_CELLS_ACROSS = 53
MOST_BYTES = 4 * _NUMBER.itemsize * _CELL_COUNT


class Histogram(NamedTuple):
    """Holds three measures for each CIELAB bin that occurs in a picture."""

    bins: Indices
    # Pixels, without a white or black background: Lin et al.'s histogram.
    area: Indices
    # Parts of WHOLE of all visible pixels, those near the middle weighing most.
    middle: Indices
    # Parts of WHOLE of the pixels along the edges; all zero for a cut-out.
    rim: Indices


@cache
def _cell_of_bin() -> Indices:
    steps = np.rint(bin_centers() / BIN_SIDE).astype(np.intp)
    steps[:, 1:] += _CELLS_ACROSS // 2
    return steps @ np.array([_CELLS_ACROSS**2, _CELLS_ACROSS, 1])


@cache
def _bin_of_cell() -> Indices:
    bins = np.full(_CELL_COUNT, -1, np.intp)
    bins[_cell_of_bin()] = np.arange(len(bin_centers()))
    return bins


def pack(histogram: Histogram) -> bytes:
    """Return the histogram as the bytes that project files and the cache hold."""
    cells = _cell_of_bin()[histogram.bins]
    table = np.array([cells, *histogram[1:]], _NUMBER)[:, cells.argsort()]
    table[0, 1:] -= table[0, :-1].copy()
    return table.tobytes()


def unpack(packed: bytes) -> Histogram:
    """Return the histogram that `pack` made these bytes from."""
    steps, area, middle, rim = np.frombuffer(packed, _NUMBER).reshape(4, -1)
    return Histogram(_bin_of_cell()[steps.cumsum()], area, middle, rim)


def is_packed_histogram(packed: bytes) -> bool:
    """Tell whether the bytes are a packed histogram of distinct cells that sRGB can show."""
    if len(packed) % (4 * _NUMBER.itemsize):
        return False
    steps = np.frombuffer(packed, _NUMBER).reshape(4, -1)[0]
    if steps.sum() >= _CELL_COUNT or not steps[1:].all():
        return False
    return bool((unpack(packed).bins >= 0).all())
