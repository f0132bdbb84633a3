"""Problems and advice in plain words."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from semcolor_app.assignment.legibility import Fade, Merge, Requirements, Verdict
from semcolor_app.color.size import BACKGROUND_CONTRAST, Mark
from semcolor_app.color.spaces import contrast_ratio
from semcolor_app.color.vision import Vision

Kind = Literal[
    "too-similar", "low-contrast", "too-alike", "wider-palette", "spelling", "out-of-order"
]
Remedy = Literal["choose-again", "unlock", "larger-mark", "wider-palette", "fewer-concepts"]


@dataclass(frozen=True)
class WayOut:
    """`mark` goes with "larger-mark"."""

    remedy: Remedy
    text: str
    mark: Mark | None = None


@dataclass(frozen=True)
class Notice:
    kind: Kind
    concepts: tuple[str, ...]
    message: str
    ways_out: tuple[WayOut, ...] = ()


def listed(words: Sequence[str], conjunction: str = "and", most: int = 4) -> str:
    """ "A, B and C", or "A, B, C and 5 more"."""
    shown = (
        list(words) if len(words) <= most else [*words[: most - 1], f"{len(words) - most + 1} more"]
    )
    return f" {conjunction} ".join(filter(None, [", ".join(shown[:-1]), *shown[-1:]]))


def percent(share: float) -> str:
    """A predicted share of readers; no prediction is sure enough to round up to all of them."""
    return f"{min(share, 0.99):.0%}"


def _under(vision: Vision) -> str:
    return {"normal": "", "grayscale": " in grayscale"}.get(vision, f" with {vision}")


def describe_merge(merge: Merge, labels: Sequence[str], marks: str) -> str:
    first, second = labels[merge.first], labels[merge.second]
    return f"{first} and {second} are hard to tell apart as {marks}{_under(merge.vision)}."


def describe_fade(
    fade: Fade, label: str, color: str, needs: Requirements, least: float | None = None
) -> str:
    least = least or BACKGROUND_CONTRAST[needs.mark.shape]
    ratio = contrast_ratio([color], needs.background)[0]
    return (
        f"{label} fades into the background as {needs.mark.shape}s{_under(fade.vision)} "
        f"(ΔL* {min(fade.contrast, least - 1):.0f} of the {least:g} needed; WCAG {ratio:.1f}:1)."
    )


def describe_verdict(
    verdict: Verdict,
    labels: Sequence[str],
    colors: Sequence[str],
    needs: Requirements,
    least_contrast: float | None = None,
) -> list[Notice]:
    marks = str(needs.mark)
    return [
        Notice(
            "low-contrast",
            (labels[fade.index],),
            describe_fade(fade, labels[fade.index], colors[fade.index], needs, least_contrast),
        )
        for fade in verdict.fades
    ] + [
        Notice(
            "too-similar",
            (labels[merge.first], labels[merge.second]),
            describe_merge(merge, labels, marks),
        )
        for merge in verdict.merges
    ]
