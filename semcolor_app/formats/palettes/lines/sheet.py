"""Read palettes from tables that have a color in each row, under headings."""

from semcolor_app.formats.palettes.conventions import USES
from semcolor_app.formats.palettes.lines.brand_guide import is_hex_line
from semcolor_app.formats.palettes.parse_result import ParseResult, Remark
from semcolor_app.formats.tables.cells import heading_key, read_number, unguarded
from semcolor_app.formats.tables.color_columns import (
    ColorColumns,
    color_columns,
    is_coded,
    is_color_heading,
)
from semcolor_app.formats.tables.table import Row, Table, cell_at

_MOST_TITLE_ROWS = 20
_NAME_WORDS = ("concept", "label", "category", "name", "color name", "title")


def read(table: Table, result: ParseResult) -> bool:
    """Add the table's colors. Return False, adding nothing, if no columns spell a color."""
    for index, headings in enumerate(table.head[:_MOST_TITLE_ROWS]):
        if any(is_coded(cell) or is_hex_line(cell) for cell in headings):
            return False
        body = table.head[index + 1 :]
        columns = color_columns(headings, body) if body else []
        if columns and _heads(headings, columns, body):
            _read_rows(table, index, columns, result)
            return True
    return False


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
