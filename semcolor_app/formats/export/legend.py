"""Draw a legend as SVG or PNG. Both have the same layout."""

import io
import math
import unicodedata
from collections.abc import Sequence

from semcolor_app.color.spaces import contrast_ratio
from semcolor_app.formats.export.scheme import Scheme
from semcolor_app.formats.palettes.conventions import PNG_KEYWORD
from semcolor_app.formats.text.markup import xml_escaped, xml_line
from semcolor_app.formats.text.plain import dump_json, one_line, well_formed

# Lengths are in CSS pixels.
_FONT_SIZE = 14
_SWATCH = 16
_CORNER = 2
_TEXT_OFFSET = 24
_BASELINE = 13

_MARGIN = 12
_ROW = 24
_GUTTER = 24
_MOST_ROWS = 25
_MOST_COLUMNS = 4
_INKS = ("#1a1a1a", "#f5f5f5")
_FONTS = "system-ui, 'Segoe UI', Helvetica, Arial, sans-serif"
_PNG_SCALE = 2


def _ink(background: str) -> str:
    return _INKS[int(contrast_ratio(_INKS, background).argmax())]


def _arrange(text_widths: Sequence[float]) -> tuple[list[tuple[int, int]], tuple[int, int]]:
    """Return each swatch's top left corner, in columns of equal length, and the whole size."""
    columns = min(math.ceil(len(text_widths) / _MOST_ROWS), _MOST_COLUMNS) or 1
    rows = math.ceil(len(text_widths) / columns) or 1
    places: list[tuple[int, int]] = []
    x = _MARGIN
    for start in range(0, len(text_widths), rows):
        column = text_widths[start : start + rows]
        places += [(x, _MARGIN + row * _ROW) for row in range(len(column))]
        x += _TEXT_OFFSET + math.ceil(max(column)) + _GUTTER
    return places, (max(x - _GUTTER, 0) + _MARGIN, 2 * _MARGIN + (rows - 1) * _ROW + _SWATCH)


def write_svg(scheme: Scheme) -> str:
    """Write the legend as SVG, with each exact label in an attribute."""
    widths = [_generous_width(one_line(entry.label)) for entry in scheme.entries]
    places, (width, height) = _arrange(widths)
    ink, side = _ink(scheme.background), _SWATCH
    lines = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
        f'viewBox="0 0 {width} {height}" font-family="{_FONTS}" font-size="{_FONT_SIZE}">',
        f"  <title>{xml_line(scheme.name)}</title>",
        f'  <rect width="{width}" height="{height}" fill="{scheme.background}"/>',
    ]
    for entry, (x, y) in zip(scheme.entries, places, strict=True):
        lines += [
            f'  <rect x="{x}" y="{y}" width="{side}" height="{side}" rx="{_CORNER}" '
            f'fill="{entry.hex}" data-label="{xml_escaped(dump_json(entry.label))}"/>',
            f'  <text x="{x + _TEXT_OFFSET}" y="{y + _BASELINE}" fill="{ink}">'
            f"{xml_line(entry.label)}</text>",
        ]
    return "\n".join([*lines, "</svg>\n"])


def _generous_width(text: str) -> float:
    """Estimate a text's width. The viewer's font is unknown, so this allows for a wide one."""
    return _FONT_SIZE * sum(map(_ems, text))


def _ems(char: str) -> float:
    if unicodedata.east_asian_width(char) in "WF" or unicodedata.category(char) == "So":
        return 1.3
    if char in "mwMW@%—…жшщюыфЖШЩЮЫФМ":
        return 1.1
    return 0.8 if char.isupper() or not char.isascii() else 0.64


def write_png(scheme: Scheme) -> bytes:
    """Write the legend as PNG, with the exact labels and colors in a text chunk."""
    from PIL import Image, ImageDraw, PngImagePlugin

    from semcolor_app.formats.export.lettering import Typesetter

    typesetter = Typesetter(_FONT_SIZE * _PNG_SCALE)
    texts = [typesetter.runs(one_line(entry.label)) for entry in scheme.entries]
    places, size = _arrange([sum(run.width for run in runs) / _PNG_SCALE for runs in texts])
    image = Image.new("RGB", (size[0] * _PNG_SCALE, size[1] * _PNG_SCALE), scheme.background)
    draw, ink = ImageDraw.Draw(image), _ink(scheme.background)
    for entry, runs, (x, y) in zip(scheme.entries, texts, places, strict=True):
        left, top, last = x * _PNG_SCALE, y * _PNG_SCALE, _SWATCH * _PNG_SCALE - 1
        box = (left, top, left + last, top + last)
        draw.rounded_rectangle(box, _CORNER * _PNG_SCALE, entry.hex)
        pen = float(left + _TEXT_OFFSET * _PNG_SCALE)
        for run in runs:
            run.draw(image, pen, top + _BASELINE * _PNG_SCALE, ink)
            pen += run.width
    chunks = PngImagePlugin.PngInfo()
    chunks.add(b"sRGB", b"\0")
    colors = {well_formed(entry.label): entry.hex for entry in scheme.entries}
    chunks.add_text(PNG_KEYWORD, dump_json(colors, ascii_only=True))
    file = io.BytesIO()
    image.save(file, "PNG", pnginfo=chunks, dpi=(96 * _PNG_SCALE, 96 * _PNG_SCALE))
    return file.getvalue()
