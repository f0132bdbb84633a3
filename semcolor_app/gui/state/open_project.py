"""This module reads a project together with the state of its file."""

import contextlib
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from semcolor_app.common.errors import SemcolorError
from semcolor_app.project.document import Document
from semcolor_app.project.solve import check_supply
from semcolor_app.storage.project_file import read_project
from semcolor_app.storage.user_files import SETTINGS


@dataclass(frozen=True)
class OpenProject:
    """A document and its file, if any. `stamp` is the file's when it was last read or written."""

    document: Document
    path: Path | None = None
    modified: bool = False
    stamp: str = ""

    @property
    def saved(self) -> Document | None:
        """Return the document as its file has it, or None if it has been modified."""
        return None if self.modified else self.document


def stamp_of(path: Path) -> str:
    """Return a text that changes when anyone writes the file, and is empty if there is none."""
    try:
        status = path.stat()
    except OSError:
        return ""
    return f"{status.st_mtime_ns} {status.st_size}"


def remember(**settings: object) -> None:
    """Store some settings, quietly: one that cannot be stored is not worth an interruption."""
    with contextlib.suppress(SemcolorError):
        SETTINGS.update(partial(replace, **settings))


def read_open_project(path: Path) -> OpenProject:
    """Read a project file, refusing one that cannot be solved."""
    stamp, document = stamp_of(path), read_project(path)
    check_supply(document)
    return OpenProject(document, path.absolute(), stamp=stamp)
