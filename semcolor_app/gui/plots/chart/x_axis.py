"""This module labels the x axis, whether it holds numbers, dates, periods or categories."""

import math
from datetime import date

import numpy as np
from PySide6.QtCore import QLineF, QRectF

from semcolor_app.color.spaces import Floats
from semcolor_app.gui.plots.chart.numbers import is_date
from semcolor_app.gui.plots.chart.scene import Scene, Text, text_width, wrap

_MONTHS = ("Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec")
_DAY_STEPS, _MONTH_STEPS = (1, 2, 7, 14), (1, 2, 3, 6, 12, 24, 60, 120, 240, 600, 1200, 6000)
_GAP = 6
# A label at 45 degrees takes this share of its length in height and in width.
_SLANT = math.sqrt(0.5)

Tick = tuple[float, str]


def _wrapped(scene: Scene, pitch: float) -> list[list[str]] | None:
    """Return every label in at most two lines, or None if one would have to be cut."""
    if pitch < 1.5 * scene.em:
        return None
    labels = [wrap(text, scene.font, pitch - 8, 2) for text in scene.figure.table.x_labels]
    is_cut = any(line.endswith("…") or not line for label in labels for line in label)
    return None if is_cut and pitch < 7 * scene.em else labels


def _is_slanted(scene: Scene, pitch: float) -> bool:
    """Periods may skip labels, but a category cannot be guessed from its neighbors."""
    table = scene.figure.table
    is_category = table.x_numbers is None and not table.is_time
    return is_category and pitch >= 1.3 * scene.em and _wrapped(scene, pitch) is None


def _slanted_length(scene: Scene) -> float:
    widest = max(text_width(text, scene.font) for text in scene.figure.table.x_labels)
    return min(widest, scene.box.height() * 0.28)


def x_label_height(scene: Scene, width: float) -> float:
    """Return the height to keep free under a plot, which is at least this wide."""
    table = scene.figure.table
    pitch = width / len(table.x_labels)
    if _is_slanted(scene, pitch):
        return _GAP + _slanted_length(scene) * _SLANT + scene.em
    wrapped = _wrapped(scene, pitch) if table.x_numbers is None else None
    return _GAP + scene.line_height * max(map(len, wrapped or [[""]]))


def add_x_labels(scene: Scene, plot: QRectF, xs: Floats, width: float) -> None:
    """Label the xs, which lie at these pixels. `width` is the one given to `x_label_height`."""
    scene.x_places, table, pitch = xs.tolist(), scene.figure.table, width / len(xs)
    if _is_slanted(scene, pitch):
        for x, text in zip(scene.x_places, table.x_labels, strict=True):
            length = min(_slanted_length(scene), (x - scene.box.left()) / _SLANT)
            box = QRectF(x - length, plot.bottom() + 2, length, scene.line_height)
            cut = wrap(text, scene.font, length)[0]
            scene.texts.append(Text(cut, box, scene.font, "muted", align=1, is_slanted=True))
    elif table.x_numbers is None and (wrapped := _wrapped(scene, pitch)):
        for x, lines in zip(scene.x_places, wrapped, strict=True):
            _write_under(scene, plot, x, lines)
    else:
        last_right = -math.inf
        for x, text in _ticks(scene, plot, xs):
            line = wrap(text, scene.font, 9 * scene.em)
            half = text_width(line[0], scene.font) / 2
            if x - half > last_right + scene.em / 2:
                scene.rules.append(QLineF(x, plot.bottom() + 1, x, plot.bottom() + 4))
                last_right = _write_under(scene, plot, x, line)


def _write_under(scene: Scene, plot: QRectF, x: float, lines: list[str]) -> float:
    """Write a label under the plot, and return where it ends on the right."""
    half = max(text_width(line, scene.font) for line in lines) / 2
    x = min(max(x, scene.box.left() + half), scene.box.right() - half)
    scene.write(lines, (x, plot.bottom() + _GAP + len(lines) * scene.line_height / 2), 0.5)
    return x + half


def _ticks(scene: Scene, plot: QRectF, xs: Floats) -> list[Tick]:
    """Return the pixels and texts of some evenly spaced xs: round ones, if they are numbers."""
    labels, numbers = scene.figure.table.x_labels, scene.figure.table.x_numbers
    has_dates = numbers is not None and is_date(labels[0])
    texts = ["Sep 2020"] if has_dates else labels
    widest = min(max(text_width(text, scene.font) for text in texts), 9 * scene.em)
    most = max(int(plot.width() // (widest + scene.em)), 1)
    found: list[Tick] = []
    if numbers is not None and has_dates:
        found = date_ticks(numbers, most, is_monthly=len(labels[0]) == len("2020-09"))
    elif numbers is not None and len(labels) > most:
        found = number_ticks(numbers[0], numbers[-1], most)
    if numbers is not None and found:
        return [(round(np.interp(at, numbers, xs)) + 0.5, text) for at, text in found]
    stride = math.ceil(len(labels) / most)
    return [(round(x) + 0.5, text) for x, text in zip(xs[::stride], labels[::stride], strict=True)]


def number_ticks(first: float, last: float, most: int) -> list[Tick]:
    """Return at most about so many round numbers in a range, written as years are."""
    least = (last - first) / most
    power = 10.0 ** math.floor(math.log10(least))
    step = next(power * size for size in (1, 2, 5, 10, 20) if power * size >= least)
    counts = range(math.ceil(first / step - 1e-9), math.floor(last / step + 1e-9) + 1)
    return [(count * step, f"{count * step:.10g}") for count in counts]


def date_ticks(days: Floats, most: int, is_monthly: bool) -> list[Tick]:
    """Return at most so many days, first days of months, or first days of years in a range."""
    first, last = date.fromordinal(int(days[0])), date.fromordinal(int(days[-1]))
    for step in () if is_monthly else _DAY_STEPS:
        if (last - first).days < most * step:
            dates = map(date.fromordinal, range(first.toordinal(), last.toordinal() + 1, step))
            return [(day.toordinal(), f"{day.day} {_MONTHS[day.month - 1]}") for day in dates]
    start, end = 12 * first.year + first.month - (first.day == 1), 12 * last.year + last.month
    step = next((step for step in _MONTH_STEPS if end - start <= most * step), _MONTH_STEPS[-1])
    ticks: list[Tick] = []
    for year, month in (divmod(at, 12) for at in range(start, end) if at % step == 0):
        # The year is written once at the start, and again wherever it changes.
        text = f"{_MONTHS[month]} {year}" if month == 0 or not ticks else _MONTHS[month]
        ticks.append((date(year, month + 1, 1).toordinal(), str(year) if step >= 12 else text))
    return ticks
