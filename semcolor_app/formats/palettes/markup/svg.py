"""Read the colors of an SVG drawing or of Android's resources."""

import re

from semcolor_app.color.notation import read_color
from semcolor_app.formats.palettes.lines.pasted import CODE
from semcolor_app.formats.palettes.parse_result import ParseResult
from semcolor_app.formats.text.markup import Element
from semcolor_app.formats.text.plain import load_label

_PAINTS = ("fill", "stroke", "stop-color", "color", "rgb", "hex")


def read(root: Element, result: ParseResult) -> None:
    """Add the labelled colors of our own legend, or else every paint of the document."""
    ours = [element for element in root.walk() if "data-label" in element.attributes]
    if all(labels := [load_label(element.attributes["data-label"]) for element in ours]) and ours:
        result.labelled = True
        for element, label in zip(ours, labels, strict=True):
            result.add(read_color(element.attributes.get("fill", "")), label or "")
        return
    named: dict[str, str] = {}
    for element in root.walk():
        codes = [element.attributes.get(paint, "") for paint in _PAINTS]
        if element.tag not in ("text", "tspan"):
            styles = element.attributes.get("style", "") + " " + element.text
            codes += CODE.findall(re.sub(r"url\([^)]*+\)?", "", styles))
        for code in filter(None, codes):
            named.setdefault(code.lower(), element.attributes.get("name", ""))
    for code, name in named.items():
        if code not in ("none", "currentcolor", "transparent"):
            result.add(read_color(code), name, code)
