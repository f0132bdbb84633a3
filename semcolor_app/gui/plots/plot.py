"""This module holds what all pyqtgraph plots share: the theme, zoom, hover and clicks."""

from typing import Any

import pyqtgraph as pg
from PySide6.QtCore import QEvent, QPoint, QPointF, QSize, Qt
from PySide6.QtGui import QHelpEvent
from PySide6.QtWidgets import QToolTip

from semcolor_app.gui.widgets.controls import tip
from semcolor_app.gui.widgets.painting import small_font
from semcolor_app.gui.widgets.theme import theme


class Plot(pg.PlotWidget):  # type: ignore[misc]
    """A plot that zooms with the wheel, pans with a drag, and describes what the pointer is on."""

    _is_in_side_pane = False

    def __init__(self, name: str, x_title: str = "", y_title: str = "") -> None:
        super().__init__(enableMenu=False)
        self._titles = {"bottom": x_title, "left": y_title}
        self.box = self.getViewBox()
        self.box.disableAutoRange()
        self.setAccessibleName(name)
        self.setAcceptDrops(False)
        self.setAntialiasing(True)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.getPlotItem().hideButtons()
        self.scene().sigMouseClicked.connect(self._clicked)
        self.start_over()

    def sizeHint(self) -> QSize:
        return QSize(120, 60)

    def start_over(self) -> None:
        """Remove all that is drawn, keep the zoom, and take the colors of the current theme."""
        self.clear()
        self.setBackground(theme().window if self._is_in_side_pane else theme().surface)
        for side, title in self._titles.items():
            axis = self.getAxis(side)
            axis.setPen(theme().border)
            axis.setTextPen(theme().muted)
            axis.setStyle(tickFont=small_font(), tickLength=3, maxTickLevel=1, maxTextLevel=0)
            axis.setLabel(title or None)

    def set_extent(self, x: tuple[float, float], y: tuple[float, float]) -> None:
        """Show this range, and let no zoom or drag leave it. The same range keeps the zoom."""
        if self.box.getState()["limits"]["xLimits"] != list(x):
            self.box.setLimits(xMin=x[0], xMax=x[1], yMin=y[0], yMax=y[1])
            self.box.setRange(xRange=x, yRange=y, padding=0)

    def add_text(
        self, text: str, x: float, y: float, color: str, anchor: tuple[float, float] = (0.5, 0.5)
    ) -> pg.TextItem:
        item = pg.TextItem(text, color, anchor=anchor)
        item.setFont(small_font())
        item.setPos(x, y)
        self.addItem(item)
        return item

    def pixel_of(self, x: float, y: float) -> QPoint:
        """Return the place in the widget at which a point of the data is drawn."""
        return self.mapFromScene(self.box.mapViewToScene(QPointF(x, y)))

    def describe(self, point: QPointF) -> str:
        """Return the tooltip for a point of the data."""
        return ""

    def activate(self, point: QPointF) -> None:
        """Respond to a click on a point of the data."""

    def _clicked(self, event: Any) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self.activate(self.box.mapSceneToView(event.scenePos()))

    def viewportEvent(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent):
            point = self.box.mapSceneToView(self.mapToScene(event.pos()))
            QToolTip.showText(event.globalPos(), tip(self.describe(point)), self)
            return True
        return super().viewportEvent(event)
