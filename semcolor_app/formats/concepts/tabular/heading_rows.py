"""This module reads headings that take up several rows, and gives each column one name.

Survey tools and statistics offices add rows of questions, descriptions, units or subheadings.
"""

import re
from collections import Counter

from semcolor_app.formats.concepts.tabular import vocabulary
from semcolor_app.formats.concepts.tabular.headings import is_data, mostly
from semcolor_app.formats.tables.cells import (
    heading_key,
    is_total,
    marks_gap,
    read_value,
    table_label,
)
from semcolor_app.formats.tables.periods import read_period
from semcolor_app.formats.tables.table import Row, cell_at, filled

_MOST_ROWS = 10
_MOST_COLUMNS_JUDGED = 100
_IDENTIFIER = re.compile(r"[A-Za-z]\w*?(?:[0-9_]|(?<=[a-z])[A-Z])[\w.#]*|[A-Z]{2,}")
# A row of units, of data types or of humanitarian hashtags has these above the labels.
_ABOUT_A_COLUMN = re.compile(
    r"units?:?|text|string|character|factor|#[a-z]++[0-9]?(?: ?\+\w+)*", re.I
)
# These subheadings only say that the column holds what the heading above them names.
_FILLERS = ("", "response", "open ended response", "estimate", "value")


def heading_span(head: list[Row], after_gap: set[int], first: int) -> range:
    """Return the places in a table's head of all the rows of headings, given one of them."""
    top, end = first, first + 1
    while top and top not in after_gap and _spans(head[top - 1], head[top]):
        top -= 1
    last = min(top + _MOST_ROWS, len(head))
    while end < last and _is_further_heading(head[end], head[top], head[end + 1 :]):
        end += 1
    return range(top, end)


def _spans(above: Row, row: Row) -> bool:
    """Tell whether what might be a title is a row of headings that each stand over several."""
    if not any(above[1:]) or above[0].endswith(":"):
        return False
    stands_alone = any(cell and not cell_at(row, place) for place, cell in enumerate(above))
    return stands_alone or len(set(filter(None, row))) < filled(row)


def _is_further_heading(row: Row, top: Row, body: list[Row]) -> bool:
    """Tell whether a row below the `top` row of headings is one too, judging by the data below."""
    if _is_import_ids(row) or (body and _is_import_ids(body[0])):
        return True
    places = range(min(max(len(row), len(top)), _MOST_COLUMNS_JUDGED))
    data = _from_first_number(body)
    typed = [place for place in places if mostly(_is_number_or_time, place, data)]
    over_numbers = [cell for place in typed if (cell := cell_at(row, place))]
    labels = [cell for place in places if place not in typed and (cell := cell_at(row, place))]
    if typed and not over_numbers and ("Response" in labels or _lists_answers(row, top)):
        return True
    if _describes(row, top) and any(map(_restates, row, top)):
        return True
    if not any(mostly(is_data, place, data) for place in typed if place):
        has_values = any(map(_is_number_or_time, row)) or any(map(is_data, row))
        is_worded = any(not (marks_gap(cell) or is_total(cell)) for cell in over_numbers)
        strangers = [c for place, c in enumerate(row) if c and _is_stranger(c, place, data)]
        is_asking = sum(cell.endswith("?") for cell in strangers) * 2 > filled(row)
        is_apart = is_asking or (is_worded and bool(strangers) and _is_new(row, data))
        return not has_values and (is_apart or (bool(typed) and _describes(row, top)))
    if over_numbers and all(map(_is_time, over_numbers)) and _is_spanned(row, top):
        return not any(mostly(_is_time, i, data) for i in typed if cell_at(row, i))
    if any(map(is_data, over_numbers)):
        return False
    if row[0] and not _is_time(row[0]) and mostly(_is_time, 0, data):
        # Above the times, a row without numbers is a heading unless it names one of the concepts.
        return _is_new(labels, data) or _describes(row, top)
    if not labels:
        return not all(map(marks_gap, over_numbers)) and not _is_time(cell_at(row, typed[0]))
    if any(_is_time(cell) or marks_gap(cell) for cell in over_numbers):
        return False
    if not over_numbers:
        return _names_the_rows(row, top)
    is_heading = [vocabulary.is_usual_heading(c) or _ABOUT_A_COLUMN.fullmatch(c) for c in labels]
    is_varied = len(set(over_numbers)) == len(over_numbers) > 2
    # "Age in years" under "age" is a heading, unlike a remark such as "not asked".
    echoes = {place for place in places if _echoes(cell_at(row, place), cell_at(top, place))}
    is_echo = len(echoes) > 1 and not echoes.isdisjoint(typed)
    return all(is_heading) or is_varied or is_echo or _describes(row, top)


def _is_stranger(cell: str, place: int, data: list[Row]) -> bool:
    """Tell whether the cell never recurs in its column, though the answers below it do."""
    answers = [answer for row in data if (answer := cell_at(row, place))]
    are_questions = any(answer.endswith("?") for answer in answers)
    return cell not in answers and len(set(answers)) < len(answers) and not are_questions


def _is_new(row: Row, data: list[Row]) -> bool:
    return {cell for other in data for cell in other if cell}.isdisjoint(row)


def _echoes(cell: str, heading: str) -> bool:
    """Tell whether the cell is a question, or has a word of its heading among its own."""
    shared = set(heading_key(heading).split()) & set(heading_key(cell).split())
    return cell.endswith("?") or bool(shared)


def _from_first_number(body: list[Row]) -> list[Row]:
    """Return the first rows of data, past any further headings and without lone remarks."""
    rows = [row[:_MOST_COLUMNS_JUDGED] for row in body[:50] if filled(row) > 1]
    starts = (place for place, row in enumerate(rows[:_MOST_ROWS]) if any(map(is_data, row[1:])))
    return rows[next(starts, 0) :]


def _lists_answers(row: Row, top: Row) -> bool:
    """Tell whether this is the row in which SurveyMonkey lists a question's answers."""
    return not row[0] and bool(top[0]) and filled(row) > 1 and _is_spanned(row, top)


def _restates(cell: str, heading: str) -> bool:
    """Tell whether the cell is the question for a heading such as Q1, or the heading in words."""
    is_same = heading_key(cell).replace(" ", "") == heading_key(heading).replace(" ", "")
    return (is_same and " " in cell) or (cell.endswith("?") and bool(re.match("Q[0-9]", heading)))


def _is_spanned(row: Row, top: Row) -> bool:
    """Tell whether some heading of the top row stands over several cells of this one."""
    is_repeated = len(set(filter(None, top))) < filled(top)
    return is_repeated or any(cell and not cell_at(top, i) for i, cell in enumerate(row) if i)


def _is_number_or_time(cell: str) -> bool:
    return read_value(cell) is not None or _is_time(cell)


def _is_time(cell: str) -> bool:
    return read_period(cell) is not None


def _is_import_ids(row: Row) -> bool:
    """Tell whether this is the row of JSON with which Qualtrics ends its headings."""
    return any(re.match(r"""\{["']ImportId""", cell) for cell in row[:3])


def _names_the_rows(row: Row, top: Row) -> bool:
    """Tell whether the row only heads the labels, as "Country" does under "Year, 2023, 2024"."""
    corner = heading_key(top[0])
    if filled(row) > 1 or not row[0] or filled(top) < 2:
        return False
    if re.search(r"\((?:Labels|Codes)\)$", row[0]):
        return True
    if not corner:
        return vocabulary.is_usual_heading(row[0])
    return set(corner.split()) <= vocabulary.TIME_WORDS and any(map(read_period, top))


def _describes(row: Row, top: Row) -> bool:
    """Tell whether the row spells out headings that are identifiers, such as Q1 or B01001_001E."""
    identifiers = sum(_IDENTIFIER.fullmatch(cell) is not None for cell in top)
    is_full = filled(row) >= filled(top) and len(set(row)) > 0.8 * len(row)
    if any("!!" in cell for cell in row):
        return True
    return is_full and identifiers * 2 > filled(top) and any(" " in c or c in top for c in row)


def heading_paths(rows: list[Row], width: int) -> list[list[str]]:
    """Return each column's headings, from the broadest to its own, leaving out units."""
    rows = [(row + [""] * width)[:width] for row in rows]
    has_ids = _is_import_ids(rows[-1])
    if len(rows) > 1 + has_ids and (has_ids or _describes(rows[1], rows[0])):
        rows = [rows[1]]
    elif len(rows) > 1 and _names_the_rows(rows[-1], rows[0]):
        rows = [[rows[-1][0], *rows[0][1:]], *rows[1:-1]]
    paths: list[list[str]] = [[] for _ in range(width)]
    finished: set[int] = set()
    for level, row in enumerate(rows):
        has_below = [any(lower[place] for lower in rows[level + 1 :]) for place in range(width)]
        counts, spanning = Counter(row), ""
        for place, cell in enumerate(row):
            spanning = cell or (spanning if has_below[place] else "")
            if place not in finished:
                # The Census Bureau writes a path in one cell: "Estimate!!Total:!!White alone".
                paths[place] += [table_label(part) for part in spanning.split("!!") if part]
            reaches_on = place + 1 < width and not row[place + 1] and has_below[place + 1]
            if cell and counts[cell] == 1 and not reaches_on:
                finished.add(place)
    return paths


def column_names(paths: list[list[str]]) -> list[str]:
    """Name each column by its own heading, or by its whole path if another has the same."""
    kept = [
        [part.rstrip(":") for part in path if heading_key(part) not in _FILLERS] or path
        if len(path) > 1
        else path
        for path in paths
    ]
    is_margin = [vocabulary.is_uncertainty(" ".join(path)) for path in kept]
    ends = Counter(p[-1] for p, margin in zip(kept, is_margin, strict=True) if p and not margin)
    return [
        path[-1] if path and ends[path[-1]] == 1 and not margin else " ".join(path)
        for path, margin in zip(kept, is_margin, strict=True)
    ]
