"""This module reads pictures from bytes, files and folders."""

import hashlib
import os
import re
import threading
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import NamedTuple

from semcolor_app.associations.images.cache import load_measured, store_measured
from semcolor_app.associations.images.folders import is_clipart_folder
from semcolor_app.associations.images.histogram import pack
from semcolor_app.associations.images.measuring import measure
from semcolor_app.associations.images.picture import IMAGE_SUFFIXES, Kind, Picture
from semcolor_app.common.errors import SemcolorError, quoted, reason
from semcolor_app.common.files import read_bytes
from semcolor_app.common.limits import MAX_IMAGE_BYTES, MAX_IMAGES_PER_CONCEPT, MEGABYTE

_SYSTEM_FILES = ("thumbs.db", "ehthumbs.db", "desktop.ini", "__macosx", "icon\r")
# Other files do not count as images, but a whole disk dropped by mistake must be refused too.
_MOST_FILES = 4 * MAX_IMAGES_PER_CONCEPT


class LoadedPictures(NamedTuple):
    """Holds the pictures in the order of their files, and a message for each skipped file."""

    pictures: tuple[Picture, ...]
    skipped: tuple[str, ...]


def read_picture(data: bytes, name: str, kind: Kind = "photo", *, cache: bool = True) -> Picture:
    """Measure the image in these bytes, whose format is told from their content.

    Without `cache`, the disk is not touched.
    """
    if len(data) > MAX_IMAGE_BYTES:
        raise SemcolorError(
            f"{quoted(name)} is over the {MAX_IMAGE_BYTES // MEGABYTE} MB limit for an image."
        )
    digest = hashlib.sha256(data).hexdigest()[:32]
    measured = load_measured(digest) if cache else None
    if measured is None:
        from semcolor_app.associations.images.decoding import decode, encode_thumbnail

        image = decode(data, name)
        measured = pack(measure(image)), encode_thumbnail(image)
        if cache:
            store_measured(digest, *measured)
    return Picture(digest, kind, name, *measured)


def load_pictures(
    paths: Sequence[Path],
    *,
    on_picture: Callable[[Picture, int, int], None] | None = None,
    cancel: threading.Event | None = None,
    cache: bool = True,
    threads: int | None = None,
) -> LoadedPictures:
    """Read one concept's files, and folders with all below them, on a thread for each core.

    `on_picture(picture, files done, files in all)` is called in order, on the caller's thread.
    Cancelling keeps what has been reported. Too many images are refused before any is read.
    """
    files, skipped = _list_files(paths)
    stop = cancel or threading.Event()

    def read(path: Path) -> Picture | str:
        try:
            return _read_file(path, cache)
        except SemcolorError as error:
            return str(error)

    pictures = []
    pool = ThreadPoolExecutor(threads or os.cpu_count(), "pictures")
    try:
        for done, outcome in enumerate(pool.map(read, [] if stop.is_set() else files), 1):
            if stop.is_set():
                break
            if isinstance(outcome, str):
                skipped.append(outcome)
                continue
            pictures.append(outcome)
            if on_picture:
                on_picture(outcome, done, len(files))
    finally:
        pool.shutdown(cancel_futures=True)
    return LoadedPictures(tuple(pictures), tuple(skipped))


def _read_file(path: Path, cache: bool) -> Picture:
    # A name in another encoding holds surrogates, which could not be saved or printed.
    name = path.name.encode("utf-8", "replace").decode()
    kind: Kind = "clipart" if is_clipart_folder(path.absolute().parent) else "photo"
    return read_picture(read_bytes(path, MAX_IMAGE_BYTES, "an image"), name, kind, cache=cache)


def _list_files(paths: Sequence[Path]) -> tuple[list[Path], list[str]]:
    files: dict[Path, None] = {}
    skipped: list[str] = []
    images = 0
    for path in paths:
        is_empty = True
        for file in _walk(path, skipped):
            is_empty = False
            images += file not in files and file.suffix.lower() in IMAGE_SUFFIXES
            files[file] = None
            if images > MAX_IMAGES_PER_CONCEPT or len(files) > _MOST_FILES:
                raise SemcolorError(
                    f"The limit is {MAX_IMAGES_PER_CONCEPT} images a concept, "
                    f"and {quoted(path.name)} goes over it."
                )
        if is_empty and not _is_hidden(path) and os.access(path, os.R_OK):
            skipped.append(f"{quoted(path.name)} holds no images.")
    return list(files), skipped


def _walk(path: Path, skipped: list[str]) -> Iterator[Path]:
    """Yield the regular files at or below the path.

    A pipe would never end, so it is left out. Links to folders are not followed.
    """
    try:
        if path.is_dir():
            for child in sorted(path.iterdir(), key=_natural_order):
                if not _is_hidden(child) and not (child.is_symlink() and child.is_dir()):
                    yield from _walk(child, skipped)
        elif not _is_hidden(path) and (path.is_file() or not path.exists()):
            yield path
    except OSError as error:
        skipped.append(f"Cannot read {quoted(path.name)}: {reason(error)}.")


def _is_hidden(path: Path) -> bool:
    return path.name.startswith(".") or path.name.lower() in _SYSTEM_FILES


def _natural_order(path: Path) -> tuple[str, str]:
    """Return a sort key that puts 2.jpg before 10.jpg, and is the same on every system."""
    return re.sub("[0-9]+", lambda digits: digits[0].zfill(20), path.name.casefold()), path.name
