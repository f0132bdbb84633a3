"""The open work: the Document, its Result, and what is selected. Panels talk only to this."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import Any

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QMenu

from semcolor_app.associations.personal import PersonalEntry
from semcolor_app.common.errors import SemcolorError
from semcolor_app.gui.state.examples import is_example
from semcolor_app.gui.state.history import History, Step, reversal
from semcolor_app.gui.state.open_project import OpenProject, stamp_of
from semcolor_app.gui.state.viewing import Viewing
from semcolor_app.gui.state.workers import LatestRequest, ThreadRunner
from semcolor_app.palettes.builtin import builtin_palette
from semcolor_app.project import edits
from semcolor_app.project.document import Document
from semcolor_app.project.result import Result
from semcolor_app.project.solve import TooFewColors, check_supply, solve
from semcolor_app.storage.user_files import DICTIONARY, load_library, with_entries

Change = Callable[[Document], Document]


@dataclass(frozen=True)
class Message:
    """Shown in place until it is dismissed or the next edit, with at most one thing to do.

    The `action` calls `handler`, or opens a menu that `choices` fills.
    """

    text: str
    is_error: bool = False
    action: str = ""
    handler: Callable[[], object] | None = None
    choices: Callable[[QMenu], object] | None = None


class Session(QObject):
    edited = Signal()
    replaced = Signal()
    settling = Signal()
    solved = Signal()
    selection_changed = Signal()
    palettes_changed = Signal()
    told = Signal(object)
    confirmed = Signal(str)

    def __init__(self, parent: QObject, work: OpenProject) -> None:
        super().__init__(parent)
        self.workers = ThreadRunner(self)
        self.workers.refused.connect(self.refuse)
        self._solver = LatestRequest(self.workers)
        self.library = load_library()
        self.history = History()
        self.document = work.document
        self.path, self.stamp, self.saved = work.path, work.stamp, work.saved
        # The first real solve loads SciPy, which takes too long for the window's thread.
        self.result = solve(Document(), self.library)
        self.highlight: frozenset[str] = frozenset()
        self.viewing = Viewing()
        # The colors before a fix, and the document that the fix made.
        self.last_fix: tuple[Result, Document] | None = None
        self._selected: str | None = None
        self._requested = self._shown = 0
        self._solve()

    # Saying things

    def tell(
        self, text: str, action: str = "", handler: Callable[[], object] | None = None
    ) -> None:
        if text:
            self.told.emit(Message(text, False, action, handler))

    def refuse(self, text: str) -> None:
        self.told.emit(Message(text, is_error=True))

    def attempt(self, work: Callable[[], object]) -> bool:
        """Do the work, or show why it cannot be done."""
        try:
            work()
        except SemcolorError as error:
            self.refuse(str(error))
            return False
        return True

    # Selection

    @property
    def selected_row(self) -> int | None:
        """A row of the Result: the selected concept, or else the first."""
        labels = self.result.labels
        if self._selected in labels:
            return labels.index(self._selected)
        return 0 if labels else None

    @property
    def selected(self) -> str | None:
        return None if self.selected_row is None else self.result.labels[self.selected_row]

    def select(self, label: str | None, highlight: Iterable[str] = ()) -> None:
        """The previews gray all concepts but the highlighted ones."""
        self._selected, self.highlight = label, frozenset(highlight)
        self.selection_changed.emit()

    def look(self, **changes: Any) -> None:
        """Change how the colors are viewed, which changes no color."""
        self.viewing = replace(self.viewing, **changes)
        self.selection_changed.emit()

    # Editing

    def name(self, unnamed: str = "Untitled") -> str:
        """Return the project's name, which is that of its file."""
        return self.path.stem if self.path else unnamed

    @property
    def modified(self) -> bool:
        return self.document != self.saved

    @property
    def shows_example(self) -> bool:
        """Whether the concepts are those of the example that the work began as, untouched."""
        began_as = self.saved and not self.path and self.saved.concepts
        return began_as == self.document.concepts and is_example(self.document)

    def edit(self, name: str, change: Change, gesture: object = None) -> bool:
        """Make one undoable change; on bad input say why, and leave the work as it is."""
        before = self.document
        if before.keeps_colors and self.result.document is before:
            # Concepts that were added since are kept too, from now on.
            before = edits.keep_colors(before, self.result.colors)
        try:
            after = change(before)
            check_supply(after)
        except TooFewColors as error:
            self._offer_way_out(str(error), name, change)
            return False
        except SemcolorError as error:
            self.refuse(str(error))
            return False
        if after != before:
            self.history.record(Step(name, self.document), gesture)
            self._become(after, clear_message=gesture is None)
        return True

    def _offer_way_out(self, text: str, name: str, change: Change) -> None:
        def widened(document: Document) -> Document:
            return replace(change(document), palette=builtin_palette())

        def emptied(document: Document) -> Document:
            return replace(change(document), concepts=())

        if self.shows_example and change(self.document).labels == self.document.labels:
            clear = partial(self.edit, name, emptied)
            self.told.emit(Message(text, True, "Clear the Example", clear))
        elif builtin_palette() in (self.document.palette, change(self.document).palette):
            self.refuse(text)
        else:
            self.told.emit(Message(text, True, "Use Wide", partial(self.edit, name, widened)))

    def configure(self, name: str, gesture: object = None, **settings: Any) -> bool:
        """Change settings that bear on the choice of colors, and so choose again."""
        if all(getattr(self.document, key) == value for key, value in settings.items()):
            return True
        kept = self.document.keeps_colors
        changed = self.edit(name, partial(edits.choose_again, **settings), gesture)
        if changed and kept:
            self.tell("The colors that were kept have been chosen again. Undo brings them back.")
        return changed

    def require(self, gesture: object = None, **changes: Any) -> None:
        """Change the requirements. Kept colors are checked against them, and stay."""
        requirements = replace(self.document.requirements, **changes)
        self.edit("Change Requirements", partial(replace, requirements=requirements), gesture)

    def fix(self, change: Change) -> None:
        """An edit after which the window shows what moved."""
        before = self.result
        if self.edit("Fix", change) and before.labels == self.document.labels:
            self.last_fix = before, self.document

    def lock(self, label: str, color: str) -> None:
        self.edit("Lock Color", lambda document: edits.lock_colors(document, {label: color}))

    def define(self, *entries: PersonalEntry) -> None:
        """Change the personal dictionary; the concepts that it speaks of choose again."""
        step = Step("Edit Dictionary", self.document, reversal(self.library.dictionary, entries))
        if self._store(entries):
            document = self.document
            for entry in entries:
                if document.find(entry.word) is not None:
                    document = edits.change_evidence(
                        document, entry.word, treat_as=None, own_color=None
                    )
            self.history.record(step)
            self._become(document)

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

    def start_over(self, work: OpenProject) -> None:
        self.history, self._selected = History(), None
        self.path, self.stamp, self.saved = work.path, work.stamp, work.saved
        self.replaced.emit()
        self._become(work.document)

    def mark_saved(self, document: Document, path: Path) -> None:
        self.saved, self.path, self.stamp = document, path, stamp_of(path)
        self.edited.emit()

    def reload_library(self) -> None:
        self.library = load_library()
        self._solve()

    # Solving

    def _become(self, document: Document, clear_message: bool = True) -> None:
        self.document, self.highlight = document, frozenset()
        if clear_message:
            self.told.emit(None)
        self._solve()
        self.edited.emit()

    def _solve(self) -> None:
        self._requested += 1
        work = partial(solve, self.document, self.library)
        self._solver.request(work, partial(self._show, self._requested))

    def _show(self, request: int, result: Result) -> None:
        if request > self._shown:
            self._shown, self.result = request, result
            self.solved.emit()

    def settled(self) -> Result:
        """The Result of the newest edit, for saving and exporting; it waits if need be."""
        self.settling.emit()
        if self._shown != self._requested:
            self._show(self._requested, solve(self.document, self.library))
        return self.result
