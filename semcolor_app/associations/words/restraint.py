"""Judge how far each reading can be trusted in its chart, and leave the doubtful ones unread.

A wrong reason is worse than none. Each route starts from its own confidence, which rises where
the other labels are of the same kind, and falls where they are technical names.
"""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from semcolor_app.associations.words.candidate import NO_MEANING, Candidate, SenseRank
from semcolor_app.associations.words.grammar import phrases, plain_words
from semcolor_app.associations.words.identifiers import looks_technical
from semcolor_app.associations.words.labels.lookup import Lookup
from semcolor_app.associations.words.meaning import FIRM_WEIGHT, TANGIBLE_FAMILIES, Meaning, Route

LEAST_CONFIDENCE = 0.45
# A phrase whose known word names no thing and no status needs more of its chart behind it.
_LEAST_FOR_A_PHRASE = 0.62
# From this confidence up, an entry with only qualifiers around it is no longer a guess.
_SURE = 0.7
# Each route's confidence to start with, what full support adds, and what a chart of technical
# names takes away.
_ROUTES: dict[Route, tuple[float, float, float]] = {
    "color": (0.9, 0.1, 0),
    "leftover": (0.9, 0, 0),
    "country": (0.85, 0.15, 0),
    "entry": (0.75, 0.4, 0.75),
    "field": (0.55, 0.5, 0.6),
    "brand": (0.75, 0.25, 0),
    "code": (0.25, 0.7, 0),
    "outcome": (0.6, 0.3, 0),
    "absence": (0.3, 0.6, 0.3),
    "qualified": (0.2, 0.5, 0.2),
    "phrase": (0.05, 0.55, 0.2),
    "synonym": (0.3, 0.4, 0.5),
    "broader": (0.3, 0.4, 0.5),
    "distant": (0.15, 0.5, 0.3),
}
_GUESSES = ("qualified", "phrase", "synonym", "broader", "distant")
_FIRM_BONUS, _FOOD_BONUS, _LOOSE_PENALTY = 0.15, 0.12, 0.15
# A label on its own has no neighbors to object.
_SUPPORT_ALONE = 0.8
_FEWEST_ALIKE = 3
_PROPER_NAMES = ("brands", "places")
_LONGEST_ACRONYM, _SHORTEST_COINAGE = 3, 6
_LETTER_AND_NUMBER = re.compile(r"[A-Za-z]\d\d?")
_MOST_TECHNICAL_FOR_SPELLING = 0.4


class _Kind(NamedTuple):
    """A _Kind holds what decides whether two meanings speak for each other."""

    family: str
    topic: str
    is_firm: bool
    is_doubtful: bool


def _kind(meaning: Meaning) -> _Kind:
    is_firm = meaning.is_firm
    is_likely = meaning.route == "qualified" or (is_firm and meaning.family in TANGIBLE_FAMILIES)
    return _Kind(
        meaning.family, meaning.topic, is_firm, meaning.route in _GUESSES and not is_likely
    )


def _kinship(own: _Kind, other: _Kind) -> float:
    """Return how much a neighbor's meaning speaks for a label's own, from 0 to 1."""
    if other.topic == own.topic:
        # Two abstract words share a file, but no subject.
        kinship = 0.3 if own.family == "ideas" else 1
    elif other.family == own.family:
        kinship = 0.7 if own.is_firm else 0.3
    elif own.is_firm and other.is_firm:
        kinship = 0.1 if own.family in _PROPER_NAMES or other.family in _PROPER_NAMES else 0.5
    else:
        return 0
    # Loose guesses that agree with each other show less than entries do.
    return kinship / 2 if other.is_doubtful else kinship


def _supports(meanings: dict[int, Meaning]) -> dict[int, float]:
    """Return, for each label with a topic, the mean kinship of the other labels with it."""
    kinds = {
        i: _kind(meaning) for i, meaning in meanings.items() if meaning.colors and meaning.topic
    }
    counts = Counter(kinds.values())
    totals = {
        own: sum(count * _kinship(own, other) for other, count in counts.items())
        - _kinship(own, own)
        for own in counts
    }
    return {index: totals[kind] / max(len(meanings) - 1, 1) for index, kind in kinds.items()}


def _strangeness(label: str, meaning: Meaning, lookup: Lookup) -> float:
    """Return 1 for a technical name that nothing knows, and half that for an unknown word."""
    if meaning.kind in ("lexicon", "people") and meaning.route not in ("code", "brand"):
        return 0
    is_unknown = lookup.has_unknown_word or not lookup.readings
    # "Q3" and "S1" are placeholders in any chart.
    if is_unknown and looks_technical(label) and not _LETTER_AND_NUMBER.fullmatch(label):
        return 1
    return 0.5 if lookup.has_unknown_word or looks_technical(label) else 0


def _route(label: str, chosen: Candidate) -> Route:
    """Return the route to judge a reading by: an acronym or a little-known brand is a code."""
    meaning = chosen.meaning
    is_acronym = label.isupper() and len(label) <= _LONGEST_ACRONYM
    is_short_name = bool(_LETTER_AND_NUMBER.fullmatch(label)) and not meaning.is_firm
    if is_short_name or (is_acronym and meaning.topic in ("politics", "teams")):
        return "code"
    if meaning.route == "brand" and chosen.rank > SenseRank.NOTHING:
        is_obscure = meaning.registered and len(label) < _SHORTEST_COINAGE
        return "code" if is_acronym or is_obscure else "brand"
    return meaning.route


def _is_at_home_anywhere(label: str, meaning: Meaning) -> bool:
    """Say whether a word means the same in any chart, as "Failed" and "Control" do."""
    is_aside = plain_words(label) in phrases("asides")
    return is_aside or meaning.family == "status" or meaning.topic == "comparisons"


def _confidence(label: str, chosen: Candidate, support: float | None, strangeness: float) -> float:
    """Return a reading's confidence. `support` is None for a label that has no neighbors."""
    meaning = chosen.meaning
    route = _route(label, chosen)
    confidence, gain, loss = _ROUTES.get(route, (1, 0, 0))
    if route == "brand" and meaning.registered:
        confidence, gain = 0.35, 0.65
        # Beside other coined names, this one is likely to be the brand.
        confidence += 0.3 * strangeness
    elif route in ("entry", "field") and _is_at_home_anywhere(label, meaning):
        loss = 0
    if route in _GUESSES or route in ("entry", "field"):
        if meaning.is_firm:
            confidence += _FIRM_BONUS
        elif meaning.family not in TANGIBLE_FAMILIES:
            confidence -= _LOOSE_PENALTY if meaning.weight < FIRM_WEIGHT else _LOOSE_PENALTY / 2
    if route in _GUESSES and not meaning.is_firm and support is not None:
        # A guess at a color on which people differ needs nearly the whole chart behind it,
        # and even that does not do for one word of a phrase.
        confidence -= 2 * _LOOSE_PENALTY * (1 if route == "phrase" else 1 - support)
    if route in _GUESSES and meaning.family == "food":
        confidence += _FOOD_BONUS
    support = _SUPPORT_ALONE if support is None else support
    return round(min(max(confidence + gain * support - loss * strangeness, 0), 1), 2)


def _is_one_of_the_codes(labels: Sequence[str], chosen: Sequence[Candidate], index: int) -> bool:
    """Say whether a label such as "NA" stands among unread codes of its own shape."""
    are_codes = len(labels) > 2 and all(re.fullmatch("[A-Z]{2}", label) for label in labels)
    others = (found for other, found in enumerate(chosen) if other != index)
    return are_codes and not any(found.meaning.colors for found in others)


def _tells_nothing_apart(meaning: Meaning, chosen: Sequence[Candidate]) -> bool:
    """Say whether a guess leads to the same color as most of its chart: four kinds of finch."""
    if meaning.route not in ("synonym", "broader", "distant"):
        return False
    alike = sum(found.meaning.colors[:1] == meaning.colors[:1] for found in chosen)
    return alike >= _FEWEST_ALIKE and alike > len(chosen) / 2


def restrain(
    labels: Sequence[str], chosen: Sequence[Candidate], lookups: Sequence[Lookup], settled: set[int]
) -> list[Meaning]:
    """Return each label's meaning with its confidence, or no meaning where that is too low.

    The user has `settled` some labels, by a sense or a topic; their readings stand. A spelling
    is offered only in a chart of everyday words.
    """
    voters = [index for index, found in enumerate(chosen) if found.meaning.route != "leftover"]
    strangeness = {i: _strangeness(labels[i], chosen[i].meaning, lookups[i]) for i in voters}
    supports = _supports({index: chosen[index].meaning for index in voters})
    total_strangeness = sum(strangeness.values())
    meanings = []
    for index, candidate in enumerate(chosen):
        meaning = candidate.meaning
        # One strange neighbor does not make a chart technical.
        strange = (total_strangeness - strangeness.get(index, 0)) / max(len(voters) - 1, 2)
        if meaning.colors and index not in settled:
            support = supports.get(index, 0) if len(voters) > 1 else None
            confidence = _confidence(labels[index].strip(), candidate, support, strange)
            if meaning.route == "leftover" and _is_one_of_the_codes(labels, chosen, index):
                confidence = 0
            if confidence >= LEAST_CONFIDENCE and _tells_nothing_apart(meaning, chosen):
                confidence = 0
            meaning = replace(meaning, confidence=confidence)
            is_loose = meaning.route in ("qualified", "phrase") and support is not None
            is_loose = is_loose and meaning.family not in (*TANGIBLE_FAMILIES, "status")
            if confidence < (_LEAST_FOR_A_PHRASE if is_loose else LEAST_CONFIDENCE):
                meaning = NO_MEANING.meaning
            elif meaning.route == "qualified" and confidence >= _SURE:
                meaning = replace(meaning, kind="lexicon")
        if lookups[index].spelling and strange <= _MOST_TECHNICAL_FOR_SPELLING:
            meaning = replace(meaning, spelling=lookups[index].spelling)
        meanings.append(meaning)
    return meanings
