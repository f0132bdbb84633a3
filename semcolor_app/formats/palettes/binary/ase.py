"""Read Adobe Swatch Exchange files (ASE)."""

from semcolor_app.color.notation import ParsedColor, from_channels, from_lab_d50
from semcolor_app.common.errors import SemcolorError
from semcolor_app.formats.palettes.binary.cursor import Cursor
from semcolor_app.formats.palettes.parse_result import ParseResult, Remark

SIGNATURE = b"ASEF"

GROUP_START, GROUP_END, COLOR = 0xC001, 0xC002, 0x0001
_CHANNEL_COUNTS = {"rgb": 3, "cmyk": 4, "lab": 3, "gray": 1}


def is_ase(data: bytes) -> bool:
    """Tell whether the data begins with the signature and a version, unlike the word ASEF."""
    return data.startswith(SIGNATURE) and data[4:5] in (b"\0", b"")


def read(data: bytes, result: ParseResult) -> None:
    """Add each group of the file as a palette."""
    file = Cursor(data, "ASE")
    _, major, minor, count = file.unpack("4sHHI")
    if major > 1:
        raise SemcolorError(f"This is ASE version {major}.{minor}, newer than the 1.0 read here.")
    blocks = 0
    # Some programs leave group ends out of the count, and some pad the file with zeros.
    while blocks < count or file.remaining >= 6:
        kind, length = file.unpack("HI")
        if blocks >= count and kind not in (GROUP_START, GROUP_END, COLOR):
            break
        block = Cursor(file.take(length), "ASE")
        blocks += 1
        if kind == GROUP_START:
            result.start_group(block.name("H") if length else "")
        elif kind == GROUP_END:
            result.end_group()
        elif kind == COLOR:
            name = block.name("H")
            result.add(_color(block), name)
        else:
            result.remark(Remark.SKIPPED, f"block {blocks}")


def _color(block: Cursor) -> ParsedColor | None:
    model = block.take(4).decode("latin-1").strip().lower()
    values = block.unpack("f" * _CHANNEL_COUNTS.get(model, 0))
    if model == "lab":
        return from_lab_d50(values[0] * 100, *values[1:])
    return from_channels(model, values)
