"""This panel holds undo, the examples and export, with messages and progress between them."""

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QWidget

from semcolor_app.gui.actions.shared import Actions
from semcolor_app.gui.state.session import Session
from semcolor_app.gui.widgets.banner import Banner
from semcolor_app.gui.widgets.controls import (
    ElidedLabel,
    button,
    column,
    divider,
    holder,
    menu_button,
    row,
    tip,
)
from semcolor_app.gui.widgets.progress import ProgressIndicator

_CONFIRMATION_MS = 5000


class TopBar(QWidget):
    """The bar across the top. Messages appear in it, so that they never push the chart aside."""

    def __init__(self, session: Session, actions: Actions, jobs: ProgressIndicator) -> None:
        super().__init__()
        self._session = session
        self.setMinimumHeight(44)
        self._undo, self._redo = button("Undo", session.undo), button("Redo", session.redo)
        self.banner = Banner(session)
        self.confirmation = ElidedLabel(muted=True)
        self.confirmation.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self._timer = QTimer(self, singleShot=True, interval=_CONFIRMATION_MS)
        self._timer.timeout.connect(self.confirmation.clear)
        self.copy_button = button("Copy CSS", actions.copy_css)
        self.export_button = button("Export…", actions.open_export, primary=True)
        examples = menu_button("Examples", actions.projects.fill_examples)
        layout = row(
            self._undo,
            self._redo,
            examples,
            (self.banner, 20),
            (self.confirmation, 1),
            jobs,
            self.copy_button,
            self.export_button,
            spacing=8,
        )
        layout.insertSpacing(3, 24)
        layout.setContentsMargins(16, 2, 16, 4)
        self.setLayout(column((holder(layout), 1), divider(), spacing=0))
        session.confirmed.connect(self._confirm)
        session.replaced.connect(self.confirmation.clear)
        session.edited.connect(self._refresh)
        self._refresh()

    def _confirm(self, text: str) -> None:
        self.confirmation.show_text(text)
        self._timer.start()

    def _refresh(self) -> None:
        history = self._session.history
        for control, steps in ((self._undo, history.past), (self._redo, history.future)):
            control.setEnabled(bool(steps))
            control.setToolTip(tip(f"{control.text()} {steps[-1].name}" if steps else ""))
        for control in (self.copy_button, self.export_button):
            control.setEnabled(bool(self._session.document.concepts))
