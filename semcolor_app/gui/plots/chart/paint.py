"""This module paints a laid-out chart in its colors."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter, QPen

from semcolor_app.assignment.variants import WCAG_TEXT_RATIO
from semcolor_app.color.oklch import hex_to_oklch, oklch_to_hex
from semcolor_app.color.spaces import contrast_ratio
from semcolor_app.gui.plots.chart.scene import Scene, Shape, Text

_LOST_RATIO, _SHADES_TRIED = 1.1, 24
# A darkened yellow looks olive, unless its hue turns toward amber as it darkens.
_YELLOW_HUES, _AMBER_HUE = (85, 112), 78


@lru_cache(maxsize=1024)
def _ratio(color: str, background: str) -> float:
    return float(contrast_ratio([color], background)[0])


def plain_ink(background: str) -> str:
    """Return near-black or white, whichever has more contrast with the background."""
    return max("#111111", "#ffffff", key=lambda ink: _ratio(ink, background))


@lru_cache(maxsize=1024)
def readable(color: str, background: str) -> str:
    """Return the nearest shade of a color that reads as text on the background (WCAG 4.5:1)."""
    if _ratio(color, background) >= WCAG_TEXT_RATIO:
        return color
    start, darkens = hex_to_oklch([color])[0], plain_ink(background) != "#ffffff"
    shades = np.linspace(start, (0 if darkens else 1, start[1], start[2]), _SHADES_TRIED)
    if darkens and _YELLOW_HUES[0] < start[2] < _YELLOW_HUES[1]:
        shades[:, 2] = (start[2] + 2 * _AMBER_HUE) / 3
    codes = oklch_to_hex(shades)
    passes = contrast_ratio(codes, background) >= WCAG_TEXT_RATIO
    return codes[passes.argmax()] if passes.any() else plain_ink(background)


def _toward_ink(background: str, share: float) -> QColor:
    ground, ink = (bytes.fromhex(code[1:]) for code in (background, plain_ink(background)))
    return QColor(*(round(a + (b - a) * share) for a, b in zip(ground, ink, strict=True)))


def _paint_shape(painter: QPainter, shape: Shape, color: str, background: str) -> None:
    pen = QPen(Qt.PenStyle.NoPen)
    if shape.stroke:
        pen = QPen(QColor(color), shape.stroke, c=Qt.PenCapStyle.RoundCap)
    elif _ratio(color, background) < _LOST_RATIO:
        pen = QPen(_toward_ink(background, 0.3), 1)
    elif shape.edged:
        pen = QPen(QColor(background), 1)
    pen.setJoinStyle(Qt.PenJoinStyle.RoundJoin)
    painter.setPen(pen)
    painter.setBrush(Qt.BrushStyle.NoBrush if shape.stroke else QColor(color))
    if shape.boxes:
        painter.drawRects(shape.boxes)
    else:
        painter.drawPath(shape.path)


def _ink_of(text: Text, colors: Sequence[str], background: str) -> str:
    if text.concept is not None and text.ink == "own":
        return readable(colors[text.concept], background)
    if text.concept is not None and text.ink == "inside":
        return plain_ink(colors[text.concept])
    if text.ink == "muted":
        return readable(_toward_ink(background, 0.62).name(), background)
    return plain_ink(background)


def _paint_selection(painter: QPainter, scene: Scene, background: str) -> None:
    around = QRectF()
    for text in scene.texts:
        if scene.selected is not None and text.concept == scene.selected and text.ink != "inside":
            around = around.united(text.box)
    if not around.isEmpty():
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(_toward_ink(background, 0.08))
        painter.drawRoundedRect(around.adjusted(-4, -1, 4, 1), 4, 4)


def _paint_text(painter: QPainter, text: Text) -> None:
    metrics, middle = QFontMetricsF(text.font), text.box.center().y()
    drop = metrics.capHeight() / 2
    if text.is_slanted:
        painter.save()
        painter.translate(text.box.right(), middle)
        painter.rotate(-45)
        painter.drawText(QPointF(-metrics.horizontalAdvance(text.text), drop), text.text)
        painter.restore()
    else:
        painter.drawText(QPointF(text.box.left(), round(middle + drop)), text.text)


def paint_scene(painter: QPainter, scene: Scene, colors: Sequence[str], background: str) -> None:
    """Paint a scene over its background. The selected concept's label is shaded."""
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(QPen(_toward_ink(background, 0.11), 1))
    painter.drawLines(scene.grid)
    for shape in scene.shapes:
        _paint_shape(painter, shape, colors[shape.concept], background)
    painter.setPen(QPen(_toward_ink(background, 0.55), 1))
    painter.drawLines(scene.rules)
    _paint_selection(painter, scene, background)
    for text in scene.texts:
        painter.setFont(text.font)
        painter.setPen(QColor(_ink_of(text, colors, background)))
        _paint_text(painter, text)
