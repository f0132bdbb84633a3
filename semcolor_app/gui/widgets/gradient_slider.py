"""This module holds a slider whose track shows the colors that it leads to."""

from collections.abc import Sequence

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QLinearGradient, QMouseEvent, QPainter, QPaintEvent, QPen

from semcolor_app.gui.widgets.sliders import Slider
from semcolor_app.gui.widgets.theme import theme

_TRACK, _HANDLE = 12, 8


class GradientSlider(Slider):
    """A slider that jumps to a press anywhere on its track, and can be dragged on from there."""

    _stops: Sequence[str] = ()
    _color = "#808080"

    def show_gradient(self, stops: Sequence[str], color: str) -> None:
        """Show evenly spaced colors on the track, and the present color in the handle."""
        self._stops, self._color = stops, color
        self.update()

    @property
    def _travel(self) -> float:
        return self.width() - 2 * (_HANDLE + 2)

    def handle_center(self) -> QPointF:
        share = self.value() / max(self.maximum(), 1)
        return QPointF(_HANDLE + 2 + share * self._travel, self.height() / 2)

    def _move_to(self, x: float) -> None:
        self.setValue(round((x - _HANDLE - 2) / self._travel * self.maximum()))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self.setFocus(Qt.FocusReason.MouseFocusReason)
            self.setSliderDown(True)
            # Taking hold of the handle must not change the color.
            if abs(event.position().x() - self.handle_center().x()) > _HANDLE:
                self._move_to(event.position().x())

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self.isSliderDown():
            self._move_to(event.position().x())

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self.setSliderDown(False)

    def paintEvent(self, event: QPaintEvent) -> None:
        center = self.handle_center()
        gradient = QLinearGradient(_HANDLE + 2, 0, _HANDLE + 2 + self._travel, 0)
        for at, stop in enumerate(self._stops):
            gradient.setColorAt(at / (len(self._stops) - 1), QColor(stop))
        track = QRectF(2.5, center.y() - _TRACK / 2, self.width() - 5, _TRACK)
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            painter.setPen(QPen(QColor(theme().border), 0.5))
            painter.setBrush(gradient)
            painter.drawRoundedRect(track, _TRACK / 2, _TRACK / 2)
            rim = QPen(QColor(theme().text), 2) if self.hasFocus() else QPen(QColor(theme().strong))
            painter.setPen(rim)
            painter.setBrush(QColor("#ffffff"))
            painter.drawEllipse(center, _HANDLE + 0.5, _HANDLE + 0.5)
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(QColor(self._color))
            painter.drawEllipse(center, _HANDLE - 2.5, _HANDLE - 2.5)
