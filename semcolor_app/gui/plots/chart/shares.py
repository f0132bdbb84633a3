"""This module lays out the forms that show shares of a whole: the donut and the diverging bar."""

import math

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF
from PySide6.QtGui import QPainterPath

from semcolor_app.color.spaces import Floats
from semcolor_app.gui.plots.chart.labels import (
    LEADER,
    add_legend,
    add_side_labels,
    note_unlabelled,
    uncrowded,
)
from semcolor_app.gui.plots.chart.numbers import brief, round_ticks
from semcolor_app.gui.plots.chart.scene import Scene, Shape, chart_font, text_width, wrap

_HOLE, _MOST_EDGED, _THICKEST_BAR = 0.58, 40, 80
# A label's line leaves the donut straight outward for so many pixels.
_KNEE = 10


def _shares(scene: Scene) -> Floats:
    """Return each value's share of its x. A negative value has no share, and a note says so."""
    values = np.nan_to_num(scene.figure.table.values)
    if (values < 0).any():
        scene.notes.append("negative values left out")
    totals = values.clip(min=0).sum(0)
    return values.clip(min=0) / np.where(totals, totals, 1)


def _percent(share: float) -> str:
    return "<1%" if 0 < share < 0.005 else f"{share:.0%}"


def _ring_segment(center: QPointF, radius: float, start: float, share: float) -> QPainterPath:
    outer, inner = (
        QRectF(center.x() - size, center.y() - size, 2 * size, 2 * size)
        for size in (radius, radius * _HOLE)
    )
    path, angle, sweep = QPainterPath(), 90 - 360 * start, -360 * share
    path.arcMoveTo(outer, angle)
    path.arcTo(outer, angle, sweep)
    path.arcTo(inner, angle + sweep, -sweep)
    path.closeSubpath()
    return path


def add_donut(scene: Scene, area: QRectF) -> None:
    figure, shares, center = scene.figure, _shares(scene)[:, 0], area.center()
    radius = min(area.height() / 2 - _KNEE, area.width() * 0.25)
    sides: dict[int, dict[int, list[QPointF]]] = {1: {}, -1: {}}
    start = 0.0
    for concept in figure.order:
        if share := shares[concept]:
            segment = _ring_segment(center, radius, start, share)
            scene.shapes.append(
                Shape(concept, segment, edged=share < 1 < len(shares) <= _MOST_EDGED)
            )
        angle, start = 2 * math.pi * (start + share / 2), start + share
        outward = QPointF(math.sin(angle), -math.cos(angle))
        leader = [center + outward * (radius + length) for length in (2, _KNEE)]
        if share:
            sides[1 if angle <= math.pi else -1][concept] = leader
    width, labelled = area.width() / 2 - radius - _KNEE / 2, 0
    texts = {at: _named_share(scene, at, share, width - LEADER) for at, share in enumerate(shares)}
    for side, rims in sides.items():
        places = {at: leader[-1].y() for at, leader in rims.items()}
        shown = uncrowded(scene, places, shares, area.height() * 0.8)
        left = area.right() - width if side > 0 else area.left()
        column = QRectF(left, area.top() - scene.em / 2, width, area.height() + scene.em / 2)
        add_side_labels(scene, {at: rims[at] for at in shown}, texts, column, side)
        labelled += len(shown)
    note_unlabelled(scene, labelled)
    if figure.is_additive and radius > 5 * scene.em:
        total = brief(np.nan_to_num(figure.table.values).clip(min=0).sum())
        large = chart_font(round(scene.em * 1.7), bold=True)
        scene.write(total, (center.x(), center.y() - scene.em / 2), 0.5, "text", font=large)
        scene.write("in total", (center.x(), center.y() + scene.em), 0.5)


def _named_share(scene: Scene, concept: int, share: float, width: float) -> str:
    """A long name is cut before its share is added, so that the share is never lost."""
    name = wrap(
        scene.figure.labels[concept],
        scene.bold,
        width - 3.5 * scene.em,
        3 if len(scene.figure.labels) < 8 else 2,
    )
    return f"{' '.join(name)} {_percent(share)}"


def add_diverging_bars(scene: Scene, area: QRectF) -> None:
    """Each x is a bar of 100%, centered on the scale's middle; other concepts stand apart."""
    figure, shares = scene.figure, _shares(scene)
    area = add_legend(scene, area).adjusted(0, -scene.em / 2, 0, -scene.line_height - 6)
    rows = min(shares.shape[1], max(int(area.height() // (scene.line_height + 2)), 1))
    if rows < shares.shape[1]:
        scene.notes.append(f"first {rows} of {shares.shape[1]} rows")
    steps, shares = list(figure.steps or figure.order), shares[:, :rows]
    others = figure.order[len(steps) :]
    middle = (len(steps) - 1) / 2 if figure.middle is None else figure.middle
    # This much of each step lies left of the center line: all, half or none.
    below = np.clip(middle + 0.5 - np.arange(len(steps)), 0, 1) @ shares[steps]
    starts = np.zeros_like(shares)
    starts[steps] = shares[steps].cumsum(0) - shares[steps] - below
    low, high = -below.max(), (shares[steps].sum(0) - below).max()
    starts[others] = high + 0.06 + shares[others].cumsum(0) - shares[others]

    pitch = min(area.height() / rows, _THICKEST_BAR / 0.72)
    ys = area.top() + (np.arange(rows) + 0.5) * pitch
    left = _add_row_names(scene, area, ys, pitch)
    scale = (area.right() - left) / (((starts + shares).max() - low) or 1)
    zero, bottom = round(left - low * scale), area.top() + rows * pitch
    for tick in round_ticks(low, high, 7):
        if low - 1e-9 <= tick <= high + 1e-9:
            x = round(zero + tick * scale) - 0.5
            scene.grid.append(QLineF(x, area.top(), x, bottom))
            text = f"{abs(tick) * 100:.3g}%"
            x = min(x, area.right() - text_width(text, scene.font) / 2)
            scene.write(text, (x, bottom + 6 + scene.line_height / 2), 0.5)
    lefts, rights = (zero + starts * scale).round(), (zero + (starts + shares) * scale).round()
    thickness = round(pitch * 0.72)
    for concept in figure.order:
        boxes = []
        for row, y in enumerate(ys.tolist()):
            width = rights[concept, row] - lefts[concept, row]
            box = QRectF(lefts[concept, row], round(y - thickness / 2), width, thickness)
            boxes.append(box.adjusted(0, 0, -1, 0) if width >= 4 else box)
            text = _percent(shares[concept, row])
            if text_width(text, scene.font) + 6 < width and thickness >= scene.em:
                scene.write(text, (box.center().x(), y), 0.5, "inside", concept)
        scene.add_boxes(concept, boxes)


def _add_row_names(scene: Scene, area: QRectF, ys: Floats, pitch: float) -> float:
    """Name each bar at the left, and return where the bars may begin."""
    scene.x_places, scene.xs_run_down = ys.tolist(), True
    names = scene.figure.table.x_labels[: len(ys)]
    if len(scene.figure.table.x_labels) == 1:
        return area.left()
    width = min(max(text_width(name, scene.font) for name in names), area.width() * 0.3)
    for name, y in zip(names, scene.x_places, strict=True):
        lines = wrap(name, scene.font, width, max(int(pitch // scene.line_height), 1))
        scene.write(lines, (area.left(), y), ink="text")
    return area.left() + width + scene.em
