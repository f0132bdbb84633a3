"""This module holds what is known of a document's concepts, and merges it across charts."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from semcolor_app.associations.evidence import ConceptSources
from semcolor_app.associations.words.structure import Family, Scale
from semcolor_app.project.chart import find_cycle
from semcolor_app.project.document import Document


@dataclass(frozen=True)
class DocumentSources:
    """DocumentSources holds the sources of each concept, and the structure among the concepts.

    Scales and families refer to the document's concepts by position. `read_as` has each label's
    English gloss or None, and `supported` is False for a language that cannot be read.

    If the document has several charts, `charts` holds each one as it reads alone, and
    `deciding_charts` says whose reading each concept has taken. `topic` and `language` are then
    None unless all charts agree.
    """

    sources: tuple[ConceptSources, ...]
    topic: str | None
    language: str | None = "en"
    read_as: tuple[str | None, ...] = ()
    supported: bool = True
    scales: tuple[Scale, ...] = ()
    families: tuple[Family, ...] = ()
    charts: tuple["DocumentSources", ...] = ()
    deciding_charts: tuple[int, ...] = ()

    def of_chart(self, number: int, rows: Sequence[int]) -> "DocumentSources":
        """Return one chart's structure, with the sources that the whole project settled on."""
        return replace(self.charts[number], sources=tuple(self.sources[row] for row in rows))

    def scale_of(self, row: int) -> Scale | None:
        """Return the scale that a concept is a step of, if any."""
        return next((scale for scale in self.scales if row in scale.steps), None)


def _priority(charts: Sequence[DocumentSources], number: int, row: int) -> tuple[bool, ...]:
    """Rank one chart's reading of a concept. A scale needs its steps, so those come first."""
    chart = charts[number]
    meaning = chart.sources[row].meaning
    # A group of people must not take a color from a chart that reads the label as a color word.
    return meaning.kind == "people", chart.scale_of(row) is not None, meaning.kind != "none"


def _ramp_order(scale: Scale) -> tuple[int, ...]:
    return scale.steps[::-1] if scale.reverse else scale.steps


def _joined(first: Scale, second: Scale) -> Scale | None:
    """Return one sequential scale for two that overlap, such as 2021 to 2023 and 2022 to 2025."""
    is_plain = first.middle is None and not first.colors
    if not is_plain or replace(first, steps=()) != replace(second, steps=()):
        return None
    for low, high in ((first.steps, second.steps), (second.steps, first.steps)):
        overlap = low[low.index(high[0]) :] if high[0] in low else ()
        if len(overlap) > 1 and high[: len(overlap)] == overlap:
            return replace(first, steps=low + high[len(overlap) :])
    return None


def _with_scale(scales: Sequence[Scale], new: Scale) -> list[Scale]:
    for at, old in enumerate(scales):
        if joined := _joined(old, new):
            return _with_scale([*scales[:at], *scales[at + 1 :]], joined)
    return [*scales, new]


def _shared(values: set[str | None]) -> str | None:
    return values.pop() if len(values) == 1 else None


def merge_charts(document: Document, charts: Sequence[DocumentSources]) -> DocumentSources:
    """Combine the readings of several charts, so that each concept has one meaning.

    Where charts read a concept differently and none ranks higher, the first one decides. A scale
    that contradicts another is left out, and orders that the user has stated go first.
    """
    # Each concept's places, as the number of a chart and the position in it.
    places: list[list[tuple[int, int]]] = [[] for _ in document.concepts]
    for number, rows in enumerate(document.chart_rows):
        for at, row in enumerate(rows):
            places[row].append((number, at))
    deciding = [max(own, key=lambda place: _priority(charts, *place)) for own in places]

    scales: list[Scale] = []
    families: list[Family] = []
    for number in sorted(range(len(charts)), key=lambda at: not document.charts[at].stated_order):
        chart, rows = charts[number], document.chart_rows[number]
        for own in chart.scales:
            scale = replace(own, steps=tuple(rows[at] for at in own.steps))
            if not find_cycle(map(_ramp_order, [*scales, scale])):
                scales = _with_scale(scales, scale)
        families += [
            replace(f, members=tuple(rows[at] for at in f.members)) for f in chart.families
        ]

    filled = [chart for chart in charts if chart.sources]
    return DocumentSources(
        sources=tuple(charts[number].sources[at] for number, at in deciding),
        topic=_shared({chart.topic for chart in filled}),
        language=_shared({chart.language for chart in filled}),
        read_as=tuple(charts[number].read_as[at] for number, at in deciding),
        supported=all(chart.supported for chart in filled),
        scales=tuple(dict.fromkeys(scales)),
        families=tuple(dict.fromkeys(families)),
        charts=tuple(charts),
        deciding_charts=tuple(number for number, _ in deciding),
    )
