"""These dialogs edit the personal dictionary: one word's entry, or the whole list."""

from pathlib import Path

from PySide6.QtWidgets import QLineEdit, QWidget

from semcolor_app.associations.personal import PersonalEntry
from semcolor_app.associations.words.context import interpret
from semcolor_app.color.notation import parse_color
from semcolor_app.common.errors import SemcolorError
from semcolor_app.gui.dialogs import prompts
from semcolor_app.gui.state.session import Session
from semcolor_app.gui.widgets.controls import button, label, row, shortened
from semcolor_app.gui.widgets.painting import swatch_icon
from semcolor_app.gui.widgets.text_table import TextTable
from semcolor_app.storage.user_files import DICTIONARY, Dictionary, differences, with_entries

_KINDS = "Semcolor dictionaries (*.json)"


class TreatAsDialog(prompts.Dialog):
    """Asks for the word whose colors a label should have in every project."""

    def __init__(self, parent: QWidget, session: Session, concept: str, now: str) -> None:
        super().__init__(parent, "Treat This Label As")
        self._session, self._concept, self._before = session, concept, now
        self.word = QLineEdit(now)
        self.word.setAccessibleName("The word to treat it as")
        self.word.setPlaceholderText("coal, ocean, danger, dark teal …")
        self.word.setMaxLength(200)
        self.word.textChanged.connect(self._look_up)
        self._swatch = label()
        self.lay_out(
            label(f"In every project, give “{shortened(concept, 40)}” the colors of:"),
            self.word,
            row(self._swatch, (self.note, 1)),
            row(None, button("Cancel", self.reject), button("OK", self._finish, primary=True)),
        )
        self.setMinimumWidth(400)
        self._look_up(now)

    def _look_up(self, word: str) -> None:
        meaning = interpret([word]).meanings[0] if word.strip() else None
        self._swatch.clear()
        if meaning is None:
            self.note.setText("Leave it empty to read the label as it is.")
        elif meaning.colors:
            self._swatch.setPixmap(swatch_icon(meaning.colors[0][0]).pixmap(16, 16))
            self.note.setText(meaning.grounds)
        else:
            self.note.setText("That word has no color evidence.")

    def _finish(self) -> None:
        if (word := self.word.text().strip()) != self._before:
            self._session.define(PersonalEntry(self._concept, treat_as=word or None))
        self.accept()


class DictionaryDialog(prompts.Dialog):
    """Shows all of the user's words as a table to edit, import and export."""

    def __init__(self, parent: QWidget, session: Session) -> None:
        super().__init__(parent, "My Dictionary")
        self._session = session
        self.table = TextTable("Your words", ["Word", "Has the color", "Or is treated as"], 1)
        self.note.setText("Your words come before all other evidence.")
        self.lay_out(
            (self.table, 1),
            self.note,
            row(
                *self.table.buttons(),
                button("Import…", lambda: self.attempt(self._import)),
                button("Export…", lambda: self.attempt(self._export)),
                None,
                button("Cancel", self.reject),
                button("Save", lambda: self.attempt(self._save), primary=True),
            ),
        )
        self.resize(600, 420)
        self._fill(session.library.dictionary)

    def _fill(self, entries: Dictionary) -> None:
        self.table.fill((e.word, e.color or "", e.treat_as or "") for e in entries)

    def _entries(self) -> Dictionary:
        entries = []
        for number, (word, color, treat_as) in enumerate(self.table.rows(), 1):
            if not word or not (color or treat_as):
                raise SemcolorError(f"Row {number} needs a word, and a color or another word.")
            entries.append(
                PersonalEntry(word, parse_color(color) if color else None, treat_as or None)
            )
        return with_entries((), *entries)

    def _import(self) -> None:
        if path := prompts.file_to_open(self, "Import a dictionary", _KINDS):
            self._fill(with_entries(self._entries(), *DICTIONARY.read(path)))

    def _export(self) -> None:
        entries = self._entries()
        if path := prompts.file_to_save(self, "Export", Path("my-dictionary.json"), _KINDS):
            DICTIONARY.write(entries, path)
            self.note.setText(f"Exported to {path.name}.")

    def _save(self) -> None:
        if changes := differences(self._session.library.dictionary, self._entries()):
            self._session.define(*changes)
        self.accept()
