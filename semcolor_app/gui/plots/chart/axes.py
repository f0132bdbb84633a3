"""This module lays out the value axis with its grid, and the labels of the x axis."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from PySide6.QtCore import QLineF, QRectF

from semcolor_app.color.spaces import Floats
from semcolor_app.gui.plots.chart.numbers import brief, round_ticks
from semcolor_app.gui.plots.chart.scene import Scene, text_width, wrap

_STRIDES = (1, 2, 3, 4, 5, 6, 10, 12, 20, 24, 25, 50, 100, 200, 250, 500, 1000, 2500, 5000)


@dataclass(frozen=True)
class ValueAxis:
    """The area inside the axes, and the values at its bottom and top."""

    plot: QRectF
    low: float
    high: float

    def y(self, values: Floats) -> Floats:
        share = (values - self.low) / (self.high - self.low)
        return self.plot.bottom() - share * self.plot.height()


def add_value_axis(scene: Scene, area: QRectF, values: Floats, from_zero: bool = True) -> ValueAxis:
    """Add ticks at the left of an area and grid lines across it, spanning these values."""
    known = values[np.isfinite(values)]
    low, high = (known.min(), known.max()) if len(known) else (0, 1)
    # Lines may leave zero out, but only where it would flatten them.
    if from_zero or 0 < low < high / 2:
        low, high = min(low, 0), max(high, 0)
    ticks = round_ticks(low, high, int(np.clip(area.height() // (3 * scene.em), 2, 8)))
    largest = max(map(abs, ticks))
    texts = [brief(tick, 7, largest) for tick in ticks]
    left = area.left() + max(text_width(text, scene.font) for text in texts) + 8
    plot = QRectF(round(left), round(area.top()), round(area.right() - left), round(area.height()))
    axis = ValueAxis(plot, ticks[0], ticks[-1])
    for tick, text, y in zip(ticks, texts, axis.y(np.array(ticks)).round().tolist(), strict=True):
        line = QLineF(plot.left(), y + 0.5, plot.right(), y + 0.5)
        (scene.grid if tick else scene.rules).append(line)
        scene.write(text, (plot.left() - 8, y), align=1)
    return axis


def band_centers(plot: QRectF, count: int) -> Floats:
    """Return the middle of each of so many equal bands across the plot."""
    return plot.left() + (np.arange(count) + 0.5) * plot.width() / count


def x_label_lines(scene: Scene, width: float) -> int:
    """Return how many lines to keep free for the x labels under a plot of about this width."""
    table = scene.figure.table
    widest = max(text_width(text, scene.font) for text in table.x_labels[:50])
    wraps = table.x_numbers is None and any(" " in text for text in table.x_labels[:50])
    return 2 if wraps and widest + scene.em > width / len(table.x_labels) else 1


def add_x_labels(scene: Scene, plot: QRectF, xs: Floats, lines: int) -> None:
    """Label the xs under the plot: all of them if there is room, else evenly chosen ones."""
    scene.x_places = xs.tolist()
    texts, pitch = scene.figure.table.x_labels, plot.width() / len(xs)
    is_continuous = scene.figure.table.x_numbers is not None
    if not is_continuous and pitch >= 4 * scene.em:
        room, shown = pitch - 6, list(range(len(xs)))
    else:
        room = min(max(text_width(text, scene.font) for text in texts), 9 * scene.em)
        shown = _spaced(texts, xs, room + 1.5 * scene.em)
    for at in shown:
        wrapped = wrap(texts[at], scene.font, room, lines)
        half = max(text_width(line, scene.font) for line in wrapped) / 2
        x = min(max(xs[at], scene.box.left() + half), scene.box.right() - half)
        scene.write(wrapped, (x, plot.bottom() + 6 + len(wrapped) * scene.line_height / 2), 0.5)


def _spaced(texts: Sequence[str], xs: Floats, gap: float) -> list[int]:
    """Choose every n-th x, on round years where there are years, and none closer than `gap`."""
    pitch = np.ptp(xs) / max(len(xs) - 1, 1)
    stride = next((stride for stride in _STRIDES if stride * pitch >= gap), len(xs))
    starts = (at for at, text in enumerate(texts[:stride]) if _is_multiple(text, stride))
    shown: list[int] = []
    for at in range(next(starts, 0), len(xs), stride):
        if not shown or xs[at] - xs[shown[-1]] >= gap * 0.8:
            shown.append(at)
    return shown


def _is_multiple(text: str, stride: int) -> bool:
    return text.isdecimal() and int(text) % stride == 0
