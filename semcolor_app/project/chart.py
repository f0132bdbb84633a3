"""This module defines a chart: the concepts that appear together, and what is said of them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise
from typing import TypeVar

from semcolor_app.associations.words.structure import AUTOMATIC_ORDER, Order
from semcolor_app.common.errors import SemcolorError, quoted
from semcolor_app.common.limits import MAX_LABEL_LENGTH
from semcolor_app.project.chart_data import ChartData

FIRST_CHART = "Chart 1"

Step = TypeVar("Step")


def check_name(name: str, owner: str) -> None:
    """Refuse a name that is empty, too long or not text. `owner` is "concept" or "chart"."""
    if not name.strip():
        raise SemcolorError(f"A {owner} needs a name.")
    if len(name) > MAX_LABEL_LENGTH:
        raise SemcolorError(
            f"{quoted(name, 30)} is over the limit of {MAX_LABEL_LENGTH} characters."
        )
    if any("\ud800" <= char <= "\udfff" for char in name):
        raise SemcolorError(f"{quoted(name)} is not valid text; check its encoding.")


@dataclass(frozen=True)
class Chart:
    """A Chart lists, by label, the concepts whose colors must be told apart.

    A `topic` or `language` of None is inferred. `families` pairs labels with the family that the
    user has put them in, where "" is no family. `column` is the data column that the concepts
    came from, which some exports need, and `form` is the kind of chart that the window draws.
    """

    name: str = FIRST_CHART
    concepts: tuple[str, ...] = ()
    topic: str | None = None
    language: str | None = None
    order: Order = AUTOMATIC_ORDER
    families: tuple[tuple[str, str], ...] = ()
    column: str | None = None
    data: ChartData | None = None
    form: str | None = None

    def __post_init__(self) -> None:
        check_name(self.name, "chart")

    def family_of(self, label: str) -> str | None:
        """Return the family that the user has given a concept, or None if it is inferred."""
        return dict(self.families).get(label)

    @property
    def stated_order(self) -> tuple[str, ...]:
        """Return the labels from the ramp's start to its end, if the user has ordered them."""
        if self.order.kind not in ("sequential", "diverging"):
            return ()
        return self.concepts[::-1] if self.order.reverse else self.concepts


def find_cycle(chains: Iterable[Sequence[Step]]) -> list[Step]:
    """Return steps that the chains put before themselves, or nothing if the chains agree."""
    sorter = TopologicalSorter[Step]()
    for chain in chains:
        for earlier, later in pairwise(chain):
            sorter.add(later, earlier)
    try:
        sorter.prepare()
    except CycleError as error:
        return error.args[1][:-1]
    return []


def check_orders(charts: Sequence[Chart]) -> None:
    """Refuse stated orders that no colors could follow, since a concept has only one color."""
    if not (cycle := find_cycle(chart.stated_order for chart in charts)):
        return
    links = set(pairwise([*cycle, cycle[0]]))
    involved = [chart for chart in charts if links & set(pairwise(chart.stated_order))]
    shared = [label for label in cycle if sum(label in c.concepts for c in involved) > 1]
    raise SemcolorError(
        f"The orders of the charts {' and '.join(quoted(chart.name) for chart in involved)} "
        f"contradict each other: they disagree on whether {quoted(shared[0])} comes before "
        f"{quoted(shared[-1])}. Change one order, or part one of these concepts."
    )
