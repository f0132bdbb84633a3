"""This module finds a table's title, its headings and the row at which its data starts."""

import re
from dataclasses import dataclass

from semcolor_app.common.labels import label_key
from semcolor_app.formats.concepts.tabular.heading_rows import (
    column_names,
    heading_paths,
    heading_span,
)
from semcolor_app.formats.concepts.tabular.headings import doubt_about_headings, first_row
from semcolor_app.formats.tables.table import Row, Table, cell_at

# Eurostat's TSV files join all their labels in the first cell: "freq,unit,geo\TIME_PERIOD".
_JOINED_HEADINGS = re.compile(r"\w+(?:,[\w ]+)+\\[\w ]+")
_MOST_TITLE_ROWS = 30


@dataclass(frozen=True)
class Layout:
    """Says how a table begins. `start` is the place in its head of the first row of data.

    `margin` counts the blank columns on the left. `headings` has the first row of headings as the
    file spells it, `paths` has each column's headings from every row, and `names` has what each
    column is called. All are blank for a column without a heading. `doubt` is a note for the user
    if the headings may have been misjudged.
    """

    title: str | None
    start: int
    margin: int
    headings: Row
    paths: list[list[str]]
    names: list[str]
    doubt: str | None


def with_labels_apart(table: Table) -> Table:
    """Return the table with a column for each of the labels that one column joins, if any."""
    for start, headings in enumerate(table.head[:_MOST_TITLE_ROWS]):
        for at, heading in enumerate(headings):
            if len(headings) > 1 and _JOINED_HEADINGS.fullmatch(heading):
                rows = (
                    [*row[:at], *cell_at(row, at).partition("\\")[0].split(","), *row[at + 1 :]]
                    for row in table.raw_rows(start)
                )
                return Table.of(rows, name=table.name, has_headings=True)
    return table


def layout_of(table: Table, wanted: str | None) -> Layout:
    """Find the table's layout. `wanted` is the column that the user named, if any."""
    head = table.head
    first, has_headings = first_row(table)
    margin = min(next(i for i, cell in enumerate(row) if cell) for row in head[first:])
    inner = [row[margin:] or [""] for row in head]
    span = heading_span(inner, table.after_gap, first) if has_headings else range(first, first)
    if table.has_headings:
        span = range(1)
    if wanted and not wanted.isdigit():
        # The user's word settles a doubt about which row holds the headings.
        near = [i for i in (*span, first, first - 1, first + 1) if 0 <= i < len(head)]
        named = [i for i in near if label_key(wanted) in map(label_key, head[i])]
        if named and named[0] not in span:
            span = range(named[0], named[0] + 1)
    width = max(map(len, head[span.start :]))
    headings = ((table.raw_head[span.start] if span else []) + [""] * width)[:width]
    paths: list[list[str]] = [[] for _ in range(margin)]
    paths += heading_paths([inner[i] for i in span] or [[""]], width - margin)
    title = next(filter(None, head[0])).strip("#: ") if span.start else None
    is_settled = wanted or table.has_headings is not None
    doubt = None if is_settled else doubt_about_headings(head[first], head[first + 1 :], bool(span))
    if len(span) > 1:
        doubt = f"The first {len(span)} rows of the table were read as its headings."
    return Layout(title, span.stop, margin, headings, paths, column_names(paths), doubt)
