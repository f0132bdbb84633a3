"""Load the small word tables that describe how labels are built, and search labels for them."""

from collections.abc import Container, Iterator, Sequence
from functools import cache, lru_cache

from semcolor_app.associations.words.normalize import american, fold, singular
from semcolor_app.common.paths import resource

Words = tuple[str, ...]
_LONGEST_PHRASE = 6


def table_rows(name: str) -> list[tuple[str, str]]:
    """Return the title and the rest of each "title: rest" line of a file in resources/words."""
    lines = resource("words", f"{name}.txt").read_text("utf-8").splitlines()
    parts = (line.partition(": ") for line in lines if line and not line.startswith("#"))
    return [(title, rest) for title, _, rest in parts]


@cache
def word_lists() -> dict[str, list[str]]:
    """Map the name of each list in grammar.txt to its words, as the file writes them."""
    lists: dict[str, list[str]] = {}
    for title, words in table_rows("grammar"):
        lists.setdefault(title, []).extend(words.split(", "))
    return lists


def table_key(phrase: str) -> Words:
    """Return the words of a table's phrase, which is folded and American, in the singular."""
    return tuple(map(singular, phrase.split()))


@lru_cache(maxsize=4096)
def plain_words(text: str) -> Words:
    """Return a text's words in the form of `table_key`."""
    return tuple(american(singular(word)) for word in fold(text).split())


@cache
def phrases(name: str) -> frozenset[Words]:
    """Return one list of grammar.txt in the form of `table_key`."""
    return frozenset(map(table_key, word_lists()[name]))


def find_phrases(words: Sequence[str], known: Container[Words]) -> Iterator[tuple[int, Words]]:
    """Yield the start and the words of each known phrase, from the left and the longest first."""
    start = 0
    while start < len(words):
        ends = range(min(start + _LONGEST_PHRASE, len(words)), start, -1)
        found = next((span for end in ends if (span := tuple(words[start:end])) in known), ())
        if found:
            yield start, found
        start += len(found) or 1


def split_off(words: Sequence[str], known: Container[Words]) -> tuple[list[Words], Words]:
    """Return the known phrases among the words, and the words that are left."""
    found = list(find_phrases(words, known))
    taken = {start + offset for start, phrase in found for offset in range(len(phrase))}
    rest = tuple(word for place, word in enumerate(words) if place not in taken)
    return [phrase for _, phrase in found], rest


def mentions(words: Sequence[str], name: str) -> bool:
    """Say whether the words hold any phrase of a list in grammar.txt."""
    return any(find_phrases(words, phrases(name)))
