"""This module arranges one or several charts on a sheet, for the screen or for a file."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from PySide6.QtCore import QRectF, QSize
from PySide6.QtGui import QColor, QPainter

from semcolor_app.gui.plots.chart.figure import Figure
from semcolor_app.gui.plots.chart.layout import lay_out
from semcolor_app.gui.plots.chart.paint import paint_scene
from semcolor_app.gui.plots.chart.svg import as_svg
from semcolor_app.gui.plots.image_files import png_file

GAP = 28
_SAVED_ALONE, _SAVED_AMONG_OTHERS, _SAVED_MARGIN = (900, 500), (560, 340), 28


@dataclass(frozen=True)
class Sheet:
    """Some figures, each with its colors, on one background."""

    figures: Sequence[Figure] = ()
    colors: Sequence[Sequence[str]] = ()
    background: str = "#ffffff"


def cells(box: QRectF, count: int, across: int) -> list[QRectF]:
    """Divide a box into a grid of so many cells. Those of a short last row share its width."""
    down = math.ceil(count / across)
    height, found = (box.height() + GAP) // max(down, 1), []
    for row in range(down):
        in_row = min(across, count - row * across)
        width = (box.width() + GAP) // in_row
        for at in range(in_row):
            left, top = box.left() + at * width, box.top() + row * height
            found.append(QRectF(left, top, width - GAP, height - GAP))
    return found


def sheet_file(sheet: Sheet, suffix: str) -> bytes:
    """Return the sheet as an SVG or PNG file, whose size does not depend on the window's."""
    count = len(sheet.figures)
    across = min(math.ceil(math.sqrt(count)), 4)
    width, height = _SAVED_ALONE if count == 1 else _SAVED_AMONG_OTHERS
    size = QSize(
        across * (width + GAP) - GAP + 2 * _SAVED_MARGIN,
        math.ceil(count / across) * (height + GAP) - GAP + 2 * _SAVED_MARGIN,
    )
    page, margin = QRectF(0, 0, size.width(), size.height()), _SAVED_MARGIN
    boxes = cells(page.adjusted(margin, margin, -margin, -margin), count, across)
    scenes = [lay_out(figure, box) for figure, box in zip(sheet.figures, boxes, strict=True)]
    if suffix == ".svg":
        return as_svg(size, scenes, sheet.colors, sheet.background)

    def paint(painter: QPainter) -> None:
        painter.fillRect(page, QColor(sheet.background))
        for scene, colors in zip(scenes, sheet.colors, strict=True):
            paint_scene(painter, scene, colors, sheet.background)

    return png_file(size, paint, scale=2)
