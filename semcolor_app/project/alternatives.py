"""This module finds other good colors, for a whole palette and for one concept."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np
from numpy.typing import NDArray

from semcolor_app.assignment.legibility import visibility
from semcolor_app.assignment.matching import best_matching
from semcolor_app.assignment.merit import merit
from semcolor_app.assignment.methods import Method
from semcolor_app.assignment.objective import build_objective
from semcolor_app.color.difference import paired_ciede2000
from semcolor_app.color.spaces import Floats, hex_to_lab
from semcolor_app.palettes.swatches import library
from semcolor_app.project.choosing.request import Choice
from semcolor_app.project.choosing.stages import choose_colors
from semcolor_app.project.collected import DocumentSources
from semcolor_app.project.document import Document
from semcolor_app.project.edits import choose_again, keep_colors, lock_colors
from semcolor_app.project.library import Library
from semcolor_app.project.result import Result
from semcolor_app.project.scale_colors import with_scale_colors
from semcolor_app.project.solve import TooFewColors, check_supply, judged, recolored, solve

PAPERS: dict[Method, str] = {
    "affinity": "Affinity (Lin 2013)",
    "balanced": "Balanced merit (Mukherjee 2022)",
    "isolated": "Isolated merit (Mukherjee 2022)",
}

_HOW_MANY = 5
# A color has visibly changed when it has moved this far in both CIEDE2000 and CIE 1976.
_VISIBLE, _VISIBLE_1976 = 11, 16
_PUSHES = (0.15, 0.1, 0.1, 0.1, 0.15, 0.2, 0.3, 0.5, 1, 3)
# The hues that alternatives give to a scale whose colors have no meaning of their own.
_SCALE_HUES = ("teal", "purple", "green", "rust", "raspberry")
_FREE_THEMES = ("amount", "agreement", "signed")
# Among the next best colors, one that would push another concept away loses at most this.
_DISTURBANCE = 0.4


@dataclass(frozen=True)
class Option:
    """An Option gives every concept a color. `faults` counts the unmet requirements."""

    title: str
    colors: tuple[str, ...]
    accuracy: float
    fit: float
    faults: int


def current(result: Result, title: str = "Current") -> Option:
    """Return the result's own colors as an Option."""
    fit = float(result.fits.mean()) if result.labels else 1.0
    return Option(title, result.colors, result.reader_accuracy, fit, len(result.problems))


def _with_columns(result: Result, title: str, chosen: Sequence[int]) -> Option:
    colors = [result.candidates[column] for column in chosen]
    return current(recolored(result, result.document, colors), title)


def _released(document: Document) -> Document | None:
    """Return the document with only the locks fixed, or None if the palette is too small."""
    released = choose_again(document)
    try:
        check_supply(released)
    except TooFewColors:
        return None
    return released


def _differs(first: Floats, second: Floats) -> NDArray[np.bool_]:
    """Say whether CIELAB colors differ visibly, for arrays that broadcast."""
    is_far = np.linalg.norm(first - second, axis=-1) >= _VISIBLE_1976
    return is_far & (paired_ciede2000(first, second) >= _VISIBLE)


def _avoidance(earlier: Floats, pushes: Floats, colors: tuple[str, ...]) -> Floats:
    """Return each concept's penalty for the colors that look like its earlier ones."""
    return np.tensordot(pushes, ~_differs(earlier[:, :, None], hex_to_lab(colors)), 1)


def _unlike(
    document: Document, collected: DocumentSources, earlier: Floats, changes: float
) -> Choice | None:
    """Find colors with `changes` visible changes from each of the earlier ones, given in CIELAB.

    The penalty for staying alike rises by steps, so the concepts that lose least move first.
    """
    pushes, too_alike = np.zeros(len(earlier)), np.ones(len(earlier), bool)
    for push in _PUSHES:
        pushes = pushes + push * too_alike / too_alike.sum()
        choice = choose_colors(document, collected, penalty=partial(_avoidance, earlier, pushes))
        too_alike = _differs(earlier, hex_to_lab(choice.colors)).sum(1) < changes
        if not too_alike.any():
            return choice
    return None


def alternatives(result: Result) -> Iterator[Option]:
    """Yield up to five options, in which at least a third of the free concepts look different."""
    document = _released(replace(result.document, method="readable"))
    free = sum(not concept.lock for concept in result.document.concepts)
    if document is None or not free:
        return
    earlier = [hex_to_lab(result.colors)]
    for hue in _SCALE_HUES:
        scales = tuple(
            replace(scale, color=library()[hue])
            if scale.theme in _FREE_THEMES and not (scale.color or scale.colors)
            else scale
            for scale in result.collected.scales
        )
        collected = with_scale_colors(document, replace(result.collected, scales=scales))
        if choice := _unlike(document, collected, np.array(earlier), free / 3):
            title = f"Alternative {len(earlier)}"
            earlier.append(hex_to_lab(choice.colors))
            yield current(judged(document, result.library, collected, choice), title)
        elif not scales:
            return


def published(result: Result) -> Iterator[Option]:
    """Yield the colors that each paper's method picks, and the palette's default order."""
    if document := _released(result.document):
        for method, title in PAPERS.items():
            yield current(solve(replace(document, method=method), result.library), title)
        in_order = result.problem.available[: len(result.chosen)]
        if len(in_order) == len(result.chosen) and not any(c.lock for c in document.concepts):
            yield _with_columns(result, "Palette order", in_order)


def next_best_colors(result: Result, row: int) -> list[str]:
    """Return up to five colors that suit one concept, visibly unlike its own and each other."""
    problem, concepts = result.problem, result.document.concepts
    rivals = [other for other in np.flatnonzero(problem.meets[row]).tolist() if other != row]
    held = {other: result.chosen[other] for other in rivals if concepts[other].lock}
    objective = build_objective(replace(problem, fixed=held))
    beside = objective.part([row], {other: result.chosen[other] for other in rivals})
    worth = np.maximum(beside.gain[0], objective.gain[row] - _DISTURBANCE)
    worth[visibility(problem.colors, problem.requirements) < 1] = -np.inf
    lab, offered = hex_to_lab(problem.colors), [result.colors[row]]
    while len(offered) <= _HOW_MANY:
        worth[~_differs(hex_to_lab(offered[-1:]), lab)] = -np.inf
        if not np.isfinite(worth.max()):
            break
        offered.append(problem.colors[int(worth.argmax())])
    return offered[1:]


def next_best(result: Result, row: int) -> Iterator[Option]:
    """Yield the next best colors for one concept, each with the others solved around it."""
    for color in next_best_colors(result, row):
        try:
            locked = solve(
                lock_colors(result.document, {result.labels[row]: color}), result.library
            )
        except TooFewColors:
            continue
        yield current(locked, locked.names[row])


def score_colors(document: Document, colors: Sequence[str], library: Library) -> Result:
    """Return the Result for colors that the user already has, which may repeat."""
    unlocked = tuple(replace(concept, lock=None) for concept in document.concepts)
    return solve(keep_colors(choose_again(replace(document, concepts=unlocked)), colors), library)


def best_rearrangement(result: Result) -> Option:
    """Deal the same colors out as readers would expect, unless that is no better."""
    chosen = np.array(result.chosen)
    dealt = [
        chosen[best_matching(merit(result.rated[:, chosen], balance))] for balance in (0.5, 1, 0)
    ]
    options = [_with_columns(result, "Rearranged", order.tolist()) for order in (chosen, *dealt)]
    return max(options, key=lambda option: option.accuracy)
