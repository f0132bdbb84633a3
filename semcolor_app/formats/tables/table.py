"""A table whose rows are read once, as they are needed."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import chain

from semcolor_app.common.errors import SemcolorError
from semcolor_app.formats.text.plain import trimmed

Row = list[str]

_MAX_COLUMNS = 16_384  # As in Excel.
_HEAD_ROWS = 200
_HEAD_CELLS = 100_000


@dataclass
class Table:
    """`head` holds the first rows that are not blank, trimmed; `rest` streams the others."""

    head: list[Row]
    rest: Iterator[Row]
    name: str = ""
    decimal_mark: str = "."
    has_headings: bool | None = None
    after_gap: set[int] = field(default_factory=set)

    @classmethod
    def of(cls, rows: Iterable[Row], name: str = "", decimal_mark: str = ".") -> "Table":
        table = cls([], iter(rows), name, decimal_mark)
        cells = 0
        for row in table.rest:
            if len(row) > _MAX_COLUMNS:
                raise SemcolorError(f"The table is over the limit of {_MAX_COLUMNS:,} columns.")
            if any(row := [trimmed(cell) for cell in row]):
                table.head.append(row)
                cells += len(row)
                if len(table.head) == _HEAD_ROWS or cells > _HEAD_CELLS:
                    break
            else:
                table.after_gap.add(len(table.head))
        return table

    def rows_from(self, index: int) -> Iterator[Row]:
        return chain(self.head[index:], self.rest)


def cell_at(row: Row, index: int) -> str:
    return trimmed(row[index]) if index < len(row) else ""


def filled(row: Row) -> int:
    return sum(map(bool, row))
