"""This module lays out the value axis with its grid."""

import math
from dataclasses import dataclass

import numpy as np
from PySide6.QtCore import QLineF, QRectF

from semcolor_app.color.spaces import Floats
from semcolor_app.gui.plots.chart.numbers import brief, round_ticks
from semcolor_app.gui.plots.chart.scene import Scene, text_width

_OVERSHOOT = 0.03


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
    # Marks may rise a little over the last tick, which saves a whole empty step.
    reach = high - _OVERSHOOT * (high - low) if high > 0 else high
    ticks = round_ticks(low, reach, int(np.clip(area.height() // (3 * scene.em), 2, 8)))
    if len(known) and (known == known.round()).all() and ticks[1] - ticks[0] < 1:
        # Counts have no halves.
        ticks = list(map(float, range(math.floor(ticks[0]), math.ceil(ticks[-1]) + 1)))
    largest = max(map(abs, ticks))
    texts = [brief(tick, 7, largest) for tick in ticks]
    left = area.left() + max(text_width(text, scene.font) for text in texts) + 8
    plot = QRectF(round(left), round(area.top()), round(area.right() - left), round(area.height()))
    axis = ValueAxis(plot, ticks[0], max(ticks[-1], high))
    for tick, text, y in zip(ticks, texts, axis.y(np.array(ticks)).round().tolist(), strict=True):
        line = QLineF(plot.left(), y + 0.5, plot.right(), y + 0.5)
        (scene.grid if tick else scene.rules).append(line)
        scene.write(text, (plot.left() - 8, y), align=1)
    return axis


def band_centers(plot: QRectF, count: int) -> Floats:
    """Return the middle of each of so many equal bands across the plot."""
    return plot.left() + (np.arange(count) + 0.5) * plot.width() / count
