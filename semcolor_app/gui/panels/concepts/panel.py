"""This panel is where concepts are typed, pasted or dropped, above the list of them."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QApplication, QLineEdit, QWidget

from semcolor_app.gui.actions.shared import Actions
from semcolor_app.gui.panels.concepts.list import ConceptList
from semcolor_app.gui.state.session import Session
from semcolor_app.gui.widgets.controls import (
    button,
    column,
    heading,
    row,
    shortened,
)


class ConceptEntry(QLineEdit):
    """A single line, which hands lists, files and pictures on whole when they are pasted."""

    def __init__(self, session: Session, actions: Actions) -> None:
        super().__init__()
        self._session, self._imports, self._palettes = session, actions.imports, actions.palettes
        self.setAccessibleName("Add concepts")
        self.setAcceptDrops(False)
        self.setMaxLength(1_000_000)
        self.returnPressed.connect(self._submit)
        # Pasting from the context menu does not pass through keyPressEvent.
        self.textEdited.connect(lambda text: self._submit() if "\n" in text else None)

    def _submit(self) -> None:
        if self.text().strip() and self._imports.add_text(self.text()):
            self.setText("")

    def keyPressEvent(self, event: QKeyEvent) -> None:
        keys = QKeySequence.StandardKey
        data = QApplication.clipboard().mimeData() if event.matches(keys.Paste) else None
        if data and (data.hasUrls() or data.hasImage() or {"\n", "\t"} & set(data.text())):
            self._imports.receive(data)
        elif not self.text() and event.matches(keys.Undo):
            self._session.undo()
        elif not self.text() and event.matches(keys.Redo):
            self._session.redo()
        elif not self.text() and event.key() == Qt.Key.Key_Space:
            self._palettes.shuffle()
        elif event.key() == Qt.Key.Key_Down:
            self.focusNextChild()
        else:
            super().keyPressEvent(event)


class ConceptsPanel(QWidget):
    """Holds the entry field and the list, with buttons to clear it and to add a chart."""

    def __init__(self, session: Session, actions: Actions) -> None:
        super().__init__()
        self._session = session
        self.entry = ConceptEntry(session, actions)
        self.list = ConceptList(session, actions)
        self._clear = button(
            "Clear", actions.charts.clear, "Remove this chart's concepts", flat=True
        )
        add_chart = button(
            "+ Chart",
            actions.charts.add,
            "Add a chart. A concept has one color in all of them.",
            flat=True,
        )
        title, entry = (
            row(heading("Concepts"), None, self._clear, add_chart, spacing=0),
            row(self.entry),
        )
        title.setContentsMargins(8, 0, 0, 0)
        entry.setContentsMargins(8, 0, 8, 0)
        self.setLayout(column(title, entry, (self.list, 1), spacing=4))
        for signal in (actions.concept.entry_asked, actions.charts.entry_asked, session.replaced):
            signal.connect(self.entry.setFocus)
        for signal in (session.edited, session.selection_changed):
            signal.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        session, hint = self._session, "Type, paste or drop concepts"
        if session.shows_example:
            hint = "Type your own: coal, wind, solar…"
        elif len(session.document.charts) > 1:
            hint = f"Add to {shortened(session.chart.name, 40)}"
        self.entry.setPlaceholderText(hint)
        self._clear.setEnabled(bool(session.chart.concepts))
