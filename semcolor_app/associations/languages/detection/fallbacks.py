"""A chart that English won only for want of telling words gets a second look here.

Its labels are numbers, acronyms, parties, or words that are short or English by chance.
"""

import re
from collections import Counter
from collections.abc import Sequence

from semcolor_app.associations.languages import english
from semcolor_app.associations.languages.catalog import ENGLISH, Language, supported_languages
from semcolor_app.associations.languages.glosses import gloss_chart
from semcolor_app.associations.languages.ladders import rank_on_ladders
from semcolor_app.associations.languages.local_scales import (
    FEWEST_STEPS,
    MOST_STEPS,
    rank_by_bounds,
)
from semcolor_app.associations.languages.table import load_table
from semcolor_app.associations.languages.tokens import fold, tokenize
from semcolor_app.associations.languages.vocabulary import lists_all

_RANGE_LINK = re.compile(r"\d%?[ _]?([^\W\d_]{1,6})[ _]?\d")
_THOUSANDS_MARK = re.compile(r"(?<=\d)[.\s](?=\d{3}\b)")
_ENGLISH_LINKS = ("to", "and", "or", "x", "of", "in", "vs")
_SHORT_WORD = re.compile(r"(?<![^\W_])[^\W\d_]{2,4}(?![^\W\d_])")
_LEAST_SHARE_ON_LADDER = 0.75
_SHORTEST_LONE_WORD = 4


def _language_of_ranges(labels: Sequence[str]) -> Language | None:
    """Return the largest language that joins numbers as the labels do: "0 a 4", "5 bis 9"."""
    ranges = [found for label in labels if (found := _RANGE_LINK.search(label))]
    links = Counter(found[1].lower() for found in ranges if found[1] not in _ENGLISH_LINKS)
    link, count = links.most_common(1)[0] if links else ("", 0)
    if count < max(2, len(labels) / 2 - 1):
        return None
    if not rank_by_bounds([_THOUSANDS_MARK.sub("", label) for label in labels]):
        return None
    languages = [each for each in supported_languages().values() if link in each.range_links]
    return max(languages, key=lambda language: language.speakers, default=None)


def _language_of_units(labels: Sequence[str]) -> Language | None:
    """Return the language whose own unit stands in a chart of numbers: "Rp 500 rb"."""
    numbered = [label for label in labels if any(map(str.isdigit, label))]
    if len(numbered) < len(labels) - 1:
        return None
    words = {word for label in numbered for word in _words(label)}
    if any(len(word) >= _SHORTEST_LONE_WORD and english.is_common(word) for word in words):
        return None
    return next((each for each in supported_languages().values() if each.units & words), None)


def _language_of_acronyms(labels: Sequence[str]) -> Language | None:
    """Return the language that has nearly all the labels on one ladder: "SD", "SMP", "SMA"."""
    words = {word.lower() for label in labels for word in _SHORT_WORD.findall(label)}
    if len(words) < 2 or all(map(english.is_in_dictionary, words)):
        return None
    for language in supported_languages().values():
        if language.acronyms.isdisjoint(words):
            continue
        needed = max(FEWEST_STEPS, _LEAST_SHARE_ON_LADDER * len(labels))
        if any(len(found.ranks) >= needed for found in rank_on_ladders(labels, labels, language)):
            return language
    return None


def _words(label: str) -> list[str]:
    return [fold(token.text) for token in tokenize(label) if token.kind == "word"]


def _is_unlikely_english(label: str) -> bool:
    """Tell whether a label is no name, has no entry, and is a rare word at most."""
    meaning = english.usual_meaning(label)
    is_known = (meaning is not None) or english.standing(label) == "name"
    return not is_known and not any(map(english.is_common, _words(label)))


def _are_of_one_topic(labels: Sequence[str], language: Language) -> bool:
    """Tell whether a language reads all the labels as entries of one topic, leftovers aside."""
    glossed = gloss_chart(labels, load_table(language.code), [None] * len(labels))
    is_translated = any(
        label.topics and fold(label.text) != fold(typed) and _is_unlikely_english(typed)
        for typed, label in zip(labels, glossed, strict=True)
    )
    subjects = [label.topics for label in glossed if "leftovers" not in label.topics]
    return is_translated and (not subjects or bool(set.intersection(*subjects)))


def _language_of_meanings(labels: Sequence[str]) -> Language | None:
    """Return the largest language in which the labels make better sense: "Si" beside "No"."""
    words = {word for label in labels for word in _words(label)}
    shortest = _SHORTEST_LONE_WORD if len(words) == 1 else 2
    if min(map(len, words), default=0) < shortest or not any(map(_is_unlikely_english, labels)):
        return None
    by_size = sorted(supported_languages().values(), key=lambda language: -language.speakers)
    listing = (language for language in by_size if lists_all(language, words))
    return next((language for language in listing if _are_of_one_topic(labels, language)), None)


def _language_of_parties(labels: Sequence[str]) -> Language | None:
    """Return the language whose parties most of the labels are, if one has a word of its own."""
    words = {word for label in labels for word in _words(label) if len(word) >= _SHORTEST_LONE_WORD}
    own = [word for word in words if not english.is_in_dictionary(word)]
    if not own:
        return None
    topics = [{meaning.topic for meaning in english.listed_meanings(label)} for label in labels]
    for language in supported_languages().values():
        parties = sum(not language.parties.isdisjoint(each) for each in topics)
        if parties > max(1, len(labels) / 2) and any(lists_all(language, [word]) for word in own):
            return language
    return None


def language_without_vote(labels: Sequence[str]) -> str:
    """Return the code of the language whose scale, parties or things a chart has, or English."""
    if len(labels) > MOST_STEPS:
        return ENGLISH
    language = None
    if len(labels) >= FEWEST_STEPS:
        language = _language_of_ranges(labels) or _language_of_units(labels)
        language = language or _language_of_acronyms(labels)
    language = language or _language_of_parties(labels) or _language_of_meanings(labels)
    return language.code if language else ENGLISH
