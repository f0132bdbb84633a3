"""This module draws marks at their true size. One unit of the painter is one CSS pixel."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QPainter, QPen, QPolygonF

from semcolor_app.color.size import SMALLEST_MARK, TEXT_CONTRAST, Mark
from semcolor_app.color.vision import simulate
from semcolor_app.gui.plots.sample_data import Series, series_for
from semcolor_app.gui.state.session import Session
from semcolor_app.gui.state.viewing import Viewing
from semcolor_app.gui.widgets import painting

_SHORTEST_BAR_ROW = 12


@dataclass(frozen=True)
class Chart:
    """What a preview draws. `order` is that of painting: grayed concepts go under the rest."""

    labels: tuple[str, ...]
    colors: tuple[str, ...]
    series: tuple[Series, ...]
    order: tuple[int, ...]
    background: str


def chart_of(session: Session, viewing: Viewing) -> Chart:
    """Return the colors as they are seen, with all but the highlighted concepts grayed."""
    result = session.result
    background, *colors = simulate(
        [viewing.requirements(result, Mark()).background, *viewing.colors(result)], viewing.vision
    )
    lit = [not session.highlight or label in session.highlight for label in result.labels]
    gray = "#4a4a4a" if painting.ink_on(background) == "#ffffff" else "#d6d6d6"
    shown = tuple(color if on else gray for color, on in zip(colors, lit, strict=True))
    series = series_for(tuple(c.values for c in result.document.concepts), viewing.own_data)
    order = tuple(sorted(range(len(lit)), key=lit.__getitem__))
    return Chart(result.labels, shown, series, order, background)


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
        room, series = box.height() / rows - 2, chart.series[at]
        bottom = round(box.top() + box.height() * (row + 1) / rows - room * series.foot)
        height = max(round(room * series.height), 1)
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


def _slots(painter: QPainter, box: QRectF, chart: Chart, pitch: float) -> list[QRectF]:
    """A box for each label, down the columns."""
    font = QFont(painting.font())
    font.setPixelSize(13)
    painter.setFont(font)
    down = max(int(box.height() // pitch), 1)
    width = min(box.width() // math.ceil(len(chart.colors) / down), 320)
    left, top = round(box.left()), round(box.top())
    return [
        QRectF(left + at // down * width, top + at % down * pitch, width - 4, pitch - 2)
        for at in range(len(chart.colors))
    ]


def _legend(painter: QPainter, box: QRectF, chart: Chart, size: float) -> None:
    slots = _slots(painter, box, chart, max(round(size) + 6, 22))
    for slot, label, color in zip(slots, chart.labels, chart.colors, strict=True):
        swatch = QRectF(slot.left(), round(slot.center().y() - size / 2), size, size)
        painter.fillRect(swatch, QColor(color))
        text = slot.adjusted(size + 6, 0, 0, 0)
        painting.draw_text(painter, text, label, painting.ink_on(chart.background))


def _text(painter: QPainter, box: QRectF, chart: Chart, size: float) -> None:
    slots = _slots(painter, box, chart, 22)
    for slot, label, color in zip(slots, chart.labels, chart.colors, strict=True):
        painting.draw_text(painter, slot, label, color)


def _fills(painter: QPainter, box: QRectF, chart: Chart, size: float) -> None:
    slots = _slots(painter, box, chart, min(max(box.height() // len(chart.colors), 26), 60))
    for slot, label, color in zip(slots, chart.labels, chart.colors, strict=True):
        painter.fillRect(slot, QColor(color))
        painting.draw_text(painter, slot.adjusted(8, 0, -4, 0), label, painting.ink_on(color))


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
    disc = QRectF(0, 0, *[min(box.width(), box.height())] * 2)
    disc.moveCenter(box.center())
    painter.setPen(Qt.PenStyle.NoPen)
    for start, end, color in _shares(chart):
        painter.setBrush(color)
        painter.drawPie(disc, round(1440 - start * 5760), -math.ceil((end - start) * 5760))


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
    """`usual` is the mark that it is first drawn and judged as; only some have a size to change.

    Kinds that are no marks have a `noun` and a `least_contrast` of their own.
    """

    title: str
    draw: Callable[[QPainter, QRectF, Chart, float], None]
    usual: Mark
    resizes: bool = True
    has_labels: bool = False
    noun: str | None = None
    least_contrast: float | None = None
    parts: str | None = None

    def marks(self, mark: Mark) -> str | None:
        """What a verdict calls the marks, where they are no bars, lines or dots."""
        return self.noun or (self.parts and f"{mark.pixels:g} px {self.parts}")


KINDS = {
    "bar": ChartKind("Bars", _bars, Mark("bar", 12)),
    "line": ChartKind("Lines", _lines, Mark("line", 2)),
    "dot": ChartKind("Dots", _dots, Mark("dot", 6)),
    "legend": ChartKind("Legend", _legend, Mark("bar", 12), has_labels=True, parts="swatches"),
    "stacked": ChartKind("Stacked bar", _stacked, Mark("bar", 32), parts="segments"),
    "pie": ChartKind("Pie", _pie, Mark("bar", 150), resizes=False, parts="slices"),
    "map": ChartKind("Map", _patchwork, Mark("bar", 24), parts="fields"),
    "stripes": ChartKind("Fine stripes", _stripes, Mark("bar", 2), parts="stripes"),
    "text": ChartKind("Colored text", _text, Mark(), False, True, "text", TEXT_CONTRAST),
    "fill": ChartKind("Fills behind text", _fills, Mark("bar", 150), False, True, "large fills", 0),
}
_LARGE, _KEY_LINE, _KEY_ENTRY = 200, 22, 130


def _areas(box: QRectF, chart: Chart, kind: str) -> tuple[QRectF, QRectF]:
    """The plot, and over it the key of a large chart, which may be empty."""
    margin = 16 if box.height() >= _LARGE else 6
    box = box.adjusted(margin, margin, -margin, -margin)
    lines = math.ceil(len(chart.colors) / max(box.width() // _KEY_ENTRY, 1))
    if margin == 6 or KINDS[kind].has_labels or lines * _KEY_LINE > box.height() / 3:
        return box, QRectF()
    key = QRectF(box.left(), box.top() - 8, box.width(), lines * _KEY_LINE)
    return box.adjusted(0, key.height(), 0, 0), key


def judged_as(box: QRectF, chart: Chart, kind: str, size: float) -> Mark:
    """A stacked bar or a pie is only as legible as its narrowest part."""
    plot = _areas(box, chart, kind)[0]
    lengths = {"stacked": plot.width(), "pie": math.pi * min(plot.width(), plot.height()) / 2}
    if kind in lengths and chart.colors:
        narrowest = min(end - start for start, end, _ in _shares(chart)) * lengths[kind]
        size = min(size, max(math.floor(narrowest), SMALLEST_MARK))
    return Mark(KINDS[kind].usual.shape, size)


def draw_chart(painter: QPainter, box: QRectF, chart: Chart, kind: str, size: float) -> None:
    painter.save()
    painter.setClipRect(box)
    painter.fillRect(box, QColor(chart.background))
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    if chart.colors:
        plot, key = _areas(box, chart, kind)
        KINDS[kind].draw(painter, plot, chart, size)
        if not key.isEmpty():
            _legend(painter, key, chart, 12)
    painter.restore()
