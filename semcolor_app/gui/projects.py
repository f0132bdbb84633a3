"""New, open, save, and the list of recent files."""

import contextlib
from dataclasses import replace
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QMenu, QWidget

from semcolor_app.common.errors import SemcolorError
from semcolor_app.formats.project_file import SUFFIX, portable, read_project, save_project
from semcolor_app.formats.stored import SETTINGS
from semcolor_app.gui import prompts
from semcolor_app.gui.examples import EXAMPLES, example
from semcolor_app.gui.session import Session
from semcolor_app.gui.widgets import add_action, caption
from semcolor_app.project.document import Document

_KINDS = f"Semcolor projects (*{SUFFIX})"
_MOST_RECENT = 8


def remember(**settings: object) -> None:
    """A setting that cannot be stored is not worth an interruption."""
    with contextlib.suppress(SemcolorError):
        SETTINGS.update(partial(replace, **settings))


def work_name(session: Session, unnamed: str = "Untitled") -> str:
    return session.path.stem if session.path else unnamed


class Projects:
    def __init__(self, window: QWidget, session: Session) -> None:
        self._window, self._session = window, session

    def may_discard(self) -> bool:
        """Ask about unsaved changes, if there are any."""
        session = self._session
        if not session.modified or not (session.path or session.document.concepts):
            return True
        answer = prompts.save_first(self._window, work_name(session))
        return self.save() if answer == "save" else answer == "discard"

    def new(self, document: Document | None = None) -> None:
        if self.may_discard():
            self._session.start_over(document or Document())

    def open(self, path: Path | None = None) -> None:
        path = path or prompts.file_to_open(self._window, "Open a project", _KINDS)
        if path:
            self._session.workers.start(partial(read_project, path), partial(self._adopt, path))

    def _adopt(self, path: Path, document: Document) -> None:
        if self.may_discard():
            # Saving first may have written this very file.
            reread = path.absolute() == self._session.path
            start = self._session.start_over
            if self._session.attempt(
                lambda: start(read_project(path) if reread else document, path.absolute())
            ):
                self.note_recent(path)

    def save(self) -> bool:
        return self._save_to(self._session.path) if self._session.path else self.save_as()

    def save_as(self) -> bool:
        suggestion = self._session.path or Path(f"Untitled{SUFFIX}")
        path = prompts.file_to_save(self._window, "Save the project", suggestion, _KINDS)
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
        names = dict.fromkeys([str(path.absolute()), *SETTINGS.load().recent])
        remember(recent=tuple(names)[:_MOST_RECENT])

    def fill_recent(self, menu: QMenu) -> None:
        paths = [Path(name) for name in SETTINGS.load().recent]
        for path in paths:
            text = caption(f"{path.name}  ({path.parent.name})")
            add_action(menu, text, partial(self.open, path))
        add_action(menu, "Clear the List", partial(remember, recent=()), enabled=bool(paths))

    def fill_examples(self, menu: QMenu) -> None:
        for name in EXAMPLES:
            add_action(menu, name, partial(self.new, example(name)))
