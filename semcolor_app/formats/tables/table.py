"""This module defines a table whose rows are read once, as they are needed."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import chain
from typing import Any

from semcolor_app.common.errors import SemcolorError
from semcolor_app.formats.text.plain import trimmed

Row = list[str]

_MAX_COLUMNS = 16_384  # As in Excel.
_HEAD_ROWS = 200
_HEAD_CELLS = 100_000


class TextCell(str):
    """Marks a cell that its file stores as text, though it reads as a number."""


def text_cell(text: str) -> str:
    """Return the cell for a value that a typed format, such as JSON or XLSX, stores as text."""
    return TextCell(text) if text[-1:].isdigit() and text[:1] in "-0123456789" else text


@dataclass
class Table:
    """Holds a table's first rows and streams the rest.

    `head` has the first rows that are not blank, with their cells trimmed, and `raw_head` has them
    as they were. `after_gap` has the places in the head that follow a blank row. `has_headings` is
    None unless the format says whether the first row is headings.
    """

    head: list[Row]
    rest: Iterator[Row]
    name: str = ""
    decimal_mark: str = "."
    has_headings: bool | None = None
    after_gap: set[int] = field(default_factory=set)
    raw_head: list[Row] = field(default_factory=list)

    @classmethod
    def of(cls, rows: Iterable[Row], **known: Any) -> "Table":
        """Read the first rows. `known` gives any of `name`, `decimal_mark` and `has_headings`."""
        table = cls([], iter(rows), **known)
        cells = 0
        for row in table.rest:
            if len(row) > _MAX_COLUMNS:
                raise SemcolorError(f"The table is over the limit of {_MAX_COLUMNS:,} columns.")
            if any(cleaned := [trimmed(cell) for cell in row]):
                table.head.append(cleaned)
                table.raw_head.append(row)
                cells += len(row)
                if len(table.head) == _HEAD_ROWS or cells > _HEAD_CELLS:
                    break
            else:
                table.after_gap.add(len(table.head))
        return table

    def rows_from(self, index: int) -> Iterator[Row]:
        """Return the rows from this place in the head to the end. This works only once."""
        return chain(self.head[index:], self.rest)

    def raw_rows(self, index: int) -> Iterator[Row]:
        """Return the same rows as `rows_from`, but with no cell trimmed."""
        return chain(self.raw_head[index:], self.rest)


def cell_at(row: Row, index: int) -> str:
    """Return the row's trimmed cell at this place, or "" if the row is shorter."""
    return trimmed(row[index]) if index < len(row) else ""


def filled(row: Row) -> int:
    """Count the row's cells that are not empty."""
    return sum(map(bool, row))
