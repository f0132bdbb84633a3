"""GIMP palettes, which Krita, Inkscape and Aseprite share, and their JASC cousin."""

import re

from semcolor_app.color.notation import from_channels
from semcolor_app.common.errors import SemcolorError
from semcolor_app.formats.export.scheme import Scheme
from semcolor_app.formats.palettes.parse_result import ParseResult
from semcolor_app.formats.text.plain import dump_json, load_label, one_line, split_lines, trimmed

_SIGNATURE = re.compile(r"(?:\s|#[^\n]*+)*+(?:GIMP\s+Palette|JASC-PAL\s+0100\s+[0-9]+)", re.I)
_TITLE = re.compile(r"(?:#\s*Palette\s+)?Name\s*:(.*)", re.IGNORECASE)
_COLOR = re.compile(r"([0-9]{1,3})\s+([0-9]{1,3})\s+([0-9]{1,3})(?:\s+(.*))?")
_EXACT_LABEL = "# Label: "


def is_gpl(text: str) -> bool:
    return _SIGNATURE.match(text) is not None


def read(text: str, findings: ParseResult) -> None:
    lines = [line for line in map(trimmed, split_lines(_SIGNATURE.sub("", text, 1))) if line]
    if lines and re.fullmatch(r"[0-9]+(?:\s+[0-9]+)?", lines[-1]):
        raise SemcolorError("The palette is cut short: its last color is not whole.")
    title = next(filter(None, map(_TITLE.match, lines[:10])), None)
    findings.start_group(title[1].strip() if title else "")
    has_alpha = "Channels: RGBA" in lines[:10]
    exact = None
    for line in lines:
        if match := _COLOR.fullmatch(line):
            name, alpha = match[4] or "", 1.0
            if has_alpha and (fourth := re.match(r"([0-9]{1,3})\s*", name)):
                name, alpha = name[fourth.end() :], int(fourth[1]) / 255
            color = from_channels("rgb", [int(level) / 255 for level in match.groups()[:3]], alpha)
            findings.add(color, exact or ("" if name == "Untitled" else name), line)
            exact = None
        elif line.startswith(_EXACT_LABEL):
            exact = load_label(line.removeprefix(_EXACT_LABEL))
        elif not re.match(r"#|(?:Name|Columns|Channels)\s*:", line, re.IGNORECASE):
            findings.add(None, source=line)


def write(scheme: Scheme) -> str:
    # Krita cuts a title at a colon, and refuses a file without one or of under 50 bytes.
    title = one_line(scheme.name.replace(":", " ")) or "Semcolor"
    lines = ["GIMP Palette", f"Name: {title}", "Columns: 0", "# Written by Semcolor"]
    for entry in scheme.entries:
        name = trimmed(one_line(entry.label))
        if name != entry.label or name == "Untitled":
            lines.append(_EXACT_LABEL + dump_json(entry.label))
        red, green, blue = bytes.fromhex(entry.hex[1:])
        lines.append(f"{red:3} {green:3} {blue:3}\t{name}")
    return "\n".join(lines) + "\n"
