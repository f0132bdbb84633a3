"""This module draws association curves, each as a row of bars in the candidate colors."""

from collections.abc import Sequence
from html import escape

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPoint, QPointF, Qt, Signal
from PySide6.QtGui import QFontMetrics, QKeyEvent, QWheelEvent
from PySide6.QtWidgets import QScrollBar

from semcolor_app.color.spaces import Floats, delta_e, hex_to_lab
from semcolor_app.gui.plots.curves import Curve
from semcolor_app.gui.plots.plot import Plot
from semcolor_app.gui.widgets.controls import shortened
from semcolor_app.gui.widgets.painting import small_font
from semcolor_app.gui.widgets.theme import theme
from semcolor_app.palettes.palette import hue_order
from semcolor_app.project.result import Result

# These sizes are in pixels, which are also the units of the plot's y axis.
_SHORTEST_ROW, _TALLEST_ROW, _TITLE, _FOOT = 58, 230, 21, 11
# More bars than pixels would only cost time.
_MOST_BARS, _VARIED = 400, 0.5


class CurvePlot(Plot):
    """A stack of curves that share one zoom. Only the rows in view are drawn.

    A compact plot shows a single curve without axes, in a side pane.
    """

    picked = Signal(str)
    assigned = Signal(str, str)
    pointed = Signal(str)

    def __init__(self, name: str, is_compact: bool = False) -> None:
        super().__init__(name)
        self._is_in_side_pane = is_compact
        self._drawn: object = None
        self.curves: Sequence[Curve] = ()
        self._colors: Sequence[str] = ()
        self._names: Sequence[str] = ()
        self._order: list[int] = []
        self._selected: int | None = None
        self._cursor: int | None = None
        self.scroll_bar = QScrollBar()
        self.scroll_bar.setSingleStep(20)
        self.scroll_bar.valueChanged.connect(self._draw)
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setAntialiasing(False)
        self.hideAxis("bottom")
        self.getAxis("left").setWidth(20)
        self.showAxis("left", not is_compact)
        self.box.invertY()
        self.box.setMouseEnabled(y=False)
        self.box.sigResized.connect(self._draw)
        self.box.sigRangeChangedManually.connect(self._draw)

    def show_curves(self, curves: Sequence[Curve], result: Result, selected: int | None) -> None:
        """Draw the curves over a Result's candidates, and scroll a newly selected row into view."""
        colors, names = result.candidates, result.candidate_names
        shown = [(c.concept, c.title, c.note, c.chosen, c.values.tobytes()) for c in curves]
        if (shown, colors, selected, theme()) == self._drawn:
            return
        self._drawn, moved = (shown, colors, selected, theme()), selected != self._selected
        self.curves, self._colors, self._names, self._selected = curves, colors, names, selected
        order = hue_order(colors)
        # A style's variations on its colors would blur the curve, but a chosen one keeps its bar.
        varied = {
            at for at, each in enumerate(result.problem.swatches) if each.departure >= _VARIED
        }
        designed = [column for column in order if column not in varied] or order
        kept = {*designed[:: -(-len(designed) // _MOST_BARS)], *(curve.chosen for curve in curves)}
        self._order, self._cursor = [column for column in order if column in kept], None
        self.set_extent((0, len(self._order)), (0, 1e6))
        self._draw()
        if moved and selected is not None:
            top, bar = selected * self._row_height, self.scroll_bar
            bar.setValue(min(max(bar.value(), top + self._row_height - bar.pageStep()), top))

    @property
    def _row_height(self) -> int:
        even = self.box.height() // max(len(self.curves), 1)
        return int(
            max(even, 1) if self._is_in_side_pane else np.clip(even, _SHORTEST_ROW, _TALLEST_ROW)
        )

    def _y(self, row: int, value: float) -> float:
        room = self._row_height - _FOOT - (2 if self._is_in_side_pane else _TITLE)
        return (row + 1) * self._row_height - _FOOT - value * room

    def _draw(self) -> None:
        height, step, bar = int(self.box.height()), self._row_height, self.scroll_bar
        bar.setRange(0, max(len(self.curves) * step - height, 0))
        bar.setPageStep(height)
        bar.setVisible(bar.maximum() > 0 and bar.parent() is not None)
        self.start_over()
        self.box.setYRange(bar.value(), bar.value() + height, padding=0)
        rows = range(len(self.curves))[bar.value() // step : (bar.value() + height) // step + 1]
        ticks = [(self._y(row, value), str(value)) for row in rows for value in (0, 1)]
        self.getAxis("left").setTicks([ticks])
        colors = [self._colors[column] for column in self._order]
        is_faint = delta_e(hex_to_lab(colors), hex_to_lab([theme().surface]))[:, 0] < 10
        rim, no_rim = pg.mkPen(theme().border), pg.mkPen(None)
        pens = [rim if faint else no_rim for faint in is_faint]
        for row in rows:
            self._draw_row(row, colors, pens)

    def _heights(self, curve: Curve) -> Floats:
        """Without an axis to read, a curve that has a shape fills its row."""
        fills = self._is_in_side_pane and np.ptp(curve.values)
        return curve.values / curve.values.max() if fills else curve.values

    def _is_shaded(self, curve: Curve) -> bool:
        """The selected concept's rows are shaded, if there are rows of other concepts."""
        is_mixed = self.curves[0].concept != self.curves[-1].concept
        return is_mixed and curve.concept == self.curves[self._selected or 0].concept

    def _draw_row(self, row: int, colors: list[str], pens: list[object]) -> None:
        curve, foot, count = self.curves[row], self._y(row, 0), len(colors)
        if self._selected is not None and self._is_shaded(curve):
            top, step = row * self._row_height, self._row_height
            shade = {"brush": theme().window, "pen": pg.mkPen(None)}
            self.addItem(pg.BarGraphItem(x0=[0], x1=[count], y0=top, height=step, **shade))
        left, right = self.box.viewRange()[0]
        if not self._is_in_side_pane:
            self._add_title(curve, left, row)
        if not curve.values.any():
            return
        width = 0.85 if self.box.width() / (right - left) >= 6 else 1
        tops = foot + self._heights(curve)[self._order] * (self._y(row, 1) - foot)
        across = np.arange(count) + 0.5
        bars = pg.BarGraphItem(x=across, width=width, y0=tops, y1=foot, brushes=colors, pens=pens)
        bars.setOpacity(1 if np.ptp(curve.values) else 0.3)
        self.addItem(bars)
        self.add_text("▲", self._order.index(curve.chosen) + 0.5, foot + 6, theme().text)
        if row == self._selected and self._cursor is not None:
            self.add_text("△", self._cursor + 0.5, foot + 6, theme().text)

    def _add_title(self, curve: Curve, left: float, row: int) -> None:
        title = self.add_text("", left, row * self._row_height, theme().muted, (0, 0))
        metrics, room = QFontMetrics(small_font(bold=True)), int(self.box.width()) - 16
        name = metrics.elidedText(shortened(curve.title), Qt.TextElideMode.ElideRight, room)
        room -= metrics.horizontalAdvance(name)
        note = metrics.elidedText(shortened(curve.note), Qt.TextElideMode.ElideRight, room)
        title.setHtml(f"<b style='color: {theme().text}'>{escape(name)}</b> &nbsp;{escape(note)}")

    def point_of(self, row: int, column: int) -> QPoint:
        """Return the pixel at the foot of a bar."""
        return self.pixel_of(self._order.index(column) + 0.5, self._y(row, 0) - 1)

    def _hit(self, point: QPointF) -> tuple[int | None, int | None]:
        """Return the row under a point, and the column if the point is on a bar."""
        row, place = int(point.y() // self._row_height), int(point.x() // 1)
        if not (0 <= row < len(self.curves) and 0 <= place < len(self._order)):
            return None, None
        column = self._order[place]
        if not self.curves[row].values.any():
            return row, None
        # A short bar is easy to hit; the empty space over it only selects the row.
        top = min(self._y(row, self._heights(self.curves[row])[column]) - 4, self._y(row, 0) - 12)
        return row, column if point.y() >= top else None

    def _in_words(self, row: int, column: int) -> str:
        curve, color = self.curves[row], f"{self._names[column]} ({self._colors[column]})"
        return f"{curve.concept} and {color}: association {curve.values[column]:.2f}"

    def describe(self, point: QPointF) -> str:
        row, column = self._hit(point)
        if row is None:
            return ""
        return self.curves[row].note if column is None else self._in_words(row, column)

    def activate(self, point: QPointF) -> None:
        row, column = self._hit(point)
        if row is not None:
            concept = self.curves[row].concept
            self.picked.emit(concept)
            if column is not None:
                self.assigned.emit(concept, self._colors[column])

    def wheelEvent(self, event: QWheelEvent) -> None:
        """Zoom, unless there are more rows to scroll to and Ctrl is not held."""
        zooms = event.modifiers() == Qt.KeyboardModifier.ControlModifier
        if self.scroll_bar.maximum() and not zooms:
            self.scroll_bar.event(event)
        else:
            super().wheelEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, row = Qt.Key, self._selected
        if row is None:
            event.ignore()
        elif step := {key.Key_Up: -1, key.Key_Down: 1}.get(key(event.key())):
            concepts = list(dict.fromkeys(curve.concept for curve in self.curves))
            at = concepts.index(self.curves[row].concept) + step
            self.picked.emit(concepts[at % len(concepts)])
        elif step := {key.Key_Left: -1, key.Key_Right: 1}.get(key(event.key())):
            chosen = self._order.index(self.curves[row].chosen)
            start = chosen if self._cursor is None else self._cursor
            self._cursor = (start + step) % len(self._order)
            self.pointed.emit(self._in_words(row, self._order[self._cursor]))
            self._draw()
        elif event.key() in (key.Key_Return, key.Key_Space) and self._cursor is not None:
            self.assigned.emit(self.curves[row].concept, self._colors[self._order[self._cursor]])
        else:
            event.ignore()
