"""This module turns a Document into its Result."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from semcolor_app.assignment.methods import choose
from semcolor_app.assignment.problem import AssignmentProblem
from semcolor_app.assignment.reader import predict_readers
from semcolor_app.associations.evidence import Evidence
from semcolor_app.associations.words.calibration import color_meaning, meaning_curve
from semcolor_app.associations.words.color_words import PLAIN_COLORS, named_colors
from semcolor_app.color.spaces import Floats
from semcolor_app.common.errors import SemcolorError, quoted
from semcolor_app.common.labels import label_key
from semcolor_app.project.advice import advise
from semcolor_app.project.document import Document
from semcolor_app.project.library import Library
from semcolor_app.project.result import Result
from semcolor_app.project.sources import DocumentSources, collect_sources, estimate_all
from semcolor_app.project.violations import find_problems

_CLAIM = 0.3


class TooFewColors(SemcolorError):
    """The palette cannot give every concept a color of its own."""


def check_supply(document: Document) -> None:
    """Raise TooFewColors if the palette cannot give each concept a color."""
    fixed = [concept.fixed_color for concept in document.concepts]
    left = set(document.palette.colors) - document.excluded - set(fixed)
    if (wanted := fixed.count(None)) > len(left):
        has = "has only" if len(left) == len(document.palette.colors) else "has left only"
        raise TooFewColors(
            f"{wanted} concept{' needs' if wanted == 1 else 's need'} a color, but the palette "
            f"{quoted(document.palette.name)} {has} {len(left)}. "
            "Use a palette with more colors, or fewer concepts."
        )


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


def _assignment_problem(
    document: Document,
    collected: DocumentSources,
    evidence: Sequence[Evidence],
    colors: tuple[str, ...],
) -> AssignmentProblem:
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
        requirements=document.requirements,
        balance=document.balance,
        nudge=_claims(collected, evidence, colors),
        precedence=tuple(sorted(range(len(keys)), key=keys.__getitem__)),
    )


def solve(document: Document, library: Library | None = None) -> Result:
    """Choose a color for every concept, and judge the outcome.

    The same document and library always give the same colors. Locked and kept colors stay.
    """
    library = library or Library()
    check_supply(document)
    fixed = (concept.fixed_color for concept in document.concepts if concept.fixed_color)
    candidates = tuple(dict.fromkeys([*document.palette.colors, *fixed]))
    collected = collect_sources(document, library)
    evidence = estimate_all(document, collected, candidates)
    problem = _assignment_problem(document, collected, evidence, candidates)
    solution = choose(problem, document.method)

    rated = np.array([found.rated for found in evidence]).reshape(-1, len(candidates))
    result = Result(
        document=document,
        library=library,
        collected=collected,
        evidence=evidence,
        problem=problem,
        rated=rated,
        chosen=tuple(solution.chosen.tolist()),
        proven=solution.proven,
        readers=predict_readers(rated[:, solution.chosen]),
        problems=find_problems(document, [candidates[column] for column in solution.chosen]),
    )
    return replace(result, advice=advise(result))
