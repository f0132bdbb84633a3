"""This module finds what a table offers as the x of a chart, and which rows a chart should sum."""

import re
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

from semcolor_app.formats.concepts.tabular.columns import Column
from semcolor_app.formats.tables.cells import heading_key, is_total, read_number, table_label
from semcolor_app.formats.tables.periods import Period, has_day_first, period_text, read_period

MOST_TIMES = 1000
_MOST_LABELS = 300
_MOST_UNIQUE_LABELS = 30
_MOST_COLUMNS = 6
# These labels stand for all the other values of their column together, the broadest first.
_WHOLES = [
    re.compile(pattern)
    for pattern in (
        r"world|all|both sexes|total .*|.* total"
        r"|all (?:persons|people|ages|sexes|adults|countries|regions|areas|industries|sectors"
        r"|products|items|households|groups|types|categories)",
        r"oecd|european union(?: .*)?|eu ?2[78](?: .*)?",
    )
]

# A cell's label along x, and the key by which the labels are sorted, if they are.
Place = tuple[str, tuple[float, ...]]


@dataclass(frozen=True)
class Grouping:
    """Says how rows are grouped along one choice of x. A cell whose place is None is left out.

    A grouping that `ignores_clock` may be given its cells without their minutes and seconds.
    """

    name: str
    column: Column
    place_of: Callable[[str], Place | None]
    ignores_clock: bool = False


class Filter(NamedTuple):
    """Keeps the rows whose cell in `column` is one of `cells`. `text` says so to the user."""

    column: Column
    cells: frozenset[str]
    text: str


def groupings(columns: list[Column]) -> list[Grouping]:
    """Return the ways to group by these columns: times first, each from fine to coarse."""
    usable = [c for c in columns if c.kind in ("time", "text") and len(c.tally.cells) > 1]
    usable = [c for c in usable if not (c.is_aside or c.is_serial or c.tally.is_free_text)]
    times = [column for column in usable if column.kind == "time"]
    # A column of years says more than one of months beside it.
    times.sort(key=lambda column: not any(period.year for period in _periods(column).values()))
    texts = [
        column
        for column in usable
        if column.kind == "text"
        and column.tally.is_complete
        and 1 < len(column.categories.counts) <= _MOST_LABELS
        and not (column.categories.is_split or column.is_unit or _names_each_row(column))
    ]
    return [
        *(grouping for column in times[:2] for grouping in _by_time(column)),
        *(Grouping(c.name, c, partial(_label, c)) for c in texts[:_MOST_COLUMNS]),
    ]


def _names_each_row(column: Column) -> bool:
    """Tell whether the labels are many and seldom repeat, as the names of accounts do.

    They make no chart, and may be confidential, so they are kept out of the project.
    """
    labels = len(column.categories.counts)
    return labels > _MOST_UNIQUE_LABELS and column.categories.filled_rows < 1.5 * labels


def _label(column: Column, cell: str) -> Place | None:
    labels = column.categories.labels_of[cell]
    return (labels[0], ()) if labels and not is_total(labels[0]) else None


def _periods(column: Column, day_first: bool = False) -> dict[str, Period]:
    read = ((cell, read_period(cell, day_first)) for cell in column.tally.cells)
    return {cell: period for cell, period in read if period}


def _by_time(column: Column) -> Iterator[Grouping]:
    day_first = has_day_first(column.tally.cells)
    is_open = day_first is None
    if day_first is None:
        # If no date shows which comes first, take the reading under which the rows are in order.
        order = list(_periods(column).values())
        day_first = order not in (sorted(order), sorted(order, reverse=True))
    periods = _periods(column, day_first)
    is_dated = len(periods) * 2 > len(column.tally.cells)
    # Months without years may run from July to June, so they keep the order of the file.
    has_years = is_dated and all(period.year for period in periods.values())
    if column.tally.is_complete:
        exact = partial(_dated, day_first) if has_years else _undated
        yield Grouping(column.name, column, exact)
    if not has_years:
        return
    unit = Counter(period.unit for period in periods.values()).most_common(1)[0][0]
    steps = ["year"] if unit != "year" else []
    if unit == "day":
        has_clock = any(":" in cell for cell in periods)
        steps = [*(["day"] if has_clock else []), *([] if is_open else ["month"]), "year"]
    for step in steps:
        yield Grouping(
            f"{column.name} (by {step})", column, partial(_coarse, step, day_first), True
        )


def _dated(day_first: bool, cell: str) -> Place | None:
    period = read_period(cell, day_first)
    if period is None:
        return None
    clock = re.search(r"([0-9]{1,2}):([0-9]{2})[:0-9.]* ?([AaPp][Mm])?", cell)
    hour, minute, half = clock.groups("") if clock else ("0", "0", "")
    hours = int(hour) % 12 + 12 * (half.lower() == "pm") if half else int(hour)
    return period_text(cell), (*period[:3], hours, int(minute))


def _undated(cell: str) -> Place | None:
    label, number = table_label(cell), read_number(cell)
    return (label, () if number is None else (number,)) if label and not is_total(label) else None


def _coarse(step: str, day_first: bool, cell: str) -> Place | None:
    period = read_period(cell, day_first)
    if period is None:
        return None
    if step == "day":
        return re.sub(r",?[ T]+[0-9]{1,2}$", "", cell.strip()), period[:3]
    if step == "month":
        return f"{period.year}-{period.part:02}", period[:2]
    return str(period.year), period[:1]


def filters(columns: list[Column]) -> list[Filter]:
    """Return the filters that keep a chart from counting a row twice, or adding up unlike units.

    Statistics offices publish totals among their parts, and years among their quarters.
    """
    found = []
    for column in columns:
        if column.is_aside or column.from_survey or not column.tally.is_complete:
            continue
        if column.kind == "time":
            found.append(_one_unit_of_time(column))
        elif column.kind == "text" and len(column.categories.counts) > 1:
            found.append(_one_label(column))
    return [rule for rule in found if rule]


def _one_unit_of_time(column: Column) -> Filter | None:
    periods = _periods(column)
    units = Counter(period.unit for period in periods.values())
    cells = frozenset(cell for cell in column.tally.cells if not is_total(cell))
    if units.total() * 2 <= len(column.tally.cells) or len(units) == 1:
        return Filter(column, cells, "") if len(cells) < len(column.tally.cells) else None
    # A month such as 2011-12 cannot be told from the financial year of the same spelling.
    if all(re.fullmatch(r"[0-9]{4}[-/][0-9]{2}", cell.strip()) for cell in periods):
        return None
    unit = units.most_common(1)[0][0]
    cells = frozenset(cell for cell, period in periods.items() if period.unit == unit)
    return Filter(column, cells, f"{column.name} is a {unit}")


def _one_label(column: Column) -> Filter | None:
    counts = column.categories.counts
    keys = {heading_key(label.rpartition(": ")[2]): label for label in counts}
    wholes = [label for key, label in keys.items() if is_total(key)]
    wholes += [keys["t"]] if {"t", "m", "f"} == set(keys) else []
    for pattern in _WHOLES:
        wholes += [label for key, label in keys.items() if pattern.fullmatch(key)]
    if column.is_unit:
        wholes = [max(counts, key=counts.__getitem__)]
    if not wholes:
        return None
    cells = [cell for cell, labels in column.categories.labels_of.items() if wholes[0] in labels]
    return Filter(column, frozenset(cells), f"{column.name} is {wholes[0]}")
