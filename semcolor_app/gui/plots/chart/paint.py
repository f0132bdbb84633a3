"""This module paints a laid-out chart in its colors."""

from collections.abc import Sequence

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from semcolor_app.gui.plots.chart.inks import GRID, RULE, SELECTED, ink_of, outline_of, toward_ink
from semcolor_app.gui.plots.chart.scene import Scene, Shape, Text, text_width


def _paint_shape(painter: QPainter, shape: Shape, color: str, background: str) -> None:
    pen = QPen(Qt.PenStyle.NoPen)
    if outline := outline_of(shape, color, background):
        pen = QPen(QColor(outline), shape.stroke or 1, c=Qt.PenCapStyle.RoundCap)
    pen.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
    painter.setPen(pen)
    painter.setBrush(Qt.BrushStyle.NoBrush if shape.stroke else QColor(color))
    if shape.boxes:
        painter.drawRects(shape.boxes)
    else:
        painter.drawPath(shape.path)


def _paint_selection(painter: QPainter, scene: Scene, background: str) -> None:
    around = QRectF()
    for text in scene.texts:
        if scene.selected is not None and text.concept == scene.selected and text.ink != "inside":
            around = around.united(text.box)
    if not around.isEmpty():
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor(toward_ink(background, SELECTED)))
        painter.drawRoundedRect(around.adjusted(-4, -1, 4, 1), 4, 4)


def _paint_text(painter: QPainter, text: Text) -> None:
    if text.is_slanted:
        painter.save()
        painter.translate(text.anchor)
        painter.rotate(-45)
        painter.drawText(QPointF(-text_width(text.text, text.font), 0), text.text)
        painter.restore()
    else:
        painter.drawText(QPointF(text.box.left(), text.anchor.y()), text.text)


def paint_scene(painter: QPainter, scene: Scene, colors: Sequence[str], background: str) -> None:
    """Paint a scene over its background. The selected concept's label is shaded."""
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(QColor(toward_ink(background, GRID)))
    painter.drawLines(scene.grid)
    for shape in scene.shapes:
        _paint_shape(painter, shape, colors[shape.concept], background)
    painter.setPen(QColor(toward_ink(background, RULE)))
    painter.drawLines(scene.rules)
    _paint_selection(painter, scene, background)
    for text in scene.texts:
        painter.setFont(text.font)
        painter.setPen(QColor(ink_of(text, colors, background)))
        _paint_text(painter, text)
