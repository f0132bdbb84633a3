"""What the theory says of a set of concepts, beyond the colors that were chosen."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from semcolor_app.assignment.reader import capacity, pair_capacities
from semcolor_app.associations.evidence import Evidence
from semcolor_app.color.spaces import Floats, hex_to_lab
from semcolor_app.palettes.builtin import builtin_palette
from semcolor_app.project.document import Document
from semcolor_app.project.notices import Fix, Notice, listed
from semcolor_app.project.sources import DocumentSources, estimate_all
from semcolor_app.project.violations import has_small_palette

# People's ratings give eggplant and grape, Mukherjee et al.'s example of a poor pair, 0.46.
_POOR_CAPACITY = 0.5
_MOST_PAIRS_NAMED = 2
_WORTHWHILE_GAIN = 0.05
_WEAK_FIT = 0.35
# Beyond this many concepts hardly a reader gets all right, and capacity is 0 on any palette.
_MOST_CONCEPTS_WITH_CAPACITY = 20


def _too_alike(labels: Sequence[str], on_wide: Sequence[Evidence]) -> Iterator[Notice]:
    known = [row for row, evidence in enumerate(on_wide) if evidence.source != "none"]
    if len(known) < 2:
        return
    capacities = pair_capacities(np.array([on_wide[row].rated for row in known]))
    poor = np.argwhere(np.triu(capacities < _POOR_CAPACITY, 1)).tolist()
    for first, second in sorted(poor, key=lambda pair: capacities[*pair])[:_MOST_PAIRS_NAMED]:
        pair = labels[known[first]], labels[known[second]]
        right = (1 + capacities[first, second]) / 2
        yield Notice(
            "too-alike",
            pair,
            f"{listed(pair)} call up the same colors: with any palette, only about {right:.0%} "
            "of readers would get them the right way round. Label them directly.",
        )


def _weak_matches(document: Document, fits: Floats) -> Iterator[Notice]:
    """Readers may still find such a color by elimination, so the scores do not show it."""
    rows = np.flatnonzero(fits < _WEAK_FIT).tolist()
    if weak := tuple(document.labels[row] for row in rows if not document.concepts[row].lock):
        have = "has a color that says" if len(weak) == 1 else "have colors that say"
        yield Notice(
            "weak-match",
            weak,
            f"{listed(weak)} {have} little about {'it' if len(weak) == 1 else 'them'}. "
            "Lock a better one where it matters, and the others make room.",
        )


def _wider_palette(own: Sequence[Evidence], on_wide: Sequence[Evidence]) -> Iterator[Notice]:
    now, wider = (capacity(np.array([found.rated for found in each])) for each in (own, on_wide))
    if wider - now >= _WORTHWHILE_GAIN:
        yield Notice(
            "wider-palette",
            (),
            f"The Wide palette has colors that tell these concepts apart better: capacity would "
            f"rise from {now:.2f} to {wider:.2f}.",
            (Fix("wider-palette", "use the Wide palette"),),
        )


def _spellings(
    labels: Sequence[str], collected: DocumentSources, evidence: Sequence[Evidence]
) -> Iterator[Notice]:
    for label, sources, found in zip(labels, collected.sources, evidence, strict=True):
        if found.source == "none" and (spelling := sources.meaning.spelling):
            message = f"{label} has no color evidence. Did you mean “{spelling}”?"
            yield Notice("spelling", (label,), message)


def _disorder(
    labels: Sequence[str], collected: DocumentSources, colors: Sequence[str]
) -> Iterator[Notice]:
    lightness = hex_to_lab(colors)[:, 0]
    for ramp in collected.ramps:
        if any(lightness[lighter] <= lightness[darker] for lighter, darker in pairwise(ramp)):
            steps = tuple(labels[row] for row in ramp)
            message = f"{listed(steps)} form a scale, but their colors do not darken in its order."
            yield Notice("out-of-order", steps, message)


def advise(
    document: Document,
    collected: DocumentSources,
    evidence: Sequence[Evidence],
    colors: Sequence[str],
    fits: Floats,
) -> tuple[Notice, ...]:
    labels = document.labels
    on_wide = estimate_all(document, collected, builtin_palette().colors)
    advice = [*_spellings(labels, collected, evidence), *_disorder(labels, collected, colors)]
    advice += _weak_matches(document, fits)
    if not collected.ramps:
        advice += _too_alike(labels, on_wide)
    if has_small_palette(document) and 1 < len(labels) <= _MOST_CONCEPTS_WITH_CAPACITY:
        advice += _wider_palette(evidence, on_wide)
    return tuple(advice)
