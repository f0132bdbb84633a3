"""This module puts the concepts given to `suggest` into the charts of a Document."""

from collections.abc import Collection, Hashable, Mapping

from semcolor_app.api import python_values as given
from semcolor_app.associations.languages.catalog import resolve_language
from semcolor_app.associations.words.context import resolve_topic
from semcolor_app.common.labels import label_key
from semcolor_app.project import edits
from semcolor_app.project.chart_edits import change_chart, set_charts, set_family
from semcolor_app.project.document import Document


def with_charts(
    document: Document, loose: Collection[str], charts: Mapping[str, Mapping[Hashable, str]]
) -> Document:
    """Add the charts. The loose labels are a chart too, unless the charts hold them all."""
    charted = {label_key(label) for labels in charts.values() for label in labels.values()}
    if not charted.issuperset(map(label_key, loose)):
        document = edits.add_concepts(document, loose)
    return set_charts(document, [(name, list(own.values())) for name, own in charts.items()])


def with_settings(
    document: Document, topic: object, language: object, order: object, families: object
) -> Document:
    """Apply the arguments that say how the charts are to be read."""
    for name, text in given.per_chart(topic, document).items():
        document = change_chart(document, name, topic=resolve_topic(text))
    for name, text in given.per_chart(language, document).items():
        code = None if text.lower() == "auto" else resolve_language(text)
        document = change_chart(document, name, language=code)
    for name, text in given.per_chart(order, document).items():
        document = change_chart(document, name, order=given.order(text))
    for label, family in given.families(families).items():
        for chart in document.charts_with(label):
            document = set_family(document, chart.name, [label], family)
    return document
