"""Find the readings of one label: as a whole if it is known so, and else by its parts."""

import re
from functools import lru_cache
from itertools import chain, combinations
from typing import NamedTuple

from semcolor_app.associations.words.candidate import (
    NO_MEANING,
    Candidate,
    SenseRank,
    color_candidate,
    usual,
)
from semcolor_app.associations.words.color_words import PLAIN_COLORS, named_colors
from semcolor_app.associations.words.identifiers import (
    emoji_color,
    emoji_words,
    looks_technical,
    split_code,
    split_humps,
    without_markup,
)
from semcolor_app.associations.words.labels.absence import NEGATIONS
from semcolor_app.associations.words.labels.outcomes import outcome_readings
from semcolor_app.associations.words.labels.phrases import FILLERS, NUMBERING, by_parts
from semcolor_app.associations.words.meaning import Meaning
from semcolor_app.associations.words.normalize import (
    american,
    fold,
    singular,
    split_brackets,
    without_units,
    word_set,
)
from semcolor_app.associations.words.readings import is_word, readings_of
from semcolor_app.associations.words.spelling import near_miss

_MOST_WORDS = 12
_HEX_CODE = re.compile("#[0-9a-f]{6}")
_COMPANY_FORMS = word_set("inc corp ltd llc plc gmbh ag sa nv")


class Lookup(NamedTuple):
    """A Lookup holds a label's readings, the usual one first, and a spelling to offer."""

    readings: tuple[Candidate, ...] = ()
    spelling: str | None = None
    has_unknown_word: bool = False


def label_words(label: str) -> list[str]:
    """Return a label's folded words, without markup, brackets and units."""
    return without_units(fold(split_brackets(split_humps(without_markup(label)))[0]).split())


@lru_cache(maxsize=512)
def look_up(label: str, shared: frozenset[str] = frozenset()) -> Lookup:
    """Find a label's readings. `shared` are words that most of its chart has, which say little."""
    label = without_markup(label)
    if _HEX_CODE.fullmatch(code := label.strip().lower()):
        return Lookup((color_candidate(code, code, SenseRank.MAIN),))
    if name := emoji_color(label):
        return Lookup((color_candidate(name, named_colors()[name], SenseRank.MAIN),))
    if label_words(label):
        return _by_words(label, shared)
    pictured = _by_words(emoji_words(label), shared).readings
    flags = [reading._replace(rank=SenseRank.MAIN) for reading in pictured if reading.meaning.code]
    return Lookup(tuple(flags) or pictured)


def chosen_reading(label: str, lookup: Lookup, sense: str) -> Candidate | None:
    """Return the reading with a sense that the user chose, if the label or a part of it has it.

    A part counts so that a saved choice holds after the lexicon has learned the whole label.
    """
    words = fold(split_humps(without_markup(label))).split()[:_MOST_WORDS]
    spans = (words[start:end] for start, end in combinations(range(len(words) + 1), 2))
    of_parts = (reading for span in spans for reading in readings_of(" ".join(span)))
    readings = chain(lookup.readings, [NO_MEANING], outcome_readings().values(), of_parts)
    return next((reading for reading in readings if reading.meaning.sense == sense), None)


def _as_whole(label: str, shared: frozenset[str]) -> tuple[Candidate, ...]:
    """Return the readings of the label as one name: with brackets and units, and then without."""
    outside, inside = split_brackets(label)
    words = without_units(fold(outside).split())
    whole: tuple[Candidate, ...] = ()
    for form in filter(None, (fold(label if inside else "").split(), fold(outside).split(), words)):
        found = readings_of(
            " ".join(form), outside.isupper(), form is words and not _is_numbered(words)
        )
        if default := usual(found):
            parted = by_parts(words, shared) if _says_little(default, words, shared) else ()
            return (parted or found) + whole
        whole += tuple(reading for reading in found if reading not in whole)
    return whole


def _is_numbered(words: list[str]) -> bool:
    return len(words) == 2 and bool(NUMBERING.fullmatch(words[1]))


def _by_words(label: str, shared: frozenset[str]) -> Lookup:
    words = label_words(label)
    if not words:
        return Lookup()
    outside, inside = split_brackets(label)
    whole = _as_whole(label, shared)
    if inside and (told := _by_brackets(words, inside, shared, whole)):
        return Lookup(told)
    if not usual(whole) and split_humps(label) != label:
        whole = _as_whole(split_humps(label), shared) + whole
    if usual(whole):
        return Lookup(whole)
    code, rest = split_code(label)
    if code and _is_more_than_a_unit(label_words(rest), shared):
        uncoded = _by_words(rest, shared)
        return uncoded._replace(readings=uncoded.readings + whole)
    words = words[:_MOST_WORDS]
    unknown = [word for word in words if not (word.isdigit() or _is_known(word))]
    # A word of another language, which comes with a mark, is no technical name.
    is_strange = any(word.isascii() and not NUMBERING.fullmatch(word) for word in unknown)
    if _is_numbered(words) or (len(words) > 1 and words[-1] in _COMPANY_FORMS):
        # "Product A" and "Acme Corp" have no color, but "Android 14" and "Shell plc" have.
        brands = _as_brand(words[:-1], is_certain=not _is_numbered(words))
        return Lookup(brands + whole, None, is_strange)
    is_typed = not looks_technical(label) or (label.isupper() and label.isalpha())
    misspelled = [word for word in unknown if word.isalpha()] if is_typed else []
    if misspelled and (spelling := near_miss(words)):
        return Lookup(whole, spelling)
    if len(words) == 1:
        return Lookup(whole, None, is_strange)
    if full_name := _as_full_name(words, outside):
        return Lookup((full_name, *whole))
    parted = by_parts(words, shared)
    # Where the chart supports a sense of the whole label, that beats the same sense of a part.
    lead = parted[:1] if usual(parted) else ()
    return Lookup(lead + whole + parted[len(lead) :], _respelled(words, misspelled), is_strange)


def _is_more_than_a_unit(words: list[str], shared: frozenset[str]) -> bool:
    """Say whether the words after a number name a class, as in "10 Trees", and not "10 mg"."""
    telling = [word for word in words if american(singular(word)) not in shared]
    return any(word.isalpha() and len(word) > 2 for word in telling)


def _says_little(reading: Candidate, words: list[str], shared: frozenset[str]) -> bool:
    """WordNet has "strawberry jam" only as a jam, and "field maple" only as a tree."""
    if len(words) == 1 or reading.rank != SenseRank.INFERRED:
        return False
    if reading.meaning.kind == "none":  # "Green line" is a place to it.
        return singular(words[-1]) in shared
    if reading.meaning.route == "distant":
        return True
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


def _by_brackets(
    words: list[str], inside: str, shared: frozenset[str], whole: tuple[Candidate, ...]
) -> tuple[Candidate, ...]:
    """Read a label by its brackets, if they name a color or are all that tells labels apart.

    So "Bucket (Red)" is red, and "Sales (UK)" beside "Sales (US)" is the country.
    """
    told, base = look_up(inside).readings, usual(whole)
    if not (reading := usual(told)) or (base and base.meaning.kind == "people"):
        return ()
    names_a_color = not PLAIN_COLORS.isdisjoint(map(american, label_words(inside)))
    if names_a_color and reading.meaning.route == "color":
        return told
    if not shared.issuperset(american(singular(word)) for word in words):
        return ()
    is_thing = base and base.meaning.family in ("food", "nature", "science", "environment")
    return told if reading.meaning.family == "colors" or not is_thing else ()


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
