"""Read one color from a JSON value: a string, a list of channels, or an object."""

import re
from collections.abc import Mapping, Sequence
from itertools import chain
from typing import Any

from semcolor_app.color.notation import ParsedColor, from_channels, read_color

MODELS = ("hsl", "hsv", "hsb", "lab", "oklch", "oklab", "cmyk")
COLOR_WORD = re.compile("colou?r|palette|swatch|rgb|hex|fill|stroke|background", re.IGNORECASE)

_CODE_KEYS = ("hex", "hexcode", "hex_code", "color", "colour", "value", "code", "rgb", "rgba")
# Three numbers under one of these names are a place, a size or data.
_MEASURE = re.compile(
    r"(?<![a-z])(?:[xyz]s?|data|values|counts?|sizes?|margins?|padding|pos|position|location"
    r"|rotation|scale|offset|shape|dims|dimensions|widths?|heights?|weights?|version|ticks|bins)"
    r"\W*$",
    re.IGNORECASE,
)
_NAME_KEYS = ("concept", "label", "category", "name", "title", "id")


def text_of(value: object) -> str:
    """Return a string or a whole number as text, and "" for any other value."""
    return str(value) if isinstance(value, str | int) and not isinstance(value, bool) else ""


def numbers_of(values: object) -> list[float] | None:
    """Return a list as floats if all its items are numbers that a channel could hold."""
    if not isinstance(values, list):
        return None
    valid = all(type(value) in (int, float) and abs(value) < 1e6 for value in values)
    return [float(value) for value in values] if valid else None


def names_a_measure(name: str) -> bool:
    """Tell whether a name, such as "margin" or "x", says that its numbers are no color."""
    return _MEASURE.search(name[-30:]) is not None and not COLOR_WORD.search(name)


def color_of(value: object) -> ParsedColor | None:
    """Return the color that a value spells, or None."""
    if isinstance(value, str):
        # Beside other settings, "700" is a weight and not a gray-red.
        return None if value.strip().isdigit() and len(value) < 6 else read_color(value)
    if isinstance(value, dict):
        return _from_object(_lower_keys(value))
    numbers = numbers_of(value) or []
    if len(numbers) == 3 or (len(numbers) == 4 and _is_rgba(numbers)):
        return _from_rgb(numbers[:3], *numbers[3:])
    return None


def _is_rgba(numbers: list[float]) -> bool:
    """Tell four channels from the four inks of CMYK, which run to 1 or to 100."""
    *levels, alpha = numbers
    return alpha == 1 or max(numbers) > 100 or (0 < alpha < 1 < max(levels))


def in_model(model: str, value: object) -> ParsedColor | None:
    """Read the numbers that stand under a key such as "cmyk" or "hsl", in a list or a string."""
    if isinstance(value, dict):
        value = [value.get(letter, value.get(letter.upper())) for letter in model]
    if numbers := numbers_of(value):
        value = " ".join(f"{number:g}" for number in numbers)
    if not isinstance(value, str):
        return None
    return read_color(value if re.search("[#(a-zA-Z]", value) else f"{model}({value})")


def name_of(record: Mapping[str, Any]) -> str:
    """Return a record's name: the text of a usual field, or else its only other text."""
    fields = _lower_keys(record)
    usual = [text_of(fields.get(key)) for key in _NAME_KEYS]
    others = [
        v for key, v in fields.items() if isinstance(v, str) and key not in _CODE_KEYS + MODELS
    ]
    return next(filter(None, usual), others[0] if len(others) == 1 else "")


def _lower_keys(record: Mapping[str, Any]) -> dict[str, Any]:
    return {key.strip().lower(): value for key, value in record.items()}


def _from_rgb(levels: Sequence[float], alpha: float = 1) -> ParsedColor | None:
    scale = 255 if max(levels) > 1 else 1
    opacity = alpha / 255 if alpha > 1 else alpha
    return from_channels("rgb", [level / scale for level in levels], opacity)


def _from_object(fields: dict[str, Any]) -> ParsedColor | None:
    (alpha,) = numbers_of([fields.get("alpha", fields.get("a"))]) or [1]
    for keys in (("red", "green", "blue"), ("r", "g", "b")):
        if levels := numbers_of([fields.get(key) for key in keys]):
            return _from_rgb(levels, alpha)
    if hsv := numbers_of([fields.get(key) for key in ("hue", "saturation", "brightness")]):
        return from_channels("hsv", hsv, alpha)
    colors = chain(
        (color_of(fields[key]) for key in _CODE_KEYS if key in fields),
        (in_model(model, fields[model]) for model in MODELS if model in fields),
        (in_model(model, fields) for model in ("hsl", "hsv", "cmyk") if set(model) <= set(fields)),
    )
    return next(filter(None, colors), None)
