"""Stone's two plots: the a*b* plane, and the L* ladder with her readability bands."""

from functools import cache

import numpy as np
from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen, QPolygonF

from semcolor_app.color.spaces import Floats, contrast_ratio, hex_to_lab, rgb_to_lab
from semcolor_app.gui.state.session import Session
from semcolor_app.gui.widgets import painting
from semcolor_app.gui.widgets.panel import Panel
from semcolor_app.gui.widgets.theme import theme
from semcolor_app.project.result import Result

# Stone 2012, table 1: the delta L* from the background at which each band begins.
_BANDS = ((0, "lost"), (10, "visible"), (20, "legible"), (30, "readable"), (60, "robust"))
_LINE = 15


@cache
def _gamut() -> Floats:
    """The edges of the RGB cube from red through yellow, green, cyan, blue and magenta."""
    corners = np.array([[1, 0, 0], [1, 1, 0], [0, 1, 0], [0, 1, 1], [0, 0, 1], [1, 0, 1]], float)
    edges = np.linspace(corners, np.roll(corners, -1, axis=0), 12, axis=1)
    return rgb_to_lab(edges.reshape(-1, 3))[:, 1:]


def spread(wanted: Floats, top: float, bottom: float, gap: float) -> Floats:
    """Positions near the wanted ones, in the same order, and at least `gap` apart."""
    order = np.argsort(wanted, kind="stable")
    offsets = np.arange(len(wanted)) * gap
    packed = wanted[order] - offsets
    down, up = np.maximum.accumulate(packed), np.minimum.accumulate(packed[::-1])[::-1]
    placed = np.clip((down + up) / 2, top, bottom - offsets[-1]) + offsets
    return placed[np.argsort(order)]


def _draw_plane(painter: QPainter, box: QRectF, result: Result) -> None:
    scale = min(box.width() / 200, box.height() / 210)

    def point(a: float, b: float) -> QPointF:
        return box.center() + QPointF((a - 6) * scale, -(b + 7) * scale)

    painter.setPen(QColor(theme().line))
    painter.drawLine(point(-90, 0), point(100, 0))
    painter.drawLine(point(0, -108), point(0, 96))
    painting.draw_text(
        painter, QRectF(point(92, 0), point(92, 0) + QPointF(24, 16)), "a*", theme().muted
    )
    painting.draw_text(
        painter, QRectF(point(-8, -98), point(0, -98) + QPointF(24, 16)), "b*", theme().muted
    )
    painter.setPen(QPen(QColor(theme().strong), 1, Qt.PenStyle.DashLine))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.drawPolygon(QPolygonF([point(a, b) for a, b in _gamut().tolist()]))
    painter.setPen(Qt.PenStyle.NoPen)
    candidates = result.candidates[:: -(-len(result.candidates) // 500)]
    for color, (_, a, b) in zip(candidates, hex_to_lab(candidates).tolist(), strict=True):
        painter.setBrush(QColor(color))
        painter.drawEllipse(point(a, b), 1.5, 1.5)
    spots = [point(a, b) for _, a, b in hex_to_lab(result.colors).tolist()]
    taken = [QRectF(spot.x() - 7, spot.y() - 7, 14, 14) for spot in spots]
    for dot, color in zip(taken, result.colors, strict=True):
        painting.draw_swatch(painter, dot, color, 7)
    for spot, concept in zip(spots, result.labels, strict=True):
        width = min(painter.fontMetrics().horizontalAdvance(concept) + 2, 100)
        places = [(9, -7), (-9 - width, -7), (-width / 2, -22), (-width / 2, 8)]
        for name in (QRectF(spot.x() + x, spot.y() + y, width, 14) for x, y in places):
            if box.contains(name) and not any(name.intersects(other) for other in taken):
                painting.draw_text(painter, name, concept, theme().text)
                taken.append(name)
                break


def _draw_ladder(painter: QPainter, box: QRectF, result: Result) -> None:
    background = result.document.requirements.background
    ground = float(hex_to_lab([background])[0, 0])
    ladder = QRectF(box.left() + 26, box.top(), 96, box.height())

    def y(lightness: float) -> float:
        return ladder.bottom() - min(max(lightness, 0), 100) / 100 * ladder.height()

    painter.fillRect(ladder, QColor(background))
    for (start, name), (end, _) in zip(_BANDS, [*_BANDS[1:], (100, "")], strict=True):
        for side in (-1, 1):
            edges = sorted([y(ground + side * start), y(ground + side * end)])
            band = QRectF(ladder.left(), edges[0], ladder.width(), edges[1] - edges[0])
            painter.setPen(QPen(QColor(theme().strong), 0.5))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawRect(band)
            if band.height() >= 13:
                painting.draw_text(
                    painter, band.adjusted(3, 0, 0, 0), name, painting.ink_on(background)
                )
    for tick in range(0, 101, 20):
        number = QRectF(box.left(), y(tick) - 7, 22, 14)
        painting.draw_text(painter, number, str(tick), theme().muted, painting.RIGHT)
    if not result.colors:
        return
    lightness = hex_to_lab(result.colors)[:, 0]
    ratios, rungs = contrast_ratio(result.colors, background), np.array([*map(y, lightness)])
    named = len(rungs) * _LINE <= box.height()
    rows = spread(rungs, box.top(), box.bottom(), _LINE) if named else rungs
    for at, color in enumerate(result.colors):
        painter.fillRect(QRectF(ladder.right() - 38, rungs[at] - 1.5, 38, 3), QColor(color))
        if named:
            painter.setPen(QPen(QColor(color), 1))
            painter.drawLine(
                QPointF(ladder.right(), rungs[at]), QPointF(ladder.right() + 14, rows[at])
            )
            line = QRectF(ladder.right() + 17, rows[at] - 8, box.right() - ladder.right() - 17, 16)
            line.setWidth(min(line.width(), 240))
            figures = f"{abs(lightness[at] - ground):.0f} · {ratios[at]:.1f}:1"
            painting.draw_text(painter, line, figures, theme().muted, painting.RIGHT)
            line.adjust(0, 0, -painter.fontMetrics().horizontalAdvance(figures) - 4, 0)
            painting.draw_text(painter, line, result.labels[at], theme().text)


class SpacePanel(Panel):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.setAccessibleName("The colors in CIELAB")

    def refresh(self) -> None:
        result = self.session.result
        ratios = contrast_ratio(result.colors, result.document.requirements.background)
        pairs = zip(result.labels, ratios, strict=True)
        self.setAccessibleDescription("; ".join(f"{c}: contrast {r:.1f} to 1" for c, r in pairs))
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        box = QRectF(self.rect()).adjusted(8, 8, -8, -14)
        width = max(box.width() * 0.42, 280)
        halves = box.adjusted(0, 0, -width - 10, 0), box.adjusted(box.width() - width, 0, 0, 0)
        titles = (
            ("Hue and colorfulness", "The a*b* plane; dashes bound sRGB"),
            ("Lightness", "L*; then ΔL* and WCAG ratio to the background"),
        )
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for half, (title, note), draw in zip(
                halves, titles, (_draw_plane, _draw_ladder), strict=True
            ):
                line = QRectF(half.left(), half.top(), half.width(), 18)
                painter.setFont(painting.font(bold=True))
                painting.draw_text(painter, line, title, theme().text)
                painter.setFont(painting.small_font())
                painting.draw_text(painter, line.translated(0, 18), note, theme().muted)
                draw(painter, half.adjusted(0, 52, 0, 0), self.session.result)
