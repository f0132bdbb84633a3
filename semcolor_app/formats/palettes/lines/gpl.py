"""Read GIMP palettes, which Krita, Inkscape and Aseprite share, and JASC palettes."""

import re

from semcolor_app.color.notation import from_channels
from semcolor_app.common.errors import SemcolorError
from semcolor_app.formats.palettes.conventions import LABEL_COMMENT
from semcolor_app.formats.palettes.parse_result import ParseResult
from semcolor_app.formats.text.plain import load_label, split_lines, trimmed

_SIGNATURE = re.compile(r"(?:\s|#[^\n]*+)*+(?:GIMP\s+Palette|JASC-PAL\s+0100\s+[0-9]+)", re.I)
_TITLE = re.compile(r"(?:#\s*Palette\s+)?Name\s*:(.*)", re.IGNORECASE)
_COLOR = re.compile(r"([0-9]{1,3})\s+([0-9]{1,3})\s+([0-9]{1,3})(?:\s+(.*))?")


def is_gpl(text: str) -> bool:
    """Tell whether the text begins with the header of a GIMP or JASC palette."""
    return _SIGNATURE.match(text) is not None


def read(text: str, result: ParseResult) -> None:
    """Add the file's colors as one palette."""
    lines = [line for line in map(trimmed, split_lines(_SIGNATURE.sub("", text, 1))) if line]
    if lines and re.fullmatch(r"[0-9]+(?:\s+[0-9]+)?", lines[-1]):
        raise SemcolorError("The palette is cut short: its last color is not whole.")
    title = next(filter(None, map(_TITLE.match, lines[:10])), None)
    result.start_group(title[1].strip() if title else "")
    has_alpha = "Channels: RGBA" in lines[:10]
    exact = None
    for line in lines:
        if match := _COLOR.fullmatch(line):
            name, alpha = match[4] or "", 1.0
            if has_alpha and (fourth := re.match(r"([0-9]{1,3})\s*", name)):
                name, alpha = name[fourth.end() :], int(fourth[1]) / 255
            color = from_channels("rgb", [int(level) / 255 for level in match.groups()[:3]], alpha)
            result.add(color, exact or ("" if name == "Untitled" else name), line)
            exact = None
        elif line.startswith(LABEL_COMMENT):
            exact = load_label(line.removeprefix(LABEL_COMMENT))
        elif not re.match(r"#|(?:Name|Columns|Channels)\s*:", line, re.IGNORECASE):
            result.add(None, source=line)
