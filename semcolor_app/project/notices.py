"""This module puts problems and advice into plain words."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from semcolor_app.assignment.legibility import LowContrast, Requirements, Verdict
from semcolor_app.color.size import Mark
from semcolor_app.color.spaces import contrast_ratio
from semcolor_app.color.vision import Vision

Kind = Literal[
    "too-similar",
    "low-contrast",
    "too-alike",
    "weak-match",
    "wider-palette",
    "spelling",
    "out-of-order",
    "many-concepts",
    "two-meanings",
    "unread-language",
    "choose-again",
]
Remedy = Literal[
    "choose-again",
    "unlock",
    "larger-mark",
    "in-color",
    "wider-palette",
    "fewer-concepts",
    "part",
    "grow-palette",
]


@dataclass(frozen=True)
class Fix:
    """A Fix is one way to solve a problem. `mark` goes with the remedy "larger-mark"."""

    remedy: Remedy
    text: str
    mark: Mark | None = None


@dataclass(frozen=True)
class Notice:
    """A Notice is a problem or a piece of advice about some concepts, with its fixes.

    `chart` is set where the message names a chart, as it does in a project with several.
    """

    kind: Kind
    concepts: tuple[str, ...]
    message: str
    fixes: tuple[Fix, ...] = ()
    chart: str | None = None


def across_charts(notices: Iterable[tuple[str, Notice]]) -> tuple[Notice, ...]:
    """Merge pairs of a chart's name and a notice. Each is listed once, and names its chart."""
    merged: dict[Notice, Notice] = {}
    for chart, notice in notices:
        message = notice.message if notice.chart else f"{chart}: {notice.message}"
        merged.setdefault(notice, replace(notice, message=message, chart=chart))
    return tuple(merged.values())


def listed(words: Sequence[str], conjunction: str = "and", most: int = 4) -> str:
    """Join words as "A, B and C", or as "A, B, C and 5 more" if there are many."""
    shown = (
        list(words) if len(words) <= most else [*words[: most - 1], f"{len(words) - most + 1} more"]
    )
    return f" {conjunction} ".join(filter(None, [", ".join(shown[:-1]), *shown[-1:]]))


def percent(share: float) -> str:
    """Format a predicted share of readers. No prediction is sure enough to show 100%."""
    return f"{min(share, 0.99):.0%}"


def _under(vision: Vision) -> str:
    return {"normal": "", "grayscale": " in grayscale"}.get(vision, f" with {vision}")


def _describe_contrast(
    low: LowContrast, color: str, requirements: Requirements, least: float
) -> str:
    ratio = contrast_ratio([color], requirements.background)[0]
    if ratio < (needed := requirements.min_contrast or 1):
        return f" (WCAG {math.floor(10 * ratio) / 10:.1f}:1 of the {needed:g}:1 needed)"
    figures = f"ΔL* {min(low.contrast, least - 1):.0f} of the {least:g} needed; WCAG {ratio:.1f}:1"
    return f"{_under(low.vision)} ({figures})"


def describe_verdict(
    verdict: Verdict,
    labels: Sequence[str],
    colors: Sequence[str],
    requirements: Requirements,
    least_contrast: float | None = None,
    marks: str | None = None,
) -> list[Notice]:
    """Return a Notice for each low contrast and each similar pair in the verdict.

    `marks` names what was judged, where that is not simply the mark of `requirements`.
    """
    least, notices = least_contrast or requirements.least_contrast, []
    for low in verdict.low_contrasts:
        label = labels[low.index]
        details = _describe_contrast(low, colors[low.index], requirements, least)
        shapes = marks or f"{requirements.mark.shape}s"
        message = f"{label} fades into the background as {shapes}{details}."
        notices.append(Notice("low-contrast", (label,), message))
    for similar in verdict.similar_pairs:
        pair = labels[similar.first], labels[similar.second]
        message = f"are hard to tell apart as {marks or requirements.mark}{_under(similar.vision)}."
        if similar.at_any_size:
            message = f"are so near that they read as one color{_under(similar.vision)}."
        notices.append(Notice("too-similar", pair, f"{listed(pair)} {message}"))
    return notices
