"""Suggest the known name that an unknown word may be a misspelling of."""

from collections.abc import Iterator
from string import ascii_lowercase

from semcolor_app.associations.words.color_words import PLAIN_COLORS
from semcolor_app.associations.words.lexicon import matches, name_index
from semcolor_app.associations.words.normalize import singular

_SHORTEST, _LONGEST = 4, 30
# Only a word this long is still recognizable after two slips.
_SHORTEST_WITH_TWO_SLIPS = 7


def _doublings(word: str) -> Iterator[str]:
    """With one letter doubled or undoubled: the commonest slip, and the cheapest to try."""
    for i, letter in enumerate(word):
        yield (
            word[:i] + word[i + 1 :]
            if word[i - 1 : i] == letter
            else word[:i] + word[i:][0] + word[i:]
        )


def _slips(word: str) -> list[str]:
    """Every word one slip away, the likelier slips first."""
    cuts = [(word[:i], word[i:]) for i in range(1, len(word) + 1)] + [("", word)]
    return [
        *_doublings(word),
        *(start + end[1] + end[0] + end[2:] for start, end in cuts if len(end) > 1),
        *(start + letter + end for start, end in cuts for letter in ascii_lowercase),
        *(start + end[1:] for start, end in cuts if end),
        *(start + letter + end[1:] for start, end in cuts if end for letter in ascii_lowercase),
    ]


def _known(keys: list[str]) -> str | None:
    index = name_index()
    for key in [key for key in keys if key in index or key in PLAIN_COLORS]:
        if key in PLAIN_COLORS:
            return key
        for entry, name, is_main in matches(key):
            if entry.file.origin == "labelled" or (is_main and entry.file.topic == "countries"):
                return name
    return None


def near_miss(words: list[str]) -> str | None:
    """The name, as the lexicon writes it, that these folded words may be a misspelling of."""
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
