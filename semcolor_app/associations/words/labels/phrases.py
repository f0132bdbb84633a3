"""Read a phrase that no source knows as a whole, from its head and its modifiers."""

import re
from dataclasses import replace
from typing import NamedTuple

from semcolor_app.associations.words.candidate import (
    Candidate,
    SenseRank,
    blend,
    usual,
)
from semcolor_app.associations.words.color_words import PLAIN_COLORS, color_of
from semcolor_app.associations.words.grammar import phrases, split_off
from semcolor_app.associations.words.labels.absence import (
    NEGATIONS,
    absent_or_left_over,
    start_of_thing,
)
from semcolor_app.associations.words.meaning import FULL_WEIGHT, Meaning, Route
from semcolor_app.associations.words.normalize import (
    american,
    singular,
    word_set,
)
from semcolor_app.associations.words.qualifiers import are_empty
from semcolor_app.associations.words.readings import readings_of

_LONGEST_NAME = 5
NUMBERING = re.compile(r"[a-z]|\d{1,3}[a-z]?|[a-z]\d+|[ivx]{2,4}|one|two|three|four|five")
_PREPOSITIONS = word_set("of for from in on at to by with per via vs excluding including")
_CONJUNCTIONS = frozenset(("and", "or"))
FILLERS = _PREPOSITIONS | _CONJUNCTIONS | word_set("the a an all my our very etc is are")
_COUNTED_PEOPLE = word_set("household population family community voter respondent resident")
_NATURAL = ("food", "nature")
# A food's name says little of its color when another food flavors it: "lemon cake".
_UNPREPARED = ("fruit", "vegetables")
_LOOSE_WEIGHT, _FIRM_WEIGHT = 6, 8


class _Part(NamedTuple):
    """Words `start` to `end` of a label, which have a meaning together."""

    start: int
    end: int
    text: str
    readings: tuple[Candidate, ...]

    @property
    def meaning(self) -> Meaning:
        return self.readings[0].meaning


def _parts(words: list[str]) -> list[_Part]:
    """The known names in a label, taking the longest that ends at each word from the right."""
    parts: list[_Part] = []
    end = len(words)
    while end:
        for start in range(max(end - _LONGEST_NAME, end == len(words)), end):
            span = words[start:end]
            if {span[0], span[-1]} & FILLERS or (len(span) == 1 and NUMBERING.fullmatch(span[0])):
                continue
            readings = readings_of(" ".join(span), infer=len(span) < 3)
            # A head may be an animal or a plant in its chart, but no brand or place.
            readings = tuple(
                r
                for r in readings
                if r.rank >= SenseRank.IN_CONTEXT or r.meaning.family == "nature"
            )
            if readings and readings[0].rank >= SenseRank.IN_CONTEXT:
                parts.insert(0, _Part(start, end, " ".join(span), readings))
                end = start + 1
                break
        end -= 1
    return parts


def _as_people(parts: list[_Part], words: list[str]) -> Candidate | None:
    """People, as in "Black women", "Asian students", "White households" and "Men, 18-24"."""
    head = parts[-1].meaning
    # "Dog owners" and "Labour voters" are told apart by the dog and the party.
    is_role = parts[-1].readings[0].rank == SenseRank.INFERRED
    named = parts[:-1] if is_role and any(part.meaning.colors for part in parts) else parts
    groups = [r for part in named for r in part.readings if r.meaning.kind == "people"]
    is_about_people = (
        head.kind == "people"
        or head.topic == "occupations"
        or singular(words[-1]) in _COUNTED_PEOPLE
        or (len(groups) > 1 and head.family not in (*_NATURAL, "things"))
    )
    return groups[0]._replace(rank=SenseRank.MAIN) if groups and is_about_people else None


def _lead(parts: list[_Part], words: list[str]) -> _Part:
    """The part that gives the color: the head, unless a modifier says more."""
    breaks = [i for i, word in enumerate(words) if word in _PREPOSITIONS or word in _CONJUNCTIONS]
    stop = next((i for i in breaks if parts[0].end <= i), len(words))
    *modifiers, head = [part for part in parts if part.start < stop]
    foods = [part for part in (*modifiers, head) if part.meaning.family == "food"]
    is_dish = len(foods) > 1 and foods[-1].meaning.topic not in _UNPREPARED
    if is_dish and not any(part.meaning.exact for part in modifiers):
        return foods[0]
    for modifier in reversed(modifiers):
        first, last = modifier.meaning, head.meaning
        owns = first.exact and (first.family != "places" or last.family not in _NATURAL)
        owns = owns and first.topic not in ("priority", "sentiment") and not last.exact
        if owns or (last.weight <= _LOOSE_WEIGHT and first.weight >= _FIRM_WEIGHT):
            return modifier
    return head


def _is_stated(meaning: Meaning, text: str, is_qualified: bool) -> bool:
    """Say whether a part settles its label's color: "Team Blue", "Netflix users", "Sales, Peru"."""
    if meaning.route == "color":
        return american(text.split()[-1]) in PLAIN_COLORS
    return is_qualified and meaning.route in ("brand", "country", "leftover")


def _through(lead: _Part, others: list[_Part], is_qualified: bool) -> tuple[Candidate, ...]:
    """Return each reading of the leading part as a reading of the whole label.

    A label `is_qualified` if its other words only count or qualify that part.
    """
    found = []
    for reading in lead.readings:
        meaning = reading.meaning
        if meaning.kind == "inferred":
            # A guess at one word of a phrase is a guess twice over.
            is_near = meaning.route == "synonym" or meaning.family == "food"
            if meaning.route != "remote":
                meaning = replace(
                    meaning, route="phrase" if is_near and is_qualified else "distant"
                )
        elif meaning.colors and not _is_stated(meaning, lead.text, is_qualified):
            route: Route = "qualified" if is_qualified else "phrase"
            meaning = replace(meaning, kind="inferred", grounds=f"via {lead.text}", route=route)
        if meaning.colors and others:
            colors = meaning.colors
            for other in others[:2]:
                colors = blend(colors, other.meaning.colors[:2], 0.5)
            meaning = replace(meaning, colors=colors)
        found.append(reading._replace(meaning=meaning))
    return tuple(found)


def _in_its_color(parts: list[_Part], shared: frozenset[str]) -> tuple[Candidate, ...]:
    """A thing with a color word beside it, like "red squirrel", leads with that color."""
    for part in parts:
        spelled = [american(word) for word in part.text.split()]
        tells = spelled[-1] in PLAIN_COLORS and not shared.issuperset(spelled)
        if tells and (color := color_of(spelled)):
            head = [other for other in parts if other is not part][-1]
            name, text = " ".join(spelled), " ".join(each.text for each in parts)
            meaning = replace(
                head.meaning,
                kind="inferred",
                colors=blend(((color, FULL_WEIGHT),), head.meaning.colors, 0.5),
                headword=text,
                grounds=f"via the color {name}",
                sense=f"colors/colors:{name}",
                code="",
                route="color",
            )
            return (Candidate(meaning, f"{name}, the color", SenseRank.INFERRED),)
    return ()


def _plain(words: list[str]) -> tuple[str, ...]:
    return tuple(american(singular(word)) for word in words)


def _only_qualifies(part: _Part) -> bool:
    words = _plain(part.text.split())
    return are_empty(words) or words in phrases("preparations")


def _is_qualified(part: _Part, words: list[str], shared: frozenset[str]) -> bool:
    if part.start == 0 and not _CONJUNCTIONS.isdisjoint(words[part.end : part.end + 1]):
        # The first of a pair stands for both: "Food & drinks".
        return True
    around = _plain(words[: part.start] + words[part.end :])
    around = split_off(around, phrases("preparations"))[1]
    return are_empty(tuple(word for word in around if word not in shared))


def by_parts(words: list[str], shared: frozenset[str]) -> tuple[Candidate, ...]:
    """Return the readings of a phrase. `shared` are the words that most of its chart has."""
    parts = _parts(words)
    if parts and (people := _as_people(parts, words)):
        return (people,)
    if start := start_of_thing(words):
        text = " ".join(words[start:])
        if usual(readings := readings_of(text)):
            return _through(_Part(start, len(words), text, readings), [], is_qualified=True)
    if gray := absent_or_left_over(words):
        return (gray,)
    negations = [place for place, word in enumerate(words[:-1]) if word in NEGATIONS]

    def tells(part: _Part) -> bool:
        is_thing = part.meaning.family in (*_NATURAL, "brands", "colors")
        is_shared = shared.issuperset(map(singular, part.text.split())) and not is_thing
        is_negated = any(negation < part.start for negation in negations)
        return not (is_shared or is_negated or (singular(part.text),) in phrases("empty heads"))

    telling = list(filter(tells, parts))
    colored = [part for part in telling if usual(part.readings) and part.meaning.colors]
    if not telling:
        return ()
    # In "Solar forecast", the qualifier has a color too, but is not what the label is about.
    colored = [part for part in colored if not _only_qualifies(part)] or colored
    lead = _lead(colored, words) if len(colored) > 1 else (colored or telling)[-1]
    if _only_qualifies(lead) and (
        lead.meaning.family == "ideas" or lead.meaning.topic == "priority"
    ):
        # "High-value grants" are not about height.
        return ()
    # Another part can lead where the chart is about its topic: "Nuclear reactors" among fuels.
    alternatives = tuple(
        reading._replace(rank=min(reading.rank, SenseRank.IN_CONTEXT))
        for part in telling
        if part is not lead
        for reading in _through(part, [], _is_qualified(part, words, shared))
        if reading.meaning.exact and reading.meaning.route != "color"
    )
    is_qualified = _is_qualified(lead, words, shared)
    if len(colored) < 2:
        return _through(lead, [], is_qualified) + alternatives
    others = [part for part in reversed(colored) if part is not lead]
    # Two foods vouch for each other.
    is_qualified |= all(part.meaning.family == "food" for part in colored)
    # "Lemon drizzle cake" has nothing of the weather.
    others = [part for part in others if part.meaning.family == lead.meaning.family] or others
    return _in_its_color(colored, shared) or _through(lead, others, is_qualified) + alternatives
