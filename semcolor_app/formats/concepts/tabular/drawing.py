"""This module gathers a table's numbers for a chart, and chooses what the chart shows at first."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from semcolor_app.color.spaces import Floats
from semcolor_app.formats.concepts.concept_list import HEADINGS
from semcolor_app.formats.concepts.tabular import axes, vocabulary
from semcolor_app.formats.concepts.tabular.choice import are_periods, series_columns
from semcolor_app.formats.concepts.tabular.columns import Column
from semcolor_app.formats.concepts.tabular.summing import Totals, add_up
from semcolor_app.formats.concepts.tabular.tally import Census
from semcolor_app.formats.tables.cells import is_total
from semcolor_app.formats.tables.periods import period_text, read_period
from semcolor_app.project.chart_data import Aggregate, Axis, ChartData, Grid

_MOST_VALUE_COLUMNS = 12
# The data is saved with the project, so further choices of x are dropped beyond this many numbers.
_MOST_NUMBERS = 100_000
_MOST_SUMMED_POINTS = 150
_MOST_GROUPS = 30
# Below this share of filled places, lines break up and bars stand alone.
_WELL_FILLED = 0.6
_BARELY_FILLED = 0.25
_VALUE = "Value"


class _Option(NamedTuple):
    """Holds a choice of x. The arrays have the shape (value columns, concepts, xs)."""

    name: str | None
    labels: list[str]
    sums: Floats
    counts: Floats
    is_time: bool = False
    rows_used: str = ""

    @property
    def fill(self) -> float:
        return float((self.counts > 0).any(0).mean())


@dataclass(frozen=True)
class Numbers:
    """Gives access to a table's numbers. `columns` leaves out those that spell a color."""

    census: Census
    columns: list[Column]
    decimal_mark: str

    def by_column(self, column: Column, labels: Sequence[str]) -> ChartData | None:
        """Return the data of a table that names a concept in each row, or None for a bare list."""
        others = [other for other in self.columns if other.index != column.index]
        series = [c for c in series_columns(others) if c.is_measure and not is_total(c.name)]
        has_periods = len(series) > 1 and are_periods(series)
        measures = [other for other in others if other.is_measure]
        if has_periods:
            series = _in_order_of_time(series)[-axes.MOST_TIMES :]
            measures = series[::-1]
        else:
            measures.sort(key=_value_rank)
        measures = measures[:_MOST_VALUE_COLUMNS]
        if not measures and max(column.categories.counts.values()) < 2:
            return None
        row_of = {label: row for row, label in enumerate(labels)}
        concepts = {
            cell: [row_of[label] for label in own if label in row_of]
            for cell, own in column.categories.labels_of.items()
        }
        # In a survey people are counted, whatever numbers they also gave.
        measures = [] if column.from_survey else measures
        # A filter that leaves some concept no row, as when each has its own unit, is not applied.
        filters: list[axes.Filter] = []
        for rule in axes.filters(others) if measures else []:
            if self._has_rows(column, concepts, [*filters, rule], len(labels)):
                filters.append(rule)
        ways = [None, *axes.groupings(others)]
        totals = [Totals(way, filters, len(labels), len(measures) or 1) for way in ways]
        add_up(self.census, totals, (column, concepts), measures, self.decimal_mark)
        options = [_option(total, (2, 0, 1)) for total in totals if not total.is_too_fine]
        if len(series) > 1 and not column.from_survey:
            across = Totals(None, filters, len(labels), len(series))
            add_up(self.census, [across], (column, concepts), series, self.decimal_mark)
            options.insert(1 if has_periods else len(options), _across(across, series, has_periods))
        hints = [c.name for c in measures[:1]] + self._descriptions(others, measures[:1])
        aggregate = _aggregate(hints) if measures else "count"
        # Many measures without an amount among them describe things, such as cars or flowers.
        if len(measures) > 2 and not has_periods and _value_rank(measures[0]) == 1:
            aggregate = "mean" if options[0].counts[0].std() else aggregate
        x = None if column.from_survey else _first_x(options, is_wide=has_periods)
        return _chart_data(labels, options, [c.name for c in measures], x, aggregate)

    def by_heading(self, series: Sequence[Column], labels: Sequence[str]) -> ChartData:
        """Return the data of a table that has a column of numbers for each concept."""
        others = [column for column in self.columns if column not in series]
        filters = axes.filters(others)
        totals = [Totals(way, filters, 1, len(series)) for way in [None, *axes.groupings(others)]]
        add_up(self.census, totals, None, series, self.decimal_mark)
        options = [_option(total, (0, 2, 1)) for total in totals if not total.is_too_fine]
        are_rates = all(_aggregate([column.name]) == "mean" for column in series)
        aggregate = "mean" if are_rates else _aggregate(self._descriptions(others, series))
        return _chart_data(labels, options, [_VALUE], _first_x(options, is_wide=True), aggregate)

    def _has_rows(
        self, column: Column, concepts: dict[str, list[int]], filters: list[axes.Filter], count: int
    ) -> bool:
        rows = Totals(None, filters, count, 1)
        add_up(self.census, [rows], (column, concepts), [], self.decimal_mark)
        return bool(rows.counts.all())

    def _descriptions(self, others: list[Column], measures: Sequence[Column]) -> list[str]:
        """Return the texts beside the headings that may tell what the numbers measure."""
        about = {"indicator", "measure", "series", "variable"}
        named = [c for c in others if c.is_unit or (c.words & about and len(c.tally.cells) == 1)]
        texts = [next(iter(column.tally.cells), "") for column in named]
        return texts + [c for m in measures for c in list(m.tally.cells)[:3] if c.endswith("%")]


def _value_rank(column: Column) -> int:
    """Put "Value" and "Sales" before other numbers, and a total or a percentage after them."""
    if "total" in column.words or _aggregate([column.name]) == "mean":
        return 2
    return 0 if column.words & vocabulary.AMOUNT_WORDS else 1


def _aggregate(hints: list[str]) -> Aggregate:
    words = [vocabulary.heading_words(hint.replace("(", " ").replace(")", " ")) for hint in hints]
    is_rate = any("%" in hint for hint in hints) or any(w & vocabulary.RATE_WORDS for w in words)
    return "mean" if is_rate else "sum"


def _in_order_of_time(series: list[Column]) -> list[Column]:
    periods = {column: period for column in series if (period := read_period(column.name))}
    # Months without years, and dates whose day and month may be swapped, stay as they stand.
    if all(period.year and not period.day for period in periods.values()):
        return sorted(periods, key=periods.__getitem__)
    return list(periods)


def _option(totals: Totals, order: tuple[int, int, int]) -> _Option:
    """Turn totals into an option. `order` brings their arrays into the option's shape."""
    places = list(totals.places)
    if all(key for _, key in places):
        places.sort(key=lambda place: place[1])
    # A place that only the filtered rows had is dropped, but a time without numbers is a gap.
    grouping = totals.grouping
    has_numbers = [bool(totals.counts[:, totals.places[place]].any()) for place in places]
    if grouping and grouping.column.kind == "time" and not totals.filters and any(has_numbers):
        places = places[has_numbers.index(True) : len(places) - has_numbers[::-1].index(True)]
    elif grouping:
        places = [place for place, is_kept in zip(places, has_numbers, strict=True) if is_kept]
    columns = [totals.places[place] for place in places]
    return _Option(
        grouping.name if grouping else None,
        [label for label, _ in places],
        totals.sums[:, columns].transpose(order),
        totals.counts[:, columns].transpose(order),
        grouping is not None and grouping.column.kind == "time",
        _rows_used(totals),
    )


def _across(totals: Totals, series: list[Column], has_periods: bool) -> _Option:
    """Return the option whose x is the headings, without the empty ones at either end."""
    filled = np.flatnonzero(totals.counts.any((0, 1)))
    kept = slice(filled[0], filled[-1] + 1) if len(filled) else slice(0)
    labels = [period_text(column.name) if has_periods else column.name for column in series]
    sums, counts = (array[:, :, kept].transpose(1, 0, 2) for array in (totals.sums, totals.counts))
    return _Option(HEADINGS, labels[kept], sums, counts, has_periods, _rows_used(totals))


def _rows_used(totals: Totals) -> str:
    return ", ".join(rule.text for rule in totals.filters if rule.text)


def _first_x(options: list[_Option], is_wide: bool) -> str | None:
    """Choose the finest time that the concepts fill, or else a few groups that they fill."""
    varied = [option for option in options if len(option.labels) > 1]
    times = [option for option in varied if option.is_time]
    filled = [option for option in times if option.fill >= _WELL_FILLED]
    # Raw rows are drawn however many they are, but sums of rows read better in coarser steps.
    smooth = [o for o in filled if len(o.labels) <= _MOST_SUMMED_POINTS or o.counts.max() == 1]
    ragged = [o for o in times if o.fill >= _BARELY_FILLED and o.fill * len(o.labels) >= 2]
    # A wide table is laid out along its time, however many gaps it has.
    ragged = times if is_wide else ragged
    groups = [
        option
        for option in varied
        if option.name != HEADINGS and len(option.labels) <= _MOST_GROUPS
        if option.fill >= _WELL_FILLED and option.fill * len(option.labels) > 1
    ]
    return next((option.name for option in (*smooth, *filled, *ragged[::-1], *groups)), None)


def _chart_data(
    labels: Sequence[str],
    options: list[_Option],
    value_columns: list[str],
    x: str | None,
    aggregate: Aggregate,
) -> ChartData:
    kept: list[Axis] = []
    room = _MOST_NUMBERS - sum(option.sums.size for option in options if option.name == x)
    for option in options:
        if any(axis.name == option.name for axis in kept):
            continue
        if option.name and option.name != x:
            # A coarser step that merges nothing is no further choice.
            is_repeat = len(option.labels) == len(kept[-1].labels) and " (by " in option.name
            if len(option.labels) < 2 or option.sums.size > room or is_repeat:
                continue
            room -= option.sums.size
        sums, counts = _grids(np.nan_to_num(option.sums)), _grids(option.counts.astype(int))
        name, texts = option.name, tuple(option.labels)
        kept.append(Axis(name, texts, sums, counts, option.is_time, option.rows_used))
    value = value_columns[0] if value_columns else None
    return ChartData("", tuple(labels), tuple(kept), tuple(value_columns), x, value, aggregate)


def _grids(array: Floats) -> tuple[Grid, ...]:
    return tuple(tuple(map(tuple, grid)) for grid in array.tolist())
