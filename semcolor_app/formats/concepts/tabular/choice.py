"""This module chooses where a table has its concepts: in one of its columns, or in its headings."""

import math
from typing import NamedTuple

from semcolor_app.common.errors import quoted
from semcolor_app.common.limits import MAX_CONCEPTS
from semcolor_app.formats.concepts.tabular import vocabulary
from semcolor_app.formats.concepts.tabular.columns import Column
from semcolor_app.formats.tables.cells import is_total
from semcolor_app.formats.tables.periods import read_period
from semcolor_app.formats.text.plain import quoted_list

_KIND_SCORES = {"text": 6.0, "time": 1.0, "number": 0.0, "code": -2.0, "gaps": -3.0, "empty": -4.0}
_LEAST_SCORE = 2.0
_CLOSE_CALL = 1.0
# Beside a series per column, more labels than this name the rows, as countries do.
_MOST_LABELS_BESIDE_SERIES = 60
_MOST_LABELS_BESIDE_SERIES_AND_TIME = 24
_COUNTRY_WORDS = frozenset({"country", "entity", "nation", "economy", "territory", "land"})
_MOST_CANDIDATES = 200


class Choice(NamedTuple):
    """Holds the column of concepts, or None for the headings, and a note if that needs saying."""

    column: Column | None
    note: str | None = None
    in_doubt: bool = False


def series_columns(columns: list[Column]) -> list[Column]:
    """Return the headed columns of numbers if there are several, as in "Year, Coal, Gas, Solar".

    A series of which every number is missing still counts.
    """
    headed = [c for c in columns if c.words and not (c.is_aside or c.is_serial or c.from_survey)]
    measures = [column for column in headed if column.is_measure]
    is_count_of_codes = len(columns) == 2 and columns[1].words & vocabulary.VALUE_WORDS
    if not measures or is_count_of_codes or any(c.words == {"value"} for c in measures):
        return []
    labels_end = max(
        (c.index for c in headed if c.index < measures[0].index and c.kind in ("text", "time")),
        default=-1,
    )
    series = [
        column
        for column in headed
        if column.is_measure
        or (column.kind == "gaps" and column.index > labels_end)
        or (column.kind == "empty" and len(measures) > 1 and column.index > labels_end)
    ]
    return series if len(series) > 1 else []


def are_periods(series: list[Column]) -> bool:
    """Tell whether most of these columns are headed by years, months or other periods."""
    return sum(read_period(column.name) is not None for column in series) * 2 > len(series)


def guess(columns: list[Column], series: list[Column], rows: int) -> Choice:
    """Choose the likeliest place of the concepts, among columns that hold anything."""
    # Sorting out the labels of a column takes time, so numbers come last and few are tried.
    candidates = sorted(columns, key=lambda c: (c.is_aside, c.kind != "text", c.is_measure))[
        :_MOST_CANDIDATES
    ]
    if any(column.kind == "text" and not column.is_aside for column in columns) or series:
        candidates = [column for column in candidates if column not in series[1:]]
    usable = [c for c in candidates if c.tally.is_complete and c.categories.counts]
    scores = {c: _score(c, rows) for c in usable if not c.categories.over_limit}
    ranked = sorted(scores, key=lambda column: (-scores[column], column.index))
    texts = [c for c in candidates if c.kind == "text" and not (c.is_aside or c.is_unit)]
    varied = [c for c in texts if len(c.categories.counts) > 1 and not c.is_serial]
    worded = [c for c in ranked if c in varied and scores[c] > _LEAST_SCORE]
    has_time = any(column.kind == "time" for column in columns)
    if series and not are_periods(series):
        most = _MOST_LABELS_BESIDE_SERIES_AND_TIME if has_time else _MOST_LABELS_BESIDE_SERIES
        most = most if _may_be_concepts(series) else MAX_CONCEPTS
        few = [c.categories for c in worded if len(c.categories.counts) <= most]
        # A continent beside each of hundreds of countries only describes the country.
        by_country = any(c.words & _COUNTRY_WORDS and c.categories.over_limit for c in texts[:1])
        few = [] if by_country and _may_be_concepts(series) else few
        if not any(found.filled_rows * 2 > rows for found in few):
            in_doubt = bool(worded or (varied and not has_time))
            return _headings([c for c in ranked if not c.is_measure], in_doubt)
    if not worded:
        if overfull := [c for c in texts if c.categories.over_limit]:
            return Choice(overfull[0])
        if series and not texts:
            return _headings([c for c in ranked if not c.is_measure], in_doubt=False)
    if not ranked:
        return Choice(candidates[0])
    best = ranked[0]
    if rivals := [c.name for c in ranked[1:] if scores[best] - scores[c] < _CLOSE_CALL]:
        note = (
            f"The concepts come from the column {quoted(best.name)}, but {quoted_list(rivals)} "
            f"could also hold them. Choose with --column {quoted(rivals[0])}."
        )
        return Choice(best, note, in_doubt=True)
    is_constant = len(best.categories.counts) == 1 < rows
    if (best.kind != "text" or is_constant or best.is_serial) and len(columns) > 1:
        note = f"No column plainly holds categories, so {quoted(best.name)} was read."
        return Choice(best, f"{note} Choose another with --column.", in_doubt=True)
    if overfull := [
        c for c in varied if c.categories.over_limit and c.index < best.index and series
    ]:
        note = (
            f"The concepts come from the column {quoted(best.name)}, as {quoted(overfull[0].name)} "
            "has too many values. For the column headings instead, use --column headings."
        )
        return Choice(best, note, in_doubt=True)
    return Choice(best, in_doubt=_may_be_concepts(series))


def _headings(rivals: list[Column], in_doubt: bool) -> Choice:
    advice = f" For a column instead, use --column {quoted(rivals[0].name)}." if rivals else ""
    return Choice(None, f"The column headings were read as the concepts.{advice}", in_doubt)


def _may_be_concepts(series: list[Column]) -> bool:
    """Tell headings such as Coal and Solar from periods, and from measures such as Price."""
    measures = vocabulary.VALUE_WORDS | vocabulary.RATE_WORDS
    # In "Coal share, Solar share" the word that they all have is their unit.
    shared = frozenset.intersection(*(column.words for column in series)) if series else frozenset()
    named = [column for column in series if not (column.words - shared) & measures]
    return len(named) > 1 and len(named) * 2 > len(series) and not are_periods(series)


def _score(column: Column, rows: int) -> float:
    """Rate how likely a chart is to be colored by this column. A gap under 1 is a close call."""
    counts, filled = column.categories.counts, column.categories.filled_rows
    labels = [label for label in counts if not is_total(label)] or list(counts)
    score = _KIND_SCORES[column.kind]
    if column.words & vocabulary.CATEGORY_WORDS and not column.from_survey:
        score += 3
    elif column.words & vocabulary.KIND_WORDS and not column.from_survey:
        score += 0.5
    score -= 8 * column.is_aside + 4 * (column.is_serial or column.is_unit)
    if len(labels) == 1 < rows:
        score -= 7 if column.words & vocabulary.CATEGORY_WORDS else 4
        score -= 3 * column.from_survey
    if {label.lower() for label in labels} <= {"yes", "no", "true", "false", "y", "n"}:
        score -= 2
    if sum(any(map(str.isdigit, label)) for label in labels) * 2 > len(labels):
        score -= 1.2
    score -= 2 * (sum(map(len, labels)) > 40 * len(labels))
    score -= 3 * (1 - filled / rows)
    score -= max(0, math.log2(len(labels) / 16))
    repeats = sum(map(counts.__getitem__, labels)) > len(labels) > 1
    # In a survey, answers that never repeat are free text.
    return score + repeats * (2.5 if column.from_survey else 0.4)
