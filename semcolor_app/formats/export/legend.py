"""The layout that the SVG and PNG legends share, in CSS pixels."""

import math
from collections.abc import Sequence

from semcolor_app.color.spaces import contrast_ratio

FONT_SIZE = 14
SWATCH = 16
CORNER = 2
TEXT_OFFSET = 24
BASELINE = 13

_MARGIN = 12
_ROW = 24
_GUTTER = 24
_MOST_ROWS = 25
_MOST_COLUMNS = 4
_INKS = ("#1a1a1a", "#f5f5f5")


def ink(background: str) -> str:
    return _INKS[int(contrast_ratio(_INKS, background).argmax())]


def arrange(text_widths: Sequence[float]) -> tuple[list[tuple[int, int]], tuple[int, int]]:
    """The top left corner of each swatch, in columns of equal length, and the whole size."""
    columns = min(math.ceil(len(text_widths) / _MOST_ROWS), _MOST_COLUMNS) or 1
    rows = math.ceil(len(text_widths) / columns) or 1
    places: list[tuple[int, int]] = []
    x = _MARGIN
    for start in range(0, len(text_widths), rows):
        column = text_widths[start : start + rows]
        places += [(x, _MARGIN + row * _ROW) for row in range(len(column))]
        x += TEXT_OFFSET + math.ceil(max(column)) + _GUTTER
    return places, (max(x - _GUTTER, 0) + _MARGIN, 2 * _MARGIN + (rows - 1) * _ROW + SWATCH)
