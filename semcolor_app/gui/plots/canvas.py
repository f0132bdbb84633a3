"""This module shows one large preview, and saves previews side by side."""

from collections.abc import Sequence

from PySide6.QtCore import QRectF, QSize, Signal
from PySide6.QtGui import QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from semcolor_app.gui.plots.image_files import png_file, svg_file
from semcolor_app.gui.plots.marks import KINDS, Preview, draw_preview


class Canvas(QWidget):
    """A widget that one preview fills."""

    resized = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._shown: tuple[Preview, str, float] | None = None
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setMinimumSize(240, 200)

    def show_preview(self, preview: Preview, kind: str, size: float) -> None:
        self._shown = preview, kind, size
        self.setAccessibleName(f"{KINDS[kind].title} at {size:g} px")
        self.update()

    def draw(self, painter: QPainter) -> None:
        if self._shown:
            draw_preview(painter, QRectF(self.rect()), *self._shown)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            self.draw(painter)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.resized.emit()


def canvas_file(canvases: Sequence[Canvas], suffix: str) -> bytes:
    """Return the canvases side by side as an SVG file, or a PNG at the screen's own density."""

    def paint(painter: QPainter) -> None:
        for canvas in canvases:
            canvas.draw(painter)
            painter.translate(canvas.width(), 0)

    first = canvases[0]
    size = QSize(sum(canvas.width() for canvas in canvases), first.height())
    if suffix == ".svg":
        return svg_file(size, paint, first.accessibleName())
    return png_file(size, paint, first.devicePixelRatioF())
