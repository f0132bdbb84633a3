"""Recognize a palette's format by its content, and hand it to that format's reader."""

import io
import re

from semcolor_app.common.errors import SemcolorError
from semcolor_app.common.limits import MAX_IMAGE_BYTES, MAX_PALETTE_BYTES, MEGABYTE
from semcolor_app.formats.palettes.binary import aco, ase, picture, procreate
from semcolor_app.formats.palettes.lines import gpl, pasted, sheet, stylesheet
from semcolor_app.formats.palettes.lines.eight_digits import in_css_order
from semcolor_app.formats.palettes.markup import svg, tableau
from semcolor_app.formats.palettes.parse_result import ParseResult
from semcolor_app.formats.palettes.structured import json_values
from semcolor_app.formats.tables.delimited import table_of_text
from semcolor_app.formats.tables.workbook import workbook_tables
from semcolor_app.formats.text import archive
from semcolor_app.formats.text.encoding import detect_encoding
from semcolor_app.formats.text.literals import load_literal
from semcolor_app.formats.text.markup import load_xml
from semcolor_app.formats.text.plain import trimmed, unfenced

_XML = re.compile(
    r"<(?:\?xml|!--|!DOCTYPE(?! html)|svg|workbook|preferences|color-palette|resources)", re.I
)
_WHAT = "a palette file"


def size_limit(start: bytes) -> tuple[int, str]:
    """Return the size limit for a file that begins with these bytes, and what it applies to."""
    return (MAX_IMAGE_BYTES, "an image") if picture.is_image(start) else (MAX_PALETTE_BYTES, _WHAT)


def check_size(size: int, start: bytes = b"") -> None:
    """Refuse a file of this size, beginning with these bytes, if it is over its limit."""
    limit, what = size_limit(start)
    if size > limit:
        raise SemcolorError(f"It is over the {limit // MEGABYTE} MB limit for {what}.")


def is_binary_palette(start: bytes) -> bool:
    """Tell whether a file's first bytes are those of an Adobe swatch file or an image."""
    return start.startswith(ase.SIGNATURE + b"\0") or aco.is_aco(start) or picture.is_image(start)


def is_xml(text: str) -> bool:
    """Tell whether the text begins as the XML of a palette does."""
    return _XML.match(text) is not None


def parse_bytes(data: bytes, filename: str) -> ParseResult:
    """Find the colors in a file's content."""
    check_size(len(data), data)
    result = ParseResult()
    if data.startswith(ase.SIGNATURE):
        ase.read(data, result)
    elif aco.is_aco(data):
        aco.read(data, result)
    elif picture.is_image(data):
        picture.read(data, filename, result)
    elif data.startswith(archive.SIGNATURE):
        _read_archive(data, result)
    else:
        encoding = detect_encoding(io.BytesIO(data))
        result = parse_text(encoding.decode(data), filename)
        result.note(*encoding.notes)
    return result


def _read_archive(data: bytes, result: ParseResult) -> None:
    package = archive.open_archive(io.BytesIO(data), MAX_PALETTE_BYTES, _WHAT)
    if not archive.is_workbook(package):
        procreate.read(package, result)
        return
    for table in workbook_tables(io.BytesIO(data), MAX_PALETTE_BYTES, _WHAT):
        result.start_group(table.name)
        if not sheet.read(table, result):
            rows = table.rows_from(0)
            pasted.read("\n".join("\t".join(row) for row in rows if row), result)


def parse_text(text: str, filename: str = "") -> ParseResult:
    """Find the colors in text. `filename` is empty for a paste, which may be a fragment."""
    result = ParseResult()
    text = trimmed(unfenced(text))
    if gpl.is_gpl(text):
        gpl.read(text, result)
    elif is_xml(text):
        # Android's resources put alpha first.
        root = load_xml(in_css_order(text, filename, result) if "<resources" in text else text)
        is_tableau = root.tag == "workbook" or root.named("color-palette")
        (tableau if is_tableau else svg).read(root, result)
    elif (content := load_literal(text)) is not None:
        json_values.read(content, result)
    if result.groups or result.notes():
        return result
    if not _is_our_table(text) and stylesheet.is_stylesheet(text):
        stylesheet.read(text, result, whole=bool(filename))
        if result.groups:
            return result
        result = ParseResult()
    text = text if _is_our_table(text) else in_css_order(text, filename, result)
    if not _read_table(text, filename, result):
        pasted.read(text, result)
    return result


def _is_our_table(text: str) -> bool:
    """Tell whether the text is our CSV export, whose labels may look like a style rule."""
    return text.startswith("concept,hex")


def _read_table(text: str, filename: str, result: ParseResult) -> bool:
    try:
        table = table_of_text(text)
    except SemcolorError:
        if filename.lower().endswith((".csv", ".tsv")):
            raise
        return False  # Prose and code need not close their quotes.
    return sheet.read(table, result)
