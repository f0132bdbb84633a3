"""This module changes which concepts the charts list.

Where an edit takes a `chart` by name, None stands for the first chart.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import TypeVar

from semcolor_app.common.errors import SemcolorError, quoted
from semcolor_app.common.labels import label_key
from semcolor_app.project.chart import Chart
from semcolor_app.project.document import Concept, Document, Spelling
from semcolor_app.project.edits.colors import (
    lock_colors,
    restore_locks,
)

Spellings = Mapping[str, Sequence[Spelling]]
Value = TypeVar("Value")

_MOST_FORMER_LOCKS = 1000


def with_charts(
    document: Document, charts: Iterable[Chart], concepts: Iterable[Concept] = ()
) -> Document:
    """Give the document these charts, and these new or changed concepts.

    A concept that no chart shows any longer is removed, and its lock is remembered.
    """
    charts = tuple(charts)
    known = {concept.label: concept for concept in (*document.concepts, *concepts)}
    shown = dict.fromkeys(label for chart in charts for label in chart.concepts)
    locks = (*document.former_locks, *((c.label, c.lock) for c in known.values() if c.lock))
    former = {label_key(label): (label, lock) for label, lock in locks}
    for label in shown:
        former.pop(label_key(label), None)
    return replace(
        document,
        concepts=tuple(known[label] for label in shown),
        charts=charts,
        former_locks=tuple(former.values())[-_MOST_FORMER_LOCKS:],
    )


def with_chart(
    document: Document, old: Chart, new: Chart, concepts: Iterable[Concept] = ()
) -> Document:
    """Put one chart in the place of another, as `with_charts` does for all."""
    return with_charts(document, (new if c is old else c for c in document.charts), concepts)


def listing(chart: Chart, labels: Iterable[str]) -> Chart:
    """Return the chart with these concepts, and nothing said of any others."""
    concepts = tuple(dict.fromkeys(labels))
    families = tuple(pair for pair in chart.families if pair[0] in concepts)
    return replace(chart, concepts=concepts, families=families)


def relabeled(chart: Chart, label: str, new_label: str) -> Chart:
    """Return the chart with another label in the place of one, in its families and data too."""
    if label not in chart.concepts:
        return chart
    families = {new_label if own == label else own: name for own, name in chart.families}
    return replace(
        chart,
        concepts=tuple(dict.fromkeys(new_label if own == label else own for own in chart.concepts)),
        families=tuple(families.items()),
        data=chart.data and chart.data.renamed(label, new_label),
    )


def label_in(document: Document, chart: Chart, text: str) -> str:
    """Return the label that some text stands for in a chart, where it may have been parted."""
    for concept in document.concepts:
        is_parted = concept.parted_from and label_key(concept.parted_from) == label_key(text)
        if is_parted and concept.label in chart.concepts:
            return concept.label
    row = document.find(text)
    return text if row is None else document.labels[row]


def with_lists(document: Document, lists: Mapping[str, Iterable[str]]) -> Document:
    """Make each named chart show exactly these concepts, and append the charts that are new.

    It is one step, so a concept that goes from one chart to another keeps all that it has.
    A repeated label keeps its first spelling. Call `restore_locks` afterwards.
    """
    charts = {chart.name: chart for chart in document.charts}
    concepts = {label_key(concept.label): concept for concept in document.concepts}
    for name, texts in lists.items():
        chart = document.find_chart(name) or Chart(name)
        labels = (label_in(document, chart, text) for text in texts)
        own = (concepts.setdefault(label_key(label), Concept(label)).label for label in labels)
        charts[chart.name] = listing(chart, own)
    return with_charts(document, charts.values(), concepts.values())


def by_label(
    document: Document, chart: str | None, values: Mapping[str, Value]
) -> dict[str, Value]:
    """Key values by the labels that their keys stand for in a chart."""
    return {label_in(document, document.chart(chart), text): values[text] for text in values}


def add_spellings(document: Document, spellings: Spellings) -> Document:
    """Record more of the values that stand for these concepts in the user's data."""
    more = {document.concept(label).label: values for label, values in spellings.items()}
    concepts = (
        replace(c, spellings=tuple(dict.fromkeys([*c.spellings, *more.get(c.label, ())])))
        for c in document.concepts
    )
    return replace(document, concepts=tuple(concepts)) if more else document


def set_concepts(
    document: Document,
    labels: Iterable[str],
    locks: Mapping[str, str] | None = None,
    *,
    chart: str | None = None,
    spellings: Spellings | None = None,
) -> Document:
    """Make a chart show exactly these concepts.

    Those that the project already has stay as they are, and one that was removed earlier gets
    its lock back.
    """
    edited = with_lists(document, {document.chart(chart).name: labels})
    edited = add_spellings(edited, by_label(edited, chart, spellings or {}))
    return restore_locks(lock_colors(edited, by_label(edited, chart, locks or {})), document)


def add_concepts(
    document: Document,
    labels: Iterable[str],
    locks: Mapping[str, str] | None = None,
    *,
    chart: str | None = None,
    spellings: Spellings | None = None,
) -> Document:
    """Append the concepts that a chart lacks, whether they are new or in another chart."""
    labels = [*document.chart(chart).concepts, *labels]
    return set_concepts(document, labels, locks, chart=chart, spellings=spellings)


def remove_concepts(
    document: Document, labels: Iterable[str], chart: str | None = None
) -> Document:
    """Remove concepts from the named chart, or from every chart if none is named."""
    gone = set(labels)
    charts = (
        listing(each, (label for label in each.concepts if label not in gone))
        if chart is None or each is document.chart(chart)
        else each
        for each in document.charts
    )
    return with_charts(document, charts)


def move_concept(
    document: Document, label: str, position: int, chart: str | None = None
) -> Document:
    """Move a concept to another position in one chart."""
    old, moved = document.chart(chart), document.concept(label).label
    labels = [own for own in old.concepts if own != moved]
    labels.insert(max(position, 0), moved)
    return with_chart(document, old, listing(old, labels))


def rename_concept(document: Document, label: str, new_label: str) -> Document:
    """Rename a concept in every chart.

    Its lock and pictures pass to the new word. What was said of the old word's meaning does not.
    """
    old = document.concept(label)
    new = replace(old, label=new_label)
    if not old.spellings and any(chart.column for chart in document.charts_with(label)):
        # The user's table still has the old label, so exports must go on covering it.
        new = replace(new, spellings=(old.name,))
    if label_key(label) != label_key(new_label):
        if document.find(new_label) is not None:
            raise SemcolorError(f"{quoted(new_label)} is already in the list.")
        new = replace(new, sense=None, treat_as=None, own_color=None, query=None, parted_from=None)
    return replace(
        document,
        concepts=tuple(new if concept is old else concept for concept in document.concepts),
        charts=tuple(relabeled(chart, old.label, new_label) for chart in document.charts),
    )
