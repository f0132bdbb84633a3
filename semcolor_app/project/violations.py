"""This module finds the requirements that colors do not meet, and ways to fix each."""

from collections.abc import Sequence
from dataclasses import replace

from semcolor_app.assignment.legibility import (
    Requirements,
    check_legibility,
    smallest_distinct_mark,
)
from semcolor_app.palettes.builtin import builtin_palette
from semcolor_app.project.document import Document
from semcolor_app.project.notices import Fix, Notice, across_charts, describe_verdict, listed


def has_small_palette(document: Document) -> bool:
    """Say whether the Wide palette offers more colors than the document's."""
    wide = builtin_palette("wide")
    return document.palette != wide and len(document.palette.colors) < len(wide.colors)


def find_problems(document: Document, colors: Sequence[str]) -> tuple[Notice, ...]:
    """Judge the hex codes alone, whatever the solver believed, and name each problem once."""
    if len(document.charts) > 1:
        return across_charts(
            (chart.name, problem)
            for chart, rows in zip(document.charts, document.chart_rows, strict=True)
            for problem in find_problems(document.only(chart.name), [colors[row] for row in rows])
        )
    problems: dict[object, Notice] = {}
    for requirements in document.requirements.each:
        for problem in _problems_as(requirements, document, colors):
            problems.setdefault((problem.kind, problem.concepts), problem)
    return tuple(problems.values())


def _problems_as(
    requirements: Requirements, document: Document, colors: Sequence[str]
) -> tuple[Notice, ...]:
    verdict = check_legibility(colors, requirements)
    larger = (
        smallest_distinct_mark(colors, requirements.mark.shape, requirements)
        if verdict.similar_pairs
        else None
    )
    locked = {concept.label for concept in document.concepts if concept.lock}
    unsolved = document.keeps_colors or document.method != "readable"

    def fixes(problem: Notice) -> list[Fix]:
        held = [label for label in problem.concepts if label in locked]
        all_held = len(held) == len(problem.concepts)
        ways = []
        if unsolved and not all_held:
            ways.append(Fix("choose-again", "choose the colors again with the default method"))
        if held:
            ways.append(Fix("unlock", f"unlock {listed(held, 'or')}"))
        if larger and problem.kind == "too-similar":
            ways.append(Fix("larger-mark", f"draw {larger} or larger", larger))
        if not (unsolved or all_held):
            if requirements.grayscale_safe:
                ways.append(Fix("in-color", "do without grayscale"))
            if has_small_palette(document):
                ways.append(Fix("wider-palette", "use a wider palette"))
            ways.append(Fix("fewer-concepts", "show fewer concepts"))
        return ways

    return tuple(
        replace(problem, fixes=tuple(fixes(problem)))
        for problem in describe_verdict(verdict, document.labels, colors, requirements)
    )
