"""This module lets Undo and Redo reach the project from a field that holds no unfinished text."""

from PySide6.QtCore import QEvent, QObject
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QLineEdit, QWidget

_KEYS = QKeySequence.StandardKey.Undo, QKeySequence.StandardKey.Redo


class UndoFilter(QObject):
    """Keeps a control from claiming the keys for Undo and Redo while `field` is not modified."""

    def __init__(self, control: QWidget, field: QLineEdit) -> None:
        super().__init__(control)
        self._field = field
        control.installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() != QEvent.Type.ShortcutOverride or not isinstance(event, QKeyEvent):
            return False
        return any(map(event.matches, _KEYS)) and not self._field.isModified()
