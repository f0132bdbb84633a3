"""This module shows a few colors as a row of small swatches."""

from collections.abc import Sequence

from PySide6.QtCore import QRectF
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from semcolor_app.gui.widgets.painting import draw_swatch

_SIDE, _GAP = 24, 3


class ColorStrip(QWidget):
    """A row of swatches, which narrow to fit its width."""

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
        step = min(_SIDE + _GAP, self.width() // max(len(self.colors), 1))
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for at, color in enumerate(self.colors):
                draw_swatch(painter, QRectF(at * step, 0, max(step - _GAP, 2), _SIDE), color)
