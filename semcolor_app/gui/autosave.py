"""The last work, kept across a kill. Each running copy writes a file of its own."""

import contextlib
import os
import threading
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from PySide6.QtCore import QLockFile, QObject, QTimer

from semcolor_app.common.errors import SemcolorError
from semcolor_app.common.files import read_bytes, set_aside, write_atomically
from semcolor_app.common.limits import MAX_PROJECT_BYTES
from semcolor_app.common.paths import data_folder
from semcolor_app.common.version import __version__
from semcolor_app.formats.project_file import document_from_record, encode, project_record
from semcolor_app.formats.records import NewerVersion, Record
from semcolor_app.formats.text import decode_text, load_json
from semcolor_app.gui.session import Session
from semcolor_app.gui.workers import Newest
from semcolor_app.project.document import Document
from semcolor_app.project.edits import choose_again, keep_colors
from semcolor_app.project.solve import check_supply

_DELAY_MS = 600


@dataclass(frozen=True)
class Work:
    document: Document
    path: Path | None = None
    modified: bool = False


def _read(file: Path) -> Work:
    record = Record(load_json(decode_text(read_bytes(file, MAX_PROJECT_BYTES, "a project"))))
    document, path = document_from_record(record), record.optional_text("path")
    # This release would choose the same colors again; another might not, so they stay kept.
    if record.text("release") == __version__ and not record.flag("keeps_colors"):
        document = choose_again(document)
    check_supply(document)
    return Work(document, Path(path) if path else None, record.flag("modified"))


def _claim(file: Path) -> QLockFile | None:
    """Qt takes over the lock of a process that has died."""
    lock = QLockFile(str(file.with_suffix(".lock")))
    lock.setStaleLockTime(0)
    return lock if lock.tryLock(0) else None


class Slot:
    """This copy's autosave file: an abandoned one with its `work`, or else a new one."""

    def __init__(self, *, resume: bool) -> None:
        folder = data_folder() / "autosave"
        self.file = folder / f"{os.urandom(6).hex()}.semcolor"
        self.work: Work | None = None
        self._lock: QLockFile | None = None
        with contextlib.suppress(OSError):
            folder.mkdir(parents=True, exist_ok=True)
            if resume:
                self._resume(sorted(folder.glob("*.semcolor"), key=os.path.getmtime, reverse=True))
        self._lock = self._lock or _claim(self.file)

    def _resume(self, newest_first: list[Path]) -> None:
        """Unsaved work comes first; what is not taken now waits for the next start."""
        abandoned = []
        for file in newest_first:
            if lock := _claim(file):
                try:
                    abandoned.append((file, _read(file), lock))
                except NewerVersion:
                    continue
                except SemcolorError:
                    set_aside(file)
        abandoned.sort(key=lambda found: not found[1].modified)
        if abandoned:
            self.file, self.work, self._lock = abandoned[0]
        for file, work, _ in abandoned[1:]:
            if not work.modified:
                file.unlink()

    def release(self) -> None:
        if self._lock:
            self._lock.unlock()


class Autosave(QObject):
    def __init__(self, session: Session, slot: Slot) -> None:
        super().__init__(session)
        self._session, self._slot = session, slot
        self._writer = Newest(session.workers)
        self._writing, self._finished, self._warned = threading.Lock(), False, False
        self._timer = QTimer(self, singleShot=True, interval=_DELAY_MS)
        self._timer.timeout.connect(self._save_in_background)
        session.edited.connect(self._schedule)
        session.solved.connect(self._schedule)

    def _schedule(self) -> None:
        if not self._timer.isActive():
            self._timer.start()

    def _snapshot(self) -> tuple[Work, bool]:
        session = self._session
        document = session.document
        if session.result.document is document:
            document = keep_colors(document, session.result.colors)
        return Work(document, session.path, session.modified), session.document.keeps_colors

    def _write(self, work: Work, keeps_colors: bool) -> None:
        extras = {
            "path": work.path and str(work.path),
            "modified": work.modified,
            "keeps_colors": keeps_colors,
            "release": __version__,
        }
        data = encode(project_record(work.document) | extras)
        write_atomically(self._slot.file, data, make_folder=True)

    def _write_quietly(self, work: Work, keeps_colors: bool) -> None:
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
