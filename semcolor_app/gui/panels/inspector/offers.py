"""This module finds the next best colors for one concept, and what speaks against each."""

from typing import NamedTuple

from semcolor_app.color.names import color_names
from semcolor_app.project.alternatives import next_best_colors
from semcolor_app.project.result import Result
from semcolor_app.project.solve import recolored

_WEAK_FIT = 0.3


class Offer(NamedTuple):
    """A color on offer. `problem` is the one that it would add while all other colors stay."""

    color: str
    name: str
    problem: str
    is_weak: bool


def offers_for(project: Result, row: int) -> list[Offer]:
    """Return a concept's next best colors; those that fit it and add no problem come first."""
    curve = dict(zip(project.candidates, project.curves[row], strict=True))
    colors, offers = next_best_colors(project, row), []
    for color, name in zip(colors, color_names(colors), strict=True):
        changed = [*project.colors[:row], color, *project.colors[row + 1 :]]
        problems = recolored(project, project.document, changed).problems
        problem = next(
            (each.message for each in problems if project.labels[row] in each.concepts), ""
        )
        offers.append(Offer(color, name, problem, curve[color] < _WEAK_FIT * max(curve.values())))
    return sorted(offers, key=lambda offer: (offer.is_weak, bool(offer.problem)))
