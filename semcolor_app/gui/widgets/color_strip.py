"""This module shows a few colors as a row of small swatches."""

from collections.abc import Sequence

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from semcolor_app.gui.widgets.painting import draw_swatch

_SIDE, _GAP, _LEAST_STEP = 24, 3, 19


class ColorStrip(QWidget):
    """A row of swatches, which narrow a little to fit its width; the rest are left out."""

    def __init__(self, name: str) -> None:
        super().__init__()
        self.colors: Sequence[str] = ()
        self.setAccessibleName(name)
        self.setFixedHeight(_SIDE)

    def show_colors(self, colors: Sequence[str]) -> None:
        """Show these colors in place of the last."""
        self.colors = colors
        self.setAccessibleDescription(", ".join(colors))
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        room = self.width() // max(len(self.colors), 1)
        step = max(min(_SIDE + _GAP, room), _LEAST_STEP)
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for at, color in enumerate(self.colors[: self.width() // step]):
                draw_swatch(painter, QRectF(at * step, 0, step - _GAP, _SIDE), color)
