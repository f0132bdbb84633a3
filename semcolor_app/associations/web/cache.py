"""Search answers and thumbnails on disk. A cache that cannot be used only costs time."""

import contextlib
import hashlib
import math
import os
import time
from pathlib import Path

from semcolor_app.common.errors import SemcolorError, reason
from semcolor_app.common.files import write_atomically
from semcolor_app.common.limits import MEGABYTE
from semcolor_app.common.paths import cache_folder

MAX_CACHE_BYTES = 200 * MEGABYTE


def _folder() -> Path:
    return cache_folder() / "search"


def _path(key: str) -> Path:
    return _folder() / hashlib.sha256(key.encode()).hexdigest()


def _entries() -> list[tuple[str, os.stat_result]]:
    entries = []
    with contextlib.suppress(OSError), os.scandir(_folder()) as listing:
        for entry in listing:
            with contextlib.suppress(OSError):
                entries.append((entry.path, entry.stat()))
    return entries


def recall(key: str, max_age: float = math.inf) -> bytes | None:
    path = _path(key)
    try:
        return path.read_bytes() if time.time() - path.stat().st_mtime < max_age else None
    except OSError:
        return None


def remember(key: str, data: bytes) -> None:
    with contextlib.suppress(SemcolorError):
        write_atomically(_path(key), data, make_folder=True)


def trim_search_cache() -> None:
    """Keep the newest entries that fit the cap."""
    total = 0
    for path, status in sorted(_entries(), key=lambda entry: -entry[1].st_mtime):
        total += status.st_size
        if total > MAX_CACHE_BYTES:
            with contextlib.suppress(OSError):
                Path(path).unlink()


def search_cache_size() -> int:
    """In bytes."""
    return sum(status.st_size for _, status in _entries())


def clear_search_cache() -> None:
    try:
        for path, _ in _entries():
            Path(path).unlink(missing_ok=True)
    except OSError as error:
        raise SemcolorError(f"Cannot clear the search cache: {reason(error)}.") from error
