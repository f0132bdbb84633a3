"""Find the readings of one label: as a whole if it is known so, and else by its parts."""

import re
from functools import lru_cache
from typing import NamedTuple

from semcolor_app.associations.words.candidate import Candidate, SenseRank, color_candidate, usual
from semcolor_app.associations.words.color_words import named_colors
from semcolor_app.associations.words.meaning import Meaning
from semcolor_app.associations.words.normalize import (
    american,
    fold,
    singular,
    split_brackets,
    without_units,
    word_set,
)
from semcolor_app.associations.words.phrases import FILLERS, NEGATIONS, NUMBERING, by_parts
from semcolor_app.associations.words.readings import is_word, readings_of
from semcolor_app.associations.words.spelling import near_miss

_MOST_WORDS = 12
_HEX_CODE = re.compile("#[0-9a-f]{6}")
_COMPANY_FORMS = word_set("inc corp ltd llc plc gmbh ag sa nv")


class Lookup(NamedTuple):
    readings: tuple[Candidate, ...] = ()
    spelling: str | None = None


def label_words(label: str) -> list[str]:
    """A label's folded words, without brackets and units."""
    return without_units(fold(split_brackets(label)[0]).split())


@lru_cache(maxsize=512)
def look_up(label: str, shared: frozenset[str] = frozenset()) -> Lookup:
    """`shared` are words that most of the chart's labels have, which tell none from another."""
    if _HEX_CODE.fullmatch(code := label.strip().lower()):
        return Lookup((color_candidate(code, code, SenseRank.MAIN),))
    words = label_words(label)
    if not words:
        return Lookup()
    outside, inside = split_brackets(label)
    if inside and (told := _by_brackets(words, inside, shared)):
        return Lookup(told)
    is_numbered = len(words) == 2 and bool(NUMBERING.fullmatch(words[1]))
    whole: tuple[Candidate, ...] = ()
    for form in filter(None, (fold(label if inside else "").split(), fold(outside).split(), words)):
        whole = readings_of(" ".join(form), outside.isupper(), form is words and not is_numbered)
        if default := usual(whole):
            parted = by_parts(words, shared) if _says_little(default, words, shared) else ()
            return Lookup(parted or whole)
    if is_numbered or (len(words) > 1 and words[-1] in _COMPANY_FORMS):
        # "Product A" and "Acme Corp" have no color, but "Android 14" and "Shell plc" have.
        return Lookup(_as_brand(words[:-1], is_certain=not is_numbered) + whole)
    words = words[:_MOST_WORDS]
    unknown = [word for word in words if word.isalpha() and not _is_known(word)]
    if unknown and (spelling := near_miss(words)):
        return Lookup(whole, spelling)
    if len(words) == 1:
        return Lookup(whole)
    if full_name := _as_full_name(words, outside):
        return Lookup((full_name, *whole))
    return Lookup(by_parts(words, shared) + whole, _respelled(words, unknown))


def _says_little(reading: Candidate, words: list[str], shared: frozenset[str]) -> bool:
    """WordNet has "strawberry jam" only as a jam, and "field maple" only as a tree."""
    if len(words) == 1 or reading.rank != SenseRank.INFERRED:
        return False
    if reading.meaning.kind == "none":  # "Green line" is a place to it.
        return singular(words[-1]) in shared
    flavor = usual(readings_of(words[0], infer=False))
    if flavor and flavor.meaning.family == reading.meaning.family == "food":
        return True
    kind = usual(readings_of(words[-1], infer=False))
    if kind and kind.meaning.topic == reading.meaning.topic == "plants":
        return True
    ending = reading.meaning.grounds.removeprefix("via")
    return " ".join(map(singular, words)).endswith(ending)


def _as_brand(words: list[str], is_certain: bool) -> tuple[Candidate, ...]:
    readings = readings_of(" ".join(words), infer=False)
    brands = [r for r in readings if r.meaning.family == "brands"]
    if is_certain:
        return tuple(brand._replace(rank=SenseRank.MAIN) for brand in brands[:1])
    colors = [r for r in readings[:1] if r.rank == SenseRank.CHART_COLOR]
    return (*colors, *(brand for brand in brands if brand.rank > SenseRank.OBSCURE))


def _by_brackets(words: list[str], inside: str, shared: frozenset[str]) -> tuple[Candidate, ...]:
    """Brackets count only where nothing else tells labels apart: "Sales (UK)", "Sales (US)"."""
    if not shared.issuperset(american(singular(word)) for word in words):
        return ()
    told, base = look_up(inside).readings, usual(readings_of(" ".join(words)))
    is_thing = base and base.meaning.family in ("food", "nature", "science")
    if (reading := usual(told)) and (reading.meaning.family == "colors" or not is_thing):
        return told
    return ()


def _is_known(word: str) -> bool:
    return word in FILLERS or word in NEGATIONS or word in named_colors() or is_word(word)


def _respelled(words: list[str], unknown: list[str]) -> str | None:
    if len(unknown) == 1 and (name := near_miss(unknown)):
        return " ".join(name if word in unknown else word for word in words)
    return None


def _as_full_name(words: list[str], typed: str) -> Candidate | None:
    """Mary Brown is not brown, nor Dr Green green."""
    if len(words) > 3 or not all(word[0].isupper() for word in typed.split()):
        return None
    first, last = (usual(readings_of(word, infer=False)) for word in (words[0], words[-1]))
    topics = (first and first.meaning.topic, last and last.meaning.family)
    if (
        words[0] in ("mr", "mrs", "ms", "dr", "prof")
        or "given-names" in topics
        or "names" in topics
    ):
        grounds, sense = "a personal name has no color", "names/given-names:"
        meaning = Meaning("none", (), typed.strip(), "names", "given-names", grounds, sense)
        return Candidate(meaning, "a personal name", SenseRank.PERSONAL_NAME)
    return None
