"""This module describes what a chart shows, apart from its colors and its size."""

from dataclasses import dataclass
from typing import Literal

from semcolor_app.color.spaces import Floats

Form = Literal["columns", "stacked", "area", "lines", "scatter", "donut", "diverging"]

FORM_TITLES: dict[Form, str] = {
    "columns": "Columns or bars",
    "stacked": "Stacked columns",
    "area": "Stacked area",
    "lines": "Lines",
    "scatter": "Scatter",
    "donut": "Donut",
    "diverging": "Diverging bar",
}


@dataclass(frozen=True, eq=False)
class Table:
    """The numbers of a chart, as (concepts, xs) with NaN for gaps.

    `x_numbers` places the xs on a continuous axis, if they are all numbers or dates.
    """

    x_labels: tuple[str, ...]
    values: Floats
    x_numbers: Floats | None = None
    is_time: bool = False


@dataclass(frozen=True)
class Figure:
    """One chart. `steps` are the concepts of its scale from low to high, if it has one.

    `middle` is the scale's neutral point, as a position in `steps`. Line width and dot size are
    in pixels. `is_additive` says that the values may be summed, as means may not.
    """

    title: str
    subtitle: str
    form: Form
    labels: tuple[str, ...]
    table: Table
    steps: tuple[int, ...] = ()
    middle: float | None = None
    line_width: float = 2.5
    dot_size: float = 8
    is_additive: bool = True

    @property
    def order(self) -> list[int]:
        """The concepts in drawing order: the steps of the scale, and then the others."""
        return list(dict.fromkeys([*self.steps, *range(len(self.labels))]))
