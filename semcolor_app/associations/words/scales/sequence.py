"""Turn a ranking into a row of steps, with the chart's own order settling what words cannot."""

from collections.abc import Collection, Sequence
from itertools import pairwise

from semcolor_app.associations.words.scales.ranking import Ranking

_LEAST_SHARE = 2 / 3
_FEWEST_ANCHORS = 3


def direction_of(ranks: Sequence[float]) -> int:
    """Return 1 if the ranks never fall, -1 if they never rise, and otherwise 0."""
    moves = {1 if second > first else -1 for first, second in pairwise(ranks) if first != second}
    return moves.pop() if len(moves) == 1 else 0


def _with_unknown_steps(
    ranking: Ranking, row: Sequence[int], unplaced: Collection[int], free: Collection[int]
) -> list[int]:
    """Return the ranked labels of a row that is in order, with the unknown steps among them."""
    places = [place for place, index in enumerate(row) if index in ranking.ranks]
    inside = [i for i in row[places[0] : places[-1]] if i in unplaced and i in free]
    is_anchored = ranking.is_open or len(places) >= _FEWEST_ANCHORS
    if len(inside) > len(places) or not is_anchored:
        inside = []
    ends = [index for index in unplaced if index not in row[places[0] : places[-1]]]
    are_steps = len(places) >= _FEWEST_ANCHORS and all(index in free for index in ends)
    if not are_steps or 2 * len(ends) > len(places):
        ends = []
    return [index for index in row if index in ranking.ranks or index in inside or index in ends]


def arrange_steps(
    ranking: Ranking,
    given: Sequence[int],
    asides: Collection[int],
    free: Collection[int],
    is_numbered: bool = False,
) -> list[int]:
    """Return the steps from low to high, or nothing if the ranking covers too little of the chart.

    `given` lists the labels as the chart has them or, if `is_numbered`, as their numbers do.
    `asides`, such as "Unknown", need not be steps. A `free` label has no firm color of its own,
    and so may be a step that no list knows.
    """
    ranks = ranking.ranks
    row = [index for index in given if index in ranks or index not in asides]
    direction = direction_of([ranks[index] for index in row if index in ranks])
    if is_numbered:
        return row[::direction] if direction else []
    if 3 * len(set(ranks.values())) < 2 * len(ranks):
        return []
    if direction:
        unplaced = [index for index in row if index not in ranks]
        steps = _with_unknown_steps(ranking, row, unplaced, free)[::direction]
    else:
        steps = sorted(ranks, key=lambda index: (ranks[index], ranking.tie_breaks.get(index, 0)))
    if ranking.subject and len(row) - len(steps) > 1:
        # Kinds of rain beside snow and fog are a family.
        return []
    is_enough = len(steps) >= max(ranking.fewest_steps, _LEAST_SHARE * len(row))
    # A pair among other labels is a family, not the chart's scale.
    return steps if is_enough and (len(steps) > 2 or len(row) == 2) else []


def find_middle(ranking: Ranking, steps: Sequence[int]) -> float | None:
    """Return the position of rank 0 among the steps, or None if all lie on one side of it."""
    known = [(place, ranking.ranks[i]) for place, i in enumerate(steps) if i in ranking.ranks]
    below = [place for place, rank in known if rank < 0]
    above = [place for place, rank in known if rank > 0]
    if neutral := [place for place, rank in known if rank == 0]:
        return float(min(neutral, key=lambda place: abs(2 * place - len(steps) + 1)))
    return (below[-1] + above[0]) / 2 if below and above else None
