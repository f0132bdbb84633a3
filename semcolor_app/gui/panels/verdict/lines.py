"""This module words the verdict, and the one quiet line under it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

from semcolor_app.assignment.legibility import Requirements, check_legibility
from semcolor_app.color.names import color_names
from semcolor_app.color.size import USUAL_PIXELS, Mark, Shape
from semcolor_app.color.vision import Vision
from semcolor_app.gui.actions.fixes import Button, buttons_for
from semcolor_app.gui.plots.chart.build import suitable_form
from semcolor_app.gui.state.session import Session
from semcolor_app.gui.widgets.controls import shortened
from semcolor_app.project.notices import Notice, listed
from semcolor_app.project.result import Result

_NUMBERS = "three four five six seven eight nine ten eleven twelve"
_ALL = {2: "Both"} | {n: f"All {word}" for n, word in enumerate(_NUMBERS.split(), 3)}
_MOST_LISTED, _LONGEST_NAME = 30, 20
_SHAPES_DRAWN: dict[str, Shape] = {"lines": "line", "scatter": "dot"}
# Tritanopia is hundreds of times rarer, so it counts only where the user requires it.
_RED_GREEN: tuple[Vision, ...] = ("deuteranopia", "protanopia")


@dataclass(frozen=True)
class Line:
    """A sentence with what can be done about it. `details` go into its tooltip."""

    text: str = ""
    buttons: Sequence[Button] = ()
    details: str = ""


def _marks(requirements: Requirements) -> str:
    return listed([str(each.mark) for each in requirements.each])


def _highlight(session: Session, concepts: tuple[str, ...]) -> Button:
    if session.highlight == set(concepts):
        return "Show all", partial(session.select, session.selected)
    return "Highlight", partial(session.select, concepts[0], concepts)


def _passed(session: Session) -> Line:
    result = session.chart_result
    count, requirements = len(result.labels), result.document.requirements
    subject = f"{_ALL.get(count, f'All {count}')} stay distinct" if count > 1 else "It shows well"
    if len(session.result.charts) > 1:
        where = shortened(result.chart.name, 30) if session.result.problems else "every chart"
        subject = f"In {where}, the colors stay distinct"
    text = f"✓ {subject} as {_marks(requirements)}"
    if requirements.viewing != 1:
        text += f" seen at {requirements.viewing:g} × their size"
    if requirements.grayscale_safe:
        text += ", also in grayscale"
    if requirements.min_contrast:
        text += f", with {requirements.min_contrast:g}:1 contrast"
    only = f"Require only {requirements.mark}", partial(session.require, also=())
    return Line(f"{text}.", [only] if requirements.also else [])


def _plainly(problem: Notice) -> str:
    if problem.kind == "low-contrast":
        return f"{problem.concepts[0]} is too faint on this background."
    return problem.message


def verdict_line(session: Session) -> Line:
    """Say whether the selected chart meets the requirements, or name its worst problem."""
    result = session.chart_result
    if not result.labels:
        return Line()
    if not result.problems:
        return _passed(session)
    worst = result.problems[0]
    ways = f" You could {listed([fix.text for fix in worst.fixes], 'or')}." if worst.fixes else ""
    return Line(f"⚠ {_plainly(worst)}", buttons_for(session, worst)[:2], worst.message + ways)


def _rest_of_problems(session: Session) -> Line:
    worst, *rest = session.chart_result.problems
    concepts = tuple(
        dict.fromkeys(label for problem in (worst, *rest) for label in problem.concepts)
    )
    if rest:
        named = "; ".join(listed(problem.concepts) for problem in rest[:_MOST_LISTED])
        details = "\n".join(problem.message for problem in rest[:_MOST_LISTED])
        return Line(f"{len(rest)} more: {named}.", [_highlight(session, concepts)], details)
    # The first two ways out are the verdict's buttons.
    rest_of_fixes = worst.fixes[min(len(buttons_for(session, worst)), 2) :]
    ways = listed([fix.text for fix in rest_of_fixes], "or")
    return Line(
        f"You could also {ways}." if ways else "The colors fall short of what you require.",
        [_highlight(session, concepts)],
    )


def _color_blind_line(session: Session, result: Result) -> Line:
    requirements = result.document.requirements
    if len(result.labels) < 2:
        return Line()
    if requirements.colorblind_safe:
        return Line("They stay distinct for color-blind readers too.")
    verdict = check_legibility(result.colors, requirements, _RED_GREEN, related=result.related)
    pairs = verdict.similar_pairs[:_MOST_LISTED]
    if not pairs:
        return Line("Readers with red-green color blindness can tell them apart too.")
    names = [shortened(concept.name, _LONGEST_NAME) for concept in result.document.concepts]
    named = [f"{names[pair.first]} and {names[pair.second]}" for pair in pairs]
    details = "\n".join(
        f"{text}, with {pair.vision}" for text, pair in zip(named, pairs, strict=True)
    )
    others = ", among others" if len(pairs) > 1 else ""
    make_safe = "Make safe", partial(session.require, colorblind_safe=True)
    return Line(f"Color-blind readers may confuse {named[0]}{others}.", [make_safe], details)


def _thin_marks_line(session: Session, result: Result) -> Line | None:
    """Offer to require the lines or dots that the chart draws, if the colors would fail as them."""
    shape = _SHAPES_DRAWN.get(result.chart.form or suitable_form(result))
    requirements = result.document.requirements
    if shape is None or any(each.mark.shape == shape for each in requirements.each):
        return None
    mark = Mark(shape, USUAL_PIXELS[shape])
    drawn = replace(requirements, mark=mark, also=())
    if check_legibility(result.colors, drawn, related=result.related).legible:
        return None
    require = f"Require {mark}", partial(session.require, mark=mark)
    return Line(f"This chart draws {shape}s, which need stronger colors.", [require])


def _brand_line(result: Result) -> Line | None:
    """Name the brand's colors that lighter ones stand in for on a dark background."""
    lifted = [color for color in result.document.palette.brand if color not in result.candidates]
    if not lifted:
        return None
    names = listed(list(dict.fromkeys(color_names(lifted))))
    return Line(f"This background is too dark for your brand's {names}, so tints stand in.")


def quiet_line(session: Session, late_advice: Sequence[Notice] = ()) -> Line:
    """Return the one thing besides the verdict that is most worth knowing, if there is any."""
    result = session.chart_result
    if not result.labels:
        return Line("Semcolor checks here that the colors stay distinct as you require.")
    if result.problems:
        return _rest_of_problems(session)
    for at, other in enumerate(session.result.charts):
        if other.problems:
            show = "Show", partial(session.select_chart, at)
            return Line(f"⚠ In {other.chart.name}: {_plainly(other.problems[0])}", [show])
    for notice in (*result.advice, *late_advice):
        if notice.kind in (
            "unread-language",
            "spelling",
            "two-meanings",
            "choose-again",
            "many-concepts",
        ):
            return Line(notice.message, buttons_for(session, notice))
    if thin := _thin_marks_line(session, result):
        return thin
    line = _color_blind_line(session, result)
    return line if line.buttons else _brand_line(result) or line
