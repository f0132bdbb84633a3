"""The legend as SVG, and the colors of any SVG or other XML."""

import re
import unicodedata

from semcolor_app.color.notation import read_color
from semcolor_app.formats.export import legend
from semcolor_app.formats.export.scheme import Scheme
from semcolor_app.formats.palettes.parse_result import ParseResult
from semcolor_app.formats.palettes.pasted import CODE
from semcolor_app.formats.text.markup import Element, xml_escaped, xml_line
from semcolor_app.formats.text.plain import dump_json, load_label, one_line

_PAINTS = ("fill", "stroke", "stop-color", "color", "rgb", "hex")
_FONTS = "system-ui, 'Segoe UI', Helvetica, Arial, sans-serif"


def read(root: Element, findings: ParseResult) -> None:
    ours = [element for element in root.walk() if "data-label" in element.attributes]
    if all(labels := [load_label(element.attributes["data-label"]) for element in ours]) and ours:
        findings.labelled = True
        for element, label in zip(ours, labels, strict=True):
            findings.add(read_color(element.attributes.get("fill", "")), label or "")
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
            findings.add(read_color(code), name, code)


def write(scheme: Scheme) -> str:
    widths = [_generous_width(one_line(entry.label)) for entry in scheme.entries]
    places, (width, height) = legend.arrange(widths)
    ink, side = legend.ink(scheme.background), legend.SWATCH
    lines = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
        f'viewBox="0 0 {width} {height}" font-family="{_FONTS}" font-size="{legend.FONT_SIZE}">',
        f"  <title>{xml_line(scheme.name)}</title>",
        f'  <rect width="{width}" height="{height}" fill="{scheme.background}"/>',
    ]
    for entry, (x, y) in zip(scheme.entries, places, strict=True):
        lines += [
            f'  <rect x="{x}" y="{y}" width="{side}" height="{side}" rx="{legend.CORNER}" '
            f'fill="{entry.hex}" data-label="{xml_escaped(dump_json(entry.label))}"/>',
            f'  <text x="{x + legend.TEXT_OFFSET}" y="{y + legend.BASELINE}" fill="{ink}">'
            f"{xml_line(entry.label)}</text>",
        ]
    return "\n".join([*lines, "</svg>\n"])


def _generous_width(text: str) -> float:
    """The reader's font is unknown, so allow for a wide one."""
    return legend.FONT_SIZE * sum(map(_ems, text))


def _ems(char: str) -> float:
    if unicodedata.east_asian_width(char) in "WF" or unicodedata.category(char) == "So":
        return 1.3
    if char in "mwMW@%—…жшщюыфЖШЩЮЫФМ":
        return 1.1
    return 0.8 if char.isupper() or not char.isascii() else 0.64
