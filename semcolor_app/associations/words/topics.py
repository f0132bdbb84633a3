"""Find the topic that a user's word names. A topic settles which sense a label has."""

from collections.abc import Sequence
from difflib import get_close_matches
from functools import cache

from semcolor_app.associations.words.candidate import Candidate, SenseRank, usual
from semcolor_app.associations.words.labels.lookup import look_up
from semcolor_app.associations.words.lexicon import FIELD_FAMILIES, lexicon_files
from semcolor_app.associations.words.normalize import singular, word_key
from semcolor_app.common.errors import SemcolorError, quoted

_OTHER_NAMES = {
    "brands": "company, corporation, tech, tech company, logo, app, browser, software, stock",
    "languages": "programming, programming language, code, coding",
    "countries": "nation, flag, geography",
    "colors": "color word, color name, hue, shade",
    "politics": "party, political party, political, election, parliament",
    "people": "race, ethnicity, census, demographics, demography, gender, nationality",
    "planets": "astronomy, space, solar system",
    "elements": "metal, chemistry, chemical element",
    "energy": "power, electricity, fuel, energy source",
    "land-cover": "land, land use, biome",
    "teams": "club, sports team, football club",
    "vehicles": "transport, transportation",
    "feelings": "emotion, mood",
    "names": "person, first name, personal name",
    "us-states": "state",
    "nfl-teams": "nfl",
    "nba-teams": "nba",
    "mlb-teams": "mlb",
    "nhl-teams": "nhl",
    "formula-one": "f1, formula 1",
    "rocks": "geology, lithology",
    "pokemon-types": "pokemon",
    "household-spending": "budget",
    "sales-pipeline": "crm",
    "tests": "ci",
    "cloud": "kubernetes",
}
_COMMON_TOPICS = ("brands", "colors", "countries", "energy", "fruit", "politics", "status")
# Where else to look for a label that a topic and its family lack.
_NEAR_TOPICS = {"software": "brands", "biomes": "land-cover", "teams": "competition"}


@cache
def _families() -> dict[str, str]:
    """Map each topic to its family, and each family to itself."""
    families = {file.topic: file.family for file in lexicon_files()} | {
        "colors": "colors",
        "cities": "places",
    }
    return families | {family: family for family in families.values()}


@cache
def _by_key() -> dict[str, str]:
    others = {name: topic for topic, names in _OTHER_NAMES.items() for name in names.split(", ")}
    names = others | {topic.replace("-", " "): topic for topic in _families()}
    # These are folded and American already; word_key would take most of a lookup's time.
    return {" ".join(map(singular, name.split())): topic for name, topic in names.items()}


def topics() -> list[str]:
    """List every topic and family of topics, in alphabetical order."""
    return sorted(_families().keys() - {"leftovers"})


def named_topic(word: str) -> str | None:
    """Return the topic that goes by this name, if any does."""
    return _by_key().get(word_key(word)) if word else None


def resolve_topic(word: str) -> str:
    """Return the topic that a word names, or else the one that the lexicon files the word under."""
    if topic := named_topic(word):
        return topic
    reading = usual(look_up(word).readings)
    if reading and reading.meaning.topic:
        return reading.meaning.topic
    offered = dict.fromkeys([*get_close_matches(word.lower(), topics()), *_COMMON_TOPICS])
    raise SemcolorError(
        f"No topic is called {quoted(word)}. Choose from: {', '.join(offered)}, "
        "or any word of the field."
    )


def reading_in(topic: str, readings: Sequence[Candidate]) -> Candidate | None:
    """Return the best reading in a topic, or failing that in the topic's family."""
    family = _families()[topic]
    within = [reading for reading in readings if reading.meaning.topic == topic]
    near = [r for r in readings if _NEAR_TOPICS.get(topic) in (r.meaning.family, r.meaning.topic)]
    # The other fields of a folder are no near kin.
    least_rank = SenseRank.MAIN if family in FIELD_FAMILIES else SenseRank.IN_CONTEXT
    akin = [
        reading
        for reading in readings
        if reading.meaning.family == family
        and reading.meaning.kind != "people"
        and (topic == family or reading.rank >= least_rank)
    ]
    return next(iter(within + near + akin), None)
