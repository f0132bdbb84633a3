"""This module reads the sheets of Excel workbooks as tables."""

import datetime
import re
import warnings
from collections.abc import Iterator
from itertools import islice
from typing import Any, BinaryIO
from zipfile import ZipFile

from semcolor_app.common.errors import SemcolorError
from semcolor_app.formats.tables.table import Row, Table, text_cell
from semcolor_app.formats.text import archive
from semcolor_app.formats.text.markup import check_xml_start

_EXCEL_ROWS = 1_048_576
_MOST_SHEETS = 200
_CHECKED_BYTES = 200_000


def holds_tables(package: ZipFile) -> bool:
    """Tell whether the archive is a workbook of any kind, or a download of packed tables."""
    is_open_document = "content.xml" in package.namelist()
    return archive.is_workbook(package) or is_open_document or _has_packed_tables(package)


def _has_packed_tables(package: ZipFile) -> bool:
    return any(
        re.fullmatch(r"(?i)(?!ppt/|word/).*\.(?:[ct]sv|xlsx?)", n) for n in package.namelist()
    )


def workbook_tables(file: BinaryIO, limit: int, what: str) -> list[Table]:
    """Return the visible sheets that hold anything, in the workbook's order."""
    package = archive.open_archive(file, limit, what)
    if not archive.is_workbook(package):
        if _has_packed_tables(package):
            raise SemcolorError("This is a ZIP archive; unpack it, and give the table inside.")
        raise SemcolorError("This archive is not an Excel workbook; save it as XLSX or CSV.")
    import openpyxl

    # It warns of styles and extensions that it cannot keep; only values are read here.
    warnings.filterwarnings("ignore", module="openpyxl")
    with archive.refusing_damage("workbook"):
        for name in package.namelist():
            if name.endswith((".xml", ".rels")):
                check_xml_start(archive.read_member(package, name, _CHECKED_BYTES))
        book = openpyxl.load_workbook(file, read_only=True, data_only=True, keep_links=False)
        sheets = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
    tables = [Table.of(_rows(sheet), name=sheet.title) for sheet in sheets[:_MOST_SHEETS]]
    return [table for table in tables if table.head]


def _rows(sheet: Any) -> Iterator[Row]:
    with archive.refusing_damage("workbook"):
        sheet.reset_dimensions()  # Some programs declare a size of one cell.
        width = 0
        for row in islice(sheet.iter_rows(values_only=True), _EXCEL_ROWS):
            width = max(width, len(row))
            yield [_text(value) for value in row] + [""] * (width - len(row)) if row else []


def _text(value: object) -> str:
    if value is None:
        return ""
    if isinstance(value, float):
        return f"{value:.15g}"
    if isinstance(value, datetime.datetime):
        return str(value).removesuffix(" 00:00:00")
    return text_cell(value) if isinstance(value, str) else str(value)
