"""This module gives advice on a set of concepts, beyond whether the requirements are met."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

import numpy as np

from semcolor_app.assignment.reader import capacity, fit, pair_capacities
from semcolor_app.associations.evidence import Evidence
from semcolor_app.associations.languages.catalog import language_name
from semcolor_app.color.spaces import hex_to_lab
from semcolor_app.palettes.builtin import builtin_palette
from semcolor_app.project.notices import Fix, Notice, listed
from semcolor_app.project.result import Result
from semcolor_app.project.sources import estimate_all
from semcolor_app.project.violations import has_small_palette

# People's ratings give eggplant and grape, Mukherjee et al.'s example of a poor pair, 0.46.
_POOR_CAPACITY = 0.5
_MOST_PAIRS_NAMED = 2
_MOST_IN_A_LEGEND = 15
_WORTHWHILE_GAIN = 0.05
_WEAK_FIT, _FIRM = 0.35, 0.55
# Beyond this many concepts hardly a reader gets all right, and capacity is 0 on any palette.
_MOST_CONCEPTS_WITH_CAPACITY = 20


def _too_alike(result: Result, on_wide: Sequence[Evidence]) -> Iterator[Notice]:
    labels = result.labels
    known = [row for row, evidence in enumerate(on_wide) if evidence.strength >= _FIRM]
    if len(known) < 2:
        return
    capacities = pair_capacities(np.array([on_wide[row].curve for row in known]))
    alike = np.argwhere(np.triu(capacities < _POOR_CAPACITY, 1)).tolist()
    poor = [pair for pair in alike if (known[pair[0]], known[pair[1]]) not in result.related]
    for first, second in sorted(poor, key=lambda pair: capacities[*pair])[:_MOST_PAIRS_NAMED]:
        pair = labels[known[first]], labels[known[second]]
        yield Notice(
            "too-alike",
            pair,
            f"{listed(pair)} call up the same colors: with any palette, many readers would "
            "get them the wrong way round. Label them directly.",
        )


def _weak_matches(result: Result) -> Iterator[Notice]:
    """Name the concepts whose color fits badly. The scores hide these, since readers eliminate."""
    document, problem = result.document, result.problem
    # A style's color is judged by what it stands for, and a weak association is meant to give way.
    fits = fit(problem.associations, problem.associations[range(len(result.chosen)), result.chosen])
    is_firm = True if problem.strengths is None else problem.strengths >= _FIRM
    rows = np.flatnonzero((np.maximum(fits, result.fits) < _WEAK_FIT) & is_firm).tolist()
    free = (r for r in rows if not (document.concepts[r].lock or result.collected.scale_of(r)))
    if weak := tuple(document.labels[row] for row in free):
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


def _spellings(result: Result) -> Iterator[Notice]:
    for row, label in enumerate(result.labels):
        spelling = result.collected.sources[row].meaning.spelling
        if spelling and result.evidence[row].source == "none":
            message = f"{label} has no color evidence. Did you mean “{spelling}”?"
            yield Notice("spelling", (label,), message)


def _unread_language(result: Result) -> Iterator[Notice]:
    if not result.collected.supported:
        language = language_name(result.collected.language or "")
        message = (
            f"This chart seems to be in {language}, which Semcolor cannot read, so its colors "
            "carry no meaning."
        )
        yield Notice("unread-language", (), message)


def _many_concepts(result: Result) -> Iterator[Notice]:
    if (count := len(result.labels)) > _MOST_IN_A_LEGEND and not result.collected.scales:
        message = f"{count} colors are too many for a legend. Label them directly, or group some."
        yield Notice("many-concepts", (), message)


def _disorder(result: Result) -> Iterator[Notice]:
    lightness = hex_to_lab(result.colors)[:, 0]
    for ramp in result.problem.ramps:
        if any(lightness[lighter] <= lightness[darker] for lighter, darker in pairwise(ramp)):
            steps = tuple(result.labels[row] for row in ramp)
            message = f"{listed(steps)} form a scale, but their colors do not darken in its order."
            yield Notice("out-of-order", steps, message)


def advise(result: Result) -> tuple[Notice, ...]:
    """Return advice on the concepts and their colors. Advice never concerns a requirement."""
    document, labels = result.document, result.labels
    # What a small palette cannot show is not the concepts' fault.
    on_wide = result.evidence
    if has_small_palette(document):
        on_wide = estimate_all(document, result.collected, builtin_palette("wide").colors)
    advice = [*_unread_language(result), *_spellings(result), *_disorder(result)]
    advice += [*_many_concepts(result), *_weak_matches(result)]
    if not result.problem.ramps:
        advice += _too_alike(result, on_wide)
    if has_small_palette(document) and 1 < len(labels) <= _MOST_CONCEPTS_WITH_CAPACITY:
        advice += _wider_palette(result.evidence, on_wide)
    return tuple(advice)
