"""Read a chart's labels together, so that each settles the sense of the others."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

from semcolor_app.associations.words.candidate import NO_MEANING, Candidate, SenseRank, usual
from semcolor_app.associations.words.families.find import find_families
from semcolor_app.associations.words.labels.lookup import (
    Lookup,
    chosen_reading,
    label_words,
    look_up,
)
from semcolor_app.associations.words.labels.outcomes import with_outcomes
from semcolor_app.associations.words.meaning import Meaning, Sense
from semcolor_app.associations.words.normalize import shared_words, split_brackets
from semcolor_app.associations.words.restraint import restrain
from semcolor_app.associations.words.scales.find import find_scale
from semcolor_app.associations.words.scales.steps import step_readings
from semcolor_app.associations.words.structure import AUTOMATIC_ORDER, Family, Order, Scale
from semcolor_app.associations.words.topics import named_topic, reading_in, resolve_topic, topics
from semcolor_app.associations.words.votes import Votes

__all__ = ["Interpretation", "interpret", "resolve_topic", "topics"]


@dataclass(frozen=True)
class Interpretation:
    """An Interpretation holds a meaning for each label, and the structure among the labels."""

    meanings: tuple[Meaning, ...]
    topic: str | None = None
    scales: tuple[Scale, ...] = ()
    families: tuple[Family, ...] = ()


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


def _asked_for(label: str, readings: Sequence[Candidate], topic: str | None) -> Candidate | None:
    """Return the reading in the topic of a label's brackets, "Mercury (planet)", or the chart's."""
    asked = filter(None, (named_topic(split_brackets(label)[1]), topic))
    return next(filter(None, (reading_in(each, readings) for each in asked)), None)


def _leading_topic(meanings: Sequence[Meaning]) -> str | None:
    """Return the topic, or else the family, of more than half of the labels."""
    counted = [meaning for meaning in meanings if meaning.topic != "leftovers"]
    for names in ([m.topic for m in counted], [m.family for m in counted]):
        for name, count in Counter(filter(None, names)).most_common(1):
            if count > max(1, len(counted) / 2):
                return name
    return None


def _with_senses(meaning: Meaning, readings: Sequence[Candidate]) -> Meaning:
    """Add the senses that the user can choose from, among them the one in use."""
    if not readings and not meaning.colors:
        return replace(meaning, sense="")
    descriptions: dict[str, str] = {}
    for reading in readings:
        descriptions.setdefault(reading.meaning.sense, reading.description)
    in_use = meaning.grounds if meaning.colors else NO_MEANING.description
    descriptions.setdefault(meaning.sense, in_use)
    return replace(meaning, senses=tuple(Sense(*sense) for sense in descriptions.items()))


def _is_leftover(lookup: Lookup) -> bool:
    default = usual(lookup.readings)
    return default is not None and default.meaning.route == "leftover"


def _read_together(
    labels: Sequence[str],
    lookups: Sequence[Lookup],
    picked: dict[int, Candidate],
    topic: str | None,
) -> list[Meaning]:
    """Choose each label's sense, and keep it if it can be trusted."""
    votes = Votes(
        {
            i: [picked[i]._replace(rank=SenseRank.MAIN)] if i in picked else lookup.readings
            for i, lookup in enumerate(lookups)
            if not _is_leftover(lookup)
        }
    )
    chosen, settled = [], set()
    for index, (readings, *_) in enumerate(lookups):
        asked = picked.get(index) or _asked_for(labels[index], readings, topic)
        chosen.append(asked or _beside_people(readings, lookups) or votes.choose(index, readings))
        if asked:
            settled.add(index)
    return restrain(labels, with_outcomes(labels, chosen, settled), lookups, settled)


def _look_up_all(labels: Sequence[str]) -> list[Lookup]:
    shared = shared_words([label_words(label) for label in labels])
    return [look_up(label, shared) for label in labels]


def _read_alone(labels: dict[int, str], topic: str | None) -> dict[int, Meaning]:
    """Read labels, by index, as a chart of their own."""
    texts = list(labels.values())
    return dict(zip(labels, _read_together(texts, _look_up_all(texts), {}, topic), strict=True))


def interpret(
    labels: Sequence[str],
    topic: str | None = None,
    senses: Sequence[str | None] | None = None,
    order: Order = AUTOMATIC_ORDER,
    families: Sequence[str | None] | None = None,
) -> Interpretation:
    """Work out what each label means beside the others, and how the labels belong together.

    A label's own entry in `senses` comes first, then its place in a scale or a family, then
    `topic`, then the topic that the labels suggest. A sense that no part of the label has is
    ignored. `families` names a family for each label, with None to leave it to the words and ""
    for no family.
    """
    topic = resolve_topic(topic) if topic else None
    lookups = _look_up_all(labels)
    picked = {
        index: reading
        for index, sense in zip(range(len(labels)), senses or (), strict=False)
        if sense and (reading := chosen_reading(labels[index], lookups[index], sense))
    }
    named = {i: name for i, name in enumerate((families or ())[: len(labels)]) if name is not None}
    meanings = dict(enumerate(_read_together(labels, lookups, picked, topic)))

    loose = {index: label for index, label in enumerate(labels) if not named.get(index)}
    possible = scale = find_scale(loose, meanings, order)
    if possible and order.kind == "auto" and picked.keys() & set(possible.scale.steps):
        scale = find_scale({i: loose[i] for i in loose if i not in picked}, meanings, order)
    steps = step_readings(scale, loose, meanings)
    # A label that was taken out of its scale is offered the way back.
    offers = step_readings(possible, loose, meanings) | steps
    meanings |= {index: step.meaning for index, step in steps.items()}

    rest = {index: label for index, label in enumerate(labels) if index not in steps}
    kept_out = dict.fromkeys(picked.keys() & rest.keys() - named.keys(), "")
    found_families, members = find_families(
        rest,
        meanings,
        kept_out | named,
        lambda things: _read_alone(things, topic),
    )
    meanings |= members

    offered = tuple(
        _with_senses(meanings[i], (offers[i], *lookup.readings) if i in offers else lookup.readings)
        for i, lookup in enumerate(lookups)
    )
    scales = (scale.scale,) if scale else ()
    topic = topic or _leading_topic(offered)
    return Interpretation(offered, topic, scales, found_families)
