"""This module holds the fonts and shapes that several panels paint with."""

from collections.abc import Sequence
from functools import cache, lru_cache

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import (
    QColor,
    QFont,
    QFontDatabase,
    QIcon,
    QLinearGradient,
    QPainter,
    QPainterPath,
    QPen,
    QPixmap,
)
from PySide6.QtWidgets import QApplication

from semcolor_app.gui.widgets.controls import shortened
from semcolor_app.gui.widgets.theme import DARK, theme

LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter
CENTER = Qt.AlignmentFlag.AlignCenter


@cache
def font(scale: float = 1, *, bold: bool = False, italic: bool = False) -> QFont:
    """Return the window's font at a scale. Callers share it, and must not change it."""
    made = QApplication.font()
    made.setItalic(italic)
    made.setPointSizeF(made.pointSizeF() * scale)
    if bold:
        made.setWeight(QFont.Weight.DemiBold)
    return made


def small_font(*, bold: bool = False, italic: bool = False) -> QFont:
    """Return the font of captions."""
    return font(0.9, bold=bold, italic=italic)


@cache
def code_font() -> QFont:
    """Return the small font of even width in which color codes are written."""
    made = QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont)
    made.setPointSizeF(font(0.85).pointSizeF())
    return made


@lru_cache(maxsize=1024)
def ink_on(color: str) -> str:
    """Return black or white, whichever reads on the color."""
    red, green, blue = bytes.fromhex(color[1:])
    return "#111111" if 0.25 * red + 0.66 * green + 0.09 * blue > 135 else "#ffffff"


def draw_text(
    painter: QPainter, box: QRectF, text: str, color: str, align: Qt.AlignmentFlag = LEFT
) -> None:
    """Draw one line of text, cut to fit."""
    painter.setPen(QColor(color))
    width = int(box.width())
    cut = painter.fontMetrics().elidedText(shortened(text), Qt.TextElideMode.ElideRight, width)
    painter.drawText(box, align, cut)


def _rim() -> QPen:
    color = QColor(theme().text)
    # Charcoal on the dark chrome needs more help than white does on the light one.
    color.setAlpha(56 if theme() is DARK else 30)
    return QPen(color, 1)


def draw_swatch(painter: QPainter, box: QRectF, color: str, radius: float = 4) -> None:
    """Draw a color with a faint rim, so that white shows on white and black on black."""
    painter.setPen(_rim())
    painter.setBrush(QColor(color))
    painter.drawRoundedRect(box.adjusted(0.5, 0.5, -0.5, -0.5), radius, radius)


def draw_strip(painter: QPainter, box: QRectF, colors: Sequence[str]) -> None:
    """Draw colors side by side as one rounded bar."""
    outline = QPainterPath()
    outline.addRoundedRect(box, 4, 4)
    gradient = QLinearGradient(box.topLeft(), box.topRight())
    # Two stops to a color make hard edges; a clip path would leave the corners jagged.
    for at, color in enumerate(colors):
        left, right = (round(box.width() * edge / len(colors)) for edge in (at, at + 1))
        gradient.setColorAt(min(left / box.width() + 1e-4, 1), QColor(color))
        gradient.setColorAt(min(right / box.width(), 1), QColor(color))
    painter.fillPath(outline, gradient)
    painter.setPen(_rim())
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.drawRoundedRect(box.adjusted(0.5, 0.5, -0.5, -0.5), 3.5, 3.5)


def draw_row_ground(painter: QPainter, box: QRectF, selected: bool, hovered: bool) -> None:
    """Shade a row of a list that is selected or under the pointer."""
    if selected or hovered:
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(theme().selected if selected else theme().hovered))
        painter.drawRoundedRect(box, 6, 6)


def draw_outline(painter: QPainter, box: QRectF, color: str, width: float = 2) -> None:
    """Draw a rounded outline just inside the box."""
    painter.setPen(QPen(QColor(color), width))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.drawRoundedRect(box.adjusted(width / 2, width / 2, -width / 2, -width / 2), 5, 5)


def swatch_icon(color: str) -> QIcon:
    """Return an icon of one color."""
    pixmap = QPixmap(32, 32)
    pixmap.fill(Qt.GlobalColor.transparent)
    with QPainter(pixmap) as painter:
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        draw_swatch(painter, QRectF(0, 0, 32, 32), color, 7)
    return QIcon(pixmap)
