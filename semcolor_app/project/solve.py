"""This module turns a Document into its Result."""

from collections.abc import Sequence
from dataclasses import replace

from semcolor_app.assignment.weights import Weights
from semcolor_app.color.spaces import delta_e, hex_to_lab
from semcolor_app.common.errors import SemcolorError, quoted
from semcolor_app.palettes.brand import MAX_BRAND_COLORS
from semcolor_app.project.advice import advise
from semcolor_app.project.choosing.request import Choice
from semcolor_app.project.choosing.stages import choose_colors
from semcolor_app.project.collected import DocumentSources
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
    if palette.is_open:
        return
    for chart, rows in zip(document.charts, document.chart_rows, strict=True):
        fixed = [document.concepts[row].fixed_color for row in rows]
        left = set(palette.colors) - document.excluded - set(fixed)
        if (wanted := fixed.count(None)) > len(left):
            has = "has only" if len(left) == len(palette.colors) else "has left only"
            where = f" in the chart {quoted(chart.name)}" if len(document.charts) > 1 else ""
            way_out = "Use a style, or fewer concepts."
            if len(palette.colors) <= MAX_BRAND_COLORS:
                way_out = "Grow it as your brand, or use a style or fewer concepts."
            raise TooFewColors(
                f"{wanted} concept{' needs' if wanted == 1 else 's need'} a color{where}, but the "
                f"palette {quoted(palette.name)} {has} {len(left)}. {way_out}"
            )


def solve(
    document: Document, library: Library | None = None, weights: Weights | None = None
) -> Result:
    """Choose one color for every concept of the project, and judge each chart.

    The same document and library always give the same colors. Locked and kept colors stay.
    """
    library = library or Library()
    check_supply(document)
    collected = collect_sources(document, library)
    return judged(document, library, collected, choose_colors(document, collected, weights))


def judged(
    document: Document, library: Library, collected: DocumentSources, choice: Choice
) -> Result:
    """Return the Result of a choice, with the problems and the advice of each chart."""
    result = Result(
        document=document,
        library=library,
        collected=collected,
        evidence=choice.evidence,
        problem=choice.problem,
        chosen=tuple(choice.solution.chosen.tolist()),
        colors=tuple(choice.colors),
        proven=choice.solution.proven,
    )
    if len(document.charts) == 1:
        return _with_notices(result)
    parts = (_of_chart(result, number) for number in range(len(document.charts)))
    return result.with_charts(tuple(parts))


def _with_notices(result: Result) -> Result:
    return replace(result, problems=find_problems(result), advice=advise(result))


def _of_chart(project: Result, number: int) -> Result:
    name, rows = project.document.charts[number].name, project.document.chart_rows[number]
    result = _with_notices(
        replace(
            project,
            document=project.document.only(name),
            collected=project.collected.of_chart(number, rows),
            evidence=tuple(project.evidence[row] for row in rows),
            problem=replace(project.problem.of_rows(rows), charts=()),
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
        return replace(result, problems=find_problems(result))
    parts = []
    for part, rows in zip(result.parts, document.chart_rows, strict=True):
        own = tuple(colors[row] for row in rows)
        if own != part.colors:
            part = recolored(part, document.only(part.chart.name), own)
        parts.append(part)
    return result.with_charts(tuple(parts))
