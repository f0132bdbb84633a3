"""This module judges what each column of a table holds, by its heading and its cells."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice, pairwise
from typing import Literal

from semcolor_app.formats.concepts.tabular import vocabulary
from semcolor_app.formats.concepts.tabular.answers import Question
from semcolor_app.formats.concepts.tabular.categories import Categories, LabelRules, categories_of
from semcolor_app.formats.concepts.tabular.layout import Layout
from semcolor_app.formats.concepts.tabular.tally import Tally
from semcolor_app.formats.tables.cells import heading_key, is_missing, marks_gap, read_value
from semcolor_app.formats.tables.color_columns import is_coded
from semcolor_app.formats.tables.periods import read_period
from semcolor_app.formats.text.names import made_unique
from semcolor_app.formats.text.plain import trimmed

# A column of "gaps" has nothing but the marks of missing values.
Kind = Literal["empty", "gaps", "text", "number", "time", "code"]

_CELLS_JUDGED = 300
_SHORT_LABEL = re.compile(r"[A-Z]|[^\[]*[0-9].*")
_CLOCK = re.compile(r"[0-9]{1,2}:[0-9]{2}.*")
# The column of numbers in SDMX files (Eurostat, OECD, ILO) and in the open data of the ONS.
_OBSERVATION = re.compile(r"obs value|v4 [0-9]+")


@dataclass(eq=False)
class Column:
    """Describes a column. `heading` is as the file spells it, and `name` is unique in the table.

    A column that `is_aside` describes the data, as flags, notes and a survey's start times do. It
    is read only if the user asks for it.
    """

    index: int
    name: str
    heading: str
    words: frozenset[str]
    tally: Tally
    kind: Kind
    is_aside: bool = False
    rules: LabelRules = field(default_factory=LabelRules)

    @property
    def from_survey(self) -> bool:
        """Tell whether the table is a survey tool's export."""
        return self.rules.from_survey

    @property
    def is_serial(self) -> bool:
        """Tell whether the heading names an identifier, unlike "Number of trips"."""
        if "of" in self.words or (len(self.words) > 1 and "index" in self.words):
            return False
        return bool(self.words & vocabulary.SERIAL_WORDS)

    @property
    def is_measure(self) -> bool:
        """Tell whether the column holds numbers that a chart might draw."""
        return self.kind == "number" and not (self.is_serial or self.is_aside)

    @property
    def is_unit(self) -> bool:
        """Tell whether the column names the unit of each row, unlike "Business unit"."""
        qualifiers = {"of", "measure", "measurement", "time", "observation", "label", "name"}
        return bool(words := self.words - qualifiers) and words <= vocabulary.UNIT_WORDS

    @cached_property
    def categories(self) -> Categories:
        """Return the column's cells as labels."""
        return categories_of(self.tally, self.rules)


def describe_columns(
    layout: Layout, questions: list[Question], tallies: list[Tally]
) -> list[Column]:
    """Describe the table's columns, followed by one for each question that spans several."""
    titles = [*layout.names, *(question.name for question in questions)]
    headings = [*layout.headings, *(question.name for question in questions)]
    names = made_unique([name or f"Column {i + 1}" for i, name in enumerate(titles)], " ")
    # Under "TIME, 2023, 2024" the first column holds what is measured, and not times.
    has_periods = sum(read_period(name) is not None for name in titles) > 1
    from_survey = vocabulary.is_survey(layout.headings) or vocabulary.is_survey(layout.names)
    columns = []
    for index, tally in enumerate(tallies):
        words = vocabulary.heading_words(titles[index])
        is_first = index == layout.margin
        kind = _kind(tally.cells, frozenset() if has_periods and is_first else words, is_first)
        if kind == "number" and is_first and words and words <= vocabulary.AXIS_WORDS:
            kind = "time"
        columns.append(Column(index, names[index], headings[index], words, tally, kind))
    # "NA" may be Namibia or North America, unless the table's numbers have it too.
    na_is_missing = any(c.kind == "number" and "NA" in c.tally.cells for c in columns)
    ticks = {place for question in questions for place in question.places}
    for column in columns:
        column.rules = LabelRules(from_survey, na_is_missing, is_question="?" in column.name)
        column.is_aside = column.index in ticks or _is_aside(column, any(titles))
    _set_aside_codes(columns)
    return columns


def _kind(counts: Counter[str], words: frozenset[str], is_first: bool) -> Kind:
    written = list(filter(None, map(trimmed, islice(counts, _CELLS_JUDGED))))
    cells = [cell for cell in written if not marks_gap(cell)]
    if not cells:
        # "N" and "S", or "<5" and "5+", are labels where no number stands among them.
        is_worded = sum(bool(_SHORT_LABEL.fullmatch(c)) and not is_missing(c) for c in written) > 1
        return "text" if is_worded else "gaps" if written else "empty"
    # A "Time" of 9.63 was measured, and is no point in time.
    is_duration = words == {"time"} and any(re.fullmatch(r"[0-9]+[.,][0-9]+", c) for c in cells)
    if words and words <= vocabulary.TIME_WORDS and not (is_duration and not is_first):
        return "time"
    numbers = [cell for cell in cells if read_value(cell) is not None]
    times = [cell for cell in cells if read_period(cell) or _CLOCK.fullmatch(cell)]
    # One slip, such as "pending", leaves a short column of numbers what it is.
    has_one_slip = not is_first and len(cells) - 1 == len(numbers) > 1
    are_numbers = has_one_slip or _are_most(numbers, cells, counts)
    if are_numbers and not len(numbers) < len(times) == len(cells):
        if not words and cells in (_counting(0, len(cells)), _counting(1, len(cells))):
            return "code"  # These are the row numbers that pandas and R add.
        is_named_time = bool(words & vocabulary.TIME_WORDS)
        are_years = times == numbers and (is_named_time or _look_like_years(times))
        return "time" if are_years and not words & vocabulary.VALUE_WORDS else "number"
    if len(times) >= 0.8 * len(cells):
        return "time"
    return "code" if sum(map(is_coded, cells)) * 2 > len(cells) else "text"


def _are_most(some: list[str], cells: list[str], counts: Counter[str]) -> bool:
    """Tell whether `some` are most of the distinct cells, or most of the rows."""
    rows = [sum(counts[cell] or 1 for cell in part) for part in (some, cells)]
    return len(some) >= 0.7 * len(cells) or (len(some) > 1 and rows[0] >= 0.7 * rows[1])


def _look_like_years(cells: list[str]) -> bool:
    """Tell years, which come in even steps, from amounts that happen to be near 2000."""
    years = sorted({period.year for cell in cells if (period := read_period(cell))})
    steps = Counter(later - earlier for earlier, later in pairwise(years))
    return bool(steps) and max(steps) <= 50 and min(steps) <= 10 and len(steps) * 2 <= len(years)


def _counting(start: int, length: int) -> list[str]:
    return [str(number) for number in range(start, start + length)]


def _is_aside(column: Column, has_headings: bool) -> bool:
    if column.from_survey:
        return vocabulary.is_survey_field(column.name) or column.heading.endswith("_TEXT")
    if not column.heading.strip() and not column.words and column.index and has_headings:
        # Eurostat follows each column of numbers with an unheaded one of flags.
        return column.kind != "number" and all(len(cell) < 4 for cell in column.tally.cells)
    is_short = len(column.words) < 4
    is_remark = is_short and bool(column.words & vocabulary.ASIDE_WORDS)
    # A count of comments is a measure, though a comment is not.
    is_count = column.kind == "number" and column.words <= {"notes", "comments", "email", "flags"}
    return (is_remark and not is_count) or vocabulary.is_uncertainty(column.name)


def _set_aside_codes(columns: Sequence[Column]) -> None:
    """Set aside what a statistical exchange file adds to its labels and its numbers."""
    keys = [heading_key(column.name) for column in columns]
    value = next((i for i, key in enumerate(keys) if _OBSERVATION.fullmatch(key)), None)
    if value is None and "dguid" in keys and "value" in keys:
        # Statistics Canada puts its bookkeeping between the unit and the value.
        value = keys.index("value")
        for column in columns[keys.index("uom") + 1 if "uom" in keys else value : value]:
            column.is_aside = True
        columns[keys.index("dguid")].is_aside = True
    if value is None:
        return
    columns[value].kind, columns[value].is_aside = "number", False
    # The labels and the time come before the value, and what follows it are remarks on it.
    has_time_before = any(column.kind == "time" for column in columns[:value])
    for column in columns:
        is_after = has_time_before and column.index > value
        if column.index != value and (column.kind == "number" or is_after):
            column.is_aside = column.is_aside or not column.is_unit
    # Each code is followed by its label, in a column that repeats in step with it.
    place = 0
    while place < len(columns) - 1:
        code, label = columns[place : place + 2]
        in_step = list(code.tally.cells.values()) == list(label.tally.cells.values())
        is_code = not any(" " in cell.strip() for cell in code.tally.cells)
        is_label = not label.name.isupper() and label.name != label.name.lower()
        is_pair = in_step and is_code and is_label and label.kind != "empty" and place != value
        code.is_aside = code.is_aside or is_pair
        place += 2 if is_pair else 1
