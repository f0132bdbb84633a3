"""This module holds the open work: the Document, its Result, and what is selected."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject, Signal

from semcolor_app.associations.personal import PersonalEntry
from semcolor_app.common.errors import SemcolorError
from semcolor_app.gui.state import changes
from semcolor_app.gui.state.changes import Change
from semcolor_app.gui.state.examples import is_example
from semcolor_app.gui.state.history import History, Step, reversal
from semcolor_app.gui.state.messages import Message, side_effects, with_moves
from semcolor_app.gui.state.open_project import OpenProject, stamp_of
from semcolor_app.gui.state.solver import BackgroundSolver
from semcolor_app.gui.state.viewing import Viewing
from semcolor_app.gui.state.workers import ThreadRunner
from semcolor_app.project import edits
from semcolor_app.project.chart import Chart
from semcolor_app.project.chart_edits import change_chart
from semcolor_app.project.document import Document
from semcolor_app.project.result import Result
from semcolor_app.project.solve import TooFewColors, check_supply, recolored
from semcolor_app.storage.user_files import DICTIONARY, load_library, with_entries


class Session(QObject):
    """The one object that panels talk to: they read its Result and ask it for edits.

    `edited` is emitted when the Document changes, and `solved` when the Result follows.
    `replaced` announces another project, and `settling` asks editors to commit their text.
    """

    edited = Signal()
    solved = Signal()
    replaced = Signal()
    settling = Signal()
    selection_changed = Signal()
    palettes_changed = Signal()
    told = Signal(object)
    confirmed = Signal(str)

    def __init__(self, parent: QObject, work: OpenProject) -> None:
        super().__init__(parent)
        self.workers = ThreadRunner(self)
        self.workers.refused.connect(self.refuse)
        self.library = load_library()
        self.history = History()
        self.document = work.document
        self.path, self.stamp, self.saved = work.path, work.stamp, work.saved
        self.message: Message | None = None
        self.viewing = Viewing()
        self.highlight: frozenset[str] = frozenset()
        self._selected: str | None = None
        self._chart_index = 0
        self._exported = False
        # The Result against which the user is told of colors that moved.
        self._baseline: Result | None = None
        self._solver = BackgroundSolver(self.workers)
        self._solver.solved.connect(self._announce)
        self._solver.request(self.document, self.library)

    # Messages

    def say(self, message: Message | None) -> None:
        """Show a message in place of the last, or none."""
        self.message = message
        self.told.emit(message)

    def tell(
        self, text: str, action: str = "", handler: Callable[[], object] | None = None
    ) -> None:
        """Show a note, unless its text is empty."""
        if text:
            self.say(Message(text, False, action, handler))

    def refuse(self, text: str) -> None:
        """Show an error."""
        self.say(Message(text, is_error=True))

    def attempt(self, work: Callable[[], object]) -> bool:
        """Do the work, or show why it cannot be done."""
        try:
            work()
        except SemcolorError as error:
            self.refuse(str(error))
            return False
        return True

    # Selecting and looking

    @property
    def chart(self) -> Chart:
        """Return the selected chart as the Document has it, which the Result may lag behind."""
        return self.document.charts[min(self._chart_index, len(self.document.charts) - 1)]

    @property
    def chart_index(self) -> int:
        """Return the selected chart's place in the Result."""
        return min(self._chart_index, len(self.result.charts) - 1)

    @property
    def chart_result(self) -> Result:
        """Return the Result of the selected chart alone."""
        return self.result.charts[self.chart_index]

    @property
    def selected_row(self) -> int | None:
        """Return the row in `chart_result` of the selected concept, or else of the first."""
        labels = self.chart_result.labels
        if self._selected in labels:
            return labels.index(self._selected)
        return 0 if labels else None

    @property
    def selected(self) -> str | None:
        """Return the selected concept's label."""
        return None if self.selected_row is None else self.chart_result.labels[self.selected_row]

    def select(self, label: str | None, highlight: Iterable[str] = ()) -> None:
        """Select a concept, and a chart that has it. Charts fade all but those to `highlight`."""
        holders = [at for at, chart in enumerate(self.document.charts) if label in chart.concepts]
        if holders and self._chart_index not in holders:
            self._chart_index = holders[0]
        self._selected, self.highlight = label, frozenset(highlight)
        self.selection_changed.emit()

    def select_chart(self, index: int) -> None:
        """Select the chart at this place."""
        self._chart_index, self.highlight = max(index, 0), frozenset()
        self.selection_changed.emit()

    def look(self, **settings: Any) -> None:
        """Change how the colors are looked at, which changes none of them."""
        self.viewing = replace(self.viewing, **settings)
        self.selection_changed.emit()

    # The project

    def name(self, unnamed: str = "Untitled") -> str:
        """Return the project's name, which is that of its file."""
        return self.path.stem if self.path else unnamed

    @property
    def modified(self) -> bool:
        """Tell whether there are changes that the project's file lacks."""
        return self.document != self.saved

    @property
    def shows_example(self) -> bool:
        """Tell whether the work is a one-chart example that has at most been shuffled."""
        began_as, now = None if self.path else self.saved, self.document
        if not began_as or len(now.charts) > 1:
            return False
        return is_example(now) and began_as.concepts == edits.choose_again(now).concepts

    @property
    def keeps_colors(self) -> bool:
        """Tell whether edits leave the colors alone, as they do once work is saved or exported."""
        return self.document.keeps_colors or self._exported or self.path is not None

    def start_over(self, work: OpenProject) -> None:
        """Take up another project."""
        self.history, self._selected, self._chart_index = History(), None, 0
        self.path, self.stamp, self.saved = work.path, work.stamp, work.saved
        self._exported = False
        self.replaced.emit()
        self._become(work.document)

    def mark_saved(self, document: Document, path: Path) -> None:
        """Note that this document is now in that file."""
        self.saved, self.path, self.stamp = document, path, stamp_of(path)
        self.edited.emit()

    def mark_exported(self) -> None:
        """Note that the colors are in use elsewhere, so that later edits keep them."""
        self._exported = not self.shows_example
        self.edited.emit()

    # Editing

    def edit(
        self, name: str, change: Change, gesture: object = None, *, quiet: bool = False
    ) -> bool:
        """Make one undoable change; on bad input say why, and leave the work as it is.

        Edits with the same `gesture` are one step to undo. The user is told of other colors that
        move, unless the edit is `quiet` because moving them is its purpose.
        """
        before = self.document
        if self.keeps_colors and self.result.document is before:
            before = edits.keep_colors(before, self.result.colors)
        try:
            after = change(before)
            check_supply(after)
        except TooFewColors as error:
            action, remedy = changes.way_out(change, before)
            self.say(
                Message(str(error), True, action, partial(self.edit, name, remedy, quiet=True))
            )
            return False
        except SemcolorError as error:
            self.refuse(str(error))
            return False
        if after not in (before, self.document):
            goes_on = self.history.continues(gesture) or not self.is_solved
            baseline = (goes_on and self._baseline) or self.result
            self.history.record(Step(name, self.document), gesture)
            self._become(after, None if quiet else baseline, clear_message=gesture is None)
        return True

    def edit_chart(self, name: str, **fields: Any) -> bool:
        """Change fields of the selected chart, such as its form or its order."""
        chart = self.chart.name
        return self.edit(name, lambda now: change_chart(now, chart, **fields))

    def configure(self, name: str, gesture: object = None, **settings: Any) -> bool:
        """Change settings that bear on the choice of colors, and so choose again."""
        if all(getattr(self.document, key) == value for key, value in settings.items()):
            return True
        return self.edit(name, partial(edits.choose_again, **settings), gesture, quiet=True)

    def require(self, gesture: object = None, **settings: Any) -> None:
        """Change the requirements. Of kept colors, only those that now fail are chosen again."""
        requirements = replace(self.document.requirements, **settings)
        result = self.settled() if self.keeps_colors else self.result
        self.edit("Change Requirements", partial(changes.require, requirements, result), gesture)

    def lock(self, label: str, color: str) -> None:
        """Lock a concept to a color, and let the others make room for it."""
        self.edit("Lock Color", lambda document: edits.lock_colors(document, {label: color}))

    def set_color(self, label: str, color: str, gesture: object = None) -> None:
        """Lock a concept to a color, move no other, and show it at once without a solve."""
        self.attempt(partial(self._recolor, label, color, gesture))

    def _recolor(self, label: str, color: str, gesture: object) -> None:
        result = self.result if self.result.document is self.document else self.settled()
        colors = list(result.colors)
        colors[self.document.index(label)] = color
        document = edits.change_concept(edits.keep_colors(self.document, colors), label, lock=color)
        if document != self.document:
            self.history.record(Step("Edit Color", self.document), gesture)
            self.document, self._baseline = document, None
            self.say(None)
            self._solver.preview(recolored(result, document, colors))
            self.edited.emit()

    def define(self, *entries: PersonalEntry) -> None:
        """Change the personal dictionary; the concepts that it speaks of choose again."""
        step = Step("Edit Dictionary", self.document, reversal(self.library.dictionary, entries))
        if self._store(entries):
            self.history.record(step)
            self._become(changes.redefined(self.document, entries))

    def _store(self, entries: Iterable[PersonalEntry]) -> bool:
        def write() -> None:
            stored = DICTIONARY.update(lambda dictionary: with_entries(dictionary, *entries))
            self.library = replace(self.library, dictionary=stored)

        return self.attempt(write)

    def undo(self) -> None:
        """Take back the last edit."""
        self._return_to(self.history.undo(self.document, self.library.dictionary))

    def redo(self) -> None:
        """Make the edit that was undone last again."""
        self._return_to(self.history.redo(self.document, self.library.dictionary))

    def _return_to(self, step: Step | None) -> None:
        if step:
            if step.entries:
                self._store(step.entries)
            self._become(step.document)

    # Solving

    @property
    def result(self) -> Result:
        """Return the newest Result, which may lag behind the Document for a moment."""
        return self._solver.result

    @property
    def is_solved(self) -> bool:
        """Tell whether the Result is the full solution of the newest edit."""
        return self._solver.is_done

    def settled(self) -> Result:
        """Return the Result of the newest edit, solving on this thread if need be."""
        self.settling.emit()
        return self._solver.finish()

    def reload_library(self) -> None:
        """Read the dictionary and the downloaded ratings again, and solve with them."""
        self.library = load_library()
        self._solver.request(self.document, self.library)

    def _become(
        self, document: Document, baseline: Result | None = None, clear_message: bool = True
    ) -> None:
        self.document, self.highlight, self._baseline = document, frozenset(), baseline
        if clear_message:
            self.say(None)
        self._solver.request(self.document, self.library)
        self.edited.emit()

    def _announce(self) -> None:
        self.solved.emit()
        if (
            self.is_solved
            and self._baseline
            and (moves := side_effects(self._baseline, self.result))
        ):
            restore = partial(changes.restore_colors, self._baseline)
            keep = partial(self.edit, "Keep the Old Colors", restore, quiet=True)
            self.say(with_moves(self.message, moves, keep))
