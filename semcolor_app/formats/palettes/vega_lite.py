"""Vega-Lite specifications, whose color scale pairs labels with colors."""

import re
from collections.abc import Iterator
from typing import Any

from semcolor_app.formats.export.scheme import Scheme
from semcolor_app.formats.palettes.parse_result import ParseResult
from semcolor_app.formats.palettes.values import color_of, text_of
from semcolor_app.formats.text.plain import dump_json

_SCHEMA = "https://vega.github.io/schema/vega-lite/v5.json"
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


def has_color_scale(content: object) -> bool:
    return any(_color_scales(content))


def read(content: object, findings: ParseResult) -> None:
    for scale in _color_scales(content):
        domain = scale.get("domain")
        labels = dict(enumerate(map(text_of, domain))) if isinstance(domain, list) else {}
        findings.labelled |= bool(labels)
        findings.start_group("")
        for index, code in enumerate(scale["range"]):
            findings.add(color_of(code), labels.get(index, ""), str(code))


def write(scheme: Scheme) -> str:
    """A whole chart that draws the legend, so that it can be tried as it is."""
    labels = [entry.label for entry in scheme.entries]
    # Unescaped, a dot or bracket would reach into a nested record.
    channel = {"field": re.sub(r"""([][.\\'"])""", r"\\\1", scheme.field), "type": "nominal"}
    scale = {"domain": labels, "range": [entry.hex for entry in scheme.entries]}
    specification = {
        "$schema": _SCHEMA,
        "background": scheme.background,
        "data": {"values": [{scheme.field: label} for label in labels]},
        "mark": "rect",
        "encoding": {"y": {**channel, "sort": None}, "color": {**channel, "scale": scale}},
    }
    return dump_json(specification) + "\n"
