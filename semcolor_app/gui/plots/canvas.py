"""A large chart on screen, and as an SVG or PNG file."""

from collections.abc import Sequence

from PySide6.QtCore import QBuffer, QPoint, QRect, QRectF, QSize, Signal
from PySide6.QtGui import QImage, QPainter, QPaintEvent, QResizeEvent
from PySide6.QtWidgets import QSizePolicy, QWidget

from semcolor_app.gui.plots.marks import KINDS, Chart, draw_chart


class Canvas(QWidget):
    resized = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._shown: tuple[Chart, str, float] | None = None
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setMinimumSize(240, 200)

    def show_chart(self, chart: Chart, kind: str, size: float) -> None:
        self._shown = chart, kind, size
        self.setAccessibleName(f"{KINDS[kind].title} at {size:g} px")
        self.update()

    def draw(self, painter: QPainter) -> None:
        if self._shown:
            draw_chart(painter, QRectF(self.rect()), *self._shown)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            self.draw(painter)

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.resized.emit()


def _size(canvases: Sequence[Canvas]) -> QSize:
    return QSize(sum(canvas.width() for canvas in canvases), canvases[0].height())


def _draw_side_by_side(painter: QPainter, canvases: Sequence[Canvas]) -> None:
    for canvas in canvases:
        canvas.draw(painter)
        painter.translate(canvas.width(), 0)


def as_svg(canvases: Sequence[Canvas]) -> bytes:
    from PySide6.QtSvg import QSvgGenerator

    buffer, svg = QBuffer(), QSvgGenerator()
    svg.setOutputDevice(buffer)
    svg.setResolution(96)
    svg.setSize(_size(canvases))
    svg.setViewBox(QRect(QPoint(), _size(canvases)))
    svg.setTitle("Semcolor preview")
    svg.setDescription(canvases[0].accessibleName())
    with QPainter(svg) as painter:
        _draw_side_by_side(painter, canvases)
    return bytes(buffer.data().data())


def as_png(canvases: Sequence[Canvas]) -> bytes:
    """At the screen's own density."""
    scale = canvases[0].devicePixelRatioF()
    image, buffer = QImage(_size(canvases) * scale, QImage.Format.Format_RGB32), QBuffer()
    image.setDevicePixelRatio(scale)
    with QPainter(image) as painter:
        _draw_side_by_side(painter, canvases)
    image.save(buffer, "PNG")  # type: ignore[call-overload]
    return bytes(buffer.data().data())
