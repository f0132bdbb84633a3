"""This module draws two concepts and their two colors, as in figure 1 of Mukherjee et al."""

from collections.abc import Sequence

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF

from semcolor_app.color.spaces import Floats
from semcolor_app.gui.plots.plot import Plot
from semcolor_app.gui.widgets.controls import shortened
from semcolor_app.gui.widgets.theme import theme

_BINS = 25


class PairGraph(Plot):
    """Two concepts joined to two colors by edges as thick as the associations are strong."""

    def __init__(self) -> None:
        super().__init__("The pair's associations")
        self.showAxes(False)
        self.set_extent((-0.6, 1.6), (-0.2, 1.25))

    def show_pair(self, labels: Sequence[str], colors: Sequence[str], table: Floats) -> None:
        self.start_over()
        for concept, color in np.ndindex(2, 2):
            strength, assigned = table[concept, color], concept == color
            pen = pg.mkPen(theme().text if assigned else theme().strong, width=0.5 + 8 * strength)
            self.plot([concept, color], [1, 0], pen=pen, antialias=True)
            outward = 1 if concept else -1
            x, y = (concept + 0.2 * outward, 0.5) if assigned else (0.5 + 0.18 * outward, 0.92)
            self.add_text(f"{strength:.2f}", x, y, theme().muted)
        for x, label in enumerate(labels):
            self.add_text(shortened(label, 18), x, 1.02, theme().text, (0.5, 1))
        self.addItem(
            pg.ScatterPlotItem([0, 1], [0, 0], size=30, brush=[*colors], pen=theme().border)
        )


class DistanceHistogram(Plot):
    """The semantic distances of all pairs of candidate colors, with one pair marked."""

    def __init__(self) -> None:
        super().__init__("The pair's place among all color pairs", "Semantic distance")
        self._counts = np.zeros(_BINS, int)
        self.hideAxis("left")
        self.set_extent((-0.04, 1.04), (0, 1.2))

    def show_distances(self, distances: Floats, marked: float) -> None:
        self.start_over()
        self._counts, edges = np.histogram(distances, _BINS, (0, 1))
        heights, ink = self._counts / max(self._counts.max(), 1), theme().border
        self.addItem(pg.BarGraphItem(x0=edges[:-1], width=0.9 / _BINS, height=heights, brush=ink))
        self.plot([marked, marked], [0, 1.03], pen=pg.mkPen(theme().text, width=2))
        self.add_text("this pair", marked, 1.02, theme().text, (marked, 1))

    def describe(self, point: QPointF) -> str:
        at = int(np.clip(point.x() * _BINS, 0, _BINS - 1))
        return f"{self._counts[at]:,} pairs from {at / _BINS:.2f} to {(at + 1) / _BINS:.2f}"
