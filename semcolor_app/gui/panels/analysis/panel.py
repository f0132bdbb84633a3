"""This panel holds the pages of the analysis, and shows one at a time."""

from functools import partial

from PySide6.QtWidgets import QStackedLayout

from semcolor_app.gui.panels.analysis.color_space import ColorSpacePage
from semcolor_app.gui.panels.analysis.confusion import ConfusionPage, PairPage
from semcolor_app.gui.panels.analysis.readers import ReadersPage
from semcolor_app.gui.state.session import Session
from semcolor_app.gui.state.workers import LatestRequest
from semcolor_app.gui.widgets.controls import button, column, row
from semcolor_app.gui.widgets.panel import Panel
from semcolor_app.project.result import Result

Page = ReadersPage | ConfusionPage | PairPage | ColorSpacePage


def _simulate_readers(result: Result) -> Result:
    """Work out the slow figures, which the Result then keeps."""
    _ = result.readers, result.default_readers, result.reader_shares, result.capacity
    return result


class AnalysisPanel(Panel):
    """The selected chart's reader estimate, confusion matrix, pairs and color space."""

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._simulator = LatestRequest(session.workers)
        self.readers = ReadersPage(session)
        self.confusion, self.pair = ConfusionPage(), PairPage()
        self.color_space = ColorSpacePage()
        self._pages: dict[str, Page] = {
            "Readers": self.readers,
            "Confusion": self.confusion,
            "One pair": self.pair,
            "Color space": self.color_space,
        }
        self._stack = QStackedLayout()
        self._buttons = {title: button(title, partial(self._open, title)) for title in self._pages}
        for title, page in self._pages.items():
            self._stack.addWidget(page)
            self._buttons[title].setCheckable(True)
        self.readers.picked.connect(self._select)
        self.confusion.matrix.clicked.connect(self._open_pair)
        switch = row(*self._buttons.values(), None, spacing=4)
        self.setLayout(column(switch, (self._stack, 1), spacing=10))
        self._title = "Readers"
        self._buttons[self._title].setChecked(True)

    def _open(self, title: str) -> None:
        self._title = title
        for other, each in self._buttons.items():
            each.setChecked(other == title)
        self._stack.setCurrentWidget(self._pages[title])
        self.refresh()

    def _open_pair(self, first: int, second: int) -> None:
        result = self.session.chart_result
        if max(first, second) < len(result.labels):
            self.pair.choose(result, first, second)
            self._open("One pair")

    def _select(self, at: int) -> None:
        if at < len(labels := self.session.chart_result.labels):
            self.session.select(labels[at])

    def refresh(self) -> None:
        self._simulator.request(partial(_simulate_readers, self.session.chart_result), self._show)

    def _show(self, result: Result) -> None:
        self._pages[self._title].show_result(result)
