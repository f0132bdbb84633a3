"""This module holds the tabs in the middle of the window."""

from collections.abc import Callable, Mapping

from PySide6.QtWidgets import QStackedWidget, QTabBar, QWidget

from semcolor_app.gui.widgets.controls import column, row


class Tabs(QWidget):
    """Tabs whose pages are built when they are first shown, to keep them out of start-up.

    `controls` belong to the first page, and stand beside the tabs while it is shown.
    """

    def __init__(self, pages: Mapping[str, Callable[[], QWidget]], controls: QWidget) -> None:
        super().__init__()
        self._makers, self._controls = list(pages.values()), controls
        self._pages: dict[int, QWidget] = {}
        self._stack = QStackedWidget()
        self.bar = QTabBar(drawBase=False, expanding=False, usesScrollButtons=False)
        self.bar.setAccessibleName("Views")
        for title in pages:
            self.bar.addTab(title)
        self.bar.setMinimumHeight(controls.sizeHint().height())
        self.setLayout(column(row(self.bar, None, controls), (self._stack, 1)))
        self.bar.currentChanged.connect(self._show)
        self._show(0)

    @property
    def page(self) -> QWidget:
        """Return the page on show."""
        return self._pages[self.bar.currentIndex()]

    def _show(self, at: int) -> None:
        if at not in self._pages:
            self._pages[at] = self._makers[at]()
            self._stack.addWidget(self._pages[at])
        self._stack.setCurrentWidget(self._pages[at])
        self._controls.setVisible(at == 0)
