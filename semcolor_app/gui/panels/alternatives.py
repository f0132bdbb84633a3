"""This panel offers other good palettes, and the next best colors for one concept."""

from collections.abc import Iterator
from functools import partial

from PySide6.QtWidgets import QWidget

from semcolor_app.gui.dialogs.check_colors import CheckDialog
from semcolor_app.gui.state.adopting import adopt
from semcolor_app.gui.state.session import Session
from semcolor_app.gui.state.workers import LatestRequest
from semcolor_app.gui.widgets.controls import (
    Chooser,
    button,
    check_box,
    column,
    empty_out,
    holder,
    label,
    row,
    scrolling,
)
from semcolor_app.gui.widgets.option_row import OptionRow
from semcolor_app.gui.widgets.panel import Panel
from semcolor_app.project import edits
from semcolor_app.project.alternatives import Option, alternatives, current, next_best, published
from semcolor_app.project.result import Result


def check_my_palette(parent: QWidget, session: Session) -> None:
    """Open the dialog that scores the user's own colors."""
    if session.document.concepts:
        CheckDialog(parent, session).open()
    else:
        session.refuse("Add the concepts first, then paste their colors.")


def _whole_chart(result: Result, of_papers: bool) -> Iterator[Option]:
    yield current(result, "Starting point")
    yield from published(result) if of_papers else alternatives(result)


class AlternativesPanel(Panel):
    """Rows of other palettes, each of which a click adopts. Locked colors stay in all of them."""

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._finder, self._subject = LatestRequest(session.workers), object()
        self.scope: Chooser[int | None] = Chooser("Alternatives for", self._choose, letters=14)
        self._one_concept = False
        self._options: Iterator[Option] = iter(())
        check = button(
            "Check my palette…",
            partial(check_my_palette, self, session),
            "Score colors that you already have",
        )
        self.papers = check_box(
            "Published methods",
            lambda _: self.refresh(),
            "What the research papers' own methods pick. They ignore your requirements.",
        )
        self._status, self._rows = label(muted=True, wrap=True), column(spacing=0)
        self.rows: list[OptionRow] = []
        self.setLayout(
            column(
                row(label("Other colors for"), self.scope, self.papers, None, check),
                self._status,
                (scrolling(holder(column(self._rows, None))), 1),
            )
        )

    def _choose(self, at: int | None) -> None:
        self._one_concept = at is not None
        self.session.select(self.session.selected if at is None else self.session.result.labels[at])

    def refresh(self) -> None:
        result = self.session.result
        selected = self.session.selected
        at = result.labels.index(selected) if self._one_concept and selected else None
        self.scope.offer([(None, "all concepts"), *enumerate(result.labels)])
        self.scope.show_value(at)
        # Adopting an option must not reshuffle the list under the pointer.
        self.papers.setVisible(at is None)
        whole = edits.choose_again(result.document), result.library, self.papers.isChecked()
        subject = whole if at is None else (result, at)
        if subject != self._subject:
            self._subject = subject
            self._find(result, at)
        self._mark_in_use()

    def _find(self, result: Result, at: int | None) -> None:
        empty_out(self._rows)
        self.rows.clear()
        self._status.setText("Looking…" if result.labels else "Add some concepts first.")
        of_papers = self.papers.isChecked()
        self._options = _whole_chart(result, of_papers) if at is None else next_best(result, at)
        if result.labels:
            self._find_next(result, at)

    def _find_next(self, result: Result, at: int | None) -> None:
        """Each option is a job of its own, so it shows at once and a newer search can cut in."""
        options = self._options
        self._finder.request(lambda: next(options, None), partial(self._add, options, result, at))

    def _add(
        self, options: Iterator[Option], result: Result, at: int | None, option: Option | None
    ) -> None:
        if options is not self._options:
            return
        if option is None:
            self._finish(at)
            return
        if at is None:
            made = OptionRow(option, result, partial(adopt, self.session, option))
        else:
            lock = partial(self.session.lock, result.labels[at], option.colors[at])
            made = OptionRow(option, result, lock, is_next_best=True)
        self.rows.append(made)
        self._rows.addWidget(made)
        self._mark_in_use()
        self._find_next(result, at)

    def _finish(self, at: int | None) -> None:
        if not self.rows:
            self._status.setText("The palette has no other color to offer.")
        elif at is None:
            self._status.setText("Click a row to use its colors. Locked colors stay.")
        else:
            self._status.setText("Click a row to lock that color; the others make room for it.")

    def _mark_in_use(self) -> None:
        matching = [made for made in self.rows if made.option.colors == self.session.result.colors]
        for made in self.rows:
            made.in_use = made in matching[:1]
            made.update()
