"""This module finds a table's title, headings and columns from its first rows."""

from dataclasses import dataclass

from semcolor_app.common.errors import SemcolorError, quoted
from semcolor_app.common.labels import label_key
from semcolor_app.formats.concepts.columns import Column, describe
from semcolor_app.formats.concepts.headings import VALUE_WORDS, doubt_about_headings, first_row
from semcolor_app.formats.tables.cells import unguarded
from semcolor_app.formats.tables.color_columns import ColorColumns, color_columns
from semcolor_app.formats.tables.table import Row, Table
from semcolor_app.formats.text.names import made_unique
from semcolor_app.formats.text.plain import quoted_list


@dataclass(frozen=True)
class Layout:
    """`start` is the first row of data. `headings` are blank if the table has none."""

    title: str | None
    start: int
    headings: Row
    columns: list[Column]
    colors: ColorColumns | None
    doubt: str | None

    @property
    def color_places(self) -> tuple[int, ...]:
        return self.colors.indices if self.colors else ()

    @property
    def is_one_column(self) -> bool:
        return sum(column.kind != "empty" for column in self.columns) == 1

    @property
    def series(self) -> list[Column]:
        """The headed columns of numbers, if there are several: Year, Coal, Gas, Solar."""
        headed = [c for c in self.columns if c.is_measure and self.headings[c.index]]
        is_count_of_codes = len(self.columns) == 2 and self.columns[1].words & VALUE_WORDS
        return headed if len(headed) > 1 and not (self.colors or is_count_of_codes) else []

    def column(self, wanted: str) -> Column:
        """By its name, in any letter case, or by its number."""
        names = [column.name for column in self.columns]
        for spellings, name in (
            (names, wanted),
            (list(map(label_key, names)), label_key(wanted)),
            ([str(number + 1) for number in range(len(names))], wanted.strip()),
        ):
            if name in spellings:
                return self.columns[spellings.index(name)]
        raise SemcolorError(
            f"No column is called {quoted(wanted)}. There are {quoted_list(names, 12)}."
        )


def layout_of(table: Table, wanted: str | None) -> Layout:
    first, has_headings = first_row(table)
    if wanted:
        # The user's word settles a doubt about which row holds the headings.
        near = [index for index in (first, first - 1, first + 1) if 0 <= index < len(table.head)]
        for index in near if not wanted.isdigit() else []:
            if label_key(wanted) in map(label_key, table.head[index]):
                first, has_headings = index, True
                break
    body = table.head[first + has_headings :]
    width = max(map(len, table.head[first:]))
    headings = ((table.head[first] if has_headings else []) + [""] * width)[:width]
    names = [unguarded(name) or f"Column {place + 1}" for place, name in enumerate(headings)]
    columns = [
        describe(place, name, headings[place], body)
        for place, name in enumerate(made_unique(names, " "))
    ]
    title = next(filter(None, table.head[0])).strip("#: ") if first else None
    is_settled = wanted or table.has_headings is not None
    below = table.head[first + 1 :]
    doubt = None if is_settled else doubt_about_headings(table.head[first], below, has_headings)
    colors = _locks(columns, headings, body)
    return Layout(title, first + has_headings, headings, columns, colors, doubt)


def _locks(columns: list[Column], headings: Row, body: list[Row]) -> ColorColumns | None:
    """Codes lock concepts in any table. Beside further columns, "red" or R, G, B are just data."""
    used = [column for column in columns if column.kind != "empty"]
    if len(used) == 2 and not any(headings):
        headings = ["color" if column is used[1] else "" for column in columns]
    for found in color_columns(headings, body):
        column, others = columns[found.indices[0]], len(used) - len(found.indices)
        if others == 1 or (others > 1 and (column.kind == "code" or "hex" in column.words)):
            return found
    return None
