import gc
import threading

import pytest
from PySide6.QtCore import QEvent

from semcolor_app.gui.application import open_window
from semcolor_app.gui.dialogs import prompts
from tests.gui.driver import Driver


@pytest.fixture
def answers(monkeypatch):
    """What the user will answer to the system's file dialogs and to "Save the changes?"."""
    answers = {"save_first": "discard"}
    for name in ("file_to_open", "files_to_open", "folder_to_open", "file_to_save", "save_first"):
        monkeypatch.setattr(prompts, name, lambda *_, name=name: answers[name])
    return answers


@pytest.fixture
def launch(qtbot, qapp, answers):
    """Opens windows, and afterwards checks that no thread or window is left over."""
    windows, threads = [], set(threading.enumerate())
    gc.disable()

    def launch(file=None):
        window = open_window(file and str(file))
        windows.append(window)
        window.resize(1280, 720)
        window.activateWindow()
        qtbot.waitUntil(window.isActiveWindow)
        return Driver(qtbot, window).settle()

    yield launch
    answers["save_first"] = "discard"
    for window in windows:
        assert window.close()
        window.deleteLater()
    qapp.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    qapp.clipboard().clear()
    gc.collect()
    # What is left is modules and caches; looking through them after each test takes long.
    gc.freeze()
    gc.enable()
    assert not [widget for widget in qapp.topLevelWidgets() if widget.isVisible()]
    qtbot.waitUntil(lambda: set(threading.enumerate()) <= threads)


@pytest.fixture
def app(launch):
    return launch()
