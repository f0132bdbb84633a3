"""This module gathers a Result's association curves for drawing."""

from dataclasses import dataclass, replace

import numpy as np

from semcolor_app.associations.evidence import SourceChoice, estimate_associations, single_sources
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
