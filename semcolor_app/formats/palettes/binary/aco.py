"""Read Photoshop's color swatches (ACO)."""

import struct

from semcolor_app.color.notation import ParsedColor, from_channels, from_lab_d50
from semcolor_app.formats.palettes.binary.cursor import Cursor
from semcolor_app.formats.palettes.parse_result import ParseResult

_RGB, _HSB, _CMYK, _LAB, _GRAY, _WIDE_CMYK = 0, 1, 2, 7, 8, 9
_UNNAMED, _NAMED = b"\0\1", b"\0\2"
_COLOR_SIZE = 10


def is_aco(data: bytes) -> bool:
    """Tell whether the data begins with an ACO version number, as no text does."""
    return data.startswith((_UNNAMED, _NAMED))


def read(data: bytes, result: ParseResult) -> None:
    """Add the file's colors, with their names if it has any."""
    # A section without names mostly precedes one that repeats its colors with names.
    second = data[4 + _COLOR_SIZE * int.from_bytes(data[2:4]) :]
    if data.startswith(_UNNAMED) and second.startswith(_NAMED):
        data = second
    file = Cursor(data, "ACO")
    version, count = file.unpack("2sH")
    for number in range(1, count + 1):
        space, values = file.unpack("H8s")
        name = file.name("I") if version == _NAMED else ""
        result.add(_color(space, values), name, name or f"color {number}")
        if space == _GRAY:
            result.note("Grays were read as ink, 100% being black; some programs write white.")


def _color(space: int, packed: bytes) -> ParsedColor | None:
    values = struct.unpack(">4H", packed)
    if space in (_RGB, _HSB):
        return from_channels("rgb" if space == _RGB else "hsv", [v / 65535 for v in values[:3]])
    if space == _CMYK:
        return from_channels("cmyk", [1 - value / 65535 for value in values])
    if space == _WIDE_CMYK:
        return from_channels("cmyk", [value / 10000 for value in values])
    if space == _GRAY:
        return from_channels("gray", [1 - values[0] / 10000])
    if space == _LAB:
        return from_lab_d50(*(value / 100 for value in struct.unpack(">3h", packed[:6])))
    return None
