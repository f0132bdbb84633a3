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
from semcolor_app.associations.words.meaning import FULL_WEIGHT, Meaning
from semcolor_app.associations.words.normalize import (
    american,
    singular,
    word_set,
)
from semcolor_app.associations.words.readings import readings_of

_LONGEST_NAME = 5
NUMBERING = re.compile(r"[a-z]|\d{1,3}[a-z]?|[a-z]\d+|[ivx]{2,4}|one|two|three|four|five")
NEGATIONS = frozenset(("not", "no", "non", "never", "without"))
_PREPOSITIONS = word_set("of for from in on at to by with per via vs excluding including")
_CONJUNCTIONS = frozenset(("and", "or"))
FILLERS = _PREPOSITIONS | _CONJUNCTIONS | word_set("the a an all my our very etc is are")
# Heads that say how a thing is counted or grouped, not what it is.
_EMPTY_HEADS = word_set(
    "total average mean share rate ratio count number amount level index value price cost sale"
    " revenue spend spending usage use consumption production output generation capacity demand"
    " supply export import volume group team category class type kind series segment sector"
    " division department dept unit line option item product project service region area zone"
    " industry company corporation co user customer voter fan owner side"
    " color flavor based related only source status version edition model plan tier"
)
_LEFTOVERS = word_set("other others unknown misc")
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

    @property
    def weight(self) -> float:
        return max((weight for _, weight in self.meaning.colors), default=0)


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
        if owns or (head.weight <= _LOOSE_WEIGHT and modifier.weight >= _FIRM_WEIGHT):
            return modifier
    return head


def _through(lead: _Part, others: list[_Part]) -> tuple[Candidate, ...]:
    """Each reading of the leading part, as a reading of the whole label."""
    found = []
    for reading in lead.readings:
        meaning = reading.meaning
        if meaning.kind == "lexicon" and (others or not meaning.exact):
            meaning = replace(meaning, kind="inferred", grounds=f"via {lead.text}")
        if meaning.colors and others:
            colors = meaning.colors
            for other in others[:2]:
                colors = blend(colors, other.meaning.colors[:2], 0.5)
            meaning = replace(meaning, colors=colors)
        found.append(reading._replace(meaning=meaning))
    return tuple(found)


def _gray(words: list[str], grounds: str) -> tuple[Candidate, ...]:
    """What is left over, or lacks something, goes gray like "Other"."""
    other = readings_of("other")[0]
    meaning = replace(other.meaning, kind="inferred", grounds=grounds)
    return (Candidate(meaning, f"{' '.join(words)}, in gray", SenseRank.INFERRED),)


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
            )
            return (Candidate(meaning, f"{name}, the color", SenseRank.INFERRED),)
    return ()


def by_parts(words: list[str], shared: frozenset[str]) -> tuple[Candidate, ...]:
    parts = _parts(words)
    if parts and (people := _as_people(parts, words)):
        return (people,)
    negations = [i for i, word in enumerate(words[:-1]) if word in NEGATIONS]
    if negations and (negations[0] == 0 or words[negations[0]] == "not"):
        return _gray(words, f"the absence of {' '.join(words[negations[0] + 1 :])}")
    if words[-1] == "free":
        return _gray(words, f"the absence of {' '.join(words[:-1])}")
    if not _LEFTOVERS.isdisjoint((words[words[0] == "all"], words[-1])):
        return _gray(words, "via other")

    def tells(part: _Part) -> bool:
        is_thing = part.meaning.family in (*_NATURAL, "brands", "colors")
        is_shared = shared.issuperset(map(singular, part.text.split())) and not is_thing
        is_negated = any(negation < part.start for negation in negations)
        return not (is_shared or is_negated or singular(part.text) in _EMPTY_HEADS)

    telling = list(filter(tells, parts))
    colored = [part for part in telling if usual(part.readings) and part.meaning.colors]
    if len(colored) < 2:
        return _through((colored or telling)[-1], []) if telling else ()
    lead = _lead(colored, words)
    others = [part for part in reversed(colored) if part is not lead]
    # "Lemon drizzle cake" has nothing of the weather.
    others = [part for part in others if part.meaning.family == lead.meaning.family] or others
    return _in_its_color(colored, shared) or _through(lead, others)
