"""Two concepts and their colors: the bipartite graph, and all color pairs (Mukherjee, figure 1)."""

from dataclasses import dataclass

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QSizePolicy, QWidget

from semcolor_app.assignment.reader import all_pair_distances, predict_readers
from semcolor_app.color.spaces import Floats, delta_e, hex_to_lab
from semcolor_app.gui.widgets import painting
from semcolor_app.gui.widgets.theme import theme
from semcolor_app.project.notices import percent
from semcolor_app.project.result import Result

_BINS, _MOST_COLORS = 25, 250


@dataclass(frozen=True)
class _Pair:
    labels: tuple[str, str]
    colors: tuple[str, str]
    table: Floats
    distance: float
    shares: Floats
    pairs: int


class PairView(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._pair: _Pair | None = None
        self.setAccessibleName("The pair's associations, and its place among all color pairs")
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setMinimumHeight(130)

    def show_pair(self, result: Result, first: int, second: int) -> str:
        """Draw the pair, and give it in words."""
        curves = result.rated[[first, second]]
        table = curves[:, [result.chosen[first], result.chosen[second]]]
        readers = predict_readers(table)
        everywhere = all_pair_distances(curves[:, :: -(-curves.shape[1] // _MOST_COLORS)])
        counts = np.histogram(everywhere, _BINS, (0, 1))[0]
        colors = result.colors[first], result.colors[second]
        self._pair = _Pair(
            (result.labels[first], result.labels[second]),
            colors,
            table,
            readers.semantic_distance,
            counts / max(counts.max(), 1),
            len(everywhere),
        )
        self.update()
        lab = hex_to_lab(colors)
        beaten = (everywhere < readers.semantic_distance - 1e-9).sum() / max(len(everywhere), 1)
        return (
            f"Shown only these two, {percent(readers.accuracy)} of readers would match them: "
            f"semantic distance {readers.semantic_distance:.2f}, higher than for "
            f"{int(beaten * 100)}% of the palette's color pairs. "
            f"The colors are ΔE {delta_e(lab, lab)[0, 1]:.0f} apart."
        )

    def paintEvent(self, event: QPaintEvent) -> None:
        if self._pair:
            width, height = self.width(), min(self.height(), 240)
            with QPainter(self) as painter:
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                painter.setFont(painting.small_font())
                _draw_graph(painter, QRectF(0, 4, width * 0.44, height - 8), self._pair)
                _draw_histogram(
                    painter, QRectF(width * 0.5, 4, width * 0.48, height - 8), self._pair
                )


def _draw_graph(painter: QPainter, box: QRectF, pair: _Pair) -> None:
    """An edge is as thick as its association is strong."""
    xs = [box.left() + box.width() * share for share in (0.25, 0.75)]
    for concept, color in np.ndindex(2, 2):
        top, bottom = QPointF(xs[concept], box.top() + 22), QPointF(xs[color], box.bottom() - 28)
        strength, assigned = float(pair.table[concept, color]), concept == color
        ink = QColor(theme().text if assigned else theme().strong)
        painter.setPen(QPen(ink, 0.5 + 8 * strength, c=Qt.PenCapStyle.RoundCap))
        painter.drawLine(top, bottom)
        spot = (top + bottom) / 2 if assigned else top * 0.78 + bottom * 0.22
        inward = 1 if concept == 0 else -1
        spot += QPointF(-22 * inward, 0) if assigned else QPointF(14 * inward, -12)
        number = QRectF(spot.x() - 20, spot.y() - 8, 40, 16)
        painting.draw_text(painter, number, f"{strength:.2f}", theme().muted, painting.CENTER)
    for x, concept, color in zip(xs, pair.labels, pair.colors, strict=True):
        name = QRectF(x - box.width() / 4, box.top(), box.width() / 2, 16)
        painting.draw_text(painter, name, concept, theme().text, painting.CENTER)
        painting.draw_swatch(painter, QRectF(x - 15, box.bottom() - 30, 30, 30), color)


def _draw_histogram(painter: QPainter, box: QRectF, pair: _Pair) -> None:
    plot = box.adjusted(0, 20, 0, -18)
    step = plot.width() / _BINS
    for at, share in enumerate(pair.shares.tolist()):
        height = share * plot.height()
        bar = QRectF(plot.left() + at * step, plot.bottom() - height, step - 1, height)
        painter.fillRect(bar, QColor(theme().border))
    x = plot.left() + pair.distance * plot.width()
    painter.setPen(QPen(QColor(theme().text), 2))
    painter.drawLine(QPointF(x, plot.top() - 2), QPointF(x, plot.bottom()))
    flag = QRectF(min(max(x - 30, box.left()), box.right() - 56), box.top(), 60, 16)
    painting.draw_text(painter, flag, "this pair", theme().text, painting.CENTER)
    axis = QRectF(plot.left(), plot.bottom() + 2, plot.width(), 16)
    painting.draw_text(painter, axis, "0", theme().muted)
    painting.draw_text(painter, axis, "1", theme().muted, painting.RIGHT)
    title = f"Semantic distance of {pair.pairs:,} pairs"
    painting.draw_text(painter, axis.adjusted(12, 0, -12, 0), title, theme().muted, painting.CENTER)
