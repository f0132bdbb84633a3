"""This module shows the selected concept's association curve in the inspector."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QTimer
from PySide6.QtGui import QPaintEvent
from PySide6.QtWidgets import QWidget

from semcolor_app.gui.plots.curves import curve_of
from semcolor_app.gui.state.adopting import take_color
from semcolor_app.gui.state.session import Session
from semcolor_app.gui.widgets.controls import column
from semcolor_app.project.result import Result

if TYPE_CHECKING:
    from semcolor_app.gui.plots.curve_plot import CurvePlot


class ConceptCurve(QWidget):
    """The room for a curve. pyqtgraph loads slowly, so the plot waits for the first colors.

    `after` is the control that comes before it in the order of the Tab key.
    """

    def __init__(self, session: Session, after: QWidget) -> None:
        super().__init__()
        self._session, self._after, self._room = session, after, column()
        self._shown: tuple[Result, int] | None = None
        self.plot: CurvePlot | None = None
        self.setLayout(self._room)
        self.setMinimumHeight(56)
        self.setMaximumHeight(120)

    def paintEvent(self, event: QPaintEvent) -> None:
        if self.plot is None and self._shown:
            QTimer.singleShot(0, self, self._build_plot)

    def _build_plot(self) -> None:
        from semcolor_app.gui.plots.curve_plot import CurvePlot

        if self.plot is None:
            self.plot = CurvePlot("The selected concept's association curve", is_compact=True)
            self.plot.assigned.connect(partial(take_color, self._session))
            self.plot.pointed.connect(self._session.confirmed)
            self._room.addWidget(self.plot)
            # A late widget would come last in the order of the Tab key.
            self.setTabOrder(self._after, self.plot)
            if self._shown:
                self.show_concept(*self._shown)

    def show_concept(self, result: Result, at: int) -> None:
        self._shown = result, at
        if self.plot is None:
            self.update()
        else:
            curves = [curve_of(result, at)]
            self.plot.show_curves(curves, result, 0)
