"""This module adds pictures from files, the clipboard and the web to concepts as they arrive."""

import os
import queue
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import QBuffer
from PySide6.QtGui import QImage

from semcolor_app.associations.images.picture import Picture
from semcolor_app.gui.state.session import Session
from semcolor_app.gui.widgets.controls import summary
from semcolor_app.gui.widgets.progress import Progress, ProgressIndicator
from semcolor_app.project.document import Document
from semcolor_app.project.edits import add_pictures
from semcolor_app.storage.user_files import SETTINGS

Arrived = Callable[[str, Picture], None]
# Each concept's pictures in their final order, and what the user should know.
Outcome = tuple[dict[str, Sequence[Picture]], list[str]]

# One core is left for the window.
_READERS = min(max((os.cpu_count() or 1) - 1, 1), 8)


def _load(sources: Mapping[str, Sequence[Path]], job: Progress, arrived: Arrived) -> Outcome:
    from semcolor_app.associations.images.loading import load_pictures

    def progress(label: str, picture: Picture, done: int, total: int) -> None:
        job.text, job.done, job.total = f"Reading images for {label}", done, total
        arrived(label, picture)

    found: dict[str, Sequence[Picture]] = {}
    notes: list[str] = []
    for label, paths in sources.items():
        report = partial(progress, label)
        loaded = load_pictures(paths, on_picture=report, cancel=job.cancel, threads=_READERS)
        found[label] = loaded.pictures
        notes += loaded.skipped
        if job.cancel.is_set():
            break
        if not loaded.pictures and not loaded.skipped:
            notes.append(f"There are no images there for {label}.")
    return found, notes


def _search(label: str, query: str, job: Progress, arrived: Arrived) -> Outcome:
    from semcolor_app.associations.web.search import search_images

    found = search_images(
        query,
        SETTINGS.load().web,
        on_picture=partial(arrived, label),
        on_status=partial(setattr, job, "text"),
        cancel=job.cancel,
    )
    return {label: found.pictures}, [*filter(None, [found.failure]), *found.notes]


def _read_pasted(label: str, image: QImage, job: Progress, arrived: Arrived) -> Outcome:
    from semcolor_app.associations.images.loading import read_picture

    buffer = QBuffer()
    image.save(buffer, "PNG", 90)  # type: ignore[call-overload]
    return {label: [read_picture(bytes(buffer.data().data()), "Pasted picture")]}, []


class PictureIntake:
    """Reads pictures in the background. All those of one request are one step to undo."""

    def __init__(self, session: Session, jobs: ProgressIndicator) -> None:
        self._session, self._jobs = session, jobs

    def add_files(self, sources: Mapping[str, Sequence[Path]]) -> None:
        """Read the files and folders given for each concept."""
        self._start("Reading images", partial(_load, sources))

    def add_pasted(self, label: str, image: QImage) -> None:
        """Read a picture from the clipboard."""
        self._start("Reading the picture", partial(_read_pasted, label, image))

    def search(self, label: str, query: str) -> None:
        """Search the web for pictures of a concept."""
        self._start(f"Searching for {query}", partial(_search, label, query))

    def _start(self, text: str, work: Callable[[Progress, Arrived], Outcome]) -> None:
        waiting: queue.SimpleQueue[tuple[str, Picture]] = queue.SimpleQueue()

        def add(found: Mapping[str, Sequence[Picture]]) -> bool:
            def change(document: Document) -> Document:
                for label, pictures in found.items():
                    if pictures and document.find(label) is not None:
                        document = add_pictures(document, label, pictures)
                return document

            return self._session.edit("Add Images", change, gesture=waiting)

        def tick() -> None:
            batch: dict[str, list[Picture]] = {}
            while not waiting.empty():
                label, picture = waiting.get()
                batch.setdefault(label, []).append(picture)
            add(batch)

        def finish(outcome: Outcome) -> None:
            found, notes = outcome
            for label in found:
                if self._session.document.find(label) is None:
                    notes.insert(0, f"{label} left the list while its images were being read.")
            if add(found):
                self._session.tell(summary(notes))

        self._session.say(None)
        self._jobs.start(
            text, lambda job: work(job, lambda *arrival: waiting.put(arrival)), finish, tick
        )
