"""This module defines the Result, which is all that panels and exporters read."""

from dataclasses import dataclass, replace
from functools import cached_property
from statistics import fmean

import numpy as np

from semcolor_app.assignment.problem import AssignmentProblem
from semcolor_app.assignment.reader import (
    FEWEST_DRAWS,
    ReaderPrediction,
    capacity,
    fit,
    predict_readers,
)
from semcolor_app.assignment.variants import USES, Use, Variant, derive_variant
from semcolor_app.associations.evidence import Evidence
from semcolor_app.color.names import color_names
from semcolor_app.color.spaces import Floats
from semcolor_app.project.chart import Chart
from semcolor_app.project.collected import DocumentSources
from semcolor_app.project.document import Document
from semcolor_app.project.library import Library
from semcolor_app.project.notices import Notice, across_charts


@dataclass(frozen=True, eq=False)
class Result:
    """A Result holds the colors of a Document, with their evidence, scores and problems.

    `chosen` gives each concept's color as a column of `candidates`, and `rated` holds each
    concept's curve over the candidates, on the rating scale. `parts` is empty unless the document
    has several charts; read `charts`. The figures that simulate readers are slow for many
    concepts, so they are worked out when they are first read.
    """

    document: Document
    library: Library
    collected: DocumentSources
    evidence: tuple[Evidence, ...]
    problem: AssignmentProblem
    rated: Floats
    chosen: tuple[int, ...]
    colors: tuple[str, ...]
    proven: bool
    problems: tuple[Notice, ...] = ()
    advice: tuple[Notice, ...] = ()
    parts: tuple["Result", ...] = ()

    @property
    def charts(self) -> tuple["Result", ...]:
        """Return a Result for each chart, whose document holds that chart alone."""
        return self.parts or (self,)

    @property
    def chart(self) -> Chart:
        """Return the chart that this is the Result of, or the first one of a project."""
        return self.document.charts[0]

    def of_chart(self, name: str) -> "Result":
        """Return the Result of the chart with this name."""
        return self.charts[self.document.charts.index(self.document.chart(name))]

    def with_charts(self, parts: tuple["Result", ...]) -> "Result":
        """Return the project's Result with these Results of its charts, and their notices."""
        if len(parts) == 1:
            return parts[0]
        return replace(
            self,
            parts=parts,
            problems=across_charts((p.chart.name, each) for p in parts for each in p.problems),
            advice=across_charts((p.chart.name, each) for p in parts for each in p.advice),
        )

    @property
    def labels(self) -> tuple[str, ...]:
        """Return the label of each concept."""
        return self.document.labels

    @property
    def candidates(self) -> tuple[str, ...]:
        """Return the colors that were on offer, followed by any fixed colors outside them."""
        return self.problem.colors

    def _names_of(self, colors: tuple[str, ...]) -> tuple[str, ...]:
        named = self.document.palette.swatches
        unnamed = [color for color in colors if not named.get(color)]
        named.update(zip(unnamed, color_names(unnamed), strict=True))
        return tuple(named[color] for color in colors)

    @cached_property
    def candidate_names(self) -> tuple[str, ...]:
        """Return the palette's name for each candidate, or else what most people call it."""
        return self._names_of(self.candidates)

    @cached_property
    def names(self) -> tuple[str, ...]:
        """Return the name of each concept's color."""
        return self._names_of(self.colors)

    @property
    def associations(self) -> Floats:
        """Return each concept's association with its own color."""
        return self.rated[np.arange(len(self.chosen)), list(self.chosen)]

    @property
    def fits(self) -> Floats:
        """Return each concept's association with its own color, over its strongest."""
        return fit(self.rated, self.associations)

    @property
    def guesses(self) -> tuple[str, ...]:
        """Return the labels whose meaning was inferred or is unknown."""
        pairs = zip(self.labels, self.evidence, strict=True)
        return tuple(label for label, evidence in pairs if evidence.is_guess)

    def _combined(self, predictions: list[ReaderPrediction]) -> ReaderPrediction:
        """Average the charts' predictions, since a reader sees one chart at a time."""
        confusion = np.zeros((len(self.labels), len(self.labels)))
        distances = []
        for rows, prediction in zip(self.document.chart_rows, predictions, strict=True):
            if rows:
                confusion[np.ix_(rows, rows)] += prediction.confusion
                distances.append(prediction.semantic_distance)
        return ReaderPrediction(
            confusion / confusion.sum(1, keepdims=True), fmean(distances or [1])
        )

    @cached_property
    def readers(self) -> ReaderPrediction:
        """Predict how readers match colors to concepts without a legend, by the papers' model."""
        if self.parts:
            return self._combined([part.readers for part in self.parts])
        return predict_readers(self.rated[:, list(self.chosen)])

    @cached_property
    def default_readers(self) -> ReaderPrediction | None:
        """Predict the same for the palette's default order, if it has enough colors."""
        if self.parts:
            found = [part.default_readers for part in self.parts if part.default_readers]
            return self._combined(found) if len(found) == len(self.parts) else None
        in_order = list(self.problem.available[: len(self.chosen)])
        if len(in_order) < len(self.chosen):
            return None
        return predict_readers(self.rated[:, in_order], 2 * FEWEST_DRAWS)

    @property
    def reader_accuracy(self) -> float:
        """Return the predicted share of readers who match a color to its concept."""
        return self.readers.accuracy

    @property
    def reader_shares(self) -> tuple[float | None, ...]:
        """Return that share for each concept, or None for a concept without evidence."""
        pairs = zip(self.readers.semantic_contrast.tolist(), self.evidence, strict=True)
        return tuple(None if found.source == "none" else share for share, found in pairs)

    @cached_property
    def capacity(self) -> float:
        """Return how well any of the candidates could tell a chart's concepts apart."""
        if self.parts:
            return fmean([part.capacity for part in self.parts if part.labels] or [1])
        return capacity(self.rated)

    @cached_property
    def variants(self) -> dict[Use, Variant]:
        """Return the colors adapted to small marks, text, fills and a dark background."""
        return {use: derive_variant(self.colors, use, self.document.requirements) for use in USES}
