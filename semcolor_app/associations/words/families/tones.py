"""Give each member of a family its tone, so that one qualifier has one tone in the whole chart."""

import re
from collections.abc import Sequence

import numpy as np

from semcolor_app.associations.words.candidate import NO_MEANING
from semcolor_app.associations.words.families.groups import Group
from semcolor_app.associations.words.grammar import Words
from semcolor_app.associations.words.hues import lightness
from semcolor_app.associations.words.meaning import Meaning
from semcolor_app.associations.words.qualifiers import are_counters, listed_tone
from semcolor_app.associations.words.readings import readings_of
from semcolor_app.associations.words.scales.find import find_scale
from semcolor_app.associations.words.structure import AUTOMATIC_ORDER

# The thing itself is darker than its forecast, and lighter than its maximum.
_TONE_OF_THE_THING = 0.25
_NUMBER = re.compile(r"\d+")


def _linked(groups: Sequence[Group]) -> list[list[Group]]:
    """Gather the groups that are linked by a common qualifier."""
    clusters: list[list[Group]] = []
    for group in groups:
        rests = set(group.rests.values())
        linked = [c for c in clusters if any(rests & set(g.rests.values()) for g in c)]
        clusters = [cluster for cluster in clusters if cluster not in linked]
        clusters.append([*(member for cluster in linked for member in cluster), group])
    return clusters


def _names_people(words: Words) -> bool:
    return bool(words) and any(r.meaning.kind == "people" for r in readings_of(" ".join(words)))


def _light_to_dark(rests: list[Words], colors: dict[Words, str]) -> list[Words]:
    if any(map(_names_people, rests)):
        # The alphabet keeps tones from standing for the color of anyone's skin.
        return sorted(rests)
    texts = {place: " ".join(rest) for place, rest in enumerate(rests)}
    found = find_scale(texts, dict.fromkeys(texts, NO_MEANING.meaning), AUTOMATIC_ORDER)
    if found and len(found.scale.steps) == len(rests):
        return [rests[place] for place in found.scale.steps]
    tones = {rest: listed_tone(rest) for rest in rests}
    is_listed = any(tones.values())
    if len(colors) == len(rests) and not is_listed:
        return sorted(rests, key=lambda rest: -lightness([colors[rest]])[0])
    if all(are_counters(rest) or _NUMBER.search(" ".join(rest)) for rest in rests):
        return sorted(rests, key=lambda r: _NUMBER.sub(lambda n: n[0].zfill(9), " ".join(r)))
    # Of two that nothing else parts, the one named first is the darker.
    tones[()] = _TONE_OF_THE_THING
    return sorted(rests, key=lambda rest: (tones[rest] or 0, -rests.index(rest)))


def assign_tones(groups: Sequence[Group], meanings: dict[int, Meaning]) -> dict[int, float]:
    """Return the tone of each label that is in a group, from -1 (the lightest) to 1."""
    tones: dict[int, float] = {}
    for cluster in _linked(groups):
        rests = dict(sorted(member for group in cluster for member in group.rests.items()))
        colors = {
            rest: meanings[index].colors[0][0]
            for index, rest in rests.items()
            if meanings[index].route in ("entry", "field")
        }
        ordered = _light_to_dark(list(dict.fromkeys(rests.values())), colors)
        levels = dict(zip(ordered, np.linspace(-1, 1, len(ordered)).tolist(), strict=True))
        tones |= {index: round(levels[rest], 3) for index, rest in rests.items()}
    return tones
