"""This module chooses the colors, by the default method or by one of the papers'."""

from dataclasses import replace
from typing import Literal

import numpy as np

from semcolor_app.assignment.clique import find_clique
from semcolor_app.assignment.matching import best_matching
from semcolor_app.assignment.merit import affinity
from semcolor_app.assignment.objective import build_objective, gains, merit_in_charts
from semcolor_app.assignment.penalties import (
    same_color_penalty,
    similarity_penalties,
    violation_penalty,
)
from semcolor_app.assignment.problem import AssignmentProblem
from semcolor_app.assignment.search import Objective, Solution, search
from semcolor_app.color.spaces import Indices, delta_e, hex_to_lab

Method = Literal["readable", "affinity", "balanced", "isolated"]
METHODS: tuple[Method, ...] = ("readable", "affinity", "balanced", "isolated")

_SHORTLIST = 500
_EFFORT_IF_HARD, _CROWD = 4, 20


def choose(problem: AssignmentProblem, method: Method = "readable", effort: float = 1) -> Solution:
    """Choose a column for each concept. Each chart must have enough available colors.

    `effort` scales the number of steps that the search may take.
    """
    if problem.precedence:
        ordered = replace(problem.of_rows(problem.precedence), precedence=())
        solution = choose(ordered, method, effort)
        return replace(solution, chosen=solution.chosen[np.argsort(problem.precedence)])
    if len(problem.fixed) == len(problem.associations):
        chosen = [problem.fixed[row] for row in range(len(problem.fixed))]
        return Solution(np.array(chosen, int), proven=True)
    if method != "readable":
        # The papers have no concept without evidence; such ones take what is left and distinct.
        fixed = {**problem.fixed, **_published_choice(problem, method)}
        return choose(replace(problem, fixed=fixed), "readable", effort)
    if len(problem.colors) > _SHORTLIST:
        return _choose_from_shortlist(problem, effort)
    return _readable(problem, effort)


def _published_choice(problem: AssignmentProblem, method: Method) -> dict[int, int]:
    """Return a paper's colors for the concepts that have evidence."""
    rows = [row for row in problem.known if row not in problem.fixed]
    if not rows:
        return {}
    gain = merit_in_charts(problem, balance=float(method == "balanced"))
    if method == "affinity":
        gain[problem.known] = affinity(problem.associations[problem.known])
    gain = problem.forbid_unavailable(gain)[rows]
    if problem.meets.all() or len(rows) <= np.isfinite(gain).all(0).sum():
        chosen = best_matching(gain)
    else:
        # The palette does not last, so concepts that never meet share colors.
        costs = np.array([problem.weights.reused, same_color_penalty(len(rows))])
        penalties = costs[:, None, None] * np.eye(len(problem.colors))
        kinds = problem.meets[np.ix_(rows, rows)].astype(int)
        chosen = search(Objective(gain, penalties, kinds)).chosen
    return dict(zip(rows, chosen.tolist(), strict=True))


class _Placement:
    """The colors chosen so far, to which groups of concepts are added one after another."""

    def __init__(self, problem: AssignmentProblem, objective: Objective) -> None:
        self._problem, self._objective = problem, objective
        self._violation = violation_penalty(len(objective.gain)) / 2
        self.placed = dict(problem.fixed)
        self.proven = True

    @property
    def chosen(self) -> Indices:
        return np.array([self.placed[row] for row in range(len(self.placed))])

    def take_in_turn(self, rows: list[int]) -> None:
        """Give each concept the best color that is left. One more concept then moves no other."""
        chosen = self._objective.part(rows, self.placed).take_in_turn(range(len(rows)))
        self.placed.update(zip(rows, chosen.tolist(), strict=True))

    def solve(self, rows: list[int], effort: float, keep_start: bool = False) -> None:
        """Choose for these concepts together; with `keep_start`, from the colors that they have."""
        if not rows:
            return
        others = {row: color for row, color in self.placed.items() if row not in rows}
        part = self._objective.part(rows, others)
        start = np.array([self.placed[row] for row in rows]) if keep_start else None
        # In a crowd, a longer search finds little more meaning.
        effort *= min((_CROWD / len(rows)) ** 2, 1)
        solution = search(part, effort, start)
        is_stuck = part.pair_penalties(solution.chosen).max() > self._violation
        if is_stuck and not solution.proven and (start := self._legible_start(part)) is not None:
            solutions = solution, search(part, effort, start)
            solution = max(solutions, key=lambda found: part.value(found.chosen))
        self.placed.update(zip(rows, solution.chosen.tolist(), strict=True))
        self.proven &= solution.proven

    def _legible_start(self, part: Objective) -> Indices | None:
        """Find any set of distinct colors, since following meaning can miss the few there are."""
        problem = self._problem
        usable = np.flatnonzero(part.gain.max(0) > -self._violation)
        _, penalties = similarity_penalties(problem.colors, problem.requirements, 1)
        clique = find_clique(penalties[np.ix_(usable, usable)] == 0, len(part.gain))
        if clique is None:
            return None
        gain = np.nan_to_num(part.gain[:, usable[clique]], neginf=-1e9)
        start = usable[clique][best_matching(gain)]
        return start if np.isfinite(part.value(start)) else None

    def violations(self, rows: list[int]) -> int:
        """Count those of these concepts that break a requirement. All must have been placed."""
        chosen = self.chosen
        fades = self._objective.gain[rows, chosen[rows]] < -self._violation
        clashes = self._objective.pair_penalties(chosen)[rows] > self._violation
        return int((fades | clashes.any(1)).sum())


def _readable(problem: AssignmentProblem, effort: float) -> Solution:
    # Hard requirements leave few ways through, and take longer to search.
    if problem.requirements.is_hard:
        effort *= _EFFORT_IF_HARD
    objective = build_objective(problem)
    placement = _Placement(problem, objective)
    free = [row for row in range(len(objective.gain)) if row not in problem.fixed]
    known = [row for row in free if row not in problem.blank]
    blank = [row for row in free if row in problem.blank]
    charts = [sorted(set(chart) & set(free)) for chart in problem.charts] or [free]

    for chart in charts:
        rows = [row for row in chart if row in known and row not in placement.placed]
        placement.solve(rows, effort / len(charts))
    if len(charts) > 1:
        # An early chart may have taken a color that a later one has more use for.
        placement.solve(known, effort / len(charts) ** 2, keep_start=True)
    # Concepts without evidence choose last, so that they do not disturb the others.
    placement.take_in_turn(blank)
    for chart in charts:
        if placement.violations(rows := [row for row in chart if row in problem.blank]):
            placement.solve(rows, effort / 3, keep_start=True)
        # If what was left is not enough, legibility comes before being undisturbed.
        if len(rows) < len(chart) and placement.violations(rows):
            undisturbed = placement.chosen
            placement.solve(chart, effort, keep_start=True)
            gained = objective.value(placement.chosen) - objective.value(undisturbed)
            if gained < violation_penalty(len(undisturbed)) / 2:
                placement.placed = dict(enumerate(undisturbed.tolist()))
    return Solution(placement.chosen, placement.proven, placement.violations(free))


def _choose_from_shortlist(problem: AssignmentProblem, effort: float) -> Solution:
    """Keep each concept's best colors and a spread: penalties grow with the palette's square."""
    gain = problem.forbid_unavailable(gains(problem))
    each = max(_SHORTLIST // (3 * len(gain)), 1)
    favorites = np.argsort(-gain, axis=1, kind="stable")[:, :each]
    free = [row for row in range(len(gain)) if row not in problem.fixed]
    kept = {*problem.fixed.values(), *favorites[free].flat, *best_matching(gain[free])}
    lab, available = hex_to_lab(problem.colors), list(problem.available)
    gap = np.full(len(lab), -1.0)
    gap[available] = delta_e(lab[available], lab[list(kept)]).min(1)
    while len(kept) < _SHORTLIST and gap.max() > 0.01:
        farthest = int(gap.argmax())
        kept.add(farthest)
        gap = np.minimum(gap, np.linalg.norm(lab - lab[farthest], axis=1))
    columns = np.array(sorted(kept))
    solution = _readable(problem.of_columns(columns.tolist()), effort)
    chosen = columns[solution.chosen]
    has_favorites = all(chosen[row] == favorites[row, 0] for row in free)
    return Solution(chosen, has_favorites, solution.violations)
