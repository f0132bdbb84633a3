"""This module keeps the Result in step with the newest Document, off the window's thread."""

from functools import partial

from PySide6.QtCore import QObject, QTimer, Signal

from semcolor_app.gui.state.workers import LatestRequest, ThreadRunner
from semcolor_app.project.document import Document
from semcolor_app.project.library import Library
from semcolor_app.project.result import Result
from semcolor_app.project.solve import solve

# A dragged color is solved for in full once it has rested this long.
_REST_MS = 150


class BackgroundSolver(QObject):
    """Solves the newest request, and never lets an older Result replace a newer one.

    Until the first solve ends, `result` is that of an empty document.
    """

    solved = Signal()

    def __init__(self, workers: ThreadRunner) -> None:
        super().__init__(workers)
        self.result = solve(Document())
        self._wanted = self.result.document, self.result.library
        self._requests = LatestRequest(workers)
        self._requested = self._shown = 0
        self._rest = QTimer(self, singleShot=True, interval=_REST_MS)
        self._rest.timeout.connect(lambda: self.request(*self._wanted))

    @property
    def is_done(self) -> bool:
        """Tell whether the Result is the full solution of the newest request."""
        return self._shown == self._requested and not self._rest.isActive()

    def request(self, document: Document, library: Library) -> None:
        """Solve a document in the background."""
        self._rest.stop()
        self._wanted = document, library
        self._requested += 1
        self._requests.request(partial(solve, *self._wanted), partial(self._show, self._requested))

    def preview(self, result: Result) -> None:
        """Show a quick stand-in at once, and solve its document if no other follows soon."""
        self._wanted = result.document, result.library
        self._requested += 1
        self._rest.start()
        self._show(self._requested, result)

    def finish(self) -> Result:
        """Return the Result of the newest request, solving on this thread if need be."""
        if not self.is_done:
            self._rest.stop()
            self._requested += 1
            self._show(self._requested, solve(*self._wanted))
        return self.result

    def _show(self, request: int, result: Result) -> None:
        if request > self._shown:
            self._shown, self.result = request, result
            self.solved.emit()
