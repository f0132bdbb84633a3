"""This module lays out the forms that follow each concept along the x axis."""

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QPainterPath, QPolygonF

from semcolor_app.color.spaces import Floats
from semcolor_app.gui.plots.chart.labels import add_end_labels, margin_for_labels
from semcolor_app.gui.plots.chart.scene import Scene, Shape
from semcolor_app.gui.plots.chart.value_axis import ValueAxis, add_value_axis, band_centers
from semcolor_app.gui.plots.chart.x_axis import add_x_labels, x_label_height

_MOST_EDGED, _WIDEST_COLUMN = 30, 96


def _add_axes(
    scene: Scene, area: QRectF, values: Floats, *, bands: bool = False, from_zero: bool = True
) -> tuple[ValueAxis, Floats]:
    """Add both axes, and return the value axis and the pixel of each x."""
    table, margin = scene.figure.table, margin_for_labels(scene, area)
    width = area.width() - margin - 4 * scene.em
    inner = area.adjusted(0, 0, -margin, -x_label_height(scene, width))
    axis, count = add_value_axis(scene, inner, values, from_zero), len(table.x_labels)
    if bands:
        xs = band_centers(axis.plot, count)
    else:
        along = np.arange(count) if table.x_numbers is None else table.x_numbers
        inset = scene.figure.dot_size if scene.figure.form == "scatter" else 0
        ends = axis.plot.left() + inset, axis.plot.right() - inset
        xs = np.interp(along, (along[0], along[-1]), ends)
    add_x_labels(scene, axis.plot, xs, width)
    return axis, xs


def stack(values: Floats, order: list[int]) -> tuple[Floats, Floats]:
    """Return where each value's segment starts and ends. Negative values stack downwards."""
    ordered = np.nan_to_num(values[order])
    ends = np.where(ordered < 0, ordered.clip(max=0).cumsum(0), ordered.clip(min=0).cumsum(0))
    back = np.argsort(order)
    return (ends - ordered)[back], ends[back]


def _polygon(xs: Floats, ys: Floats) -> QPolygonF:
    return QPolygonF([QPointF(x, y) for x, y in zip(xs.tolist(), ys.tolist(), strict=True)])


def _label_stack(scene: Scene, area: QRectF, axis: ValueAxis, right: float) -> None:
    starts, ends = stack(scene.figure.table.values[:, -1:], scene.figure.order)
    middles = axis.y((starts + ends)[:, 0] / 2)
    middles[np.isnan(scene.figure.table.values).all(1)] = np.nan
    points = np.column_stack([np.full(len(middles), right), middles])
    add_end_labels(scene, axis.plot, area.right(), points, np.abs(ends - starts)[:, 0])


def add_stacked_area(scene: Scene, area: QRectF) -> None:
    values, order = np.nan_to_num(scene.figure.table.values), scene.figure.order
    axis, xs = _add_axes(scene, area, stack(values, order)[1])
    for sign in (1, -1):
        starts, ends = stack((sign * values).clip(min=0), order)
        for concept in order:
            if (ends[concept] != starts[concept]).any():
                outline = axis.y(sign * np.concatenate([ends[concept], starts[concept, ::-1]]))
                path = QPainterPath()
                path.addPolygon(_polygon(np.concatenate([xs, xs[::-1]]), outline))
                scene.shapes.append(Shape(concept, path, edged=len(order) <= _MOST_EDGED))
    _label_stack(scene, area, axis, axis.plot.right())


def add_stacked_columns(scene: Scene, area: QRectF) -> None:
    starts, ends = stack(scene.figure.table.values, scene.figure.order)
    axis, xs = _add_axes(scene, area, ends, bands=True)
    pitch = axis.plot.width() / len(xs)
    width = min(round(pitch * 0.74), _WIDEST_COLUMN) if pitch >= 4 else pitch
    lefts = (xs - width / 2).round() if pitch >= 4 else xs - width / 2
    tops = axis.y(np.maximum(starts, ends)).round()
    heights = axis.y(np.minimum(starts, ends)).round() - tops
    # A segment gives up one pixel as a gap to the next, if it can spare it.
    gaps = heights >= 4
    for at in scene.figure.order:
        parts = np.column_stack([lefts, tops[at] + gaps[at], heights[at] - gaps[at]]).tolist()
        scene.add_boxes(at, [QRectF(x, y, width, height) for x, y, height in parts if height])
    _label_stack(scene, area, axis, lefts[-1] + width)


def _label_last_points(scene: Scene, area: QRectF, axis: ValueAxis, xs: Floats) -> None:
    values = scene.figure.table.values
    last = len(xs) - 1 - np.isfinite(values)[:, ::-1].argmax(1)
    finals = values[np.arange(len(values)), last]
    # A series that stops early must not seem to go on along its label's line.
    points = np.column_stack([np.full(len(last), axis.plot.right()), axis.y(finals)])
    add_end_labels(scene, axis.plot, area.right(), points, np.nan_to_num(finals))


def _dots(xs: Floats, ys: Floats, size: float) -> QPainterPath:
    path = QPainterPath()
    path.setFillRule(Qt.FillRule.WindingFill)
    for x, y in zip(xs.tolist(), ys.tolist(), strict=True):
        path.addEllipse(QPointF(x, y), size / 2, size / 2)
    return path


def add_lines(scene: Scene, area: QRectF) -> None:
    """A gap in the data breaks the line, and a value between two gaps is a dot."""
    values, width = scene.figure.table.values, scene.figure.line_width
    axis, xs = _add_axes(scene, area, values, from_zero=False)
    for concept in scene.figure.order:
        ys, known = axis.y(values[concept]), np.flatnonzero(np.isfinite(values[concept]))
        runs = np.split(known, np.flatnonzero(np.diff(known) > 1) + 1)
        path = QPainterPath()
        for run in runs:
            if len(run) > 1:
                path.addPolygon(_polygon(xs[run], ys[run]))
        scene.shapes.append(Shape(concept, path, stroke=width))
        if alone := [run[0] for run in runs if len(run) == 1]:
            scene.shapes.append(Shape(concept, _dots(xs[alone], ys[alone], 2 * width)))
    _label_last_points(scene, area, axis, xs)


def add_scatter(scene: Scene, area: QRectF) -> None:
    values = scene.figure.table.values
    axis, xs = _add_axes(scene, area, values, from_zero=False)
    plot = axis.plot
    scene.grid.append(QLineF(plot.left() + 0.5, plot.top(), plot.left() + 0.5, plot.bottom()))
    for concept in scene.figure.order:
        known = np.isfinite(values[concept])
        dots = _dots(xs[known], axis.y(values[concept, known]), scene.figure.dot_size)
        scene.shapes.append(Shape(concept, dots))
    _label_last_points(scene, area, axis, xs)
