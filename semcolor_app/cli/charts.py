"""This module puts the concepts of a command into charts, and applies the charts' flags."""

from argparse import Namespace
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from semcolor_app.associations.languages.catalog import resolve_language
from semcolor_app.associations.words.context import resolve_topic
from semcolor_app.cli.inputs import read_tables, split_pair
from semcolor_app.common.errors import SemcolorError, quoted
from semcolor_app.common.labels import label_key
from semcolor_app.project import chart_edits, edits
from semcolor_app.project.chart import Chart
from semcolor_app.project.document import Document

if TYPE_CHECKING:
    from semcolor_app.formats.concepts.concept_list import ConceptList

Lists = list[tuple[str, Sequence[str]]]


def _typed(arguments: Sequence[str], notes: list[str]) -> list[str]:
    labels = [label.strip() for label in arguments if label.strip()]
    if len(set(map(label_key, labels))) < len(labels):
        notes.append("A concept that is repeated is listed once.")
    return labels


def _with_lists(
    document: Document, named: Lists, loose: Sequence[str], notes: list[str]
) -> Document:
    """Add or replace the named charts, and put the loose concepts into the first chart.

    A loose label that some chart shows is only being mentioned, as it is to give it a color.
    """
    charted = {label_key(label) for _, labels in named for label in labels}
    if not document.concepts and not charted.issuperset(map(label_key, loose)):
        document = edits.with_lists(document, {document.chart().name: loose})
    document = chart_edits.set_charts(document, named)
    if new := [label for label in loose if document.find(label) is None]:
        first = document.chart()
        document = edits.with_lists(document, {first.name: [*first.concepts, *new]})
        if len(document.charts) > 1:
            notes.append(f"New concepts without --chart join the first one, {quoted(first.name)}.")
    return document


def _with_locks(document: Document, colors: Mapping[str, str]) -> Document:
    try:
        return edits.lock_colors(document, colors)
    except SemcolorError as error:
        if len(set(colors.values())) == len(colors) or len(document.charts) > 1:
            raise
        hint = "If the file covers several charts, read it into their project with --project."
        raise SemcolorError(f"{error} {hint}") from error


def _with_table(
    document: Document, chart: str | None, table: "ConceptList", is_scoring: bool
) -> Document:
    """Bring in what a table has besides its labels: spellings, colors and numbers."""
    spellings, colors = table.spellings, table.locks
    if chart:
        spellings = edits.by_label(document, chart, spellings)
        colors = edits.by_label(document, chart, colors)
    document = edits.add_spellings(document, spellings)
    if is_scoring:
        # Colors to score may repeat, which locks may not.
        for label, color in colors.items():
            document = edits.change_concept(document, label, lock=None, kept=color)
    else:
        document = _with_locks(document, colors)
    if not chart and len(document.charts) > 1:
        return document
    old = document.chart(chart)
    column, data = table.data_column or old.column, table.data or old.data
    return chart_edits.change_chart(document, chart, column=column, data=data)


def with_concepts(
    document: Document, options: Namespace, notes: list[str]
) -> tuple[Document, list[str]]:
    """Add the command's concepts. Also return the charts that it names, those of --chart first.

    A table's column is a chart of its own if there are several charts. Otherwise its concepts
    are added like those that are typed without --chart.
    """
    named: Lists = [(name.strip(), _typed(rest, notes)) for name, *rest in options.chart or ()]
    tables = read_tables(options, notes)
    has_several = bool(named) or len(tables) > 1 or len(document.charts) > 1
    loose: list[str] = []
    placed: list[tuple[str | None, ConceptList]] = []
    for table in tables:
        # A table with colors is an export being read back, unless a column is asked for.
        if has_several and table.column and (options.column or not table.locks):
            named.append((table.column, table.labels))
            placed.append((table.column, table))
        else:
            loose += table.labels
            placed.append((None, table))
    document = _with_lists(document, named, [*loose, *_typed(options.concepts, notes)], notes)
    for chart, table in placed:
        document = _with_table(document, chart, table, options.command == "score")
    for pair in options.part or ():
        document = chart_edits.part_concept(document, *split_pair(pair, "CHART"))

    typed = [labels for _, labels in named] or [document.labels]
    if not tables and any(len(labels) == 1 and "," in labels[0] for labels in typed):
        notes.append("This is one concept. For several, give each as an argument of its own.")
    return document, [document.chart(name).name for name, _ in named]


def _changes(chart: Chart, flags: Mapping[str, Any]) -> dict[str, Any]:
    changes: dict[str, Any] = {}
    if topic := flags.get("topic"):
        changes["topic"] = resolve_topic(topic)
    if language := flags.get("language"):
        changes["language"] = None if language.lower() == "auto" else resolve_language(language)
    if order := flags.get("order"):
        changes["order"] = replace(chart.order, kind=order)
    return changes


def with_chart_settings(document: Document, options: Namespace, named: list[str]) -> Document:
    """Apply --topic, --language, --order and --family to the named charts, or else to all.

    If one of the first three stands between two --chart flags, the user is describing chart
    after chart. Each of them then applies to the chart that it follows.
    """
    scope = named if named and options.project else [chart.name for chart in document.charts]
    count = len(options.chart or ())
    is_per_chart = any(0 < position < count for position, _, _ in options.chart_settings)
    flags: dict[str, dict[str, str]] = defaultdict(dict)
    for position, flag, value in options.chart_settings:
        for name in [named[position - 1]] if is_per_chart and position else scope:
            flags[name][flag] = value
    for name, given in flags.items():
        document = chart_edits.change_chart(document, name, **_changes(document.chart(name), given))
    for pair in options.family or ():
        label, family = split_pair(pair, "NAME")
        charts = map(document.chart, scope)
        showing = [c for c in charts if edits.label_in(document, c, label) in c.concepts]
        for chart in showing or document.charts_with(label):
            document = chart_edits.set_family(document, chart.name, [label], family)
    return document
