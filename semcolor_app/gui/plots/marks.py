"""This module draws marks at their true size. One unit of the painter is one CSS pixel."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QPainter, QPen, QPolygonF

from semcolor_app.color.size import SMALLEST_MARK, TEXT_CONTRAST, Mark
from semcolor_app.gui.plots.sample_data import Series, series_for
from semcolor_app.gui.state.viewing import SeenChart
from semcolor_app.gui.widgets import painting

_SHORTEST_BAR_ROW, _SMALL_MARGIN = 70, 4


@dataclass(frozen=True)
class Preview:
    """What a preview draws. `order` is that of painting: grayed concepts go under the rest."""

    labels: tuple[str, ...]
    colors: tuple[str, ...]
    series: tuple[Series, ...]
    order: tuple[int, ...]
    background: str


def preview_of(seen: SeenChart, own_data: bool = False) -> Preview:
    """Return what a preview draws of a chart, with sample numbers or with the user's own."""
    labels, data = seen.result.labels, seen.result.chart.data
    values: tuple[tuple[float, ...], ...] = ((),) * len(labels)
    if own_data and data:
        values = tuple(tuple(row[np.isfinite(row)].tolist()) for row in data.series(labels).values)
    order = tuple(sorted(range(len(labels)), key=seen.lit.__getitem__))
    return Preview(labels, seen.painted, series_for(values), order, seen.background)


def _bars_in_row(width: float, size: float) -> int:
    return max(int((width + 1) // (math.ceil(size) + 1)), 1)


def bars_that_fit(width: float, size: float) -> int:
    """Return how many bars of a size a small preview of this width can show."""
    return _bars_in_row(width - 2 * _SMALL_MARGIN, size)


def _bars(painter: QPainter, box: QRectF, preview: Preview, size: float) -> None:
    """Bars keep their true width. A large preview wraps them; a small one shows those that fit."""
    count = len(preview.colors)
    fitting = _bars_in_row(box.width(), size)
    rows = min(math.ceil(count / fitting), max(int(box.height() // _SHORTEST_BAR_ROW), 1))
    across = min(math.ceil(count / rows), fitting)
    pitch = min((box.width() + 1) // across, math.ceil(size) * 2 + 10)
    left = round(box.center().x() - (pitch * (across - 1) + size) / 2)
    for at in range(min(count, rows * across)):
        row, place = divmod(at, across)
        room, series = box.height() / rows - 2, preview.series[at]
        bottom = round(box.top() + box.height() * (row + 1) / rows - room * series.foot)
        height = max(round(room * series.height), 1)
        bar = QRectF(left + place * pitch, bottom - height, size, height)
        painter.fillRect(bar, QColor(preview.colors[at]))


def _lines(painter: QPainter, box: QRectF, preview: Preview, size: float) -> None:
    box = box.adjusted(0, size / 2, 0, -size / 2)
    for at in preview.order:
        line = preview.series[at].line
        xs = np.linspace(box.left(), box.right(), len(line)).tolist()
        ys = (box.bottom() - line * box.height()).tolist()
        pen = QPen(QColor(preview.colors[at]), size)
        pen.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
        pen.setCapStyle(Qt.PenCapStyle.FlatCap)
        painter.setPen(pen)
        painter.drawPolyline(QPolygonF([QPointF(x, y) for x, y in zip(xs, ys, strict=True)]))


def _dots(painter: QPainter, box: QRectF, preview: Preview, size: float) -> None:
    each = max(int(box.width() * box.height() / (40 + 2.6 * size**2) / len(preview.colors)), 1)
    box = box.adjusted(size / 2, size / 2, -size / 2, -size / 2)
    painter.setPen(Qt.PenStyle.NoPen)
    for at in preview.order:
        painter.setBrush(QColor(preview.colors[at]))
        for x, y in preview.series[at].dots[:each].tolist():
            center = QPointF(box.left() + x * box.width(), box.bottom() - y * box.height())
            painter.drawEllipse(center, size / 2, size / 2)


def _slots(painter: QPainter, box: QRectF, preview: Preview, pitch: float) -> list[QRectF]:
    """A box for each label, down the columns."""
    font = QFont(painting.font())
    font.setPixelSize(13)
    painter.setFont(font)
    down = max(int(box.height() // pitch), 1)
    width = min(box.width() // math.ceil(len(preview.colors) / down), 320)
    left, top = round(box.left()), round(box.top())
    return [
        QRectF(left + at // down * width, top + at % down * pitch, width - 4, pitch - 2)
        for at in range(len(preview.colors))
    ]


def _legend(painter: QPainter, box: QRectF, preview: Preview, size: float) -> None:
    slots = _slots(painter, box, preview, max(round(size) + 6, 22))
    for slot, label, color in zip(slots, preview.labels, preview.colors, strict=True):
        swatch = QRectF(slot.left(), round(slot.center().y() - size / 2), size, size)
        painter.fillRect(swatch, QColor(color))
        text = slot.adjusted(size + 6, 0, 0, 0)
        painting.draw_text(painter, text, label, painting.ink_on(preview.background))


def _text(painter: QPainter, box: QRectF, preview: Preview, size: float) -> None:
    slots = _slots(painter, box, preview, 22)
    for slot, label, color in zip(slots, preview.labels, preview.colors, strict=True):
        painting.draw_text(painter, slot, label, color)


def _fills(painter: QPainter, box: QRectF, preview: Preview, size: float) -> None:
    slots = _slots(painter, box, preview, min(max(box.height() // len(preview.colors), 26), 60))
    for slot, label, color in zip(slots, preview.labels, preview.colors, strict=True):
        painter.fillRect(slot, QColor(color))
        painting.draw_text(painter, slot.adjusted(8, 0, -4, 0), label, painting.ink_on(color))


def _shares(preview: Preview) -> list[tuple[float, float, QColor]]:
    """Where each concept's part begins and ends, from 0 to 1."""
    heights = np.array([series.height for series in preview.series]) + 1e-9
    ends = (heights.cumsum() / heights.sum()).tolist()
    return list(zip([0, *ends], ends, map(QColor, preview.colors), strict=False))


def _stacked(painter: QPainter, box: QRectF, preview: Preview, size: float) -> None:
    top = round(box.center().y() - size / 2)
    for start, end, color in _shares(preview):
        left, right = (round(box.left() + edge * box.width()) for edge in (start, end))
        painter.fillRect(QRectF(left, top, right - left, size), color)


def _pie(painter: QPainter, box: QRectF, preview: Preview, size: float) -> None:
    disc = QRectF(0, 0, *[min(box.width(), box.height())] * 2)
    disc.moveCenter(box.center())
    painter.setPen(Qt.PenStyle.NoPen)
    for start, end, color in _shares(preview):
        painter.setBrush(color)
        painter.drawPie(disc, round(1440 - start * 5760), -math.ceil((end - start) * 5760))


def _patchwork(painter: QPainter, box: QRectF, preview: Preview, size: float) -> None:
    """Fields of a map, about as wide as the mark."""
    columns, rows = (max(min(int(side // size), 56), 1) for side in (box.width(), box.height()))
    generator = np.random.default_rng(3)
    grid = np.stack(np.meshgrid(np.arange(columns + 1), np.arange(rows + 1)), axis=-1).astype(float)
    grid[1:-1, 1:-1] += generator.uniform(-0.33, 0.33, (rows - 1, columns - 1, 2))
    origin = box.center() - QPointF(columns, rows) * size / 2
    corners = [[origin + QPointF(x, y) * size for x, y in line] for line in grid.tolist()]
    owners = (generator.random((rows, columns)) * len(preview.colors)).astype(int).tolist()
    colors = [QColor(color) for color in preview.colors]
    for y, (upper, lower) in enumerate(pairwise(corners)):
        for x in range(columns):
            # The hairline closes the seams that antialiasing leaves between fields.
            painter.setPen(QPen(colors[owners[y][x]], 0.4))
            painter.setBrush(colors[owners[y][x]])
            painter.drawPolygon(QPolygonF([upper[x], upper[x + 1], lower[x + 1], lower[x]]))


def _stripes(painter: QPainter, box: QRectF, preview: Preview, size: float) -> None:
    """Stone's figure 3: fine stripes of two colors blend in the eye. Each band is a pair."""
    count = len(preview.colors)
    bands = min(count if count > 2 else 1, max(int(box.height() // 24), 1))
    for band in range(bands):
        top = round(box.top() + band * box.height() / bands)
        pair = [QColor(preview.colors[(band + step) % count]) for step in (0, 1)]
        for stripe in range(int(box.width() // size)):
            strip = QRectF(round(box.left()) + stripe * size, top, size, box.height() // bands - 4)
            painter.fillRect(strip, pair[stripe % 2])


@dataclass(frozen=True)
class MarkKind:
    """A way to draw the colors. `usual` is the mark that it is first drawn and judged as.

    Text and fills are no marks, so they have a `noun` and a `least_contrast` of their own.
    """

    title: str
    draw: Callable[[QPainter, QRectF, Preview, float], None]
    usual: Mark
    resizes: bool = True
    has_labels: bool = False
    noun: str | None = None
    least_contrast: float | None = None
    parts: str | None = None

    def marks(self, mark: Mark) -> str | None:
        """Return what a verdict calls the marks, if they are not bars, lines or dots."""
        return self.noun or (self.parts and f"{mark.pixels:g} px {self.parts}")


KINDS = {
    "bar": MarkKind("Bars", _bars, Mark("bar", 12)),
    "line": MarkKind("Lines", _lines, Mark("line", 2)),
    "dot": MarkKind("Dots", _dots, Mark("dot", 6)),
    "legend": MarkKind("Legend", _legend, Mark("bar", 12), has_labels=True, parts="swatches"),
    "stacked": MarkKind("Stacked bar", _stacked, Mark("bar", 32), parts="segments"),
    "pie": MarkKind("Pie", _pie, Mark("bar", 150), resizes=False, parts="slices"),
    "map": MarkKind("Map", _patchwork, Mark("bar", 24), parts="fields"),
    "stripes": MarkKind("Fine stripes", _stripes, Mark("bar", 2), parts="stripes"),
    "text": MarkKind("Colored text", _text, Mark(), False, True, "text", TEXT_CONTRAST),
    "fill": MarkKind("Fills behind text", _fills, Mark("bar", 150), False, True, "large fills", 0),
}
_LARGE, _KEY_LINE, _KEY_ENTRY = 200, 22, 130


def _areas(box: QRectF, preview: Preview, kind: str) -> tuple[QRectF, QRectF]:
    """The plot, and over it the key of a large preview, which may be empty."""
    margin = 16 if box.height() >= _LARGE else _SMALL_MARGIN
    box = box.adjusted(margin, margin, -margin, -margin)
    lines = math.ceil(len(preview.colors) / max(box.width() // _KEY_ENTRY, 1))
    if margin == _SMALL_MARGIN or KINDS[kind].has_labels or lines * _KEY_LINE > box.height() / 3:
        return box, QRectF()
    key = QRectF(box.left(), box.top() - 8, box.width(), lines * _KEY_LINE)
    return box.adjusted(0, key.height(), 0, 0), key


def judged_as(box: QRectF, preview: Preview, kind: str, size: float) -> Mark:
    """Return the mark to judge a preview by, which in a stack or a pie is the narrowest part."""
    plot = _areas(box, preview, kind)[0]
    lengths = {"stacked": plot.width(), "pie": math.pi * min(plot.width(), plot.height()) / 2}
    if kind in lengths and preview.colors:
        narrowest = min(end - start for start, end, _ in _shares(preview)) * lengths[kind]
        size = min(size, max(math.floor(narrowest), SMALLEST_MARK))
    return Mark(KINDS[kind].usual.shape, size)


def draw_preview(painter: QPainter, box: QRectF, preview: Preview, kind: str, size: float) -> None:
    """Draw one kind of mark at a size in pixels, on its background."""
    painter.save()
    painter.setClipRect(box)
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(QColor(preview.background))
    radius = 0 if box.height() >= _LARGE else 5
    painter.drawRoundedRect(box, radius, radius)
    if preview.colors:
        plot, key = _areas(box, preview, kind)
        KINDS[kind].draw(painter, plot, preview, size)
        if not key.isEmpty():
            _legend(painter, key, preview, 12)
    painter.restore()
