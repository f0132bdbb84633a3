"""This module asks the English lexicon what it knows of a word, a name or a gloss."""

from functools import lru_cache
from typing import Literal

from semcolor_app.associations.words.candidate import Candidate, usual
from semcolor_app.associations.words.lexicon import matches, name_key
from semcolor_app.associations.words.meaning import Meaning
from semcolor_app.associations.words.normalize import fold, singular, word_set
from semcolor_app.associations.words.readings import is_word, readings_of
from semcolor_app.associations.words.spelling import near_miss
from semcolor_app.associations.words.wordnet import corpus_uses, word_senses

Standing = Literal["name", "entry", "word", "unknown"]
_NAME_FAMILIES = ("brands", "places", "names", "politics")
_NAME_TOPICS = ("politics", "teams")
# WordNet has no pronouns, articles or prepositions.
_SMALL_WORDS = word_set(
    "the and for from with without than this that these those not nor per via etc our your their"
    " they you she her his its who what which when where how why does did was were are has had"
    " into onto upon until since because dont doesnt didnt cant wont isnt else could should would"
    " of to we my if"
)


def _readings(text: str, infer: bool = False) -> tuple[Candidate, ...]:
    phrase = " ".join(fold(text).split())
    return readings_of(phrase, infer=infer) if phrase else ()


def is_proper_name(meaning: Meaning) -> bool:
    """Tell whether a meaning is a brand, place, party, team or person's name."""
    return meaning.family in _NAME_FAMILIES or meaning.topic in _NAME_TOPICS


def is_brand_or_person(meaning: Meaning) -> bool:
    """Tell whether a meaning is one that no translated word can have: "Apfel" is not the brand."""
    return meaning.family in ("brands", "names") or meaning.topic == "teams"


def listed_meanings(text: str) -> list[Meaning]:
    """Return the senses that the lexicon lists for a word or phrase, the usual one first."""
    return [reading.meaning for reading in _readings(text)]


def usual_meaning(text: str) -> Meaning | None:
    """Return the lexicon's sense of a word or phrase that needs no context."""
    reading = usual(_readings(text))
    return reading.meaning if reading else None


def is_in_dictionary(word: str) -> bool:
    """Tell quickly whether a word is in WordNet. The lexicon knows more, but is slower to ask."""
    word = word.lower()
    return word.isascii() and (word in _SMALL_WORDS or bool(word_senses(singular(word))))


def is_common(word: str) -> bool:
    """Tell whether a word is in everyday use in English, as "tag" is and "agua" is not."""
    word = word.lower()
    return word in _SMALL_WORDS or bool(corpus_uses(word) or corpus_uses(singular(word)))


def is_misspelling(word: str) -> bool:
    """Tell whether a word may be a slip for an English one, as "Brocoli" is."""
    meant = near_miss([word.lower()]) if word.isascii() else None
    return meant is not None and standing(meant) != "unknown"


@lru_cache(maxsize=4096)
def standing(text: str) -> Standing:
    """Tell how English knows a word or phrase: as a name, a lexicon entry, or a mere word."""
    if meaning := usual_meaning(text):
        return "name" if is_proper_name(meaning) else "entry"
    listed = listed_meanings(text)
    if not all(map(is_proper_name, listed)):
        return "entry"
    phrase = " ".join(fold(text).split())
    # "Verde" and "Linke" are listed as parties, which does not make them English words.
    is_english = is_in_dictionary(phrase) or (bool(phrase) and not listed and is_word(phrase))
    if not is_english:
        return "unknown"
    inferred = usual(_readings(text, infer=True))
    return "name" if inferred and inferred.meaning.kind == "none" else "word"


def is_fixed_phrase(text: str) -> bool:
    """Tell whether English has these words together as an entry or a name: "Black Friday"."""
    is_known = matches(name_key(text)) or word_senses(" ".join(fold(text).split()))
    return bool(is_known) and standing(text) in ("name", "entry")


def senses_of(english: str, topic: str = "") -> list[Meaning]:
    """Return the lexicon's senses that a gloss may stand for: those of its topic, if it has one."""
    meanings = listed_meanings(english)
    if topic:
        return [meaning for meaning in meanings if topic in (meaning.topic, meaning.family)]
    return [m for m in meanings if not (english.islower() and is_brand_or_person(m))]
