"""This module finds where a table's titles end, and whether its first row is headings."""

import re
from collections import Counter
from collections.abc import Callable
from itertools import pairwise
from statistics import median_low

from semcolor_app.common.errors import SemcolorError, quoted
from semcolor_app.common.labels import label_key
from semcolor_app.formats.concepts.tabular.vocabulary import (
    CATEGORY_WORDS,
    KIND_WORDS,
    SUBJECT_WORDS,
    TIME_WORDS,
    VALUE_WORDS,
    heading_words,
    is_usual_heading,
)
from semcolor_app.formats.tables.cells import (
    heading_key,
    is_missing,
    marks_gap,
    read_value,
)
from semcolor_app.formats.tables.color_columns import is_coded, is_color_heading, is_written_color
from semcolor_app.formats.tables.periods import read_period
from semcolor_app.formats.tables.table import Row, Table, cell_at, filled

_TITLE_WORDS = re.compile(r"\b(?:by|list|my|our|categories|concepts|(?:19|20)[0-9]{2})\b", re.I)
# Beside a year, these show a row of headings.
_OVER_LABELS = SUBJECT_WORDS | {"name", "code", "area", "geography"}
_COMMENT = re.compile("# (?!of )")
_MOST_TITLE_ROWS = 30


def check_lone_row(row: Row) -> list[str]:
    """Refuse a table's only row if it is plainly headings, and return a note if it may be."""
    cells = [cell for cell in row if cell]
    usual = [cell for cell in cells if is_usual_heading(cell) or is_color_heading(cell)]
    if len(usual) * 2 > len(cells):
        raise SemcolorError("No concepts were found: the table has headings but no rows.")
    telling = TIME_WORDS | VALUE_WORDS | {"id", "code", "name"}
    if usual or any(heading_words(cell) & telling for cell in cells):
        return ["The table has only one row, which was read as concepts and not as headings."]
    return []


def heads_list(first: str, rest: list[str], from_sheet: bool) -> bool:
    """Tell whether the first cell of a single column is its heading."""
    key = heading_key(first)
    if key in CATEGORY_WORDS or (from_sheet and key in KIND_WORDS):
        return True
    counts = Counter(map(label_key, rest))
    if label_key(first) in counts:
        return False
    repeated = sum(count > 1 for count in counts.values())
    if repeated > 1 and len(rest) >= (1.5 if from_sheet else 2) * len(counts):
        return True
    if not from_sheet or len(rest) < 2:
        return False
    subjects = [heading_key(cell).removesuffix("s") in SUBJECT_WORDS for cell in (first, *rest)]
    if subjects[0] and not any(subjects[1:]):
        return True
    if first.islower():
        return all(cell[:1].isupper() for cell in rest)
    return first.istitle() and len(rest) > 2 and all(map(str.islower, rest))


def reads_as_title(first: str, rest: list[str]) -> bool:
    """Tell whether a line that stands apart above a list is too wordy to be one of its items."""
    words, most = len(first.split()), max(len(line.split()) for line in rest)
    has_title_word = _TITLE_WORDS.search(first) and not any(map(_TITLE_WORDS.search, rest))
    return words > max(most, 2) or (words > 1 and bool(has_title_word))


def doubt_about_headings(row: Row, body: list[Row], taken: bool) -> str | None:
    """Return a note if nothing shows whether the first row of words is headings or data."""
    first = _first_cell(row)
    if not body or _differs(row, body) or heading_key(first) in CATEGORY_WORDS:
        return None
    # "Product" may as well be the first of a list of departments.
    is_list = max(map(filled, [row, *body])) == 1
    has_repeats = len(set(map(_first_cell, body))) < len(body)
    if any(map(is_usual_heading, row[:100])) and (has_repeats or not is_list):
        return None
    if taken:
        is_all_words = not any(map(is_data, row[:100]))
        return f"{quoted(first)} was read as a heading, not as a concept." if is_all_words else None
    if not is_list or any(first in other for other in body):
        return None
    return f"If {quoted(first)} is a heading and not a concept, give --column {quoted(first)}."


def first_row(table: Table) -> tuple[int, bool]:
    """Return the place of the first row below any titles, and whether that row holds headings."""
    head = table.head
    if table.has_headings is not None:
        return 0, table.has_headings
    # Footnotes below the last row of numbers say nothing about the width of the table.
    numbered = [
        i for i, row in enumerate(head) if any(map(is_data, row[1:100])) and filled(row) > 1
    ]
    rows = head[: numbered[-1] + 1] if len(numbered) > 1 else head
    typical = median_low(map(filled, rows[len(rows) // 2 :]))
    # A short table under a long title may have more of its rows in the title.
    typical = max(typical, min(2, filled(rows[-1])))
    start = 0
    while start < min(len(head) - 1, _MOST_TITLE_ROWS) and _is_title(table, start, typical):
        start += 1
    if max(map(filled, head[start:])) == 1:
        first, *rest = map(_first_cell, head[start:])
        return start, bool(rest) and heads_list(first, rest, from_sheet=True)
    has_headings = _are_headings(head[start], head[start + 1 :])
    # Short rows straight above data are data that lacks some cells.
    while not has_headings and start and start not in table.after_gap and _is_padded(head, start):
        start -= 1
    return start, has_headings


def _is_padded(head: list[Row], start: int) -> bool:
    return len(head[start - 1]) == len(head[start]) and not head[start - 1][0].endswith(":")


def _is_title(table: Table, index: int, typical: int) -> bool:
    """Tell whether this row is a title. `typical` is the number of filled cells in a data row."""
    row, below = table.head[index], table.head[index + 1 :]
    first = _first_cell(row)
    if _COMMENT.match(first) or first.endswith(":"):
        return True
    if filled(row) == 1 and typical > 1:
        is_corner_blank = not row[0] and typical == 2 and not _are_headings(below[0], below[1:])
        return not is_corner_blank
    # It is narrow, and the headings of a far wider table follow before any numbers do.
    if filled(row) * 2 < typical and _precedes_headings(table.head[index:], typical):
        return True
    # A gap soon after it, and then a wider row or a heading.
    for later in range(index + 1, min(index + 8, len(table.head) - 1)):
        other = table.head[later]
        is_heading = typical == 1 == filled(row) and is_usual_heading(_first_cell(other))
        if later in table.after_gap and (is_heading or filled(other) > filled(row)):
            return True
        if later in table.after_gap and _follows_preamble(table.head, index, later):
            return True
    if typical == 1:
        items = list(map(_first_cell, below))
        stands_apart = table.after_gap - {0, len(table.head)} == {index + 1}
        is_above_heading = len(items) > 1 and heading_key(items[0]) in CATEGORY_WORDS
        return is_above_heading or (stands_apart and reads_as_title(first, items))
    is_short = filled(row) < typical - 1 or (filled(row) < typical and bool(row[0]))
    return is_short and len(below) > 1 and _differs(below[0], below[1:])


def _precedes_headings(rows: list[Row], typical: int) -> bool:
    wide = next((place for place, row in enumerate(rows) if filled(row) * 2 >= typical), 0)
    has_numbers = any(read_value(cell) is not None for row in rows[:wide] for cell in row[2:])
    return bool(wide) and not has_numbers and _are_headings(rows[wide], rows[wide + 1 :])


def _follows_preamble(head: list[Row], start: int, place: int) -> bool:
    """Tell whether the rows from `start` hold no numbers, and headings over numbers then follow."""
    if any(is_data(cell) for row in head[start:place] for cell in row[1:100]):
        return False
    row, body = head[place], head[place + 1 :]
    return mostly(is_data, 1, body) and filled(row) > 1 and _are_headings(row, body)


def _first_cell(row: Row) -> str:
    return next(filter(None, row))


def is_data(cell: str) -> bool:
    """Tell whether the cell is a number or a color code."""
    return read_value(cell) is not None or is_coded(cell)


def _differs(row: Row, body: list[Row]) -> bool:
    """Tell whether a word of this row stands over a column of numbers, codes or dates."""
    return any(
        not is_missing(cell)
        and not is_data(cell)
        and (
            mostly(is_data, index, body)
            or (len(row) > 1 and not read_period(cell) and mostly(_is_date, index, body))
        )
        for index, cell in enumerate(row[:100])
    )


def _is_date(cell: str) -> bool:
    period = read_period(cell)
    return period is not None and period.year > 0


def mostly(test: Callable[[str], bool], index: int, body: list[Row]) -> bool:
    """Tell whether most of the first cells of a column pass the test, leaving gaps aside."""
    cells = [cell for row in body[:30] if not marks_gap(cell := cell_at(row, index))]
    return sum(map(test, cells)) * 2 > len(cells)


def _are_headings(row: Row, body: list[Row]) -> bool:
    last = len(row) - 1
    if not body or any(map(is_coded, row)):
        return False
    if filled(row) == 2 and is_written_color(row[last]) and mostly(is_written_color, last, body):
        return False
    if _differs(row, body) or any(heading_key(cell) in CATEGORY_WORDS for cell in row[:100]):
        return True
    numbers = [number for cell in row if (number := read_value(cell)) is not None]
    are_years = all(1800 <= number <= 2200 and number.is_integer() for number in numbers)
    steps = [later - earlier for earlier, later in pairwise(numbers)]
    is_run = steps == [1] or (len(steps) > 1 and min(steps) == max(steps) > 0)
    # "Industry,2023,2024" and "Month,1,2,3" head a table, but "Industry,30" is a row of one.
    if (are_years or is_run) and any(is_usual_heading(c) or is_color_heading(c) for c in row[:100]):
        return True
    if numbers and are_years and any(heading_words(cell) & _OVER_LABELS for cell in row[:100]):
        return True
    if not row[last] and mostly(is_data, last, body):
        return False
    if numbers:
        return are_years and (min(steps, default=0) > 0 or set(steps) == {-1})
    return not any(
        cell and cell_at(other, i) == cell for other in body for i, cell in enumerate(row)
    )
