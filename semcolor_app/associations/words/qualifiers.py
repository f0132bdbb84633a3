"""Split labels into words, and tell qualifiers such as "min" or "2024" from things."""

import re
from collections import Counter
from functools import cache

from semcolor_app.associations.words.grammar import (
    Words,
    phrases,
    plain_words,
    split_off,
    table_key,
    word_lists,
)
from semcolor_app.associations.words.identifiers import split_code, split_humps, without_markup

_NUMBERED_NAME = re.compile(r"\b([A-Za-z]+)(\d{1,4})\b")
_BOUNDED_NAME = re.compile(r"\b([A-Za-z]+)(min|max|mean|avg)\b", re.IGNORECASE)
_COUNTER = re.compile(r"[a-z]|[a-z]?\d+[a-z]{0,3}|[ivx]{2,4}|mg|um|nm|mm|hr|day|week|month|year")


def label_tokens(labels: dict[int, str]) -> dict[int, Words]:
    """Return each label's words.

    "Tmin" is two words only beside "Tmax", and "WT1" only beside the likes of "WT2" and "KO1".
    """
    texts = {i: split_humps(without_markup(label)) for i, label in labels.items()}
    if all(split_code(text)[0].isdigit() for text in texts.values()):
        uncoded = {index: split_code(text)[1] for index, text in texts.items()}
        texts = uncoded if len(set(uncoded.values())) == len(texts) else texts
    for pattern, fewest_names in ((_NUMBERED_NAME, 2), (_BOUNDED_NAME, 1)):
        parts = {found for text in texts.values() for found in pattern.findall(text)}
        names = Counter(name for name, _ in parts)
        if sum(count > 1 for count in names.values()) >= fewest_names:
            texts = {index: pattern.sub(r"\1 \2", text) for index, text in texts.items()}
    return {index: plain_words(text) for index, text in texts.items()}


@cache
def _tones() -> dict[Words, float]:
    return {
        table_key(phrase): float(title.removeprefix("tone "))
        for title, listed in word_lists().items()
        if title.startswith("tone ")
        for phrase in listed
    }


def listed_tone(words: Words) -> float | None:
    """Return the tone that the qualifiers among these words have, if there are any."""
    found = [_tones()[phrase] for phrase in split_off(words, _tones())[0]]
    return sum(found) / len(found) if found else None


def are_counters(words: Words) -> bool:
    """Say whether the words only count or measure: "2", "B", "24h"."""
    return all(_COUNTER.fullmatch(word) for word in words)


def are_qualifiers(words: Words) -> bool:
    """Say whether the words only say which variant of a thing is meant."""
    rest = split_off(words, _tones())[1]
    return are_counters(split_off(rest, phrases("fillers"))[1])


def are_empty(words: Words) -> bool:
    """Say whether the words name no thing: they qualify one, or say how it is counted."""
    return are_qualifiers(split_off(words, phrases("empty heads"))[1])
