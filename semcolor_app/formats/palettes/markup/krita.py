"""Read Krita's palettes (KPL), which are a ZIP archive around colorset.xml."""

import re
from zipfile import ZipFile

from semcolor_app.color.notation import ParsedColor, from_channels, from_lab_d50, read_color
from semcolor_app.formats.palettes.parse_result import ParseResult, Remark
from semcolor_app.formats.text.archive import read_member
from semcolor_app.formats.text.markup import Element, load_xml
from semcolor_app.formats.text.plain import decode_text

_MEMBER = "colorset.xml"
_CHANNELS = {"srgb": "rgb", "rgb": "rgb", "cmyk": "cmyk", "lab": "lab", "xyz": "xyz", "gray": "g"}
# The CSS color space of each RGB profile, by its name. In Krita's names, "g10" means linear.
_PROFILES = (
    (r"scrgb|(?:srgb|rec\.?709).*(?:g10|linear)", "srgb-linear"),
    (r"^$|^srgb(?!.*-(?:g[0-9]|labl|rec))", "srgb"),
    (r"display ?p3", "display-p3"),
    (r"adobe ?rgb|clayrgb.*g22", "a98-rgb"),
)
_NUMBER = re.compile(r"-?[0-9]{1,6}(?:\.[0-9]+)?(?:e-[0-9]+)?")


def is_package(archive: ZipFile) -> bool:
    """Tell whether the archive holds a Krita color set."""
    return _MEMBER in archive.namelist()


def read_package(archive: ZipFile, result: ParseResult) -> None:
    """Add the colors of the archive's color set."""
    read(load_xml(decode_text(read_member(archive, _MEMBER))), result)


def is_color_set(root: Element) -> bool:
    """Tell whether the XML is the color set of a Krita palette."""
    return root.tag == "colorset" and bool(root.named("colorsetentry"))


def read(root: Element, result: ParseResult) -> None:
    """Add all colors as one palette, in the order of Krita's grid, and each group as another."""
    groups = [group for group in (root, *root.named("group")) if _entries(group)]
    palettes = [(root.get("name"), groups)]
    if len(groups) > 1:
        palettes += [(group.get("name"), [group]) for group in groups if group is not root]
    for title, members in palettes:
        result.start_group(title)
        for entry in (entry for group in members for entry in _entries(group)):
            name = entry.get("name", "id") if not entry.get("id").isdigit() else entry.get("name")
            result.add(_color(entry, name, result), name)


def _entries(group: Element) -> list[Element]:
    def place(entry: Element) -> list[float]:
        return next((_numbers(at, ("row", "column")) for at in entry.named("position")), [])

    return sorted((child for child in group.children if child.tag == "colorsetentry"), key=place)


def _numbers(element: Element, names: tuple[str, ...]) -> list[float]:
    """Some versions wrote the decimal comma of the user's language."""
    texts = [element.get(name).replace(",", ".") for name in names]
    return list(map(float, texts)) if all(map(_NUMBER.fullmatch, texts)) else []


def _color(entry: Element, name: str, result: ParseResult) -> ParsedColor | None:
    color = next((child for child in entry.children if child.tag in _CHANNELS), None)
    if color is None or not (values := _numbers(color, tuple(_CHANNELS[color.tag]))):
        return None
    if color.tag == "cmyk":
        return from_channels("cmyk", values)
    if color.tag == "lab":
        lightness, a, b = values
        if all(0 <= value <= 1 for value in values) and any(values):  # Older versions' scale.
            return from_lab_d50(100 * lightness, 255 * a - 128, 255 * b - 128)
        return from_lab_d50(lightness, a, b)
    profile = color.get("space").lower()
    if color.tag == "gray":
        values, space = values * 3, "srgb-linear" if "g10" in profile else "srgb"
    elif color.tag == "xyz":
        space = "xyz-d50"
    elif not (space := next((css for known, css in _PROFILES if re.search(known, profile)), "")):
        result.remark(Remark.PROFILE, name or profile)
    return read_color(f"color({space or 'srgb'} {' '.join(f'{value:f}' for value in values)})")
