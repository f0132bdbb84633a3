"""This module turns anything that a QPainter can draw into an SVG or PNG file."""

from collections.abc import Callable

from PySide6.QtCore import QBuffer, QPoint, QRect, QSize
from PySide6.QtGui import QImage, QImageWriter, QPainter
from PySide6.QtSvg import QSvgGenerator

Paint = Callable[[QPainter], None]


def svg_file(size: QSize, paint: Paint, title: str) -> bytes:
    """Return what a function paints as the bytes of an SVG file."""
    buffer, svg = QBuffer(), QSvgGenerator()
    svg.setOutputDevice(buffer)
    svg.setResolution(96)
    svg.setSize(size)
    svg.setViewBox(QRect(QPoint(), size))
    svg.setTitle(title)
    svg.setDescription("A preview made with Semcolor")
    with QPainter(svg) as painter:
        paint(painter)
    return bytes(buffer.data().data())


def png_file(size: QSize, paint: Paint, scale: float) -> bytes:
    """Return what a function paints as the bytes of a PNG file, with `scale` pixels to a unit."""
    # With an alpha channel, Qt draws text without a screen's colored fringes.
    image, buffer = QImage(size * scale, QImage.Format.Format_ARGB32_Premultiplied), QBuffer()
    image.fill(0)
    image.setDevicePixelRatio(scale)
    with QPainter(image) as painter:
        paint(painter)
    QImageWriter(buffer, b"png").write(image.convertToFormat(QImage.Format.Format_RGB32))
    return bytes(buffer.data().data())
