"""Color a short ladder of risk, priority or severity from green to red, as its authors would."""

from dataclasses import replace

from semcolor_app.associations.words.grammar import mentions, plain_words
from semcolor_app.associations.words.hues import share_a_hue
from semcolor_app.associations.words.identifiers import spaced
from semcolor_app.associations.words.meaning import Meaning
from semcolor_app.associations.words.scales.ranking import Ranking
from semcolor_app.associations.words.structure import Scale
from semcolor_app.color.oklch import oklch_to_hex

# Each ramp is in Oklch. It darkens at every step, so that it is in order without its hues too.
_PALE_GREEN, _MINT = (0.87, 0.11, 146), (0.88, 0.05, 170)
_RAMPS = {
    2: (_PALE_GREEN, (0.55, 0.17, 27)),
    3: (_PALE_GREEN, (0.76, 0.155, 76), (0.55, 0.17, 27)),
    4: (_PALE_GREEN, (0.805, 0.155, 88), (0.655, 0.165, 49), (0.47, 0.17, 25)),
    5: (
        _PALE_GREEN,
        (0.815, 0.155, 90),
        (0.69, 0.16, 52),
        (0.55, 0.17, 28),
        (0.38, 0.14, 20),
    ),
}
# Where "Low" is the second step, it is still a green.
_RAMPS_WITH_TWO_GREENS = {
    4: (_MINT, (0.795, 0.13, 142), (0.725, 0.155, 72), (0.53, 0.17, 27)),
    5: (
        _MINT,
        (0.8, 0.13, 142),
        (0.755, 0.155, 82),
        (0.63, 0.165, 47),
        (0.45, 0.17, 25),
    ),
}
# Where "Normal" is the second step, the first is too little, and blue.
_TOO_LITTLE = (0.68, 0.11, 222)
_GREEN, _AMBER = "#46ad5a", "#f5b921"
_MOST_WARNINGS = 3


def _is_like(meaning: Meaning, color: str) -> bool:
    return meaning.family == "status" and share_a_hue(meaning.colors[0][0], color)


def _around_normal(scale: Scale) -> Scale:
    """Let a scale such as Low, Normal, High diverge at its normal step."""
    above = _RAMPS[len(scale.steps) - 1]
    # Green straight beside red would be a leap of hue, so three steps have a gray middle.
    colors = oklch_to_hex([_TOO_LITTLE, *above]) if len(above) > min(_RAMPS) else []
    return replace(scale, middle=1.0, colors=tuple(colors))


def as_risk(
    scale: Scale, ranking: Ranking, labels: dict[int, str], meanings: dict[int, Meaning]
) -> Scale | None:
    """Return a ladder of risk with its colors, or None for any other scale."""
    steps = scale.steps
    is_risk = ranking.is_risk and not mentions(ranking.subject, "warm dangers")
    if not (is_risk and ranking.theme == "heat" and len(steps) in _RAMPS):
        return None
    if any(meanings[index].route == "color" for index in steps):
        return None
    first, second = (plain_words(spaced(labels[index])) for index in steps[:2])
    if len(steps) > min(_RAMPS) and mentions(first, "too little") and mentions(second, "normal"):
        return _around_normal(scale)
    lowest = meanings[steps[0]]
    is_mild = ranking.ranks.get(steps[0], -1) < 0
    # "Medium, High, Critical" and "Minor, Major, Critical" have no harmless step.
    is_warning = len(steps) <= _MOST_WARNINGS and _is_like(lowest, _AMBER)
    if not (_is_like(lowest, _GREEN) or (is_mild and not is_warning)):
        return None
    ramps = _RAMPS | _RAMPS_WITH_TWO_GREENS if "low" in second else _RAMPS
    return replace(scale, colors=tuple(oklch_to_hex(ramps[len(steps)])))
