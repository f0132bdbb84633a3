"""The legend as PNG. It carries its labels and exact colors in a text chunk."""

import io
import struct

from semcolor_app.color.notation import read_color
from semcolor_app.formats.export import legend
from semcolor_app.formats.export.scheme import Scheme
from semcolor_app.formats.palettes.parse_result import ParseResult
from semcolor_app.formats.text.plain import dump_json, load_json, one_line, well_formed

_KEYWORD = "Semcolor legend"
_SCALE = 2
_SIGNATURE_SIZE = 8


def read(data: bytes, findings: ParseResult) -> bool:
    """False, with nothing added, if the image is not one of our legends."""
    place, prefix = _SIGNATURE_SIZE, b"tEXt" + _KEYWORD.encode() + b"\0"
    while data.startswith(b"\x89PNG") and place + 8 <= len(data):
        length, kind = struct.unpack_from(">I4s", data, place)
        if data.startswith(prefix, place + 4):
            text = data[place + 4 + len(prefix) : place + 8 + length].decode("latin-1")
            colors = load_json(text)
            for label, code in colors.items() if isinstance(colors, dict) else ():
                findings.add(read_color(str(code)), label)
            findings.labelled = True
            return True
        if kind == b"IDAT" or not kind.isalpha():
            break
        place += 12 + length
    return False


def write(scheme: Scheme) -> bytes:
    from PIL import Image, ImageDraw, PngImagePlugin

    from semcolor_app.formats.export.lettering import Typesetter

    typesetter = Typesetter(legend.FONT_SIZE * _SCALE)
    texts = [typesetter.runs(one_line(entry.label)) for entry in scheme.entries]
    places, size = legend.arrange([sum(run.width for run in runs) / _SCALE for runs in texts])
    image = Image.new("RGB", (size[0] * _SCALE, size[1] * _SCALE), scheme.background)
    draw, ink = ImageDraw.Draw(image), legend.ink(scheme.background)
    for entry, runs, (x, y) in zip(scheme.entries, texts, places, strict=True):
        left, top, last = x * _SCALE, y * _SCALE, legend.SWATCH * _SCALE - 1
        box = (left, top, left + last, top + last)
        draw.rounded_rectangle(box, legend.CORNER * _SCALE, entry.hex)
        pen = float(left + legend.TEXT_OFFSET * _SCALE)
        for run in runs:
            run.draw(image, pen, top + legend.BASELINE * _SCALE, ink)
            pen += run.width
    chunks = PngImagePlugin.PngInfo()
    chunks.add(b"sRGB", b"\0")
    colors = {well_formed(entry.label): entry.hex for entry in scheme.entries}
    chunks.add_text(_KEYWORD, dump_json(colors, ascii_only=True))
    file = io.BytesIO()
    image.save(file, "PNG", pnginfo=chunks, dpi=(96 * _SCALE, 96 * _SCALE))
    return file.getvalue()
