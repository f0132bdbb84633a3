"""This module holds the base of the panels that read the Result only while they are seen."""

from PySide6.QtCore import QEvent
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QWidget

from semcolor_app.gui.state.session import Session


class Panel(QWidget):
    """A widget that is refreshed when the Result, the selection or the theme changes."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session = session
        session.solved.connect(self._refresh_if_seen)
        session.selection_changed.connect(self._refresh_if_seen)

    def refresh(self) -> None:
        """Show the session's Result and selection."""
        self.update()

    def _refresh_if_seen(self) -> None:
        if self.isVisible():
            self.refresh()

    def showEvent(self, event: QShowEvent) -> None:
        self.refresh()

    def changeEvent(self, event: QEvent) -> None:
        if event.type() == QEvent.Type.PaletteChange:
            self._refresh_if_seen()
