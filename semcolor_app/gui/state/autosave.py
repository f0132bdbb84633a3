"""This module keeps the last work across a crash. Each running copy writes a file of its own."""

import contextlib
import os
import threading
from dataclasses import asdict, dataclass
from functools import partial
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QLockFile, QObject, QTimer

from semcolor_app.common.errors import SemcolorError
from semcolor_app.common.files import read_bytes, set_aside, write_atomically
from semcolor_app.common.limits import MAX_PROJECT_BYTES
from semcolor_app.common.paths import data_folder
from semcolor_app.common.version import __version__
from semcolor_app.formats.text.plain import decode_text, load_json
from semcolor_app.gui.state.open_project import OpenProject, read_open_project, stamp_of
from semcolor_app.gui.state.session import Session
from semcolor_app.gui.state.workers import LatestRequest
from semcolor_app.project.edits import choose_again, keep_colors
from semcolor_app.project.solve import check_supply
from semcolor_app.storage.project_file import VERSION, document_from_record, project_record
from semcolor_app.storage.records import NewerVersion, checked, encode

_DELAY_MS = 600


@dataclass(frozen=True)
class _Extras:
    """What an autosave holds besides the project."""

    path: str | None
    modified: bool
    stamp: str
    keeps_colors: bool
    release: str
    version: int = VERSION


def _read(file: Path) -> OpenProject:
    record = load_json(decode_text(read_bytes(file, MAX_PROJECT_BYTES, "a project")))
    document, extras = document_from_record(record), checked(record, _Extras)
    # This release would choose the same colors again; another might not, so they stay kept.
    if (extras.release, extras.version) == (__version__, VERSION) and not extras.keeps_colors:
        document = choose_again(document)
    check_supply(document)
    name, modified, stamp = extras.path, extras.modified, extras.stamp
    if not name or stamp_of(Path(name)) == stamp:
        return OpenProject(document, Path(name) if name else None, modified, stamp)
    # The project's file has changed since. It is the newer, and this copy must not replace it.
    if not modified:
        with contextlib.suppress(SemcolorError):
            return read_open_project(Path(name))
    return OpenProject(document, modified=True)


def _claim(file: Path) -> QLockFile | None:
    """Lock an autosave file, if it is free. Qt takes over the lock of a process that has died."""
    lock = QLockFile(str(file.with_suffix(".lock")))
    lock.setStaleLockTime(0)
    return lock if lock.tryLock(0) else None


class Abandoned(NamedTuple):
    """The autosave of a copy that has ended. Nobody else takes it while the lock lives."""

    file: Path
    work: OpenProject
    lock: QLockFile


def abandoned() -> list[Abandoned]:
    """Return the autosaves that no running copy holds: unsaved work first, then the newest."""
    found = []
    with contextlib.suppress(OSError):
        for file in sorted(_folder().glob("*.semcolor"), key=os.path.getmtime, reverse=True):
            if lock := _claim(file):
                try:
                    found.append(Abandoned(file, _read(file), lock))
                except NewerVersion:
                    continue
                except SemcolorError:
                    set_aside(file)
    return sorted(found, key=lambda each: not each.work.modified)


def _folder() -> Path:
    return data_folder() / "autosave"


class Slot:
    """This copy's autosave file: an abandoned one with its `work`, or else a new one.

    Given a project, only unsaved changes to that project are taken up. `waiting` counts the
    unsaved work that is left.
    """

    def __init__(self, project: Path | None = None) -> None:
        with contextlib.suppress(OSError):
            _folder().mkdir(parents=True, exist_ok=True)
        others = abandoned()
        taken = next(
            (a for a in others if not project or (a.work.modified and a.work.path == project)), None
        )
        self.file = taken.file if taken else _folder() / f"{os.urandom(6).hex()}.semcolor"
        self.work = taken.work if taken else None
        self._lock = taken.lock if taken else _claim(self.file)
        left = [each for each in others if each is not taken]
        self.waiting = sum(each.work.modified for each in left)
        for each in left:
            if not each.work.modified:
                with contextlib.suppress(OSError):
                    each.file.unlink()

    def release(self) -> None:
        """Let another copy take this file."""
        if self._lock:
            self._lock.unlock()


class Autosave(QObject):
    """Writes the session's work to its slot shortly after each edit."""

    def __init__(self, session: Session, slot: Slot) -> None:
        super().__init__(session)
        self._session, self._slot = session, slot
        self._writer = LatestRequest(session.workers)
        self._writing, self._finished, self._warned = threading.Lock(), False, False
        self._timer = QTimer(self, singleShot=True, interval=_DELAY_MS)
        self._timer.timeout.connect(self._save_in_background)
        session.edited.connect(self._schedule)
        session.solved.connect(self._schedule)

    def _schedule(self) -> None:
        if not self._timer.isActive():
            self._timer.start()

    def _snapshot(self) -> tuple[OpenProject, bool]:
        session = self._session
        document = session.document
        if session.result.document is document:
            document = keep_colors(document, session.result.colors)
        work = OpenProject(document, session.path, session.modified, session.stamp)
        return work, session.keeps_colors

    def _write(self, work: OpenProject, keeps_colors: bool) -> None:
        path = str(work.path) if work.path else None
        extras = _Extras(path, work.modified, work.stamp, keeps_colors, __version__)
        data = encode(project_record(work.document) | asdict(extras))
        write_atomically(self._slot.file, data, make_folder=True)

    def _write_quietly(self, work: OpenProject, keeps_colors: bool) -> None:
        with self._writing:
            try:
                if not self._finished:
                    self._write(work, keeps_colors)
            except SemcolorError as error:
                if not self._warned:
                    self._warned = True
                    raise SemcolorError(f"Autosave is not working. {error}") from error

    def _save_in_background(self) -> None:
        self._writer.request(partial(self._write_quietly, *self._snapshot()))

    def save_now(self) -> bool:
        """Write at once, and tell whether that worked."""
        with self._writing:
            try:
                self._write(*self._snapshot())
            except SemcolorError:
                return False
        return True

    def finish(self, *, discard: bool) -> None:
        """Write for the last time, or forget work that the user has discarded."""
        self._timer.stop()
        self._finished = True
        if discard:
            with self._writing, contextlib.suppress(OSError):
                self._slot.file.unlink(missing_ok=True)
        else:
            self.save_now()
        self._slot.release()
