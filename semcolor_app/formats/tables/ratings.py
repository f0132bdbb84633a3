"""This module reads and writes tables of ratings, 0 to 1, of how well colors fit concepts."""

import io
import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import BinaryIO, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from semcolor_app.associations.ratings import Ratings
from semcolor_app.color.notation import read_color
from semcolor_app.common.errors import SemcolorError, quoted
from semcolor_app.common.labels import label_key
from semcolor_app.common.limits import MAX_COLORS, MAX_LABEL_LENGTH
from semcolor_app.formats.tables.cells import (
    guarded,
    heading_key,
    is_missing,
    is_total,
    narrowed,
    read_number,
    unguarded,
)
from semcolor_app.formats.tables.color_columns import ColorColumns, color_columns, is_coded
from semcolor_app.formats.tables.delimited import csv_text
from semcolor_app.formats.tables.source import open_table_file, tables_in
from semcolor_app.formats.tables.table import Row, Table, cell_at, filled
from semcolor_app.formats.text.plain import naming, quoted_list, trimmed
from semcolor_app.palettes.builtin import builtin_palette

_MOST_TITLE_ROWS = 30
_MAX_RATINGS = 2_000_000
_NUMBERED = re.compile(r"(?:[VXC]|color[ _]?)?([0-9]{1,2})(?:\.0)?", re.IGNORECASE)
_NOT_CONCEPTS = re.compile(
    r"|(?:color )?(?:number|no|nr|n|index|id|name)|[xyzch]|unnamed \d+|hue|chroma"
)
_RATING_WORDS = frozenset(
    {"rating", "ratings", "association", "score", "value", "mean", "average", "avg", "response"}
)
_CONCEPT_WORDS = ("concept", "concepts", "word", "term", "prompt")
_LABEL_WORDS = ("label", "item", "object", "stimulus", "category")
# These columns say who gave a rating, or when.
_RATER = re.compile(r"(?:participant|subject|rater|respondent|worker|user|trial)(?: ?(?:id|no))?")


class _Cell(NamedTuple):
    concept: str
    color: str
    text: str


def read_ratings(path: Path) -> tuple[Ratings, ...]:
    """Read each concept's ratings from a table file."""
    with naming(path.name), open_table_file(path) as file:
        return _read(file, path.name)


def ratings_from_bytes(data: bytes, origin: str) -> tuple[Ratings, ...]:
    """Read each concept's ratings from a table's bytes. `origin` names their source."""
    with naming(origin):
        return _read(io.BytesIO(data), origin)


def associations_csv(labels: Sequence[str], colors: Sequence[str], matrix: ArrayLike) -> str:
    """Return a CSV table with a row for each concept and a column for each color."""
    rows = [
        [guarded(label), *(f"{value:.6g}" for value in curve)]
        for label, curve in zip(labels, np.asarray(matrix, float).tolist(), strict=True)
    ]
    return csv_text([["concept", *colors], *rows])


def _read(file: BinaryIO, origin: str) -> tuple[Ratings, ...]:
    with tables_in(file) as tables:
        for table in tables:
            for index in range(min(len(table.head) - 1, _MOST_TITLE_ROWS)):
                if cells := _cells(table, index):
                    return _means(cells, origin)
    raise SemcolorError(
        "No ratings were found. Give a concept per row and a hex color per column, "
        "or a color per row (hex, or L, a and b) and a concept per column."
    )


def _cells(table: Table, index: int) -> Iterator[_Cell] | None:
    """Return the ratings below this row, if it holds the headings of a known layout."""
    headings = table.head[index]
    body = [row for row in table.head[index + 1 :] if not all(map(is_missing, row))]
    if not body or filled(headings) < 2 or filled(headings) * 2 <= min(map(filled, body[:3])):
        return None
    if colors := _heading_colors(headings):
        if len(body[0]) == len(headings) + 1 and 0 in colors:  # R leaves the corner cell out.
            colors = {place + 1: color for place, color in colors.items()}
            headings = ["", *headings]
        rows = _rows(table, index, headings)
        name = _concept_column(headings, body, set(colors))
        return (
            _Cell(cell_at(row, name), colors[i], cell_at(row, i)) for row in rows for i in colors
        )
    columns = color_columns(headings, body)
    if not columns or (not columns[0].read(body[0]) and color_columns(body[0], body[1:])):
        return None
    return _from_color_rows(_rows(table, index, headings), headings, body, columns)


def _from_color_rows(
    rows: Iterable[Row], headings: Row, body: list[Row], columns: list[ColorColumns]
) -> Iterator[_Cell]:
    """Read a table with a color per row, and either a column per concept or one of ratings."""
    keys = list(map(heading_key, headings))
    used = {place for found in columns for place in found.indices}
    rated = [
        place
        for place, key in enumerate(keys)
        if place not in used
        and headings[place]
        and not (_NOT_CONCEPTS.fullmatch(key) and headings[place].isascii())
        and not (_RATER.fullmatch(key) or key in _CONCEPT_WORDS)
        and any(read_number(cell_at(row, place)) is not None for row in body)
    ]
    value = _rating_column(headings, body, columns[0], rated, used)
    if value is not None:
        name = _concept_column(headings, body, used | {value})
        return (
            _Cell(cell_at(row, name), _color(columns[0], row), cell_at(row, value)) for row in rows
        )
    colored = ((_color(columns[0], row), row) for row in rows)
    return (_Cell(headings[i], color, cell_at(row, i)) for color, row in colored for i in rated)


def _rating_column(
    headings: Row, body: list[Row], colors: ColorColumns, rated: list[int], used: set[int]
) -> int | None:
    """Return the column of ratings in a table with a rating per row, or None for another table."""
    keys = list(map(heading_key, headings))
    named = [place for place in rated if set(keys[place].split()) & _RATING_WORDS]
    plain = [place for place in named if set(keys[place].split()) <= _RATING_WORDS]
    # Words that change while the color stays the same are concepts, and not the color's name.
    has_concepts = any(key in _CONCEPT_WORDS for key in keys) or any(
        len({(cell_at(row, place), colors.read(row)) for row in body})
        > len({colors.read(row) for row in body})
        for place in _worded_columns(headings, body, used | set(rated))
    )
    if not has_concepts:
        return next(iter(plain), None)
    fitting = [i for i in rated if all((_number(cell_at(row, i)) or 0) <= 1 for row in body)]
    for candidates in ([i for i in plain if i in fitting], plain, named, fitting, rated):
        if len(candidates) == 1:
            return candidates[0]
    names = quoted_list([headings[place] for place in plain or rated])
    raise SemcolorError(f'It is not clear which of {names} holds the ratings; head it "rating".')


def _heading_colors(headings: Row) -> dict[int, str]:
    numbers = {i: int(m[1]) for i, cell in enumerate(headings) if (m := _NUMBERED.fullmatch(cell))}
    uw71 = builtin_palette("uw71").colors
    first = min(numbers.values(), default=0)
    if first <= 1 and sorted(numbers.values()) == list(range(first, first + len(uw71))):
        return {place: uw71[number - first] for place, number in numbers.items()}
    if len(numbers) > len(headings) / 2 > 1:
        raise SemcolorError(
            f"There are {len(numbers)} numbered columns, not UW-71's 0 to 70; "
            "head each column with its hex color."
        )
    # R's read.csv turns "#e4572e" into "X.e4572e".
    cells = [re.sub(r"^X\.(?=[0-9a-fA-F]{6}$)", "#", cell) for cell in headings]
    has_codes = any(map(is_coded, cells))
    colors = {}
    for place, cell in enumerate(cells):
        # Without a code among them, "orange" and "lime" may be concepts.
        color = read_color(cell) if has_codes and (place or is_coded(cell)) else None
        if color and not (len(cell) == 3 and cell.isdigit()):
            colors[place] = color.hex
        elif has_codes and place and cell.startswith("#"):
            raise SemcolorError(f"The heading {quoted(cell)} is not a color.")
    if len(colors) > MAX_COLORS:
        raise SemcolorError(f"The table is over the limit of {MAX_COLORS:,} colors.")
    return colors


def _worded_columns(headings: Row, body: list[Row], used: set[int]) -> list[int]:
    """Return the other columns that hold words, but for those that name the raters."""
    return [
        place
        for place, heading in enumerate(headings)
        if place not in used and not _RATER.fullmatch(heading_key(heading))
        if any(not is_missing(c) and _number(c) is None for c in (cell_at(r, place) for r in body))
    ]


def _concept_column(headings: Row, body: list[Row], used: set[int]) -> int:
    free = [place for place in range(len(headings)) if place not in used]
    if not free:
        raise SemcolorError("No column holds the concepts; put them first, under a heading.")
    keys = list(map(heading_key, headings))
    worded = _worded_columns(headings, body, used)
    likeliest_first = [
        *(place for place in free if keys[place] in _CONCEPT_WORDS),
        *(place for word in _LABEL_WORDS for place in worded if keys[place] == word),
        *(place for place in worded if "color" not in keys[place] and keys[place] != "id"),
        *worded,
        *free,
    ]
    return likeliest_first[0]


def _rows(table: Table, index: int, headings: Row) -> Iterator[Row]:
    """Yield the rows of ratings. Rows may end early, but if only the last does, it was cut."""
    width = max(place for place, heading in enumerate(headings) if heading) + 1
    short, count, last = 0, 0, headings
    for row in table.rows_from(index + 1):
        # Blank rows, remarks, units and sums hold no ratings.
        is_unit_row = not count and not any(map(str.isdigit, "".join(row)))
        if not any(map(trimmed, row[1:])) or row == headings or is_unit_row or _is_sum(row):
            continue
        if any(read_number(cell) is not None for cell in row[len(headings) :]):
            raise SemcolorError(
                f"The row {quoted(row[0])} has more cells than there are headings. "
                "With decimal commas, separate cells by semicolons."
            )
        short, count, last = short + (len(row) < width), count + 1, row
        yield row
    if short == 1 < count and len(last) < width:
        raise SemcolorError(
            f"The table is cut short in the row {quoted(last[0])}. "
            "If its last colors are unrated, keep their empty cells."
        )


def _is_sum(row: Row) -> bool:
    return is_total(row[0]) and any((read_number(cell) or 0) > 1 for cell in row[1:])


def _color(columns: ColorColumns, row: Row) -> str:
    if color := columns.read(row):
        return color.hex
    cells = ", ".join(cell_at(row, place) for place in columns.indices)
    raise SemcolorError(f"{quoted(cells)}, in the row {quoted(row[0])}, is not a color.")


def _number(text: str) -> float | None:
    # No rating has thousands, so a comma is always the decimal mark.
    number = read_number(text.replace(",", "."))
    return number / 100 if number is not None and text.endswith("%") else number


def _rating(cell: _Cell) -> float:
    value = _number(cell.text)
    if value is not None and 0 <= value <= 1:
        return value
    problem = "is not a number" if value is None else "is outside 0 to 1; rescale the table"
    raise SemcolorError(
        f"The rating {quoted(cell.text)} for {quoted(cell.concept)} and {cell.color} {problem}."
    )


def _means(cells: Iterable[_Cell], origin: str) -> tuple[Ratings, ...]:
    """Collect the ratings by concept, taking the mean where several people rated one color."""
    concepts: dict[str, tuple[str, dict[str, tuple[float, int]]]] = {}
    stored = 0
    for cell in cells:
        if is_missing(cell.text):
            continue
        if not 0 < len(cell.concept) <= MAX_LABEL_LENGTH:
            raise SemcolorError(
                f"The rating {quoted(cell.text)} for {cell.color} needs a concept "
                f"of 1 to {MAX_LABEL_LENGTH} characters."
            )
        label = unguarded(cell.concept)
        _, sums = concepts.setdefault(label_key(narrowed(label)), (label, {}))
        total, count = sums.get(cell.color, (0, 0))
        sums[cell.color] = total + _rating(cell), count + 1
        stored += not count
        if len(sums) > MAX_COLORS or stored > _MAX_RATINGS:
            raise SemcolorError(
                f"The table is over the limit of {MAX_COLORS:,} colors or {_MAX_RATINGS:,} ratings."
            )
    if not concepts:
        raise SemcolorError("The table has headings but no ratings.")
    return tuple(
        Ratings(label, tuple(sums), tuple(total / count for total, count in sums.values()), origin)
        for label, sums in concepts.values()
    )
