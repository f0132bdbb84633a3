"""This module runs long work, and shows its progress with a Cancel button."""

import threading
from collections.abc import Callable
from functools import partial
from typing import Any

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QProgressBar, QWidget

from semcolor_app.gui.state.session import Session
from semcolor_app.gui.widgets.controls import button, label, row, shortened

_TICK_MS = 200


class Progress:
    """The state of one piece of work: its thread writes `text`, `done` and `total`."""

    def __init__(self, text: str, tick: Callable[[], object] | None) -> None:
        self.text, self.done, self.total = text, 0, 0
        self.cancel = threading.Event()
        self.tick = tick
        # The project that it worked for has been closed.
        self.orphaned = False


class ProgressIndicator(QWidget):
    """Starts long work, and appears with its progress if the work does not end at once."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._running: list[Progress] = []
        self._text, self._bar = label(muted=True), QProgressBar()
        self._bar.setTextVisible(False)
        self._bar.setFixedWidth(110)
        self._bar.setAccessibleName("Progress")
        self.cancel_button = button("Cancel", self.cancel)
        self.cancel_button.setObjectName("compact")
        self.setLayout(row(self._text, self._bar, self.cancel_button))
        self._timer = QTimer(self, interval=_TICK_MS)
        self._timer.timeout.connect(self._tick)
        session.replaced.connect(self._orphan)
        self.hide()

    def start(
        self,
        text: str,
        work: Callable[[Progress], Any],
        done: Callable[[Any], object],
        tick: Callable[[], object] | None = None,
    ) -> None:
        """Do the work on another thread. `tick` is called on the window's while it goes on."""
        job = Progress(text, tick)
        self._running.append(job)
        self._session.workers.start(
            partial(work, job),
            lambda outcome: job.orphaned or done(outcome),
            after=partial(self._end, job),
        )
        self._timer.start()

    def cancel(self) -> None:
        """Ask all running work to stop."""
        for job in self._running:
            job.cancel.set()

    def _orphan(self) -> None:
        self.cancel()
        for job in self._running:
            job.orphaned = True

    def _end(self, job: Progress) -> None:
        self._running.remove(job)
        if not self._running:
            self._timer.stop()
            self.hide()

    def _tick(self) -> None:
        for job in self._running:
            if job.tick and not job.orphaned:
                job.tick()
        newest = self._running[-1]
        self._text.setText(shortened(newest.text, 44))
        self._bar.setRange(0, newest.total)
        self._bar.setValue(newest.done)
        self.show()
