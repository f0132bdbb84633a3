"""This module draws which color readers are predicted to give to which concept."""

import math
from collections.abc import Sequence

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, Signal
from PySide6.QtGui import QColor

from semcolor_app.color.spaces import Floats
from semcolor_app.gui.plots.plot import Plot
from semcolor_app.gui.widgets.controls import shortened
from semcolor_app.gui.widgets.painting import ink_on
from semcolor_app.gui.widgets.theme import theme

_MOST_WITH_NUMBERS, _LINE = 14, 13


class ConfusionPlot(Plot):
    """A matrix with a row for each concept and a column for each concept's color."""

    clicked = Signal(int, int)

    def __init__(self) -> None:
        super().__init__("Predicted confusion matrix")
        self._labels: Sequence[str] = ()
        self._shares: Floats = np.zeros((0, 0))
        self.hideAxis("bottom")
        self.box.invertY()
        self.box.sigTransformChanged.connect(self._name_rows)

    def _name_rows(self) -> None:
        """Name as many rows as have room at the present zoom."""
        top, bottom = self.box.viewRange()[1]
        stride = max(math.ceil((bottom - top) * _LINE / max(self.box.height(), 1)), 1)
        names = [(row + 0.5, shortened(label, 20)) for row, label in enumerate(self._labels)]
        self.getAxis("left").setTicks([names[::stride]])

    def show_matrix(self, labels: Sequence[str], colors: Sequence[str], shares: Floats) -> None:
        """Draw the shares of readers. The row of a concept without evidence is NaN."""
        self._labels, self._shares, count = labels, shares, len(labels)
        self.start_over()
        self._name_rows()
        if not count:
            return
        self.set_extent((-0.025 * count, count), (-0.09 * count, count))
        empty, full = QColor(theme().window).red(), QColor(theme().text).red()
        grays = (empty + (full - empty) * np.nan_to_num(shares) ** 0.8 * 0.85).astype(np.uint8)
        self.addItem(pg.ImageItem(grays.T, levels=(0, 255)))
        keys = {"brushes": colors, "pen": pg.mkPen(None)}
        at = np.arange(count)
        self.addItem(pg.BarGraphItem(x0=at, width=1, y0=-count, y1=-0.015 * count, **keys))
        self.addItem(pg.BarGraphItem(y0=at, height=1, x0=-count, x1=-0.006 * count, **keys))
        if count <= _MOST_WITH_NUMBERS:
            for row, column in np.argwhere(shares >= 0.01).tolist():
                ink = ink_on(QColor(*[int(grays[row, column])] * 3).name())
                self.add_text(f"{shares[row, column] * 100:.0f}", column + 0.5, row + 0.5, ink)
        for row in np.flatnonzero(np.isnan(shares[:, 0]))[:_MOST_WITH_NUMBERS].tolist():
            self.add_text("no evidence", count / 2, row + 0.5, theme().muted)

    def _cell(self, point: QPointF) -> tuple[int, int] | None:
        cell = int(point.y() // 1), int(point.x() // 1)
        return cell if 0 <= min(cell) <= max(cell) < len(self._labels) else None

    def describe(self, point: QPointF) -> str:
        if not (cell := self._cell(point)):
            return ""
        concept, owner = (self._labels[at] for at in cell)
        if np.isnan(self._shares[cell]):
            return f"There is no color evidence for {concept}."
        return f"About {self._shares[cell]:.0%} would give {concept} the color of {owner}."

    def activate(self, point: QPointF) -> None:
        if (cell := self._cell(point)) and cell[0] != cell[1]:
            self.clicked.emit(*cell)
