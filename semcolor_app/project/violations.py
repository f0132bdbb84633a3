"""This module finds the requirements that colors do not meet, and ways to fix each."""

from collections.abc import Iterator
from dataclasses import replace

from semcolor_app.assignment.legibility import (
    Requirements,
    check_legibility,
    same_hue_to_dichromats,
    smallest_distinct_mark,
)
from semcolor_app.color.size import Mark
from semcolor_app.palettes.brand import MAX_BRAND_COLORS
from semcolor_app.palettes.builtin import builtin_palette
from semcolor_app.project.document import Document
from semcolor_app.project.notices import Fix, Notice, describe_verdict, listed
from semcolor_app.project.result import Result


def has_small_palette(document: Document) -> bool:
    """Say whether the document's palette is closed, and has fewer colors than Wide."""
    palette = document.palette
    return not palette.is_open and len(palette.colors) < len(builtin_palette("wide").colors)


def find_problems(chart: Result) -> tuple[Notice, ...]:
    """Judge one chart by its hex codes, whatever the solver believed, naming each problem once."""
    problems: dict[object, Notice] = {}
    for requirements in chart.document.requirements.each:
        for problem in _problems_as(requirements, chart):
            problems.setdefault((problem.kind, frozenset(problem.concepts)), problem)
    return tuple(problems.values())


def _problems_as(requirements: Requirements, chart: Result) -> Iterator[Notice]:
    colors, related = chart.colors, chart.related
    verdict = check_legibility(colors, requirements, related=related)
    larger = None
    if verdict.similar_pairs:
        larger = smallest_distinct_mark(colors, requirements.mark.shape, requirements, (), related)
    for problem in describe_verdict(verdict, chart.labels, colors, requirements):
        yield replace(problem, fixes=tuple(_fixes(chart.document, problem, larger)))
    for ends in chart.problem.arm_ends if requirements.colorblind_safe else ():
        if same_hue_to_dichromats([colors[row] for row in ends])[0, 1]:
            pair = tuple(chart.labels[row] for row in ends)
            message = (
                f"{listed(pair)} are opposite ends of a scale, but have the same hue to readers "
                "with red-green color blindness."
            )
            problem = Notice("too-similar", pair, message)
            yield replace(problem, fixes=tuple(_fixes(chart.document, problem, None)))


def _fixes(document: Document, problem: Notice, larger: Mark | None) -> Iterator[Fix]:
    locked = [label for label in problem.concepts if document.concept(label).lock]
    can_move = len(locked) < len(problem.concepts)
    is_unsolved = document.keeps_colors or document.method != "readable"
    if can_move and is_unsolved:
        how = "" if document.method == "readable" else " with the default method"
        yield Fix("choose-again", f"choose the colors again{how}")
    if locked:
        yield Fix("unlock", f"unlock {listed(locked, 'or')}")
    if larger and problem.kind == "too-similar":
        yield Fix("larger-mark", f"draw {larger} or larger", larger)
    if can_move and not is_unsolved:
        if document.requirements.grayscale_safe:
            yield Fix("in-color", "do without grayscale")
        if has_small_palette(document) and len(document.palette.colors) <= MAX_BRAND_COLORS:
            yield Fix("grow-palette", "grow the palette as your brand")
        elif has_small_palette(document):
            yield Fix("wider-palette", "use a wider palette")
        yield Fix("fewer-concepts", "show fewer concepts")
