"""This module runs work off the window's thread, and delivers its outcome on that thread."""

import contextlib
import threading
from collections.abc import Callable
from functools import partial
from typing import Any

from PySide6.QtCore import QObject, Qt, Signal

from semcolor_app.common.errors import SemcolorError

_SECONDS_TO_FINISH = 3.0


def _reraise(error: BaseException) -> None:
    raise error


class ThreadRunner(QObject):
    """Starts threads, and drops their outcomes once the window has closed."""

    refused = Signal(str)
    _finished = Signal(object, object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.closing = threading.Event()
        self._threads: list[threading.Thread] = []
        self._undelivered = 0
        self._finished.connect(self._deliver, Qt.ConnectionType.QueuedConnection)

    @property
    def idle(self) -> bool:
        """Tell whether the outcome of all work has been delivered."""
        return not self._undelivered

    def start(
        self,
        work: Callable[[], Any],
        done: Callable[[Any], object] | None = None,
        after: Callable[[], object] | None = None,
    ) -> None:
        """Do the work on a new thread, then call `done` with its result on the window's.

        `after` is called in any case, also when the work fails.
        """

        def run() -> None:
            outcome: Callable[[], object] | None
            try:
                result = work()
                outcome = partial(done, result) if done else None
            except SemcolorError as error:
                outcome = partial(self.refused.emit, str(error))
            except Exception as error:
                outcome = partial(_reraise, error)
            # A signal sent while Python shuts down would crash it.
            if not self.closing.is_set():
                with contextlib.suppress(RuntimeError):  # The window went in this very moment.
                    self._finished.emit(outcome, after)

        self._undelivered += 1
        thread = threading.Thread(target=run, daemon=True)
        self._threads = [*filter(threading.Thread.is_alive, self._threads), thread]
        thread.start()

    def _deliver(
        self, outcome: Callable[[], object] | None, after: Callable[[], object] | None
    ) -> None:
        try:
            if outcome and not self.closing.is_set():
                outcome()
        finally:
            self._undelivered -= 1
            if after and not self.closing.is_set():
                after()

    def close(self) -> None:
        """Deliver nothing more, and give the threads a moment to end."""
        self.closing.set()
        for thread in self._threads:
            thread.join(_SECONDS_TO_FINISH)


class LatestRequest:
    """Does one piece of work at a time; of the requests that wait, only the newest is done."""

    def __init__(self, workers: ThreadRunner) -> None:
        self._workers = workers
        self._running = False
        self._waiting: tuple[Callable[[], Any], Callable[[Any], object] | None] | None = None

    def request(self, work: Callable[[], Any], done: Callable[[Any], object] | None = None) -> None:
        """Do the work now, or in place of any other that waits."""
        self._waiting = work, done
        if not self._running:
            self._next()

    def _next(self) -> None:
        waiting, self._waiting = self._waiting, None
        self._running = waiting is not None
        if waiting:
            self._workers.start(*waiting, after=self._next)
