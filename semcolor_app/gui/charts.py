"""Small charts in the user's colors. One unit of the painter is one CSS pixel."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen, QPolygonF

from semcolor_app.color.size import Shape
from semcolor_app.gui import painting
from semcolor_app.gui.sample_data import Series

_SHORTEST_BAR_ROW = 12


@dataclass(frozen=True)
class Chart:
    """`order` is the order of painting: grayed concepts go under the others."""

    labels: tuple[str, ...]
    colors: tuple[str, ...]
    series: tuple[Series, ...]
    order: tuple[int, ...]
    background: str


def _bars(painter: QPainter, box: QRectF, chart: Chart, size: float) -> None:
    """Bars keep their true width, so many of them wrap into rows."""
    count = len(chart.colors)
    fitting = max(int((box.width() + 1) // (math.ceil(size) + 1)), 1)
    rows = min(math.ceil(count / fitting), max(int(box.height() // _SHORTEST_BAR_ROW), 1))
    across = min(math.ceil(count / rows), fitting)
    pitch = min((box.width() + 1) // across, math.ceil(size) * 2 + 10)
    left = round(box.center().x() - (pitch * (across - 1) + size) / 2)
    for at in range(min(count, rows * across)):
        row, place = divmod(at, across)
        bottom = round(box.top() + box.height() * (row + 1) / rows)
        height = max(round((box.height() / rows - 2) * chart.series[at].height), 1)
        bar = QRectF(left + place * pitch, bottom - height, size, height)
        painter.fillRect(bar, QColor(chart.colors[at]))


def _lines(painter: QPainter, box: QRectF, chart: Chart, size: float) -> None:
    box = box.adjusted(0, size / 2, 0, -size / 2)
    for at in chart.order:
        line = chart.series[at].line
        xs = np.linspace(box.left(), box.right(), len(line)).tolist()
        ys = (box.bottom() - line * box.height()).tolist()
        pen = QPen(QColor(chart.colors[at]), size)
        pen.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
        pen.setCapStyle(Qt.PenCapStyle.FlatCap)
        painter.setPen(pen)
        painter.drawPolyline(QPolygonF([QPointF(x, y) for x, y in zip(xs, ys, strict=True)]))


def _dots(painter: QPainter, box: QRectF, chart: Chart, size: float) -> None:
    each = max(int(box.width() * box.height() / 150 / len(chart.colors)), 1)
    box = box.adjusted(size / 2, size / 2, -size / 2, -size / 2)
    painter.setPen(Qt.PenStyle.NoPen)
    for at in chart.order:
        painter.setBrush(QColor(chart.colors[at]))
        for x, y in chart.series[at].dots[:each].tolist():
            center = QPointF(box.left() + x * box.width(), box.bottom() - y * box.height())
            painter.drawEllipse(center, size / 2, size / 2)


def _legend(painter: QPainter, box: QRectF, chart: Chart, size: float) -> None:
    """Each label twice: beside its swatch, and in its own color."""
    font = painting.font()
    font.setPixelSize(13)
    painter.setFont(font)
    pitch = max(size + 4, 20)
    down = max(int(box.height() // pitch), 1)
    width = min(box.width() / math.ceil(len(chart.colors) / down), 420)
    for at, (label, color) in enumerate(zip(chart.labels, chart.colors, strict=True)):
        left, top = round(box.left() + at // down * width), round(box.top() + at % down * pitch)
        painter.fillRect(QRectF(left, top + round((pitch - size) / 2), size, size), QColor(color))
        text = QRectF(left + size + 6, top, (width - size - 12) / 2, pitch)
        painting.draw_text(painter, text, label, painting.ink_on(chart.background))
        painting.draw_text(painter, text.translated(text.width(), 0), label, color)


def _shares(chart: Chart) -> list[tuple[float, float, QColor]]:
    """Where each concept's part begins and ends, from 0 to 1."""
    heights = np.array([series.height for series in chart.series]) + 1e-9
    ends = (heights.cumsum() / heights.sum()).tolist()
    return list(zip([0, *ends], ends, map(QColor, chart.colors), strict=False))


def _stacked(painter: QPainter, box: QRectF, chart: Chart, size: float) -> None:
    top = round(box.center().y() - size / 2)
    for start, end, color in _shares(chart):
        left, right = (round(box.left() + edge * box.width()) for edge in (start, end))
        painter.fillRect(QRectF(left, top, right - left, size), color)


def _pie(painter: QPainter, box: QRectF, chart: Chart, size: float) -> None:
    """A ring as thick as the mark; at the largest sizes it closes into a pie."""
    radius = min(box.width(), box.height(), 100) / 2
    thickness = min(size, radius)
    middle = radius - thickness / 2
    ring = QRectF(box.center().x() - middle, box.center().y() - middle, 2 * middle, 2 * middle)
    for start, end, color in _shares(chart):
        painter.setPen(QPen(color, thickness, c=Qt.PenCapStyle.FlatCap))
        painter.drawArc(ring, round(1440 - start * 5760), -math.ceil((end - start) * 5760))


def _patchwork(painter: QPainter, box: QRectF, chart: Chart, size: float) -> None:
    """Fields of a map, about as wide as the mark."""
    columns, rows = (max(min(int(side // size), 56), 1) for side in (box.width(), box.height()))
    generator = np.random.default_rng(3)
    grid = np.stack(np.meshgrid(np.arange(columns + 1), np.arange(rows + 1)), axis=-1).astype(float)
    grid[1:-1, 1:-1] += generator.uniform(-0.33, 0.33, (rows - 1, columns - 1, 2))
    origin = box.center() - QPointF(columns, rows) * size / 2
    corners = [[origin + QPointF(x, y) * size for x, y in line] for line in grid.tolist()]
    owners = (generator.random((rows, columns)) * len(chart.colors)).astype(int).tolist()
    colors = [QColor(color) for color in chart.colors]
    for y, (upper, lower) in enumerate(pairwise(corners)):
        for x in range(columns):
            # The hairline closes the seams that antialiasing leaves between fields.
            painter.setPen(QPen(colors[owners[y][x]], 0.4))
            painter.setBrush(colors[owners[y][x]])
            painter.drawPolygon(QPolygonF([upper[x], upper[x + 1], lower[x + 1], lower[x]]))


def _stripes(painter: QPainter, box: QRectF, chart: Chart, size: float) -> None:
    """Stone's figure 3: fine stripes of two colors blend in the eye. Each band is a pair."""
    count = len(chart.colors)
    bands = min(count if count > 2 else 1, max(int(box.height() // 24), 1))
    for band in range(bands):
        top = round(box.top() + band * box.height() / bands)
        pair = [QColor(chart.colors[(band + step) % count]) for step in (0, 1)]
        for stripe in range(int(box.width() // size)):
            strip = QRectF(round(box.left()) + stripe * size, top, size, box.height() // bands - 4)
            painter.fillRect(strip, pair[stripe % 2])


@dataclass(frozen=True)
class ChartKind:
    """`shape` is the size model that judges it."""

    title: str
    shape: Shape
    draw: Callable[[QPainter, QRectF, Chart, float], None]


KINDS = {
    "bar": ChartKind("Bars", "bar", _bars),
    "line": ChartKind("Lines", "line", _lines),
    "dot": ChartKind("Dots", "dot", _dots),
    "legend": ChartKind("Legend and text", "bar", _legend),
    "stacked": ChartKind("Stacked bar", "bar", _stacked),
    "pie": ChartKind("Ring or pie", "bar", _pie),
    "map": ChartKind("Map", "bar", _patchwork),
    "stripes": ChartKind("Fine stripes", "bar", _stripes),
}


def draw_chart(painter: QPainter, box: QRectF, chart: Chart, kind: str, size: float) -> None:
    painter.save()
    painter.setClipRect(box)
    painter.fillRect(box, QColor(chart.background))
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    if chart.colors:
        margin = 6 if box.height() < 200 else 16
        KINDS[kind].draw(painter, box.adjusted(margin, margin, -margin, -margin), chart, size)
    painter.restore()
