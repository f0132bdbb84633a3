"""This module judges what each column of a table is for, by its heading and first rows."""

import math
import re
from dataclasses import dataclass
from typing import Literal

from semcolor_app.formats.concepts.headings import (
    CATEGORY_WORDS,
    KIND_WORDS,
    TIME_WORDS,
    VALUE_WORDS,
)
from semcolor_app.formats.concepts.tally import Tally
from semcolor_app.formats.tables.cells import heading_key, is_missing, read_number
from semcolor_app.formats.tables.color_columns import is_coded
from semcolor_app.formats.tables.table import Row, cell_at

Kind = Literal["empty", "text", "number", "time", "code"]

_MONTHS = (
    "jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?"
    "|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?"
)
_TIME = re.compile(
    r"[0-9]{1,4}[-/.][0-9]{1,2}[-/.][0-9]{1,4}.*|[0-9]{1,2}:[0-9]{2}.*"
    r"|(?:19|20)[0-9]{2}(?:[-/ ]?[qwm]?[01]?[0-9])?|q[1-4](?:\W.*)?"
    rf"|(?:[0-9]{{1,2}}\W)?(?:{_MONTHS})(?:\W+[0-9]+)*",
    re.IGNORECASE,
)
_SERIAL_WORDS = frozenset({"id", "no", "nr", "number", "index", "code", "rank", "zip", "unnamed"})
_ASIDE_WORDS = frozenset({"note", "notes", "comment", "comments", "description", "url", "unit"})


@dataclass(frozen=True)
class Column:
    index: int
    name: str
    kind: Kind
    words: frozenset[str]

    @property
    def is_measure(self) -> bool:
        return self.kind == "number" and not self.words & _SERIAL_WORDS


def describe(index: int, name: str, heading: str, body: list[Row]) -> Column:
    words = frozenset(heading_key(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", heading)).split())
    cells = [cell for row in body if not is_missing(cell := cell_at(row, index))]
    is_blank = not any(cell_at(row, index) for row in body)
    return Column(index, name, "empty" if is_blank else _kind(cells, words), words)


def _kind(cells: list[str], words: frozenset[str]) -> Kind:
    if not cells:
        return "code"  # Nothing but marks such as "n/a".
    if words and words <= TIME_WORDS:
        return "time"
    if sum(read_number(cell) is not None for cell in cells) >= 0.7 * len(cells):
        if not words and cells in (_counting(0, len(cells)), _counting(1, len(cells))):
            return "code"  # The row numbers that pandas and R add.
        are_years = len(set(cells)) > 1 and all(map(_TIME.fullmatch, cells))
        return "time" if are_years and not words & VALUE_WORDS else "number"
    if all(map(_TIME.fullmatch, cells)):
        return "time"
    return "code" if sum(map(is_coded, cells)) * 2 > len(cells) else "text"


def _counting(start: int, length: int) -> list[str]:
    return [str(number) for number in range(start, start + length)]


def category_score(column: Column, tally: Tally, rows: int) -> float:
    """How likely a chart is to be colored by this column. A gap under 1 is a close call."""
    labels = [category.label for category in tally.categories.values()]
    filled = tally.filled
    score = {"text": 6.0, "time": 1.0, "number": 0.0, "code": -2.0, "empty": -4.0}[column.kind]
    if column.words & CATEGORY_WORDS:
        score += 3
    elif column.words & KIND_WORDS:
        score += 0.5
    if column.words & (_SERIAL_WORDS | _ASIDE_WORDS):
        score -= 3
    if len(labels) == 1 < rows:
        score -= 4
    if {label.lower() for label in labels} <= {"yes", "no", "true", "false", "y", "n"}:
        score -= 2
    if sum(any(map(str.isdigit, label)) for label in labels) * 2 > len(labels):
        score -= 1.2
    score -= 2 * (sum(map(len, labels)) > 40 * len(labels))
    score -= 3 * (1 - filled / rows)
    score -= max(0, math.log2(len(labels) / 16))
    return score + 0.4 * (filled > len(labels) > 1)


def value_column(columns: list[Column]) -> Column | None:
    measures = [column for column in columns if column.is_measure]
    return next(iter([c for c in measures if c.words & VALUE_WORDS] + measures), None)
