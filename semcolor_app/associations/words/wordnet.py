"""Trace a word that the lexicon lacks, through WordNet, to an entry that it has."""

from bisect import bisect_left
from functools import cache, lru_cache
from typing import NamedTuple

from semcolor_app.associations.words.color_words import color_of
from semcolor_app.associations.words.lexicon import FIELD_FAMILIES, Entry, matches, name_key
from semcolor_app.common.paths import resource

# The families and topics that hold each class of thing, and how many steps a trace may take in it.
HOMES = {
    "animal": ("animals", "meat"),
    "plant": ("plants", "fruit", "vegetables", "crops"),
    "food": ("food",),
    "artifact": ("things", "materials"),
    "body": ("body",),
    "object": ("landscapes", "weather", "planets"),
    "substance": ("materials", "metals", "elements", "energy", "pollutants"),
    "person": ("people", "occupations"),
    "place": ("places",),
}
_MOST_STEPS = {"animal": 8, "plant": 6, "food": 4, "artifact": 3, "substance": 2, "object": 2}
_MOST_STEPS_ELSEWHERE = 1
_ONLY_AT_HOME = ("animal", "body")
_TANGIBLE = ("food", "things", "animals", "plants", "materials", "metals")
_NEVER_REACHED = ("brands", "politics", "teams", "leftovers", *FIELD_FAMILIES)


class WordSense(NamedTuple):
    """`category` is a class of thing, "other", "people", or the "name" or "place" of one."""

    category: str
    synonyms: list[str]
    related: list[str]
    color_words: list[str]

    @property
    def colors(self) -> list[str]:
        """Those that the definition names."""
        return [color for words in self.color_words if (color := color_of(words.split()))]


@cache
def _table(name: str) -> bytes:
    return resource("words", f"wordnet-{name}.txt").read_bytes()


def _row(name: str, key: str) -> list[str]:
    """The fields after `key`, by bisecting the sorted file as it lies in memory."""
    table, wanted = _table(name), key.encode(errors="replace") + b"\t"

    def line_at(offset: int) -> bytes:
        return table[table.rfind(b"\n", 0, offset) + 1 : table.find(b"\n", offset)]

    offset = bisect_left(range(len(table)), wanted, key=line_at)
    line = line_at(offset)
    return line.decode().rstrip().split("\t")[1:] if line.startswith(wanted) else []


@lru_cache(maxsize=1024)
def _sense(number: str) -> WordSense:
    category, *lists = [*_row("senses", number), "", "", ""][:4]
    return WordSense(category, *(field.split(",") if field else [] for field in lists))


def word_senses(phrase: str) -> list[WordSense]:
    """The usual sense of a folded word or phrase, then those as a thing of nature or place."""
    return [_sense(number) for field in _row("words", phrase)[:1] for number in field.split(",")]


def corpus_uses(phrase: str) -> int:
    """Return how often a folded word or phrase stands in WordNet's tagged corpus."""
    return sum(map(int, _row("words", phrase)[1:]))


def _entry_for(sense: WordSense) -> tuple[Entry, str] | None:
    """An entry for one of the synonyms, if it can be trusted to mean the same."""
    homes = HOMES.get(sense.category, ())
    ranked = []
    for synonym in sense.synonyms:
        for entry, name, is_main in matches(name_key(synonym)):
            place = {entry.file.family, entry.file.topic}
            if entry.file.origin != "labelled" or not place.isdisjoint(_NEVER_REACHED):
                continue
            rank = next((i for i, home in enumerate(homes) if home in place), len(homes))
            # A record that is a document has not the color of a record that is played.
            is_alike = place.isdisjoint(_TANGIBLE) == (sense.category == "other")
            is_usual = is_main and not synonym.startswith("?") and bool(entry.colors)
            if rank < len(homes) or (is_usual and is_alike and sense.category not in _ONLY_AT_HOME):
                ranked.append((rank, entry, name))
    return min(ranked, key=lambda found: found[0])[1:] if ranked else None


def trace(sense: WordSense) -> tuple[Entry, str, int] | None:
    """The nearest entry among the synonyms and broader senses, its name, and the steps to it."""
    level = [sense]
    for steps in range(_MOST_STEPS.get(sense.category, _MOST_STEPS_ELSEWHERE) + 1):
        for reached in level:
            if found := _entry_for(reached):
                return *found, steps
        level = [_sense(number) for near in level for number in near.related][:4]
    return None
