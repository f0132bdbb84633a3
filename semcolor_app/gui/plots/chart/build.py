"""This module decides what a chart shows: its form, its numbers, and the words over it."""

import re
from dataclasses import replace
from functools import lru_cache

import numpy as np

from semcolor_app.associations.words.structure import Scale
from semcolor_app.formats.concepts.concept_list import HEADINGS
from semcolor_app.gui.plots.chart.figure import FORM_TITLES, Figure, Form, Table
from semcolor_app.gui.plots.chart.numbers import x_numbers
from semcolor_app.gui.plots.chart.sample import sample_table
from semcolor_app.gui.state.chart_names import topic_name
from semcolor_app.gui.state.examples import SAMPLE_SOURCE
from semcolor_app.project.chart import FIRST_CHART
from semcolor_app.project.chart_data import ChartData
from semcolor_app.project.notices import listed
from semcolor_app.project.result import Result

_MOST_SERIES, _MOST_GROUPED_COLUMNS, _FEWEST_PERIODS_FOR_AREA = 16, 160, 10
# Sums of larger values would overflow.
_LARGEST = 1e300
# Charts on these topics usually show the parts of a total, and on those they compare trends.
_TOPICS_OF_PARTS = ("energy", "land-cover", "pollutants", "waste", "vehicles", "sectors", "crops")
_TOPICS_OF_TRENDS = ("countries", "us-states", "cities", "brands", "languages", "politics")
# Labels that name years cannot be drawn over other years.
_YEAR = re.compile(r"\b(19|20)\d\d\b")
# Values with such a name make no sense when they are stacked.
_NOT_ADDITIVE = re.compile(
    r"\b(rate|ratio|price|index|score|average|avg|mean|median|per|temp|temperature|expectancy)\b"
)


def _scale_of(result: Result) -> Scale | None:
    """Return the scale that most of the chart's concepts are steps of, if there is one."""
    scale = max(result.collected.scales, key=lambda each: len(each.steps), default=None)
    return scale if scale and 2 * len(scale.steps) > len(result.labels) else None


def _is_additive(data: ChartData) -> bool:
    if data.aggregate == "count" or data.value is None:
        return True
    name = data.value.lower().replace("_", " ")
    return data.aggregate == "sum" and not _NOT_ADDITIVE.search(name)


@lru_cache(maxsize=128)
def _table(data: ChartData, labels: tuple[str, ...]) -> Table:
    x_labels, values = data.series(labels)
    return Table(x_labels, values.clip(-_LARGEST, _LARGEST), x_numbers(x_labels), data.axis.is_time)


def _own_data(result: Result) -> ChartData | None:
    data = result.chart.data
    if data is None:
        return None
    has_numbers = np.isfinite(_table(data, result.labels).values).any(1)
    # The example's numbers give way to a sample that also covers a concept that was added.
    is_usable = has_numbers.all() if data.source == SAMPLE_SOURCE else has_numbers.any()
    return data if is_usable and result.labels else None


def _form_for_data(result: Result, data: ChartData) -> Form:
    table, is_additive = _table(data, result.labels), _is_additive(data)
    if len(table.x_labels) == 1:
        return "columns"
    if not (data.axis.is_time or table.x_numbers is not None):
        return "stacked" if is_additive else "columns"
    if not is_additive or (table.values < 0).any() or result.collected.topic in _TOPICS_OF_TRENDS:
        return "lines"
    return "area" if len(table.x_labels) >= _FEWEST_PERIODS_FOR_AREA else "stacked"


def suitable_form(result: Result) -> Form:
    """Return the form that suits a chart's concepts and data."""
    scale, data, topic = _scale_of(result), _own_data(result), result.collected.topic
    counts_answers = data is None or (_is_additive(data) and not data.axis.is_time)
    if scale and scale.middle is not None and counts_answers:
        return "diverging"
    if data:
        return _form_for_data(result, data)
    if not 1 < len(result.labels) <= _MOST_SERIES:
        return "columns"
    # The sample is drawn with the marks that the colors must work as.
    shape = result.document.requirements.mark.shape
    if shape != "bar":
        return "lines" if shape == "line" else "scatter"
    if any(map(_YEAR.search, result.labels)):
        return "columns"
    if scale or result.collected.families or topic == "status":
        return "stacked"
    return "area" if topic in _TOPICS_OF_PARTS else "columns"


def data_for(form: Form, data: ChartData, count: int) -> ChartData | None:
    """Return the data as a form can draw it: along an x, or as one number for each concept."""
    places = len(data.axis.labels)
    if form == "donut" or (form == "columns" and places * count > _MOST_GROUPED_COLUMNS):
        has_totals = any(axis.name is None for axis in data.axes)
        return replace(data, x=None) if has_totals else data if places == 1 else None
    if form in ("area", "lines", "scatter") and places == 1:
        longer = (axis.name for axis in data.axes if len(axis.labels) > 1)
        return replace(data, x=x) if (x := next(longer, None)) else None
    return data


def _plain(name: str) -> str:
    return name.replace("_", " ")


def _describe(data: ChartData, form: Form) -> str:
    """Say which numbers of which table are drawn, as in "Sales by year, from shops.csv"."""
    has_one_value = len(data.axis.sums) > 1 or len(data.value_columns) == 1
    text = _plain(data.value) if data.value and has_one_value else "Values"
    if data.aggregate == "count" or data.value is None:
        text = "Share of rows" if form == "diverging" else "Number of rows"
    elif data.aggregate == "mean":
        text += " (mean)"
    elif data.x is None and any(axis.is_time for axis in data.axes):
        text += " (all periods summed)"
    if data.x and data.x != HEADINGS:
        text += f" by {_plain(data.x)}"
    if data.axis.rows_used:
        text += f", where {data.axis.rows_used}"
    return f"{text}, from {data.source}" if data.source else text


def chart_title(result: Result, is_only_chart: bool) -> str:
    """Return the chart's name, or the topic of an only chart that has no name yet."""
    title = result.chart.name
    if title == FIRST_CHART and is_only_chart:
        title = result.chart.column or topic_name(result.collected) or "your chart"
    return _plain(title).capitalize() if title.islower() else title


def figure_of(result: Result, is_only_chart: bool = True) -> Figure:
    """Describe the chart of a one-chart Result, with sample numbers where it has none to draw."""
    chosen, scale, own = result.chart.form, _scale_of(result), _own_data(result)
    form = next((form for form in FORM_TITLES if form == chosen), None) or suitable_form(result)
    steps, mark = scale.steps if scale else (), result.document.requirements.mark
    if data := own and data_for(form, own, len(result.labels)):
        table, subtitle = _table(data, result.labels), _describe(data, form)
        pairs = zip(result.labels, map(np.any, np.isfinite(table.values)), strict=True)
        if missing := [label for label, has_numbers in pairs if not has_numbers]:
            subtitle += f"; no numbers for {listed(missing, most=3)}"
    else:
        table = sample_table(form, len(result.labels), steps)
        subtitle = "Sample numbers: your table has no x for this form" if own else "Sample numbers"
    return Figure(
        chart_title(result, is_only_chart),
        subtitle,
        form,
        tuple(concept.name for concept in result.document.concepts),
        table,
        steps,
        scale.middle if scale else None,
        line_width=min(mark.pixels, 8) if mark.shape == "line" else Figure.line_width,
        dot_size=min(mark.pixels, 20) if mark.shape == "dot" else Figure.dot_size,
        is_additive=data is None or _is_additive(data),
    )
