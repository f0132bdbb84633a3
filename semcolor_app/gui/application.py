"""This module starts the window, and keeps the work through an unexpected error."""

import gc
import os
import platform
import signal
import sys
import traceback
from functools import partial
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QEvent, QObject, QTimer, qVersion
from PySide6.QtGui import QColorSpace, QFileOpenEvent, QFont, QFontInfo, QIcon, QSurfaceFormat
from PySide6.QtWidgets import QApplication

from semcolor_app.common.errors import SemcolorError
from semcolor_app.common.paths import resource
from semcolor_app.common.version import __version__
from semcolor_app.gui.state.autosave import Slot
from semcolor_app.gui.state.examples import example
from semcolor_app.gui.state.messages import Message
from semcolor_app.gui.state.open_project import OpenProject, read_open_project
from semcolor_app.gui.widgets.theme import apply_theme
from semcolor_app.gui.window import Window
from semcolor_app.storage.user_files import SETTINGS

_COLLECT_MS = 1000
_LOAD_SCIPY_MS = 1500
_SMALLEST_FONT_POINTS = 9.75
# A Linux desktop that names no font of its own gets this one, which is very wide and large.
_WIDE_FONT = "DejaVu Sans"
_NARROWER_FONTS = ("Inter", "Noto Sans")


def report_error(
    window: Window, kind: type[BaseException], error: BaseException, trace: TracebackType | None
) -> None:
    """Save the work after an unexpected error, and offer a report to copy."""
    report = (
        f"Semcolor {__version__}, Python {platform.python_version()}, Qt {qVersion()}, "
        f"{platform.platform()}\n\n{''.join(traceback.format_exception(kind, error, trace))}"
    )
    kept = "Your work is intact and autosaved." if window.autosave.save_now() else "Save your work."
    copy = partial(QApplication.clipboard().setText, report)
    text = f"Something went wrong that should not have ({kind.__name__}). {kept}"
    window.session.say(Message(text, True, "Copy report", copy))


def _collect_garbage() -> None:
    due = zip(gc.get_count(), gc.get_threshold(), strict=True)
    gc.collect(max((age for age, (count, limit) in enumerate(due) if count > limit), default=0))


def open_window(file: str | None = None) -> Window:
    """Show a window on the file, or else the last work, or else an example."""
    apply_theme(SETTINGS.load().theme)
    path = Path(file).absolute() if file else None
    slot, refusal = Slot(path), ""
    work = slot.work or OpenProject(example())
    if path and not slot.work:
        try:
            work = read_open_project(path)
        except SemcolorError as error:
            refusal = str(error)
    window = Window(work, slot)
    session, projects = window.session, window.commands.projects
    if refusal:
        session.refuse(refusal)
    elif work.modified and work.path:
        text = f"Your unsaved changes to {work.path.name} are back."
        session.tell(text, "Open it as saved", partial(projects.open, work.path))
    elif slot.waiting:
        session.tell("There is other work that was never saved.", "Open it", projects.recover)
    if path and not refusal:
        projects.note_recent(path)
    window.show()
    return window


class FinderFiles(QObject):
    """Opens the files that are double-clicked, which macOS sends as events.

    It also sends each file of the command line as such an event, though that is open already.
    """

    def __init__(self, window: Window, already_open: str | None) -> None:
        super().__init__(window)
        self._window = window
        self._already_open = Path(already_open).resolve() if already_open else None

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if not isinstance(event, QFileOpenEvent):
            return False
        path = Path(event.file())
        if path.resolve() == self._already_open:
            self._already_open = None
        else:
            self._window.commands.projects.open(path)
        return True


def use_srgb() -> None:
    """Declare the window's colors as sRGB; a wide-gamut Mac would show them too vivid."""
    surface = QSurfaceFormat.defaultFormat()
    surface.setColorSpace(QColorSpace(QColorSpace.NamedColorSpace.SRgb))
    QSurfaceFormat.setDefaultFormat(surface)


def _window_font(font: QFont) -> QFont:
    """Return the system's font at a size that reads well, or a narrower one for a wide fallback."""
    if QFontInfo(font).family() == _WIDE_FONT:
        font.setFamilies([*_NARROWER_FONTS, _WIDE_FONT])
    if QFontInfo(font).family() != _WIDE_FONT:
        font.setPointSizeF(max(font.pointSizeF(), _SMALLEST_FONT_POINTS))
    return font


def create_application() -> QApplication:
    """Create and set up the Qt application, which must exist before any window."""
    screens = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    if sys.platform == "linux" and not any(map(os.environ.get, screens)):
        raise SemcolorError(
            "There is no display for the window. Try `semcolor assign CONCEPT ...`."
        )
    use_srgb()
    QApplication.setStyle("Fusion")
    application = QApplication(sys.argv[:1])
    application.setApplicationName("Semcolor")
    application.setDesktopFileName("semcolor")
    application.setWindowIcon(QIcon(str(resource("icon", "icon.png"))))
    application.setFont(_window_font(application.font()))
    application.styleHints().colorSchemeChanged.connect(lambda: apply_theme(SETTINGS.load().theme))
    # Left to itself, Python could collect a widget on a worker's thread, which crashes Qt.
    gc.disable()
    collector = QTimer(application, interval=_COLLECT_MS)
    collector.timeout.connect(_collect_garbage)
    collector.start()
    return application


def _load_scipy() -> None:
    """Import SciPy ahead of the first export, which would otherwise freeze the window for it."""
    import scipy.optimize  # noqa: F401


def run_window(file: str | None) -> int:
    """Run the window until it is closed, and return the exit status."""
    application = create_application()
    window = open_window(file)
    gc.freeze()
    QTimer.singleShot(_LOAD_SCIPY_MS, window, partial(window.session.workers.start, _load_scipy))
    sys.excepthook = partial(report_error, window)
    signal.signal(signal.SIGINT, lambda *_: window.close())
    if sys.platform == "darwin":
        application.installEventFilter(FinderFiles(window, file))
    return application.exec()
