"""This module states a Document as an assignment problem, and has the solver choose its colors."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from semcolor_app.assignment.methods import choose
from semcolor_app.assignment.problem import AssignmentProblem
from semcolor_app.assignment.search import Solution
from semcolor_app.associations.evidence import Evidence
from semcolor_app.associations.words.calibration import color_meaning, meaning_curve
from semcolor_app.associations.words.color_words import PLAIN_COLORS, named_colors
from semcolor_app.color.spaces import Floats
from semcolor_app.common.labels import label_key
from semcolor_app.project.collected import DocumentSources
from semcolor_app.project.document import Document
from semcolor_app.project.sources import estimate_all

_CLAIM = 0.3


class Choice(NamedTuple):
    """A Choice holds each concept's evidence on the candidates, the problem, and its solution."""

    evidence: tuple[Evidence, ...]
    problem: AssignmentProblem
    solution: Solution


def _claims(
    collected: DocumentSources, evidence: Sequence[Evidence], colors: tuple[str, ...]
) -> Floats:
    """Return a bonus for a thing that a color is named after: silver comes before platinum."""
    claims = np.zeros((len(evidence), len(colors)))
    for row, (sources, found) in enumerate(zip(collected.sources, evidence, strict=True)):
        word = sources.meaning.headword.lower()
        if found.source == "lexicon" and word in PLAIN_COLORS and not sources.meaning.exact:
            claims[row] = _CLAIM * meaning_curve(color_meaning(named_colors()[word]), colors)
    return claims


def assignment_problem(
    document: Document,
    collected: DocumentSources,
    evidence: Sequence[Evidence],
    colors: tuple[str, ...],
) -> AssignmentProblem:
    """Return the problem of choosing among these colors for the document's concepts."""
    keys = [label_key(label) for label in document.labels]
    blank = frozenset(row for row, found in enumerate(evidence) if found.source == "none")
    return AssignmentProblem(
        associations=np.array([found.curve for found in evidence]).reshape(-1, len(colors)),
        colors=colors,
        available=tuple(
            column
            for column, color in enumerate(document.palette.colors)
            if color not in document.excluded
        ),
        fixed={
            row: colors.index(concept.fixed_color)
            for row, concept in enumerate(document.concepts)
            if concept.fixed_color
        },
        blank=blank,
        people=frozenset(row for row in blank if collected.sources[row].meaning.kind == "people"),
        ramps=collected.ramps,
        charts=document.chart_rows if len(document.charts) > 1 else (),
        requirements=document.requirements,
        balance=document.balance,
        nudge=_claims(collected, evidence, colors),
        precedence=tuple(sorted(range(len(keys)), key=keys.__getitem__)),
    )


def choose_colors(document: Document, collected: DocumentSources) -> Choice:
    """Choose among the palette's colors and the fixed ones, for all charts together."""
    fixed = (concept.fixed_color for concept in document.concepts if concept.fixed_color)
    candidates = tuple(dict.fromkeys([*document.palette.colors, *fixed]))
    evidence = estimate_all(document, collected, candidates)
    problem = assignment_problem(document, collected, evidence, candidates)
    return Choice(evidence, problem, choose(problem, document.method))
