"""Read the big-endian fields of Adobe's swatch files."""

import struct
from typing import Any

from semcolor_app.common.errors import SemcolorError


class Cursor:
    """A position in a file's bytes. Reading past the end refuses the file as cut short."""

    def __init__(self, data: bytes, kind: str) -> None:
        self._data, self._kind, self._place = data, kind, 0

    @property
    def remaining(self) -> int:
        return len(self._data) - self._place

    def take(self, size: int) -> bytes:
        if size > self.remaining:
            raise SemcolorError(f"The {self._kind} file is damaged or cut short.")
        self._place += size
        return self._data[self._place - size : self._place]

    def unpack(self, layout: str) -> tuple[Any, ...]:
        return struct.unpack(">" + layout, self.take(struct.calcsize(">" + layout)))

    def name(self, count_layout: str) -> str:
        """Read a count of UTF-16 code units, and then those units without any closing NUL."""
        (count,) = self.unpack(count_layout)
        return self.take(2 * count).decode("utf-16-be", "replace").removesuffix("\0")
