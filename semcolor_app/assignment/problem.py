"""This module defines what a method is asked to solve."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import combinations, pairwise

import numpy as np
from numpy.typing import NDArray

from semcolor_app.assignment.legibility import Requirements
from semcolor_app.assignment.weights import Weights
from semcolor_app.color.spaces import Floats
from semcolor_app.palettes.swatches import Swatch

Groups = tuple[tuple[int, ...], ...]


@dataclass(frozen=True)
class AssignmentProblem:
    """Concepts are the rows of `associations`, and `colors` its columns. All else is by index."""

    associations: Floats
    colors: tuple[str, ...]
    available: tuple[int, ...]
    fixed: Mapping[int, int] = field(default_factory=dict)
    """The colors that concepts must have, which need not be `available`."""
    blank: frozenset[int] = frozenset()
    """The concepts without evidence."""
    people: frozenset[int] = frozenset()
    """The blank concepts that are groups of people."""
    ramps: Groups = ()
    """Chains of concepts whose colors should run from light to dark."""
    arm_ends: tuple[tuple[int, int], ...] = ()
    """The two ends of each diverging scale, which should differ in hue to dichromats."""
    families: Groups = ()
    broad: frozenset[int] = frozenset()
    """The concepts that stand for a whole family, and so need a hue to themselves."""
    charts: Groups = ()
    """The concepts that appear together. Without any, all of them do."""
    requirements: Requirements = field(default_factory=Requirements)
    balance: float = 0.5
    swatches: tuple[Swatch, ...] = ()
    """The design of each color, if the palette is open."""
    strengths: Floats | None = None
    """How firmly each concept holds to its association, from 0 to 1, if the palette is open."""
    bonus: Floats | None = None
    """What is added to the default method's merit."""
    precedence: tuple[int, ...] = ()
    """The rows in an order that breaks ties, so that the order of the rows does not matter."""
    weights: Weights = field(default_factory=Weights)

    @property
    def known(self) -> list[int]:
        """Return the concepts with evidence."""
        return [row for row in range(len(self.associations)) if row not in self.blank]

    @property
    def prototypes(self) -> tuple[str, ...]:
        """Return the color that each color stands for."""
        return tuple(swatch.prototype for swatch in self.swatches) or self.colors

    @cached_property
    def meets(self) -> NDArray[np.bool_]:
        """Return for every two concepts whether they share a chart."""
        count = len(self.associations)
        meets = np.eye(count, dtype=bool)
        for chart in self.charts or [range(count)]:
            meets[np.ix_(chart, chart)] = True
        return meets

    @property
    def related(self) -> frozenset[tuple[int, int]]:
        """Return the pairs that need only the size model: a ramp's neighbors, and families."""
        neighbors = (pair for ramp in self.ramps for pair in pairwise(ramp))
        relatives = (pair for family in self.families for pair in combinations(family, 2))
        return frozenset((min(pair), max(pair)) for pair in (*neighbors, *relatives))

    def of_rows(self, rows: Sequence[int]) -> "AssignmentProblem":
        """Return the problem of these concepts alone, in this order."""
        rows = list(rows)
        place = {row: at for at, row in enumerate(rows)}

        def placed(group: Sequence[int] | frozenset[int]) -> tuple[int, ...]:
            return tuple(place[row] for row in group if row in place)

        return replace(
            self,
            associations=self.associations[rows],
            fixed={place[row]: color for row, color in self.fixed.items() if row in place},
            blank=frozenset(placed(self.blank)),
            people=frozenset(placed(self.people)),
            ramps=tuple(filter(None, map(placed, self.ramps))),
            arm_ends=tuple(ends for ends in map(placed, self.arm_ends) if len(ends) == 2),
            families=tuple(filter(None, map(placed, self.families))),
            broad=frozenset(placed(self.broad)),
            charts=tuple(filter(None, map(placed, self.charts))),
            strengths=None if self.strengths is None else self.strengths[rows],
            bonus=None if self.bonus is None else self.bonus[rows],
            precedence=placed(self.precedence),
        )

    def of_columns(self, columns: Sequence[int]) -> "AssignmentProblem":
        """Return the problem with these colors alone, which include the fixed ones."""
        columns = list(columns)
        place = {column: at for at, column in enumerate(columns)}
        return replace(
            self,
            associations=self.associations[:, columns],
            colors=tuple(self.colors[column] for column in columns),
            available=tuple(place[column] for column in self.available if column in place),
            fixed={row: place[column] for row, column in self.fixed.items()},
            swatches=self.swatches and tuple(self.swatches[column] for column in columns),
            bonus=None if self.bonus is None else self.bonus[:, columns],
        )

    def forbid_unavailable(self, gain: Floats) -> Floats:
        """Return the gains with -inf wherever a concept may not take a color."""
        allowed = np.zeros(gain.shape, bool)
        allowed[:, list(self.available)] = True
        for row, color in self.fixed.items():
            allowed[self.meets[row], color] = False
        for row, color in self.fixed.items():
            allowed[row] = np.arange(len(self.colors)) == color
        return np.where(allowed, gain, -np.inf)
