"""Find the colors that a scale's own words ask for: a field's convention, or its subject's hue."""

from collections.abc import Sequence

import numpy as np

from semcolor_app.associations.words.candidate import usual
from semcolor_app.associations.words.hues import has_hue, hue_gap, lightness
from semcolor_app.associations.words.meaning import TANGIBLE_FAMILIES, Meaning
from semcolor_app.associations.words.readings import readings_of
from semcolor_app.associations.words.scales.ranking import Ranking

_LEAST_STEP, _WIDEST_TURN = 3, 78
# Up to this many steps, the everyday colors of verdicts serve as they are: red, amber and green.
_MOST_VERDICTS = 3


def has_firm_color(meaning: Meaning) -> bool:
    """Say whether a label has a color of its own that a ramp should not take from it."""
    is_graded = meaning.topic in ("priority", "sentiment")
    return meaning.kind == "lexicon" and not is_graded and meaning.is_firm


def are_verdicts(ranking: Ranking) -> bool:
    """Say whether the steps are a plain trio, whose usual colors matter more than a ramp."""
    return (
        ranking.theme in ("bad-good", "agreement", "signed")
        and len(ranking.ranks) <= _MOST_VERDICTS
    )


def conventional_colors(meanings: Sequence[Meaning], ranking: Ranking) -> tuple[str, ...]:
    """Return each step's own color, if a convention or the labels themselves give all of them."""
    if not all(meaning.colors and meaning.route != "absence" for meaning in meanings):
        return ()
    is_laid_down = all(meaning.exact for meaning in meanings)
    is_one_field = len({m.topic for m in meanings}) == 1 and meanings[0].family != "status"
    if ranking.yields_to_colors or (is_laid_down and (is_one_field or are_verdicts(ranking))):
        return tuple(meaning.colors[0][0] for meaning in meanings)
    return ()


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
