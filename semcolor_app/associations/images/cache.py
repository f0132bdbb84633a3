"""This module keeps each image's histogram and thumbnail on disk, by the image's content."""

import itertools

from semcolor_app.common.disk_cache import DiskCache
from semcolor_app.common.limits import MEGABYTE

HISTOGRAMS = DiskCache("histograms", 100 * MEGABYTE)
# Raise it whenever decoding or measuring changes; older entries then age out.
_VERSION = 1
_LENGTH_BYTES = 4
_WRITES_BETWEEN_TRIMS = 200
_writes = itertools.count()


def load_measured(digest: str) -> tuple[bytes, bytes] | None:
    """Return the histogram and thumbnail of this content, if they are cached."""
    key = f"{digest}.{_VERSION}"
    if (entry := HISTOGRAMS.get(key)) is None:
        return None
    HISTOGRAMS.touch(key)
    end = _LENGTH_BYTES + int.from_bytes(entry[:_LENGTH_BYTES])
    return entry[_LENGTH_BYTES:end], entry[end:]


def store_measured(digest: str, histogram: bytes, thumbnail: bytes) -> None:
    """Cache the histogram and thumbnail of this content."""
    length = len(histogram).to_bytes(_LENGTH_BYTES)
    HISTOGRAMS.put(f"{digest}.{_VERSION}", length + histogram + thumbnail)
    if next(_writes) % _WRITES_BETWEEN_TRIMS == 0:
        HISTOGRAMS.trim(0.9)  # This leaves room for the writes before the next trim.


clear_histogram_cache = HISTOGRAMS.clear
