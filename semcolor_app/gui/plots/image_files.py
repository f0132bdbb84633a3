"""This module turns anything that a QPainter can draw into an SVG or PNG file."""

from collections.abc import Callable

from PySide6.QtCore import QBuffer, QPoint, QRect, QSize
from PySide6.QtGui import QImage, QImageWriter, QPainter
from PySide6.QtSvg import QSvgGenerator

from semcolor_app.gui.widgets.controls import shortened


def image_file(
    suffix: str, size: QSize, title: str, paint: Callable[[QPainter], None], scale: float = 1
) -> bytes:
    """Return the bytes of a ".svg" or ".png" file; a PNG has `scale` pixels to each unit."""
    buffer = QBuffer()
    if suffix == ".svg":
        svg = QSvgGenerator()
        svg.setOutputDevice(buffer)
        svg.setResolution(96)
        svg.setSize(size)
        svg.setViewBox(QRect(QPoint(), size))
        svg.setTitle(shortened(title))
        svg.setDescription("Made with Semcolor")
        with QPainter(svg) as painter:
            paint(painter)
    else:
        # With an alpha channel, Qt draws text without a screen's colored fringes.
        image = QImage(size * scale, QImage.Format.Format_ARGB32_Premultiplied)
        image.fill(0)
        image.setDevicePixelRatio(scale)
        with QPainter(image) as painter:
            paint(painter)
        QImageWriter(buffer, b"png").write(image.convertToFormat(QImage.Format.Format_RGB32))
    return bytes(buffer.data().data())
