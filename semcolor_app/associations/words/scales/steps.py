"""Give each step of a scale the reading that stands for its place."""

from dataclasses import replace

from semcolor_app.associations.words.candidate import Candidate, SenseRank
from semcolor_app.associations.words.meaning import Meaning
from semcolor_app.associations.words.scales.find import FoundScale

_SURE, _PLACED_BY_ORDER = 0.9, 0.6


def step_readings(
    found: FoundScale | None, labels: dict[int, str], meanings: dict[int, Meaning]
) -> dict[int, Candidate]:
    """Return the reading of each step, by its label's index.

    A step has no colors until its ramp is drawn, unless a convention lays them down.
    """
    if found is None:
        return {}
    steps, readings = found.scale.steps, {}
    for place, index in enumerate(steps, 1):
        grounds = f"step {place} of {len(steps)} in an ordered scale"
        meaning = Meaning("lexicon", (), labels[index], "scales", "ordered scale")
        if found.scale.colors and meanings[index].colors:
            meaning, grounds = meanings[index], f"{grounds}, in its usual color"
        if index in found.guessed:
            grounds += ", by its place in the list"
        meaning = replace(
            meaning,
            kind="lexicon",
            grounds=grounds,
            sense=f"scales/{found.name}",
            exact=True,
            confidence=_PLACED_BY_ORDER if index in found.guessed else _SURE,
            route="scale",
        )
        readings[index] = Candidate(meaning, "a step of an ordered scale", SenseRank.MAIN)
    return readings
