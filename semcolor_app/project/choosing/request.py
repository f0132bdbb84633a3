"""This module states a Document as an assignment problem, over the candidates that it needs."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

import numpy as np

from semcolor_app.assignment.methods import choose
from semcolor_app.assignment.problem import AssignmentProblem
from semcolor_app.assignment.search import Solution
from semcolor_app.assignment.weights import Weights
from semcolor_app.associations.evidence import Evidence
from semcolor_app.color.spaces import Floats
from semcolor_app.common.labels import label_key
from semcolor_app.palettes.swatches import Swatch, distinct
from semcolor_app.project.candidates import (
    offered_swatches,
    ramp_designer,
    style_of,
    unused_twin,
)
from semcolor_app.project.choosing import preferences
from semcolor_app.project.collected import DocumentSources
from semcolor_app.project.document import Document
from semcolor_app.project.scale_colors import arm_ends, darkening_chains
from semcolor_app.project.sources import estimate_all, source_of

# A color that was added for one concept costs the others as much as this departure from the style.
_BORROWED = 8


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
class Request:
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
