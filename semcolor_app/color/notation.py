"""One color, as people write it."""

import math
import re
from typing import NamedTuple

from semcolor_app.color.spaces import rgb_to_hex
from semcolor_app.common.errors import SemcolorError, quoted

_HEX = re.compile(r"(?:#|0x)?([0-9a-f]{6})|#?([0-9a-f]{3})")
_CHANNELS = re.compile(r"\(?([0-9]{1,3})[ ,;]+([0-9]{1,3})[ ,;]+([0-9]{1,3})\)?")
_LONGEST_NOTATION = 200


class ParsedColor(NamedTuple):
    hex: str
    had_alpha: bool = False
    outside_srgb: bool = False


def read_color(text: str) -> ParsedColor | None:
    """Hex with or without "#", "228, 87, 46", or any CSS notation; None for anything else."""
    code = text.strip().strip("\"';").strip().lower()
    if match := _HEX.fullmatch(code):
        return ParsedColor("#" + (match[1] or "".join(digit * 2 for digit in match[2])))
    if match := _CHANNELS.fullmatch(code):
        channels = [int(channel) for channel in match.groups()]
        return ParsedColor("#" + bytes(channels).hex()) if max(channels) < 256 else None
    return _read_css(code) if 0 < len(code) <= _LONGEST_NOTATION else None


def _read_css(code: str) -> ParsedColor | None:
    from coloraide import Color  # Slow to import, and most colors are hex.

    try:
        color = Color(code if "(" in code else code.replace(" ", "")).convert("srgb")
        outside = not color.in_gamut(tolerance=0.002)
        fitted = color.fit() if outside and not code.startswith("rgb") else color.clip()
        channels = fitted.coords(nans=False)
    except (ValueError, ArithmeticError):
        return None
    if not all(map(math.isfinite, channels)):
        return None
    return ParsedColor(rgb_to_hex(channels)[0], color.alpha() < 1, outside)


def parse_color(text: str) -> str:
    """The "#rrggbb" of a color that the user gave, or an error that quotes it."""
    parsed = read_color(text)
    if parsed is None or text.strip().lower() == "transparent":
        raise SemcolorError(
            f"{quoted(text)} is not a color. Write it as #e4572e, rgb(228 87 46) or a CSS name."
        )
    return parsed.hex
