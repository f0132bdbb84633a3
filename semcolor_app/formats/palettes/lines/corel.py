"""Read CorelDRAW's text palettes, in which a line is a quoted name and four ink percentages."""

import re

from semcolor_app.color.notation import from_channels
from semcolor_app.formats.palettes.parse_result import ParseResult
from semcolor_app.formats.text.plain import split_lines, trimmed

_ROW = re.compile(r'"([^"]*+)"' + r"[ \t]++(100|[0-9]{1,2})\b" * 4)


def _lines(text: str) -> list[str]:
    return [line for line in map(trimmed, split_lines(text)) if line]


def is_corel_palette(text: str) -> bool:
    """Tell whether every line is such a row."""
    return text.startswith('"') and all(map(_ROW.fullmatch, _lines(text)))


def read(text: str, result: ParseResult) -> None:
    """Add each row's color, converted from CMYK."""
    for row in filter(None, map(_ROW.fullmatch, _lines(text))):
        name, *inks = row.groups()
        result.add(from_channels("cmyk", [int(ink) / 100 for ink in inks]), name.strip())
