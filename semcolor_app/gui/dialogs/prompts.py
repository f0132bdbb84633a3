"""This module asks for files, and holds what all of the window's dialogs share."""

from collections.abc import Callable
from pathlib import Path
from typing import Literal

from PySide6.QtCore import QStandardPaths, Qt
from PySide6.QtWidgets import QDialog, QFileDialog, QMessageBox, QWidget

from semcolor_app.associations.images.picture import IMAGE_SUFFIXES
from semcolor_app.common.errors import SemcolorError
from semcolor_app.gui.state.open_project import remember
from semcolor_app.gui.widgets.controls import Handler, Part, column, label
from semcolor_app.storage.user_files import SETTINGS

# Files with these endings can only be palettes.
PALETTE_SUFFIXES = (
    *(".ase", ".aco", ".act", ".gpl", ".kpl", ".soc", ".swatches", ".sketchpalette", ".tps"),
    *(".hex", ".css", ".scss", ".tokens", ".mplstyle", ".pptx", ".potx", ".thmx"),
)


def file_kinds(name: str, *suffixes: str) -> str:
    """Return a file dialog's filter for these suffixes."""
    return f"{name} ({' '.join('*' + suffix for suffix in suffixes)})"


def starting_folder() -> Path:
    """Return the folder that was used last, or else Documents.

    The working directory would not do: for a program started from Finder it is the root.
    """
    documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
    folders = [Path(name) for name in (SETTINGS.load().folder, documents) if name]
    return next(filter(Path.is_dir, folders), Path.home())


def _chosen(dialog: QFileDialog) -> list[Path]:
    paths = [Path(name) for name in dialog.selectedFiles()] if dialog.exec() else []
    dialog.deleteLater()
    if paths:
        remember(folder=str(paths[0].parent))
    return paths


def _to_open(parent: QWidget, title: str, kinds: str, mode: QFileDialog.FileMode) -> list[Path]:
    filters = f"{kinds};;All files (*)" if kinds else ""
    dialog = QFileDialog(parent, title, str(starting_folder()), filters)
    dialog.setFileMode(mode)
    return _chosen(dialog)


def files_to_open(parent: QWidget, title: str, kinds: str) -> list[Path]:
    """Ask for any number of files."""
    return _to_open(parent, title, kinds, QFileDialog.FileMode.ExistingFiles)


def file_to_open(parent: QWidget, title: str, kinds: str) -> Path | None:
    """Ask for one file."""
    return next(iter(_to_open(parent, title, kinds, QFileDialog.FileMode.ExistingFile)), None)


def folder_to_open(parent: QWidget, title: str) -> Path | None:
    """Ask for a folder."""
    return next(iter(_to_open(parent, title, "", QFileDialog.FileMode.Directory)), None)


def palette_file(parent: QWidget) -> Path | None:
    """Ask for a file that holds a palette."""
    suffixes = (*PALETTE_SUFFIXES, ".json", ".xml", ".csv", ".txt", ".clr", ".svg", *IMAGE_SUFFIXES)
    kinds = file_kinds("Palettes and images", *suffixes)
    return file_to_open(parent, "Import a palette", kinds)


def file_to_save(
    parent: QWidget, title: str, suggestion: Path, kinds: str, merges: bool = False
) -> Path | None:
    """Ask where to save. A suggestion without a folder is put in the starting folder.

    The user is not asked about overwriting a file that the export `merges` into.
    """
    dialog = QFileDialog(parent, title, str(starting_folder() / suggestion.parent), kinds)
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    # The suffix is added before the question of overwriting, so that it names the right file.
    dialog.setDefaultSuffix(suggestion.suffix)
    dialog.selectFile(suggestion.name)
    dialog.setOption(QFileDialog.Option.DontConfirmOverwrite, merges)
    return next(iter(_chosen(dialog)), None)


def save_first(parent: QWidget, name: str) -> Literal["save", "discard", "cancel"]:
    """Ask whether to save the changes to a project."""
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
        """Wrap a call for the end of a worker's job, to be dropped if the dialog has closed."""
        return lambda _: self._is_open and call()

    def attempt(self, work: Handler) -> bool:
        """Do the work, or say in the dialog's note why it cannot be done."""
        try:
            work()
        except SemcolorError as error:
            self.note.setText(f"⚠ {error}")
            return False
        return True

    def lay_out(self, *parts: Part) -> None:
        """Stack the parts from top to bottom."""
        self.setLayout(column(*parts, margin=16, spacing=10))
