"""This module turns a Document into its Result."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from semcolor_app.color.spaces import delta_e, hex_to_lab
from semcolor_app.common.errors import SemcolorError, quoted
from semcolor_app.project.advice import advise
from semcolor_app.project.choosing import assignment_problem, choose_colors
from semcolor_app.project.document import Document
from semcolor_app.project.library import Library
from semcolor_app.project.parting import two_meanings
from semcolor_app.project.result import Result
from semcolor_app.project.sources import collect_sources
from semcolor_app.project.violations import find_problems


class TooFewColors(SemcolorError):
    """The palette cannot give every concept of a chart a color of its own."""


def check_supply(document: Document) -> None:
    """Raise TooFewColors if the palette cannot give each concept of a chart a color."""
    palette = document.palette
    for chart, rows in zip(document.charts, document.chart_rows, strict=True):
        fixed = [document.concepts[row].fixed_color for row in rows]
        left = set(palette.colors) - document.excluded - set(fixed)
        if (wanted := fixed.count(None)) > len(left):
            has = "has only" if len(left) == len(palette.colors) else "has left only"
            where = f" in the chart {quoted(chart.name)}" if len(document.charts) > 1 else ""
            raise TooFewColors(
                f"{wanted} concept{' needs' if wanted == 1 else 's need'} a color{where}, but the "
                f"palette {quoted(palette.name)} {has} {len(left)}. "
                "Use a palette with more colors, or fewer concepts."
            )


def solve(document: Document, library: Library | None = None) -> Result:
    """Choose one color for every concept of the project, and judge each chart.

    The same document and library always give the same colors. Locked and kept colors stay.
    """
    library = library or Library()
    check_supply(document)
    collected = collect_sources(document, library)
    evidence, problem, solution = choose_colors(document, collected)
    result = Result(
        document=document,
        library=library,
        collected=collected,
        evidence=evidence,
        problem=problem,
        rated=np.array([found.rated for found in evidence]).reshape(-1, len(problem.colors)),
        chosen=tuple(solution.chosen.tolist()),
        colors=tuple(problem.colors[column] for column in solution.chosen),
        proven=solution.proven,
    )
    if len(document.charts) == 1:
        return _judged(result)
    parts = (_judged_chart(result, number) for number in range(len(document.charts)))
    return result.with_charts(tuple(parts))


def _judged(result: Result) -> Result:
    problems = find_problems(result.document, result.colors)
    return replace(result, problems=problems, advice=advise(result))


def _judged_chart(project: Result, number: int) -> Result:
    name, rows = project.document.charts[number].name, project.document.chart_rows[number]
    document, collected = project.document.only(name), project.collected.of_chart(number, rows)
    evidence = tuple(project.evidence[row] for row in rows)
    result = _judged(
        replace(
            project,
            document=document,
            collected=collected,
            evidence=evidence,
            problem=assignment_problem(document, collected, evidence, project.candidates),
            rated=project.rated[list(rows)],
            chosen=tuple(project.chosen[row] for row in rows),
            colors=tuple(project.colors[row] for row in rows),
        )
    )
    advice = (*two_meanings(project.document, project.collected, number), *result.advice)
    return replace(result, advice=advice)


def recolored(result: Result, document: Document, colors: Sequence[str]) -> Result:
    """Return the result with other colors at once, as a slider's drag needs.

    `document` must have the same concepts and charts. Problems are judged exactly. The advice
    stays, and each color is scored as its nearest candidate until the next solve.
    """
    nearest = delta_e(hex_to_lab(colors), hex_to_lab(result.candidates)).argmin(1)
    result = replace(
        result, document=document, colors=tuple(colors), chosen=tuple(nearest.tolist())
    )
    if not result.parts:
        return replace(result, problems=find_problems(document, colors))
    parts = []
    for part, rows in zip(result.parts, document.chart_rows, strict=True):
        own = tuple(colors[row] for row in rows)
        if own != part.colors:
            part = recolored(part, document.only(part.chart.name), own)
        parts.append(part)
    return result.with_charts(tuple(parts))
