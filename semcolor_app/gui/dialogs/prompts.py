"""The few questions that need a dialog."""

from collections.abc import Callable
from pathlib import Path
from typing import Literal

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QFileDialog, QMessageBox, QWidget

from semcolor_app.common.errors import SemcolorError
from semcolor_app.gui.widgets.controls import Handler, Part, column, label


def files_to_open(parent: QWidget, title: str, kinds: str) -> list[Path]:
    names, _ = QFileDialog.getOpenFileNames(parent, title, "", f"{kinds};;All files (*)")
    return [Path(name) for name in names]


def file_to_open(parent: QWidget, title: str, kinds: str) -> Path | None:
    name, _ = QFileDialog.getOpenFileName(parent, title, "", f"{kinds};;All files (*)")
    return Path(name) if name else None


def folder_to_open(parent: QWidget, title: str) -> Path | None:
    name = QFileDialog.getExistingDirectory(parent, title)
    return Path(name) if name else None


def file_to_save(
    parent: QWidget, title: str, suggestion: Path, kinds: str, merges: bool = False
) -> Path | None:
    """The suffix is added before the question of overwriting, so that it names the right file."""
    dialog = QFileDialog(parent, title, str(suggestion.parent), kinds)
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix(suggestion.suffix)
    dialog.selectFile(suggestion.name)
    dialog.setOption(QFileDialog.Option.DontConfirmOverwrite, merges)
    chosen = Path(dialog.selectedFiles()[0]) if dialog.exec() else None
    dialog.deleteLater()
    return chosen


def save_first(parent: QWidget, name: str) -> Literal["save", "discard", "cancel"]:
    choice = QMessageBox.StandardButton
    box = QMessageBox(parent)
    box.setWindowTitle("Unsaved changes")
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(f"Save the changes to {name}?")
    box.setStandardButtons(choice.Save | choice.Discard | choice.Cancel)
    answer = box.exec()
    box.deleteLater()
    return "save" if answer == choice.Save else "discard" if answer == choice.Discard else "cancel"


class Dialog(QDialog):
    """A dialog that deletes itself when it closes."""

    def __init__(self, parent: QWidget, title: str) -> None:
        super().__init__(parent.window())
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._is_open = True
        self.note = label(muted=True, wrap=True)
        self.finished.connect(lambda: setattr(self, "_is_open", False))

    def later(self, call: Callable[[], object]) -> Callable[[object], object]:
        """For the end of a worker's job: the call is dropped if the dialog has closed by then."""
        return lambda _: self._is_open and call()

    def attempt(self, work: Handler) -> bool:
        """Do the work, or say in the dialog's note why it cannot be done."""
        try:
            work()
        except SemcolorError as error:
            self.note.setText(f"▲ {error}")
            return False
        return True

    def lay_out(self, *parts: Part) -> None:
        self.setLayout(column(*parts, margin=14, spacing=10))
