"""Work off the window's thread, with its outcome delivered on that thread."""

import contextlib
import threading
from collections.abc import Callable
from functools import partial
from typing import Any

from PySide6.QtCore import QCoreApplication, QEvent, QObject, Qt, QTimer, Signal

from semcolor_app.common.errors import SemcolorError

_LONGEST_GOODBYE, _LONGEST_PAINT = 3.0, 0.1


def _reraise(error: BaseException) -> None:
    raise error


class ThreadRunner(QObject):
    """Starts threads, and sees that none of them speaks after the window has closed."""

    refused = Signal(str)
    _posted = Signal(object)

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.closing = threading.Event()
        self._painted = threading.Event()
        self._painted.set()
        self._threads: list[threading.Thread] = []
        self._undelivered = 0
        self._posted.connect(self._deliver, Qt.ConnectionType.QueuedConnection)

    @property
    def idle(self) -> bool:
        return not self._undelivered

    def post(self, call: Callable[[], object]) -> None:
        """From any thread: make the call on the window's."""
        if not self.closing.is_set():
            with contextlib.suppress(RuntimeError):  # The window went in this very moment.
                self._posted.emit(call)

    def _deliver(self, call: Callable[[], object]) -> None:
        if not self.closing.is_set():
            call()

    def start(
        self,
        work: Callable[[], Any],
        done: Callable[[Any], object] | None = None,
        after: Callable[[], object] | None = None,
    ) -> None:
        """`done` gets the result. `after` runs in any case, also when the work fails."""

        def finish(outcome: Callable[[], object] | None) -> None:
            try:
                if outcome:
                    outcome()
            finally:
                self._undelivered -= 1
                self.after_painting(lambda: None)
                if after:
                    after()

        def run() -> None:
            outcome: Callable[[], object] | None
            try:
                result = work()
                outcome = partial(done, result) if done else None
            except SemcolorError as error:
                outcome = partial(self._refuse, str(error))
            except Exception as error:
                outcome = partial(_reraise, error)
            self._painted.clear()
            self.post(partial(finish, outcome))

        self._undelivered += 1
        thread = threading.Thread(target=run, daemon=True)
        self._threads = [*filter(threading.Thread.is_alive, self._threads), thread]
        thread.start()

    def after_painting(self, call: Callable[[], object]) -> None:
        def go() -> None:
            QCoreApplication.sendPostedEvents(None, QEvent.Type.UpdateRequest)
            self._painted.set()
            self._undelivered -= 1
            self._deliver(call)

        self._undelivered += 1
        QTimer.singleShot(0, self, go)

    def give_way(self) -> None:
        """From a long job's thread: wait while the window shows a new outcome."""
        self._painted.wait(_LONGEST_PAINT)

    def _refuse(self, message: str) -> None:
        self.refused.emit(message)

    def close(self) -> None:
        self.closing.set()
        for thread in self._threads:
            thread.join(_LONGEST_GOODBYE)


class LatestRequest:
    """One piece of work at a time; of those that wait, only the newest is done."""

    def __init__(self, workers: ThreadRunner) -> None:
        self._workers = workers
        self._running = False
        self._waiting: tuple[Callable[[], Any], Callable[[Any], object] | None] | None = None

    def request(self, work: Callable[[], Any], done: Callable[[Any], object] | None = None) -> None:
        self._waiting = work, done
        if not self._running:
            self._running = True
            self._soon()

    def _soon(self) -> None:
        """Painting goes first: beside a busy thread it takes twice as long."""
        self._workers.after_painting(self._next)

    def _next(self) -> None:
        waiting, self._waiting = self._waiting, None
        self._running = waiting is not None
        if waiting:
            self._workers.start(*waiting, after=self._soon)
