"""This module chooses the colors in stages: scales, the standard style, families, and then all."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from semcolor_app.assignment.legibility import Requirements
from semcolor_app.assignment.methods import choose
from semcolor_app.assignment.weights import Weights
from semcolor_app.color.spaces import Floats
from semcolor_app.palettes.builtin import builtin_palette
from semcolor_app.project.candidates import (
    DESIGNED,
    MORE_TONES,
    WHOLE_GAMUT,
    offered_swatches,
    ramp_designer,
)
from semcolor_app.project.choosing.request import Choice, Request
from semcolor_app.project.collected import DocumentSources
from semcolor_app.project.document import Document
from semcolor_app.project.scale_colors import is_drawn_step

# The most concepts, in one chart and in all, that each reach of an open palette is tried with.
_ROOM = {DESIGNED: (10, 16), MORE_TONES: (30, 120)}
# With more concepts than this, most colors are chosen to be distinct and not for their hue.
_MOST_KEPT_ACROSS_STYLES = 24
# Under this fit, a firm concept has been pushed off its color.
_CROWDED_FIT = 0.75


def _is_crowded(choice: Choice) -> bool:
    """Say whether a concept with a firm color was pushed off it, which more tones may mend."""
    curves, chosen = choice.problem.associations, choice.solution.chosen
    return any(
        curves[row, chosen[row]] < _CROWDED_FIT * curves[row].max()
        for row, found in enumerate(choice.evidence)
        if found.strength == 1 and row not in choice.problem.fixed
    )


def _widening_choice(request: Request) -> Choice:
    """Let an open palette reach no further than the requirements force it to."""
    document = request.document
    if not document.palette.is_open:
        return request.choice(DESIGNED)
    sizes = max(map(len, document.chart_rows)), len(document.concepts) + len(document.excluded)
    if not request.is_styled:
        room = len(offered_swatches(document.palette, document.requirements))
        return request.choice(DESIGNED if sizes[1] <= room else WHOLE_GAMUT)
    first = next((r for r, room in _ROOM.items() if all(np.less_equal(sizes, room))), WHOLE_GAMUT)
    is_constrained = request.in_standard or request.shades or request.penalty
    if is_constrained or document.requirements.is_hard or request.charts:
        first = max(first, MORE_TONES)
    choice = request.choice(first)
    if first == DESIGNED and _is_crowded(choice):
        first, choice = MORE_TONES, request.choice(MORE_TONES)
    for reach in range(first + 1, WHOLE_GAMUT + 1):
        if not choice.solution.violations:
            break
        wider = request.choice(reach)
        if wider.solution.violations < choice.solution.violations:
            choice = wider
    return choice


def _in_standard(request: Request) -> dict[int, str]:
    """Return the library colors of the standard style's choice, which the other styles follow."""
    document = request.document
    is_other_style = request.is_styled and document.palette.style not in (None, "standard")
    if not is_other_style or request.penalty or len(document.concepts) > _MOST_KEPT_ACROSS_STYLES:
        return {}
    standard = replace(document, palette=builtin_palette("standard"), requirements=Requirements())
    _, problem, solution = _widening_choice(replace(request, document=standard))
    return {row: problem.prototypes[solution.chosen[row]] for row in problem.known}


def _family_shades(request: Request) -> dict[int, str]:
    """Choose a color for each family as if it were one concept, and draw its shades."""
    document, collected = request.document, request.collected
    families = [
        family
        for family in collected.families
        if request.shades.keys().isdisjoint(family.members)
        and not all(document.concepts[row].fixed_color for row in family.members)
    ]
    if not families:
        return {}
    evidence, problem = request.problem(MORE_TONES if len(document.concepts) > 24 else DESIGNED)
    leaders = [
        min(
            family.members,
            key=lambda row: (
                not document.concepts[row].lock,
                row not in problem.fixed,
                -evidence[row].strength,
                problem.precedence.index(row),
            ),
        )
        for family in families
    ]
    members = {row for family in families for row in family.members}
    rows = [row for row in range(len(evidence)) if row not in members or row in leaders]
    alone = replace(problem.of_rows(rows), families=(), broad=frozenset(map(rows.index, leaders)))
    chosen = choose(alone).chosen
    designer = ramp_designer(document.palette, document.requirements)
    shades: dict[int, str] = {}
    for family, leader in zip(families, leaders, strict=True):
        color = problem.colors[chosen[rows.index(leader)]]
        keeper = family.members.index(leader) if leader in problem.fixed else None
        drawn = designer.family(color, family.tones, keeper)
        shades.update(zip(family.members, drawn, strict=True))
    return shades


def choose_colors(
    document: Document,
    collected: DocumentSources,
    weights: Weights | None = None,
    penalty: Callable[[tuple[str, ...]], Floats] | None = None,
) -> Choice:
    """Choose the colors of all charts together.

    `penalty` maps the candidates to a (concepts, candidates) table of what to avoid.
    """
    request = Request(document, collected, weights or Weights(), penalty)
    if document.method == "readable":
        steps = {
            row: sources.meaning.colors[0][0]
            for row, sources in enumerate(collected.sources)
            if is_drawn_step(document, collected, row)
        }
        request = replace(request, shades=steps)
    if document.method != "readable" or all(concept.fixed_color for concept in document.concepts):
        return _widening_choice(request)
    request = replace(request, in_standard=_in_standard(request))
    return _widening_choice(replace(request, shades={**request.shades, **_family_shades(request)}))
