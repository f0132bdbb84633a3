"""Add a palette to Tableau's Preferences.tps, which holds all of a user's palettes."""

import io
import re
from itertools import chain, count

from semcolor_app.common.errors import SemcolorError
from semcolor_app.formats.export.scheme import Scheme
from semcolor_app.formats.palettes.markup.tableau import labels_of
from semcolor_app.formats.text.encoding import detect_encoding
from semcolor_app.formats.text.markup import Element, load_xml, xml_comment, xml_escaped
from semcolor_app.formats.text.plain import one_line, well_formed

_UNTOUCHED = b"<?xml version='1.0'?>\n<workbook>\n</workbook>\n"
_TAG = re.compile(rb"""<(?:[^>"']|"[^"]*"|'[^']*')*>""")


def write(scheme: Scheme) -> bytes:
    """Write a new preferences file with one categorical palette."""
    return merge(scheme, _UNTOUCHED)


def merge(scheme: Scheme, existing: bytes) -> bytes:
    """Add the palette and keep every other byte.

    Only an earlier export of the same name and labels is replaced; beside any other palette of
    that name, the new one takes a number.
    """
    encoding = detect_encoding(io.BytesIO(existing))
    text = encoding.decode(existing)
    if not text.strip():
        return write(scheme)
    root = load_xml(text)
    if root.tag != "workbook":
        raise SemcolorError("It is not a Tableau preferences file, which begins with <workbook>.")
    palettes = {item.attributes.get("name"): item for item in root.named("color-palette")}
    labels = [well_formed(entry.label) for entry in scheme.entries]
    title = one_line(scheme.name) or "Semcolor"
    names = chain([title], (f"{title} {number}" for number in count(2)))
    name = next(n for n in names if n not in palettes or labels_of(palettes[n]) == labels)
    data, lines = text.encode(), _palette_lines(scheme, name)
    newline = "\r\n" if "\r\n" in text else "\n"
    if name in palettes:
        start, end = palettes[name].start, _after_tag(data, palettes[name].end)
        addition = f"{newline}\t\t".join(lines)
    else:
        parent = next((child for child in root.children if child.tag == "preferences"), root)
        if parent is root:
            lines = ["<preferences>", *("\t" + line for line in lines), "</preferences>"]
        start, end, addition = _last_child(data, parent, lines, newline, 1 + (parent is not root))
    merged = (data[:start] + addition.encode() + data[end:]).decode()
    return encoding.mark + merged.encode(encoding.name, "xmlcharrefreplace")


def _after_tag(data: bytes, start: int) -> int:
    tag = _TAG.match(data, start)
    return tag.end() if tag else start


def _last_child(
    data: bytes, parent: Element, lines: list[str], newline: str, depth: int
) -> tuple[int, int, str]:
    """Return the span to replace, and its replacement, to append the lines to an element."""
    block = "".join(newline + "\t" * depth + line for line in lines)
    opened = _after_tag(data, parent.start)
    if data[:opened].endswith(b"/>"):
        return opened - 2, opened, f">{block}{newline}</{parent.tag}>"
    place = len(data[: parent.end].rstrip())
    return place, place, block


def _palette_lines(scheme: Scheme, name: str) -> list[str]:
    # ASCII alone is right in whatever encoding the file declares.
    title = xml_escaped(name).encode("ascii", "xmlcharrefreplace").decode()
    colors = [f"\t<color>{e.hex}</color> {xml_comment(e.label)}" for e in scheme.entries]
    return [f'<color-palette name="{title}" type="regular">', *colors, "</color-palette>"]
