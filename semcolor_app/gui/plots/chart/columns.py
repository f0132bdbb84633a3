"""This module lays out a column for each concept, or groups of such columns."""

import math

import numpy as np
from PySide6.QtCore import QLineF, QRectF

from semcolor_app.color.spaces import Floats
from semcolor_app.gui.plots.chart.labels import add_legend, note_unlabelled
from semcolor_app.gui.plots.chart.numbers import brief
from semcolor_app.gui.plots.chart.scene import Scene, text_width, wrap
from semcolor_app.gui.plots.chart.value_axis import ValueAxis, add_value_axis, band_centers
from semcolor_app.gui.plots.chart.x_axis import add_x_labels, x_label_height

_WIDEST_COLUMN, _THICKEST_BAR, _NARROWEST_PANE = 110, 52, 190
_NO_DATA = "–"


def add_columns(scene: Scene, area: QRectF) -> None:
    """Labels that do not fit under their columns turn the columns into bars."""
    labels = scene.figure.labels
    if len(scene.figure.table.x_labels) > 1:
        _add_groups(scene, add_legend(scene, area))
        return
    pitch = (area.width() - 3.5 * scene.em) / len(labels)
    names = [wrap(label, scene.bold, pitch - 6, 2) for label in labels]
    panes = math.ceil(len(labels) / max(area.height() // (scene.line_height + 1), 1))
    if not any(line.endswith("…") or not line for name in names for line in name):
        _add_named_columns(scene, area, names)
    elif panes == 1 or area.width() / panes >= _NARROWEST_PANE:
        _add_bars(scene, area, panes)
    else:
        _add_crowded_columns(scene, area)


def _value_text(value: float) -> str:
    return _NO_DATA if math.isnan(value) else brief(value)


def _columns(axis: ValueAxis, centers: Floats, width: float, values: Floats) -> list[QRectF]:
    """Return a box from zero to each value, on whole pixels if it is wide enough for that."""
    zero, ends = axis.y(np.zeros(1)).round()[0], axis.y(np.nan_to_num(values)).round()
    lefts = centers - width / 2
    if width >= 2:
        lefts, width = lefts.round(), math.floor(width)
    pairs = zip(lefts.tolist(), ends.tolist(), strict=True)
    return [QRectF(left, min(end, zero), width, abs(end - zero)) for left, end in pairs]


def _add_one_each(scene: Scene, area: QRectF, lines: int) -> tuple[QRectF, dict[int, QRectF]]:
    """Add the axis and the columns over so many free lines; return the plot and the columns."""
    order, values = scene.figure.order, scene.figure.table.values[:, 0]
    inner = area.adjusted(0, 0, 0, -6 - lines * scene.line_height)
    # The axis reaches a little further than the values, to leave room for their numbers.
    axis = add_value_axis(scene, inner, values * 1.08)
    width = min(axis.plot.width() / len(order) * 0.76, _WIDEST_COLUMN)
    boxes = _columns(axis, band_centers(axis.plot, len(order)), width, values[order])
    for concept, box in zip(order, boxes, strict=True):
        scene.add_boxes(concept, [box])
    return axis.plot, dict(zip(order, boxes, strict=True))


def _interrupt_grid(scene: Scene, box: QRectF) -> None:
    """Leave a gap in each grid line that would strike through a box."""
    for line in list(scene.grid):
        y = line.y1()
        if box.top() < y < box.bottom() and line.x1() < box.left() < box.right() < line.x2():
            scene.grid.remove(line)
            scene.grid += [
                QLineF(line.x1(), y, box.left(), y),
                QLineF(box.right(), y, line.x2(), y),
            ]


def _add_named_columns(scene: Scene, area: QRectF, names: list[list[str]]) -> None:
    plot, boxes = _add_one_each(scene, area, max(map(len, names)))
    for concept, box in boxes.items():
        value, x = scene.figure.table.values[concept, 0], box.center().x()
        y = box.bottom() + 0.8 * scene.em if value < 0 else box.top() - 0.8 * scene.em
        if text_width(text := _value_text(value), scene.font) < plot.width() / len(boxes):
            scene.write(text, (x, y), 0.5, "text")
            _interrupt_grid(scene, scene.texts[-1].box.adjusted(-3, 1, 3, -1))
        under = plot.bottom() + 6 + len(names[concept]) * scene.line_height / 2
        scene.write(names[concept], (x, under), 0.5, "own", concept)


def _add_crowded_columns(scene: Scene, area: QRectF) -> None:
    """Only the columns whose names find room are named, the selected one first."""
    plot, boxes = _add_one_each(scene, area, 1)
    taken: list[tuple[float, float]] = []
    for concept in sorted(boxes, key=lambda at: at != scene.selected):
        name = wrap(scene.figure.labels[concept], scene.bold, 9 * scene.em)[0]
        x, width = boxes[concept].center().x(), text_width(name, scene.bold)
        left = min(max(x - width / 2, area.left()), area.right() - width)
        if all(left > end + scene.em or left + width < start - scene.em for start, end in taken):
            taken.append((left, left + width))
            scene.rules.append(QLineF(x, plot.bottom(), x, plot.bottom() + 5))
            scene.write(name, (left, plot.bottom() + 6 + scene.line_height / 2), 0, "own", concept)
    note_unlabelled(scene, len(taken))


def _add_bars(scene: Scene, area: QRectF, panes: int) -> None:
    figure, area = scene.figure, area.adjusted(0, -scene.em / 2, 0, 0)
    values, rows = figure.table.values[:, 0], math.ceil(len(figure.labels) / panes)
    pane_width, pitch = area.width() / panes, min(area.height() / rows, _THICKEST_BAR * 1.5)
    names = min(max(text_width(x, scene.bold) for x in figure.labels) + 2, pane_width * 0.42)
    numbers = max(text_width(_value_text(value), scene.font) for value in values) + scene.em
    lengths = np.nan_to_num(values)
    low, high = lengths.min(initial=0), lengths.max(initial=0)
    scale = (pane_width - names - numbers - 12) / ((high - low) or 1)
    thickness, most_lines = round(pitch * 0.72), max(int(pitch // scene.line_height), 1)
    for place, concept in enumerate(figure.order):
        pane, row = divmod(place, rows)
        edge, y = area.left() + pane * pane_width + names, area.top() + (row + 0.5) * pitch
        zero, length = round(edge + 8 - low * scale), round(lengths[concept] * scale)
        bar = QRectF(zero, round(y - thickness / 2), length, thickness).normalized()
        scene.add_boxes(concept, [bar])
        name = wrap(figure.labels[concept], scene.bold, names, most_lines)
        scene.write(name, (edge, y), 1, "own", concept)
        scene.write(_value_text(values[concept]), (bar.right() + 5, y), 0, "text")
        if row == 0:
            bottom = area.top() + min(rows, len(values) - place) * pitch
            scene.rules.append(QLineF(zero - 0.5, area.top(), zero - 0.5, bottom))


def _add_groups(scene: Scene, area: QRectF) -> None:
    order, values = scene.figure.order, scene.figure.table.values
    room = area.width() - 4 * scene.em
    axis = add_value_axis(scene, area.adjusted(0, 0, 0, -x_label_height(scene, room)), values)
    xs = band_centers(axis.plot, values.shape[1])
    pitch = min(axis.plot.width() / len(xs) * 0.8 / len(order), _WIDEST_COLUMN)
    for place, concept in enumerate(order):
        centers = xs + (place - (len(order) - 1) / 2) * pitch
        width = pitch - 1 if pitch >= 4 else pitch
        scene.add_boxes(concept, _columns(axis, centers, width, values[concept]))
    add_x_labels(scene, axis.plot, xs, room)
