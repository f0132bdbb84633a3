"""This module reads concepts from a table, as the values of a column or as its headings."""

import re
import threading
from dataclasses import replace

from semcolor_app.common.errors import SemcolorError, quoted
from semcolor_app.common.labels import label_key
from semcolor_app.formats.concepts.columns import Column, category_score, value_column
from semcolor_app.formats.concepts.concept_list import HEADINGS, ConceptList, Item, merged
from semcolor_app.formats.concepts.headings import refuse_headings_alone
from semcolor_app.formats.concepts.layout import Layout, layout_of
from semcolor_app.formats.concepts.tally import ROWS_KEPT, Category, Tally, tally_rows
from semcolor_app.formats.tables.cells import decimal_mark, is_total, read_number, unguarded
from semcolor_app.formats.tables.color_columns import ColorColumns
from semcolor_app.formats.tables.table import Table, cell_at, filled
from semcolor_app.formats.text.plain import quoted_list
from semcolor_app.project.chart_data import ChartData

_MOST_CANDIDATES = 40
_LEAST_SCORE = 2.0
_CLOSE_CALL = 1.0

_REMARK = re.compile(r": |^#|^\*")


def concepts_in_table(
    table: Table, wanted: str | None, cancel: threading.Event | None = None
) -> ConceptList:
    if not table.head:
        raise SemcolorError("No concepts were found: the table is empty.")
    layout = layout_of(table, wanted)
    if layout.start == len(table.head) - 1 and not (
        any(layout.headings) or layout.colors or wanted
    ):
        refuse_headings_alone(table.head[-1])
        return merged(((unguarded(cell), None) for cell in table.head[-1]), title=layout.title)
    wants_headings = layout.series and label_key(wanted or "") in (label_key(HEADINGS), "headings")
    column = layout.column(wanted) if wanted and not wants_headings else None
    others = [c for c in layout.columns if c is not column and c.index not in layout.color_places]
    measure = value_column(others)
    sampled = [*layout.color_places, *([measure.index] if measure else [])]
    ranked = sorted(layout.columns, key=lambda c: (c is not column, c.kind != "text", c.is_measure))
    tallies = {candidate: Tally(candidate.index) for candidate in ranked[:_MOST_CANDIDATES]}
    tally_rows(table.rows_from(layout.start), layout.headings, tallies.values(), sampled, cancel)

    notes = [layout.doubt] if layout.doubt else []
    if not wanted:
        column = _guess(layout, tallies, notes)
    if column is None:
        found = _from_headings(table, layout, notes)
    else:
        measure = None if measure is column else measure
        found = _from_column(table, layout, column, tallies[column], measure, notes)
    if layout.is_one_column and not any(layout.headings):
        return found
    offered = [
        c.name
        for c in layout.columns
        if c is column
        or (c in others and c in tallies and tallies[c].categories and not c.is_measure)
    ]
    offered += [HEADINGS] if layout.series else []
    return replace(
        found,
        category_columns=tuple(offered),
        data_column=column.name if column else None,
        column=column.name if column else HEADINGS,
    )


def _guess(layout: Layout, tallies: dict[Column, Tally], notes: list[str]) -> Column | None:
    """The likeliest column, or None for the headings of a table with a series per column."""
    rows = max(tally.filled for tally in tallies.values())
    scores = {
        column: category_score(column, tally, rows) - 5 * (column.index in layout.color_places)
        for column, tally in tallies.items()
        if tally.categories
    }
    ranked = sorted(scores, key=lambda column: (-scores[column], column.index))
    worded = [c for c in ranked if c.kind == "text" and scores[c] > _LEAST_SCORE]
    if not any(len(tallies[column].categories) > 1 or not layout.series for column in worded):
        if overfull := [c for c, tally in tallies.items() if c.kind == "text" and tally.over_limit]:
            return overfull[0]
        if layout.series:
            rivals = [column.name for column in ranked if not column.is_measure]
            advice = f"; for a column instead, use --column {quoted(rivals[0])}" if rivals else ""
            notes.append(f"The column headings were read as the concepts{advice}.")
            return None
    if not ranked:
        return next(iter(tallies))
    best = ranked[0]
    if rivals := [
        column.name for column in ranked[1:] if scores[best] - scores[column] < _CLOSE_CALL
    ]:
        notes.append(
            f"The concepts come from the column {quoted(best.name)}, but {quoted_list(rivals)} "
            f"could also hold them; choose with --column {quoted(rivals[0])}."
        )
    elif best.kind != "text" and not layout.is_one_column:
        notes.append(
            f"No column plainly holds categories, so {quoted(best.name)} was read (see --column)."
        )
    return best


def _numbers(cells: dict[str, list[str]], usual_mark: str) -> dict[str, tuple[float, ...]]:
    mark = decimal_mark((cell for part in cells.values() for cell in part), usual_mark)
    values = {
        label: tuple(n for cell in part if (n := read_number(cell, mark)) is not None)[:ROWS_KEPT]
        for label, part in cells.items()
    }
    return {label: numbers for label, numbers in values.items() if numbers}


def _from_headings(table: Table, layout: Layout, notes: list[str]) -> ConceptList:
    series = {c.name: c.index for c in layout.series if not is_total(c.name)}
    found = merged(((name, None) for name in series), notes, layout.title)
    body = table.head[layout.start :]
    cells = {label: [cell_at(row, series[label]) for row in body] for label in series}
    values = _numbers(cells, table.decimal_mark)
    return replace(found, data=ChartData.from_values(values))


def _from_column(
    table: Table,
    layout: Layout,
    column: Column,
    tally: Tally,
    measure: Column | None,
    notes: list[str],
) -> ConceptList:
    if tally.over_limit:
        raise SemcolorError(f"The column {quoted(column.name)} has {tally.over_limit}.")
    categories = list(tally.categories.values())
    if not categories:
        raise SemcolorError(f"No concepts were found: the column {quoted(column.name)} is empty.")
    if measure and (footer := _footer(table, layout, column, categories)):
        notes.append(f"Left out as the table's footer: {quoted_list(footer)}.")
        categories = [category for category in categories if category.label not in footer]
    items: list[Item] = [(category.label, None) for category in categories]
    if layout.colors and column.index not in layout.color_places:
        items = _locked(categories, layout.colors, notes) or items
    cells = {c.label: [sample[-1] for sample in c.samples] for c in categories} if measure else {}
    return replace(
        merged(items, notes, layout.title),
        data=ChartData.from_values(_numbers(cells, table.decimal_mark)) if cells else None,
    )


def _footer(table: Table, layout: Layout, column: Column, categories: list[Category]) -> list[str]:
    """A closing "Total" row, and remarks such as a source line below a short table."""
    remarks: set[str] = set()
    for index in range(len(table.head) - 1, layout.start, -1):
        if filled(table.head[index]) > 1:
            break
        if index in table.after_gap or _REMARK.search(table.head[index][0]):
            remarks |= {cell_at(row, column.index) for row in table.head[index:]}
    footer = [c.label for c in categories if c.label in remarks and c.count == 1]
    rest = [category for category in categories if category.label not in footer]
    if len(rest) > 2 and rest[-1].count == 1 and is_total(rest[-1].label):
        footer.insert(0, rest[-1].label)
    return footer


def _locked(categories: list[Category], colors: ColorColumns, notes: list[str]) -> list[Item]:
    """Empty if the colors are data about the concepts, as when apples are both red and green."""
    count = len(colors.indices)
    reader = colors._replace(indices=tuple(range(count)))
    items: list[Item] = []
    unread = []
    for category in categories:
        rows = [list(sample[:count]) for sample in category.samples if any(sample[:count])]
        found = list(filter(None, map(reader.read, rows)))
        if len({color.hex for color in found}) > 1:
            notes.append(f"Nothing was locked, as {quoted(category.label)} has several colors.")
            return []
        if rows and not found:
            unread.append(f"{category.label}: {' '.join(rows[0])}")
        items.append((category.label, next(iter(found), None)))
    if unread:
        notes.append(f"Not locked, as no color could be read: {quoted_list(unread)}.")
    return items
