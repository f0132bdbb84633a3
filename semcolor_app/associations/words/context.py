"""Read a chart's labels together, so that each settles the sense of the others."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

from semcolor_app.associations.words.candidate import Candidate, SenseRank, usual
from semcolor_app.associations.words.labels import Lookup, label_words, look_up
from semcolor_app.associations.words.meaning import Meaning, Sense
from semcolor_app.associations.words.normalize import american, singular, split_brackets
from semcolor_app.associations.words.scales.find import find_order
from semcolor_app.associations.words.structure import AUTOMATIC_ORDER, Family, Order, Scale
from semcolor_app.associations.words.topics import named_topic, reading_in, resolve_topic, topics

__all__ = ["Interpretation", "interpret", "resolve_topic", "topics"]

# How much a reading shows that a chart is about its topic; any other counts 1. The color
# survey has a name from nearly every fruit and flower, which shows little.
_TRUST = {SenseRank.IN_CONTEXT: 0.8, SenseRank.CODE: 0.6, SenseRank.OBSCURE: 0.35}
_TRUST |= {SenseRank.SURVEY_COLOR: 0.35}
# Many teams bear their city's name.
_CITY_TRUST = 0.7
# The mean trust that the other labels must give a topic before a label leaves its usual sense.
_SUPPORT_NEEDED = {SenseRank.CODE: 0.5, SenseRank.OBSCURE: 0.45}
_SUPPORT_NEEDED_ELSE = 0.4
_FAMILY_DISCOUNT, _ONE_SENSE_BONUS = 0.8, 1.3
_NO_MEANING = Candidate(
    Meaning("none", grounds="no color meaning found", sense="none"),
    "no color meaning",
    SenseRank.NOTHING,
)

# A family and one of its topics, or "" for the whole family.
Group = tuple[str, str]


@dataclass(frozen=True)
class Interpretation:
    """An Interpretation holds a meaning for each label, and the structure among the labels.

    Each of `ramps` is a chain of label indices, from light to dark.
    """

    meanings: tuple[Meaning, ...]
    topic: str | None = None
    scales: tuple[Scale, ...] = ()
    families: tuple[Family, ...] = ()
    ramps: tuple[tuple[int, ...], ...] = ()


def _shared_words(labels: Sequence[str]) -> frozenset[str]:
    """Words that more than half of the labels have, like "sales" or "risk"."""
    uses = Counter(
        word for label in labels for word in {american(singular(w)) for w in label_words(label)}
    )
    return frozenset(word for word, count in uses.items() if count > max(1, len(labels) / 2))


def _groups(reading: Candidate) -> list[Group]:
    family, topic = reading.meaning.family, reading.meaning.topic
    if reading.meaning.kind == "people":
        return [(family, topic)]
    return [(family, topic), (family, "")] if family else []


def _trust(readings: Sequence[Candidate]) -> dict[Group, float]:
    trust: dict[Group, float] = {}
    for reading in readings:
        for group in _groups(reading):
            most = _CITY_TRUST if reading.meaning.topic == "cities" else 1
            trust.setdefault(group, _TRUST.get(reading.rank, most))
    return trust


class _Votes:
    """What the labels say about the chart's topic."""

    def __init__(self, readings: dict[int, Sequence[Candidate]]) -> None:
        self._trust = {index: _trust(found) for index, found in readings.items()}
        leads = [usual(found) for found in readings.values()]
        if not any(lead and lead.meaning.family == "colors" for lead in leads):
            # Eggplant and grape are color words too, but it takes a plain one to say so.
            for trust in self._trust.values():
                for group in [group for group in trust if group[0] == "colors"]:
                    del trust[group]
        self._totals: dict[Group, float] = {}
        self._scores: dict[Group, float] = {}
        for index, trust in self._trust.items():
            senses = sum(reading.rank > SenseRank.OBSCURE for reading in readings[index])
            for group, value in trust.items():
                score = value * (_ONE_SENSE_BONUS if senses == 1 else 1)
                score *= 1 if group[1] else _FAMILY_DISCOUNT
                self._totals[group] = self._totals.get(group, 0) + value
                self._scores[group] = self._scores.get(group, 0) + score

    def _support(self, index: int, group: Group) -> float:
        others = len(self._trust) - (index in self._trust)
        own = self._trust.get(index, {}).get(group, 0)
        return (self._totals.get(group, 0) - own) / max(others, 1) + 1e-9

    def choose(self, index: int, readings: Sequence[Candidate]) -> Candidate:
        """The reading in the strongest group, among the usual one and those with enough support."""
        default = usual(readings)
        options = [
            (round(self._scores.get(group, 0), 6), reading)
            for reading in readings
            for group in _groups(reading)
            if reading is default
            or self._support(index, group)
            >= _SUPPORT_NEEDED.get(reading.rank, _SUPPORT_NEEDED_ELSE)
        ]
        return max(options, key=lambda option: option[0])[1] if options else default or _NO_MEANING


def _beside_people(readings: Sequence[Candidate], chart: Sequence[Lookup]) -> Candidate | None:
    """Beside any group of people, "White" and "Black" are people too, however mixed the chart."""
    people = next((r for r in readings if r.meaning.kind == "people"), None)
    if not (people and readings[0].meaning.family == "colors"):
        return None
    leading = [lookup.readings for lookup in chart if usual(lookup.readings)]
    groups = sum(found[0].meaning.kind == "people" for found in leading)
    plain_colors = sum(
        found[0].meaning.family == "colors" and all(r.meaning.kind != "people" for r in found)
        for found in leading
    )
    return people if groups > plain_colors else None


def _hinted(label: str, readings: Sequence[Candidate]) -> Candidate | None:
    """The reading that a label asks for in brackets: "Mercury (planet)"."""
    topic = named_topic(split_brackets(label)[1])
    return reading_in(topic, readings) if topic else None


def _leading_topic(meanings: Sequence[Meaning]) -> str | None:
    """The topic, or else the family, of more than half of the labels."""
    counted = [meaning for meaning in meanings if meaning.topic != "leftovers"]
    for names in ([m.topic for m in counted], [m.family for m in counted]):
        for name, count in Counter(filter(None, names)).most_common(1):
            if count > max(1, len(counted) / 2):
                return name
    return None


def _offered(chosen: Candidate, readings: Sequence[Candidate], spelling: str | None) -> Meaning:
    if not readings:
        return replace(chosen.meaning, sense="", spelling=spelling)
    descriptions: dict[str, str] = {}
    for reading in (*readings, chosen):
        descriptions.setdefault(reading.meaning.sense, reading.description)
    senses = tuple(Sense(*sense) for sense in descriptions.items())
    return replace(chosen.meaning, senses=senses, spelling=spelling)


def interpret(
    labels: Sequence[str],
    topic: str | None = None,
    senses: Sequence[str | None] | None = None,
    order: Order = AUTOMATIC_ORDER,
    families: Sequence[str | None] | None = None,
) -> Interpretation:
    """Work out what each label means beside the others.

    A label's own entry in `senses` comes first, then its place in an ordered set, then `topic`,
    then the topic that the labels suggest. A sense that the label does not have is ignored.
    """
    topic = resolve_topic(topic) if topic else None
    shared = _shared_words(labels)
    lookups = [look_up(label, shared) for label in labels]
    picked = {
        index: reading
        for index, sense in zip(range(len(labels)), senses or (), strict=False)
        for reading in (_NO_MEANING, *reversed(lookups[index].readings))
        if reading.meaning.sense == sense
    }
    extras = {
        index
        for index, lookup in enumerate(lookups)
        if (default := usual(lookup.readings)) and default.meaning.topic == "leftovers"
    }
    indexed = dict(enumerate(labels))
    possible = find_order(indexed, extras, shared)
    ordered = possible
    if picked.keys() & possible.steps.keys():
        free = {index: label for index, label in indexed.items() if index not in picked}
        ordered = find_order(free, extras, shared)
    votes = _Votes(
        {
            index: [picked[index]._replace(rank=SenseRank.MAIN)] if index in picked else found
            for index, (found, _) in enumerate(lookups)
            if index not in extras
        }
    )
    meanings = []
    for index, (readings, spelling) in enumerate(lookups):
        chosen = (
            picked.get(index)
            or ordered.steps.get(index)
            or _hinted(labels[index], readings)
            or (topic and reading_in(topic, readings))
            or _beside_people(readings, lookups)
            or votes.choose(index, readings)
        )
        if index in possible.steps:
            readings, spelling = (possible.steps[index], *readings), None
        meanings.append(_offered(chosen, readings, spelling))
    return Interpretation(tuple(meanings), topic or _leading_topic(meanings), ramps=ordered.chains)
