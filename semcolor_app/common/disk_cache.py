"""This module keeps bytes that can be rebuilt in a folder of limited size."""

import contextlib
import hashlib
import math
import os
import time
import zlib
from dataclasses import dataclass
from pathlib import Path

from semcolor_app.common.errors import SemcolorError, reason
from semcolor_app.common.paths import cache_folder

_CHECKSUM_BYTES = 4


@dataclass
class DiskCache:
    """Stores bytes under text keys, a file for each, in the cache folder called `name`.

    Each entry carries a checksum, so a damaged or half-written one is only a miss, and running
    copies of the program need no lock. A cache that cannot be read or written only costs time.
    """

    name: str
    max_bytes: int

    def get(self, key: str, max_age: float = math.inf) -> bytes | None:
        """Return the entry, or None if it is missing, damaged or over `max_age` seconds old."""
        path = self._path(key)
        with contextlib.suppress(OSError):
            entry = path.read_bytes()
            data = entry[_CHECKSUM_BYTES:]
            if time.time() - path.stat().st_mtime < max_age and entry == _checked(key, data):
                return data
        return None

    def put(self, key: str, data: bytes) -> None:
        """Store the entry, in place of any other under this key."""
        path = self._path(key)
        with contextlib.suppress(OSError):
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_bytes(_checked(key, data))

    def touch(self, key: str) -> None:
        """Mark the entry as new, so that it is among the last to be trimmed."""
        with contextlib.suppress(OSError):
            os.utime(self._path(key))

    def trim(self, share: float = 1) -> None:
        """Delete the oldest entries until the rest fit in this share of `max_bytes`."""
        room = share * self.max_bytes
        for _, size, path in sorted(self._entries(), reverse=True):
            room -= size
            if room < 0:
                with contextlib.suppress(OSError):
                    path.unlink()

    def size(self) -> int:
        """Return the number of bytes that the entries take up."""
        return sum(size for _, size, _ in self._entries())

    def clear(self) -> None:
        """Delete every entry, or raise a SemcolorError that says why that failed."""
        try:
            for _, _, path in self._entries():
                path.unlink(missing_ok=True)
        except OSError as error:
            raise SemcolorError(f"Cannot clear the {self.name} cache: {reason(error)}.") from error

    def _path(self, key: str) -> Path:
        return cache_folder() / self.name / hashlib.sha256(key.encode()).hexdigest()

    def _entries(self) -> list[tuple[int, int, Path]]:
        """Return each entry's time of change, size and path."""
        entries = []
        for path in (cache_folder() / self.name).glob("*"):
            with contextlib.suppress(OSError):
                status = path.stat()
                entries.append((status.st_mtime_ns, status.st_size, path))
        return entries


def _checked(key: str, data: bytes) -> bytes:
    return zlib.crc32(key.encode() + data).to_bytes(_CHECKSUM_BYTES) + data
