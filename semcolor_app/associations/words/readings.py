"""Collect the readings that a word or a fixed phrase can have, from every source."""

import re
from dataclasses import replace
from functools import lru_cache

from semcolor_app.associations.words.candidate import (
    Candidate,
    SenseRank,
    blend,
    color_candidate,
    entry_candidate,
)
from semcolor_app.associations.words.color_words import PLAIN_COLORS, chart_shades, color_of
from semcolor_app.associations.words.lexicon import Match, matches
from semcolor_app.associations.words.meaning import Meaning, Route
from semcolor_app.associations.words.normalize import american, fold, singular
from semcolor_app.associations.words.wordnet import HOMES, WordSense, trace, word_senses

_DEFINITION_WEIGHTS = (7.0, 5.0, 4.0)
_FADE_PER_STEP = 0.95
_SEEN_IN_NATURE = ("animal", "plant", "food", "substance", "object")
_MOST_NEAR_STEPS, _SHORTEST_ROOT = 2, 4
_SHORT_SYLLABLE = re.compile("[^aeiou]+[aeiou][^aeiouwxy]")
_LABELLED = (SenseRank.MAIN, SenseRank.IN_CONTEXT)


def _sense_rank(match: Match, as_typed: bool, in_capitals: bool) -> SenseRank:
    file = match.entry.file
    if file.origin == "labelled":
        main = SenseRank.MAIN if as_typed else SenseRank.OTHER_FORM
        return main if match.is_main else SenseRank.IN_CONTEXT
    if file.origin == "names":
        return SenseRank.PERSONAL_NAME if match.is_main else SenseRank.IN_CONTEXT
    if file.topic != "countries":
        return SenseRank.REGISTERED if match.is_main else SenseRank.OBSCURE
    if match.is_main:
        return SenseRank.MAIN
    return SenseRank.SPELLED_AS_CODE if in_capitals and len(match.name) == 3 else SenseRank.CODE


def _is_same_spacing(words: list[str], match: Match) -> bool:
    """Keys have no spaces, but "Plan T" is no plant, nor "sales force" a company."""
    name = fold(match.name).split()
    if words == name or len(words) == 1 or all(len(word) == 1 for word in words):
        return True
    has_lone_letter = len(words[-1]) == 1 and words[-1].isalpha() and len(words[0]) > 1
    file = match.entry.file
    is_country = file.topic == "countries" and match.is_main
    return (file.origin == "labelled" or is_country) and not has_lone_letter


def _forms(words: list[str]) -> list[list[str]]:
    """List the words as typed, then in American spelling, in the singular and in the plural."""
    *start, last = spelled = [american(word) for word in words]
    single = american(singular(words[-1]))
    forms = [words, spelled, [*start, single], [*map(singular, start), single]]
    if single != last:
        forms += [[*start, last[:-1]], [*start, last.removesuffix("es")]]
    elif len(last) > 3:
        forms.append([*start, last + "s"])
    return [list(form) for form in dict.fromkeys(map(tuple, forms))]


def _listed_readings(forms: list[list[str]], in_capitals: bool) -> list[Candidate]:
    found: list[Candidate] = []
    for form in forms:
        as_typed = form is forms[0]
        is_added_plural = form[-1] == forms[0][-1] + "s"
        for match in matches("".join(form)):
            file = match.entry.file
            # A proper name has one form: "Turkeys" are no country, and "Window" is no brand.
            if not as_typed and (file.origin != "labelled" or file.topic == "brands"):
                continue
            if is_added_plural and (match.name[0].isupper() or found):
                continue
            if _is_same_spacing(form, match):
                rank = _sense_rank(match, as_typed, in_capitals)
                found.append(entry_candidate(match.entry, match.name, rank))
    # A labelled brand replaces the registry's brand of the same name.
    if any(c.meaning.topic == "brands" and c.rank in _LABELLED for c in found):
        found = [c for c in found if c.meaning.topic != "brands" or c.rank in _LABELLED]
    return found


def _as_color(forms: list[list[str]]) -> list[Candidate]:
    for form in forms[:3]:
        if color := color_of(form):
            name = " ".join(map(american, form))
            is_usual = name in chart_shades() or (len(form) > 1 and form[-1] in PLAIN_COLORS)
            rank = SenseRank.CHART_COLOR if is_usual else SenseRank.SURVEY_COLOR
            return [color_candidate(name, color, rank)]
    return []


def _wordnet_route(word: str, sense: WordSense, name: str, steps: int) -> Route:
    """Say how near an entry that WordNet leads to is.

    What is broader than an abstract word says nothing of its color: a trial is an effort. Such
    a "remote" sense is offered to the user, but never taken unasked.
    """
    if len(word) > len(name) and word[:_SHORTEST_ROOT] == fold(name)[:_SHORTEST_ROOT]:
        return "synonym"
    if sense.category in _SEEN_IN_NATURE:
        return "synonym" if steps == 0 else "broader" if steps <= _MOST_NEAR_STEPS else "distant"
    is_same_thing = steps == 0 and sense.category != "person"
    return "distant" if is_same_thing or sense.category == "artifact" else "remote"


def _wordnet_reading(word: str, sense: WordSense, rank: SenseRank) -> Candidate | None:
    if sense.category == "place":
        grounds = "a place name has no color"
        meaning = Meaning("none", (), word, "places", "cities", grounds, f"places/cities:{word}")
        return Candidate(meaning, "a place", rank)
    if sense.category == "name":
        meaning = Meaning("none", (), word, grounds="a name has no color", sense=f"names:{word}")
        return Candidate(meaning, "a name", rank)
    own = tuple(zip(sense.colors, _DEFINITION_WEIGHTS, strict=False))
    reached = trace(sense)
    if reached and reached[0].colors:
        entry, name, steps = reached
        source = entry_candidate(entry, name, rank).meaning
        own = own if steps else ()
        colors = blend(own, entry.colors, 0.65 if own else _FADE_PER_STEP**steps)
        grounds = f"via {name}" + (f", described as {sense.color_words[0]}" if own else "")
        route = _wordnet_route(word, sense, name, steps)
        rank = SenseRank.OBSCURE if route == "remote" else rank
        meaning = replace(
            source, kind="inferred", colors=colors, grounds=grounds, exact=False, route=route
        )
        return Candidate(meaning, f"like {name} ({source.topic.replace('-', ' ')})", rank)
    if sense.category in ("person", "people"):
        grounds, sense_id = "groups of people take no color", f"life/people:{word}"
        meaning = Meaning("people", (), word, "life", "people", grounds, sense_id)
        return Candidate(meaning, f"{word}, a group of people", rank)
    if own:
        grounds = f"described as {sense.color_words[0]}"
        sense_id = f"{sense.category}:{word}"
        meaning = Meaning("inferred", own, word, grounds=grounds, sense=sense_id, route="synonym")
        return Candidate(meaning, f"{word}, the {sense.category}", rank)
    return None


def _stems(word: str) -> list[str]:
    """List what a word in -ed or -ing may be a form of."""
    stem = word.removesuffix("ed") if word.endswith("ed") else word.removesuffix("ing")
    if stem == word or len(stem) < 3:
        return []
    if _SHORT_SYLLABLE.fullmatch(stem):
        # "Rated" is from "rate", since "rat" would have doubled its consonant.
        return [stem + "e"]
    undoubled = [stem[:-1]] if stem[-1] == stem[-2] else []
    return [stem + "e", stem, *undoubled, *([stem[:-1] + "y"] if stem[-1] == "i" else [])]


def _inferred_readings(forms: list[list[str]]) -> list[Candidate]:
    """Return the senses of the first form that WordNet has. Only its first needs no context."""
    phrases = [" ".join(form) for form in forms if form[-1] != forms[0][-1] + "s"]
    phrases.insert(0, " ".join(map(american, forms[0])))
    found: list[Candidate] = []
    for phrase in phrases + _stems(phrases[0]):
        for place, sense in enumerate(word_senses(phrase)):
            rank = SenseRank.OBSCURE if place else SenseRank.INFERRED
            if candidate := _wordnet_reading(phrase, sense, rank):
                found.append(candidate)
        if found:
            break
    return found


def _unlisted_readings(phrase: str, listed: list[Candidate]) -> list[Candidate]:
    """Return senses that the lists lack: Phoenix is a city among cities, and a kite a bird."""
    homes = {home for found in listed for home in (found.meaning.family, found.meaning.topic)}
    senses = [s for s in word_senses(phrase) if s.category in ("place", "animal", "plant")]
    lacking = [sense for sense in senses if homes.isdisjoint(HOMES[sense.category])]
    return [
        found for sense in lacking if (found := _wordnet_reading(phrase, sense, SenseRank.OBSCURE))
    ]


def is_word(word: str) -> bool:
    """Say whether any source knows this folded word, with or without a color for it."""
    forms = [form[0] for form in _forms([word])]
    return any(matches(form) or word_senses(form) for form in forms + _stems(word))


@lru_cache(maxsize=4096)
def readings_of(
    phrase: str, in_capitals: bool = False, infer: bool = True
) -> tuple[Candidate, ...]:
    """Return the readings of a folded phrase as a whole, the highest rank first."""
    forms = _forms(phrase.split())
    found = _listed_readings(forms, in_capitals) + _as_color(forms)
    if infer and all(candidate.rank < SenseRank.INFERRED for candidate in found):
        found += _inferred_readings(forms)
    elif found:
        found += _unlisted_readings(phrase, found)
    distinct: dict[str, Candidate] = {}
    for candidate in sorted(found, key=lambda candidate: -candidate.rank):
        distinct.setdefault(candidate.meaning.sense, candidate)
    return tuple(distinct.values())
