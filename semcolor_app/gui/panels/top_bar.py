"""Undo, examples, the headline prediction, and export."""

from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QWidget

from semcolor_app.gui.actions.projects import Projects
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


def copy_css(session: Session) -> None:
    from semcolor_app.gui.dialogs.export import copy_as

    session.attempt(partial(copy_as, session, "css"))


def open_export(parent: QWidget, session: Session) -> None:
    from semcolor_app.gui.dialogs.export import ExportDialog

    if session.document.concepts:
        ExportDialog(parent, session).open()
    else:
        session.refuse("There is nothing to export yet: add a concept first.")


class TopBar(QFrame):
    def __init__(self, session: Session, projects: Projects) -> None:
        super().__init__()
        self._session = session
        self.setObjectName("topbar")
        self._undo = button("Undo", partial(session.travel, back=True))
        self._redo = button("Redo", partial(session.travel, back=False))
        self.figure, self.claim, self.context = label(), ElidedLabel(), ElidedLabel(muted=True)
        self.figure.setFont(font(1.9, bold=True))
        self.figure.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        self.figure.setMinimumWidth(self.figure.fontMetrics().horizontalAdvance("~100%") + 40)
        self.figure.setToolTip(tip(_CAVEAT))
        self.context.setFont(small_font())
        self.copy_button = button("Copy CSS", partial(copy_css, session))
        self.export_button = button("Export…", partial(open_export, self, session), primary=True)
        layout = row(
            self._undo,
            self._redo,
            menu_button("Examples", projects.fill_examples),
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
