"""This module gathers a Result's association curves for drawing."""

from dataclasses import dataclass, replace

import numpy as np

from semcolor_app.associations.evidence import (
    Source,
    SourceChoice,
    estimate_associations,
    single_sources,
)
from semcolor_app.color.spaces import Floats
from semcolor_app.project.result import Result

SOURCE_TITLES: dict[SourceChoice, str] = {
    "auto": "All evidence",
    "ratings": "Ratings",
    "lexicon": "Lexicon",
    "images": "All images",
    "photos": "Photos",
    "clipart": "Clip art",
}
_EVIDENCE_NAMES: dict[Source, str] = {
    "user": "yours",
    "ratings": "people's ratings",
    "images": "pictures",
    "lexicon": "published",
    "inferred": "a guess",
    "none": "none",
}
# The colors of these topics are published facts, which no model has labelled.
_PUBLISHED_TOPICS = ("", "brands", "countries", "languages", "colors")


def is_model_labelled(result: Result, row: int) -> bool:
    """Say whether a concept's curve rests on an entry of the word list that a model wrote."""
    evidence, meaning = result.evidence[row], result.collected.sources[row].meaning
    is_written = meaning.topic not in _PUBLISHED_TOPICS or "model-labelled" in evidence.grounds
    return evidence.source in ("lexicon", "inferred") and is_written


def evidence_in_brief(result: Result, row: int) -> str:
    """Name the kind of a concept's evidence in a word or two."""
    source = result.evidence[row].source
    if source == "lexicon" and is_model_labelled(result, row):
        return "model-labelled"
    return _EVIDENCE_NAMES[source]


@dataclass(frozen=True, eq=False)
class Curve:
    """A concept's association with each candidate color; `chosen` is the column to mark."""

    concept: str
    title: str
    note: str
    values: Floats
    chosen: int


def curve_of(result: Result, row: int) -> Curve:
    """Return the curve by which a concept's color was chosen."""
    label, evidence = result.labels[row], result.evidence[row]
    return Curve(label, label, evidence.grounds, evidence.curve, result.chosen[row])


def curve_from(result: Result, row: int, source: SourceChoice) -> Curve:
    """Return the curve that one source alone gives for a concept."""
    sources, estimator = result.collected.sources[row], result.document.estimator
    found = estimate_associations(sources, result.candidates, source, estimator)
    title = SOURCE_TITLES[source]
    return replace(curve_of(result, row), title=title, note=found.grounds, values=found.curve)


def picture_curve(result: Result, row: int) -> Curve:
    """Return the curve of a concept's pictures alone, which is all zeros if it has none."""
    if any(not picture.excluded for picture in result.collected.sources[row].pictures):
        return replace(curve_from(result, row, "images"), title="From pictures alone")
    used = curve_of(result, row)
    return replace(used, title="", note="No pictures", values=np.zeros_like(used.values))


def curves_by_source(result: Result, row: int) -> list[Curve]:
    """Return a concept's curve, followed by that of each source that has something to say."""
    sources = single_sources(result.collected.sources[row])
    return [curve_of(result, row), *(curve_from(result, row, source) for source in sources)]
