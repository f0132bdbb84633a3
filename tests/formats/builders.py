"""Files built byte by byte from their formats' descriptions, apart from the product's writers."""

import io
import json
import struct
import zipfile
from pathlib import Path

import openpyxl

from semcolor_app.formats.export.scheme import Entry, Scheme
from semcolor_app.formats.palettes.read import palettes_from_bytes

TYPED = Path(__file__).resolve().parents[1] / "data" / "typed"
PALETTE_FILES = TYPED.parent / "palettes"
TRIP = ("#e4572e", "#17bebb", "#ffc914")
ENERGY = ("Coal", "Natural gas", "Solar")
AWKWARD = (
    "R&D / Ops", "日本", "a b", "a-b", "*/", "/* x", "</style><script>", 'say "hi"', "it's",
    "two\nlines", "🥭 ripe", "שלום עולם", "=SUM(A1)", "'=quoted", "-5 to 0", "@home", "back\\slash",
    "#{1 + 1}", "a--b", "]]>", "$cost.total", "{ref}", "2024", "#ff0000", "red", "x; --y: red;",
    "Mango small", "Mango", "name", "colors", "$value", "a,b", "a|b", "tab\there", "\u202eflip",
    "Untitled", "recursive", "Total", "null", "deadbeef", "# note",
)  # fmt: skip


def scheme_of(labels, variants=False, colors=None, **options):
    colors = colors or [f"#{(n * 0x2F6B1D + 0x1040) % 0x1000000:06x}" for n in range(len(labels))]
    uses = {"small": "1", "text": "2", "fill": "3", "dark": "4"} if variants else {}
    entries = tuple(
        Entry(label, color, {use: f"#{digit}{color[1:6]}" for use, digit in uses.items()})
        for label, color in zip(labels, colors, strict=True)
    )
    colors = [{"concept": entry.label, "hex": entry.hex, "name": "blue"} for entry in entries]
    report = {"format": "semcolor-palette", "version": 1, "colors": colors}
    return Scheme(entries, report, **options)


def ase_name(text):
    units = (text + "\0").encode("utf-16-be")
    return struct.pack(">H", len(units) // 2) + units


def ase_color(name, model, *values):
    return 1, ase_name(name) + model + struct.pack(f">{len(values)}fH", *values, 2)


def ase_file(*blocks, version=1):
    body = b"".join(struct.pack(">HI", kind, len(block)) + block for kind, block in blocks)
    return b"ASEF" + struct.pack(">HHI", version, 0, len(blocks)) + body


def aco_file(*colors, named=True):
    """Each color is (name, space, four values)."""
    packed = [
        struct.pack(">5H", space, *(v % 65536 for v in values)) for _, space, values in colors
    ]
    data = struct.pack(">HH", 1, len(colors)) + b"".join(packed)
    if named:
        data += struct.pack(">HH", 2, len(colors))
        data += b"".join(p + b"\0\0" + ase_name(c[0]) for p, c in zip(packed, colors, strict=True))
    return data


def zipped(members):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        for name, content in members.items():
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return file.getvalue()


def procreate_file(content):
    return zipped({"Swatches.json": json.dumps(content)})


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def unzipped(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def saved(folder, name, content):
    path = folder / name
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return path


DRAWING = 'xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main"'


def office_theme(name, accents, extra=""):
    """A theme part as PowerPoint saves it, with the numbers of its fill styles."""
    slots = [
        ("dk1", '<a:sysClr val="windowText" lastClr="000000"/>'),
        ("lt1", '<a:sysClr val="window" lastClr="FFFFFF"/>'),
        *((f"accent{n}", f'<a:srgbClr val="{c[1:].upper()}"/>') for n, c in enumerate(accents, 1)),
        ("hlink", '<a:srgbClr val="0563C1"/>'),
    ]
    scheme = "".join(f"<a:{slot}>{color}</a:{slot}>" for slot, color in slots)
    return (
        f'<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\r\n<a:theme {DRAWING}>'
        f'<a:themeElements><a:clrScheme name="{name}">{scheme}</a:clrScheme><a:fmtScheme>'
        '<a:schemeClr val="phClr"><a:satMod val="130000"/></a:schemeClr>'
        f'<a:srgbClr val="123456"/></a:fmtScheme></a:themeElements>{extra}</a:theme>'
    )


def krita_file(body):
    colorset = f'<Colorset name="Trip" version="2.0" columns="4">{body}</Colorset>'
    return zipped({"mimetype": "application/x-krita-palette", "colorset.xml": colorset})


def act_file(colors, count=None, transparent=0xFFFF):
    table = b"".join(bytes.fromhex(color[1:]) for color in colors).ljust(768, b"\0")
    return table if count is None else table + struct.pack(">2H", count, transparent)


def riff_file(colors):
    chunk = struct.pack("<2H", 0x300, len(colors))
    chunk += b"".join(bytes.fromhex(color[1:]) + b"\0" for color in colors)
    body = b"PAL data" + struct.pack("<I", len(chunk)) + chunk
    return b"RIFF" + struct.pack("<I", len(body)) + body


def palettes_in(content, filename=""):
    """Each palette's swatches by the palette's name."""
    data = content.encode() if isinstance(content, str) else content
    found = palettes_from_bytes(data, filename)
    return {palette.name: palette.swatches for palette in found.palettes}


def notes_on(content, filename=""):
    data = content.encode() if isinstance(content, str) else content
    return " ".join(palettes_from_bytes(data, filename).notes)
