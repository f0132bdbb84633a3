"""This module shows the candidate colors as a sheet of swatches."""

import math
from functools import partial

from PySide6.QtCore import QEvent, QPointF, QRectF, Qt
from PySide6.QtGui import (
    QColor,
    QContextMenuEvent,
    QHelpEvent,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QPen,
    QResizeEvent,
)
from PySide6.QtWidgets import QToolTip, QWidget

from semcolor_app.gui.state.session import Session
from semcolor_app.gui.widgets import painting
from semcolor_app.gui.widgets.controls import tip
from semcolor_app.gui.widgets.theme import theme
from semcolor_app.palettes.palette import hue_order
from semcolor_app.project.edits import toggle_exclusion

_LARGEST_CELL, _SMALL_PALETTE = 28, 20


class SwatchGrid(QWidget):
    """A click locks a candidate for the selected concept, and a right click excludes it."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._candidates: tuple[str, ...] = ()
        self._order: list[int] = []
        self._cursor = 0
        self.resize(290, 0)
        self.setAccessibleName("Candidate colors")
        self.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        self.setCursor(Qt.CursorShape.PointingHandCursor)
        session.solved.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        candidates = self._session.result.candidates
        if candidates != self._candidates:
            count = len(candidates)
            self._order = hue_order(candidates) if count > _SMALL_PALETTE else [*range(count)]
            self._candidates, self._cursor = candidates, min(self._cursor, count - 1)
            self._fit_height()
        self.update()

    def _columns(self, width: int) -> int:
        """Return as many as make the sheet about 2.5 times as wide as it is high."""
        return max(math.ceil(math.sqrt(2.5 * len(self._order))), width // _LARGEST_CELL, 1)

    def _fit_height(self) -> None:
        columns = self._columns(self.width())
        self.setFixedHeight(
            math.ceil(math.ceil(len(self._order) / columns) * self.width() / columns)
        )

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._fit_height()

    def _cell(self, place: int) -> QRectF:
        columns = self._columns(self.width())
        side = self.width() / columns
        row, column = divmod(place, columns)
        left, top = round(column * side), round(row * side)
        gap = 2 if side > 20 else 1 if side > 6 else 0
        return QRectF(left, top, round((column + 1) * side) - left - gap, round(side) - gap)

    def center_of(self, color: str) -> QPointF:
        """Return the middle of a candidate's swatch."""
        return self._cell(self._order.index(self._session.result.candidates.index(color))).center()

    def _place_at(self, point: QPointF) -> int | None:
        columns = self._columns(self.width())
        side = self.width() / columns
        place = int(point.y() // side) * columns + int(point.x() // side)
        return place if 0 <= place < len(self._order) else None

    def _color(self, place: int) -> str:
        return self._session.result.candidates[self._order[place]]

    def _describe(self, place: int) -> str:
        result, color = self._session.result, self._color(place)
        text = f"{result.candidate_names[self._order[place]]}, {color}"
        if color in result.colors:
            text += f", the color of {result.labels[result.colors.index(color)]}"
        return f"{text}, excluded" if color in result.document.excluded else text

    def paintEvent(self, event: QPaintEvent) -> None:
        result = self._session.result
        used, excluded = set(result.colors), result.document.excluded
        with QPainter(self) as painter:
            for place in range(len(self._order)):
                painter.fillRect(self._cell(place), QColor(self._color(place)))
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for place, column in enumerate(self._order):
                if (color := result.candidates[column]) in used or color in excluded:
                    self._mark(painter, self._cell(place), color, color in excluded)
            if self.hasFocus():
                painting.draw_outline(painter, self._cell(self._cursor), theme().text)

    def _mark(self, painter: QPainter, cell: QRectF, color: str, excluded: bool) -> None:
        ink, radius = QColor(painting.ink_on(color)), max(cell.width() * 0.2, 2.7)
        painter.setPen(QPen(ink, 1.5))
        if excluded:
            painter.drawLine(cell.bottomLeft(), cell.topRight())
            painter.drawLine(cell.topLeft(), cell.bottomRight())
        else:
            painter.setBrush(ink)
            painter.drawEllipse(cell.center(), radius - 0.7, radius - 0.7)

    def _assign(self, place: int) -> None:
        if label := self._session.selected:
            self._session.lock(label, self._color(place))

    def _exclude(self, place: int) -> None:
        self._session.edit("Exclude Color", partial(toggle_exclusion, color=self._color(place)))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        place = self._place_at(event.position())
        if place is not None and event.button() == Qt.MouseButton.LeftButton:
            self._cursor = place
            self._assign(place)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        by_mouse = event.reason() == QContextMenuEvent.Reason.Mouse
        place = self._place_at(QPointF(event.pos())) if by_mouse else self._cursor
        if place is not None:
            self._exclude(place)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key, columns = Qt.Key, self._columns(self.width())
        steps = {key.Key_Left: -1, key.Key_Right: 1, key.Key_Up: -columns, key.Key_Down: columns}
        if step := steps.get(key(event.key())):
            self._cursor = min(max(self._cursor + step, 0), len(self._order) - 1)
            self.setAccessibleDescription(self._describe(self._cursor))
            self._session.confirmed.emit(self._describe(self._cursor))
            self.update()
        elif event.key() in (key.Key_Return, key.Key_Enter, key.Key_Space):
            self._assign(self._cursor)
        elif event.key() in (key.Key_Delete, key.Key_Backspace):
            self._exclude(self._cursor)
        else:
            super().keyPressEvent(event)

    def event(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.ToolTip and isinstance(event, QHelpEvent):
            place, label = self._place_at(QPointF(event.pos())), self._session.selected
            hint = f"\nClick to lock it for {label}." if label else ""
            hint += "\nRight-click to exclude or restore it."
            text = "" if place is None else self._describe(place) + hint
            QToolTip.showText(event.globalPos(), tip(text), self)
            return True
        return super().event(event)
