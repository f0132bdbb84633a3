"""Find the colors that a scale's own words ask for: a field's convention, or its subject's hue."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from semcolor_app.associations.words.candidate import usual
from semcolor_app.associations.words.hues import has_hue, hue_gap, lightness
from semcolor_app.associations.words.labels.outcomes import chart_verdicts
from semcolor_app.associations.words.meaning import TANGIBLE_FAMILIES, Meaning
from semcolor_app.associations.words.readings import readings_of
from semcolor_app.associations.words.scales.ranking import Ranking
from semcolor_app.associations.words.structure import Scale

_LEAST_STEP, _WIDEST_TURN = 3, 78
# This many verdicts are better shown in their usual colors than on a ramp.
_VERDICTS = 3
_SIDES = {"bad": -1, "good": 1}


def has_firm_color(meaning: Meaning) -> bool:
    """Say whether a label has a color of its own that a ramp should not take from it."""
    is_graded = meaning.topic in ("priority", "sentiment")
    return meaning.kind == "lexicon" and not is_graded and meaning.is_firm


def _verdict_colors(middle: Meaning) -> tuple[str, ...]:
    """Return red, amber and green, with gray in the middle unless that step has a hue."""
    is_neutral = not (middle.colors and has_hue(middle.colors[0][0]))
    words = ("negative", "neutral" if is_neutral else "maybe", "positive")
    return tuple(readings_of(word)[0].meaning.colors[0][0] for word in words)


def with_usual_colors(scale: Scale, ranking: Ranking, meanings: dict[int, Meaning]) -> Scale | None:
    """Give a scale the colors that a convention or its labels lay down, if they run in order.

    Return None where the steps' own colors are out of order, and matter more than a ramp.
    """
    steps = [meanings[index] for index in scale.steps]
    colors = tuple(step.colors[0][0] for step in steps if step.colors and step.route != "absence")
    is_colored = len(colors) == len(steps)
    is_exact = is_colored and all(step.exact for step in steps)
    is_one_topic = is_exact and len({step.topic for step in steps}) == 1
    # Steps that are all read through one word, as kinds of rain are, have no colors of their own.
    is_field = is_one_topic and steps[0].family != "status" and len(set(colors)) == len(colors)
    is_trio = len(steps) == _VERDICTS and ranking.theme in ("bad-good", "agreement", "signed")
    yields = is_colored and ranking.yields_to_colors
    if (is_field or yields or (is_trio and is_exact)) and runs_in_order(colors):
        return replace(scale, colors=colors)
    if is_field and (is_trio or len(steps) < _VERDICTS):
        return None
    if is_trio and scale.theme == "bad-good" and scale.middle == 1:
        return replace(scale, colors=_verdict_colors(steps[1]))
    if len(steps) == 2 and scale.theme == "bad-good" and scale.middle is not None:
        return replace(scale, colors=_verdict_colors(steps[0])[::2])
    are_entries = is_exact and all(step.route != "outcome" for step in steps)
    return None if yields or (is_trio and are_entries and scale.theme == "signed") else scale


def as_verdicts(scale: Scale, labels: dict[int, str], meanings: dict[int, Meaning]) -> Scale | None:
    """Draw three steps that are a bad, a middling and a good outcome in red, amber and green.

    Return None for a significant rise and fall, which are classes and not steps.
    """
    if len(scale.steps) != _VERDICTS:
        return scale
    verdicts = chart_verdicts({index: labels[index] for index in scale.steps}, meanings)
    if "rise" in verdicts.values():
        return None
    steps = scale.steps
    if len(set(verdicts.values())) == _VERDICTS:
        steps = tuple(sorted(steps, key=lambda index: _SIDES.get(verdicts[index], 0)))
    elif verdicts.get(steps[0]) == "good":
        steps = steps[::-1]
    if (verdicts.get(steps[0]), verdicts.get(steps[-1])) != ("bad", "good"):
        return scale
    colors = _verdict_colors(meanings[steps[1]])
    if (steps, 1) == (scale.steps, scale.middle):
        return replace(scale, colors=scale.colors or colors)
    if scale.colors and steps == scale.steps[::-1]:
        return scale
    return Scale(steps, "bad-good", 1.0, colors=colors)


def runs_in_order(colors: Sequence[str]) -> bool:
    """Say whether colors darken steadily, and without a leap of hue, away from their lightest."""
    levels = lightness(colors)
    top, rises = int(levels.argmax()), np.diff(levels)
    is_steady = (rises[:top] > _LEAST_STEP).all() and (rises[top:] < -_LEAST_STEP).all()
    turns = map(hue_gap, colors, colors[1:])
    return bool(is_steady) and all(turn <= _WIDEST_TURN for turn in turns)


def subject_color(ranking: Ranking) -> str | None:
    """Return the color of the thing that a scale measures, if it has a firm one: rain is blue."""
    if ranking.theme != "amount":
        return None
    for word in reversed(ranking.subject):
        reading = usual(readings_of(word, infer=False)) if len(word) > 2 else None
        if (
            reading
            and reading.meaning.family in TANGIBLE_FAMILIES
            and has_firm_color(reading.meaning)
        ):
            color = reading.meaning.colors[0][0]
            return color if has_hue(color) else None
    return None
