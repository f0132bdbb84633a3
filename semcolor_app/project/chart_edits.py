"""This module holds the edits of a project's charts. Each returns a new Document."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import count
from typing import Any

from semcolor_app.common.errors import SemcolorError, quoted
from semcolor_app.common.labels import label_key
from semcolor_app.common.limits import MAX_LABEL_LENGTH
from semcolor_app.project import edits
from semcolor_app.project.chart import Chart, check_name
from semcolor_app.project.document import Concept, Document


def add_chart(document: Document, name: str | None = None, labels: Iterable[str] = ()) -> Document:
    """Append a chart of new or known concepts. Without a name, it is numbered."""
    if name is None:
        numbered = (f"Chart {number}" for number in count(len(document.charts) + 1))
        name = next(each for each in numbered if not document.find_chart(each))
    document = replace(document, charts=(*document.charts, Chart(name)))
    return edits.add_concepts(document, labels, chart=name)


def set_charts(document: Document, lists: Sequence[tuple[str, Sequence[str]]]) -> Document:
    """Add or replace charts, each given as a name with its labels. A lone empty chart makes way.

    This refuses a repeated name and an empty list. Call `edits.restore_locks` afterwards.
    """
    seen = set()
    for name, labels in lists:
        check_name(name, "chart")
        if label_key(name) in seen:
            raise SemcolorError(f"The chart name {quoted(name)} is given twice.")
        if not labels:
            raise SemcolorError(f"The chart {quoted(name)} is empty. Give it at least one concept.")
        seen.add(label_key(name))
    if lists and not document.concepts and len(document.charts) == 1:
        document = change_chart(document, None, name=lists[0][0])
    return edits.with_lists(document, dict(lists))


def remove_chart(document: Document, name: str) -> Document:
    """Remove a chart, and the concepts that no other shows. The last chart leaves an empty one."""
    gone = document.chart(name)
    return edits.with_charts(document, [c for c in document.charts if c is not gone] or [Chart()])


def move_chart(document: Document, name: str, position: int) -> Document:
    """Move a chart to another position."""
    moved = document.chart(name)
    charts = [chart for chart in document.charts if chart is not moved]
    charts.insert(max(position, 0), moved)
    return edits.with_charts(document, charts)


def change_chart(document: Document, name: str | None, /, **changes: Any) -> Document:
    """Change fields of a chart, other than its concepts.

    Another topic, language, order or family asks for new colors. The concepts that other charts
    show too keep theirs.
    """
    old = document.chart(name)
    new = replace(old, **changes)
    released = []
    if _reading_settings(old) != _reading_settings(new):
        own = (label for label in old.concepts if len(document.charts_with(label)) == 1)
        released = [replace(document.concept(label), kept=None) for label in own]
    return edits.with_chart(document, old, new, released)


def _reading_settings(chart: Chart) -> object:
    return chart.topic, chart.language, chart.order, dict(chart.families)


def set_family(
    document: Document, chart: str | None, labels: Iterable[str], family: str | None
) -> Document:
    """Put concepts of a chart in a family. "" is no family, and None lets it be inferred."""
    old = document.chart(chart)
    families: dict[str, str | None] = dict(old.families)
    for text in labels:
        families[_member(document, old, text).label] = family
    stated = tuple((label, name) for label, name in families.items() if name is not None)
    return change_chart(document, chart, families=stated)


def _member(document: Document, chart: Chart, text: str) -> Concept:
    concept = document.concept(edits.label_in(document, chart, text))
    if concept.label not in chart.concepts:
        raise SemcolorError(f"{quoted(text)} is not in the chart {quoted(chart.name)}.")
    return concept


def transfer_concept(document: Document, label: str, source: str, target: str) -> Document:
    """Move a concept from one chart to the end of another."""
    if document.chart(source) is document.chart(target):
        return document
    label = _member(document, document.chart(source), label).label
    return edits.remove_concepts(
        edits.add_concepts(document, [label], chart=target), [label], source
    )


def part_concept(document: Document, label: str, chart: str | None) -> Document:
    """Give a chart a concept of its own in place of one that it shares with other charts.

    The new concept has no lock and no evidence from the old one, so its chart decides what it
    means. Parting a concept that is already parted there changes nothing.
    """
    old = document.chart(chart)
    shared = _member(document, old, label)
    if len(document.charts_with(shared.label)) == 1:
        if shared.parted_from:
            return document
        raise SemcolorError(f"{quoted(label)} is in only one chart, so there is nothing to part.")
    stem = f"{shared.name} ({old.name}"[: MAX_LABEL_LENGTH - 5]
    labels = (f"{stem})" if number == 1 else f"{stem} {number})" for number in count(1))
    free = next(each for each in labels if document.find(each) is None)
    parted = Concept(free, spellings=shared.spellings, parted_from=shared.name)
    return edits.with_chart(document, old, edits.relabeled(old, shared.label, free), [parted])


def join_concept(document: Document, label: str) -> Document:
    """Undo a parting, so that the concept's charts share the one that it was parted from."""
    parted = document.concept(label)
    if document.find(parted.name) is None:
        whole = replace(parted, label=parted.name, parted_from=None)
    else:
        whole = document.concept(parted.name)
    charts = (edits.relabeled(chart, parted.label, whole.label) for chart in document.charts)
    return edits.restore_locks(edits.with_charts(document, charts, [whole]), document)
