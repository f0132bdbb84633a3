"""This module names charts that the user has not named, after their table or their topic."""

import re
from itertools import count
from pathlib import Path

from semcolor_app.gui.state.examples import EXAMPLES
from semcolor_app.project.chart_edits import change_chart
from semcolor_app.project.collected import DocumentSources
from semcolor_app.project.document import Document
from semcolor_app.project.library import Library
from semcolor_app.project.result import Result
from semcolor_app.project.sources import collect_sources

_NUMBERED = re.compile(r"Chart \d+")
_LONGEST_NAME = 60


def is_unnamed(name: str) -> bool:
    """Tell whether a chart still has the number that it was given at first."""
    return bool(_NUMBERED.fullmatch(name))


def as_name(text: str | None) -> str:
    """Return a heading or a file's stem as a name: "energy_source" becomes "Energy source"."""
    words = " ".join(re.split(r"[\s_]+|(?<=[^\W\d])-(?=\w)", text or "")).strip()[:_LONGEST_NAME]
    return words[:1].upper() + words[1:]


def topic_name(collected: DocumentSources) -> str:
    """Return a name that says what a chart is about, or "" if that is not known."""
    themes = {scale.theme for scale in collected.scales}
    if "agreement" in themes:
        return "Survey"
    if collected.topic and "scale" not in collected.topic:
        return as_name(collected.topic)
    if themes:
        return "Ratings" if "bad-good" in themes else "Scale"
    return ""


def is_automatic(result: Result) -> bool:
    """Tell whether a chart's name came from an example, its table or its topic."""
    chart = result.chart
    table = as_name(Path(chart.data.source).stem) if chart.data else ""
    names = {*EXAMPLES, table, as_name(chart.column), topic_name(result.collected)}
    return chart.name in names or chart.name.rstrip("0123456789").rstrip() in names - {""}


def free_name(document: Document, name: str) -> str:
    """Return the name, numbered if another chart has it."""
    names = (name if number == 1 else f"{name} {number}" for number in count(1))
    return next(each for each in names if not document.find_chart(each))


def named_by_topic(document: Document, library: Library) -> Document:
    """Name a dashboard's unnamed charts by their topics, once they have a few concepts."""
    for chart in document.charts if len(document.charts) > 1 else ():
        if is_unnamed(chart.name) and len(chart.concepts) > 1:
            name = topic_name(collect_sources(document.only(chart.name), library))
            if name:
                document = change_chart(document, chart.name, name=free_name(document, name))
    return document
