"""What a method is asked to solve."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

import numpy as np

from semcolor_app.assignment.legibility import Requirements
from semcolor_app.color.spaces import Floats


@dataclass(frozen=True)
class AssignmentProblem:
    """Concepts are the rows of `associations`, and `colors` its columns; all else is by index.

    `fixed` gives concepts their colors, which need not be `available`. `blank` concepts have no
    evidence, and `people` are among them. Each of `ramps` runs from light to dark. `nudge` is
    added to the default method's merit. `precedence` lists the rows in an order that breaks
    ties, so that the order of the rows themselves does not matter.
    """

    associations: Floats
    colors: tuple[str, ...]
    available: tuple[int, ...]
    fixed: Mapping[int, int] = field(default_factory=dict)
    blank: frozenset[int] = frozenset()
    people: frozenset[int] = frozenset()
    ramps: tuple[tuple[int, ...], ...] = ()
    requirements: Requirements = field(default_factory=Requirements)
    balance: float = 0.5
    nudge: Floats | None = None
    precedence: tuple[int, ...] = ()
    charts: tuple[tuple[int, ...], ...] = ()

    @property
    def known(self) -> list[int]:
        return [row for row in range(len(self.associations)) if row not in self.blank]

    def by_precedence(self) -> "AssignmentProblem":
        rows = list(self.precedence)
        place = {row: at for at, row in enumerate(rows)}
        return replace(
            self,
            associations=self.associations[rows],
            fixed={place[row]: color for row, color in self.fixed.items()},
            blank=frozenset(place[row] for row in self.blank),
            people=frozenset(place[row] for row in self.people),
            ramps=tuple(tuple(place[row] for row in ramp) for ramp in self.ramps),
            nudge=None if self.nudge is None else self.nudge[rows],
            precedence=(),
        )

    def forbid_unavailable(self, gain: Floats) -> Floats:
        """The gains with -inf wherever a concept may not take a color."""
        allowed = np.zeros(gain.shape, bool)
        allowed[:, list(self.available)] = True
        allowed[:, list(self.fixed.values())] = False
        for row, color in self.fixed.items():
            allowed[row] = np.arange(len(self.colors)) == color
        return np.where(allowed, gain, -np.inf)
