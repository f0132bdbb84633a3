"""Histograms and thumbnails on disk, a file for each image content.

An entry carries a checksum, and any two writers of it write the same bytes. So a damaged or
half-written entry is only a miss, and running copies need no lock. Nothing here ever fails.
"""

import contextlib
import itertools
import os
import shutil
import struct
import zlib
from pathlib import Path

from semcolor_app.common.limits import MEGABYTE
from semcolor_app.common.paths import cache_folder

MAX_CACHE_BYTES = 100 * MEGABYTE
# Raise it whenever decoding or measuring changes; older entries then age out.
_VERSION = 1
_HEADER = struct.Struct("<II")
_WRITES_BETWEEN_TRIMS = 200
_writes = itertools.count()


def _folder() -> Path:
    return cache_folder() / "histograms"


def _path(digest: str) -> Path:
    return _folder() / f"{digest}.{_VERSION}"


def _entry(digest: str, histogram: bytes, thumbnail: bytes) -> bytes:
    checksum = zlib.crc32(f"{digest} {len(histogram)}".encode() + histogram + thumbnail)
    return _HEADER.pack(checksum, len(histogram)) + histogram + thumbnail


def recall(digest: str) -> tuple[bytes, bytes] | None:
    """The histogram and thumbnail of this content, if they are there and whole."""
    path = _path(digest)
    try:
        with path.open("rb") as file:
            entry = file.read(MEGABYTE)
        end = _HEADER.size + _HEADER.unpack_from(entry)[1]
    except (OSError, struct.error):
        return None
    histogram, thumbnail = entry[_HEADER.size : end], entry[end:]
    if entry != _entry(digest, histogram, thumbnail):
        return None
    with contextlib.suppress(OSError):
        os.utime(path)
    return histogram, thumbnail


def remember(digest: str, histogram: bytes, thumbnail: bytes) -> None:
    with contextlib.suppress(OSError):
        _folder().mkdir(parents=True, exist_ok=True)
        _path(digest).write_bytes(_entry(digest, histogram, thumbnail))
        if next(_writes) % _WRITES_BETWEEN_TRIMS == 0:
            _trim()


def _trim() -> None:
    """Drop the entries unused for longest, leaving room for the writes before the next trim."""
    entries = []
    for path in _folder().iterdir():
        with contextlib.suppress(OSError):
            status = path.stat()
            entries.append((status.st_mtime_ns, status.st_size, path))
    room = 0.9 * MAX_CACHE_BYTES
    for _, size, path in sorted(entries, reverse=True):
        room -= size
        if room < 0:
            with contextlib.suppress(OSError):
                path.unlink()


def clear_histogram_cache() -> None:
    shutil.rmtree(_folder(), ignore_errors=True)
