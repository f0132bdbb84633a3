"""This module collects what is known about each of a document's concepts."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import Generic, TypeVar

from semcolor_app.associations.evidence import (
    ConceptSources,
    Evidence,
    SourceChoice,
    estimate_associations,
)
from semcolor_app.associations.images.clipart import clipart_for, flag_for
from semcolor_app.associations.images.picture import Picture
from semcolor_app.associations.languages.catalog import ENGLISH
from semcolor_app.associations.languages.chart import read_chart
from semcolor_app.associations.ratings import Ratings, fruit_ratings
from semcolor_app.associations.web.published_ratings import RATINGS_CREDIT
from semcolor_app.associations.words.meaning import Meaning
from semcolor_app.associations.words.normalize import word_key
from semcolor_app.common.labels import label_key
from semcolor_app.common.limits import MAX_CHARTS
from semcolor_app.project.chart import Chart
from semcolor_app.project.collected import DocumentSources as DocumentSources
from semcolor_app.project.collected import merge_charts
from semcolor_app.project.document import Concept, Document
from semcolor_app.project.library import Library
from semcolor_app.project.scale_colors import with_scale_colors

Item = TypeVar("Item")

_read_chart = lru_cache(maxsize=2 * MAX_CHARTS)(read_chart)


class _ByWord(Generic[Item]):
    """This table finds "Onions (raw)" by its own spelling first, and else under "onion"."""

    def __init__(self, items: Iterable[tuple[str, Item]]) -> None:
        self._exact: dict[str, Item] = {}
        self._loose: dict[str, Item] = {}
        for word, item in items:
            self._exact[label_key(word)] = item
            self._loose.setdefault(word_key(word), item)

    def get(self, label: str) -> Item | None:
        if not self._exact:
            return None
        key = word_key(label)
        return self._exact.get(label_key(label)) or (self._loose.get(key) if key else None)


@lru_cache(maxsize=8)
def _table(ratings: tuple[Ratings, ...]) -> _ByWord[Ratings]:
    return _ByWord((row.concept, row) for row in ratings)


def with_personal_entries(concepts: Iterable[Concept], library: Library) -> tuple[Concept, ...]:
    """Copy the personal dictionary's entry into each concept that has none of its own."""
    dictionary = _ByWord((entry.word, entry) for entry in library.dictionary)
    return tuple(
        replace(concept, own_color=entry.color, treat_as=entry.treat_as)
        if not (concept.own_color or concept.treat_as) and (entry := dictionary.get(concept.name))
        else concept
        for concept in concepts
    )


def source_of(concept: Concept, document: Document) -> SourceChoice:
    """Return the source of evidence that a concept uses: its own choice, or the document's."""
    return document.source if concept.source == "auto" else concept.source


def _public_ratings(
    word: str, meaning: Meaning, downloaded: tuple[Ratings, ...], asked: bool
) -> Ratings | None:
    """Find people's ratings of a word, unless it means a brand or a party here."""
    if meaning.exact and not asked:
        return None
    fruit = _table(fruit_ratings()).get(word) if asked or meaning.family == "food" else None
    return _table(downloaded).get(word) or fruit


def _clipart(word: str, meaning: Meaning, asked: bool) -> tuple[Picture, ...]:
    if meaning.code:
        return flag_for(meaning.code)
    if meaning.exact and not asked:
        return ()
    # A drawing shows the everyday sense: the metal mercury, say, and not the planet's sign.
    if not asked and meaning.senses and meaning.senses[0].id != meaning.sense:
        return ()
    return clipart_for(word) or (clipart_for(meaning.headword) if meaning.kind == "lexicon" else ())


def _concept_sources(
    concept: Concept, english: str | None, meaning: Meaning, document: Document, library: Library
) -> ConceptSources:
    """Gather a concept's sources. Published ratings and clip art are found by its English word."""
    source = source_of(concept, document)
    # A saved project holds copies of the downloaded ratings. They are not the user's own word.
    copies = tuple(row for row in document.ratings if row.origin == RATINGS_CREDIT)
    own = tuple(row for row in document.ratings if row.origin != RATINGS_CREDIT)
    ratings, pictures = _table(own).get(concept.word), concept.pictures
    if english and meaning.kind != "people":
        downloaded = library.ratings + copies
        ratings = ratings or _public_ratings(english, meaning, downloaded, source == "ratings")
        if not pictures and document.use_clipart:
            pictures = tuple(
                replace(picture, excluded=True)
                if picture.digest in concept.hidden_clipart
                else picture
                for picture in _clipart(english, meaning, source in ("images", "clipart"))
            )
    bundled = bool(pictures) and not concept.pictures
    return ConceptSources(meaning, concept.own_color, concept.treat_as, ratings, pictures, bundled)


def _collect_chart(
    document: Document, chart: Chart, concepts: Sequence[Concept], library: Library
) -> DocumentSources:
    reading = _read_chart(
        tuple(concept.word for concept in concepts),
        chart.language,
        chart.topic,
        tuple(concept.sense for concept in concepts),
        chart.order,
        tuple(chart.family_of(concept.label) for concept in concepts),
        tuple(row for row, concept in enumerate(concepts) if concept.treat_as),
    )
    found = reading.interpretation
    steps = {row for scale in found.scales for row in scale.steps}
    sources = []
    for row, (concept, meaning) in enumerate(zip(concepts, found.meanings, strict=True)):
        # A step of a scale stands for its place, not for the word alone.
        meaning = replace(meaning, exact=True) if row in steps else meaning
        is_english = reading.language == ENGLISH or concept.treat_as
        english = reading.read_as[row] or (concept.word if is_english else None)
        sources.append(_concept_sources(concept, english, meaning, document, library))
    collected = DocumentSources(
        tuple(sources), found.topic, reading.language, reading.read_as, reading.supported
    )
    # A user who asks for ratings or images alone gets only the structure that they state.
    reads_words = document.source in ("auto", "lexicon")
    if reads_words or chart.stated_order:
        collected = replace(collected, scales=found.scales)
    if reads_words or chart.families:
        collected = replace(collected, families=found.families)
    return collected


def collect_sources(document: Document, library: Library) -> DocumentSources:
    """Read each chart's labels beside one another, and gather what is known of each concept."""
    concepts = with_personal_entries(document.concepts, library)
    charts = [
        _collect_chart(document, chart, [concepts[row] for row in rows], library)
        for chart, rows in zip(document.charts, document.chart_rows, strict=True)
    ]
    merged = charts[0] if len(charts) == 1 else merge_charts(document, charts)
    return with_scale_colors(document, merged)


def estimate_all(
    document: Document, collected: DocumentSources, colors: tuple[str, ...]
) -> tuple[Evidence, ...]:
    """Estimate how strongly each concept is associated with each of these colors."""
    return tuple(
        estimate_associations(sources, colors, source_of(concept, document), document.estimator)
        for concept, sources in zip(document.concepts, collected.sources, strict=True)
    )
