"""What macOS and Windows need, as far as it can be simulated here."""

import subprocess
import sys
from pathlib import Path

from PySide6.QtCore import QStandardPaths, QTimer
from PySide6.QtGui import QFileOpenEvent
from PySide6.QtWidgets import QApplication, QLineEdit, QWidget

from semcolor_app.gui.application import FinderFiles
from semcolor_app.gui.dialogs import prompts
from tests.gui.test_keeping_work import saved_project


def test_the_window_is_declared_srgb():
    script = """
from PySide6.QtGui import QColorSpace, QWindow
from semcolor_app.gui.application import create_application
application = create_application()
print(QWindow().requestedFormat().colorSpace() == QColorSpace(QColorSpace.NamedColorSpace.SRgb))
"""
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, timeout=90)
    assert run.stdout.split() == [b"True"]


def test_finder_does_not_open_the_command_lines_file_again(launch, tmp_path):
    path = saved_project(tmp_path / "a.semcolor", "Coal")
    app = launch(path).type("Solar")
    finder = FinderFiles(app.window, str(path))
    finder.eventFilter(app.window, QFileOpenEvent(str(path)))
    assert app.result.labels == ("Coal", "Solar")
    finder.eventFilter(app.window, QFileOpenEvent(str(path)))
    assert app.result.labels == ("Coal",)


def test_file_dialogs_start_in_documents_and_then_in_the_last_folder(qtbot, tmp_path, monkeypatch):
    documents, work, seen = tmp_path / "Documents", tmp_path / "Work", []
    documents.mkdir()
    work.mkdir()
    monkeypatch.setattr(QStandardPaths, "writableLocation", lambda _: str(documents))
    qtbot.addWidget(parent := QWidget())

    def answer():
        dialog = QApplication.activeModalWidget()
        seen.append(Path(dialog.directory().path()))
        dialog.findChild(QLineEdit).setText(str(work / "a.css"))
        dialog.accept()

    for _ in range(2):
        QTimer.singleShot(0, answer)
        assert (
            prompts.file_to_save(parent, "Export", Path("a.css"), "CSS (*.css)") == work / "a.css"
        )
    assert seen == [documents, work]
    work.rmdir()
    assert prompts.starting_folder() == documents
