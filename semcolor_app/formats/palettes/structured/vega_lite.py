"""Read the color scales of Vega-Lite specifications, which pair labels with colors."""

from collections.abc import Iterator
from typing import Any

from semcolor_app.formats.palettes.parse_result import ParseResult
from semcolor_app.formats.palettes.values import color_of, text_of

_SEARCHED = ("encoding", "color", "fill", "stroke", "scale", "scales", "spec", "layer")


def _color_scales(value: object) -> Iterator[dict[str, Any]]:
    if isinstance(value, list):
        for item in value[:100]:
            yield from _color_scales(item)
    elif isinstance(value, dict):
        if isinstance(colors := value.get("range"), list) and any(map(color_of, colors[:10])):
            yield value
        for key, child in value.items():
            if key in _SEARCHED or key.endswith("concat"):
                yield from _color_scales(child)


def _label(value: object) -> str:
    return str(value).lower() if isinstance(value, bool | float) else text_of(value)


def has_color_scale(content: object) -> bool:
    """Tell whether the content holds a scale whose range lists colors."""
    return any(_color_scales(content))


def read(content: object, result: ParseResult) -> None:
    """Add each color scale as a palette."""
    for scale in _color_scales(content):
        domain = scale.get("domain")
        labels = dict(enumerate(map(_label, domain))) if isinstance(domain, list) else {}
        result.labelled |= bool(labels)
        result.start_group("")
        for index, code in enumerate(scale["range"]):
            result.add(color_of(code), labels.get(index, ""), str(code))
