"""One concept's curves in detail, source by source, with axes and zoom, by pyqtgraph."""

import html
from collections.abc import Mapping
from typing import Any

import numpy as np
import pyqtgraph as pg
from PySide6.QtCore import QPointF, Qt, Signal

from semcolor_app.associations.evidence import Evidence
from semcolor_app.gui.widgets.controls import shortened
from semcolor_app.gui.widgets.painting import small_font
from semcolor_app.gui.widgets.theme import theme
from semcolor_app.palettes.palette import hue_order
from semcolor_app.project.result import Result


class SourcePlot(pg.GraphicsLayoutWidget):  # type: ignore[misc]
    assigned = Signal(str)
    pointed = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName("The selected concept's curves by source")
        self.setAcceptDrops(False)
        self.plots: list[pg.PlotItem] = []
        self._colors: list[str] = []
        self._names: list[str] = []
        self._values: list[list[float]] = []
        self.scene().sigMouseClicked.connect(self._clicked)
        self.scene().sigMouseMoved.connect(self._hovered)

    def _plot(self, at: int) -> pg.PlotItem:
        """Plots are kept and reused, and with them the zoom."""
        if at == len(self.plots):
            plot = pg.PlotItem(enableMenu=False)
            plot.hideButtons()
            plot.hideAxis("bottom")
            plot.setMouseEnabled(x=True, y=False)
            plot.setYRange(0, 1.08, padding=0)
            plot.getAxis("left").setTicks([[(0, "0"), (0.5, "0.5"), (1, "1")]])
            plot.getAxis("left").setTickFont(small_font())
            if self.plots:
                plot.setXLink(self.plots[0])
            self.plots.append(plot)
        self.addItem(self.plots[at], at, 0)
        return self.plots[at]

    def show_sources(self, result: Result, row: int, curves: Mapping[str, Evidence]) -> None:
        order = hue_order(result.candidates)
        colors = [result.candidates[column] for column in order]
        is_new, self._colors = colors != self._colors, colors
        self._names = [result.candidate_names[column] for column in order]
        self._values = [found.curve[order].tolist() for found in curves.values()]
        chosen, brushes = order.index(result.chosen[row]), [*map(pg.mkBrush, colors)]
        self.setBackground(theme().surface)
        self.clear()
        for at, (title, found) in enumerate(curves.items()):
            plot, values = self._plot(at), self._values[at]
            plot.clear()
            name, grounds = (html.escape(shortened(part, 56)) for part in (title, found.grounds))
            text = f"<b>{name}</b> {grounds}"
            plot.setTitle(text, color=theme().text, size="9pt", justify="left")
            plot.getAxis("left").setPen(theme().border)
            plot.getAxis("left").setTextPen(theme().muted)
            across, no_pen = np.arange(len(values)), pg.mkPen(None)
            plot.addItem(
                pg.BarGraphItem(x=across, height=values, width=1, brushes=brushes, pen=no_pen)
            )
            top = min(values[chosen] + 0.1, 1.02)
            plot.plot(
                [chosen], [top], symbol="t", symbolSize=9, symbolBrush=theme().text, symbolPen=None
            )
            plot.setLimits(xMin=-1, xMax=len(values), minXRange=min(len(values), 8))
            if is_new:
                plot.setXRange(-1, len(values), padding=0)

    def _bar_at(self, point: QPointF) -> tuple[int, float] | None:
        for plot, values in zip(self.plots, self._values, strict=False):
            place = round(plot.vb.mapSceneToView(point).x())
            if plot.vb.sceneBoundingRect().contains(point) and 0 <= place < len(values):
                return place, values[place]
        return None

    def _clicked(self, event: Any) -> None:
        if event.button() == Qt.MouseButton.LeftButton and (bar := self._bar_at(event.scenePos())):
            self.assigned.emit(self._colors[bar[0]])

    def _hovered(self, point: QPointF) -> None:
        if bar := self._bar_at(point):
            place, value = bar
            self.pointed.emit(
                f"{self._names[place]} ({self._colors[place]}): association {value:.2f}"
            )
