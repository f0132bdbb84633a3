"""This module defines the Document, which holds all that the user has decided."""

from dataclasses import dataclass, field, replace
from functools import cached_property

from semcolor_app.assignment.legibility import Requirements
from semcolor_app.assignment.methods import Method
from semcolor_app.associations.evidence import SourceChoice
from semcolor_app.associations.images.picture import Estimator, Picture
from semcolor_app.associations.ratings import Ratings
from semcolor_app.common.errors import SemcolorError, quoted
from semcolor_app.common.labels import label_key
from semcolor_app.common.limits import MAX_CHARTS, MAX_CONCEPTS, MAX_IMAGES_PER_CONCEPT
from semcolor_app.palettes.builtin import builtin_palette
from semcolor_app.palettes.palette import Palette
from semcolor_app.project.chart import Chart, check_name, check_orders

Spelling = str | int | float


@dataclass(frozen=True)
class Concept:
    """A Concept is one category, and has one color in all the charts that show it.

    A `lock` is never overruled. A `kept` color was chosen before, and stays until the user asks
    for new colors. `source` overrides the document's. `hidden_clipart` holds the digests of
    bundled drawings. `spellings` are the values that stand for the concept in the user's data.

    Labels are unique in a project. When a label means two things, one of them is parted under a
    new label, such as "Apple (Brands)", and `parted_from` keeps the label that its chart shows.
    """

    label: str
    lock: str | None = None
    kept: str | None = None
    sense: str | None = None
    treat_as: str | None = None
    own_color: str | None = None
    source: SourceChoice = "auto"
    pictures: tuple[Picture, ...] = ()
    hidden_clipart: frozenset[str] = frozenset()
    query: str | None = None
    spellings: tuple[Spelling, ...] = ()
    parted_from: str | None = None

    def __post_init__(self) -> None:
        check_name(self.label, "concept")
        if len(self.pictures) > MAX_IMAGES_PER_CONCEPT:
            raise SemcolorError(
                f"{quoted(self.label)} is over the limit of {MAX_IMAGES_PER_CONCEPT} images."
            )

    @property
    def name(self) -> str:
        """Return the text that a chart shows for the concept."""
        return self.parted_from or self.label

    @property
    def word(self) -> str:
        """Return the text whose meaning is looked up."""
        return self.treat_as or self.name

    @property
    def fixed_color(self) -> str | None:
        """Return the color that the solver must leave as it is, if there is one."""
        return self.lock or self.kept


@dataclass(frozen=True)
class Document:
    """A Document is a project: concepts, the charts that show them, and the settings.

    It is immutable, so an edit makes a new one. Every concept is in a chart, and a lone chart
    always shows all concepts in their order. `former_locks` pairs the labels of removed concepts
    with their locks, which come back with them.
    """

    concepts: tuple[Concept, ...] = ()
    charts: tuple[Chart, ...] = (Chart(),)
    palette: Palette = field(default_factory=builtin_palette)
    excluded: frozenset[str] = frozenset()
    source: SourceChoice = "auto"
    estimator: Estimator = "calibrated"
    use_clipart: bool = True
    ratings: tuple[Ratings, ...] = ()
    method: Method = "readable"
    balance: float = 0.5
    requirements: Requirements = field(default_factory=Requirements)
    former_locks: tuple[tuple[str, str], ...] = ()

    def __post_init__(self) -> None:
        if len(self.concepts) > MAX_CONCEPTS:
            raise SemcolorError(
                f"{len(self.concepts):,} concepts are over the limit of {MAX_CONCEPTS}."
            )
        if not 0 <= self.balance <= 1:
            raise SemcolorError(f"Balance is 0 to 1, not {self.balance:g}.")
        for row, label in enumerate(self.labels):
            if self.find(label) != row:
                raise SemcolorError(f"{quoted(label)} is already in the list.")
        if len(self.charts) == 1:
            object.__setattr__(self, "charts", (replace(self.charts[0], concepts=self.labels),))
        self._check_charts()
        check_orders(self.charts)
        for chart, rows in zip(self.charts, self.chart_rows, strict=True):
            self._check_locks(chart, rows)

    def _check_charts(self) -> None:
        if not self.charts:
            raise SemcolorError("A project needs at least one chart.")
        if len(self.charts) > MAX_CHARTS:
            raise SemcolorError(f"{len(self.charts):,} charts are over the limit of {MAX_CHARTS}.")
        for chart in self.charts:
            if self.find_chart(chart.name) is not chart or self.charts.count(chart) > 1:
                raise SemcolorError(f"There is already a chart called {quoted(chart.name)}.")
            if len(set(chart.concepts)) < len(chart.concepts):
                raise SemcolorError(f"The chart {quoted(chart.name)} lists a concept twice.")
        charted = {label for chart in self.charts for label in chart.concepts}
        if strays := charted ^ set(self.labels):
            raise SemcolorError(f"{quoted(min(strays))} must be both a concept and in a chart.")

    def _check_locks(self, chart: Chart, rows: tuple[int, ...]) -> None:
        holders: dict[str, str] = {}
        for concept in (self.concepts[row] for row in rows):
            if concept.lock and holders.setdefault(concept.lock, concept.label) != concept.label:
                where = f" in the chart {quoted(chart.name)}" if len(self.charts) > 1 else ""
                raise SemcolorError(
                    f"{quoted(holders[concept.lock])} and {quoted(concept.label)} cannot both be "
                    f"locked to {concept.lock}{where}. Unlock one, or pick another color."
                )

    @cached_property
    def labels(self) -> tuple[str, ...]:
        """Return the label of each concept."""
        return tuple(concept.label for concept in self.concepts)

    @cached_property
    def _rows(self) -> dict[str, int]:
        rows: dict[str, int] = {}
        for row, label in enumerate(self.labels):
            rows.setdefault(label_key(label), row)
        return rows

    @cached_property
    def chart_rows(self) -> tuple[tuple[int, ...], ...]:
        """Return, for each chart, the positions of its concepts in `concepts`."""
        return tuple(tuple(map(self.index, chart.concepts)) for chart in self.charts)

    @property
    def keeps_colors(self) -> bool:
        """Say whether any color stays as it was chosen before."""
        return any(concept.kept for concept in self.concepts)

    def find(self, label: str) -> int | None:
        """Return the position of a concept, whatever the label's case and spacing, or None."""
        return self._rows.get(label_key(label))

    def index(self, label: str) -> int:
        """Return the position of a concept, or raise an error that names it."""
        if (found := self.find(label)) is None:
            raise SemcolorError(f"{quoted(label)} is not one of the concepts.")
        return found

    def concept(self, label: str) -> Concept:
        """Return the concept with this label."""
        return self.concepts[self.index(label)]

    def find_chart(self, name: str) -> Chart | None:
        """Return the chart with this name, whatever its case and spacing, or None."""
        key = label_key(name)
        return next((chart for chart in self.charts if label_key(chart.name) == key), None)

    def chart(self, name: str | None = None) -> Chart:
        """Return the chart with this name, or the first chart if no name is given."""
        if chart := self.charts[0] if name is None else self.find_chart(name):
            return chart
        names = ", ".join(quoted(each.name) for each in self.charts)
        raise SemcolorError(f"No chart is called {quoted(name)}. The project has {names}.")

    def charts_with(self, label: str) -> tuple[Chart, ...]:
        """Return the charts that show a concept."""
        label = self.concept(label).label
        return tuple(chart for chart in self.charts if label in chart.concepts)

    def neighbors(self, label: str) -> set[str]:
        """Return the labels of the other concepts that share a chart with this one."""
        met = {other for chart in self.charts_with(label) for other in chart.concepts}
        return met - {self.concept(label).label}

    def only(self, name: str) -> "Document":
        """Return the document of one chart alone."""
        chart = self.chart(name)
        if len(self.charts) == 1:
            return self
        return replace(self, concepts=tuple(map(self.concept, chart.concepts)), charts=(chart,))
