"""This module names the concepts: directly beside their marks, or in a legend."""

import numpy as np
from PySide6.QtCore import QPointF, QRectF
from PySide6.QtGui import QPainterPath, QPolygonF

from semcolor_app.color.spaces import Floats
from semcolor_app.gui.plots.chart.scene import Scene, Shape, text_width, wrap

LEADER = 18
_MOST_LEGEND_LINES = 3


def spread(wanted: Floats, heights: Floats, top: float, bottom: float) -> Floats:
    """Return centers near the wanted ones, in the same order, at which no two labels overlap."""
    order = np.argsort(wanted, kind="stable")
    offsets = heights[order].cumsum() - heights[order] / 2
    packed = wanted[order] - offsets
    down, up = np.maximum.accumulate(packed), np.minimum.accumulate(packed[::-1])[::-1]
    placed = np.clip((down + up) / 2, top, bottom - heights.sum()) + offsets
    return placed[np.argsort(order)]


def margin_for_labels(scene: Scene, area: QRectF) -> float:
    """Return the width to keep free at the right for direct labels."""
    widest = max(text_width(label, scene.bold) for label in scene.figure.labels)
    return min(widest + 5, area.width() * 0.26) + LEADER


def uncrowded(scene: Scene, places: dict[int, float], sizes: Floats, room: float) -> list[int]:
    """Return the concepts to label in a column so high, given the height that each one wants.

    If not all fit, the selected concept and then the largest get the places that are still free.
    """
    if len(places) * scene.line_height <= room:
        return list(places)
    kept: list[int] = []
    for concept in sorted(places, key=lambda at: (at != scene.selected, -sizes[at])):
        if all(abs(places[concept] - places[other]) > scene.line_height for other in kept):
            kept.append(concept)
    return [concept for concept in places if concept in kept]


def note_unlabelled(scene: Scene, labelled: int) -> None:
    """Note it if some concepts have no label, not counting those that have no numbers either."""
    drawn = np.isfinite(scene.figure.table.values).any(1).sum()
    if labelled < drawn:
        scene.notes.append(f"{labelled} of {drawn} labelled")


def add_side_labels(
    scene: Scene,
    ends: dict[int, list[QPointF]],
    texts: dict[int, str],
    column: QRectF,
    side: int = 1,
) -> None:
    """Stack labels in a column, each joined to its mark by a line in its color.

    The line starts with the points in `ends`.
    `side` is 1 for a column to the right of the marks, and -1 for one to their left.
    """
    if not ends:
        return
    width, room = column.width() - LEADER, column.height() // scene.line_height
    for most_lines in (3, 2, 1):
        lines = [wrap(texts[concept], scene.bold, width, most_lines) for concept in ends]
        counts = np.array([len(each) for each in lines])
        if counts.sum() + len(ends) / 3 <= room:
            break
    heights = counts * scene.line_height
    heights = heights + np.clip((column.height() - heights.sum()) / len(ends), 0, 4)
    ys = spread(
        np.array([end[-1].y() for end in ends.values()]), heights, column.top(), column.bottom()
    )
    edge = column.left() if side > 0 else column.right()
    for (concept, end), text, y in zip(ends.items(), lines, ys.tolist(), strict=True):
        leader = QPainterPath()
        leader.addPolygon(QPolygonF(end))
        leader.lineTo(edge + (LEADER - 8) * side, y)
        leader.lineTo(edge + (LEADER - 5) * side, y)
        # A label that stands right at its mark needs no line.
        if len(end) > 1 or abs(end[0].y() - y) > 2 or abs(end[0].x() - edge) > LEADER:
            scene.shapes.append(Shape(concept, leader, stroke=1))
        scene.write(text, (edge + LEADER * side, y), (1 - side) / 2, "own", concept)


def add_end_labels(scene: Scene, plot: QRectF, right: float, ends: Floats, sizes: Floats) -> None:
    """Label each series at the right of the plot; `ends` holds its last (x, y), or NaN."""
    reach = scene.line_height / 2
    column = QRectF(plot.right(), plot.top() - reach, right - plot.right(), plot.height() + reach)
    places = {at: ends[at, 1] for at in scene.figure.order[::-1] if np.isfinite(ends[at]).all()}
    shown = uncrowded(scene, places, sizes, column.height())
    points = {at: [QPointF(ends[at, 0] + 3, ends[at, 1])] for at in shown}
    add_side_labels(scene, points, dict(enumerate(scene.figure.labels)), column)
    note_unlabelled(scene, len(shown))


def add_legend(scene: Scene, area: QRectF) -> QRectF:
    """Add a legend in rows at the top of an area, and return the area that is left."""
    x, line, swatch, pitch = area.left(), 0, scene.em - 1, scene.line_height + 4
    shown = 0
    for concept in scene.figure.order:
        text = wrap(scene.figure.labels[concept], scene.font, area.width() / 2 - 3 * scene.em)[0]
        width = swatch + 5 + text_width(text, scene.font)
        if x + width > area.right():
            if line + 1 == _MOST_LEGEND_LINES:
                break
            x, line = area.left(), line + 1
        y = area.top() + line * pitch
        scene.add_boxes(concept, [QRectF(round(x), round(y - swatch / 2), swatch, swatch)])
        scene.write(text, (x + swatch + 5, y), ink="text", concept=concept)
        x, shown = x + width + scene.em, shown + 1
    note_unlabelled(scene, shown)
    return area.adjusted(0, (line + 1) * pitch + 4, 0, 0)
