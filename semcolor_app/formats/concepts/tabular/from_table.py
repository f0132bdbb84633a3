"""This module reads concepts from a table, as the values of a column or as its headings."""

import tempfile
import threading
from dataclasses import replace
from typing import IO

from semcolor_app.common.errors import SemcolorError, quoted
from semcolor_app.common.labels import label_key
from semcolor_app.common.limits import MAX_CONCEPTS
from semcolor_app.formats.concepts.concept_list import HEADINGS, ChoiceNeeded, ConceptList, merged
from semcolor_app.formats.concepts.tabular.answers import questions_across_columns
from semcolor_app.formats.concepts.tabular.body import Body
from semcolor_app.formats.concepts.tabular.choice import Choice, guess, series_columns
from semcolor_app.formats.concepts.tabular.columns import Column, describe_columns
from semcolor_app.formats.concepts.tabular.drawing import Numbers
from semcolor_app.formats.concepts.tabular.headings import check_lone_row
from semcolor_app.formats.concepts.tabular.layout import Layout, layout_of, with_labels_apart
from semcolor_app.formats.concepts.tabular.locks import lock_columns, may_be_channels, read_locks
from semcolor_app.formats.concepts.tabular.tally import Census
from semcolor_app.formats.tables.cells import is_total, unguarded
from semcolor_app.formats.tables.table import Table, cell_at
from semcolor_app.formats.text.plain import quoted_list
from semcolor_app.project.chart_data import ChartData

_SPOOL_BYTES_IN_MEMORY = 500_000
_SAMPLE_ROWS = 8
_MOST_COLUMNS_SHOWN = 100
# After a column's name, this asks for its cells as they stand, and not split into answers.
_WHOLE = " (whole answers)"


def concepts_in_table(
    table: Table, wanted: str | None, cancel: threading.Event | None = None
) -> ConceptList:
    """Read the concepts from the `wanted` column, or else from where they most likely are."""
    if not table.head:
        raise SemcolorError("No concepts were found: the table is empty.")
    table = with_labels_apart(table)
    layout = layout_of(table, wanted)
    if layout.start == len(table.head) and any(layout.names):
        raise SemcolorError("No concepts were found: the table has headings but no rows.")
    with tempfile.SpooledTemporaryFile(_SPOOL_BYTES_IN_MEMORY) as spool:
        reader = _TableReader(table, layout, spool, cancel)
        is_one_row = layout.start == len(table.head) - 1 and not any(layout.names)
        if is_one_row and not (reader.colors or wanted):
            notes = check_lone_row(table.head[-1])
            return merged(((unguarded(cell), None) for cell in table.head[-1]), notes, layout.title)
        return reader.read(wanted)


class _TableReader:
    """Goes through a table's rows when it is made, and can then read the concepts from them."""

    def __init__(
        self, table: Table, layout: Layout, spool: IO[bytes], cancel: threading.Event | None
    ) -> None:
        self._layout = layout
        self._first_rows = table.head[layout.start :]
        questions = questions_across_columns(layout, self._first_rows)
        self._census = Census(len(layout.names) + len(questions), spool, cancel)
        body = Body(table, layout)
        for rows in filter(None, body.chunks()):
            cells = list(zip(*rows, strict=True))
            self._census.add([*cells, *(question.joined(cells) for question in questions)])
        self._notes = [*filter(None, [layout.doubt]), *body.notes]
        self._columns = describe_columns(layout, questions, self._census.tallies)
        self.colors = lock_columns(self._columns, layout.names, self._first_rows)
        color_places = self.colors.indices if self.colors else ()
        self._plain = [column for column in self._columns if column.index not in color_places]
        for column in self._plain if self.colors else []:
            column.rules = column.rules._replace(verbatim=True)
        if not (self.colors or any(layout.names)) and may_be_channels(self._columns):
            self._notes.append("If the numbers are colors, head their columns R, G and B.")
        self._series = [] if self.colors else series_columns(self._plain)
        self._numbers = Numbers(self._census, self._plain, table.decimal_mark)

    def read(self, wanted: str | None) -> ConceptList:
        filled = [column for column in self._plain if column.kind != "empty"]
        if wanted:
            choice = Choice(self._named(wanted))
        else:
            choice = guess(filled or self._columns, self._series, self._census.rows)
        column = choice.column
        self._notes += [choice.note] if choice.note else []
        found = self._from_column(column) if column else self._from_headings()
        if len(filled) == 1 and not any(self._layout.names):
            return found
        return replace(
            found,
            category_columns=self._offered(column),
            column=column.name if column else HEADINGS,
            data_column=(column.heading.strip() or column.name) if column else None,
            in_doubt=choice.in_doubt,
            sample=self._sample(),
        )

    def _named(self, wanted: str) -> Column | None:
        """Find a column by any of its headings, in any letter case, or by its number."""
        if self._series and label_key(wanted) in (label_key(HEADINGS), "headings"):
            return None
        columns, name = self._columns, wanted.removesuffix(_WHOLE)
        matches = [
            *(column for column in columns if column.name == name),
            *(column for column in columns if label_key(column.name) == label_key(name)),
            *(column for column in columns if label_key(column.heading) == label_key(name)),
            *(column for column in columns if str(column.index + 1) == name.strip()),
        ]
        if not matches:
            names = quoted_list([column.name for column in columns], 12)
            message = f"No column is called {quoted(wanted)}. There are {names}."
            raise ChoiceNeeded(message, self._offered(None))
        if name == wanted:
            return matches[0]
        column = matches[0]
        return replace(column, name=column.name + _WHOLE, rules=column.rules._replace(split=False))

    def _offered(self, chosen: Column | None) -> tuple[str, ...]:
        """Return the names of the columns that the user might want the concepts from."""
        names = []
        for column in self._plain[:_MOST_COLUMNS_SHOWN]:
            is_other = column.is_aside or (column.is_measure and not column.from_survey)
            if column is chosen or not (is_other or not column.tally.is_complete):
                found = column.categories
                if found.counts and not found.over_limit:
                    names.append(column.name)
                    names += (
                        [column.name + _WHOLE]
                        if found.is_split and column.index < len(self._layout.names)
                        else []
                    )
        names += [chosen.name] if chosen and chosen.name not in names else []
        return (*names, *([HEADINGS] if self._series else []))

    def _sample(self) -> tuple[tuple[str, ...], ...]:
        columns = self._columns[: min(len(self._layout.names), _MOST_COLUMNS_SHOWN)]
        rows = [tuple(cell_at(row, c.index) for c in columns) for row in self._first_rows]
        return (tuple(column.name for column in columns), *rows[:_SAMPLE_ROWS])

    def _from_headings(self) -> ConceptList:
        series = [column for column in self._series if not is_total(column.name)]
        if len(series) > MAX_CONCEPTS:
            message = f"There are more column headings than the limit of {MAX_CONCEPTS} concepts."
            raise ChoiceNeeded(message, self._offered(None))
        found = merged(((column.name, None) for column in series), self._notes, self._layout.title)
        by_key = {label_key(column.name): column for column in reversed(series)}
        series = [by_key[label_key(label)] for label in found.labels]
        # A heading that stands over several columns is the key of none of them.
        spellings = {
            label: (column.heading,)
            for label, column in zip(found.labels, series, strict=True)
            if column.heading.strip() and column.heading != label
            if column.heading.strip() not in self._layout.paths[column.index][:-1]
        }
        data = self._numbers.by_heading(series, found.labels) if series else None
        return replace(found, data=data, spellings=spellings)

    def _from_column(self, column: Column) -> ConceptList:
        categories, name = column.categories, quoted(column.name)
        if categories.over_limit:
            advice = " For the headings instead, use --column headings." if self._series else ""
            offered = tuple(other for other in self._offered(None) if other != column.name)
            raise ChoiceNeeded(f"The column {name} has {categories.over_limit}.{advice}", offered)
        if not categories.counts:
            raise SemcolorError(f"No concepts were found: the column {name} is empty.")
        if categories.missing:
            self._notes.append(f"Left out as missing values: {quoted_list(categories.missing)}.")
        if categories.is_split and column.index < len(self._layout.names):
            self._notes.append(
                "Cells that hold several answers were split. "
                f"To keep them whole, use --column {quoted(column.name + _WHOLE, 300)}."
            )
        labels = list(categories.counts)
        data = self._numbers.by_column(column, labels)
        if totals := _totals(column, data):
            self._notes.append(f"Left out as the table's total: {quoted_list(totals)}.")
            labels = [label for label in labels if label not in totals]
            data = self._numbers.by_column(column, labels)
        colors = self.colors if self.colors and column.index not in self.colors.indices else None
        locks = read_locks(self._census, column, colors, self._notes) if colors else {}
        items = ((label, locks.get(label)) for label in labels)
        spellings = {label: tuple(categories.spellings[label]) for label in labels}
        return replace(
            merged(items, self._notes, self._layout.title),
            # The numbers of a legend are the codes of its classes.
            data=None if locks and _is_legend(self._plain) else data,
            spellings={label: own for label, own in spellings.items() if own != (label,)},
        )


def _is_legend(columns: list[Column]) -> bool:
    codes = {"value", "class", "alpha", "a", "opacity"}
    return all(column.words <= codes for column in columns if column.is_measure)


def _totals(column: Column, data: ChartData | None) -> list[str]:
    """Return the labels that sum up the others: a closing "Total", or one that outweighs each."""
    counts = column.categories.counts
    totals = [label for label in counts if is_total(label)]
    if not totals or data is None or data.value is None or len(counts) - len(totals) < 2:
        return []
    values = replace(data, x=None, aggregate="sum").series(list(counts)).values[:, 0]
    sums = {label: abs(value) for label, value in zip(counts, values, strict=True)}
    others = [value for label, value in sums.items() if label not in totals]
    last = next(reversed(counts))
    return [
        label
        for label in totals
        if (label == last and counts[label] == 1)
        or not any(sums[label] < value for value in others)
    ]
