"""The ways of choosing colors: the default, and the papers' own."""

from dataclasses import replace
from itertools import pairwise
from typing import Literal

import numpy as np

from semcolor_app.assignment import aesthetics
from semcolor_app.assignment.clique import find_clique
from semcolor_app.assignment.legibility import Requirements
from semcolor_app.assignment.matching import best_matching
from semcolor_app.assignment.merit import affinity, merit
from semcolor_app.assignment.penalties import (
    contrast_penalties,
    similarity_penalties,
    violation_penalty,
)
from semcolor_app.assignment.problem import AssignmentProblem
from semcolor_app.assignment.search import Objective, Solution, search
from semcolor_app.color.spaces import Floats, Indices, delta_e, hex_to_lab

Method = Literal["readable", "affinity", "balanced", "isolated"]
METHODS: tuple[Method, ...] = ("readable", "affinity", "balanced", "isolated")

_FIRM, _VAGUE, _BLANK, _ORDERED, _LIGHTER, _DARKER = range(6)
_RAMP_STEP, _OUT_OF_ORDER = 6, 1.5
_SHORTLIST = 500


def choose(problem: AssignmentProblem, method: Method = "readable", effort: float = 1) -> Solution:
    """A column for each concept. There must be enough available colors."""
    if problem.precedence:
        solution = choose(problem.by_precedence(), method, effort)
        return Solution(solution.chosen[np.argsort(problem.precedence)], solution.proven)
    if len(problem.fixed) == len(problem.associations):
        return Solution(
            np.array([problem.fixed[row] for row in range(len(problem.fixed))], int), True
        )
    if len(problem.colors) > _SHORTLIST and (method == "readable" or problem.blank):
        return _choose_from_shortlist(problem, method, effort)
    return (
        _readable(problem, effort)
        if method == "readable"
        else _as_published(problem, method, effort)
    )


def _published_choice(problem: AssignmentProblem, method: Method) -> dict[int, int]:
    """The paper's colors for the concepts that have evidence."""
    curves = problem.associations[problem.known]
    gain = np.zeros_like(problem.associations)
    if problem.known:
        balance = float(method == "balanced")
        gain[problem.known] = affinity(curves) if method == "affinity" else merit(curves, balance)
    rows = [row for row in problem.known if row not in problem.fixed]
    chosen = best_matching(problem.forbid_unavailable(gain)[rows])
    return {**problem.fixed, **dict(zip(rows, chosen.tolist(), strict=True))}


def _as_published(problem: AssignmentProblem, method: Method, effort: float) -> Solution:
    # The papers have no concept without evidence; such ones take what is left and distinct.
    return choose(replace(problem, fixed=_published_choice(problem, method)), "readable", effort)


def _gains(problem: AssignmentProblem) -> Floats:
    curves = problem.associations[problem.known]
    gain = np.zeros_like(problem.associations)
    gain[problem.known] = merit(curves, problem.balance) + aesthetics.appeal(problem.colors, curves)
    if problem.blank:
        claimed = curves.max(0, initial=0)
        gain[list(problem.blank)] = aesthetics.neutral_appeal(problem.colors) - 0.3 * claimed
    if problem.people:
        gain[list(problem.people)] += aesthetics.people_appeal(problem.colors)
    if problem.nudge is not None:
        gain += problem.nudge
    return gain - contrast_penalties(problem.colors, problem.requirements, len(gain))


def build_objective(problem: AssignmentProblem) -> Objective:
    """The default method's objective: merit and taste, less the price of every fault."""
    count = len(problem.associations)
    similar_pairs = similarity_penalties(problem.colors, problem.requirements, count)
    firm, vague, blank = (similar_pairs + near for near in aesthetics.crowding(problem.colors))
    # The more concepts, the more of them must share a hue.
    kinship = aesthetics.kinship(problem.colors) / max(len(problem.known) - 1, 1)
    penalties: list[Floats] = [firm + kinship, vague + kinship, blank]
    kind = np.where(aesthetics.is_vague(problem.associations), _VAGUE, _FIRM)
    kind[list(problem.blank)] = _BLANK
    kinds = np.maximum.outer(kind, kind)
    if problem.ramps:
        lightness = hex_to_lab(problem.colors)[:, 0]
        lacking = np.clip(_RAMP_STEP - (lightness[:, None] - lightness), 0, None)
        disorder = _OUT_OF_ORDER * (lacking > 0) + lacking / 100
        penalties += [firm, similar_pairs + disorder, similar_pairs + disorder.T]
        for ramp in problem.ramps:
            kinds[np.ix_(ramp, ramp)] = _ORDERED
            for lighter, darker in pairwise(ramp):
                kinds[lighter, darker], kinds[darker, lighter] = _LIGHTER, _DARKER
    return Objective(problem.forbid_unavailable(_gains(problem)), np.array(penalties), kinds)


def _fill(objective: Objective, rows: list[int], placed: dict[int, int], effort: float) -> bool:
    """Add the best colors for `rows` to `placed`, and say whether they are proven best."""
    if not rows:
        return True
    part = objective.part(rows, placed)
    part.gain[:, list(placed.values())] = -np.inf
    solution = search(part, effort)
    fault = violation_penalty(len(objective.gain)) / 2
    if not solution.proven and part.pair_penalties(solution.chosen).max() > fault:
        # Following meaning can miss the few sets of colors that are legible at all.
        usable = np.flatnonzero(part.gain.max(0) > -fault)
        compatible = part.penalties[_FIRM][np.ix_(usable, usable)] < fault
        if clique := find_clique(compatible, len(rows)):
            columns = usable[clique]
            solution = search(part, effort, columns[best_matching(part.gain[:, columns])])
    placed.update(zip(rows, solution.chosen.tolist(), strict=True))
    return solution.proven


def _readable(problem: AssignmentProblem, effort: float) -> Solution:
    # Hard requirements leave few ways through, and take longer to search.
    effort *= (
        1 if problem.requirements == Requirements(background=problem.requirements.background) else 4
    )
    objective, rows = build_objective(problem), range(len(problem.associations))
    known = [row for row in problem.known if row not in problem.fixed]
    blank = [row for row in rows if row in problem.blank and row not in problem.fixed]

    # Concepts without evidence choose last, so that they do not disturb the others.
    placed = dict(problem.fixed)
    proven = _fill(objective, known, placed, effort)
    spread_proven = _fill(objective, blank, placed, effort / 3)
    chosen = np.array([placed[row] for row in rows])
    if not blank or not _has_fault(objective, chosen, blank):
        return Solution(chosen, proven)
    if not known:
        return Solution(chosen, spread_proven)

    # What was left was not enough, and legibility comes before being undisturbed.
    placed = dict(problem.fixed)
    proven = _fill(objective, known + blank, placed, effort)
    together = np.array([placed[row] for row in rows])
    mended = objective.value(together) - objective.value(chosen) > violation_penalty(len(rows)) / 2
    return Solution(together if mended else chosen, proven)


def _has_fault(objective: Objective, chosen: Indices, rows: list[int]) -> bool:
    least = violation_penalty(len(chosen)) / 2
    low_contrasts = objective.gain[rows, chosen[rows]] < -least
    return bool(low_contrasts.any() or (objective.pair_penalties(chosen)[rows] > least).any())


def _choose_from_shortlist(problem: AssignmentProblem, method: Method, effort: float) -> Solution:
    """Tolls grow with the square of the palette: keep each concept's best and a spread."""
    if method != "readable":
        problem = replace(problem, fixed=_published_choice(problem, method))
    gain = problem.forbid_unavailable(_gains(problem))
    each = max(_SHORTLIST // (3 * len(gain)), 1)
    favorites = np.argsort(-gain, axis=1, kind="stable")[:, :each]
    free = [row for row in range(len(gain)) if row not in problem.fixed]
    kept = {*problem.fixed.values(), *favorites[free].flat, *best_matching(gain[free])}
    lab = hex_to_lab(problem.colors)
    gap = np.full(len(lab), -1.0)
    gap[list(problem.available)] = delta_e(lab[list(problem.available)], lab[list(kept)]).min(1)
    while len(kept) < _SHORTLIST and gap.max() > 0.01:
        farthest = int(gap.argmax())
        kept.add(farthest)
        gap = np.minimum(gap, np.linalg.norm(lab - lab[farthest], axis=1))
    columns = np.array(sorted(kept))
    place = {int(column): index for index, column in enumerate(columns)}
    short = replace(
        problem,
        associations=problem.associations[:, columns],
        colors=tuple(problem.colors[column] for column in columns),
        available=tuple(place[column] for column in problem.available if column in place),
        fixed={row: place[column] for row, column in problem.fixed.items()},
        nudge=None if problem.nudge is None else problem.nudge[:, columns],
    )
    chosen = columns[_readable(short, effort).chosen]
    untouched = all(chosen[row] == favorites[row, 0] for row in problem.known)
    return Solution(chosen, untouched and not problem.blank)
