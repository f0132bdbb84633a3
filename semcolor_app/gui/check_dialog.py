"""Score colors that the user already has, and deal them out better."""

from functools import partial

from PySide6.QtWidgets import QPlainTextEdit, QWidget

from semcolor_app.color.notation import read_color
from semcolor_app.common.errors import SemcolorError
from semcolor_app.formats.concepts import concepts_from_text
from semcolor_app.formats.palettes import palettes_from_text
from semcolor_app.gui.alternatives_panel import adopt
from semcolor_app.gui.option_row import OptionRow
from semcolor_app.gui.prompts import Dialog
from semcolor_app.gui.session import Session
from semcolor_app.gui.widgets import button, column, empty_out, label, row, shortened
from semcolor_app.gui.workers import Newest
from semcolor_app.project.alternatives import Option, best_rearrangement, current, score_colors
from semcolor_app.project.document import Document
from semcolor_app.project.notices import listed
from semcolor_app.project.result import Result

Checked = tuple[list[Option], str]


def colors_for(document: Document, text: str) -> list[str]:
    """By name where the text names the concepts, and else in their order."""
    count = len(document.concepts)
    try:
        locks = concepts_from_text(text).locks
    except SemcolorError:
        locks = {}
    named = {document.find(concept): color for concept, color in locks.items()}
    if all(at in named for at in range(count)):
        return [named[at] for at in range(count)]
    # Read word by word first, since a palette would drop a repeated color.
    words = [read_color(word) for word in text.replace(",", " ").split()]
    colors = [word.hex for word in words if word]
    if len(colors) < len(words):
        colors = list(palettes_from_text(text).palettes[0].colors)
    if len(colors) < count:
        raise SemcolorError(f"{len(colors)} of {count} colors so far.")
    return colors[:count]


def _check(result: Result, text: str) -> Checked:
    try:
        scored = score_colors(result.document, colors_for(result.document, text), result.library)
    except SemcolorError as error:
        return [], str(error)
    yours, rearranged = current(scored, "Your colors"), best_rearrangement(scored)
    remarks = [problem.message for problem in scored.problems[:3]]
    if rearranged.colors == yours.colors:
        return [yours], " ".join(["No rearrangement of them does better.", *remarks])
    return [yours, rearranged], " ".join(["Click a row to use it.", *remarks])


class CheckDialog(Dialog):
    def __init__(self, parent: QWidget, session: Session) -> None:
        super().__init__(parent, "Check My Palette")
        self._session, self._result = session, session.settled()
        self._checker, self._open = Newest(session.workers), True
        self.finished.connect(lambda: setattr(self, "_open", False))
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
        if self._result.labels:
            self._checker.request(
                partial(_check, self._result, self.text.toPlainText()), self._show
            )

    def _show(self, checked: Checked) -> None:
        if not self._open:
            return
        options, remarks = checked
        empty_out(self._rows)
        for option in options:
            self._rows.addWidget(OptionRow(option, self._result.labels, partial(self._use, option)))
        self.remarks.setText(remarks)

    def _use(self, option: Option) -> None:
        adopt(self._session, option)
        self.accept()
