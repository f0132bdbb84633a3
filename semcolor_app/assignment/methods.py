"""The ways of choosing colors: the default, and the papers' own."""

from dataclasses import replace
from itertools import pairwise
from typing import Literal

import numpy as np

from semcolor_app.assignment import taste
from semcolor_app.assignment.clique import find_clique
from semcolor_app.assignment.legibility import Requirements
from semcolor_app.assignment.matching import best_matching
from semcolor_app.assignment.merit import affinity, merit
from semcolor_app.assignment.search import Puzzle, Solution, search
from semcolor_app.assignment.task import Task
from semcolor_app.assignment.tolls import fade_tolls, fault_price, merge_tolls
from semcolor_app.color.spaces import Floats, Indices, delta_e, hex_to_lab

Method = Literal["readable", "affinity", "balanced", "isolated"]
METHODS: tuple[Method, ...] = ("readable", "affinity", "balanced", "isolated")

_FIRM, _VAGUE, _BLANK, _ORDERED, _LIGHTER, _DARKER = range(6)
_RAMP_STEP, _OUT_OF_ORDER = 6, 1.5
_SHORTLIST = 500


def choose(task: Task, method: Method = "readable", effort: float = 1) -> Solution:
    """A column for each concept. There must be enough available colors."""
    if task.precedence:
        solution = choose(task.by_precedence(), method, effort)
        return Solution(solution.chosen[np.argsort(task.precedence)], solution.proven)
    if len(task.fixed) == len(task.associations):
        return Solution(np.array([task.fixed[row] for row in range(len(task.fixed))], int), True)
    if len(task.colors) > _SHORTLIST and (method == "readable" or task.blank):
        return _choose_from_shortlist(task, method, effort)
    return _readable(task, effort) if method == "readable" else _as_published(task, method, effort)


def _published_choice(task: Task, method: Method) -> dict[int, int]:
    """The paper's colors for the concepts that have evidence."""
    curves = task.associations[task.known]
    gain = np.zeros_like(task.associations)
    if task.known:
        balance = float(method == "balanced")
        gain[task.known] = affinity(curves) if method == "affinity" else merit(curves, balance)
    rows = [row for row in task.known if row not in task.fixed]
    chosen = best_matching(task.forbid_unavailable(gain)[rows])
    return {**task.fixed, **dict(zip(rows, chosen.tolist(), strict=True))}


def _as_published(task: Task, method: Method, effort: float) -> Solution:
    # The papers have no concept without evidence; such ones take what is left and distinct.
    return choose(replace(task, fixed=_published_choice(task, method)), "readable", effort)


def _gains(task: Task) -> Floats:
    curves = task.associations[task.known]
    gain = np.zeros_like(task.associations)
    gain[task.known] = merit(curves, task.balance) + taste.appeal(task.colors, curves)
    if task.blank:
        claimed = curves.max(0, initial=0)
        gain[list(task.blank)] = taste.neutral_appeal(task.colors) - 0.3 * claimed
    if task.people:
        gain[list(task.people)] += taste.people_appeal(task.colors)
    if task.nudge is not None:
        gain += task.nudge
    return gain - fade_tolls(task.colors, task.needs, len(gain))


def build_puzzle(task: Task) -> Puzzle:
    """The default method's objective: merit and taste, less the price of every fault."""
    count = len(task.associations)
    merges = merge_tolls(task.colors, task.needs, count)
    firm, vague, blank = (merges + near for near in taste.crowding(task.colors))
    # The more concepts, the more of them must share a hue.
    kinship = taste.kinship(task.colors) / max(len(task.known) - 1, 1)
    tolls: list[Floats] = [firm + kinship, vague + kinship, blank]
    kind = np.where(taste.is_vague(task.associations), _VAGUE, _FIRM)
    kind[list(task.blank)] = _BLANK
    kinds = np.maximum.outer(kind, kind)
    if task.ramps:
        lightness = hex_to_lab(task.colors)[:, 0]
        lacking = np.clip(_RAMP_STEP - (lightness[:, None] - lightness), 0, None)
        disorder = _OUT_OF_ORDER * (lacking > 0) + lacking / 100
        tolls += [firm, merges + disorder, merges + disorder.T]
        for ramp in task.ramps:
            kinds[np.ix_(ramp, ramp)] = _ORDERED
            for lighter, darker in pairwise(ramp):
                kinds[lighter, darker], kinds[darker, lighter] = _LIGHTER, _DARKER
    return Puzzle(task.forbid_unavailable(_gains(task)), np.array(tolls), kinds)


def _fill(puzzle: Puzzle, rows: list[int], placed: dict[int, int], effort: float) -> bool:
    """Add the best colors for `rows` to `placed`, and say whether they are proven best."""
    if not rows:
        return True
    part = puzzle.part(rows, placed)
    part.gain[:, list(placed.values())] = -np.inf
    solution = search(part, effort)
    fault = fault_price(len(puzzle.gain)) / 2
    if not solution.proven and part.pair_tolls(solution.chosen).max() > fault:
        # Following meaning can miss the few sets of colors that are legible at all.
        usable = np.flatnonzero(part.gain.max(0) > -fault)
        compatible = part.tolls[_FIRM][np.ix_(usable, usable)] < fault
        if clique := find_clique(compatible, len(rows)):
            columns = usable[clique]
            solution = search(part, effort, columns[best_matching(part.gain[:, columns])])
    placed.update(zip(rows, solution.chosen.tolist(), strict=True))
    return solution.proven


def _readable(task: Task, effort: float) -> Solution:
    # Hard requirements leave few ways through, and take longer to search.
    effort *= 1 if task.needs == Requirements(background=task.needs.background) else 4
    puzzle, rows = build_puzzle(task), range(len(task.associations))
    known = [row for row in task.known if row not in task.fixed]
    blank = [row for row in rows if row in task.blank and row not in task.fixed]

    # Concepts without evidence choose last, so that they do not disturb the others.
    placed = dict(task.fixed)
    proven = _fill(puzzle, known, placed, effort)
    spread_proven = _fill(puzzle, blank, placed, effort / 3)
    chosen = np.array([placed[row] for row in rows])
    if not blank or not _has_fault(puzzle, chosen, blank):
        return Solution(chosen, proven)
    if not known:
        return Solution(chosen, spread_proven)

    # What was left was not enough, and legibility comes before being undisturbed.
    placed = dict(task.fixed)
    proven = _fill(puzzle, known + blank, placed, effort)
    together = np.array([placed[row] for row in rows])
    mended = puzzle.value(together) - puzzle.value(chosen) > fault_price(len(rows)) / 2
    return Solution(together if mended else chosen, proven)


def _has_fault(puzzle: Puzzle, chosen: Indices, rows: list[int]) -> bool:
    least = fault_price(len(chosen)) / 2
    fades = puzzle.gain[rows, chosen[rows]] < -least
    return bool(fades.any() or (puzzle.pair_tolls(chosen)[rows] > least).any())


def _choose_from_shortlist(task: Task, method: Method, effort: float) -> Solution:
    """Tolls grow with the square of the palette: keep each concept's best and a spread."""
    if method != "readable":
        task = replace(task, fixed=_published_choice(task, method))
    gain = task.forbid_unavailable(_gains(task))
    each = max(_SHORTLIST // (3 * len(gain)), 1)
    favorites = np.argsort(-gain, axis=1, kind="stable")[:, :each]
    free = [row for row in range(len(gain)) if row not in task.fixed]
    kept = {*task.fixed.values(), *favorites[free].flat, *best_matching(gain[free])}
    lab = hex_to_lab(task.colors)
    gap = np.full(len(lab), -1.0)
    gap[list(task.available)] = delta_e(lab[list(task.available)], lab[list(kept)]).min(1)
    while len(kept) < _SHORTLIST and gap.max() > 0.01:
        farthest = int(gap.argmax())
        kept.add(farthest)
        gap = np.minimum(gap, np.linalg.norm(lab - lab[farthest], axis=1))
    columns = np.array(sorted(kept))
    place = {int(column): index for index, column in enumerate(columns)}
    short = replace(
        task,
        associations=task.associations[:, columns],
        colors=tuple(task.colors[column] for column in columns),
        available=tuple(place[column] for column in task.available if column in place),
        fixed={row: place[column] for row, column in task.fixed.items()},
        nudge=None if task.nudge is None else task.nudge[:, columns],
    )
    chosen = columns[_readable(short, effort).chosen]
    untouched = all(chosen[row] == favorites[row, 0] for row in task.known)
    return Solution(chosen, untouched and not task.blank)
