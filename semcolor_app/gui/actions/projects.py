"""These commands start, open and save projects, and keep the list of recent files."""

from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QMenu, QWidget

from semcolor_app.gui.dialogs import prompts
from semcolor_app.gui.state.autosave import Autosave, abandoned
from semcolor_app.gui.state.examples import EXAMPLES, example
from semcolor_app.gui.state.messages import Message
from semcolor_app.gui.state.open_project import OpenProject, read_open_project, remember, stamp_of
from semcolor_app.gui.state.session import Session
from semcolor_app.gui.widgets.controls import add_action, caption
from semcolor_app.project.document import Document
from semcolor_app.storage.project_file import SUFFIX, portable, save_project
from semcolor_app.storage.user_files import SETTINGS

_KINDS = f"Semcolor projects (*{SUFFIX})"
_MOST_RECENT = 8


class Projects:
    """Replaces or saves the open project, asking first where work would be lost."""

    def __init__(self, window: QWidget, session: Session, autosave: Autosave) -> None:
        self._window, self._session, self._autosave = window, session, autosave

    def may_discard(self) -> bool:
        """Ask about unsaved changes, if there are any."""
        session = self._session
        if not session.modified or not (session.path or session.document.concepts):
            return True
        answer = prompts.save_first(self._window, session.name())
        return self.save() if answer == "save" else answer == "discard"

    def new(self, document: Document | None = None) -> None:
        """Start an empty project, or one with this document."""
        if self.may_discard():
            self._session.start_over(OpenProject(document or Document()))

    def open(self, path: Path | None = None) -> None:
        """Open a project file, asking for one if none is given."""
        path = path or prompts.file_to_open(self._window, "Open a project", _KINDS)
        if path:
            self._session.workers.start(
                partial(read_open_project, path), partial(self._adopt, path)
            )

    def _adopt(self, path: Path, work: OpenProject) -> None:
        def begin() -> None:
            # Saving first may have written this very file.
            self._session.start_over(
                work if stamp_of(path) == work.stamp else read_open_project(path)
            )
            self.note_recent(path)

        if self.may_discard():
            self._session.attempt(begin)

    def recover(self) -> None:
        """Take up the newest unsaved work that another copy left behind."""
        left = next((each for each in abandoned() if each.work.modified), None)
        if left is None:
            self._session.tell("There is no other unsaved work.")
        elif self.may_discard():
            self._session.start_over(left.work)
            if self._autosave.save_now():
                left.file.unlink()

    def save(self) -> bool:
        """Save the project, unless something else has changed its file meanwhile."""
        session = self._session
        if session.path is None:
            return self.save_as()
        if stamp_of(session.path) in ("", session.stamp):
            return self._save_to(session.path)
        text = f"{session.path.name} was changed by something else since it was opened here."
        session.say(Message(text, True, "Save As…", self.save_as))
        return False

    def save_as(self) -> bool:
        """Ask for a file, and save the project there."""
        suggestion = self._session.path or Path(f"Untitled{SUFFIX}")
        path = prompts.file_to_save(self._window, "Save the project", suggestion, _KINDS)
        if path and path.suffix.lower() != SUFFIX and not stamp_of(Path(f"{path}{SUFFIX}")):
            path = Path(f"{path}{SUFFIX}")
        return path is not None and self._save_to(path.absolute())

    def _save_to(self, path: Path) -> bool:
        session = self._session
        result = session.settled()
        if not session.attempt(lambda: save_project(portable(result), path)):
            return False
        session.mark_saved(result.document, path)
        session.confirmed.emit(f"Saved {path.name}.")
        self.note_recent(path)
        return True

    def note_recent(self, path: Path) -> None:
        """Put a file first in the list of recent ones."""
        names = dict.fromkeys([str(path.absolute()), *SETTINGS.load().recent])
        remember(recent=tuple(names)[:_MOST_RECENT])

    def fill_recent(self, menu: QMenu) -> None:
        """Offer the recent files."""
        paths = [Path(name) for name in SETTINGS.load().recent]
        for path in paths:
            text = caption(f"{path.name}  ({path.parent.name})")
            add_action(menu, text, partial(self.open, path))
        add_action(menu, "Clear the List", partial(remember, recent=()), enabled=bool(paths))

    def fill_examples(self, menu: QMenu) -> None:
        """Offer the examples."""
        for name in EXAMPLES:
            add_action(menu, name, partial(self.new, example(name)))
