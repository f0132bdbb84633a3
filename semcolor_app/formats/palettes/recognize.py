"""Tell a palette's format by its content, and read it."""

import io
import re

from semcolor_app.common.errors import SemcolorError
from semcolor_app.common.limits import MAX_IMAGE_BYTES, MAX_PALETTE_BYTES, MEGABYTE
from semcolor_app.formats.palettes import (
    aco,
    ase,
    gpl,
    pasted,
    picture,
    png,
    procreate,
    sheet,
    structured,
    stylesheet,
    svg,
    tableau,
)
from semcolor_app.formats.palettes.eight_digits import in_css_order
from semcolor_app.formats.palettes.parse_result import ParseResult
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
    """The limit for a file that begins so, and what it is a limit for."""
    return (MAX_IMAGE_BYTES, "an image") if picture.is_image(start) else (MAX_PALETTE_BYTES, _WHAT)


def check_size(size: int, start: bytes = b"") -> None:
    limit, what = size_limit(start)
    if size > limit:
        raise SemcolorError(f"It is over the {limit // MEGABYTE} MB limit for {what}.")


def is_binary_palette(start: bytes) -> bool:
    return start.startswith(ase.SIGNATURE + b"\0") or aco.is_aco(start) or picture.is_image(start)


def is_xml(text: str) -> bool:
    return _XML.match(text) is not None


def findings_in_bytes(data: bytes, filename: str) -> ParseResult:
    check_size(len(data), data)
    findings = ParseResult()
    if data.startswith(ase.SIGNATURE):
        ase.read(data, findings)
    elif aco.is_aco(data):
        aco.read(data, findings)
    elif picture.is_image(data):
        if not png.read(data, findings):
            picture.read(data, filename, findings)
    elif data.startswith(archive.SIGNATURE):
        _read_archive(data, findings)
    else:
        encoding = detect_encoding(io.BytesIO(data))
        findings = findings_in_text(encoding.decode(data), filename)
        findings.note(*encoding.notes)
    return findings


def _read_archive(data: bytes, findings: ParseResult) -> None:
    if not archive.is_workbook(archive.open_archive(io.BytesIO(data), MAX_PALETTE_BYTES, _WHAT)):
        procreate.read(data, findings)
        return
    for table in workbook_tables(io.BytesIO(data), MAX_PALETTE_BYTES, _WHAT):
        findings.start_group(table.name)
        if not sheet.read(table, findings):
            rows = table.rows_from(0)
            pasted.read("\n".join("\t".join(row) for row in rows if row), findings)


def findings_in_text(text: str, filename: str = "") -> ParseResult:
    """`filename` is empty for a paste, which may be a fragment."""
    findings = ParseResult()
    text = trimmed(unfenced(text))
    if gpl.is_gpl(text):
        gpl.read(text, findings)
    elif is_xml(text):
        # Android's resources put alpha first.
        root = load_xml(in_css_order(text, filename, findings) if "<resources" in text else text)
        is_tableau = root.tag == "workbook" or root.named("color-palette")
        (tableau if is_tableau else svg).read(root, findings)
    elif (content := load_literal(text)) is not None:
        structured.read(content, findings)
    if findings.groups or findings.notes():
        return findings
    if not _is_our_table(text) and stylesheet.is_stylesheet(text):
        stylesheet.read(text, findings, whole=bool(filename))
        if findings.groups:
            return findings
        findings = ParseResult()
    text = text if _is_our_table(text) else in_css_order(text, filename, findings)
    if not _read_table(text, filename, findings):
        pasted.read(text, findings)
    return findings


def _is_our_table(text: str) -> bool:
    """Its labels may look like anything, a style rule too."""
    return text.startswith("concept,hex")


def _read_table(text: str, filename: str, findings: ParseResult) -> bool:
    try:
        table = table_of_text(text)
    except SemcolorError:
        if filename.lower().endswith((".csv", ".tsv")):
            raise
        return False  # Prose and code need not close their quotes.
    return sheet.read(table, findings)
