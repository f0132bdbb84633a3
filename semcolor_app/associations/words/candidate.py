"""Describe one possible reading of a label, and rank it among the label's other readings."""

from collections.abc import Sequence
from enum import IntEnum
from typing import NamedTuple

from semcolor_app.associations.words.lexicon import FIELD_FAMILIES, Entry
from semcolor_app.associations.words.meaning import FULL_WEIGHT, Colors, Meaning, Route

# Where colors are laid down by an owner or a convention.
_EXACT_FAMILIES = ("brands", "places", "status", "environment", *FIELD_FAMILIES)
_EXACT_TOPICS = ("politics", "teams")
_MOST_COLORS = 7


class SenseRank(IntEnum):
    """A label that stands alone has its highest-ranked reading, if that is above NOTHING."""

    OBSCURE = 1
    CODE = 2
    IN_CONTEXT = 3
    NOTHING = 4
    SPELLED_AS_CODE = 5
    INFERRED = 6
    SURVEY_COLOR = 7
    REGISTERED = 8
    PERSONAL_NAME = 9
    CHART_COLOR = 10
    OTHER_FORM = 11
    MAIN = 12


class Candidate(NamedTuple):
    """A Candidate is one possible reading, with the text that offers it in a menu.

    `name` is the lexicon's name that the label, or a part of it, matched.
    """

    meaning: Meaning
    description: str
    rank: SenseRank
    name: str = ""


NO_MEANING = Candidate(
    Meaning("none", grounds="no color meaning found", sense="none", confidence=0),
    "no color meaning",
    SenseRank.NOTHING,
)


def blend(leading: Colors, following: Colors, share: float) -> Colors:
    """Return the `leading` colors, and then the `following` ones at `share` of their weights."""
    weights = dict(leading)
    for color, weight in following:
        weights.setdefault(color, round(share * weight, 2))
    return tuple(weights.items())[:_MOST_COLORS]


def _describe(entry: Entry, name: str) -> tuple[str, str]:
    """Return the text that offers an entry in a menu, and the grounds shown for its colors."""
    headword, topic = entry.headword, entry.file.topic.replace("-", " ")
    if entry.file.origin == "names":
        what = "a US state" if entry.file.family == "places" else "a personal name"
        return f"{name}, {what}", f"{what} has no color"
    if not entry.colors:
        return f"{name}, a group of people", "groups of people take no color"
    if topic == "brands":
        return f"{headword}, the brand", f"brand color of {headword}"
    if topic == "languages":
        return f"{headword}, the programming language", f"GitHub's color for {headword}"
    if topic == "countries":
        return f"{headword}, the country", f"flag of {headword}"
    return f"{headword} ({topic})", f"model-labelled entry “{headword}” in {topic}"


def _route(entry: Entry, rank: SenseRank) -> Route:
    family, topic, _, _ = entry.file
    if not entry.colors:
        return ""
    if topic == "countries":
        return "code" if rank in (SenseRank.CODE, SenseRank.SPELLED_AS_CODE) else "country"
    if topic == "leftovers":
        return "leftover"
    if family == "brands":
        return "brand"
    return "field" if family in FIELD_FAMILIES else "entry"


def entry_candidate(entry: Entry, name: str, rank: SenseRank) -> Candidate:
    """Make the reading of a label that matched `name`, one of a lexicon entry's names."""
    family, topic, origin, _ = entry.file
    description, grounds = _describe(entry, name)
    headword = entry.headword if entry.colors else name
    meaning = Meaning(
        "lexicon" if entry.colors else "none" if origin == "names" else "people",
        entry.colors,
        headword,
        family,
        topic,
        grounds,
        sense=f"{family}/{topic}:{headword}",
        exact=bool(entry.colors) and (family in _EXACT_FAMILIES or topic in _EXACT_TOPICS),
        code=entry.names[-1].lstrip("~").lower() if topic == "countries" else "",
        registered=origin == "registry" and family == "brands",
        route=_route(entry, rank),
    )
    return Candidate(meaning, description, rank, name)


def color_candidate(name: str, color: str, rank: SenseRank) -> Candidate:
    """Make the reading of a label that names a color."""
    colors = ((color, FULL_WEIGHT),)
    grounds, sense = f"the color {name}", f"colors/colors:{name}"
    meaning = Meaning(
        "lexicon", colors, name, "colors", "colors", grounds, sense, exact=True, route="color"
    )
    return Candidate(meaning, f"{name}, the color", rank)


def usual(readings: Sequence[Candidate]) -> Candidate | None:
    """Return the reading that needs no context, if there is one."""
    return readings[0] if readings and readings[0].rank > SenseRank.NOTHING else None
