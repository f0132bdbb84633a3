"""Read the colors of an SVG drawing."""

import re
from collections.abc import Iterator

from semcolor_app.color.notation import read_color
from semcolor_app.formats.palettes.parse_result import ParseResult
from semcolor_app.formats.text.markup import Element
from semcolor_app.formats.text.plain import load_label

_PAINTS = ("fill", "stroke", "stop-color", "color")
_DECLARATION = re.compile(
    r"(?<![\w-])(?:fill|stroke|stop-color|color|background(?:-color)?|--[\w-]++)\s*+:([^;{}!]++)"
)
_NO_PAINT = re.compile(r"none|currentcolor|transparent|inherit|context-.*|(?:url|var)\(.*|")


def is_svg(root: Element) -> bool:
    """Tell whether the XML is an SVG drawing."""
    return root.tag == "svg"


def read(root: Element, result: ParseResult) -> None:
    """Add the labelled colors of our own legend, or else every paint of the drawing."""
    ours = [element for element in root.walk() if "data-label" in element.attributes]
    labels = [load_label(element.attributes["data-label"]) for element in ours]
    if ours and all(labels):
        result.labelled = True
        for element, label in zip(ours, labels, strict=True):
            result.add(read_color(element.attributes.get("fill", "")), label or "")
        return
    for paint in dict.fromkeys(paint.strip().lower() for paint in _paints(root)):
        if not _NO_PAINT.fullmatch(paint):
            result.add(read_color(paint), source=paint)


def _paints(root: Element) -> Iterator[str]:
    for element in root.walk():
        yield from (element.attributes.get(name, "") for name in _PAINTS)
        yield from _DECLARATION.findall(element.attributes.get("style", ""))
        if element.tag == "style":
            yield from _DECLARATION.findall(element.text)
