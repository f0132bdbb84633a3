"""A Result as the palette JSON, and as the Scheme that every exporter takes."""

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
from semcolor_app.color.size import SHAPES, is_extrapolated
from semcolor_app.color.spaces import contrast_ratio, delta_e, hex_to_lab
from semcolor_app.common.errors import SemcolorError
from semcolor_app.formats.export.scheme import Entry, Scheme
from semcolor_app.project.notices import Notice, describe_verdict, listed
from semcolor_app.project.result import Result


def _rounded(numbers: ArrayLike, digits: int = 3) -> Any:
    return (np.round(np.asarray(numbers, float), digits) + 0.0).tolist()


def full_message(notice: Notice) -> str:
    """The notice with its ways out, for readers who have no buttons."""
    ways = listed([way.text for way in notice.fixes], "or")
    return f"{notice.message} You could {ways}." if ways else notice.message


def _notice(notice: Notice) -> dict[str, object]:
    return {"kind": notice.kind, "concepts": list(notice.concepts), "message": full_message(notice)}


def _colors(result: Result) -> list[dict[str, object]]:
    table, requirements = result.rated[:, list(result.chosen)], result.document.requirements
    columns = {
        "concept": result.labels,
        "hex": result.colors,
        "name": result.names,
        "source": [evidence.source for evidence in result.evidence],
        "association": _rounded(result.associations),
        "semantic_contrast": _rounded(result.readers.semantic_contrast),
        "locked": [concept.lock is not None for concept in result.document.concepts],
        "grounds": [evidence.grounds for evidence in result.evidence],
        "fit": _rounded(result.fits),
        "isolated_merit": _rounded(merit(table, 0).diagonal()),
        "balanced_merit": _rounded(merit(table, 1).diagonal()),
        "entropy": _rounded(entropy(result.rated)),
        "specificity": _rounded(specificity(result.rated)),
        "delta_l": _rounded(contrasts(result.colors, requirements, ["normal"])[0], 1),
        "contrast_ratio": _rounded(contrast_ratio(result.colors, requirements.background), 2),
    }
    return [dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)]


def _variant_problems(result: Result) -> dict[str, object]:
    return {
        use: [
            _notice(problem)
            for problem in describe_verdict(
                variant.verdict,
                result.labels,
                variant.colors,
                variant.requirements,
                variant.least_contrast,
                {"text": "text", "fill": "large fills"}.get(use),
            )
        ]
        for use, variant in result.variants.items()
    }


def _variants_of(result: Result, row: int) -> dict[str, str]:
    return {use: variant.colors[row] for use, variant in result.variants.items()}


def palette_report(result: Result, variants: bool = False) -> dict[str, object]:
    document, lab = result.document, hex_to_lab(result.colors)
    requirements, default = document.requirements, result.default_readers
    safe = {shape: smallest_safe_mark(result.colors, shape, requirements) for shape in SHAPES}
    colors = _colors(result)
    report: dict[str, object] = {
        "format": "semcolor-palette",
        "version": 1,
        "colors": colors,
        "scores": {
            "reader_accuracy": _rounded(result.readers.accuracy),
            "semantic_distance": _rounded(result.readers.semantic_distance),
            "capacity": _rounded(result.capacity),
            "total_variation": _rounded(total_variation(result.rated)),
            "chance": _rounded(1 / len(lab)),
            "default_order_accuracy": default and _rounded(default.accuracy),
            "fit": _rounded(result.fits.mean()),
        },
        "problems": [_notice(problem) for problem in result.problems],
        "advice": [_notice(advice) for advice in result.advice],
        "topic": result.collected.topic,
        "proven_best": result.proven,
        "requirements": {
            "marks": [each.mark.code for each in requirements.each],
            "background": requirements.background,
            "colorblind_safe": requirements.colorblind_safe,
            "extrapolated": any(
                is_extrapolated(each.mark, requirements.viewing) for each in requirements.each
            ),
        },
        "smallest_safe_px": {shape: mark and mark.pixels for shape, mark in safe.items()},
        "pairs": {
            "confusion": _rounded(result.readers.confusion),
            "semantic_distance": _rounded(semantic_distances(result.rated[:, list(result.chosen)])),
            "total_variation": _rounded(pair_total_variations(result.rated)),
            "delta_e": _rounded(delta_e(lab, lab), 1),
        },
    }
    if variants:
        for row, entry in enumerate(colors):
            entry["variants"] = _variants_of(result, row)
        report["variant_problems"] = _variant_problems(result)
    return report


def scheme_of(result: Result, name: str = "Semcolor", variants: bool = False) -> Scheme:
    if not result.labels:
        raise SemcolorError("There is nothing to export yet: add a concept first.")
    entries = tuple(
        Entry(label, color, _variants_of(result, row) if variants else {})
        for row, (label, color) in enumerate(zip(result.labels, result.colors, strict=True))
    )
    document = result.document
    report = palette_report(result, variants)
    return Scheme(
        entries, report, name, document.column or "category", document.requirements.background
    )
