"""Launching the window and the command line, each against a bare script."""

import compileall
import os
import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path

import semcolor_app
from tests.benchmarks.timing import medians, report

EXIT_WHEN_PAINTED = """
import os
from PySide6.QtCore import QEvent, QObject, QTimer
class Watcher(QObject):
    def eventFilter(self, watched, event):
        if event.type() == QEvent.Type.Paint:
            QTimer.singleShot(0, lambda: os._exit(0))
        return False
"""
BARE_WINDOW = f"""
import numpy, PySide6, pyqtgraph
{EXIT_WHEN_PAINTED}
application = pyqtgraph.mkQApp()
plot = pyqtgraph.plot(numpy.arange(10))
plot.viewport().installEventFilter(Watcher(plot))
application.exec()
"""
OUR_WINDOW = f"""
from semcolor_app import __main__ as entry
open_window = entry._open_window
def watched(file):
    from semcolor_app.gui import application
    exec({EXIT_WHEN_PAINTED!r}, globals())
    opened = application.open_window
    def open_and_watch(*arguments):
        window = opened(*arguments)
        watched = window.{{}}
        watched.installEventFilter(Watcher(window))
        return window
    application.open_window = open_and_watch
    return open_window(file)
entry._open_window = watched
entry.main([])
"""
FRUIT = ("apple", "banana", "blueberry", "cherry", "grape", "peach", "tangerine")


def python(*arguments):
    with tempfile.TemporaryDirectory() as home:
        environment = os.environ | {"SEMCOLOR_HOME": home}
        subprocess.run(
            [sys.executable, *arguments], env=environment, capture_output=True, check=True
        )


def main():
    # As pip would have done, and has done for the baselines.
    compileall.compile_dir(Path(semcolor_app.__file__).parent, quiet=1)
    # The chart is hidden until it has its colors.
    ours = [
        partial(python, "-c", OUR_WINDOW.replace("{}", part)) for part in ("top_bar", "chart.view")
    ]
    shown, solved, bare = medians(*ours, partial(python, "-c", BARE_WINDOW), rounds=7)
    report("launch to a painted window / a bare plot", shown, bare, "at most 1.5")
    report("launch to a painted example / a bare plot", solved, bare, "at most 1.5")
    commands = (
        partial(python, "-m", "semcolor_app", "assign", *FRUIT),
        partial(python, "-c", "import scipy.optimize"),
    )
    report(
        "assign 7 concepts / import scipy.optimize", *medians(*commands, rounds=9), "at most 1.8"
    )


if __name__ == "__main__":
    main()
