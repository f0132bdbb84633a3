"""This module states a Document as an assignment problem, and has the solver choose its colors."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from semcolor_app.assignment.legibility import Requirements
from semcolor_app.assignment.methods import choose
from semcolor_app.assignment.problem import AssignmentProblem
from semcolor_app.assignment.search import Solution
from semcolor_app.assignment.weights import Weights
from semcolor_app.associations.evidence import Evidence
from semcolor_app.color.spaces import Floats
from semcolor_app.common.labels import label_key
from semcolor_app.palettes.builtin import builtin_palette
from semcolor_app.palettes.swatches import Swatch, distinct
from semcolor_app.project import preferences
from semcolor_app.project.candidates import (
    DESIGNED,
    MORE_TONES,
    WHOLE_GAMUT,
    offered_swatches,
    ramp_designer,
    style_of,
    unused_twin,
)
from semcolor_app.project.collected import DocumentSources
from semcolor_app.project.document import Document
from semcolor_app.project.scale_colors import arm_ends, darkening_chains, is_drawn_step
from semcolor_app.project.sources import estimate_all, source_of

# The most concepts, in one chart and in all, that each reach of an open palette is tried with.
_ROOM = {DESIGNED: (10, 16), MORE_TONES: (30, 120)}
# With more concepts than this, most colors are chosen to be distinct and not for their hue.
_MOST_KEPT_ACROSS_STYLES = 24
# A color that was added for one concept costs the others as much as this departure from the style.
_BORROWED = 8
_CROWDED_FIT = 0.75


class Choice(NamedTuple):
    """A Choice holds each concept's evidence on the candidates, the problem, and its solution."""

    evidence: tuple[Evidence, ...]
    problem: AssignmentProblem
    solution: Solution

    @property
    def colors(self) -> list[str]:
        return [self.problem.colors[column] for column in self.solution.chosen]


def _natural_key(label: str) -> list[str | int]:
    """Sort "Cluster 2" before "Cluster 10"."""
    parts = re.split("([0-9]+)", label_key(label))
    return [int(part) if at % 2 else part for at, part in enumerate(parts)]


@dataclass(frozen=True)
class _Request:
    """What is to be chosen for, and what the earlier stages of the choice have settled."""

    document: Document
    collected: DocumentSources
    weights: Weights
    penalty: Callable[[tuple[str, ...]], Floats] | None = None
    shades: Mapping[int, str] = field(default_factory=dict)
    """The color that was drawn for each step of a scale and each member of a family."""
    in_standard: Mapping[int, str] = field(default_factory=dict)
    """The library color that each concept has in the standard style."""

    @property
    def is_styled(self) -> bool:
        """Say whether the palette's design counts. The papers' methods see only its colors."""
        return self.document.palette.is_open and self.document.method == "readable"

    @property
    def charts(self) -> tuple[tuple[int, ...], ...]:
        """Return the rows of each chart, if more than one chart has any."""
        filled = tuple(filter(None, self.document.chart_rows))
        return filled if len(filled) > 1 else ()

    def _codes(self) -> dict[int, str]:
        """Return the colors that an open palette adds for single concepts."""
        document, codes = self.document, {}
        if style_of(document.palette).exact_codes:
            for row, concept in enumerate(document.concepts):
                sources = self.collected.sources[row]
                if code := preferences.exact_code(sources, source_of(concept, document)):
                    codes[row] = code
        taken: set[str] = set()
        for row, shade in self.shades.items():
            codes[row] = unused_twin(shade, taken, document.requirements)
            taken.add(codes[row])
        return codes

    def _long_ramps(self, codes: Mapping[int, str], fixed: Mapping[int, str]) -> dict[int, str]:
        """Return the steps of the scales that are too long for their neighbors to be distinct.

        These stay as drawn, and the verdict says so. A scrambled scale would help no reader.
        """
        designer, steps = ramp_designer(self.document.palette, self.document.requirements), {}
        for scale in self.collected.scales:
            ramp = {row: codes[row] for row in scale.steps if row in codes and row not in fixed}
            is_free = not {*ramp.values()} & {*self.document.excluded, *fixed.values()}
            if is_free and designer.separation(list(ramp.values())) < 1:
                steps.update(ramp)
        return steps

    def choice(self, reach: int) -> Choice:
        """Choose the colors, with an open palette reaching this far."""
        evidence, problem = self.problem(reach)
        return Choice(evidence, problem, choose(problem, self.document.method))

    def problem(self, reach: int) -> tuple[tuple[Evidence, ...], AssignmentProblem]:
        """Return each concept's evidence on the candidates, and the problem of choosing."""
        document, collected, palette = self.document, self.collected, self.document.palette
        if palette.is_open:
            offered = offered_swatches(palette, document.requirements, reach)
        else:
            offered = tuple(map(Swatch, palette.colors, palette.colors, palette.color_names))
        codes = self._codes() if self.is_styled else {}
        added = (Swatch(code, code, departure=_BORROWED) for code in codes.values())
        offered = distinct([*offered, *added])
        fixed = {row: c.fixed_color for row, c in enumerate(document.concepts) if c.fixed_color}
        fixed = self._long_ramps(codes, fixed) | fixed
        swatches = distinct([*offered, *(Swatch(color, color) for color in fixed.values())])
        colors = tuple(swatch.color for swatch in swatches)
        prototypes = tuple(swatch.prototype for swatch in swatches) if self.is_styled else colors

        evidence = estimate_all(document, collected, colors)
        matched = estimate_all(document, collected, prototypes)
        curves = np.array([found.curve for found in matched]).reshape(-1, len(colors))
        strengths = np.array([found.strength for found in matched])
        for row, shade in self.shades.items():
            curves[row], strengths[row] = preferences.curve_around(shade, colors), 1
        blank = {row for row, found in enumerate(evidence) if found.source == "none"}
        blank -= self.shades.keys()
        keys = list(map(_natural_key, document.labels))
        problem = AssignmentProblem(
            associations=curves,
            colors=colors,
            available=tuple(
                at for at in range(len(offered)) if colors[at] not in document.excluded
            ),
            fixed={row: colors.index(color) for row, color in fixed.items()},
            blank=frozenset(blank),
            people=frozenset(r for r in blank if collected.sources[r].meaning.kind == "people"),
            ramps=tuple(chain for scale in collected.scales for chain in darkening_chains(scale)),
            arm_ends=arm_ends(collected.scales, document.requirements),
            families=tuple(family.members for family in collected.families),
            charts=self.charts,
            requirements=document.requirements,
            balance=document.balance,
            swatches=swatches if self.is_styled else (),
            strengths=strengths if self.is_styled else None,
            precedence=tuple(sorted(range(len(keys)), key=keys.__getitem__)),
            weights=self.weights,
        )
        return evidence, replace(problem, bonus=self._bonus(problem, matched, codes))

    def _bonus(
        self, problem: AssignmentProblem, matched: tuple[Evidence, ...], codes: Mapping[int, str]
    ) -> Floats:
        weights, prototypes = self.weights, problem.prototypes
        bonus = np.zeros_like(problem.associations)
        if problem.strengths is not None and (brand := self.document.palette.brand):
            bonus += preferences.own_brand(
                problem.associations, problem.strengths, problem.swatches, len(brand), weights
            )
        if self.penalty:
            bonus -= self.penalty(problem.colors)
        for row, sources in enumerate(self.collected.sources):
            found = matched[row]
            if row in self.shades:
                bonus[row] = weights.leading_color * preferences.likeness(
                    self.shades[row], problem.colors
                )
                continue
            bonus[row] += weights.namesake * preferences.namesake(sources, found, prototypes)
            if self.is_styled:
                leading = preferences.leading_color(sources, found, prototypes)
                bonus[row] += weights.leading_color * found.strength * leading
            if row in self.in_standard:
                alike = preferences.likeness(self.in_standard[row], prototypes)
                bonus[row] += weights.same_in_each_style * alike
        for row, code in codes.items():
            column = problem.colors.index(code)
            bonus[row, column] += weights.departure * problem.swatches[column].departure
            bonus[row, column] += (
                weights.designed_shade if row in self.shades else weights.exact_code
            )
        return bonus


def _is_crowded(choice: Choice) -> bool:
    """Say whether a concept with a firm color was pushed off it, which more tones may mend."""
    curves, chosen = choice.problem.associations, choice.solution.chosen
    return any(
        curves[row, chosen[row]] < _CROWDED_FIT * curves[row].max()
        for row, found in enumerate(choice.evidence)
        if found.strength == 1 and row not in choice.problem.fixed
    )


def _widening_choice(request: _Request) -> Choice:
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


def _in_standard(request: _Request) -> dict[int, str]:
    """Return the library colors of the standard style's choice, which the other styles follow."""
    document = request.document
    is_other_style = request.is_styled and document.palette.style not in (None, "standard")
    if not is_other_style or request.penalty or len(document.concepts) > _MOST_KEPT_ACROSS_STYLES:
        return {}
    standard = replace(document, palette=builtin_palette("standard"), requirements=Requirements())
    _, problem, solution = _widening_choice(replace(request, document=standard))
    return {row: problem.prototypes[solution.chosen[row]] for row in problem.known}


def _family_shades(request: _Request) -> dict[int, str]:
    """Choose a color for each family as if it were one concept, and draw its shades."""
    document, collected = request.document, request.collected
    families = [f for f in collected.families if not request.shades.keys() & set(f.members)]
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
    request = _Request(document, collected, weights or Weights(), penalty)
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
