"""Big-endian fields, as Adobe's swatch files hold them."""

import struct
from typing import Any

from semcolor_app.common.errors import SemcolorError


class Cursor:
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
        """A count of UTF-16 code units, then those units, mostly with a closing NUL."""
        (count,) = self.unpack(count_layout)
        return self.take(2 * count).decode("utf-16-be", "replace").removesuffix("\0")
