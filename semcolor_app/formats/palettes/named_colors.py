"""Look up a color name as a program other than a browser means it."""

from functools import cache
from typing import Literal

from semcolor_app.color.notation import ParsedColor, read_color
from semcolor_app.common.paths import resource

Program = Literal["r", "gdal", "grafana"]


@cache
def _names(program: Program) -> dict[str, str]:
    lines = resource("named-colors", f"{program}.txt").read_text("utf-8").splitlines()
    return dict(map(str.split, lines))


def named_color(program: Program, name: str) -> ParsedColor | None:
    """Return the color of one of the program's own names, in any case, or None."""
    code = _names(program).get(name.lower().replace(" ", ""))
    return ParsedColor(code) if code else None


def color_in(program: Program, text: str) -> ParsedColor | None:
    """Read one of the program's own names, or else a marked code or a CSS name."""
    is_bare_hex = all(char in "0123456789abcdef" for char in text.lower())
    if text.lower() == "transparent" or (is_bare_hex and (len(text) != 6 or text.isdigit())):
        return None
    return named_color(program, text) or read_color(text)
