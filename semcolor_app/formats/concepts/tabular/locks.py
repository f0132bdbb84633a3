"""This module reads the colors that a legend gives its concepts."""

from semcolor_app.color.notation import ParsedColor
from semcolor_app.common.errors import quoted
from semcolor_app.common.limits import MAX_COLORS
from semcolor_app.formats.concepts.tabular.columns import Column
from semcolor_app.formats.concepts.tabular.tally import Census
from semcolor_app.formats.tables.color_columns import ColorColumns, color_columns
from semcolor_app.formats.tables.table import Row
from semcolor_app.formats.text.plain import quoted_list

_DARKEST_LEGEND = 50


def lock_columns(columns: list[Column], names: Row, body: list[Row]) -> ColorColumns | None:
    """Return the columns whose colors lock the concepts, if the table has such.

    Codes and R, G, B lock in any table. Color names and other channels lock only if the table has
    nothing else but the concepts, since "red" may as well be a fact about an apple.
    """
    used = [column for column in columns if column.kind != "empty"]
    if len(used) == 2 and not any(names):
        names = ["color" if column is used[1] else "" for column in columns]
    for found in color_columns(names, body):
        first = columns[found.indices[0]]
        others = [column for column in used if column.index not in found.indices]
        if len(found.indices) > 1:
            # "Month, Red, Green, Blue" holds three series, and so do numbers that are no levels.
            has_time = any(column.kind == "time" for column in others)
            colors = [color.hex for row in body if (color := found.read(row))]
            # No legend has only near-blacks, but a table of small counts would.
            top = max((max(bytes.fromhex(color[1:])) for color in colors), default=0)
            if has_time or len(colors) * 2 < len(body) or (len(body) > 1 and top < _DARKEST_LEGEND):
                continue
        is_triple = all(cell.strip(" (")[:1].isdigit() for cell in first.tally.cells if cell)
        is_exact = found.model == "rgb" or (found.model == "code" and is_triple)
        if len(others) == 1 or (
            others and (is_exact or first.kind == "code" or "hex" in first.words)
        ):
            return found
    return None


def may_be_channels(columns: list[Column]) -> bool:
    """Tell whether the last three columns hold whole numbers in the range of a color's channels."""
    cells = [cell.strip() for column in columns[-3:] for cell in column.tally.cells]
    are_levels = all(cell.isdecimal() and len(cell) < 4 and int(cell) < 256 for cell in cells)
    return len(columns) > 3 and are_levels and max(map(int, cells), default=0) > 100


def read_locks(
    census: Census, column: Column, colors: ColorColumns, notes: list[str]
) -> dict[str, ParsedColor]:
    """Return each label's color, or nothing if any has several, as apples are red and green."""
    places = (column.index, *colors.indices)
    if any(census.tallies[place].is_free_text for place in places):
        return {}
    rows: dict[tuple[str, ...], None] = {}
    for chunk in census.replay():
        rows.update(dict.fromkeys(zip(*(chunk[place] for place in places), strict=True)))
        if len(rows) > MAX_COLORS:
            break
    reader = colors._replace(indices=tuple(range(len(colors.indices))))
    locks: dict[str, ParsedColor] = {}
    unread: dict[str, str] = {}
    for cell, *written in rows:
        if not "".join(written).strip():
            continue
        color = reader.read(written)
        for label in column.categories.labels_of[cell]:
            if color is None:
                unread[label] = f"{label}: {' '.join(written)}"
            elif locks.setdefault(label, color).hex != color.hex:
                notes.append(f"Nothing was locked, as {quoted(label)} has several colors.")
                return {}
    if failed := [text for label, text in unread.items() if label not in locks]:
        notes.append(f"Not locked, as no color could be read: {quoted_list(failed)}.")
    return locks
