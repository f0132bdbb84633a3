"""Errors and notes, in place."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame

from semcolor_app.gui.state.session import Message, Session
from semcolor_app.gui.widgets.controls import button, label, pop_up, row, shortened


class Banner(QFrame):
    def __init__(self, session: Session) -> None:
        super().__init__()
        self.message: Message | None = None
        self.setObjectName("banner")
        self._text = label(wrap=True)
        self._text.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.action = button("", self._act)
        dismiss = button("Dismiss", lambda: self.show_message(None), "Esc")
        self.setLayout(row((self._text, 1), self.action, dismiss, margin=8))
        session.told.connect(self.show_message)
        self.hide()

    def show_message(self, message: Message | None) -> None:
        self.message = message
        if message:
            self._text.setText(("▲ " if message.is_error else "") + shortened(message.text, 700))
            self.setAccessibleName(message.text)
            self.action.setText(message.action)
            self.action.setVisible(bool(message.action))
        self.setVisible(message is not None)

    def _act(self) -> None:
        if self.message and self.message.handler:
            self.message.handler()
        elif self.message and self.message.choices:
            below = self.action.mapToGlobal(self.action.rect().bottomLeft())
            pop_up(self, self.message.choices, below)
