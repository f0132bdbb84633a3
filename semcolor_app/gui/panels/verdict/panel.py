"""This panel shows the verdict with its fix, and one quiet line under it."""

from functools import partial

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QFrame, QWidget

from semcolor_app.gui.panels.verdict.lines import Line, quiet_line, verdict_line
from semcolor_app.gui.state.session import Session
from semcolor_app.gui.state.workers import LatestRequest
from semcolor_app.gui.widgets.controls import ElidedLabel, button, column, embolden, row
from semcolor_app.project.fresh_choice import compare_with_fresh
from semcolor_app.project.notices import Notice
from semcolor_app.project.result import Result

# Comparing kept colors with a fresh choice takes a whole solve, so it waits for a pause.
_PAUSE_MS = 700
_MOST_BUTTONS = 2


class _LineView(QWidget):
    """Shows one Line. Its buttons are reused, so that the keyboard's focus stays on them."""

    def __init__(self, quiet: bool) -> None:
        super().__init__()
        self.line, self._text = Line(), ElidedLabel(muted=quiet)
        if not quiet:
            embolden(self._text)
        self._buttons = [button("", partial(self._press, at)) for at in range(_MOST_BUTTONS)]
        for each in self._buttons:
            each.setObjectName("compact")
        self.setLayout(row((self._text, 1), *self._buttons))
        self.setFixedHeight(self.fontMetrics().height() + 7)

    def show_line(self, line: Line, flat: bool = False) -> None:
        self.line = line
        self._text.show_text(line.text, line.details)
        for at, each in enumerate(self._buttons):
            if each.isFlat() != flat:
                each.setFlat(flat)
                each.style().polish(each)
            each.setVisible(at < len(line.buttons))
            each.setText(line.buttons[at][0] if at < len(line.buttons) else "")
        self.setVisible(bool(line.text or line.buttons))

    def _press(self, at: int) -> None:
        self.line.buttons[at][1]()


class VerdictPanel(QFrame):
    """Says whether the selected chart meets the requirements. Its height never changes."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.setObjectName("verdict")
        self.setAccessibleName("Verdict")
        self._verdict, self._quiet = _LineView(quiet=False), _LineView(quiet=True)
        layout = column(None, self._verdict, self._quiet, None, spacing=1)
        layout.setContentsMargins(14, 0, 8, 0)
        self.setLayout(layout)
        self.setFixedHeight(2 * self._quiet.height() + 10)
        self._compared: Result | None = None
        self._comparer = LatestRequest(session.workers)
        self._timer = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._timer.timeout.connect(self._compare)
        session.solved.connect(self._timer.start)
        session.solved.connect(self._refresh)
        session.selection_changed.connect(self._refresh)
        self._refresh()

    def _compare(self) -> None:
        if self._session.is_solved and self._session.document.keeps_colors:
            self._comparer.request(partial(compare_with_fresh, self._session.result), self._take)

    def _take(self, compared: Result) -> None:
        self._compared = compared
        self._refresh()

    def _refresh(self) -> None:
        session, compared = self._session, self._compared
        late_advice: tuple[Notice, ...] = ()
        if compared and compared.document is session.result.document:
            late_advice = compared.charts[session.chart_index].advice
        verdict, quiet = verdict_line(session), quiet_line(session, late_advice)
        if self.property("failed") != (failed := bool(session.chart_result.problems)):
            self.setProperty("failed", failed)
            self.style().polish(self)
        self._verdict.show_line(verdict)
        self._quiet.show_line(quiet, flat=bool(verdict.buttons))
        self.setAccessibleDescription(f"{verdict.text} {quiet.text}")
