"""Renew the manual's pictures in docs/pictures/. It needs a display, such as `xvfb-run` gives."""

import os
import sys
import tempfile
import time
from pathlib import Path

from PySide6.QtWidgets import QApplication, QWidget

ROOT = Path(__file__).resolve().parent.parent
sys.path.insert(0, str(ROOT))

from semcolor_app.assignment.legibility import DARK, Requirements  # noqa: E402
from semcolor_app.color.size import Mark  # noqa: E402
from semcolor_app.gui.application import create_application, open_window  # noqa: E402
from semcolor_app.gui.dialogs.export import ExportDialog  # noqa: E402
from semcolor_app.gui.state.examples import example  # noqa: E402
from semcolor_app.gui.state.open_project import OpenProject  # noqa: E402
from semcolor_app.gui.widgets.theme import apply_theme  # noqa: E402
from semcolor_app.gui.window import Window  # noqa: E402


def shoot(window: Window, name: str, subject: QWidget | None = None) -> None:
    """Save a picture once the window has been idle for longer than its pauses between solves."""
    quiet = 0
    while quiet < 25:
        QApplication.processEvents()
        quiet = quiet + 1 if window.session.workers.idle else 0
        time.sleep(0.02)
    (subject or window).grab().save(str(ROOT / "docs" / "pictures" / f"{name}.png"))


def main() -> None:
    create_application()
    window = open_window()
    window.resize(1440, 820)
    apply_theme("light")
    session = window.session
    session.select("Blueberry")
    shoot(window, "window")

    session.start_over(OpenProject(example("Dashboard of three charts")))
    session.settled()
    window.chart.show_all_charts()
    shoot(window, "dashboard")
    dialog = ExportDialog(window, session)
    dialog.show()
    shoot(window, "export", dialog)
    dialog.close()

    apply_theme("dark")
    session.start_over(OpenProject(example("Energy sources")))
    session.configure("Requirements", requirements=Requirements(Mark("line", 2), DARK, True))
    session.edit_chart("Chart Form", form="lines")
    shoot(window, "dark")
    window.close()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as home:
        os.environ["SEMCOLOR_HOME"] = home
        main()
