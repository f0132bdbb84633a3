"""Strokes that several panels paint with."""

from functools import cache, lru_cache

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QFont, QIcon, QPainter, QPen, QPixmap
from PySide6.QtWidgets import QApplication

from semcolor_app.gui.widgets.controls import shortened
from semcolor_app.gui.widgets.theme import theme

LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
CENTER = Qt.AlignmentFlag.AlignCenter


@cache
def font(scale: float = 1, *, bold: bool = False, italic: bool = False) -> QFont:
    """Shared: do not change it."""
    made = QApplication.font()
    made.setItalic(italic)
    made.setPointSizeF(made.pointSizeF() * scale)
    if bold:
        made.setWeight(QFont.Weight.DemiBold)
    return made


def small_font(*, bold: bool = False, italic: bool = False) -> QFont:
    return font(0.88, bold=bold, italic=italic)


@lru_cache(maxsize=1024)
def ink_on(color: str) -> str:
    """Black or white, whichever reads on the color."""
    red, green, blue = bytes.fromhex(color[1:])
    return "#111111" if 0.25 * red + 0.66 * green + 0.09 * blue > 135 else "#ffffff"


def draw_text(
    painter: QPainter, box: QRectF, text: str, color: str, align: Qt.AlignmentFlag = LEFT
) -> None:
    """One line, cut to fit."""
    painter.setPen(QColor(color))
    width = int(box.width())
    cut = painter.fontMetrics().elidedText(shortened(text), Qt.TextElideMode.ElideRight, width)
    painter.drawText(box, align, cut)


def draw_swatch(painter: QPainter, box: QRectF, color: str, radius: float = 4) -> None:
    """With a faint rim, so that white shows on white and black on black."""
    rim = QColor(theme().text)
    rim.setAlpha(45)
    painter.setPen(QPen(rim, 1))
    painter.setBrush(QColor(color))
    painter.drawRoundedRect(box.adjusted(0.5, 0.5, -0.5, -0.5), radius, radius)


def draw_outline(painter: QPainter, box: QRectF, color: str, width: float = 2) -> None:
    painter.setPen(QPen(QColor(color), width))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.drawRoundedRect(box.adjusted(width / 2, width / 2, -width / 2, -width / 2), 5, 5)


def swatch_icon(color: str) -> QIcon:
    pixmap = QPixmap(32, 32)
    pixmap.fill(Qt.GlobalColor.transparent)
    with QPainter(pixmap) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        draw_swatch(painter, QRectF(0, 0, 32, 32), color, 7)
    return QIcon(pixmap)
