"""Entering concepts, and the topic that they are read in."""

from functools import partial

from PySide6.QtGui import QKeyEvent, QKeySequence
from PySide6.QtWidgets import QApplication, QLineEdit, QMenu, QWidget

from semcolor_app.associations.words.context import topics
from semcolor_app.gui.actions.concept import ConceptActions
from semcolor_app.gui.actions.imports import Imports
from semcolor_app.gui.panels.concepts.list import ConceptList
from semcolor_app.gui.state.session import Session
from semcolor_app.gui.widgets.controls import (
    add_action,
    button,
    caption,
    check_box,
    column,
    heading,
    menu_button,
    row,
)
from semcolor_app.project import edits


class ConceptEntry(QLineEdit):
    """A single line, which hands lists, files and pictures on whole when they are pasted."""

    def __init__(self, session: Session, imports: Imports) -> None:
        super().__init__()
        self._session, self._imports = session, imports
        self.setAccessibleName("Add concepts")
        self.setAcceptDrops(False)
        self.setMaxLength(1_000_000)
        self.returnPressed.connect(self._submit)
        # Pasting from the context menu does not pass through keyPressEvent.
        self.textEdited.connect(lambda text: self._submit() if "\n" in text else None)

    def _submit(self) -> None:
        if self.text().strip() and self._imports.add_typed(self.text()):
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
        else:
            super().keyPressEvent(event)


class ConceptsPanel(QWidget):
    def __init__(self, session: Session, imports: Imports, actions: ConceptActions) -> None:
        super().__init__()
        self._session = session
        self.topic = menu_button(
            "", self._fill_topics, "Settles words with several senses, such as Apple or Mercury"
        )
        self.entry = ConceptEntry(session, imports)
        self.list = ConceptList(session, imports, actions)
        self.keep = check_box(
            "Keep these colors",
            self._keep,
            "New concepts take colors without changing the others. Untick to choose again.",
        )
        self._clear = button("Clear", self._remove_all, "Remove all concepts")
        self.setLayout(
            column(
                row(heading("Concepts"), None, self.topic),
                self.entry,
                (self.list, 1),
                row(self.keep, None, self._clear),
            )
        )
        actions.entry_asked.connect(self.entry.setFocus)
        session.solved.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        session = self._session
        topic = session.result.collected.topic or "any"
        self.topic.setText(caption(f"Topic: {topic.replace('-', ' ')}"))
        self.entry.setPlaceholderText(
            "Type your own: coal, wind, solar…"
            if session.shows_example
            else "Type, paste or drop concepts"
        )
        self.keep.setChecked(session.document.keeps_colors)
        for control in (self.keep, self._clear):
            control.setEnabled(bool(session.result.labels))

    def _fill_topics(self, menu: QMenu) -> None:
        now = self._session.document.topic
        choose = partial(self._session.configure, "Change Topic")
        add_action(menu, "Infer from the concepts", partial(choose, topic=None), now is None)
        menu.addSeparator()
        for topic in topics():
            text = topic.replace("-", " ").capitalize()
            add_action(menu, text, partial(choose, topic=topic), topic == now)

    def _keep(self, keep: bool) -> None:
        if keep:
            colors = self._session.settled().colors
            self._session.edit("Keep Colors", partial(edits.keep_colors, colors=colors))
        else:
            self._session.edit("Choose Again", edits.choose_again)

    def _remove_all(self) -> None:
        self._session.edit("Clear Concepts", lambda d: edits.remove_concepts(d, d.labels))
        self.entry.setFocus()
