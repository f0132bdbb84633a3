"""A solved Document: all that panels and exporters read."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from semcolor_app.assignment import reader
from semcolor_app.assignment.problem import AssignmentProblem
from semcolor_app.assignment.variants import USES, Use, Variant, derive_variant
from semcolor_app.associations.evidence import Evidence
from semcolor_app.color.names import color_names
from semcolor_app.color.spaces import Floats
from semcolor_app.project.document import Document
from semcolor_app.project.library import Library
from semcolor_app.project.notices import Notice
from semcolor_app.project.sources import DocumentSources


@dataclass(frozen=True, eq=False)
class Result:
    """`chosen` holds columns of `candidates`: the palette, then any fixed colors outside it.

    `rated` is each concept's curve over the candidates, on the rating scale.
    """

    document: Document
    library: Library
    collected: DocumentSources
    evidence: tuple[Evidence, ...]
    problem: AssignmentProblem
    rated: Floats
    chosen: tuple[int, ...]
    proven: bool
    readers: reader.ReaderPrediction
    problems: tuple[Notice, ...]
    advice: tuple[Notice, ...] = ()

    @property
    def labels(self) -> tuple[str, ...]:
        return self.document.labels

    @property
    def candidates(self) -> tuple[str, ...]:
        return self.problem.colors

    @cached_property
    def colors(self) -> tuple[str, ...]:
        return tuple(self.candidates[column] for column in self.chosen)

    @cached_property
    def candidate_names(self) -> tuple[str, ...]:
        """The palette's own names, and else what most people call the color."""
        named = self.document.palette.swatches
        unnamed = [color for color in self.candidates if not named.get(color)]
        named.update(zip(unnamed, color_names(unnamed), strict=True))
        return tuple(named[color] for color in self.candidates)

    @cached_property
    def names(self) -> tuple[str, ...]:
        return tuple(self.candidate_names[column] for column in self.chosen)

    @property
    def associations(self) -> Floats:
        """Of each concept with its own color."""
        return self.rated[np.arange(len(self.chosen)), list(self.chosen)]

    @property
    def fits(self) -> Floats:
        return reader.fit(self.rated, self.associations)

    @property
    def guesses(self) -> tuple[str, ...]:
        pairs = zip(self.labels, self.evidence, strict=True)
        return tuple(label for label, evidence in pairs if evidence.is_guess)

    @cached_property
    def capacity(self) -> float:
        return reader.capacity(self.rated)

    @cached_property
    def default_readers(self) -> reader.ReaderPrediction | None:
        """Predict readers for the palette's default order, if it has enough colors."""
        in_order = list(self.problem.available[: len(self.chosen)])
        if len(in_order) < len(self.chosen):
            return None
        return reader.predict_readers(self.rated[:, in_order], 2 * reader.FEWEST_DRAWS)

    @cached_property
    def variants(self) -> dict[Use, Variant]:
        return {use: derive_variant(self.colors, use, self.document.requirements) for use in USES}
