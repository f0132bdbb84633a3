"""Read one color in any of the notations that people and programs write."""

import colorsys
import math
import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from semcolor_app.color.spaces import rgb_to_hex
from semcolor_app.common.errors import SemcolorError, quoted

_HEX = re.compile(r"(?:#|0x)?([0-9a-f]{6})|#?([0-9a-f]{3})")
_CHANNELS = re.compile(r"\(?([0-9]{1,3})[ ,;]+([0-9]{1,3})[ ,;]+([0-9]{1,3})\)?")
# What design tools write, and CSS lacks.
_TOOL_FUNCTION = re.compile(r"(hsv|hsb|cmyk|device-cmyk)\(([0-9.,% ]+)\)")
# Three bare numbers, which CSS takes on another scale or not at all.
_BARE_FUNCTION = re.compile(r"(rgb|hsl)\( ?([0-9.]+)[, ]+([0-9.]+)[, ]+([0-9.]+) ?\)")
_CSS_SHAPE = re.compile(r"#[0-9a-f]{4,8}|[a-z][a-z ]{2,24}|[a-z]{3,5}\([^()]+\)")
_LONGEST_NOTATION = 200
_GAMUT_TOLERANCE = 0.002


class ParsedColor(NamedTuple):
    """A color as "#rrggbb", with flags for what was lost in converting it."""

    hex: str
    had_alpha: bool = False
    outside_srgb: bool = False
    from_cmyk: bool = False


def read_color(text: str) -> ParsedColor | None:
    """Read hex with or without "#", "228, 87, 46" or any CSS notation; else return None."""
    code = text.strip().strip("\"';").strip().lower()
    if match := _HEX.fullmatch(code):
        return ParsedColor("#" + (match[1] or "".join(digit * 2 for digit in match[2])))
    if len(code) > _LONGEST_NOTATION:
        return None
    code = " ".join(code.replace("°", "").split()).replace(" (", "(")
    if match := _CHANNELS.fullmatch(code):
        channels = [int(channel) for channel in match.groups()]
        return ParsedColor("#" + bytes(channels).hex()) if max(channels) < 256 else None
    if match := _BARE_FUNCTION.fullmatch(code):
        return _read_bare_function(*match.groups())
    if match := _TOOL_FUNCTION.fullmatch(code):
        return _read_tool_function(match[1], match[2])
    return _read_css(code) if _CSS_SHAPE.fullmatch(code) else None


def _read_bare_function(function: str, *numbers: str) -> ParsedColor | None:
    """Read three bare numbers, as in R's rgb(0.9, 0.3, 0.2) or a typed hsl(14, 77, 54)."""
    try:
        first, *others = values = list(map(float, numbers))
    except ValueError:
        return None
    if function == "hsl":
        scale = 1 if max(others) > 1 else 100
        return _read_css(f"hsl({first} {others[0] * scale}% {others[1] * scale}%)")
    if max(values) <= 1 and "." in "".join(numbers):
        return from_channels("rgb", values)
    return _read_css(f"rgb({' '.join(numbers)})")


def _read_tool_function(function: str, arguments: str) -> ParsedColor | None:
    try:
        values = [float(number) for number in re.findall("[0-9.]+", arguments)]
    except ValueError:
        return None
    hue = [value / 360 for value in values[:1] if function.startswith("hs")]
    shares = values[len(hue) :]
    scale = 100 if "%" in arguments or max(shares, default=0) > 1 else 1
    return from_channels("hsv" if hue else "cmyk", hue + [share / scale for share in shares])


@lru_cache(maxsize=1024)
def _read_css(code: str) -> ParsedColor | None:
    from coloraide import Color  # Slow to import, and most colors are hex.

    try:
        color = Color(code if "(" in code else code.replace(" ", "")).convert("srgb")
        outside = not color.in_gamut(tolerance=_GAMUT_TOLERANCE)
        # Browsers clip each channel, and the hex codes that people know come from them.
        channels = color.clip().coords(nans=False)
    except (ValueError, ArithmeticError):
        return None
    if not all(map(math.isfinite, channels)):
        return None
    return ParsedColor(rgb_to_hex(channels)[0], color.alpha() < 1, outside)


def from_channels(model: str, values: Sequence[float], alpha: float = 1) -> ParsedColor | None:
    """Convert channels that run from 0 to 1, or return None if they do not fit the model.

    The model is "rgb", "hsv", "gray" (1 is white) or "cmyk" (1 is full ink).
    """
    if not all(-_GAMUT_TOLERANCE <= value <= 1 + _GAMUT_TOLERANCE for value in values):
        return None
    match model, values:
        case "rgb", [red, green, blue]:
            rgb = [red, green, blue]
        case "hsv", [hue, saturation, value]:
            rgb = list(colorsys.hsv_to_rgb(hue % 1, saturation, value))
        case "gray", [level]:
            rgb = [level] * 3
        case "cmyk", [cyan, magenta, yellow, black]:
            rgb = [(1 - ink) * (1 - black) for ink in (cyan, magenta, yellow)]
        case _:
            return None
    return ParsedColor(rgb_to_hex(rgb)[0], alpha < 1, from_cmyk=model == "cmyk")


def from_lab_d50(lightness: float, a: float, b: float) -> ParsedColor | None:
    """Convert Adobe's Lab, clipping it to sRGB as Adobe's programs do."""
    if not (0 <= lightness <= 100.5 and abs(a) <= 200 and abs(b) <= 200):
        return None
    return _read_css(f"lab({lightness:f} {a:f} {b:f})")


def parse_color(text: str) -> str:
    """Return the "#rrggbb" of a color that the user gave, or raise an error that quotes it."""
    parsed = read_color(text)
    if parsed is None:
        raise SemcolorError(
            f"{quoted(text)} is not a color. Write it as #e4572e, rgb(228 87 46) or a CSS name."
        )
    if parsed.had_alpha:
        raise SemcolorError(
            f"{quoted(text)} is see-through. Give the solid color that it shows as."
        )
    return parsed.hex
