"""What can be done to the selected concept, for the menu bar and the context menu alike."""

from functools import partial

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMenu, QWidget

from semcolor_app.associations.personal import PersonalEntry
from semcolor_app.gui.dialogs.color import ColorDialog
from semcolor_app.gui.dialogs.dictionary import TreatAsDialog
from semcolor_app.gui.state.session import Session
from semcolor_app.project import edits


class ConceptActions(QObject):
    rename_asked = Signal()
    entry_asked = Signal()

    def __init__(self, window: QWidget, session: Session) -> None:
        super().__init__(window)
        self._window, self._session = window, session
        self._actions: list[QAction] = []
        for text, handler, shortcut in (
            ("Pick a &Color…", self.pick_color, "Ctrl+K"),
            ("&Lock or Unlock", self.toggle_lock, "Ctrl+L"),
            ("&Treat This Label As…", self._treat_as, "Ctrl+T"),
            ("Re&member This Color for This Word", self._remember, ""),
            ("&Rename", self.rename_asked.emit, "F2"),
            ("Move &Up", partial(self._move, -1), "Alt+Up"),
            ("Move &Down", partial(self._move, 1), "Alt+Down"),
            ("Remo&ve", self.remove, ""),
        ):
            action = QAction(text, self)
            action.setShortcut(QKeySequence(shortcut))
            action.triggered.connect(lambda _=False, handler=handler: handler())
            self._actions.append(action)
        session.solved.connect(self._enable)
        self._enable()

    def _enable(self) -> None:
        for action in self._actions:
            action.setEnabled(bool(self._session.result.labels))

    def fill(self, menu: QMenu) -> None:
        menu.addActions(self._actions)

    def _current(self) -> tuple[int, str, str] | None:
        """The selected concept's row in the Document, its label, and its color as shown."""
        result, shown = self._session.result, self._session.selected_row
        row = None if shown is None else self._session.document.find(result.labels[shown])
        if shown is None or row is None:
            return None
        return row, result.labels[shown], result.colors[shown]

    def pick_color(self) -> None:
        if current := self._current():
            _, label, color = current
            lock = partial(self._session.lock, label)
            ColorDialog(self._window, f"Color for {label}", color, lock, "Lock Color").open()

    def toggle_lock(self) -> None:
        if current := self._current():
            row, label, color = current
            if self._session.document.concepts[row].lock:
                self._session.edit("Unlock", lambda d: edits.change_concept(d, label, lock=None))
            else:
                self._session.lock(label, color)

    def rename(self, label: str, new_label: str) -> None:
        change = partial(edits.rename_concept, label=label, new_label=new_label)
        if self._session.edit("Rename", change):
            self._session.select(new_label)

    def remove(self) -> None:
        if current := self._current():
            row, label, _ = current
            self._session.edit("Remove Concept", partial(edits.remove_concepts, labels=[label]))
            if left := self._session.document.labels:
                self._session.select(left[min(row, len(left) - 1)])

    def _move(self, step: int) -> None:
        if current := self._current():
            row, label, _ = current
            self._session.select(label)
            move = partial(edits.move_concept, label=label, position=row + step)
            self._session.edit("Reorder", move)

    def _treat_as(self) -> None:
        if current := self._current():
            result, label = self._session.result, current[1]
            now = result.collected.sources[result.labels.index(label)].treat_as
            TreatAsDialog(self._window, self._session, label, now or "").open()

    def _remember(self) -> None:
        if current := self._current():
            _, label, color = current
            self._session.define(PersonalEntry(label, color=color))
            self._session.confirmed.emit(f"{label} is {color} in your dictionary.")
