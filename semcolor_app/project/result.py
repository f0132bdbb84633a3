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
from semcolor_app.palettes.brand import role_in_brand
from semcolor_app.palettes.swatches import BrandRole
from semcolor_app.project.chart import Chart
from semcolor_app.project.collected import DocumentSources
from semcolor_app.project.document import Document
from semcolor_app.project.library import Library
from semcolor_app.project.notices import Notice, across_charts


@dataclass(frozen=True, eq=False)
class Result:
    """A Result holds the colors of a Document, with their evidence, scores and problems.

    `chosen` gives each concept's color as a column of `candidates`. `parts` is empty unless the
    document has several charts; read `charts`. The figures that simulate readers are slow for many
    concepts, so they are worked out when they are first read.
    """

    document: Document
    library: Library
    collected: DocumentSources
    evidence: tuple[Evidence, ...]
    problem: AssignmentProblem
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

    @cached_property
    def curves(self) -> Floats:
        """Return each concept's association with each candidate."""
        return np.array([found.curve for found in self.evidence]).reshape(-1, len(self.candidates))

    @cached_property
    def rated(self) -> Floats:
        """Return the same as ordinary readers know it, which is what predicts them."""
        return np.array([found.rated for found in self.evidence]).reshape(-1, len(self.candidates))

    @property
    def related(self) -> frozenset[tuple[int, int]]:
        """Return the pairs of concepts that are meant to look akin, in a ramp or a family."""
        return self.problem.related

    @property
    def brand_roles(self) -> tuple[BrandRole | None, ...]:
        """Say for each color whether it is the brand's own, a tint or shade, or a companion."""
        brand, roles = self.document.palette.brand, {s.color: s.role for s in self.problem.swatches}
        return tuple(
            (roles.get(color) or role_in_brand(color, brand)) if brand else None
            for color in self.colors
        )

    def _names_of(self, colors: tuple[str, ...]) -> tuple[str, ...]:
        named = self.document.palette.swatches | {s.color: s.name for s in self.problem.swatches}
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
        return self.curves[np.arange(len(self.chosen)), list(self.chosen)]

    @property
    def fits(self) -> Floats:
        """Return each concept's association with its own color, over its strongest."""
        return fit(self.curves, self.associations)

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
        """Return the share of real people expected to match a color to its concept."""
        return float(self._calibrated_shares.mean()) if self.labels else 1.0

    @property
    def _calibrated_shares(self) -> Floats:
        if not self.parts:
            return self.readers.calibrated_shares
        totals, counts = np.zeros((2, len(self.labels)))
        for rows, part in zip(self.document.chart_rows, self.parts, strict=True):
            totals[list(rows)] += part.readers.calibrated_shares
            counts[list(rows)] += 1
        return totals / counts

    @property
    def default_order_accuracy(self) -> float | None:
        """Return the same share for the palette's default order, if it has enough colors."""
        found = [chart.default_readers for chart in self.charts if chart.labels]
        if not found or not all(found):
            return None
        return float(np.concatenate([each.calibrated_shares for each in found if each]).mean())

    @property
    def reader_shares(self) -> tuple[float | None, ...]:
        """Return that share for each concept, or None for a concept without evidence."""
        pairs = zip(self._calibrated_shares.tolist(), self.evidence, strict=True)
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
        # Concepts that never meet need no more than related ones do.
        related = self.related | {(one, other) for one, other in np.argwhere(~self.problem.meets)}
        requirements = self.document.requirements
        return {use: derive_variant(self.colors, use, requirements, related) for use in USES}
