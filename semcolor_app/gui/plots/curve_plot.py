"""Every concept's association curve as a row of bars. Only the rows in view are drawn."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from PySide6.QtCore import QEvent, QPoint, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QHelpEvent,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QPixmap,
    QPolygonF,
    QResizeEvent,
    QWheelEvent,
)
from PySide6.QtWidgets import QScrollBar, QSizePolicy, QToolTip, QWidget

from semcolor_app.color.spaces import Floats, delta_e, hex_to_lab
from semcolor_app.gui.widgets import painting
from semcolor_app.gui.widgets.controls import tip
from semcolor_app.gui.widgets.theme import theme
from semcolor_app.palettes.palette import hue_order

_SHORTEST_ROW, _TALLEST_ROW = 58, 120
_TITLE, _FOOT, _SIDE = 20, 10, 8
_MOST_BARS = 400


@dataclass(frozen=True, eq=False)
class Curve:
    """`chosen` is the column to mark."""

    concept: str
    note: str
    values: Floats
    chosen: int
    is_guess: bool


class CurvePlot(QWidget):
    picked = Signal(str)
    assigned = Signal(str, str)
    pointed = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setMouseTracking(True)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.scroll_bar = QScrollBar()
        self.scroll_bar.valueChanged.connect(lambda: self.update())
        self.setAccessibleName("Association curves")
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self._curves: Sequence[Curve] = ()
        self._colors: tuple[str, ...] = ()
        self._names: Sequence[str] = ()
        self._style = theme()
        self._order: list[int] = []
        self._bars: dict[int, tuple[Floats, QPixmap]] = {}
        self._selected: int | None = None
        self._cursor: int | None = None

    def show_curves(
        self,
        curves: Sequence[Curve],
        colors: tuple[str, ...],
        names: Sequence[str],
        selected: int | None,
    ) -> None:
        moved = selected != self._selected
        self._curves, self._names, self._selected = curves, names, selected
        if (colors, theme()) != (self._colors, self._style):
            self._colors, self._style = colors, theme()
            self._prepare_colors()
        self._fit()
        if moved and selected is not None:
            top, bar = selected * self._row_height, self.scroll_bar
            bar.setValue(min(max(bar.value(), top + self._row_height - self.height()), top))

    def _prepare_colors(self) -> None:
        order = hue_order(self._colors)
        # More bars than pixels would only cost time.
        self._order = order[:: -(-len(order) // _MOST_BARS)]
        self._rank = np.argsort(order) * len(self._order) // len(order)
        shown = [self._colors[column] for column in self._order]
        lost = delta_e(hex_to_lab(shown), hex_to_lab([self._style.surface]))[:, 0] < 10
        self._inks = list(zip(map(QColor, shown), lost.tolist(), strict=True))
        self._cursor, self._bars = None, {}

    @property
    def _row_height(self) -> int:
        even = self.height() // max(len(self._curves), 1)
        return int(min(max(even, _SHORTEST_ROW), _TALLEST_ROW))

    def _row_box(self, row: int) -> QRectF:
        height = self._row_height
        return QRectF(0, row * height - self.scroll_bar.value(), self.width(), height)

    def _plot_box(self, row: int) -> QRectF:
        return self._row_box(row).adjusted(_SIDE, _TITLE, -_SIDE, -_FOOT)

    def _visible_rows(self) -> range:
        top, height = self.scroll_bar.value(), self._row_height
        return range(top // height, min((top + self.height()) // height + 1, len(self._curves)))

    def _fit(self) -> None:
        overflow = max(len(self._curves) * self._row_height - self.height(), 0)
        self.scroll_bar.setRange(0, overflow)
        self.scroll_bar.setPageStep(self.height())
        self.scroll_bar.setSingleStep(20)
        self.scroll_bar.setVisible(overflow > 0)
        self.update()

    def _bars_of(self, row: int) -> QPixmap:
        """Drawn once for a curve and a size, on whole device pixels."""
        values, scale = self._curves[row].values, self.devicePixelRatioF()
        size = (self._plot_box(row).size() * scale).toSize()
        if (drawn := self._bars.get(row)) and drawn[0] is values and drawn[1].size() == size:
            return drawn[1]
        pixmap = QPixmap(size)
        pixmap.fill(Qt.GlobalColor.transparent)
        edges = np.rint(np.linspace(0, size.width(), len(self._order) + 1)).astype(int)
        widths = np.diff(edges) - (size.width() / len(self._order) >= 6)
        heights = np.rint(values[self._order] * size.height()).astype(int)
        bars = zip(edges.tolist(), widths.tolist(), heights.tolist(), self._inks, strict=False)
        with QPainter(pixmap) as painter:
            painter.setOpacity(1 if np.ptp(values) else 0.3)
            painter.setPen(QColor(self._style.border))
            for left, width, height, (color, is_lost) in bars:
                painter.fillRect(left, size.height() - height, width, height, color)
                if is_lost:
                    painter.drawRect(left, size.height() - height, width - 1, height - 1)
        pixmap.setDevicePixelRatio(scale)
        return pixmap

    def point_of(self, row: int, column: int) -> QPointF:
        """The foot of a bar."""
        box = self._plot_box(row)
        across = (self._rank[column] + 0.5) / len(self._order)
        return QPointF(box.left() + across * box.width(), box.bottom() - 1)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(theme().surface))
            if self._selected is not None and len(self._curves) > 1:
                painter.fillRect(self._row_box(self._selected), QColor(theme().window))
            rows = self._visible_rows()
            self._bars = {row: (self._curves[row].values, self._bars_of(row)) for row in rows}
            for row, (_, bars) in self._bars.items():
                painter.drawPixmap(self._plot_box(row).topLeft(), bars)
            self._annotate(painter)

    def _annotate(self, painter: QPainter) -> None:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        for row in self._visible_rows():
            curve, box = self._curves[row], self._row_box(row)
            line = QRectF(_SIDE, box.top() + 2, box.width() - 2 * _SIDE, _TITLE - 2)
            painter.setFont(painting.font(bold=True))
            width = min(
                painter.fontMetrics().horizontalAdvance(curve.concept) + 10, line.width() / 2
            )
            title = QRectF(line.left(), line.top(), width, line.height())
            painting.draw_text(painter, title, curve.concept, theme().text)
            painter.setFont(painting.small_font(italic=curve.is_guess))
            painting.draw_text(painter, line.adjusted(width, 1, 0, 0), curve.note, theme().muted)
            self._draw_pointer(painter, self.point_of(row, curve.chosen), filled=True)
            if row == self._selected and self.hasFocus():
                painting.draw_outline(painter, box, theme().strong, 1.5)
                if self._cursor is not None:
                    self._draw_pointer(
                        painter, self.point_of(row, self._order[self._cursor]), False
                    )
        if not self._curves:
            painter.setFont(painting.font())
            invitation = "Type the categories of your chart on the left."
            painting.draw_text(
                painter, QRectF(self.rect()), invitation, theme().muted, painting.CENTER
            )

    def _draw_pointer(self, painter: QPainter, foot: QPointF, filled: bool) -> None:
        painter.setPen(QColor(theme().text))
        painter.setBrush(QColor(theme().text if filled else theme().surface))
        corners = [foot + QPointF(0, 3), foot + QPointF(-4, 9), foot + QPointF(4, 9)]
        painter.drawPolygon(QPolygonF(corners))

    def _hit(self, point: QPoint) -> tuple[int | None, int | None]:
        """The row under a point, and the column if it is over the bars."""
        row = (point.y() + self.scroll_bar.value()) // self._row_height
        if not 0 <= row < len(self._curves):
            return None, None
        box = self._plot_box(row)
        place = int((point.x() + 0.5 - box.left()) / box.width() * len(self._order) // 1)
        if not 0 <= place < len(self._order):
            return row, None
        column = self._order[place]
        # A short bar is easy to hit; the empty space over it only selects the row.
        top = box.bottom() - max(self._curves[row].values[column] * box.height() + 4, 12)
        return row, column if point.y() >= top else None

    def _describe(self, row: int, column: int) -> str:
        curve = self._curves[row]
        color = f"{self._names[column]} ({self._colors[column]})"
        return f"{curve.concept} and {color}: association {curve.values[column]:.2f}"

    def mousePressEvent(self, event: QMouseEvent) -> None:
        row, column = self._hit(event.position().toPoint())
        if row is not None and event.button() == Qt.MouseButton.LeftButton:
            concept = self._curves[row].concept
            self.picked.emit(concept)
            if column is not None:
                self.assigned.emit(concept, self._colors[column])

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        on_bar = self._hit(event.position().toPoint())[1] is not None
        shape = Qt.CursorShape.PointingHandCursor if on_bar else Qt.CursorShape.ArrowCursor
        self.setCursor(shape)

    def wheelEvent(self, event: QWheelEvent) -> None:
        self.scroll_bar.event(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, row = Qt.Key, self._selected
        if row is None:
            event.ignore()
        elif step := {key.Key_Up: -1, key.Key_Down: 1}.get(key(event.key())):
            self._cursor = None
            self.picked.emit(self._curves[(row + step) % len(self._curves)].concept)
        elif step := {key.Key_Left: -1, key.Key_Right: 1}.get(key(event.key())):
            start = self._rank[self._curves[row].chosen] if self._cursor is None else self._cursor
            self._cursor = int(start + step) % len(self._order)
            self.pointed.emit(self._describe(row, self._order[self._cursor]))
            self.update()
        elif event.key() in (key.Key_Return, key.Key_Space) and self._cursor is not None:
            self.assigned.emit(self._curves[row].concept, self._colors[self._order[self._cursor]])
        else:
            event.ignore()

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ToolTip and isinstance(event, QHelpEvent):
            row, column = self._hit(event.pos())
            text = "" if row is None or column is None else self._describe(row, column)
            QToolTip.showText(event.globalPos(), tip(text), self)
            return True
        return super().event(event)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit()
