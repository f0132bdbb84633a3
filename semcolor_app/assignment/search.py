"""This module solves assignments with penalties on pairs: by branch and bound, or local search.

The work is bounded by counting steps, never by the clock, so every run gives the same answer.
"""

import random
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from semcolor_app.color.spaces import Floats, Indices

_TIE = 1e-7
# A step costs more with more concepts, and a proof is less likely to come of it.
_PROOF_STEPS, _PROOF_STEPS_IF_FEW, _FEW = 200, 2000, 7
_LARGEST_GROUP = 8
_IDLE_KICKS_PER_CONCEPT = 7
_KICK_CHOICES = 14


@dataclass(frozen=True)
class Objective:
    """The function to maximize: the gains less the penalties.

    `gain[i, c]` is -inf where concept i may not take color c. Concepts i and j in colors c and d
    pay `tolls[kinds[i, j], c, d]`, which is never negative, is the same seen from j, and for
    c = d in one chart is more than any other move could cost.
    """

    gain: Floats
    penalties: Floats
    kinds: Indices

    def pair_penalties(self, chosen: Indices) -> Floats:
        """Return what every two concepts pay with these colors."""
        paid = self.penalties[self.kinds, chosen[:, None], chosen]
        np.fill_diagonal(paid, 0)
        return paid

    def value(self, chosen: Indices) -> float:
        """Return the objective's value for these colors."""
        gained = self.gain[np.arange(len(chosen)), chosen].sum()
        return float(gained - self.pair_penalties(chosen).sum() / 2)

    def take_in_turn(self, order: Sequence[int]) -> Indices:
        """Give each concept, in this order, the best color beside those of the earlier ones."""
        gain, chosen = self.gain.copy(), np.zeros(len(self.gain), int)
        for row in order:
            chosen[row] = gain[row].argmax()
            gain -= self.penalties[self.kinds[row], chosen[row]]
        return chosen

    def part(self, rows: Sequence[int], fixed: dict[int, int] | None = None) -> "Objective":
        """Return the objective of some concepts alone, or beside others whose colors are fixed."""
        gain = self.gain[list(rows)]
        for row, color in (fixed or {}).items():
            gain = gain - self.penalties[self.kinds[row, rows], color]
        return Objective(gain, self.penalties, self.kinds[np.ix_(rows, rows)])


@dataclass(frozen=True)
class Solution:
    """A column for each concept, and whether no other assignment can be better.

    `violations` counts the concepts that were free to move and still break a requirement.
    """

    chosen: Indices
    proven: bool
    violations: int = 0


def search(objective: Objective, effort: float = 1, start: Indices | None = None) -> Solution:
    """Return the best assignment, or a good one where the bounded search cannot prove it best."""
    chosen = objective.gain.argmax(1)
    if not objective.pair_penalties(chosen).any():
        return Solution(chosen, proven=True)
    if start is None:
        # The concepts with the most to gain take their colors first.
        start = objective.take_in_turn(np.argsort(-objective.gain.max(1), kind="stable").tolist())
    local = LocalSearch(objective, start)
    patience = round(_IDLE_KICKS_PER_CONCEPT * len(chosen) * effort)
    early = local.improve(patience // 4)
    exact = BranchAndBound(
        round((_PROOF_STEPS_IF_FEW if len(chosen) <= _FEW else _PROOF_STEPS) * effort)
    )
    if (best := exact.by_groups(objective, early)) is not None:
        return Solution(best, proven=True)
    return Solution(local.improve(patience), proven=False)


class BranchAndBound:
    """An exact search that gives up after a number of steps."""

    def __init__(self, steps: int) -> None:
        self._steps = steps

    def by_groups(self, objective: Objective, known: Indices) -> Indices | None:
        """Solve each concept alone, and solve together only those whose answers clash.

        Penalties are never negative, so best answers that pay none between them are best together.
        """
        chosen = objective.gain.argmax(1)
        group = np.arange(len(chosen))
        clashing = (objective.pair_penalties(chosen) > 0) | np.eye(len(chosen), dtype=bool)
        if (clashing @ clashing).sum(1).max() > _LARGEST_GROUP:
            return None
        while (between := objective.pair_penalties(chosen) * (group[:, None] != group)).any():
            first, second = np.unravel_index(between.argmax(), between.shape)
            group[group == group[second]] = group[first]
            rows = np.flatnonzero(group == group[first])
            if len(rows) > _LARGEST_GROUP:
                return None
            self._objective, self._best = objective.part(rows.tolist()), known[rows]
            self._best_value = self._objective.value(self._best)
            self._branch(self._objective.gain, np.arange(len(rows)), self._best.copy(), 0)
            if self._steps < 0:
                return None
            chosen[rows] = self._best
        return chosen

    def _branch(self, gain: Floats, rows: Indices, chosen: Indices, so_far: float) -> None:
        """`gain` holds the open rows, less their penalties to the colors chosen so far."""
        self._steps -= 1
        peaks = gain.max(1)
        slack = so_far + peaks.sum() - self._best_value - _TIE
        viable = gain > (peaks - slack)[:, None]
        pick = viable.sum(1).argmin()
        others = np.arange(len(rows)) != pick
        colors, rest = np.flatnonzero(viable[pick]), rows[others]
        kinds = self._objective.kinds[rows[pick], rest]
        after = gain[others] - self._objective.penalties[kinds, colors[:, None]]
        reached = so_far + gain[pick, colors]
        bounds = reached + after.max(2).sum(1)
        for child in np.argsort(-bounds, kind="stable").tolist():
            if bounds[child] <= self._best_value + _TIE or self._steps < 0:
                return
            chosen[rows[pick]] = colors[child]
            if len(rest) == 1:
                chosen[rest[0]] = after[child, 0].argmax()
                self._best, self._best_value = chosen.copy(), bounds[child]
            else:
                self._branch(after[child], rest, chosen, reached[child])


class LocalSearch:
    """Iterated local search: force one concept to another color, let the others settle."""

    def __init__(self, objective: Objective, start: Indices) -> None:
        self._objective, self._chosen = objective, start.copy()
        self._rows = np.arange(len(start))
        self._random = random.Random(0)
        ranked = np.argsort(-objective.gain, axis=1, kind="stable")
        self._allowed = [
            order[np.isfinite(gain[order])]
            for gain, order in zip(objective.gain, ranked, strict=True)
        ]
        # worth[i, c]: what concept i would get from color c, with all the others where they are.
        self._imposing = [self._imposed(*at) for at in enumerate(start.tolist())]
        self._worth = objective.gain - sum(self._imposing)
        self._settle()

    def _imposed(self, row: int, color: int) -> Floats:
        penalties = self._objective.penalties[self._objective.kinds[row], color]
        penalties[row] = 0
        return penalties

    def _move(self, row: int, color: int) -> float:
        before, imposed = self._chosen[row], self._imposed(row, color)
        self._worth += self._imposing[row] - imposed
        self._chosen[row], self._imposing[row] = color, imposed
        return float(self._worth[row, color] - self._worth[row, before])

    def _settle(self, held: int | None = None) -> float:
        gained = 0.0
        while True:
            to_gain = self._worth.max(1) - self._worth[self._rows, self._chosen]
            if held is not None:
                to_gain[held] = 0
            row = int(to_gain.argmax())
            if to_gain[row] <= _TIE:
                return gained
            gained += self._move(row, int(self._worth[row].argmax()))

    def improve(self, patience: int) -> Indices:
        """Kick until `patience` kicks in a row gain nothing, or five times as many in all."""
        idle = 0
        for _ in range(5 * patience):
            if (idle := idle + 1) > patience:
                break
            row = int(self._random.random() * len(self._rows))
            allowed = self._allowed[row]
            reach = _KICK_CHOICES if self._random.random() < 0.7 else len(allowed)
            color = int(allowed[int(self._random.random() * min(reach, len(allowed)))])
            if color == self._chosen[row]:
                continue
            before = self._chosen.copy(), self._worth.copy(), self._imposing.copy()
            if self._move(row, color) + self._settle(held=row) + self._settle() <= _TIE:
                self._chosen, self._worth, self._imposing = before
            else:
                idle = 0
        return self._chosen.copy()
