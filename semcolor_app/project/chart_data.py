"""This module holds the numbers of a user's table, summed up so that a chart can draw them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple

import numpy as np

from semcolor_app.color.spaces import Floats
from semcolor_app.common.errors import SemcolorError
from semcolor_app.common.labels import label_key

Aggregate = Literal["sum", "mean", "count"]
AGGREGATES: tuple[Aggregate, ...] = ("sum", "mean", "count")

# A number for each concept (outer) at each x (inner).
Grid = tuple[tuple[float, ...], ...]


class Series(NamedTuple):
    """Holds what a chart draws. `values` has the shape (concepts, xs), with NaN for a gap."""

    x_labels: tuple[str, ...]
    values: Floats


@dataclass(frozen=True)
class Axis:
    """Holds the table's sums and counts along one choice of x.

    The axis whose `name` is None has a single place, and so one number for each concept. `sums`
    and `counts` have a grid for each of the value columns, or one grid if the choice of value
    makes no difference. `is_time` says that the labels are periods, earliest first. `rows_used`
    says which rows were taken if not all were, as in "Entity is World".
    """

    name: str | None
    labels: tuple[str, ...]
    sums: tuple[Grid, ...] = field(repr=False, hash=False)
    counts: tuple[Grid, ...] = field(repr=False, hash=False)
    is_time: bool = False
    rows_used: str = ""


@dataclass(frozen=True)
class ChartData:
    """Holds a table's numbers by concept, with the user's choice of what to draw.

    `x` is one of `x_columns` or None. `value` is one of `value_columns`, or None if the table has
    no numbers, and then rows can only be counted. Change a choice with `dataclasses.replace`.
    """

    source: str
    concepts: tuple[str, ...]
    axes: tuple[Axis, ...]
    value_columns: tuple[str, ...] = ()
    x: str | None = None
    value: str | None = None
    aggregate: Aggregate = "sum"

    def __post_init__(self) -> None:
        if self.x not in (axis.name for axis in self.axes):
            raise SemcolorError("The chart's data has no such column for x.")
        if self.value not in (self.value_columns or (None,)) or self.aggregate not in AGGREGATES:
            raise SemcolorError("The chart's data has no such column or summary for its values.")
        if not all(map(self._fits, self.axes)):
            raise SemcolorError("The chart's data is damaged: some of its numbers are missing.")

    def _fits(self, axis: Axis) -> bool:
        widths = [len(axis.labels)] * len(self.concepts)
        return len(axis.sums) == len(axis.counts) in (1, len(self.value_columns) or 1) and all(
            list(map(len, grid)) == widths for grid in (*axis.sums, *axis.counts)
        )

    @classmethod
    def from_values(cls, values: Mapping[str, Sequence[float]], source: str = "") -> "ChartData":
        """Build the data from a plain run of numbers for each label, as old projects hold them."""
        runs = [tuple(map(float, numbers)) for numbers in values.values()]
        width = max(map(len, runs), default=0)
        whole = Axis(
            None,
            ("",),
            sums=(tuple((sum(run),) for run in runs),),
            counts=(tuple((len(run),) for run in runs),),
        )
        by_row = Axis(
            "Row",
            tuple(str(number + 1) for number in range(width)),
            sums=(tuple(run + (0.0,) * (width - len(run)) for run in runs),),
            counts=(tuple((1,) * len(run) + (0,) * (width - len(run)) for run in runs),),
        )
        axes = (whole, by_row) if width > 1 else (whole,)
        return cls(source, tuple(values), axes, ("Value",), axes[-1].name, "Value", "mean")

    @property
    def x_columns(self) -> tuple[str, ...]:
        """Return the names that `x` may take, besides None."""
        return tuple(axis.name for axis in self.axes if axis.name is not None)

    @property
    def axis(self) -> Axis:
        """Return the axis that `x` chooses."""
        return next(axis for axis in self.axes if axis.name == self.x)

    def series(self, labels: Sequence[str]) -> Series:
        """Return the chosen numbers for these labels. A label that the table lacks is all NaN."""
        axis = self.axis
        grid = self.value_columns.index(self.value) if self.value and len(axis.sums) > 1 else 0
        rows = {label_key(concept): row for row, concept in enumerate(self.concepts)}
        values = np.full((len(labels), len(axis.labels)), np.nan)
        for target, label in zip(values, labels, strict=True):
            if (row := rows.get(label_key(label))) is None:
                continue
            sums, counts = np.array(axis.sums[grid][row]), np.array(axis.counts[grid][row])
            if self.aggregate == "count" or self.value is None:
                target[:] = counts
            else:
                divisors = counts if self.aggregate == "mean" else 1
                np.divide(sums, divisors, out=target, where=counts > 0)
        return Series(axis.labels, values)

    def renamed(self, old: str, new: str) -> "ChartData":
        """Return the data with the numbers of `old` under the label `new`."""
        keys = [label_key(concept) for concept in self.concepts]
        if label_key(old) not in keys:
            return self
        concepts = list(self.concepts)
        # A removed concept may have left its numbers under the new label, so the two trade names.
        if label_key(new) in keys:
            concepts[keys.index(label_key(new))] = old
        concepts[keys.index(label_key(old))] = new
        return replace(self, concepts=tuple(concepts))
