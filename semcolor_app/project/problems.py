"""The requirements that chosen colors do not meet, each with its ways out."""

from collections.abc import Sequence
from dataclasses import replace

from semcolor_app.assignment.legibility import Requirements, judge, smallest_distinct_mark
from semcolor_app.palettes.builtin import builtin_palette
from semcolor_app.project.document import Document
from semcolor_app.project.notices import Notice, WayOut, describe_verdict, listed


def is_narrow(document: Document) -> bool:
    """Whether the default palette offers more than the document's."""
    wide = builtin_palette()
    return document.palette != wide and len(document.palette.colors) < len(wide.colors)


def find_problems(document: Document, colors: Sequence[str]) -> tuple[Notice, ...]:
    """Judged from the hex codes alone, whatever the solver believed. Each is named once."""
    problems: dict[object, Notice] = {}
    for needs in document.needs.each:
        for problem in _problems_as(needs, document, colors):
            problems.setdefault((problem.kind, problem.concepts), problem)
    return tuple(problems.values())


def _problems_as(
    needs: Requirements, document: Document, colors: Sequence[str]
) -> tuple[Notice, ...]:
    verdict = judge(colors, needs)
    larger = smallest_distinct_mark(colors, needs.mark.shape, needs) if verdict.merges else None
    locked = {concept.label for concept in document.concepts if concept.lock}
    unsolved = document.keeps_colors or document.method != "readable"

    def ways_out(problem: Notice) -> list[WayOut]:
        held = [label for label in problem.concepts if label in locked]
        all_held = len(held) == len(problem.concepts)
        ways = []
        if unsolved and not all_held:
            ways.append(WayOut("choose-again", "choose the colors again with the default method"))
        if held:
            ways.append(WayOut("unlock", f"unlock {listed(held, 'or')}"))
        if larger and problem.kind == "too-similar":
            ways.append(WayOut("larger-mark", f"draw {larger} or larger", larger))
        if not (unsolved or all_held):
            if needs.grayscale_safe:
                ways.append(WayOut("in-color", "do without grayscale"))
            if is_narrow(document):
                ways.append(WayOut("wider-palette", "use a wider palette"))
            ways.append(WayOut("fewer-concepts", "show fewer concepts"))
        return ways

    return tuple(
        replace(problem, ways_out=tuple(ways_out(problem)))
        for problem in describe_verdict(verdict, document.labels, colors, needs)
    )
