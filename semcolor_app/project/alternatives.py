"""This module finds other good colors, for a whole palette and for one concept."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from semcolor_app.assignment.legibility import check_legibility
from semcolor_app.assignment.matching import best_matching
from semcolor_app.assignment.merit import merit
from semcolor_app.assignment.methods import Method, choose
from semcolor_app.assignment.problem import AssignmentProblem
from semcolor_app.assignment.reader import fit, predict_readers
from semcolor_app.color.spaces import Floats, delta_e, hex_to_lab
from semcolor_app.project.document import Document
from semcolor_app.project.edits import choose_again, keep_colors
from semcolor_app.project.library import Library
from semcolor_app.project.result import Result
from semcolor_app.project.solve import solve
from semcolor_app.project.violations import find_problems

PAPERS: dict[Method, str] = {
    "affinity": "Affinity (Lin 2013)",
    "balanced": "Balanced merit (Mukherjee 2022)",
    "isolated": "Isolated merit (Mukherjee 2022)",
}

_HOW_MANY = 5
_VISIBLE_DELTA_E = 15
_PUSHES = (0.2, 0.1, 0.1, 0.15, 0.2, 0.3, 0.5, 1, 2, 4)
_EFFORT = 0.3


@dataclass(frozen=True)
class Option:
    """An Option gives every concept a color. `faults` counts the unmet requirements."""

    title: str
    colors: tuple[str, ...]
    accuracy: float
    fit: float
    faults: int


def _scored(result: Result, title: str, chosen: Sequence[int]) -> Option:
    colors = tuple(result.candidates[column] for column in chosen)
    table = result.rated[:, list(chosen)]
    return Option(
        title,
        colors,
        predict_readers(table).accuracy,
        float(fit(result.rated, table.diagonal()).mean()),
        len(find_problems(result.document, colors)),
    )


def current(result: Result, title: str = "Current") -> Option:
    """Return the result's own colors as an Option."""
    return _scored(result, title, result.chosen)


def _released(result: Result) -> AssignmentProblem | None:
    """Return the problem with only the locks fixed, or None if the palette is too small."""
    concepts = result.document.concepts
    locks = {row: column for row, column in result.problem.fixed.items() if concepts[row].lock}
    enough = len({*result.problem.available} - {*locks.values()}) >= len(concepts) - len(locks)
    return replace(result.problem, fixed=locks) if enough else None


def _distances(result: Result, chosen: Sequence[int]) -> Floats:
    lab = hex_to_lab(result.candidates)
    return delta_e(lab[list(chosen)], lab)


def _unlike(
    problem: AssignmentProblem, earlier: Sequence[Floats], changes: float
) -> list[int] | None:
    """Find an assignment with `changes` visible changes from each of the earlier ones.

    The penalty for staying alike rises by steps, so the concepts that lose least move first.
    """
    rows, nudge = np.arange(len(problem.associations)), np.zeros_like(problem.associations)
    alike = too_alike = np.array(earlier) <= _VISIBLE_DELTA_E
    for push in _PUSHES:
        nudge = nudge - push * too_alike.mean(0)
        chosen = choose(replace(problem, nudge=nudge), effort=_EFFORT).chosen
        too_alike = alike[(~alike[:, rows, chosen]).sum(1) < changes]
        if not len(too_alike):
            return chosen.tolist()
    return None


def alternatives(result: Result) -> Iterator[Option]:
    """Yield up to five options, in which at least a third of the free concepts look different."""
    problem = _released(result)
    free = len(result.chosen) - len(problem.fixed) if problem else 0
    if problem is None or not free:
        return
    earlier = [_distances(result, result.chosen)]
    for number in range(1, _HOW_MANY + 1):
        if (chosen := _unlike(problem, earlier, free / 3)) is None:
            return
        earlier.append(_distances(result, chosen))
        yield _scored(result, f"Alternative {number}", chosen)


def published(result: Result) -> Iterator[Option]:
    """Yield the colors that each paper's method picks, and the palette's default order."""
    if problem := _released(result):
        for method, title in PAPERS.items():
            yield _scored(result, title, choose(problem, method, _EFFORT).chosen.tolist())
        if result.default_readers and not problem.fixed:
            yield _scored(result, "Palette order", problem.available[: len(result.chosen)])


def next_best(result: Result, row: int) -> Iterator[Option]:
    """Yield visibly different colors for one concept, each with the others solved around it."""
    problem = result.problem
    held = {column for other, column in problem.fixed.items() if other != row}
    apart = _distances(result, [result.chosen[row]])[0]
    worth = merit(problem.associations, problem.balance / 2)[row]
    offered = 0
    for column in np.argsort(-worth, kind="stable").tolist():
        if apart[column] < _VISIBLE_DELTA_E or column in held or column not in problem.available:
            continue
        if any(
            check_legibility([problem.colors[column]], requirements).low_contrasts
            for requirements in problem.requirements.each
        ):
            continue
        fixed = {**problem.fixed, row: column}
        if len({*problem.available} - {*fixed.values()}) < len(result.chosen) - len(fixed):
            continue
        chosen = choose(replace(problem, fixed=fixed), result.document.method, _EFFORT).chosen
        yield _scored(result, result.candidate_names[column], chosen.tolist())
        apart = np.minimum(apart, _distances(result, [column])[0])
        if (offered := offered + 1) == _HOW_MANY:
            return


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
    options = [_scored(result, "Rearranged", order.tolist()) for order in (chosen, *dealt)]
    return max(options, key=lambda option: option.accuracy)
