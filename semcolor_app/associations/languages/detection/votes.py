"""Each word of a label gives every language a vote here, which is about 1 for a sure match."""

from functools import lru_cache

from semcolor_app.associations.languages import english
from semcolor_app.associations.languages.catalog import Language
from semcolor_app.associations.languages.matching import find_pieces
from semcolor_app.associations.languages.morphology import (
    SHORTEST_LONE_PART,
    SHORTEST_PART,
    variants,
)
from semcolor_app.associations.languages.table import load_table
from semcolor_app.associations.languages.tokens import fold, is_latin, script_of
from semcolor_app.associations.languages.vocabulary import vocabulary

# These are the votes of a word that matches less than exactly.
INFLECTED, _OWN_SCRIPT, _COMPOUND, _OWN_LETTERS = 0.8, 0.8, 0.6, 0.4
# English writes a few words with accents, as "café", but most such matches are by chance.
ACCENTED = 0.5
_WORDNET_ONLY, _SAME_ACCENTS = 0.7, 0.1
_LONGEST_ACRONYM, _SHORTEST_COMPOUND = 4, 8


def is_acronym(word: str) -> bool:
    """Tell whether a word is short and has a capital after its first letter."""
    return word.isascii() and len(word) <= _LONGEST_ACRONYM and not word[1:].islower()


def english_vote(word: str) -> float:
    """Return 1 for a word of the lexicon, less for one that only WordNet has, and else 0."""
    if not word.isascii():
        standing = english.standing(word) if is_latin(word) else "unknown"
        return {"name": _WORDNET_ONLY, "entry": ACCENTED}.get(standing, 0)
    return {"entry": 1, "unknown": 0}.get(english.standing(word), _WORDNET_ONLY)


def can_encode(text: str, encoding: str) -> bool:
    """Tell whether an encoding has all the characters of a text."""
    return text.encode(encoding, "ignore").decode(encoding) == text


def can_write(word: str, language: Language) -> bool:
    """Tell whether a word has only the language's own scripts, letters and characters."""
    letters = {letter for letter in word.lower() if letter.isalpha() and not letter.isascii()}
    if is_latin(word) != ("LATIN" in language.scripts):
        return False
    if not set(map(script_of, letters)) <= set(language.scripts):
        return False
    if language.letters and not letters <= set(language.letters):
        return False
    return not language.encodings or any(can_encode(word, each) for each in language.encodings)


def _compound_vote(key: str, known: frozenset[str], language: Language) -> float:
    """Count a word of two listed parts as an inflected one, and one with a listed end as less."""
    vote = 0.0
    for cut in range(SHORTEST_PART, len(key) - SHORTEST_PART + 1):
        start, end = key[:cut], key[cut:]
        is_long = len(end) >= SHORTEST_LONE_PART
        if end in known or (is_long and variants(language, known, end)):
            stems = {start.removesuffix(link) for link in language.links}
            if len(key) >= _SHORTEST_COMPOUND and any(
                len(s) >= SHORTEST_PART for s in stems & known
            ):
                return INFLECTED
            vote = _COMPOUND if is_long else vote
    return vote


def _listed_vote(word: str, language: Language) -> float:
    if not language.folder:
        return float(fold(word) in language.telling_words)
    if not language.has_spaces:
        pieces = find_pieces(word, load_table(language.code))
        share = sum(len(piece.text) for piece in pieces if piece.forms) / len(word)
        # A word that is listed whole shows more than one that can be pieced together.
        return _OWN_SCRIPT + (1 - _OWN_SCRIPT) * share / max(len(pieces), 1)
    key, known = fold(word), vocabulary(language.code)
    # Accents part close languages: "Gás" is Portuguese, though Spanish has "gas".
    bonus = _SAME_ACCENTS if key != word.lower() and variants(language, known, word.lower()) else 0
    if key in known:
        return 1 + bonus
    if is_acronym(word):
        return 0
    if variants(language, known, key):
        return INFLECTED + bonus
    return _compound_vote(key, known, language) if language.links else 0


@lru_cache(maxsize=8192)
def language_vote(word: str, language: Language) -> float:
    """Return how surely a word is of a language: by its word list, or else by its letters."""
    if not can_write(word, language):
        return 0
    by_letters = 0 if word.isascii() else _OWN_LETTERS if is_latin(word) else _OWN_SCRIPT
    return max(by_letters, _listed_vote(word, language))
