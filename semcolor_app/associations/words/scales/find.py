"""Decide whether a chart's labels form a scale, and which."""

from dataclasses import replace
from typing import NamedTuple

from semcolor_app.associations.words.hues import has_hue
from semcolor_app.associations.words.meaning import Meaning
from semcolor_app.associations.words.scales.choice import best_steps, find_asides
from semcolor_app.associations.words.scales.colors import (
    as_verdicts,
    subject_color,
    with_usual_colors,
)
from semcolor_app.associations.words.scales.ranking import DIVERGING_THEMES, Ranking
from semcolor_app.associations.words.scales.risk import as_risk
from semcolor_app.associations.words.scales.sequence import find_middle
from semcolor_app.associations.words.structure import Order, Scale

_GOOD_HUE = "#2e9e44"


class FoundScale(NamedTuple):
    """A FoundScale is a scale with the name of its ladder, and the steps placed by order alone."""

    scale: Scale
    name: str
    guessed: frozenset[int] = frozenset()


def _as_scale(ranking: Ranking, steps: list[int]) -> Scale:
    if ranking.theme not in DIVERGING_THEMES:
        return Scale(tuple(steps), ranking.theme, color=subject_color(ranking))
    middle = find_middle(ranking, steps)
    if middle is not None:
        return Scale(tuple(steps), ranking.theme, middle)
    # The steps lie on one arm, which runs outward from the missing middle.
    is_upper = max(ranking.ranks.values()) > 0
    outward = tuple(steps if is_upper else steps[::-1])
    if is_upper == (ranking.theme in ("temperature", "left-right")):
        return Scale(outward, "heat")
    return Scale(outward, "amount", color=_GOOD_HUE if ranking.theme == "bad-good" else None)


def _colored_scale(
    ranking: Ranking, steps: list[int], labels: dict[int, str], meanings: dict[int, Meaning]
) -> Scale | None:
    """Return the scale with any colors that its words ask for, or None if those make no ramp."""
    scale = with_usual_colors(_as_scale(ranking, steps), ranking, meanings)
    if scale is None:
        return None
    return as_risk(scale, ranking, labels, meanings) or as_verdicts(scale, labels, meanings)


def _detected(labels: dict[int, str], meanings: dict[int, Meaning]) -> FoundScale | None:
    best = best_steps(labels, meanings) if len(labels) > 1 else None
    if best is None:
        return None
    ranking, steps = best
    fields = {meanings[i].topic if meanings[i].route == "field" else "" for i in steps}
    others = [meanings[i] for i in labels.keys() - steps - find_asides(labels, meanings)]
    if any(
        {other.topic} == fields and has_hue(other.colors[0][0]) for other in others if other.colors
    ):
        # The field has a color for each of its classes, and the ladder knows only some of them.
        return None
    feelings = {index for index in labels if meanings[index].topic == "feelings"}
    if len(feelings) > 2 and 0 < len(feelings & ranking.ranks.keys()) < len(feelings):
        # Beside "Angry", "Happy" and "Sad" are kinds of feeling, and no ends of a scale.
        return None
    scale = _colored_scale(ranking, steps, labels, meanings)
    if scale is None:
        return None
    is_numbered = {index for index in steps if any(map(str.isdigit, labels[index]))}
    return FoundScale(scale, ranking.name, frozenset(steps) - ranking.ranks.keys() - is_numbered)


def _as_given(
    labels: dict[int, str], meanings: dict[int, Meaning], is_diverging: bool
) -> FoundScale | None:
    """Take the labels in the order given. What they say still chooses the colors, if it agrees."""
    found = _detected(labels, meanings)
    known = found.scale.steps if found else ()
    steps = tuple(i for i in labels if i in known or meanings[i].route != "leftover")
    if len(steps) < 2:
        return None
    if found and known in (steps, steps[::-1]):
        if (found.scale.middle is not None) == is_diverging:
            return FoundScale(found.scale, found.name)
        steps = known
    if is_diverging:
        return FoundScale(Scale(steps, "signed", (len(steps) - 1) / 2), "given")
    return FoundScale(Scale(steps, "amount"), "given")


def find_scale(
    labels: dict[int, str], meanings: dict[int, Meaning], order: Order
) -> FoundScale | None:
    """Find the scale among labels, by index. `meanings` are what they would mean without one."""
    if order.kind == "none":
        return None
    if order.kind == "auto":
        found = _detected(labels, meanings)
    else:
        found = _as_given(labels, meanings, order.kind == "diverging")
    if found is None:
        return None
    scale = replace(found.scale, reverse=order.reverse)
    if order.hue:
        scale = replace(scale, color=order.hue, colors=())
    return found._replace(scale=scale)
