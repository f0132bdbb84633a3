"""Undo, examples, the headline prediction, and export."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame

from semcolor_app.gui.actions.shared import Actions
from semcolor_app.gui.state.session import Session
from semcolor_app.gui.widgets.controls import (
    ElidedLabel,
    button,
    column,
    label,
    menu_button,
    row,
    tip,
)
from semcolor_app.gui.widgets.painting import font, small_font
from semcolor_app.project.notices import listed, percent

_CAVEAT = (
    "A prediction: the mean semantic contrast of Mukherjee et al. (2022). It runs high; in their "
    "experiment it said 75% where 66% of people were right."
)


class TopBar(QFrame):
    def __init__(self, session: Session, actions: Actions) -> None:
        super().__init__()
        self._session = session
        self.setObjectName("topbar")
        self._undo = button("Undo", session.undo)
        self._redo = button("Redo", session.redo)
        self.figure, self.claim, self.context = label(), ElidedLabel(), ElidedLabel(muted=True)
        self.figure.setFont(font(1.9, bold=True))
        self.figure.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.figure.setMinimumWidth(self.figure.fontMetrics().horizontalAdvance("~100%") + 40)
        self.figure.setToolTip(tip(_CAVEAT))
        self.context.setFont(small_font())
        self.copy_button = button("Copy CSS", actions.copy_css)
        self.export_button = button("Export…", actions.open_export, primary=True)
        layout = row(
            self._undo,
            self._redo,
            menu_button("Examples", actions.projects.fill_examples),
            self.figure,
            (column(self.claim, self.context, spacing=0), 1),
            self.copy_button,
            self.export_button,
            spacing=8,
        )
        layout.setContentsMargins(10, 3, 10, 6)
        self.setLayout(layout)
        session.edited.connect(self._show_history)
        session.solved.connect(self._show_headline)
        self._show_history()
        self._show_headline()

    def _show_history(self) -> None:
        history = self._session.history
        for control, steps in ((self._undo, history.past), (self._redo, history.future)):
            control.setEnabled(bool(steps))
            control.setToolTip(tip(f"{control.text()} {steps[-1].name}" if steps else ""))

    def _show_headline(self) -> None:
        result = self._session.result
        count, guesses = len(result.labels), result.guesses
        self.copy_button.setEnabled(count > 0)
        self.export_button.setEnabled(count > 0)
        if count < 2:
            self.figure.setText("")
            self.claim.show_text(
                "Add two or more concepts to see how well readers will match them."
            )
            self.context.show_text("")
            return
        self.figure.setText(f"{'~' * bool(guesses)}{percent(result.readers.accuracy)}")
        self.claim.show_text(
            "of readers predicted to match color to concept without a legend", _CAVEAT
        )
        context = [f"chance {1 / count:.0%}"]
        if result.default_readers:
            context.append(f"palette's default order {percent(result.default_readers.accuracy)}")
        if guesses:
            context.append(f"less certain: little evidence for {listed(guesses, most=3)}")
        self.context.show_text(" · ".join(context))
