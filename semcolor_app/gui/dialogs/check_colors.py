"""This dialog scores colors that the user already has, and offers a better order for them."""

from functools import partial

from PySide6.QtWidgets import QPlainTextEdit, QWidget

from semcolor_app.common.errors import SemcolorError
from semcolor_app.formats.concepts.matched_colors import colors_for
from semcolor_app.gui.dialogs.prompts import Dialog
from semcolor_app.gui.state.adopting import adopt
from semcolor_app.gui.state.session import Session
from semcolor_app.gui.state.workers import LatestRequest
from semcolor_app.gui.widgets.controls import button, column, empty_out, label, row, shortened
from semcolor_app.gui.widgets.option_row import OptionRow, has_evidence
from semcolor_app.project.alternatives import Option, best_rearrangement, current, score_colors
from semcolor_app.project.notices import listed
from semcolor_app.project.result import Result

Checked = tuple[list[Option], str]


def _check(result: Result, text: str) -> Checked:
    try:
        scored = score_colors(result.document, colors_for(result.labels, text), result.library)
    except SemcolorError as error:
        return [], str(error)
    yours, rearranged = current(scored, "Your colors"), best_rearrangement(scored)
    remarks = [problem.message for problem in scored.problems[:3]]
    if has_evidence(scored):
        estimate = f"An estimated {yours.accuracy:.0%} of readers would match your colors"
        if rearranged.colors != yours.colors:
            estimate += f", and {rearranged.accuracy:.0%} once they are rearranged"
        remarks.insert(0, estimate + ".")
    if rearranged.colors == yours.colors:
        return [yours], " ".join(["No rearrangement of them does better.", *remarks])
    return [yours, rearranged], " ".join(["Click a row to use it.", *remarks])


class CheckDialog(Dialog):
    """A field for the user's own colors, with their scores under it."""

    def __init__(self, parent: QWidget, session: Session) -> None:
        super().__init__(parent, "Check My Palette")
        self._session, self._result = session, session.settled()
        self._checker = LatestRequest(session.workers)
        concepts = listed([shortened(text, 30) for text in self._result.labels], most=12)
        self.text = QPlainTextEdit()
        self.text.setAccessibleName("Your colors")
        self.text.setPlaceholderText("#4e79a7, #f28e2b, #e15759 …")
        self.text.setTabChangesFocus(True)
        self.text.textChanged.connect(self._changed)
        self.remarks, self._rows = label(wrap=True), column(spacing=0)
        self.lay_out(
            label(f"Paste a color each for {concepts}: in that order, or by name.", wrap=True),
            (self.text, 1),
            self._rows,
            self.remarks,
            row(None, button("Close", self.close)),
        )
        self.resize(620, 400)

    def _changed(self) -> None:
        self._checker.request(partial(_check, self._result, self.text.toPlainText()), self._show)

    def _show(self, checked: Checked) -> None:
        if not self._is_open:
            return
        options, remarks = checked
        empty_out(self._rows)
        for option in options:
            self._rows.addWidget(OptionRow(option, self._result, partial(self._use, option)))
        self.remarks.setText(remarks)

    def _use(self, option: Option) -> None:
        adopt(self._session, option)
        self.accept()
