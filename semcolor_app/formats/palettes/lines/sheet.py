"""Read palettes from tables that have a color in each row, under headings."""

import io
import re
from itertools import chain

from semcolor_app.common.errors import SemcolorError
from semcolor_app.common.limits import MAX_PALETTE_BYTES
from semcolor_app.formats.palettes.conventions import USES
from semcolor_app.formats.palettes.lines import free_text
from semcolor_app.formats.palettes.lines.brand_guide import is_hex_line
from semcolor_app.formats.palettes.lines.eight_digits import in_css_order
from semcolor_app.formats.palettes.parse_result import ParseResult, Remark
from semcolor_app.formats.palettes.source import PALETTE_FILE, Source
from semcolor_app.formats.tables.cells import heading_key, read_number, unguarded
from semcolor_app.formats.tables.color_columns import (
    ColorColumns,
    color_columns,
    is_coded,
    is_color_heading,
)
from semcolor_app.formats.tables.delimited import table_of_text
from semcolor_app.formats.tables.table import Row, Table, cell_at
from semcolor_app.formats.tables.workbook import workbook_tables
from semcolor_app.formats.text import archive
from semcolor_app.formats.text.plain import split_lines

# Headings such as "class R G B A" over numbers, in a table whose cells only spaces part.
_SPACED_HEADINGS = re.compile(
    r"^[ #]*+(?:\w++ ++){0,3}(?:r +g +b|red +green +blue|c +m +y +k|h +s +l)(?: ++\w++){0,3} *\r?$"
    r"(?=\n[^\n]*[0-9]\s++[0-9.]++\s++[0-9])",
    re.IGNORECASE | re.MULTILINE,
)
_SPACED_CELL = re.compile(r'"[^"]*+"|[-+.0-9%]++(?!\S)|\S++(?: (?![-+.0-9%]++(?!\S))\S++)*+')
_MOST_TITLE_ROWS = 20
_NAME_WORDS = ("concept", "label", "category", "name", "color name", "title")


def is_workbook(source: Source) -> bool:
    """Tell whether the source is an Excel workbook. A template is read for its theme instead."""
    is_template = source.suffix in (".xltx", ".xltm")
    return source.archive is not None and archive.is_workbook(source.archive) and not is_template


def read_workbook(source: Source, result: ParseResult) -> None:
    """Add each sheet as a palette."""
    for table in workbook_tables(io.BytesIO(source.data), MAX_PALETTE_BYTES, PALETTE_FILE):
        result.start_group(table.name)
        if layout := _layout(table):
            _read_rows(table, *layout, result)
        else:
            free_text.read("\n".join("\t".join(row) for row in table.rows_from(0) if row), result)


def is_our_table(source: Source) -> bool:
    """Tell whether the text is our CSV export, whose labels may look like any other format."""
    return source.text.startswith("concept,hex") and is_table(source)


def is_table(source: Source) -> bool:
    """Tell whether the text has headings that stand over columns of colors."""
    try:
        return _layout(_table(source, ParseResult())) is not None
    except SemcolorError:
        if source.suffix in (".csv", ".tsv"):
            raise
        return False  # Prose and code need not close their quotes.


def read(source: Source, result: ParseResult) -> None:
    """Add the color of each row, with its name."""
    table = _table(source, result)
    if layout := _layout(table):
        _read_rows(table, *layout, result)


def _table(source: Source, result: ParseResult) -> Table:
    text = source.text
    if not text.startswith("concept,hex"):
        text = in_css_order(text, source.filename, result)
    if heading := _SPACED_HEADINGS.search(text[:5000]):
        rows = (_SPACED_CELL.findall(line) for line in split_lines(text[heading.end() :]))
        headings = re.findall(r"[^\s#]+", heading[0])
        return Table.of(chain([headings], ([cell.strip('"') for cell in row] for row in rows)))
    return table_of_text(text)


def _layout(table: Table) -> tuple[int, list[ColorColumns]] | None:
    """Return the row of the headings and the columns that spell colors, if there are any."""
    for index, headings in enumerate(table.head[:_MOST_TITLE_ROWS]):
        if any(is_coded(cell) or is_hex_line(cell) for cell in headings):
            return None
        body = table.head[index + 1 :]
        columns = color_columns(headings, body) if body else []
        if columns and _heads(headings, columns, body):
            return index, columns
    return None


def _heads(headings: Row, columns: list[ColorColumns], body: list[Row]) -> bool:
    """Tell whether the row holds the headings. A title has colors below it too, but not at once."""
    over = [cell_at(headings, index) for index in columns[0].indices]
    is_title = len(headings) == 1 and max(map(len, body)) > 1
    is_plain = len(headings) > 1 or is_color_heading(headings[0])
    starts = columns[0].read(body[0]) or not color_columns(body[0], body[1:])
    return (
        all(over) and is_plain and bool(starts) and not is_title and not columns[0].read(headings)
    )


def _read_rows(table: Table, start: int, columns: list[ColorColumns], result: ParseResult) -> None:
    headings, body = table.head[start], table.head[start + 1 :]
    keys = [heading_key(heading) for heading in headings]
    coded = {index for found in columns for index in found.indices if _is_code(found, body)}
    texts = [
        index
        for index in range(len(headings))
        if index not in coded and any(_is_word(cell_at(row, index)) for row in body)
    ]
    usual = [keys.index(word) for word in _NAME_WORDS if word in keys]
    name_index = next(iter(usual + texts), None)
    for row in table.rows_from(start + 1):
        if any(map(str.strip, row)) and row != headings:
            name = "" if name_index is None else unguarded(cell_at(row, name_index))
            color = next(filter(None, (found.read(row) for found in columns)), None)
            result.add(color, name, " ".join(row))
    for other in columns[1:]:
        if other.model == "code" and any(other.read(row) != columns[0].read(row) for row in body):
            heading = headings[other.indices[0]]
            is_variant = heading in USES and keys[0] == "concept"
            result.remark(Remark.VARIANT if is_variant else Remark.COLUMN, heading)


def _is_code(columns: ColorColumns, body: list[Row]) -> bool:
    """Tell whether the columns hold codes, unlike CSS names, which also serve as the names."""
    return not all(cell_at(row, columns.indices[0]).replace(" ", "").isalpha() for row in body)


def _is_word(cell: str) -> bool:
    return bool(cell) and read_number(cell) is None
