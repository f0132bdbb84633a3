"""This module turns a Result into the palette JSON, and into the Scheme that exporters take."""

from collections.abc import Iterable, Iterator, Mapping
from statistics import fmean
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from semcolor_app.assignment.distributions import (
    entropy,
    pair_total_variations,
    specificity,
    total_variation,
)
from semcolor_app.assignment.legibility import contrasts, smallest_safe_mark
from semcolor_app.assignment.merit import merit
from semcolor_app.assignment.reader import semantic_distances
from semcolor_app.assignment.variants import USES, Use
from semcolor_app.color.size import SHAPES, Shape, is_extrapolated
from semcolor_app.color.spaces import contrast_ratio, delta_e, hex_to_lab
from semcolor_app.common.errors import SemcolorError
from semcolor_app.common.labels import label_key
from semcolor_app.formats.export.scheme import Entry, Scheme
from semcolor_app.project.document import Concept, Spelling
from semcolor_app.project.notices import Notice, describe_verdict, listed
from semcolor_app.project.result import Result


def _rounded(numbers: ArrayLike, digits: int = 3) -> Any:
    return (np.round(np.asarray(numbers, float), digits) + 0.0).tolist()


def full_message(notice: Notice) -> str:
    """Return a notice's message with its fixes in words, for readers who have no buttons."""
    ways = listed([way.text for way in notice.fixes], "or")
    return f"{notice.message} You could {ways}." if ways else notice.message


def _shown_labels(result: Result) -> dict[str, str]:
    """Map each label to its exported text. One chart shows a parted label as it was typed."""
    names = [concept.name for concept in result.document.concepts]
    if result.parts or len(set(map(label_key, names))) < len(names):
        names = list(result.labels)
    return dict(zip(result.labels, names, strict=True))


def _notices(notices: Iterable[Notice], shown: Mapping[str, str]) -> list[dict[str, object]]:
    return [
        {
            "kind": notice.kind,
            "concepts": [shown[label] for label in notice.concepts],
            "message": full_message(notice),
            **({"chart": notice.chart} if notice.chart else {}),
        }
        for notice in notices
    ]


def _merits(result: Result, balance: float) -> list[float]:
    """Return each color's merit among its chart's rivals, in the chart where that is least."""
    merits = np.full(len(result.labels), np.inf)
    for chart, rows in zip(result.charts, map(list, result.document.chart_rows), strict=True):
        own = merit(chart.rated[:, list(chart.chosen)], balance).diagonal()
        merits[rows] = np.minimum(merits[rows], own)
    return _rounded(merits)


def _colors(result: Result, shown: Mapping[str, str]) -> list[dict[str, object]]:
    requirements = result.document.requirements
    columns = {
        "concept": list(shown.values()),
        "hex": result.colors,
        "name": result.names,
        "source": [evidence.source for evidence in result.evidence],
        "association": _rounded(result.associations),
        "semantic_contrast": _rounded(result.readers.semantic_contrast),
        "locked": [concept.lock is not None for concept in result.document.concepts],
        "grounds": [evidence.grounds for evidence in result.evidence],
        "brand_role": result.brand_roles,
        "read_as": result.collected.read_as,
        "fit": _rounded(result.fits),
        "isolated_merit": _merits(result, 0),
        "balanced_merit": _merits(result, 1),
        "entropy": _rounded(entropy(result.rated)),
        "specificity": _rounded(specificity(result.rated)),
        "delta_l": _rounded(contrasts(result.colors, requirements, ["normal"])[0], 1),
        "contrast_ratio": _rounded(contrast_ratio(result.colors, requirements.background), 2),
    }
    return [dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)]


def _filled_charts(result: Result) -> list[Result]:
    return [chart for chart in result.charts if chart.labels]


def _scores(result: Result) -> dict[str, object]:
    """Return the scores of a chart, or for a project their means over its charts."""
    charts, default = _filled_charts(result), result.default_order_accuracy
    return {
        "reader_accuracy": _rounded(result.reader_accuracy),
        "semantic_distance": _rounded(result.readers.semantic_distance),
        "capacity": _rounded(result.capacity),
        "total_variation": _rounded(fmean(total_variation(chart.rated) for chart in charts)),
        "chance": _rounded(len(charts) / sum(len(chart.labels) for chart in charts)),
        "default_order_accuracy": default and _rounded(default),
        "fit": _rounded(result.fits.mean()),
    }


def _chart(chart: Result, shown: Mapping[str, str]) -> dict[str, object]:
    return {
        "name": chart.chart.name,
        "concepts": [shown[label] for label in chart.labels],
        "topic": chart.collected.topic,
        "language": chart.collected.language,
        "scores": _scores(chart),
        "problems": _notices(chart.problems, shown),
        "advice": _notices(chart.advice, shown),
    }


def _smallest_safe_pixels(result: Result, shape: Shape) -> float | None:
    sizes = []
    for chart in _filled_charts(result):
        requirements = chart.document.requirements
        mark = smallest_safe_mark(chart.colors, shape, requirements, related=chart.related)
        if mark is None:
            return None
        sizes.append(mark.pixels)
    return max(sizes)


def _variant_problems(result: Result, project: Result, use: Use) -> Iterator[Notice]:
    variant = project.variants[use]
    marks = {"text": "text", "fill": "large fills"}.get(use)
    for problem in describe_verdict(
        variant.verdict,
        project.labels,
        variant.colors,
        variant.requirements,
        variant.least_contrast,
        marks,
    ):
        first, *others = problem.concepts
        if first in result.labels and result.document.neighbors(first).issuperset(others):
            yield problem


def _variants_of(project: Result, label: str) -> dict[str, str]:
    row = project.document.index(label)
    return {use: variant.colors[row] for use, variant in project.variants.items()}


def palette_report(
    result: Result, variants: bool = False, project: Result | None = None
) -> dict[str, object]:
    """Return the palette JSON, for the arguments of `scheme_of`. It needs at least one concept."""
    project = project or result
    requirements, lab = result.document.requirements, hex_to_lab(result.colors)
    shown = _shown_labels(result)
    colors = _colors(result, shown)
    report: dict[str, object] = {
        "format": "semcolor-palette",
        "version": 1,
        "colors": colors,
        "scores": _scores(result),
        "problems": _notices(result.problems, shown),
        "advice": _notices(result.advice, shown),
        "topic": result.collected.topic,
        "language": result.collected.language,
        "charts": [_chart(chart, shown) for chart in _filled_charts(result)],
        "proven_best": result.proven,
        "requirements": {
            "marks": [each.mark.code for each in requirements.each],
            "background": requirements.background,
            "colorblind_safe": requirements.colorblind_safe,
            "min_contrast": requirements.min_contrast,
            "extrapolated": any(
                is_extrapolated(each.mark, requirements.viewing) for each in requirements.each
            ),
        },
        "smallest_safe_px": {shape: _smallest_safe_pixels(result, shape) for shape in SHAPES},
        "pairs": {
            "confusion": _rounded(result.readers.confusion),
            "semantic_distance": _rounded(semantic_distances(result.rated[:, list(result.chosen)])),
            "total_variation": _rounded(pair_total_variations(result.rated)),
            "delta_e": _rounded(delta_e(lab, lab), 1),
        },
    }
    if variants:
        for label, entry in zip(result.labels, colors, strict=True):
            entry["variants"] = _variants_of(project, label)
        report["variant_problems"] = {
            use: _notices(_variant_problems(result, project, use), shown) for use in USES
        }
    return report


def _spellings(concept: Concept, shown: str) -> tuple[Spelling, ...]:
    """Return the data's values for a concept. The data does not know that it was parted."""
    if concept.name == shown:
        return concept.spellings
    return concept.spellings or (concept.name,)


def scheme_of(
    result: Result, name: str = "Semcolor", variants: bool = False, project: Result | None = None
) -> Scheme:
    """Return what exporters write, for a project's Result or for one chart's.

    With a chart's, pass its `project` too, so that a concept has the same variants in all charts.
    """
    if not result.labels:
        raise SemcolorError("There is nothing to export yet: add a concept first.")
    document, shown = result.document, _shown_labels(result)
    entries = tuple(
        Entry(
            shown[concept.label],
            result.colors[row],
            _variants_of(project or result, concept.label) if variants else {},
            _spellings(concept, shown[concept.label]),
        )
        for row, concept in enumerate(document.concepts)
    )
    columns = {chart.column for chart in document.charts if chart.concepts}
    column = columns.pop() if len(columns) == 1 else None
    report = palette_report(result, variants, project)
    return Scheme(entries, report, name, column or "category", document.requirements.background)
