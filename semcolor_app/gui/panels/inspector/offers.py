"""This module finds the next best colors for one concept, and what speaks against each."""

from typing import NamedTuple

import numpy as np

from semcolor_app.color.names import color_names
from semcolor_app.color.oklch import hex_to_oklch, oklch_to_hex
from semcolor_app.project.alternatives import next_best_colors
from semcolor_app.project.result import Result
from semcolor_app.project.solve import recolored

_WEAK_FIT = 0.3
_TONE_STEPS = 0.09, -0.09


class Offer(NamedTuple):
    """A color on offer. `problem` is the one that it would add while all other colors stay."""

    color: str
    name: str
    problem: str


def offers_for(project: Result, row: int) -> list[Offer]:
    """Return the next best colors that fit a concept, then a lighter and a darker tone."""
    curve = dict(zip(project.candidates, project.curves[row], strict=True))
    colors, offers = next_best_colors(project, row), []
    if project.document.palette.is_open:
        own = hex_to_oklch([project.colors[row]])[0]
        tones = oklch_to_hex([own + np.array([step, 0, 0]) for step in _TONE_STEPS])
        colors = list(dict.fromkeys([*colors, *(c for c in tones if c != project.colors[row])]))
    for color, name in zip(colors, color_names(colors), strict=True):
        changed = [*project.colors[:row], color, *project.colors[row + 1 :]]
        problems = recolored(project, project.document, changed).problems
        problem = next(
            (each.message for each in problems if project.labels[row] in each.concepts), ""
        )
        if color not in curve or curve[color] >= _WEAK_FIT * max(curve.values()):
            offers.append(Offer(color, name, problem))
    return offers
