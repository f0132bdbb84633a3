"""Read XML with an element for each color: LibreOffice's .soc, Android's resources, Scribus."""

import re

from semcolor_app.color.notation import ParsedColor, from_channels, read_color
from semcolor_app.formats.palettes.parse_result import ParseResult
from semcolor_app.formats.text.markup import Element

_TAGS = ("color", "colour", "swatch")
# Other digits could be in any order or on any scale, such as KML's aabbggrr.
_PLAIN_CODE = re.compile(r"#(?:[0-9a-f]{3}){1,2}|(?:rgb|hsl)a?\(.*\)", re.IGNORECASE)
_SIX_DIGITS = re.compile("[0-9a-f]{6}", re.IGNORECASE)
_ALPHA_FIRST = re.compile("#([0-9a-f])([0-9a-f]{3})|#([0-9a-f]{2})([0-9a-f]{6})", re.IGNORECASE)


def is_color_list(root: Element) -> bool:
    """Tell whether the XML is Android's resources, or a plain list of color elements."""
    if root.tag == "resources":
        return True
    lists = [root, *root.children]
    return any(child.tag in _TAGS and _color(child) for item in lists for child in item.children)


def read(root: Element, result: ParseResult) -> None:
    """Add the color of each such element, with its name."""
    if root.tag == "resources":
        _read_android(root, result)
        return
    result.start_group(root.get("name"))
    for element in root.walk():
        if element.tag in _TAGS:
            name = element.get("name", "label")
            result.add(_color(element), name, name or element.text.strip())


def _color(element: Element) -> ParsedColor | None:
    if _SIX_DIGITS.fullmatch(code := element.get("hex", "rgb")):
        return read_color(code)
    for code in (element.get("hex", "rgb", "color", "value"), element.text.strip()):
        if _PLAIN_CODE.fullmatch(code):
            return read_color(code)
    # Scribus writes its inks as four bytes, or each channel as an attribute.
    if re.fullmatch("#[0-9a-fA-F]{8}", inks := element.get("cmyk")):
        return from_channels("cmyk", [ink / 255 for ink in bytes.fromhex(inks[1:])])
    model = element.get("space").lower()
    if model in ("rgb", "cmyk"):
        return read_color(f"{model}({' '.join(element.get(channel) for channel in model)})")
    return None


def _read_android(root: Element, result: ParseResult) -> None:
    codes = {f"@color/{color.get('name')}": color.text.strip() for color in root.named("color")}
    for element in root.walk():
        text = element.text.strip()
        if element.tag == "color" or (element.tag == "item" and text.startswith("#")):
            code = codes.get(text, text)
            if match := _ALPHA_FIRST.fullmatch(code):
                code = f"#{match[2] or match[4]}{match[1] or match[3]}"
            result.add(read_color(code), element.get("name"), element.get("name") or text)
