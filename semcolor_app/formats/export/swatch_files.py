"""Write the swatch files of drawing programs: Adobe's ASE and GIMP's GPL."""

import struct

from semcolor_app.formats.export.scheme import Scheme
from semcolor_app.formats.palettes.binary.ase import COLOR, GROUP_END, GROUP_START, SIGNATURE
from semcolor_app.formats.palettes.conventions import LABEL_COMMENT
from semcolor_app.formats.text.plain import dump_json, one_line, trimmed, well_formed

_GLOBAL = 0


def write_ase(scheme: Scheme) -> bytes:
    """Write one group of global RGB swatches."""
    blocks = [(GROUP_START, _name(scheme.name))]
    for entry in scheme.entries:
        rgb = [level / 255 for level in bytes.fromhex(entry.hex[1:])]
        blocks.append((COLOR, _name(entry.label) + struct.pack(">4s3fH", b"RGB ", *rgb, _GLOBAL)))
    blocks.append((GROUP_END, b""))
    body = b"".join(struct.pack(">HI", kind, len(block)) + block for kind, block in blocks)
    return struct.pack(">4sHHI", SIGNATURE, 1, 0, len(blocks)) + body


def _name(text: str) -> bytes:
    units = (well_formed(text) + "\0").encode("utf-16-be")
    return struct.pack(">H", len(units) // 2) + units


def write_gpl(scheme: Scheme) -> str:
    """Write a GIMP palette that Krita and Inkscape also read."""
    # Krita cuts a title at a colon, and refuses a file without one or of under 50 bytes.
    title = one_line(scheme.name.replace(":", " ")) or "Semcolor"
    lines = ["GIMP Palette", f"Name: {title}", "Columns: 0", "# Written by Semcolor"]
    for entry in scheme.entries:
        name = trimmed(one_line(entry.label))
        if name != entry.label or name == "Untitled":
            lines.append(LABEL_COMMENT + dump_json(entry.label))
        red, green, blue = bytes.fromhex(entry.hex[1:])
        lines.append(f"{red:3} {green:3} {blue:3}\t{name}")
    return "\n".join(lines) + "\n"
