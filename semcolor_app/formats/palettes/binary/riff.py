"""Read Microsoft's RIFF palettes, one of several formats with the suffix .pal."""

from semcolor_app.color.notation import ParsedColor
from semcolor_app.common.errors import SemcolorError
from semcolor_app.formats.palettes.parse_result import ParseResult

# After its tag, the data chunk has a length, a version and a count. Each color has a flags byte.
_COUNT, _COLORS, _COLOR_SIZE = 6, 8, 4


def is_riff_palette(data: bytes) -> bool:
    """Tell whether the data begins as a RIFF file of the palette type."""
    return data.startswith(b"RIFF") and data[8:12] == b"PAL "


def read(data: bytes, result: ParseResult) -> None:
    """Add the colors of the data chunk."""
    chunk = data.partition(b"data")[2]
    end = _COLORS + _COLOR_SIZE * int.from_bytes(chunk[_COUNT:_COLORS], "little")
    if len(chunk) < end:
        raise SemcolorError("The RIFF palette is damaged or cut short.")
    for start in range(_COLORS, end, _COLOR_SIZE):
        result.add(ParsedColor("#" + chunk[start : start + 3].hex()))
