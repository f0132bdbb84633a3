"""Suggest the known name that an unknown word is almost certainly a misspelling of.

Only the slips that rarely make another word are tried: a letter doubled or left single, two
letters swapped, and a vowel added, left out or mistaken. "Login" is one consonant from "logic".
"""

from collections.abc import Iterator

from semcolor_app.associations.words.color_words import PLAIN_COLORS
from semcolor_app.associations.words.lexicon import FIELD_FAMILIES, matches, name_index
from semcolor_app.associations.words.meaning import FIRM_WEIGHT
from semcolor_app.associations.words.normalize import singular

_SHORTEST, _LONGEST = 5, 30
# A word must be this long to be recognizable with a wrong vowel, and with two slips.
_SHORTEST_WITH_VOWEL_SLIP, _SHORTEST_WITH_TWO_SLIPS = 6, 7
# In a word this long, any one letter may be missing or too many.
_SHORTEST_WITH_ANY_GAP = 8
_VOWELS, _LETTERS = "aeiouy", "abcdefghijklmnopqrstuvwxyz"


def _doublings(word: str) -> Iterator[str]:
    """Yield the word with one letter doubled or undoubled, which is the commonest slip."""
    for place, letter in enumerate(word[1:], 1):
        is_doubled = word[place - 1] == letter
        yield word[:place] + ("" if is_doubled else 2 * letter) + word[place + 1 :]


def _slips(word: str) -> list[str]:
    """List the words one slip away, the likelier slips first. The first letter is trusted."""
    cuts = [(word[:place], word[place:]) for place in range(1, len(word))]
    slips = [*_doublings(word)]
    slips += [start + end[1] + end[0] + end[2:] for start, end in cuts if len(end) > 1]
    if len(word) >= _SHORTEST_WITH_VOWEL_SLIP:
        letters = _LETTERS if len(word) >= _SHORTEST_WITH_ANY_GAP else _VOWELS
        # Another ending makes another word, or the same word in another language.
        inner = cuts[:-1]
        slips += [start + letter + end for start, end in cuts for letter in letters]
        slips += [start + end[1:] for start, end in inner if end[0] in letters]
        slips += [s + vowel + e[1:] for s, e in inner if e[0] in _VOWELS for vowel in _VOWELS]
    if word.endswith("oe"):
        slips.append(word[:-1])
    return slips


def _known(keys: list[str]) -> str | None:
    """Return the first of the keys that is a color, a country or an entry worth correcting to."""
    index = name_index()
    for key in [key for key in keys if key in index or key in PLAIN_COLORS]:
        if key in PLAIN_COLORS:
            return key
        for entry, name, is_main in matches(key):
            is_everyday = (
                entry.file.origin == "labelled" and entry.file.family not in FIELD_FAMILIES
            )
            is_colored = any(weight >= FIRM_WEIGHT - 1 for _, weight in entry.colors)
            if is_main and ((is_everyday and is_colored) or entry.file.topic == "countries"):
                return name
    return None


def near_miss(words: list[str]) -> str | None:
    """Return the name, as the lexicon writes it, that these folded words are a misspelling of."""
    typed = "".join(words)
    if not (_SHORTEST <= len(typed) <= _LONGEST and typed.isascii() and typed.isalpha()):
        return None
    for word in dict.fromkeys([typed, singular(typed)]):
        if name := _known(_slips(word)):
            return name
    if len(words) == 1 and len(typed) >= _SHORTEST_WITH_TWO_SLIPS:
        undoubled = [word for word in _doublings(typed) if len(word) < len(typed)]
        twice = [again for word in _doublings(typed) for again in _doublings(word)]
        return _known(twice + [again for word in undoubled[:2] for again in _slips(word)])
    return None
