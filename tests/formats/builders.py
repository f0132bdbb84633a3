"""Files built byte by byte from their formats' descriptions, apart from the product's writers."""

import io
import json
import struct
import zipfile
from pathlib import Path

import openpyxl

from semcolor_app.formats.export.scheme import Entry, Scheme

TYPED = Path(__file__).resolve().parents[1] / "data" / "typed"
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
