"""Adobe Swatch Exchange."""

import struct

from semcolor_app.color.notation import ParsedColor, from_channels, from_lab_d50
from semcolor_app.common.errors import SemcolorError
from semcolor_app.formats.export.scheme import Scheme
from semcolor_app.formats.palettes.binary import Cursor
from semcolor_app.formats.palettes.parse_result import ParseResult, Remark
from semcolor_app.formats.text.plain import well_formed

SIGNATURE = b"ASEF"

_GROUP_START, _GROUP_END, _COLOR = 0xC001, 0xC002, 0x0001
_CHANNEL_COUNTS = {"rgb": 3, "cmyk": 4, "lab": 3, "gray": 1}
_GLOBAL = 0


def read(data: bytes, findings: ParseResult) -> None:
    file = Cursor(data, "ASE")
    _, major, minor, count = file.unpack("4sHHI")
    if major > 1:
        raise SemcolorError(f"This is ASE version {major}.{minor}, newer than the 1.0 read here.")
    blocks = 0
    # Some programs leave group ends out of the count, and some pad the file with zeros.
    while blocks < count or file.remaining >= 6:
        kind, length = file.unpack("HI")
        if blocks >= count and kind not in (_GROUP_START, _GROUP_END, _COLOR):
            break
        block = Cursor(file.take(length), "ASE")
        blocks += 1
        if kind == _GROUP_START:
            findings.start_group(block.name("H") if length else "")
        elif kind == _GROUP_END:
            findings.end_group()
        elif kind == _COLOR:
            name = block.name("H")
            findings.add(_color(block), name)
        else:
            findings.remark(Remark.SKIPPED, f"block {blocks}")


def _color(block: Cursor) -> ParsedColor | None:
    model = block.take(4).decode("latin-1").strip().lower()
    values = block.unpack("f" * _CHANNEL_COUNTS.get(model, 0))
    if model == "lab":
        return from_lab_d50(values[0] * 100, *values[1:])
    return from_channels(model, values)


def write(scheme: Scheme) -> bytes:
    blocks = [(_GROUP_START, _name(scheme.name))]
    for entry in scheme.entries:
        rgb = [level / 255 for level in bytes.fromhex(entry.hex[1:])]
        blocks.append((_COLOR, _name(entry.label) + struct.pack(">4s3fH", b"RGB ", *rgb, _GLOBAL)))
    blocks.append((_GROUP_END, b""))
    body = b"".join(struct.pack(">HI", kind, len(block)) + block for kind, block in blocks)
    return struct.pack(">4sHHI", SIGNATURE, 1, 0, len(blocks)) + body


def _name(text: str) -> bytes:
    units = (well_formed(text) + "\0").encode("utf-16-be")
    return struct.pack(">H", len(units) // 2) + units
